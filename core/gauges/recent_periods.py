"""A period's observations and those before it, as a table of periods by stations."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..support.arrays import Array
from .observations import Observations


def back_to_back(now: Observations, history: Sequence[Observations]) -> list[Observations]:
    """The history without overlaps, oldest first: running windows hold the same rain many times."""
    kept, start = [], now.period.start
    for seen in reversed(history):
        if seen.period.end <= start:
            kept.append(seen)
            start = seen.period.start
    return kept[::-1]


class Recent:
    """Tables have a row a period, oldest first, and a column for each station that occurs.

    `columns[row]` says where the gauges of `periods[row]` are. `depth_mm` is NaN elsewhere.
    """

    def __init__(self, periods: Sequence[Observations]) -> None:
        self.periods = periods
        counts = [len(seen) for seen in periods]
        self.stations, self.first, column = np.unique(
            np.concatenate([seen.index for seen in periods]), True, True
        )
        self.shape = len(periods), len(self.stations)
        self.columns = np.split(column, np.cumsum(counts)[:-1])
        self.sites_km = np.concatenate([seen.ground_km for seen in periods])[self.first]
        self._places = np.repeat(np.arange(len(periods)), counts), column
        self.depth_mm = self.table([seen.depth_mm for seen in periods])

    def table(self, values: Sequence[Array]) -> Array:
        """Lay out one array a period, each with an entry (or a row) a gauge."""
        table = np.full((*self.shape, *values[0].shape[1:]), np.nan)
        table[self._places] = np.concatenate(values)
        return table
