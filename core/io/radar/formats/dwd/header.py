"""The text header that DWD's RADOLAN and DX files begin with."""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import datetime

from .....support.text import tr
from ....shared.iso_time import moment
from ...scan import Source

MARK = re.compile(rb"([A-Z%][A-Z0-9])(\d\d)(\d\d)(\d\d)(\d{5})(\d\d)(\d\d)BY *(\d+)")
"""Product, day, hour, minute, station, month, year, and the file's length."""

_MOST_BYTES = 2**26
_SPARE_BYTES = 2
"""A line's end may trail the stated length. More means that bytes have got in among the values."""


@dataclass(frozen=True)
class Header:
    """The values lie from `data_start` to `size`. `text` ends before the free message."""

    product: str
    station: str
    time: datetime
    text: str
    data_start: int
    size: int

    @classmethod
    def parse(cls, head: bytes) -> Header:
        mark, end = MARK.match(head), head.find(b"\x03")
        if not mark or end < 0:
            raise ValueError(tr("its header does not end"))
        product, day, hour, minute, station, month, year, size = (g.decode() for g in mark.groups())
        time = moment(int(year) + (1900 if int(year) >= 90 else 2000), month, day, hour, minute)
        text = head[mark.end() : end].decode("latin-1").partition("MS")[0]
        return cls(product, station, time, text, end + 1, int(size))

    def content(self, source: Source) -> bytes:
        """The whole file. Its stated length can be one too many."""
        if self.size > _MOST_BYTES:
            raise ValueError(tr("its length does not fit its grid"))
        content = source.content(self.size + _SPARE_BYTES)
        if len(content) < self.size - 1:
            raise EOFError(tr("the file ends too early"))
        if content[self.size :].strip(b"\r\n\x03"):
            raise ValueError(tr("it is longer than its header says"))
        return content

    def find(self, key: str, pattern: str = r"\d+", default: str | None = None) -> str:
        """What follows a key."""
        match = re.search(rf"{key} *({pattern})", self.text)
        if match:
            return match[1]
        if default is None:
            raise KeyError(key)
        return default
