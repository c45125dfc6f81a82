"""Notice a classic NetCDF file that is cut short, which the library would fill with zeros."""

from __future__ import annotations

import math
import os
from typing import BinaryIO

from ...support.text import tr
from .hdf import HdfGroup

MARKS = (b"CDF\x01", b"CDF\x02", b"CDF\x05")
_TYPE_BYTES = {1: 1, 2: 1, 3: 2, 4: 4, 5: 4, 6: 8, 7: 1, 8: 2, 9: 4, 10: 8, 11: 8}


class _Header:
    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        version = file.read(4)[3]
        self.count_bytes = 8 if version == 5 else 4
        self.offset_bytes = 4 if version == 1 else 8

    def number(self, size: int = 0) -> int:
        data = self._file.read(size or self.count_bytes)
        if not data:
            raise EOFError(tr("the file ends too early"))
        return int.from_bytes(data, "big")

    def skip(self, item_bytes: int = 1) -> None:
        """Pass a counted run of items, which is padded to four bytes."""
        self._file.seek(-(-self.number() * item_bytes // 4) * 4, os.SEEK_CUR)

    def entries(self) -> range:
        self.number(4)
        return range(self.number())

    def skip_attributes(self) -> None:
        for _ in self.entries():
            self.skip()
            self.skip(_TYPE_BYTES[self.number(4)])


def open_whole(path: str) -> HdfGroup:
    """Open a NetCDF file of any version."""
    with open(path, "rb") as file:
        classic = file.read(4) in MARKS
    if classic:
        check_whole(path)
    return HdfGroup.open(path, "netCDF", classic)


def check_whole(path: str) -> None:
    with open(path, "rb") as file:
        header = _Header(file)
        records = header.number()
        lengths = []
        for _ in header.entries():
            header.skip()
            lengths.append(header.number())
        header.skip_attributes()
        fixed: list[tuple[int, int]] = []
        growing: list[tuple[int, int]] = []
        for _ in header.entries():
            header.skip()
            shape = [lengths[header.number()] for _ in range(header.number())]
            header.skip_attributes()
            size = _TYPE_BYTES[header.number(4)] * math.prod(filter(None, shape))
            header.number()
            (growing if 0 in shape else fixed).append((header.number(header.offset_bytes), size))
    record = sum(size + (-size % 4 if len(growing) > 1 else 0) for _, size in growing)
    ends = [start + size for start, size in fixed]
    if 0 < records < 256**header.count_bytes - 1:
        ends += [start + (records - 1) * record + size for start, size in growing]
    if max(ends, default=0) > os.path.getsize(path):
        raise EOFError(tr("the file ends too early"))
