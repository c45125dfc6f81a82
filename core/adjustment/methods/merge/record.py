"""What the gauges and the radar at them showed in a period and in those before it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.spatial.distance import cdist

from ....gauges.observations import Observations
from ....gauges.recent_periods import Recent
from ....support.arrays import Array
from .view import SIZE, SURROUNDINGS


def with_surroundings(views: Array) -> Array:
    """The merge's pairs: a view, and then its plain mean, which every later period asks for."""
    return np.column_stack([views, (views * SURROUNDINGS).sum(axis=1).astype(views.dtype)])


@dataclass(frozen=True, eq=False)
class Record:
    """Tables have a row a period, newest first, and a column a station; NaN for no value.

    `around_mm` is the radar around each station, and `factor` what its views are multiplied by.
    `age` is in period lengths. `entry` says where each station is in that period's observations.
    `shared` marks the depths that are shares of longer readings.
    """

    periods: Sequence[Observations]
    age: Array
    row: Array
    col: Array
    sites_km: Array
    entry: Array
    depth_mm: Array
    around_mm: Array
    factor: Array
    shared: Array

    @classmethod
    def of(cls, now: Observations, history: Sequence[Observations]) -> Record:
        periods = [now, *reversed(history)]
        recent, end, length = Recent(periods), now.period.end, now.period.length
        row, col = np.empty((2, recent.shape[1]))
        columns = np.concatenate(recent.columns)
        row[columns] = np.concatenate([seen.row for seen in periods])
        col[columns] = np.concatenate([seen.col for seen in periods])
        return cls(
            periods,
            np.array([(end - seen.period.end) / length for seen in periods]),
            row,
            col,
            recent.sites_km,
            recent.table([np.arange(len(seen)) for seen in periods]),
            recent.depth_mm,
            recent.table([seen.pairs[:, SIZE] for seen in periods]),
            np.ones(recent.shape),
            recent.table([seen.shared for seen in periods]) == 1,
        )

    def __getitem__(self, stations: Array) -> Record:
        places = {name: getattr(self, name)[stations] for name in ("row", "col", "sites_km")}
        names = "entry", "depth_mm", "around_mm", "factor", "shared"
        return replace(self, **places, **{name: getattr(self, name)[:, stations] for name in names})

    def scaled(self, factor: Array) -> Record:
        """With the radar multiplied by a table."""
        return replace(self, around_mm=self.around_mm * factor, factor=self.factor * factor)

    def measured(self) -> Record:
        """Without the shares."""
        return replace(self, depth_mm=np.where(self.shared, np.nan, self.depth_mm))

    @cached_property
    def present(self) -> Array:
        return np.isfinite(self.depth_mm)

    @cached_property
    def distance_km(self) -> Array:
        return cdist(self.sites_km, self.sites_km)

    def views(self, period: int, stations: Array) -> Array:
        """Of stations that are present in that period."""
        entries = self.entry[period, stations].astype(int)
        return self.periods[period].pairs[entries, :SIZE] * self.factor[period, stations, None]
