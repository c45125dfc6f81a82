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
from .scales import LOCAL_KM, REGIONAL_KM

SIZE_POWER = 0.6
"""Errors that are no multiple of the radar grow with this power of the rain."""
_GAUGES_SHARE = 0.4
"""In that rain, the share of the gauges' mean; the radar and its wider mean halve the rest."""
_REFERENCE_POWER = 0.75
"""At the pool's typical depth, the priors of those errors go with this power of it."""
_TRACE_MM = 0.01
"""Keeps the logarithm of a dry cell finite."""
_PRIOR_OWN, _PRIOR_SHARED = 0.35, 1.0
"""The priors' variances of a log variance: for each term alone, and for all of them together."""
_MOST_STEPS, _LONGEST_STEP, _LAST_STEP = 6, 1.5, 0.15
"""The fit's steps: how many, how far one may move a log variance, and below what they end."""
_CAUTION = 0.3
"""Added to the curvature, which shortens the steps where the pairs tell little."""

Patterns = Mapping[str, Array]


class Term(NamedTuple):
    name: str
    pattern: str
    length_km: float
    prior_sd: float


TERMS = (
    Term("point", "size", 0, 0.3),  # a gauge's own error, and rain that varies within a cell
    Term("local", "size", LOCAL_KM, 0.3),  # single showers
    Term("regional", "size", REGIONAL_KM, 0.4),  # rain that the radar misses or invents
    Term("regional_factor", "radar", REGIONAL_KM, 0.4),  # range, beam height, drop sizes
    Term("factor", "radar", math.inf, 0.2),  # this period's own bias
    Term("detail", "detail", math.inf, 0.4),  # how much of the radar's fine structure is real
    Term("exponent", "bend", math.inf, 0.05),  # a wrong exponent in the Z-R law
)
"""The parts of the residual."""
PRIOR = np.array([term.prior_sd**2 for term in TERMS])
"""Their variances before any pair is seen."""


def patterns(radar_mm: Array, wide_mm: Array, wetness_mm: Array, typical_mm: float) -> Patterns:
    """What the terms multiply, and the rain `around`. The radar is aligned and unbiased."""
    around = (1 - _GAUGES_SHARE) / 2 * (radar_mm + wide_mm) + _GAUGES_SHARE * wetness_mm
    return {
        "around": around,
        "size": around**SIZE_POWER * typical_mm ** (_REFERENCE_POWER - SIZE_POWER),
        "radar": radar_mm,
        "detail": radar_mm - wide_mm,
        "bend": radar_mm * np.log((radar_mm + _TRACE_MM) / typical_mm),
    }


def relative_variances(variances: Array, typical_mm: float) -> Array:
    """Each term's variance where the radar shows the typical depth evenly, in units of the size."""
    worth = {"size": 1.0, "radar": typical_mm ** (2 - 2 * _REFERENCE_POWER)}
    return variances * [worth.get(term.pattern, 0) for term in TERMS]


def _parts(one: Patterns, other: Patterns, distance_km: Array) -> Array:
    """Each term's covariance at a variance of 1."""
    correlation = {km: np.exp(distance_km * (-1 / km)) for km in (LOCAL_KM, REGIONAL_KM)}
    correlation[0] = np.eye(distance_km.shape[-1])
    parts = np.empty((len(TERMS), *distance_km.shape))
    for part, term in zip(parts, TERMS):
        np.multiply(one[term.pattern][..., :, None], other[term.pattern][..., None, :], out=part)
        if term.length_km < math.inf:
            part *= correlation[term.length_km]
    return parts


def covariance(
    variances: Array, tips_mm: float, one: Patterns, other: Patterns, distance_km: Array
) -> Array:
    """Between the readings of some gauges, with the patterns `one` down and `other` across."""
    floor = tips_mm**2 * np.eye(distance_km.shape[-1])
    return np.tensordot(variances, _parts(one, other, distance_km), 1) + floor


def fit_variances(pool: Pool, at_gauges: Patterns) -> Array:
    """Newton steps on the log variances, with the average information (Gilmour et al. 1995)."""
    parts, count = _parts(at_gauges, at_gauges, pool.distance_km), len(TERMS)
    flat, floor = parts.reshape(count, -1), pool.tips_mm**2 * np.eye(parts.shape[-1])
    residual, weight = (pool.depth_mm - at_gauges["radar"])[..., None], pool.weight[:, None, None]
    pull = np.linalg.inv(_PRIOR_OWN * np.eye(count) + _PRIOR_SHARED)
    change = np.zeros(count)
    for _ in range(_MOST_STEPS):
        variances = PRIOR * np.exp(change)
        precision = np.linalg.inv((variances @ flat).reshape(parts.shape[1:]) + floor)
        solved = precision @ residual
        shares = parts @ solved * variances[:, None, None, None]
        weighted = (shares * weight).reshape(count, -1)
        slope = weighted @ solved.ravel() - variances * (flat @ (precision * weight).ravel())
        information = weighted @ (precision @ shares).reshape(count, -1).T
        curvature = information / 2 + pull + _CAUTION * np.eye(count)
        step = np.linalg.solve(curvature, slope / 2 - pull @ change)
        longest = np.abs(step).max()
        change += step / max(1, longest / _LONGEST_STEP)
        if longest < _LAST_STEP:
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
