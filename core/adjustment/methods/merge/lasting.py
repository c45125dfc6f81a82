"""The part of the radar's error that stays in place: range, blocked beams, hills.

One period's gauges cannot tell it from chance and so correct only a part of it, the same part in
every period. The sums of the earlier periods can.
"""

from __future__ import annotations

import math

import numpy as np

from ....support.arrays import Array
from .record import Record
from .scales import REGIONAL_KM
from .view import echo_weight

_FIELD_SD = 0.3
"""The spread of the map's logarithm."""
_GAUGE_SD = 0.1
"""A gauge's own lasting error, as a share."""
_PERIOD_SD, _PERIOD_POWER = 0.3, 0.75
"""A pair's scatter in one period with 1 mm, and the power of the depth with which it grows."""
_TIPS_MM = 0.3
"""The least sum that tells anything."""
_NEUTRAL_MM = 1.0
"""Added to both of the network's sums, so that next to no rain has the ratio 1."""
_OVERALL_VARIANCE = 10.0
"""Leaves the radar's overall bias free, which is not this map's to remove."""
_MOST = math.log(3)
"""No gauge's ratio counts as further from the network's than this, as a logarithm."""
_FEWEST_GAUGES = 3
"""Fewer wet gauges make no map."""


def without_lasting_bias(record: Record) -> tuple[Record, Array]:
    """The record with its radar corrected, and each station's coefficient in the map's logarithm.

    The map is kriged over `REGIONAL_KM`, and so is 1 far from the gauges. In earlier periods each
    gauge's factor comes from the others, so that what is learnt there holds between the gauges.
    """
    coefficients = np.zeros(len(record.sites_km))
    wet, log_ratio, noise = _log_ratios(record.depth_mm[1:], record.around_mm[1:])
    if len(wet) < _FEWEST_GAUGES:
        return record, coefficients
    towards = np.exp(record.distance_km[:, wet] / -REGIONAL_KM)
    precision = np.linalg.inv(towards[wet] + np.diag(noise / _FIELD_SD**2) + _OVERALL_VARIANCE)
    coefficients[wet] = solved = precision @ log_ratio
    log_factor = np.tile(towards @ solved, (len(record.age), 1))
    log_factor[1:, wet] -= (towards[wet] * precision).sum(axis=1) * solved / np.diag(precision)
    return record.scaled(np.exp(log_factor)), coefficients


def _log_ratios(depth_mm: Array, radar_mm: Array) -> tuple[Array, Array, Array]:
    """The stations that had rain, their log ratios beside the network's, and the noise of those."""
    weight = echo_weight(radar_mm)
    gauge, radar = np.where(np.isnan(weight), 0, [weight * depth_mm, weight * radar_mm])
    radar *= (gauge.sum() + _NEUTRAL_MM) / (radar.sum() + _NEUTRAL_MM)
    mean = (gauge + radar) / 2
    wet = np.flatnonzero(mean.sum(axis=0) > _TIPS_MM)
    ratio = (gauge.sum(axis=0) + _TIPS_MM) / (radar.sum(axis=0) + _TIPS_MM)
    scatter = _PERIOD_SD**2 * (mean ** (2 * _PERIOD_POWER)).sum(axis=0) + _TIPS_MM**2
    noise = _GAUGE_SD**2 + scatter[wet] / mean.sum(axis=0)[wet] ** 2
    return wet, np.clip(np.log(ratio[wet]), -_MOST, _MOST), noise
