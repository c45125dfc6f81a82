"""Fields that are parked, for work that needs their number, a second pass or later fields."""

from __future__ import annotations

import math
import tempfile
import zlib
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..support.file_errors import writing
from .field import Field, Geometry, Stack
from .periods import Period
from .quantities import Quantity

_MEMORY_BYTES, _PLAIN_BYTES = 2**24, 2**28
"""A short series stays in memory. A longer one goes to disk, and is compressed in the end."""


class _Entry(NamedTuple):
    offset: int
    size: int
    geometry: Geometry
    quantity: Quantity
    period: Period
    field: Callable[..., Field]


class Spool:
    """Add fields, then read them all through `stack`, or `take` them in turn. Close it after."""

    def __init__(self, folder: Path | None = None) -> None:
        self._place = str(folder or tempfile.gettempdir())
        self._file = tempfile.SpooledTemporaryFile(_MEMORY_BYTES, buffering=0, dir=self._place)  # noqa: SIM115
        self._entries: deque[_Entry] = deque()

    def __len__(self) -> int:
        return len(self._entries)

    def add(self, field: Field) -> None:
        offset = self._entries[-1].offset + self._entries[-1].size if self._entries else 0
        data = field.values.tobytes() if field.values.any() else b""  # most fields are dry
        if data and offset >= _PLAIN_BYTES:
            data = zlib.compress(data, 1)
        with writing(self._place):
            self._file.seek(offset)
            written = 0
            while written < len(data):
                written += self._file.write(data[written:])
        rest = partial(Field, tags=field.tags, mending=field.mending)
        self._entries.append(
            _Entry(offset, len(data), field.geometry, field.quantity, field.period, rest)
        )

    def take(self) -> Field:
        """The oldest field, which then leaves the spool."""
        return self._read(self._entries.popleft())

    def stack(self) -> Stack:
        entries = list(self._entries)

        def load(steps: Sequence[int]) -> Iterator[Field]:
            return (self._read(entries[step]) for step in steps)

        periods = [entry.period for entry in entries]
        return Stack(entries[0].geometry, entries[0].quantity, periods, load)

    def _read(self, entry: _Entry) -> Field:
        self._file.seek(entry.offset)
        data = self._file.read(entry.size)
        if not entry.size:
            data = bytes(4 * math.prod(entry.geometry.shape))
        elif entry.offset >= _PLAIN_BYTES:
            data = zlib.decompress(data)
        values = np.frombuffer(data, np.float32).reshape(entry.geometry.shape)
        return entry.field(values, entry.geometry, entry.quantity, entry.period)

    def close(self) -> None:
        self._file.close()
