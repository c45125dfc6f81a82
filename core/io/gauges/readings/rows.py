"""Readings on their way from a sheet to `Gauges`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields, replace
from typing import IO

import numpy as np

from ....model.gauges import Gauges
from ....model.periods import TimeLabel, from_seconds, iso
from ....support.arrays import Array
from ....support.file_errors import writing
from ....support.text import tr
from ..settings import Kind
from ..sheet import LoggerTraits


@dataclass(frozen=True)
class RowForm:
    """How a sheet's rows become depths. The rows of sheets with one form are treated together.

    `spans` says that rows have both ends, and `durations` that one comes from a column of those.
    `day_so_far` is as in `Values`. `usual_gap_s` keeps sheets of different steps apart.
    """

    kind: Kind
    is_rate: bool
    spans: bool
    label: TimeLabel
    step_s: int | None
    only_rain: bool
    durations: bool
    day_so_far: bool
    traits: LoggerTraits
    usual_gap_s: int = 0


@dataclass(frozen=True, eq=False)
class Rows:
    """An entry a reading. Until its length is known, `start` and `end` are both its stamp.

    `value` is in mm, or mm/s for a rate, and NaN where missing. `offset` is the wall clock's.
    """

    station: Array
    start: Array
    end: Array
    value: Array
    offset: Array
    mark: Array

    @classmethod
    def plain(cls, station: Array, start: Array, end: Array, value: Array) -> Rows:
        return cls(
            station, start, end, value, *(np.zeros(len(end), t) for t in (np.int32, np.int8))
        )

    def __len__(self) -> int:
        return len(self.station)

    def __getitem__(self, which: Array | slice) -> Rows:
        return Rows(*(getattr(self, part.name)[which] for part in fields(self)))

    @classmethod
    def joined(cls, parts: Sequence[Rows]) -> Rows:
        if len(parts) == 1:
            return parts[0]
        return cls(*(np.concatenate([getattr(p, f.name) for p in parts]) for f in fields(cls)))

    def key(self, times: Array) -> Array:
        """A number that sorts by station and then by time."""
        return (self.station.astype(np.int64) << 36) + times

    def gaps(self) -> Array:
        """The seconds from each end to its station's next one."""
        gaps = np.diff(np.unique(self.key(self.end)))
        return gaps[gaps < 2**32]

    def in_order(self) -> Rows:
        return self[np.argsort(self.key(self.end), kind="stable")]

    def by_station(self) -> Iterator[Rows]:
        """Each station's rows in the order of time."""
        rows = self.in_order()
        edges = [0, *(np.flatnonzero(np.diff(rows.station)) + 1).tolist(), len(rows)]
        return (rows[first:last] for first, last in zip(edges, edges[1:]) if last > first)

    def measured(self) -> Rows:
        missing = np.isnan(self.value)
        return self[~missing] if missing.any() else self

    def with_values(self, value: Array) -> Rows:
        return replace(self, value=value)

    def at(self, stations: Gauges, numbers: Array) -> Gauges:
        """As the readings of `stations`, among which `numbers` holds each station's place."""
        places = numbers[self.station]
        return replace(
            stations, station=places, start=self.start, end=self.end, depth_mm=self.value
        )

    def example(self, names: Sequence[str], which: Array) -> str:
        """The station and time of the first row that a mask picks."""
        if not which.any():
            return ""
        at = int(np.argmax(which))
        return f"{names[self.station[at]]} {iso(from_seconds(self.end[at]))}"


class RowFile:
    """Rows packed into a file, which may be in memory."""

    _NAMES = tuple(part.name for part in fields(Rows))
    _ROW = np.dtype(list(zip(_NAMES, ["i4", "i8", "i8", "f8", "i4", "i1"])))

    def __init__(self, file: IO[bytes]) -> None:
        self._file, self._count = file, 0

    def add(self, rows: Rows) -> int:
        """The place of the first."""
        packed = np.rec.fromarrays([getattr(rows, name) for name in self._NAMES], dtype=self._ROW)
        with writing(tr("a temporary file")):
            self._file.seek(self._count * self._ROW.itemsize)
            self._file.write(packed.view(np.uint8).data)
        self._count += len(rows)
        return self._count - len(rows)

    def read(self, first: int, last: int) -> Rows:
        self._file.seek(first * self._ROW.itemsize)
        packed = np.frombuffer(self._file.read((last - first) * self._ROW.itemsize), self._ROW)
        return Rows(*(packed[name].copy() for name in self._NAMES))
