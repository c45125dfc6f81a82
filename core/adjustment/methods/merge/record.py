"""What the gauges, and the radar at them, showed in a period and in the wet ones before it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import timedelta
from functools import cached_property

import numpy as np
from scipy.spatial.distance import cdist

from ....gauges.observations import Observations
from ....gauges.recent_periods import Recent
from ....support.arrays import Array
from .constants import MergeConstants
from .view import AROUND, LATTICE, SIDE


@dataclass(frozen=True, eq=False)
class Record:
    """Tables have a row a period, newest first, and a column a station; NaN for no value.

    `radar` has the first columns of each view along a last axis. `entry` says where each station
    is in that period's observations. `shared` marks the depths that are shares of longer readings.
    A period's `weight` falls from 1 to 0 over the memory.
    """

    periods: Sequence[Observations]
    weight: Array
    stations: Array
    row: Array
    col: Array
    sites_km: Array
    entry: Array
    depth_mm: Array
    radar: Array
    shared: Array

    @classmethod
    def of(cls, now: Observations, history: Sequence[Observations], memory: timedelta) -> Record:
        wet = (
            seen for seen in reversed(history) if seen.depth_mm.any() or seen.pairs[:, AROUND].any()
        )
        periods = [now, *wet]
        recent = Recent(periods)
        age = np.array([(now.period.end - seen.period.end) / memory for seen in periods])
        row, col = (
            np.concatenate([getattr(seen, name) for seen in periods])[recent.first]
            for name in ("row", "col")
        )
        return cls(
            periods,
            np.maximum(1 - age**2, 0),
            recent.stations,
            row,
            col,
            recent.sites_km,
            recent.table([np.arange(len(seen)) for seen in periods]),
            recent.depth_mm,
            recent.table([seen.pairs[:, :LATTICE] for seen in periods]),
            recent.table([seen.shared for seen in periods]) == 1,
        )

    def __getitem__(self, kept: Array) -> Record:
        places = {
            name: getattr(self, name)[kept] for name in ("stations", "row", "col", "sites_km")
        }
        tables = "entry", "depth_mm", "radar", "shared"
        return replace(self, **places, **{name: getattr(self, name)[:, kept] for name in tables})

    @cached_property
    def present(self) -> Array:
        return np.isfinite(self.depth_mm)

    @cached_property
    def distance_km(self) -> Array:
        return cdist(self.sites_km, self.sites_km)

    def beyond_any_factor(self, constants: MergeConstants) -> bool:
        """Whether the sums are further apart than a radar's bias can explain."""
        radar_mm = self.radar[..., AROUND][self.present]
        seen = radar_mm / (radar_mm + constants.faint_mm)
        sums = seen @ self.depth_mm[self.present], seen @ radar_mm
        return bool(max(sums) > constants.most_factor * (min(sums) + constants.bias_mm))

    def views(self, rows: Array) -> Array:
        """Of some periods, with zeros where a station is absent."""
        views = np.zeros((len(rows), len(self.stations), LATTICE + SIDE**2), "float32")
        for table, row in zip(views, rows):
            there = self.present[row]
            table[there] = self.periods[row].pairs[self.entry[row, there].astype(int)]
        return views
