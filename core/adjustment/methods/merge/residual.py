"""The model of gauge minus radar: a sum of known patterns, each times a random field.

The fields are Gaussian with exponential correlation. Their variances are fitted to the pool by
maximum likelihood under log-normal priors.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ....support.arrays import Array
from .pool import Pool

SIZE_POWER = 0.75
_PRIOR_OWN, _PRIOR_SHARED = 0.35, 1.0
"""The priors' variances of a log variance: for each term alone, and for all of them together."""
_MOST_STEPS = 6

Patterns = Mapping[str, Array]


class Term(NamedTuple):
    name: str
    pattern: str
    length_km: float
    prior_sd: float


TERMS = (
    Term("point", "size", 0, 0.3),
    Term("local", "size", 10, 0.3),
    Term("regional", "size", 80, 0.3),
    Term("regional_factor", "radar", 80, 0.5),
    Term("factor", "radar", math.inf, 0.25),
    Term("detail", "detail", math.inf, 0.4),
    Term("exponent", "bend", math.inf, 0.05),
)
PRIOR = np.array([term.prior_sd**2 for term in TERMS])


def patterns(radar_mm: Array, wide_mm: Array, wetness_mm: Array, typical_mm: float) -> Patterns:
    """What the terms multiply. The radar is aligned and corrected for its bias."""
    return {
        "size": (0.3 * (radar_mm + wide_mm) + 0.4 * wetness_mm) ** SIZE_POWER,
        "radar": radar_mm,
        "detail": radar_mm - wide_mm,
        "bend": radar_mm * np.log((radar_mm + 0.01) / typical_mm),
    }


def _correlation(length_km: float, distance_km: Array) -> Array:
    if length_km == 0:
        return np.eye(distance_km.shape[-1])
    return np.exp(distance_km * (-1 / length_km)) if length_km < math.inf else np.ones(())


def _part(term: Term, one: Patterns, other: Patterns, distance_km: Array) -> Array:
    products = one[term.pattern][..., :, None] * other[term.pattern][..., None, :]
    products *= _correlation(term.length_km, distance_km)
    return products


def covariance(
    variances: Array, tips_mm: float, one: Patterns, other: Patterns, distance_km: Array
) -> Array:
    """Between the readings of some gauges, with the patterns `one` down and `other` across."""
    total = tips_mm**2 * np.eye(distance_km.shape[-1]) + np.zeros_like(distance_km)
    for variance, term in zip(variances, TERMS):
        total += variance * _part(term, one, other, distance_km)
    return total


def fit_variances(pool: Pool, at_gauges: Patterns) -> Array:
    """Newton steps on the log variances, with the average information (Gilmour et al. 1995)."""
    parts = np.array([_part(term, at_gauges, at_gauges, pool.distance_km) for term in TERMS])
    floor = pool.tips_mm**2 * np.eye(parts.shape[-1])
    residual = (pool.depth_mm - at_gauges["radar"])[..., None]
    weight, count = pool.weight[:, None, None], len(TERMS)
    pull = np.linalg.inv(_PRIOR_OWN * np.eye(count) + _PRIOR_SHARED)
    change = np.zeros(count)
    for _ in range(_MOST_STEPS):
        variances = PRIOR * np.exp(change)
        precision = np.linalg.inv(np.tensordot(variances, parts, 1) + floor)
        solved = precision @ residual
        shares = parts @ solved * variances[:, None, None, None]
        seen = np.tensordot(shares, solved * weight, 3)
        expected = variances * np.tensordot(parts, precision * weight, 3)
        information = (shares * weight).reshape(count, -1) @ (precision @ shares).reshape(
            count, -1
        ).T
        step = np.linalg.solve(
            information / 2 + pull + 0.3 * np.eye(count), (seen - expected) / 2 - pull @ change
        )
        longest = np.abs(step).max()
        change += step / max(1, longest / 1.5)
        if longest < 0.15:
            break
    return PRIOR * np.exp(change)


def left_out(pool: Pool, variances: Array, at_gauges: Patterns, without_own: Patterns) -> Array:
    """Each pool gauge's estimate from the others in its block (Dubrule 1983)."""
    precision = np.linalg.inv(
        covariance(variances, pool.tips_mm, at_gauges, at_gauges, pool.distance_km)
    )
    towards = covariance(variances, pool.tips_mm, without_own, at_gauges, pool.distance_km)
    solved = precision @ (pool.depth_mm - at_gauges["radar"])[..., None]
    own = (towards * precision).sum(axis=2) * solved[..., 0] / np.einsum("bii->bi", precision)
    return np.maximum(at_gauges["radar"] + (towards @ solved)[..., 0] - own, 0)
