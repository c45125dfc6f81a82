"""How far to follow the corrected radar, the gauges alone, and the radar with its bias removed.

The first two are weighed by how well each predicts gauges that were left out. The third is what
remains in rain far heavier than any that the gauges have checked.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....support.arrays import Array
from .pool import Pool

_SHARES = np.linspace(0, 1, 21)
"""The candidates for the share of the gauges' own field."""
_USUAL_SHARE, _POOR_CHANCE = 0.2, 0.1
"""The prior: exponential with this mean, but for this chance that any share is as likely."""
_FINE_KM, _COARSE_KM = 4.0, 6.0
"""Radar products have cells up to the first size. From the second, a grid cannot resolve a shower.

Such a background, as from a satellite, is not presumed sound: any share is as likely, and there is
no restraint.
"""
_POWER, _SMALL_MM = 0.75, 0.05
"""Misses are measured between these powers of the depths plus this, lest heavy rain decide all."""
_FORGIVEN = 0.7
"""The part of the worst miss that does not count, since one gauge may be at fault."""
_LEAST_MISFIT = 0.01
"""Keeps a perfect match from being infinitely sure."""
_TELLING_MM = 2.0
"""A pair with this much rain counts half."""
_FADE_SPACINGS, _LEAST_FADE_KM, _MOST_FADE_KM = 3, 40.0, 150.0
"""The gauges' field is proven only between them, so its share ends this many spacings away.

The poorer the radar, the further that moves towards the greater limit.
"""
_BALANCE_SD = 0.12
"""The prior spread of the ratio of the true total to the merge's."""
_LEAST_NOISE_MM2 = 1.0
"""The variance of the pool's total, even if no gauge is missed."""
_RESTRAINT = 18.0
"""The restraint, times the rain that the pool has checked and over its relative scatter."""
_LITTLE_MM = 1.0
"""A pool with much less rain has the relative scatter 1."""
_RELEASE_SHARE = 0.5
"""It fades out as the gauges' share rises to this: a poor radar is nothing to keep to."""
_BESIDE_KM = 5.0
"""Within about this distance, a gauge is evidence enough."""


class Sources(NamedTuple):
    """Depths at some places, and the distance from each to the nearest gauge."""

    unbiased_mm: Array
    corrected_mm: Array
    gauges_mm: Array
    nearest_km: Array

    def reach(self, fade_km: float) -> Array:
        """1 among the gauges, and 1/e at `fade_km` from the nearest."""
        return np.exp(-np.square(np.square(self.nearest_km * (1 / fade_km))))

    def mixed_mm(self, share: Array) -> Array:
        return self.corrected_mm + share * (self.gauges_mm - self.corrected_mm)


class Weighing(NamedTuple):
    """`balance` is what the total of the weighted sources is still off by.

    Under a sound radar, a depth of 1 / `restraint` mm gets half of its adjustment.
    """

    gauge_share: float = 0.0
    fade_km: float = _MOST_FADE_KM
    balance: float = 1.0
    restraint: float = 0.0

    def depth_mm(self, sources: Sources) -> Array:
        share = self.gauge_share * sources.reach(self.fade_km)
        kept = np.square(np.maximum(1 - share * (1 / _RELEASE_SHARE), 0))
        apart = 1 - np.exp(sources.nearest_km * (-1 / _BESIDE_KM))
        unchecked = self.restraint * kept * apart * sources.unbiased_mm
        change = self.balance * sources.mixed_mm(share) - sources.unbiased_mm
        return sources.unbiased_mm + change / (1 + unchecked**2)


def weigh(pool: Pool, left_out: Sources, evidence_mm: float, cell_km: float) -> Weighing:
    fine = float(np.interp(cell_km, (_FINE_KM, _COARSE_KM), (1, 0)))
    spacing_km = float(np.median(left_out.nearest_km[pool.real > 0]))
    if spacing_km == np.inf:  # A lone gauge proves nothing about the rain away from it.
        spacing_km = 0.0
    fade_km = min(max(_FADE_SPACINGS * spacing_km, _LEAST_FADE_KM), _MOST_FADE_KM)
    share = _gauge_share(pool, left_out, fine * (1 - _POOR_CHANCE))
    fade_km += share**2 * (_MOST_FADE_KM - fade_km)
    mixed = left_out.mixed_mm(share * left_out.reach(fade_km))
    missed_mm = pool.total(abs(pool.depth_mm - mixed)) + _LITTLE_MM
    scatter = missed_mm / (pool.total(pool.depth_mm + mixed) / 2 + _LITTLE_MM)
    restraint = fine * _RESTRAINT * scatter / (evidence_mm + _SMALL_MM)
    return Weighing(share, fade_km, _balance(pool, mixed), restraint)


def _gauge_share(pool: Pool, left_out: Sources, sound_chance: float) -> float:
    """Its posterior mean, with the size of the misses integrated out."""
    real = pool.real > 0
    weight, depth = pool.weights[real], pool.depth_mm[real]
    sources = Sources(*(values[real] for values in left_out))
    mixed = sources.mixed_mm(_SHARES[:, None] * sources.reach(_MOST_FADE_KM))
    misses = weight * ((mixed + _SMALL_MM) ** _POWER - (depth + _SMALL_MM) ** _POWER) ** 2
    misfit = misses.sum(axis=1) - _FORGIVEN * misses.max(axis=1) + _LEAST_MISFIT
    rain = (depth + sources.corrected_mm + sources.gauges_mm) / 3
    count = weight @ (rain / (rain + _TELLING_MM))
    usual = np.exp(-_SHARES / _USUAL_SHARE)
    prior = sound_chance * usual / usual.sum() + (1 - sound_chance) / len(_SHARES)
    chance = prior * (misfit.min() / misfit) ** (count / 2)
    return float(chance @ _SHARES / chance.sum())


def _balance(pool: Pool, estimates: Array) -> float:
    """Gauges over estimates, shrunk towards 1 by the noise of that ratio.

    A high reading widens its own error and so counts for less, which leaves totals a little low.
    """
    misses, total = pool.depth_mm - estimates, pool.total(estimates)
    noise = pool.total(misses**2) + _LEAST_NOISE_MM2
    return 1 + pool.total(misses) * total / (total**2 + noise / _BALANCE_SD**2)
