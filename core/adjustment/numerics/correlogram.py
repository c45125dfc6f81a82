"""How a rain field's correlation falls with distance (Gerstner and Heinemann 2008)."""

from __future__ import annotations

import math

import numpy as np

from ...support.arrays import Array
from ...support.exponential_fit import fit_exponential

_DIRECTIONS = np.array([(r, c) for r in (-1, 0, 1) for c in (-1, 0, 1) if r or c])
_MOST_CELLS = 20_000
_MOST_LAGS = 30
_FEWEST_PAIRS = 10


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
