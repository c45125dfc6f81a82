"""What the gauges, the radar and the result have at the gauges' places, over time."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..model.field import Field
from ..model.gauges import Gauges
from ..model.grid import Grid
from ..model.periods import to_seconds
from ..support.arrays import Array
from .comparison import comparisons
from .radar_record import RadarRecord, some_stations
from .running_sums import RunningSums

_MOST_DEPTHS, _LEAST_STATIONS = 2_000_000, 100


class Curves(NamedTuple):
    """Means over the gauges that have a total, with an entry a window. Times are in seconds.

    Where no gauge has one, `gauge_mm` is NaN and the others are means over all the gauges.
    """

    start: Array
    end: Array
    gauge_mm: Array
    radar_mm: Array
    result_mm: Array


class SideBySide:
    """`add` each of about `count` periods, in time order."""

    def __init__(self, grid: Grid, gauges: Gauges, count: int) -> None:
        some = some_stations(gauges, grid, max(_MOST_DEPTHS // max(count, 1), _LEAST_STATIONS))
        self._radar, self._result = (RadarRecord(grid, some, with_maps=False) for _ in range(2))

    def add(self, radar: Field, result: Field | None = None) -> None:
        if not self._radar.ends or to_seconds(radar.period.start) >= self._radar.ends[-1]:
            self._radar.add(radar)
            if result is not None:
                self._result.add(result)

    def curves(self) -> Curves:
        """Of the largest group of gauges that share their windows."""
        groups = comparisons(self._radar) if self._radar.ends else []
        pairs = max(groups, key=lambda one: one.both.any(axis=0).sum(), default=None)
        if pairs is None or not pairs.both.any():
            return Curves(*np.empty((2, 0), np.int64), *np.empty((3, 0)))
        result = np.full(pairs.radar.shape, np.nan)
        if self._result.ends:
            sums = RunningSums(self._result.as_gauges())
            result = sums.over(pairs.starts, pairs.ends, pairs.stations)
        counted = np.where(pairs.both.any(axis=1, keepdims=True), pairs.both, pairs.radar >= 0)
        inside = counted.any(axis=1)
        gauge, radar, result = (
            np.where(counted, table, 0)[inside].sum(axis=1) / counted[inside].sum(axis=1)
            for table in (pairs.gauge, pairs.radar, result)
        )
        return Curves(pairs.starts[inside], pairs.ends[inside], gauge, radar, result)
