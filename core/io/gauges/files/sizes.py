"""Refuse files that are too large, from a quick look and before they take the memory."""

from __future__ import annotations

import gzip
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import IO

from ....support.feedback import Feedback
from ....support.text import tr
from ...shared.archive_streams import TooLarge, check_unpacked
from ..sheet import check_readings

_PIECE_BYTES = 2**22
_SAMPLE_BYTES = 2**24

_FREE_ROWS, _MOST_ROWS_A_BYTE = 5_000_000, 3
"""Rows that differ in their time or station take a byte or more each, however they are packed."""

_FREE_BYTES, _MOST_RATIO = 2**28, 200
_FREE_XML_BYTES, _MOST_XML_RATIO = 2**25, 100
"""Tables of readings pack 5 to 50 times. Small files may pack as well as they like."""

_MOST_HELD_XML_BYTES = 2**27
"""Of a part that is held in memory whole. A million dates as text take 40 MB."""


def check_gzip(file: Path, in_blocks: bool, feedback: Feedback) -> None:
    """Gzip does not state its size, so the text is unpacked once without being kept."""
    size = file.stat().st_size
    with file.open("rb") as packed, gzip.GzipFile(fileobj=packed) as text:
        tally = _Tally(file.name, size, in_blocks)
        while tally.add(text.read(_PIECE_BYTES), lambda: packed.tell() / size):
            feedback.check()


def check_text(
    opened: Callable[[], IO[bytes]], source: str, size: int, packed_size: int, in_blocks: bool
) -> None:
    """Judge text of a known size from its beginning."""
    if size > _SAMPLE_BYTES:
        with opened() as text:
            tally = _Tally(source, packed_size, in_blocks)
            tally.add(text.read(_SAMPLE_BYTES), lambda: _SAMPLE_BYTES / size)


class _Tally:
    """Counts text, and judges the whole by it. A table that is read in blocks may be any length."""

    def __init__(self, source: str, packed_size: int, in_blocks: bool) -> None:
        self._source, self._packed, self._in_blocks = source, packed_size, in_blocks
        self._bytes = self._rows = self._marks = 0

    def add(self, piece: bytes, share_read: Callable[[], float]) -> bool:
        self._bytes += len(piece)
        self._rows += piece.count(b"\n") or piece.count(b"\r")
        self._marks += piece.count(b";") or piece.count(b"\t") or piece.count(b",")
        if self._bytes >= _SAMPLE_BYTES:
            size, rows, marks = (n / share_read() for n in (self._bytes, self._rows, self._marks))
            if not self._in_blocks:
                check_readings(max(rows, marks / 10), self._source)
            if rows > max(_FREE_ROWS, _MOST_ROWS_A_BYTE * self._packed) or size > max(
                _FREE_BYTES, _MOST_RATIO * self._packed
            ):
                raise _packed_too_well(self._source, size)
            if size > 2 * self._packed:
                check_unpacked(int(size), self._source)
        return bool(piece)


def check_workbook_part(part: zipfile.ZipInfo, source: str, streamed: bool) -> None:
    if not streamed and part.file_size > _MOST_HELD_XML_BYTES:
        raise TooLarge(
            tr(
                "{file} holds {size:.0f} MB of text; the limit for a workbook is {most:.0f} MB. "
                "Save the readings as CSV."
            ).format(file=source, size=part.file_size / 2**20, most=_MOST_HELD_XML_BYTES / 2**20)
        )
    if part.file_size > max(_FREE_XML_BYTES, _MOST_XML_RATIO * part.compress_size):
        raise _packed_too_well(source, part.file_size)


def _packed_too_well(source: str, size: float) -> TooLarge:
    return TooLarge(
        tr(
            "{file} would unpack to about {size:.0f} MB, which is past the limit for a file so "
            "small. If it is what it should be, give the readings as plain CSV."
        ).format(file=source, size=size / 2**20)
    )
