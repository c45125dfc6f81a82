"""Everything that the merge finds from the pool before it looks at the period's map."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....support.arrays import Array
from ...gauging.buckets import tip_error_mm
from .alignment import Alignment, align
from .pool import Pool
from .residual import PRIOR, Patterns, fit_variances, left_out, patterns
from .view import Lattice, echo_weight

MOST_FACTOR = 10.0
_NEUTRAL_MM = 4.0
"""The bias factor starts from this much rain on which radar and gauges agree, and forgets it."""
_BALANCE_SD = 0.08
_DAMPING, _MOST_DAMPING = 0.7, 0.25


@dataclass(frozen=True, eq=False)
class Learnt:
    """`factor` is the radar's bias, and `balance` what the merge's own total is still off by.

    `damping` is the share by which the factor falls in rain far above `typical_mm`, and rises far
    below it. `left_out_mm` holds each pool gauge's estimate from the others.
    """

    pool: Pool | None
    alignment: Alignment
    factor: float
    typical_mm: float
    damping: float
    variances: Array
    balance: float
    left_out_mm: Array

    @property
    def tips_mm(self) -> float:
        return self.pool.tips_mm if self.pool else tip_error_mm(np.empty(0))

    def patterns(self, radar_mm: Array, wide_mm: Array, wetness_mm: Array) -> Patterns:
        """The residual's patterns, from the two blends of the radar as it was measured."""
        heavy = 1 - 2 * self.typical_mm / (self.factor * wide_mm + self.typical_mm)
        factor = self.factor * (1 - self.damping * heavy)
        return patterns(factor * radar_mm, factor * wide_mm, wetness_mm, self.typical_mm)


def learn(pool: Pool | None, lattice: Lattice) -> Learnt:
    learnt = Learnt(pool, align(pool, lattice), 1.0, 1.0, 0.0, PRIOR, 1.0, np.empty(0))
    if pool is None:
        return learnt
    radar, wide = np.moveaxis(pool.views @ learnt.alignment.blends, -1, 0)
    factor = _factor(pool, radar, wide)
    typical = factor * (pool.total(radar**2) + 0.01) / (pool.total(radar) + 0.1)
    damping = _damping(pool, factor * radar, echo_weight(wide))
    learnt = replace(learnt, factor=factor, typical_mm=typical, damping=damping)
    at_gauges = learnt.patterns(radar, wide, pool.wetness_mm)
    variances = fit_variances(pool, at_gauges)
    without_own = learnt.patterns(radar, wide, pool.wetness_of_others_mm)
    estimates = left_out(pool, variances, at_gauges, without_own)
    balance = _balance(pool, estimates)
    return replace(learnt, variances=variances, balance=balance, left_out_mm=balance * estimates)


def _factor(pool: Pool, radar_mm: Array, wide_mm: Array) -> float:
    """The gauges' sum over the radar's, drawn towards 1 while there is little rain."""
    seen = echo_weight(wide_mm)
    gauges, radar = pool.total(seen * pool.depth_mm), pool.total(seen * radar_mm)
    neutral = _NEUTRAL_MM**2 / (_NEUTRAL_MM + radar)
    return float(np.clip((gauges + neutral) / (radar + neutral), 1 / MOST_FACTOR, MOST_FACTOR))


def _damping(pool: Pool, radar_mm: Array, seen: Array) -> float:
    """The more a radar scatters, the more of its highest values are high by error."""
    mean_mm = pool.total(seen * (pool.depth_mm + radar_mm)) / 2
    scatter = pool.total(seen * abs(pool.depth_mm - radar_mm)) / (mean_mm + 0.5)
    return min(_DAMPING * scatter, _MOST_DAMPING)


def _balance(pool: Pool, estimates: Array) -> float:
    """Gauges over estimates, shrunk towards 1 by the noise of that ratio.

    A high reading widens its own error and so counts for less, which leaves totals a little low.
    """
    misses, total = pool.depth_mm - estimates, pool.total(estimates)
    noise = pool.total(misses**2) + 1
    return 1 + pool.total(misses) * total / (total**2 + noise / _BALANCE_SD**2)
