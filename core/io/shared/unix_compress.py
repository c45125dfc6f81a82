"""The .Z files of Unix compress (Welch's LZW), in which NOAA's older archives come."""

from __future__ import annotations

from collections.abc import Iterator
from typing import IO

from ...support.text import tr

MARKS = tuple(b"\x1f\x9d" + bytes([0x80 + bits]) for bits in range(12, 17))
"""The third byte gives the widest code."""

_CLEAR = 256
_FIRST_BITS = 9


class Uncompressed:
    """As much of a file's interface as `Unpacked` needs."""

    def __init__(self, packed: IO[bytes]) -> None:
        self._pieces = _pieces(packed)

    def read1(self, count: int) -> bytes:
        """About `count` bytes, and none only at the end."""
        found = bytearray()
        while len(found) < count and (piece := next(self._pieces, b"")):
            found += piece
        return bytes(found)

    def close(self) -> None:
        self._pieces = iter(())


def _pieces(packed: IO[bytes]) -> Iterator[bytes]:
    """Codes come in groups of eight, whose rest is skipped when the table is cleared."""
    widest = packed.read(3)[2] & 0x1F
    table = [bytes([byte]) for byte in range(256)] + [b""]
    bits, last = _FIRST_BITS, b""
    while group := packed.read(bits):
        codes = int.from_bytes(group, "little")
        for shift in range(0, len(group) * 8 - bits + 1, bits):
            code = codes >> shift & (1 << bits) - 1
            if code == _CLEAR:
                del table[_CLEAR + 1 :]
                bits, last = _FIRST_BITS, b""
                break
            if code > len(table) - (not last):
                raise ValueError(tr("its compressed bytes are damaged"))
            text = table[code] if code < len(table) else last + last[:1]
            if last and len(table) < 1 << widest:
                table.append(last + text[:1])
            last = text
            yield text
            if len(table) == 1 << bits and bits < widest:
                bits += 1
                break
