"""What the gauges measured in one period, placed on the radar's grid."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..model.field import Field
from ..model.gauges import Gauges
from ..model.grid import Grid
from ..model.periods import Period
from ..support import earth
from ..support.arrays import Array
from .disaggregation.shares import Shares

_PER_GAUGE = ("index", "row", "col", "ground_km", "depth_mm", "pairs")


@dataclass(frozen=True, eq=False)
class Observations:
    """An entry for each gauge that has a total for `period`; some may be off the grid.

    `index` counts into the stations of `source`, which holds the single readings. `row` and
    `col` are fractional. `pairs` is what `Method.compare` said about each gauge. `shares` stands
    behind the totals that are shares of longer readings.
    """

    period: Period
    source: Gauges
    index: Array
    row: Array
    col: Array
    ground_km: Array
    depth_mm: Array
    pairs: Array
    shares: Shares | None = None

    def __len__(self) -> int:
        return len(self.index)

    def __getitem__(self, which: Array) -> Observations:
        return replace(self, **{name: getattr(self, name)[which] for name in _PER_GAUGE})

    @property
    def names(self) -> list[str]:
        return [self.source.names[i] for i in self.index]

    @property
    def shared(self) -> Array:
        """Which totals were not measured as such, but are shares of a longer reading."""
        if self.shares is None:
            return np.zeros(len(self), bool)
        return self.shares.sharing[self.index]

    def sample(self, field: Field) -> Array:
        """The value in each gauge's cell; NaN off the grid."""
        return field.grid.sample(field.values, self.row, self.col)

    def without(self, stations: Array) -> Observations:
        """Leave out the stations with these numbers, and their say in the others' shares."""
        kept = ~np.isin(self.index, stations)
        if self.shares is None:
            return self[kept]
        shares = self.shares.without(stations)
        depth_mm = shares.depth_mm[self.index]
        return replace(self, depth_mm=depth_mm, shares=shares)[kept & np.isfinite(depth_mm)]


class Network:
    """Places the stations on a grid once, for the observations of any number of periods."""

    def __init__(self, gauges: Gauges, grid: Grid) -> None:
        self.gauges = gauges
        self.row, self.col = grid.locate(gauges.x, gauges.y, gauges.crs)
        self.ground_km = earth.ground_km(gauges.x, gauges.y, gauges.crs)
        self.placed = np.isfinite(self.row) & np.isfinite(self.ground_km[:, 0])

    def observe(self, period: Period, shares: Shares | None = None) -> Observations:
        depth_mm = self.gauges.totals(period)[0] if shares is None else shares.depth_mm
        index = np.flatnonzero(np.isfinite(depth_mm) & self.placed)
        return Observations(
            period,
            self.gauges,
            index,
            self.row[index],
            self.col[index],
            self.ground_km[index],
            depth_mm[index],
            np.empty((len(index), 0)),
            shares,
        )
