"""The linear system behind statistical objective analysis and kriging.

It is solved once for the gauges' coefficients (the dual form), so that a cell's estimate is a sum
of kernels and needs no weights of its own.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy.linalg import cho_factor, cho_solve, solve_triangular
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ...support.arrays import Array
from ...support.errors import InputError
from ...support.text import tr
from ..method import Cells
from .kernel_sum import Kernel, chunks, kernel_sum

_MOST_GAUGES = 10_000
_SAME_SPOT_KM = 0.01
_SAME_SPOT_NOISE = 1e-6
_BLOCK_CELLS = 32
_NEIGHBOURS = 24


def check_gauge_count(count: int) -> None:
    """Memory grows with the square of the count, and time with its cube."""
    if count > _MOST_GAUGES:
        raise InputError(
            tr(
                "{count} gauges in one period are too many for this method; the limit is {most}. "
                "Use a part of the area or of the gauges, or Brandes, Barnes or inverse distance."
            ).format(count=count, most=_MOST_GAUGES)
        )


class GaugeSystem:
    """Estimates a field of unit variance and correlation `kernel` from `values` at `sites_km`.

    `noise` is the error variance of a value. `drift` has a row a site and a column for each term
    of an unknown mean (none: the mean is 0; ones: ordinary kriging). The methods take the same
    terms at their cells, along a last axis.
    """

    def __init__(
        self,
        sites_km: Array,
        values: Array,
        kernel: Kernel,
        noise: Array | float,
        drift: Array | None = None,
    ) -> None:
        check_gauge_count(len(values))
        self._sites, self._kernel = sites_km, kernel
        self._drift = np.empty((len(values), 0)) if drift is None else drift
        distance = cdist(sites_km, sites_km)
        # Gauges at one spot would make the matrix singular. With some noise they act as their mean.
        twinned = (distance < _SAME_SPOT_KM).sum(axis=1) > 1
        self._matrix = kernel.of(distance)
        self._matrix[np.diag_indices(len(values))] += np.maximum(noise, twinned * _SAME_SPOT_NOISE)
        self._factor = cho_factor(self._matrix, lower=True, check_finite=False)
        self._solved_drift = self._solve(self._drift)
        self._trend_covariance = np.linalg.inv(self._drift.T @ self._solved_drift)
        self.trend = self._trend_covariance @ (self._solved_drift.T @ values)
        self.coefficients = self._solve(values - self._drift @ self.trend)

    def _solve(self, right: Array) -> Array:
        return cho_solve(self._factor, right, check_finite=False) if right.size else right

    def estimate(self, cells: Cells, drift: Array | None = None) -> Array:
        local = kernel_sum(cells, self._sites, self.coefficients, self._kernel)
        return local if drift is None else local + drift @ self.trend

    def without_each(self, sites: Array, cells: Cells, drift: Array | None = None) -> Array:
        """For each of the `sites`, the estimate in its own one of the `cells` without that site.

        Taking a site out of the system changes an estimate by its weight there, times its
        coefficient over its diagonal term of the inverse.
        """
        to_trend = self._solved_drift @ self._trend_covariance
        inverse: Array = self._solve(np.eye(len(self._sites))) - to_trend @ self._solved_drift.T
        correlation = self._kernel.of(cdist(cells.ground_km, self._sites))
        own_weight = np.einsum("ij,ij->i", inverse[sites], correlation)
        if drift is not None:
            own_weight += np.einsum("ij,ij->i", to_trend[sites], drift)
        misfit = self.coefficients[sites] / np.diag(inverse)[sites]
        return self.estimate(cells, drift) - own_weight * misfit

    def variance(self, cells: Cells, drift: Array | None = None) -> Array:
        """The error variance of `estimate`, as a share of the field's variance."""
        if cells.whole and len(self._sites) > 3 * _NEIGHBOURS:
            explained = self._explained_by_neighbours(cells.ground_km)
        else:
            explained = self._explained(cells.ground_km, self._sites, self._factor[0])
        variance = np.maximum(1 - explained, 0)
        if drift is None:
            return variance
        unseen = drift - kernel_sum(cells, self._sites, self._solved_drift, self._kernel)
        return variance + ((unseen @ self._trend_covariance) * unseen).sum(axis=-1)

    def _explained(self, places_km: Array, sites_km: Array, lower: Array) -> Array:
        flat = places_km.reshape(-1, 3)
        explained = np.empty(len(flat))
        for part in chunks(len(flat), len(sites_km)):
            correlation = self._kernel.of(cdist(flat[part], sites_km)).T
            whitened = solve_triangular(lower, correlation, lower=True, check_finite=False)
            explained[part] = np.einsum("ij,ij->j", whitened, whitened)
        return explained.reshape(places_km.shape[:-1])

    @cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self._sites)

    def _explained_by_neighbours(self, centres: Array) -> Array:
        """Near gauges screen far ones, so each block of cells needs only those in and around it."""
        explained = np.zeros(centres.shape[:2])
        for top in range(0, centres.shape[0], _BLOCK_CELLS):
            for left in range(0, centres.shape[1], _BLOCK_CELLS):
                block = np.s_[top : top + _BLOCK_CELLS, left : left + _BLOCK_CELLS]
                near = self._around(centres[block])
                if len(near):
                    lower = np.linalg.cholesky(self._matrix[np.ix_(near, near)])
                    explained[block] = self._explained(centres[block], self._sites[near], lower)
        return explained

    def _around(self, block: Array) -> Array:
        rows, cols = (np.linspace(0, side - 1, 3).astype(int) for side in block.shape[:2])
        probes = block[rows[:, None], cols].reshape(-1, 3)
        probes = probes[np.isfinite(probes[:, 0])]
        if not len(probes):
            return np.empty(0, int)
        middle = probes.mean(axis=0)
        inside = self._tree.query_ball_point(middle, 1.2 * cdist(middle[None], probes).max())
        return np.union1d(self._tree.query(probes, _NEIGHBOURS)[1], np.array(inside, int))
