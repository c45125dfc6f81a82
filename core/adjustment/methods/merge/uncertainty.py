"""How far the truth may be from the merge, at cells and over areas.

The error is a known size times a random field. That field has the correlation that the merge
fitted, is pinned down at the gauges, and is scaled to the misses at gauges that were left out.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy.linalg import solve_triangular
from scipy.spatial.distance import cdist
from scipy.special import ndtri

from ....support.arrays import Array
from ...numerics.kernel_sum import chunks
from .learning import Rehearsal
from .residual import TERMS, relative_variances
from .surface import Estimate, Surface

LOW, HIGH = 0.1, 0.9
"""The chances that the truth is below each end of the range."""
CELL_KM = 1.5
"""The length given to the point term, which gauges cannot tell from rain that varies by cell."""
_PRIOR_PAIRS = 10
"""With this many wet gauges, their misses count as much as the fitted variances."""
_HELD = 0.82
"""A little over 80%, since the pool's gauges also helped to fit the settings."""
_LEAST_SCALE, _MOST_SCALE = 0.1, 5.0
"""The limits of what the misses may do to the fitted error."""
_WITHOUT_RADAR = 2.0
"""The error in a filled cell, over that under the radar."""
_POWER = 0.9
"""In heavy rain, the error grows with this power of the depth."""
_PATCHY_MM = 0.9
"""Below about this depth it goes with the root, as light rain is patchy."""
_TELLING_SIZE = 0.04
"""A gauge where the residual's size is smaller pins nothing down."""
_TINY = 1e-12
"""Stands for 0 in a divisor."""


def _size(depth_mm: Array, around_mm: Array) -> Array:
    rain_mm = (depth_mm + around_mm) / 2
    return np.sqrt(rain_mm ** (2 * _POWER) + _PATCHY_MM * rain_mm)


class ErrorField:
    """The random field of one surface. `shares` splits its variance by correlation length."""

    def __init__(self, surface: Surface) -> None:
        learnt = surface.learnt
        parts: dict[float, float] = {}
        for part, term in zip(relative_variances(learnt.variances, learnt.bias.typical_mm), TERMS):
            length_km = term.length_km or CELL_KM
            parts[length_km] = parts.get(length_km, 0) + float(part)
        self._variance, self._tips_mm = sum(parts.values()), learnt.tips_mm
        self.shares = {length: part / self._variance for length, part in parts.items()}
        telling = (surface.at_sites["size"] > _TELLING_SIZE) & ~surface.shared
        self._sites_km, self._sizes = surface.sites_km[telling], surface.at_sites["size"][telling]
        self._scale = self._variance**0.5 * self._calibration(learnt.rehearsal)

    def correlation(self, km: Array) -> Array:
        """In single precision, which is several times as fast."""
        km = km.astype("float32")
        total = np.full(km.shape, self.shares[np.inf], "float32")
        term = np.empty_like(km)
        for length_km in self.shares.keys() - {np.inf}:
            np.exp(np.multiply(km, np.float32(-1 / length_km), out=term), out=term)
            total += np.multiply(term, np.float32(self.shares[length_km]), out=term)
        return total

    def _noise(self, size: Array) -> Array:
        """The variance with which a gauge sees the field."""
        return self.shares[CELL_KM] + self._tips_mm**2 / (self._variance * size**2 + _TINY)

    def _calibration(self, rehearsal: Rehearsal | None) -> float:
        """The factor at which the range would have held the pool's wet, left-out gauges."""
        if rehearsal is None or not rehearsal.pool.depth_mm.any():
            return 1.0
        pool, noise = rehearsal.pool, self._noise(rehearsal.with_own["size"])
        matrix = self.correlation(pool.distance_km) + noise[..., None] * np.eye(noise.shape[1])
        wet = pool.depth_mm > 0
        unknown = (1 / np.einsum("bii->bi", np.linalg.inv(matrix)) - noise)[wet]
        estimate, around = rehearsal.estimate_mm[wet], rehearsal.without_own["around"][wet]
        spread = _size(estimate, around) * np.sqrt(self._variance * np.clip(unknown, 0, 1))
        needed = abs(pool.depth_mm[wet] - estimate) / (spread * ndtri(HIGH) + _TINY)
        order = np.argsort(needed)
        weights = np.cumsum(pool.weights[wet][order])
        found = needed[order][np.searchsorted(weights, _HELD * weights[-1])]
        share = weights[-1] / (weights[-1] + _PRIOR_PAIRS)
        return float(np.clip(found, _LEAST_SCALE, _MOST_SCALE) ** share)

    def size_mm(self, estimate: Estimate) -> Array:
        """The standard error that there would be with no gauge near."""
        alone = 1 + (_WITHOUT_RADAR - 1) * (1 - estimate.trust)
        return self._scale * alone * _size(estimate.depth_mm, estimate.around_mm)

    @cached_property
    def _whitening(self) -> Array:
        among = self.correlation(cdist(self._sites_km, self._sites_km))
        lower = np.linalg.cholesky(among + np.diag(self._noise(self._sizes)))
        return solve_triangular(lower, np.eye(len(lower)), lower=True) if len(lower) else lower

    def explained(self, places_km: Array) -> Array:
        """A row a place. The product of two rows is the covariance that the gauges take away."""
        return self.correlation(cdist(places_km, self._sites_km)) @ self._whitening.T

    def explained_between(self, one: Array, other: Array, places_km: Array) -> Array:
        """The same for pairs of sums: `one` and `other` are (pairs, 1, places) weights."""
        km = cdist(places_km.reshape(-1, 3), self._sites_km)
        towards = self.correlation(km).reshape(*places_km.shape[:2], len(self._sites_km))
        sums = np.concatenate([one, other], axis=1) @ towards @ self._whitening.T
        return sums.prod(axis=1).sum(axis=1)

    def unknown(self, places_km: Array) -> Array:
        """The share of the standard error that the gauges leave."""
        flat = places_km.reshape(-1, 3)
        known = np.empty(len(flat))
        for part in chunks(len(flat), len(self._sites_km)):
            known[part] = (self.explained(flat[part]) ** 2).sum(axis=1)
        return np.sqrt(np.maximum(1 - known, 0)).reshape(places_km.shape[:-1])


def depth_at_score(depth_mm: Array, error_mm: Array, score: Array | float) -> Array:
    """The depth that is `score` standard errors from an estimate."""
    return np.maximum(depth_mm + score * error_mm, 0)


def depth_range(depth_mm: Array, error_mm: Array) -> tuple[Array, Array]:
    """The 10% and 90% depths, of cells (from `Fit.predict` and `Fit.error`) or of areas."""
    low, high = (depth_at_score(depth_mm, error_mm, ndtri(chance)) for chance in (LOW, HIGH))
    return low, high
