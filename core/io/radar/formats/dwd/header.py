"""The text header that DWD's RADOLAN and DX files begin with."""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import datetime

from .....support.text import tr
from ....shared.iso_time import moment

MARK = re.compile(rb"([A-Z%][A-Z0-9])(\d\d)(\d\d)(\d\d)(\d{5})(\d\d)(\d\d)BY *(\d+)")
"""Product, day, hour, minute, station, month, year, and the file's length."""

SPARE_BYTES = 2**16
"""What may trail the stated length, such as a transmission's padding."""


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

    def find(self, key: str, pattern: str = r"\d+", default: str | None = None) -> str:
        """What follows a key."""
        match = re.search(rf"{key} *({pattern})", self.text)
        if match:
            return match[1]
        if default is None:
            raise KeyError(key)
        return default
