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
from .areas import AreaErrors, scores
from .bias import MOST_FACTOR, beyond_any_factor
from .learning import Learnt
from .mosaic import TileMosaic
from .record import Record, with_surroundings
from .residual import TERMS
from .surface import FILL_KM, dry_depth
from .uncertainty import depth_at_score, depth_range
from .view import RadarView


class Merge(Method):
    """Aligns the radar with the gauges, removes its bias and kriges what is left. No settings."""

    reach_km = FILL_KM
    fitted_columns = (
        "bias_factor",
        "shift_right_km",
        "shift_up_km",
        "spread_km",
        "damping",
        "balance",
        *(f"sd_{term.name}" for term in TERMS),
        "gauge_share",
    )

    def memory(self, length: timedelta) -> timedelta:
        return 24 * length

    def influence(self, grid: Grid, box: Box, row: Array, col: Array) -> Box | None:
        return influence(grid, box, row, col)

    def compare(self, case: Case) -> Array:
        return with_surroundings(RadarView.of(case.radar).at(case.gauges.row, case.gauges.col))

    def fit(self, case: Case, history: Sequence[Observations]) -> Fit:
        grid, gauges = case.radar.grid, case.gauges
        used = grid.holds(gauges.row, gauges.col)
        if not used.all():
            used |= distance_off_grid_km(grid, gauges.row, gauges.col) < FILL_KM
        if not used.any():
            return Unadjusted(case)
        if RadarView.of(case.radar).dry and not gauges.depth_mm[used].any():
            return DryFit(case, used)
        return MergeFit(case, used, history)


class DryFit(Fit):
    """Neither radar nor gauges show rain, so nothing is fitted and nothing is in doubt."""

    def predict(self, cells: Cells) -> Array:
        at: Any = (cells.rows, cells.cols)
        if cells.whole:
            at = slice(0, cells.grid.rows), slice(0, cells.grid.cols)
        return dry_depth(self.case.radar, at, self.case.gauges.ground_km[self.used])

    def error(self, cells: Cells) -> Array:
        return self.predict(cells)

    def areal_range(self, weights: Any) -> tuple[Array, Array]:
        depth = np.where(weights.getnnz(axis=1), 0.0, np.nan)
        return depth, depth

    def areal_members(self, weights: Any, count: int, seed: int) -> Array:
        return np.tile(self.areal_range(weights)[0], (count, 1))


class MergeFit(Fit):
    def __init__(self, case: Case, used: Array, history: Sequence[Observations]) -> None:
        super().__init__(case, used)
        now = case.gauges if used.all() else case.gauges[used]
        record = Record.of(now, back_to_back(now, history))
        self._mosaic = TileMosaic(case.radar, record)
        self._last: tuple[Cells, Array] | None = None
        self.fitted = _Fitted(self._mosaic)
        if beyond_any_factor(record.depth_mm, record.around_mm):
            self.note = tr(
                "Radar and gauges differ by more than a factor of {factor:g}. "
                "Check the units of both."
            ).format(factor=MOST_FACTOR)

    def predict(self, cells: Cells) -> Array:
        if not cells.whole:
            return self._mosaic.depth_mm(cells)
        if self._last is None or self._last[0].needed != cells.needed:
            self._last = cells, self._mosaic.depth_mm(cells)
        return self._last[1]

    def _covering(self, weights: Any) -> Cells:
        """The cells that were last predicted, if the areas lie within them."""
        if self._last is None or np.isnan(self._last[1].ravel()[weights.indices]).any():
            return Cells(self.case.radar.grid)
        return self._last[0]

    def error(self, cells: Cells) -> Array:
        return self._mosaic.error_mm(cells)

    def _areas(self, weights: Any) -> tuple[Array, Array, Any]:
        """Each area's depth and standard error, and its cells' weights times their errors' size."""
        grid, cell_mm = self.case.radar.grid, weights.tocsr().astype(float)
        cells = self._covering(cell_mm)
        size_mm = self._mosaic.error_mm(cells, pinned=False).ravel()[cell_mm.indices]
        cell_mm.data *= np.where(size_mm > 0, size_mm, 0)
        cell_mm.eliminate_zeros()
        # Single precision, as in the rasters, drops the digits that depend on BLAS's threads.
        depth = weights @ self.predict(cells).astype("float32").ravel()
        error = AreaErrors(self._mosaic, grid, cell_mm).error_mm().astype("float32")
        return np.where(weights.getnnz(axis=1), depth, np.nan), error.astype(float), cell_mm

    def areal_range(self, weights: Any) -> tuple[Array, Array]:
        return depth_range(*self._areas(weights)[:2])

    def areal_members(self, weights: Any, count: int, seed: int) -> Array:
        depth, error, cell_mm = self._areas(weights)
        radar = self.case.radar
        drawn = scores(self._mosaic, radar.grid, cell_mm, radar.period, count, seed)
        return depth_at_score(depth, error, drawn)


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
        numbers, weights = zip(*((_numbers(surface.learnt), weight) for surface, weight in found))
        return dict(zip(Merge.fitted_columns, np.average(numbers, 0, weights).tolist()))

    def __getitem__(self, name: str) -> float:
        return self._values[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)


def _numbers(learnt: Learnt) -> list[float]:
    """In the order of `Merge.fitted_columns`."""
    moved, bias, weighing = learnt.alignment, learnt.bias, learnt.weighing
    shift = moved.right_km, -moved.down_km, moved.spread_km
    spreads = np.sqrt(learnt.variances)
    return [bias.factor, *shift, bias.damping, weighing.balance, *spreads, weighing.gauge_share]
