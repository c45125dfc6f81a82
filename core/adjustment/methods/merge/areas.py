"""The errors of areal means, which shrink less than those of independent cells would."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from scipy import sparse
from scipy.linalg import cholesky, solve_triangular
from scipy.spatial.distance import cdist

from ....model.grid import Grid
from ....model.periods import Period, to_seconds
from ....support.arrays import Array
from ...numerics.kernel_sum import chunks
from .uncertainty import ErrorField

_AREA_POINTS = 256
_JOINT_POINTS = 5000
_MEMORY_HOURS = 2.0
_MOST_LAGS = 48


class AreaErrors:
    """Each area's error as a weighted sum of the error field at up to about `most` points.

    `cell_mm` has a row an area: each cell's share of the mean, times the size of its error.
    """

    def __init__(self, field: ErrorField, grid: Grid, cell_mm: Any, most: int = 0) -> None:
        self._field = field
        self._points_km, self._weights = _condensed(cell_mm, grid, most or _AREA_POINTS)
        self._explained = np.zeros((0, cell_mm.shape[0]))
        if len(field.sites_km) and len(self._points_km):
            among = field.kernel.of(cdist(field.sites_km, field.sites_km)) + np.diag(field.noise)
            towards = self._summed(field.sites_km).T
            self._explained = solve_triangular(cholesky(among, lower=True), towards, lower=True)

    def _summed(self, places_km: Array) -> Array:
        """The covariance of each area's error with the field at some places."""
        total = np.zeros((self._weights.shape[0], len(places_km)))
        for part in chunks(len(places_km), len(self._points_km)):
            correlation = self._field.kernel.of(cdist(self._points_km, places_km[part]))
            total[:, part] = self._weights @ correlation
        return total

    def error_mm(self) -> Array:
        """The standard error of each area's mean."""
        variance, ends = -(self._explained**2).sum(axis=0), self._weights.indptr
        for area in np.flatnonzero(np.diff(ends)):
            own = slice(ends[area], ends[area + 1])
            places, weights = self._points_km[own], self._weights.data[own]
            variance[area] += weights @ self._field.kernel.of(cdist(places, places)) @ weights
        return np.sqrt(np.maximum(variance, 0))

    def correlation(self) -> Array:
        """Between the areas' errors."""
        joint = self._weights @ self._summed(self._points_km).T
        joint -= self._explained.T @ self._explained
        spread = np.sqrt(np.maximum(np.diag(joint), 1e-30))
        joint /= np.outer(spread, spread)
        np.fill_diagonal(joint, 1)
        return joint


def _condensed(cell_mm: Any, grid: Grid, most: int) -> tuple[Array, Any]:
    """Join each area's cells into square blocks; gives their centres, and weights by area."""
    counts = np.diff(cell_mm.indptr)
    area = np.repeat(np.arange(len(counts)), counts)
    side = np.ceil(np.sqrt(counts / most)).astype(np.int64)[area]
    row, col = np.divmod(cell_mm.indices, grid.cols)
    block = (area * grid.rows + row // side) * grid.cols + col // side
    _, first, member = np.unique(block, return_index=True, return_inverse=True)
    weight = np.bincount(member, cell_mm.data)
    centres = [np.bincount(member, cell_mm.data * axis) for axis in grid.centres_km()[row, col].T]
    ends = np.searchsorted(area[first], np.arange(len(counts) + 1))
    weights = sparse.csr_matrix((weight, np.arange(len(first)), ends), (len(counts), len(first)))
    return np.column_stack(centres) / weight[:, None], weights


def scores(
    field: ErrorField, grid: Grid, cell_mm: Any, period: Period, count: int, seed: int
) -> Array:
    """Standard normal numbers, (count, areas), that correlate as the areas' errors do.

    They are a moving average of noise seeded by the period, so that a member's error persists
    from one period to the next without any state, and a member is the same whatever `count` is.
    """
    areas = cell_mm.shape[0]
    most = min(max(_JOINT_POINTS // max(areas, 1), 4), _AREA_POINTS)
    correlation = AreaErrors(field, grid, cell_mm, most).correlation()
    lags = min(math.ceil(3 * _MEMORY_HOURS / period.hours), _MOST_LAGS)
    memory = np.exp(-np.arange(lags) * period.hours / _MEMORY_HOURS)
    noise = np.zeros((count, areas))
    for lag, weight in enumerate(memory / np.linalg.norm(memory)):
        key = [seed % 2**64, to_seconds(period.end - lag * period.length) % 2**64]
        noise += weight * np.random.default_rng(key).standard_normal(noise.shape)
    return noise @ cholesky(correlation + 1e-6 * np.eye(areas))
