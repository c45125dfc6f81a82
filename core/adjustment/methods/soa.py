"""Statistical objective analysis (Gerstner and Heinemann 2008, Eq. 2 and 3)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...gauges.observations import Observations
from ...model.field import Field
from ...support.arrays import Array
from ...support.exponential_fit import fit_exponential
from ...support.text import tr
from ..method import Case, Cells, Fit, Method, Unadjusted
from ..numerics.gauge_system import GaugeSystem
from ..numerics.kernel_sum import exponential
from ..settings import SoaSettings

Window = tuple[tuple[int, int], tuple[int, int]]

_SMALL_GRID_WINDOWS = 2.5
"""The paper's grid is 100 cells wide and its window 40. Up to that ratio the window is central."""
_DIRECTIONS = np.array([(r, c) for r in (-1, 0, 1) for c in (-1, 0, 1) if r or c])
_MOST_CELLS = 20_000
_MOST_LAGS = 30
_FEWEST_PAIRS = 10


@dataclass(frozen=True)
class Soa(Method):
    settings: SoaSettings = field(default_factory=SoaSettings)

    fitted_columns = ("correlation_km", "mean_residual_mm", "radar_error_mm")

    def fit(self, case: Case, history: Sequence[Observations] = ()) -> Fit:
        used = np.isfinite(case.radar_at_gauges)
        return _SoaFit(self, case, used) if used.any() else Unadjusted(case)


class _SoaFit(Fit):
    def __init__(self, method: Soa, case: Case, used: Array) -> None:
        super().__init__(case, used)
        self._method, settings = method, method.settings
        gauges = case.gauges[used]
        residual = gauges.depth_mm - case.radar_at_gauges[used]
        self._window = _window(case.radar, gauges.row, gauges.col, settings)
        length_km = settings.correlation_km or _fitted_km(case.radar, self._window, settings)
        if length_km is None and residual.any():
            self.note = tr(
                "The radar is dry or uniform, so no correlation could be fitted; "
                "FALLBACK_KM ({length:g} km) was used."
            ).format(length=settings.fallback_km)
        length_km = length_km or settings.fallback_km
        correlation = exponential(length_km)
        self._cells = Cells(case.radar.grid, gauges.row.astype(int), gauges.col.astype(int))
        # A gauge is compared with its cell's centre, and the rain differs between the two places.
        off_centre_km = np.linalg.norm(gauges.ground_km - self._cells.ground_km, axis=1)
        mismatch = 2 * (1 - correlation.of(off_centre_km)) if settings.off_centre_error else 0
        noise = settings.gauge_error**2 + mismatch
        self._system = GaugeSystem(gauges.ground_km, residual, correlation, noise)
        self._radar_error_mm = math.sqrt(np.mean(residual * self._system.coefficients))
        numbers = length_km, float(residual.mean()), self._radar_error_mm
        self.fitted = dict(zip(method.fitted_columns, numbers))

    def predict(self, cells: Cells) -> Array:
        return np.maximum(cells.take(self.case.radar.values) + self._system.estimate(cells), 0)

    def error(self, cells: Cells) -> Array:
        error = self._radar_error_mm * np.sqrt(self._system.variance(cells))
        return np.where(np.isnan(cells.take(self.case.radar.values)), np.nan, error)

    def leave_one_out(self) -> Array:
        case, used = self.case, np.flatnonzero(self.used)
        row, col = case.gauges.row[used], case.gauges.col[used]
        estimate = case.radar_at_gauges
        estimate[used] += self._system.without_each(np.arange(len(used)), self._cells)
        # A gauge at the rim of the network also decides where the correlation is fitted.
        for k in {row.argmin(), row.argmax(), col.argmin(), col.argmax()} if len(used) > 1 else ():
            others = np.delete(row, k), np.delete(col, k)
            if _window(case.radar, *others, self._method.settings) != self._window:
                refit = self._method.fit(case.without(case.gauges.index[used[[k]]]))
                own = Cells(case.radar.grid, row[[k]].astype(int), col[[k]].astype(int))
                estimate[used[k]] = refit.predict(own)[0]
        return np.maximum(estimate, 0)


def _window(radar: Field, row: Array, col: Array, settings: SoaSettings) -> Window:
    """Where the correlation is fitted: the middle of a small grid, the gauged part of a large."""
    side = settings.window_cells

    def along(size: int, positions: Array) -> tuple[int, int]:
        low = high = size // 2
        if size > _SMALL_GRID_WINDOWS * side:
            low, high = int(positions.min()), int(positions.max()) + 1
        width = min(max(high - low, side), size)
        first = min(max((low + high - width) // 2, 0), size - width)
        return first, first + width

    return along(radar.grid.rows, row), along(radar.grid.cols, col)


def _fitted_km(radar: Field, window: Window, settings: SoaSettings) -> float | None:
    """The correlation length in the window or, if that is dry, on the whole grid."""

    def within(rows: tuple[int, int], cols: tuple[int, int]) -> float | None:
        def fit() -> float | None:
            cell_km = radar.grid.cell_km(sum(rows) / 2, sum(cols) / 2)
            part = slice(*rows), slice(*cols)
            return correlation_length_km(
                *correlogram(radar.values, part, cell_km, settings.max_lag_km)
            )

        return radar.memo(("correlation_km", rows, cols, settings.max_lag_km), fit)

    return within(*window) or within((0, radar.grid.rows), (0, radar.grid.cols))


def correlogram(
    values: Array, window: tuple[slice, slice], cell_km: tuple[float, float], max_lag_km: float
) -> tuple[Array, Array]:
    """Distances in km, and the correlation of `values[window]` with itself moved that far.

    The window moves along the rows, columns and diagonals, both ways. Missing cells are left out,
    and so are moves that leave no variation to correlate. A large window is thinned evenly.
    """
    rows, cols = (np.arange(side)[part] for side, part in zip(values.shape, window))
    stride = math.ceil(math.sqrt(len(rows) * len(cols) / _MOST_CELLS))
    row, col = np.meshgrid(rows[::stride], cols[::stride], indexing="ij")
    known = np.isfinite(values[row, col])
    row, col = row[known], col[known]
    reference = values[row, col].astype(float)
    if len(reference) < _FEWEST_PAIRS or np.ptp(reference) == 0:
        return np.empty(0), np.empty(0)

    moves, km = _moves(cell_km, max_lag_km, values.shape)
    margin = int(np.abs(moves).max(initial=0))
    padded = np.pad(values, margin, constant_values=np.nan)
    origin = (row + margin) * padded.shape[1] + col + margin
    offsets = moves @ [padded.shape[1], 1]
    batches = np.array_split(offsets, max(1, len(offsets) * len(origin) // 2**16))
    correlation = np.concatenate(
        [_correlations(reference, padded.take(batch[:, None] + origin)) for batch in batches]
    )
    found = np.isfinite(correlation)
    return km[found], correlation[found]


def correlation_length_km(km: Array, correlation: Array) -> float | None:
    """L of the least-squares fit of exp(-h / L), which is -1/c; None with too few points."""
    return -1 / fit_exponential(km, correlation) if len(km) > 1 else None


def _moves(
    cell_km: tuple[float, float], max_lag_km: float, shape: tuple[int, ...]
) -> tuple[Array, Array]:
    most = min(max(int(max_lag_km / min(cell_km)), 1), max(shape))
    steps = np.arange(1, most + 1, math.ceil(most / _MOST_LAGS))
    moves = (steps[:, None, None] * _DIRECTIONS).reshape(-1, 2)
    km = np.hypot(*(moves * cell_km).T)
    within = km <= 1.001 * max(max_lag_km, *cell_km)
    return moves[within], km[within]


def _correlations(reference: Array, moved: Array) -> Array:
    """Pearson's correlation of `reference` with each row of `moved`, over the known pairs."""
    known = np.isfinite(moved)
    x = reference - reference.mean()
    y = np.where(known, moved, 0).astype(float)
    count, sum_x, sum_xx = (known @ np.stack([np.ones_like(x), x, x * x], axis=1)).T
    sum_y, sum_yy = y.sum(axis=1), np.einsum("ij,ij->i", y, y)
    spread_x, spread_y = count * sum_xx - sum_x**2, count * sum_yy - sum_y**2
    varies = (spread_x > 1e-9 * count * sum_xx) & (spread_y > 1e-9 * count * sum_yy)
    scale = np.where(varies & (count >= _FEWEST_PAIRS), spread_x * spread_y, np.nan)
    return (count * (y @ x) - sum_x * sum_y) / np.sqrt(scale)
