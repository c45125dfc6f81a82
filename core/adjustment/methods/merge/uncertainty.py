"""How far the truth may be from the merge, at cells and over areas.

The error is a known size times a random field. That field has the correlation that the merge
fitted, is pinned down at the gauges, and is scaled to the misses at gauges that were left out.
"""

from __future__ import annotations

import numpy as np
from scipy.special import ndtri

from ....support.arrays import Array
from ...method import Cells
from ...numerics.gauge_system import GaugeSystem
from ...numerics.kernel_sum import Kernel
from .learning import Learnt
from .residual import SIZE_POWER, TERMS
from .surface import Estimate, Surface

LOW, HIGH = 0.1, 0.9
_CELL_KM = 1.5
"""The length given to the point term, which gauges cannot tell from rain that varies by cell."""
_PRIOR_PAIRS = 10
_HELD = 0.81
"""A little over 80%, since the pool's gauges also helped to fit the settings."""
_WITHOUT_RADAR = 2.0
_POWER = 0.9
_PATCHY_MM = 0.2
_TELLING_SIZE = 0.04


def _size(depth_mm: Array, around_mm: Array) -> Array:
    rain_mm = (depth_mm + around_mm) / 2
    return np.sqrt(rain_mm ** (2 * _POWER) + _PATCHY_MM * rain_mm)


class ErrorField:
    """`kernel` is the random field's correlation. Gauges at `sites_km` see it with `noise`."""

    def __init__(self, learnt: Learnt, surface: Surface) -> None:
        # Errors in proportion to the radar are counted at the depth that is typical of the pool.
        worth = {"size": 1.0, "radar": learnt.typical_mm ** (2 - 2 * SIZE_POWER)}
        parts: dict[float, float] = {}
        for variance, term in zip(learnt.variances, TERMS):
            length_km = term.length_km or _CELL_KM
            parts[length_km] = parts.get(length_km, 0) + variance * worth.get(term.pattern, 0)
        self._variance = sum(parts.values())
        self._shares = {length: part / self._variance for length, part in parts.items()}
        self._point_share = self._shares[_CELL_KM]
        self.kernel = Kernel(self._correlation)
        self._tips_mm = learnt.tips_mm
        telling = surface.at_sites["size"] > _TELLING_SIZE
        self.sites_km = surface.sites_km[telling]
        self.noise = self._noise(surface.at_sites["size"][telling])
        self.scale = np.sqrt(self._variance) * self._calibration(learnt)

    def _correlation(self, km: Array) -> Array:
        total = np.zeros_like(km)
        for length_km, share in self._shares.items():
            total += share * np.exp(km * (-1 / length_km))
        return total

    def _noise(self, size: Array) -> Array:
        return self._point_share + self._tips_mm**2 / (self._variance * size**2 + 1e-12)

    def _calibration(self, learnt: Learnt) -> float:
        """The factor at which the range would have held the pool's wet, left-out gauges."""
        pool = learnt.pool
        if pool is None or not pool.depth_mm.any():
            return 1.0
        radar, wide = np.moveaxis(pool.views @ learnt.alignment.blends, -1, 0)
        noise = self._noise(learnt.patterns(radar, wide, pool.wetness_mm)["size"])
        matrix = self._correlation(pool.distance_km) + noise[..., None] * np.eye(noise.shape[1])
        wet = pool.depth_mm > 0
        unknown = (1 / np.einsum("bii->bi", np.linalg.inv(matrix)) - noise)[wet]
        around = learnt.patterns(radar, wide, pool.wetness_of_others_mm)["size"] ** (1 / SIZE_POWER)
        estimate, depth = learnt.left_out_mm[wet], pool.depth_mm[wet]
        spread = _size(estimate, around[wet]) * np.sqrt(self._variance * np.clip(unknown, 0, 1))
        needed = abs(depth - estimate) / (spread * ndtri(HIGH) + 1e-9)
        order = np.argsort(needed)
        weights = np.cumsum(pool.weight[np.nonzero(wet)[0]][order])
        found = needed[order][np.searchsorted(weights, _HELD * weights[-1])]
        share = weights[-1] / (weights[-1] + _PRIOR_PAIRS)
        return float(np.clip(found, 0.1, 5) ** share)

    def size_mm(self, estimate: Estimate) -> Array:
        """The standard error that there would be with no gauge near."""
        alone = 1 + (_WITHOUT_RADAR - 1) * (1 - estimate.trust)
        return self.scale * alone * _size(estimate.depth_mm, estimate.around_mm)

    def at(self, cells: Cells, estimate: Estimate) -> Array:
        """The standard error at single cells."""
        size = self.size_mm(estimate)
        if not len(self.sites_km):
            return size
        system = GaugeSystem(self.sites_km, np.zeros(len(self.noise)), self.kernel, self.noise)
        return size * np.sqrt(system.variance(cells))


def depth_at_score(depth_mm: Array, error_mm: Array, score: Array | float) -> Array:
    """The depth that is `score` standard errors from an estimate."""
    return np.maximum(depth_mm + score * error_mm, 0)


def depth_range(depth_mm: Array, error_mm: Array) -> tuple[Array, Array]:
    """The 10% and 90% depths, of cells (from `Fit.predict` and `Fit.error`) or of areas."""
    low, high = (depth_at_score(depth_mm, error_mm, ndtri(chance)) for chance in (LOW, HIGH))
    return low, high
