"""Seekable views of what is inside compressed files and archives."""

from __future__ import annotations

import bz2
import copy
import io
import tempfile
import zipfile
from collections.abc import Iterator
from typing import IO, Any

from ...support.errors import InputError
from ...support.limits import MAX_UNPACKED_BYTES
from ...support.text import tr

_IN_MEMORY_BYTES = 2**24
_PIECE_BYTES = 2**20
_LZMA_PIECE_BYTES = 2**12
_MOST_READ_BYTES = 2**28
Z_MARKS = tuple(b"\x1f\x9d" + bytes([0x80 + bits]) for bits in range(12, 17))
"""Of .Z files. The third byte gives the widest code."""

_CLEAR = 256
_FIRST_BITS = 9


class TooLarge(InputError):
    """An archive is past the limits. This stops the run, where damage only skips a file."""


def check_unpacked(size: int, name: str) -> None:
    if size > MAX_UNPACKED_BYTES:
        raise TooLarge(
            tr(
                "{file} would unpack to more than the limit of {most:g} GB. "
                "If it is what it should be, unpack it first and give the folder."
            ).format(file=name, most=MAX_UNPACKED_BYTES / 2**30)
        )


class _View(io.RawIOBase):
    """A read-only file whose subclass supplies `size` and `_fetch`."""

    _position = 0

    def size(self) -> int:
        raise NotImplementedError

    def _fetch(self, start: int, count: int) -> bytes:
        raise NotImplementedError

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        if whence != io.SEEK_SET:
            offset += self._position if whence == io.SEEK_CUR else self.size()
        if offset < 0:
            raise OSError(tr("the file ends too early"))
        self._position = offset
        return offset

    def read(self, size: int | None = -1) -> bytes:
        count = self.size() - self._position if size is None or size < 0 else size
        if count > _MOST_READ_BYTES:
            raise ValueError(tr("a header in it is impossibly long"))
        data = self._fetch(self._position, count) if count > 0 else b""
        self._position += len(data)
        return data

    def readinto(self, buffer: Any) -> int:
        data = self.read(len(buffer))
        buffer[: len(data)] = data
        return len(data)


class ByteRange(_View):
    """A run of another file's bytes."""

    def __init__(self, whole: IO[bytes], start: int, size: int) -> None:
        self._whole, self._start, self._size = whole, start, size

    def size(self) -> int:
        return self._size

    def _fetch(self, start: int, count: int) -> bytes:
        wanted = max(min(count, self._size - start), 0)
        self._whole.seek(self._start + start)
        data = self._whole.read(wanted)
        if len(data) < wanted:
            raise EOFError(tr("the file ends too early"))
        return data


class Unpacked(_View):
    """A decompressor's output, unpacked once and only as far as it is asked for.

    What has been unpacked is kept in a nameless temporary file, so going back costs nothing.
    """

    def __init__(self, stream: Any, name: str, piece_bytes: int = _PIECE_BYTES) -> None:
        self._stream, self._name, self._piece_bytes = stream, name, piece_bytes
        self._kept = tempfile.SpooledTemporaryFile(_IN_MEMORY_BYTES)  # noqa: SIM115
        self._size = 0

    def _unpack_to(self, end: int) -> None:
        self._kept.seek(self._size)
        while self._size < end:
            piece = self._stream.read1(min(end - self._size, self._piece_bytes))
            if not piece:
                break
            check_unpacked(self._size + len(piece), self._name)
            self._size += self._kept.write(piece)

    def size(self) -> int:
        self._unpack_to(MAX_UNPACKED_BYTES + 1)
        return self._size

    def _fetch(self, start: int, count: int) -> bytes:
        self._unpack_to(start + count)
        self._kept.seek(start)
        return self._kept.read(max(min(count, self._size - start), 0))

    def close(self) -> None:
        self._kept.close()
        self._stream.close()
        super().close()


def unzipped(directory: zipfile.ZipFile, place: int, name: str) -> Unpacked:
    """`zipfile` unpacks all of the bzip2 or lzma bytes that it reads, however much they make.

    A piece of lzma makes some 30 MB at most, but one of bzip2 can make gigabytes, so that is
    read as it is stored and unpacked here. It has a checksum of its own.
    """
    entry = directory.infolist()[place]
    if entry.compress_type == zipfile.ZIP_BZIP2:
        stored = copy.copy(entry)
        stored.compress_type, stored.file_size = zipfile.ZIP_STORED, entry.compress_size
        del stored.CRC
        return Unpacked(bz2.open(directory.open(stored)), name)
    small = entry.compress_type == zipfile.ZIP_LZMA
    return Unpacked(directory.open(entry), name, _LZMA_PIECE_BYTES if small else _PIECE_BYTES)


class Uncompressed:
    """A .Z file of Unix compress (Welch's LZW), in which NOAA's older archives come.

    It has as much of a file's interface as `Unpacked` needs.
    """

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
