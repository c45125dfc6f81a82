"""The encoding of a text file, and its lines."""

from __future__ import annotations

import codecs
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import IO

from ....support.text import tr
from ..agencies.known import documented_encoding
from ..settings import GaugeFileSettings
from ..sheet import NoGaugeTable

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LONGEST_LINE = 2**21
_SAMPLE_BYTES = 2**20
_STRAY = re.compile("[\udc80-\udcff]+")
_OTHER_SCRIPT = re.compile("[\udc80-\udcff]{3}|[\udc81\udc83\udc8d\udc8f\udc90\udc9d]")
"""Western text has few accents in a row, and no use for these bytes."""


def encoding_of(opened: Callable[[], IO[bytes]], settings: GaugeFileSettings) -> str:
    """The encoding that the file shows or the user gives; empty for UTF-8 or Western text."""
    with opened() as file:
        sample = file.read(_SAMPLE_BYTES if settings.encoding else 2**12)
    block = sample[: 2**12]
    for mark, encoding in _MARKS:
        if block.startswith(mark):
            return encoding
    for encoding, high in (("utf-16-le", block[1::2]), ("utf-16-be", block[::2])):
        if high.count(0) > len(high) / 2:
            return encoding
    if not settings.encoding:
        return documented_encoding(block)
    return "" if _is_utf_8(sample, settings.encoding) else settings.encoding


def _is_utf_8(sample: bytes, given: str) -> bool:
    """Text in another encoding is next to never valid UTF-8, so ENCODING is for other files."""
    if sample.isascii():
        return b"\0" not in sample and "a".encode(given) != b"a"
    with suppress(UnicodeError):
        codecs.getincrementaldecoder("utf-8")().decode(sample)
        return True
    return sample.startswith(codecs.BOM_UTF8)


def mend(text: str) -> str:
    """Read the bytes that were not UTF-8, and were kept as surrogates, as Windows-1252."""
    return _STRAY.sub(
        lambda run: run[0].encode("ascii", "surrogateescape").decode("cp1252", "replace"), text
    )


def text_lines(text: IO[str], source: str, mended: set[bool]) -> Iterator[str]:
    """`mended` gains, for each line that is not UTF-8, whether it is in another script."""
    while line := text.readline(_LONGEST_LINE):
        if len(line) == _LONGEST_LINE:
            raise NoGaugeTable(
                tr("{file} is not a table of text: its lines are too long.").format(file=source)
            )
        if not line.isascii() and _STRAY.search(line):
            mended.add(bool(_OTHER_SCRIPT.search(line)))
            line = mend(line)
        yield line
