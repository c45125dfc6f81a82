"""What the diagnosis keeps of the radar while its periods stream by."""

from __future__ import annotations

from copy import copy
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..model.field import Field
from ..model.gauges import Gauges
from ..model.grid import Grid
from ..model.periods import to_seconds
from ..support.arrays import Array

_COARSE_KM = 5.0
_MOST_CELLS = 3_000_000
"""Of all maps together. They are thinned out to stay below it."""


class RadarRecord:
    """Each period's depth at the stations, and a map of each period with rain."""

    def __init__(self, grid: Grid, gauges: Gauges, *, with_maps: bool = True) -> None:
        self.grid, self.gauges, self._with_maps = grid, gauges, with_maps
        self.row, self.col = grid.locate(gauges.x, gauges.y, gauges.crs)
        self._on = np.flatnonzero(grid.holds(self.row, self.col))
        self._cells = self.row[self._on].astype(int), self.col[self._on].astype(int)
        self.starts: list[int] = []
        self.ends: list[int] = []
        self._depths: list[Array] = []
        self._maps: dict[int, Array] = {}
        self.stride = 1

    @cached_property
    def cell_km(self) -> tuple[float, float]:
        return self.grid.cell_km()

    @property
    def coarse(self) -> bool:
        """Like the grid of a satellite or a model, which may misplace rain or miss it for days."""
        return max(self.cell_km) > _COARSE_KM

    def add(self, radar: Field) -> None:
        values = radar.values[:: self.stride, :: self.stride]
        if self._with_maps and (values > 0).any():
            self._maps[len(self.ends)] = np.ascontiguousarray(values)
            while len(self._maps) * values.size > _MOST_CELLS:
                self.stride, values = 2 * self.stride, values[::2, ::2]
                self._maps = {at: kept[::2, ::2].copy() for at, kept in self._maps.items()}
        self.starts.append(to_seconds(radar.period.start))
        self.ends.append(to_seconds(radar.period.end))
        self._depths.append(self.at_gauges(radar))

    def during(self, start: int, end: int) -> RadarRecord:
        """The periods whose middle lies between two times."""
        first, last = np.searchsorted(np.add(self.starts, self.ends) / 2, [start, end])
        part = copy(self)
        part.starts, part.ends = self.starts[first:last], self.ends[first:last]
        part._depths = self._depths[first:last]
        part._maps = {at - first: one for at, one in self._maps.items() if first <= at < last}
        return part

    def at_gauges(self, radar: Field) -> Array:
        """For the stations that are on the grid."""
        return radar.values[self._cells]

    def as_gauges(self) -> Gauges:
        """The radar as if it were a gauge at each station."""
        count = len(self._on)
        return replace(
            self.gauges,
            station=np.repeat(self._on, len(self.ends)),
            start=np.tile(self.starts, count),
            end=np.tile(self.ends, count),
            depth_mm=np.transpose(self._depths).ravel(),
        )

    def maps(self, starts: Array, ends: Array) -> Array:
        """The depth in each window, in every `stride`-th row and column."""
        shape = [-(-side // self.stride) for side in self.grid.shape]
        sums = np.zeros((len(starts), *shape), "float32")
        for at, values in self._maps.items():
            middle = (self.starts[at] + self.ends[at]) / 2
            for window in np.flatnonzero((starts < middle) & (middle <= ends)):
                sums[window] += values
        return sums

    def sample(self, maps: Array, row: Array, col: Array) -> Array:
        """`maps` at positions on the grid, which may have a leading axis. NaN off the grid."""
        inside = self.grid.holds(row, col)
        down, across = (
            np.minimum((np.where(inside, at, 0) + (self.stride - 1) / 2) // self.stride, side - 1)
            for at, side in zip((row, col), maps.shape[1:])
        )
        found = np.where(inside, maps[:, down.astype(int), across.astype(int)], np.nan)
        return np.moveaxis(found, 0, -2)


def some_stations(gauges: Gauges, grid: Grid, most: int) -> Gauges:
    """A sample of a very large network, with the stations on the grid first."""
    if len(gauges.names) <= most:
        return gauges
    # Multiples of the golden ratio spread evenly, and fall in step with no order of the list.
    turn = np.arange(len(gauges.names)) * 0.6180339887 % 1
    turn[~grid.holds(*grid.locate(gauges.x, gauges.y, gauges.crs))] += 1
    return gauges.of_stations(turn <= np.sort(turn)[most - 1])
