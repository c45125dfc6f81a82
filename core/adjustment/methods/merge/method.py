"""The merge as an adjustment method."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from datetime import timedelta
from functools import cached_property
from typing import Any

import numpy as np

from ....gauges.observations import Observations
from ....gauges.overlap import distance_off_grid_km
from ....gauges.recent_periods import back_to_back
from ....model.grid import Grid
from ....support.arrays import Array
from ....support.text import tr
from ...method import Case, Cells, Fit, Method, Unadjusted
from ...numerics.tiles import Box, influence
from ...uncertainty import Uncertainty
from .constants import MergeConstants
from .mosaic import TileMosaic, dry_depth
from .record import Record
from .relief import Relief
from .surface import Estimate, Model, Surface
from .view import AROUND, RadarView

_DEFAULTS, _HOUR = MergeConstants(), timedelta(hours=1)
_FARTHEST_KM, _ANYWHERE_KM = 300.0, 5000.0
"""Without radar: how far off the grid a gauge counts, and how far from one a cell is filled."""


class Merge(Method):
    """A first guess from radar, gauges and terrain, and kriging of what the gauges leave of it.

    With `everywhere`, as in a run without radar, the gauges fill the grid however far they are.
    """

    hourly = fills = True
    fitted_columns = (
        "bias_factor",
        "shift_right_km",
        "shift_up_km",
        "spread_km",
        "gauge_share",
        "error_scale",
        "rise_per_km",
    )

    def __init__(
        self,
        relief: Relief | None = None,
        everywhere: bool = False,
        constants: MergeConstants = _DEFAULTS,
    ) -> None:
        self.reach_km = _FARTHEST_KM if everywhere else constants.reach_km
        self._model = Model(constants, relief, _ANYWHERE_KM if everywhere else self.reach_km)

    def memory(self, length: timedelta) -> timedelta:
        return self._model.constants.memory_hours * max(length, _HOUR)

    def influence(self, grid: Grid, box: Box, row: Array, col: Array) -> Box | None:
        return influence(grid, box, row, col)

    def compare(self, case: Case) -> Array:
        return RadarView.of(case.radar, self._model.constants).at(case.gauges.row, case.gauges.col)

    def fit(self, case: Case, history: Sequence[Observations]) -> Fit:
        now = case.gauges
        used = self._within_reach(case.radar.grid, now)
        if RadarView.of(case.radar, self._model.constants).dry and not now.depth_mm[used].any():
            return DryFit(case, used, self._model) if used.any() else Unadjusted(case)
        now = now if used.all() else now[used]
        record = Record.of(now, back_to_back(now, history), self.memory(now.period.length))
        if not (used.any() or (record.radar[..., AROUND] > 0).any()):
            return Unadjusted(case)
        return MergeFit(case, used, record, self._model)

    def _within_reach(self, grid: Grid, gauges: Observations) -> Array:
        inside = grid.holds(gauges.row, gauges.col)
        if inside.all():
            return inside
        return inside | (distance_off_grid_km(grid, gauges.row, gauges.col) < self.reach_km)


class DryFit(Fit):
    """Neither radar nor gauges show rain, so nothing is fitted and nothing is in doubt."""

    def __init__(self, case: Case, used: Array, model: Model) -> None:
        super().__init__(case, used)
        self._model = model

    def predict(self, cells: Cells) -> Array:
        if self.case.radar.extremes == (0, 0):
            return cells.take(self.case.radar.values)
        at: Any = (cells.rows, cells.cols)
        if cells.whole:
            at = slice(0, cells.grid.rows), slice(0, cells.grid.cols)
        return dry_depth(self.case.radar, at, self.case.gauges.ground_km[self.used], self._model)

    def uncertainty(self, cells: Cells) -> Uncertainty:
        nothing = self.predict(cells)
        return Uncertainty(nothing, nothing)


class MergeFit(Fit):
    def __init__(self, case: Case, used: Array, record: Record, model: Model) -> None:
        super().__init__(case, used)
        self._mosaic = TileMosaic(case.radar, record, model)
        self._last: tuple[Cells, Estimate] | None = None
        self.fitted = _Fitted(self._mosaic)
        self.remembered = not used.any()
        if self.remembered:
            self.note = tr("There is no usable gauge, so the bias of the recent rain is applied.")
        elif record.beyond_any_factor(model.constants):
            self.note = tr(
                "Radar and gauges differ by more than a factor of {factor:g}. "
                "Check the units of both."
            ).format(factor=model.constants.most_factor)

    def _estimate(self, cells: Cells) -> Estimate:
        if self._last is None or self._last[0] is not cells:
            self._last = cells, self._mosaic.at(cells)
        return self._last[1]

    def predict(self, cells: Cells) -> Array:
        return self._estimate(cells).depth_mm

    def uncertainty(self, cells: Cells) -> Uncertainty:
        return Uncertainty(*self._estimate(cells)[1:])


class _Fitted(Mapping[str, float]):
    """The tiles' mean settings. Found on first use, so that a few cells fit only their tiles."""

    def __init__(self, mosaic: TileMosaic) -> None:
        self._mosaic = mosaic

    @cached_property
    def _values(self) -> dict[str, float]:
        found = self._mosaic.surfaces()
        del self._mosaic  # A table keeps the numbers of every period, and must not keep its grids.
        if not found:
            return {}
        numbers, weights = zip(*((_numbers(surface), weight) for surface, weight in found))
        return dict(zip(Merge.fitted_columns, np.average(numbers, 0, weights).tolist()))

    def __getitem__(self, name: str) -> float:
        return self._values[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)


def _numbers(surface: Surface) -> list[float]:
    """In the order of `Merge.fitted_columns`."""
    guess = surface.guess
    down_km, right_km, spread_km = guess.alignment.in_km(surface.lattice)
    rise = 1000 * guess.gauge_slope.rate
    return [guess.bias, right_km, -down_km, spread_km, 1 - guess.trust, surface.error_scale, rise]
