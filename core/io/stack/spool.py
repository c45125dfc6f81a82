"""Fields parked in a temporary file, for work that needs their number or a second pass."""

from __future__ import annotations

import tempfile
import zlib
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...model.field import Field, Geometry, Stack
from ...model.periods import Period
from ...model.quantities import Quantity
from ..shared.file_errors import writing

_PLAIN_BYTES = 2**28
"""Short series are parked as they are, for speed. What follows is compressed, for room."""


class _Entry(NamedTuple):
    offset: int
    size: int
    geometry: Geometry
    quantity: Quantity
    period: Period
    tags: Mapping[str, str]


class Spool:
    """Add fields, then read them back through `stack`. The file goes with `close`."""

    def __init__(self, folder: Path | None = None) -> None:
        self._place = folder or tempfile.gettempdir()
        with writing(self._place):
            self._file = tempfile.TemporaryFile(dir=folder)  # noqa: SIM115
        self._entries: list[_Entry] = []
        self._size = 0

    def __len__(self) -> int:
        return len(self._entries)

    def add(self, field: Field) -> None:
        data = field.values.tobytes()
        if self._size >= _PLAIN_BYTES:
            data = zlib.compress(data, 1)
        with writing(self._place):
            self._file.seek(self._size)
            self._file.write(data)
            self._file.flush()
        self._entries.append(
            _Entry(self._size, len(data), field.geometry, field.quantity, field.period, field.tags)
        )
        self._size += len(data)

    def stack(self) -> Stack:
        first = self._entries[0]
        periods = [entry.period for entry in self._entries]
        return Stack(first.geometry, first.quantity, periods, self._load)

    def _load(self, steps: Sequence[int]) -> Iterator[Field]:
        for step in steps:
            entry = self._entries[step]
            self._file.seek(entry.offset)
            data = self._file.read(entry.size)
            if entry.offset >= _PLAIN_BYTES:
                data = zlib.decompress(data)
            values = np.frombuffer(data, np.float32).reshape(entry.geometry.shape)
            yield Field(values, entry.geometry, entry.quantity, entry.period, entry.tags)

    def close(self) -> None:
        self._file.raw.close()
