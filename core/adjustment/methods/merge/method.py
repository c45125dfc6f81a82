"""The merge as an adjustment method."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ....support.arrays import Array
from ....support.text import tr
from ...gauging.observations import Observations
from ...gauging.overlap import distance_off_grid_km
from ...gauging.recent_periods import back_to_back
from ...method import Case, Cells, Fit, Method, Unadjusted
from .areas import AreaErrors, scores
from .lasting import LastingBias
from .learning import MOST_FACTOR, learn
from .pool import gather
from .residual import TERMS
from .surface import FILL_KM, Estimate, Surface
from .uncertainty import ErrorField, depth_at_score, depth_range
from .view import RadarView, lattice_of


class Merge(Method):
    """Aligns the radar with the gauges, removes its bias and kriges what is left. No settings."""

    history_periods = 24
    reach_km = FILL_KM
    fitted_columns = (
        "bias_factor",
        "shift_right_km",
        "shift_up_km",
        "spread_km",
        "damping",
        "balance",
        *(f"sd_{term.name}" for term in TERMS),
    )

    def compare(self, case: Case) -> Array:
        return RadarView.of(case.radar).at(case.gauges.row, case.gauges.col)

    def fit(self, case: Case, history: Sequence[Observations]) -> Fit:
        grid, gauges = case.radar.grid, case.gauges
        used = grid.holds(gauges.row, gauges.col)
        if not used.all():
            used |= distance_off_grid_km(grid, gauges.row, gauges.col) < FILL_KM
        return MergeFit(case, used, history) if used.any() else Unadjusted(case)


class MergeFit(Fit):
    def __init__(self, case: Case, used: Array, history: Sequence[Observations]) -> None:
        super().__init__(case, used)
        history = back_to_back(case.gauges, history)
        lasting = LastingBias(case.gauges[used], history)
        pool = gather(lasting.now, lasting.newest_first(history))
        self._learnt = learnt = learn(pool, lattice_of(case.radar.grid))
        self._surface = Surface(case.radar, lasting, learnt)
        moved = learnt.alignment
        shift = moved.right_km, -moved.down_km, moved.spread_km
        numbers = learnt.factor, *shift, learnt.damping, learnt.balance
        self.fitted = dict(zip(Merge.fitted_columns, (*numbers, *np.sqrt(learnt.variances))))
        if not 1 / MOST_FACTOR < learnt.factor < MOST_FACTOR:
            self.note = tr(
                "Radar and gauges differ by more than a factor of {factor:g}. "
                "Check the units of both."
            ).format(factor=MOST_FACTOR)

    @cached_property
    def _whole(self) -> Estimate:
        return self._surface.at(Cells(self.case.radar.grid))

    @cached_property
    def _errors(self) -> ErrorField:
        return ErrorField(self._learnt, self._surface)

    def _estimate(self, cells: Cells) -> Estimate:
        return self._whole if cells.whole else self._surface.at(cells)

    def predict(self, cells: Cells) -> Array:
        return self._estimate(cells).depth_mm

    def error(self, cells: Cells) -> Array:
        return self._errors.at(cells, self._estimate(cells))

    def _areas(self, weights: Any) -> tuple[Array, Array, Any]:
        """Each area's depth and standard error, and its cells' weights times their errors' size."""
        cell_mm = weights.tocsr().astype(float)
        whole = Estimate(*(values.ravel()[cell_mm.indices] for values in self._whole))
        cell_mm.data *= np.nan_to_num(self._errors.size_mm(whole))
        cell_mm.eliminate_zeros()
        # Single precision, as in the rasters, drops the digits that depend on BLAS's threads.
        depth = weights @ self._whole.depth_mm.astype("float32").ravel()
        error = AreaErrors(self._errors, self.case.radar.grid, cell_mm).error_mm().astype("float32")
        return np.where(weights.getnnz(axis=1), depth, np.nan), error.astype(float), cell_mm

    def areal_range(self, weights: Any) -> tuple[Array, Array]:
        return depth_range(*self._areas(weights)[:2])

    def areal_members(self, weights: Any, count: int, seed: int) -> Array:
        depth, error, cell_mm = self._areas(weights)
        radar = self.case.radar
        drawn = scores(self._errors, radar.grid, cell_mm, radar.period, count, seed)
        return depth_at_score(depth, error, drawn)
