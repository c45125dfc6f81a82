"""What the gauges measured in one period, placed on the radar's grid."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...model.gauges import Gauges
from ...model.grid import Grid
from ...model.periods import Period
from ...support import earth
from ...support.arrays import Array

_PER_GAUGE = ("index", "row", "col", "ground_km", "depth_mm", "pairs")


@dataclass(frozen=True, eq=False)
class Observations:
    """An entry for each gauge that has a total for `period`; some may be off the grid.

    `index` counts into the stations of `source`, which holds the single readings. `row` and
    `col` are fractional. `pairs` is what `Method.compare` said about each gauge.
    """

    period: Period
    source: Gauges
    index: Array
    row: Array
    col: Array
    ground_km: Array
    depth_mm: Array
    pairs: Array

    def __len__(self) -> int:
        return len(self.index)

    def __getitem__(self, which: Array) -> Observations:
        return replace(self, **{name: getattr(self, name)[which] for name in _PER_GAUGE})

    @property
    def names(self) -> list[str]:
        return [self.source.names[i] for i in self.index]

    def without(self, stations: Array) -> Observations:
        """Leave out the stations with these numbers."""
        return self[~np.isin(self.index, stations)]


class Network:
    """Places the stations on a grid once, for the observations of any number of periods."""

    def __init__(self, gauges: Gauges, grid: Grid) -> None:
        self.gauges = gauges
        self.row, self.col = grid.locate(gauges.x, gauges.y, gauges.crs)
        self.ground_km = earth.ground_km(gauges.x, gauges.y, gauges.crs)

    def observe(self, period: Period) -> Observations:
        depth_mm, _ = self.gauges.totals(period)
        placed = np.isfinite(self.row) & np.isfinite(self.ground_km[:, 0])
        index = np.flatnonzero(np.isfinite(depth_mm) & placed)
        return Observations(
            period,
            self.gauges,
            index,
            self.row[index],
            self.col[index],
            self.ground_km[index],
            depth_mm[index],
            np.empty((len(index), 0)),
        )
