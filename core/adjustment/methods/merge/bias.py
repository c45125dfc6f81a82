"""The radar's overall bias, as far as the gauges prove one."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ....support.arrays import Array
from .pool import Pool
from .view import echo_weight

MOST_FACTOR = 10.0
"""Radar and gauges that are further apart than this are not in the same units."""
_LOG_FACTORS = np.linspace(-1, 1, 93) * math.log(MOST_FACTOR)
"""The candidates, 5% apart."""
_CALIBRATED, _CALIBRATED_SD, _ASTRAY_SD = 0.65, 0.15, 1.0
"""The prior: this share of radars is about right, and the spread of the log factor of each kind."""
_SCATTERS = np.array([0.1, 0.2, 0.4, 0.8, 1.6])
"""The candidates for the scatter of a pair's log ratio."""
_USUAL_SCATTER, _SCATTER_SD = 0.6, 0.8
"""Their prior's middle, and the spread of its logarithm."""
_FREEDOM = 2
"""Of the Student distribution of a log ratio. Its tails keep one wild pair from deciding."""
_SMALL_MM = 0.3
"""Added to both sides of a ratio, so that single tips and zeros have a logarithm."""
_DAMPING, _MOST_DAMPING = 0.7, 0.25
"""The damping for each unit of mean relative scatter, and its limit."""
_LITTLE_MM = 0.5
"""A pool with less rain shows no scatter."""
_UNSURE_MM = 2.0
"""Added to the smaller sum before the units are doubted, since a shower can miss a gauge."""
_TRACE_MM = 0.1
"""The typical depth of a dry pool."""


class MeanFieldBias(NamedTuple):
    """`damping` is the share by which `factor` falls far above `typical_mm`, and rises far below.

    `evidence_mm` is the rain that both the gauges and the corrected radar saw.
    """

    factor: float = 1.0
    typical_mm: float = 1.0
    damping: float = 0.0
    evidence_mm: float = 0.0

    def at(self, wide_mm: Array) -> Array:
        """The factor where the radar shows this much over a few km."""
        heavy = 1 - 2 * self.typical_mm / (self.factor * wide_mm + self.typical_mm)
        return self.factor * (1 - self.damping * heavy)


def find_bias(pool: Pool, radar_mm: Array, wide_mm: Array) -> MeanFieldBias:
    seen = echo_weight(wide_mm)
    weight = seen * pool.weights
    factor = _factor(pool.depth_mm[weight > 0], radar_mm[weight > 0], weight[weight > 0])
    gauge, radar = pool.depth_mm, factor * radar_mm
    typical = (pool.total(radar**2) + _TRACE_MM**2) / (pool.total(radar) + _TRACE_MM)
    # The more a radar scatters, the more of its highest values are high by error.
    mean_mm = pool.total(seen * (gauge + radar)) / 2
    scatter = pool.total(seen * abs(gauge - radar)) / (mean_mm + _LITTLE_MM)
    damping = min(_DAMPING * scatter, _MOST_DAMPING)
    return MeanFieldBias(factor, typical, damping, pool.total(np.minimum(gauge, radar)))


def beyond_any_factor(gauge_mm: Array, radar_mm: Array) -> bool:
    """Whether the sums of some pairs are further apart than a radar's bias can explain."""
    paired = np.isfinite(gauge_mm + radar_mm)
    gauge, radar = gauge_mm[paired], radar_mm[paired]
    seen = echo_weight(radar)
    sums = seen @ gauge, seen @ radar
    return bool(max(sums) > MOST_FACTOR * (min(sums) + _UNSURE_MM))


def _factor(gauge_mm: Array, radar_mm: Array, weight: Array) -> float:
    """The posterior's geometric mean. It stays near 1 until the pairs speak against that."""
    corrected = np.exp(_LOG_FACTORS)[:, None] * radar_mm
    squares = np.log((gauge_mm + _SMALL_MM) / (corrected + _SMALL_MM), dtype="float32") ** 2
    scatter = _SCATTERS[:, None]
    widths = (_FREEDOM * _SCATTERS**2).tolist()
    misfit = np.array([np.log(1 + squares / width) @ weight for width in widths])
    log_chance = -(_FREEDOM + 1) / 2 * misfit - weight.sum() * np.log(scatter)
    log_chance -= (np.log(scatter / _USUAL_SCATTER) / _SCATTER_SD) ** 2 / 2
    chance = np.exp(log_chance - log_chance.max()).sum(axis=0) * sum(
        share / sd * np.exp(-((_LOG_FACTORS / sd) ** 2) / 2)
        for share, sd in ((_CALIBRATED, _CALIBRATED_SD), (1 - _CALIBRATED, _ASTRAY_SD))
    )
    return math.exp(chance @ _LOG_FACTORS / chance.sum())
