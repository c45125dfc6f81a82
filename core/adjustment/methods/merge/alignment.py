"""Learn from the gauges how far the radar should be shifted and smoothed."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ....support.arrays import Array
from .pool import Pool
from .view import SIDE, SIZE, Lattice, pruned

_WIDTHS_KM = (0.1, 1.5, 3.0)
"""The candidates' further smoothing; the first is none."""
_WIDE_KM = 4.0
"""The smoothing of the wide mean."""
_SHIFT_KM = 3.0
"""The prior spread of the shift along each axis."""
_IN_PLACE = (0.04, 0.01)
"""Further prior chances that the radar is right where it is: lightly smoothed, and untouched."""
_LITTLE_NATS = 0.15
"""If the gauges tell less, the radar mostly stays as it is, lest mere doubt flatten its peaks."""
_TEMPER = 0.4
"""Pairs are less independent than the likelihood has it, so their evidence counts less."""
_NEUTRAL_MM = 1.0
"""Added to both of the pool's sums, so that next to no rain has the factor 1."""
_SIZE_POWER, _TRACE_MM = 0.25, 0.02
"""The misfit of square roots grows with this power of the rain plus a trace."""
_OWN, _NEAR, _SHARED = 0.05, 0.08, 0.05
"""The variances of that misfit at 1 mm: a gauge's own, that of its area, and that of all."""
_NEAR_KM = 20.0
"""The correlation length of the second."""
_LEAST_SD = 0.03
"""The misfit where all is dry."""
_FACTOR_SD = 0.3
"""The prior spread of the root of a block's own factor."""
_PRIOR_PAIRS = 2
"""What the prior of a block's error size is worth."""


@dataclass(frozen=True, eq=False)
class Alignment:
    """`blends` has two columns: the aligned radar, and a wider mean of it.

    The radar is moved by `down_km` and `right_km` on the grid, and spread by `spread_km`.
    """

    blends: Array
    down_km: float
    right_km: float
    spread_km: float


@lru_cache(maxsize=4)
def _candidates(lattice: Lattice) -> tuple[Array, Array, Array]:
    """Every shift at every width and last the radar as it is; their log prior; the wide blends."""
    own_cell = np.eye(SIZE)[:, -1]
    blends = np.column_stack([*map(lattice.gaussians, _WIDTHS_KM), own_cell])
    shifts = np.exp((lattice.offsets_km**2).sum(axis=1) / (-2 * _SHIFT_KM**2))
    shifts += np.finfo("float32").tiny
    prior = np.append(np.tile(shifts, len(_WIDTHS_KM)), 0)
    prior *= (1 - sum(_IN_PLACE)) / prior.sum()
    prior[[SIDE**2 // 2, -1]] += _IN_PLACE
    wide = lattice.gaussians(_WIDE_KM)
    return blends, np.log(prior), np.column_stack([wide, wide[:, SIDE**2 // 2]])


def align(pool: Pool | None, lattice: Lattice) -> Alignment:
    """The mean of the candidates, each weighted by its posterior probability."""
    blends, log_prior, wide = _candidates(lattice)
    blend = blends[:, -1]
    if pool is not None:
        log_chance = log_prior + _TEMPER * _log_likelihood(pool, blends, wide[:, -1])
        log_chance -= np.logaddexp.reduce(log_chance)
        chance = np.exp(log_chance)
        learnt = chance @ (log_chance - log_prior)
        blend = blend + (blends @ chance - blend) * -np.expm1(-((learnt / _LITTLE_NATS) ** 2))
    both = pruned(np.column_stack([blend, wide @ blend]))
    source_km = both[:-1, 0] @ lattice.offsets_km
    scatter = both[:-1, 0] @ (lattice.offsets_km**2).sum(axis=1) - source_km @ source_km
    return Alignment(both, -source_km[0], -source_km[1], float(np.sqrt(max(scatter, 0) / 2)))


def _log_likelihood(pool: Pool, blends: Array, wide: Array) -> Array:
    """How well each candidate's pattern matches the gauges, on square roots.

    Each block has its own factor and its own error size, both integrated out, so that neither the
    radar's bias nor one violent hour decides.
    """
    around = pool.views @ wide
    factor = (pool.total(pool.depth_mm) + _NEUTRAL_MM) / (pool.total(around) + _NEUTRAL_MM)
    size = ((factor * around + pool.wetness_mm) / 2 + _TRACE_MM) ** _SIZE_POWER * pool.real
    alone = np.eye(size.shape[1])
    shape = _OWN * alone + _NEAR * np.exp(pool.distance_km / -_NEAR_KM) + _SHARED
    precision = np.linalg.inv(size[:, :, None] * size[:, None] * shape + _LEAST_SD**2 * alone)
    gauge = np.sqrt(pool.depth_mm)[..., None]
    radar = ((factor * pool.views).reshape(-1, SIZE) @ blends).reshape(*size.shape, -1)
    weighted = precision @ np.sqrt(radar, out=radar)
    gg = (gauge * (precision @ gauge)).sum(axis=1)
    gr, rr = (gauge.swapaxes(1, 2) @ weighted)[:, 0], np.einsum("bgc,bgc->bc", weighted, radar)
    misfit = gg - 2 * gr + rr - (gr - rr) ** 2 / (rr + _FACTOR_SD**-2)
    freedom = np.count_nonzero(pool.depth_mm, axis=1) + _PRIOR_PAIRS
    return -(pool.weight * freedom / 2) @ np.log(1 + misfit)
