"""How much rain the gauges report around a place. The size of the radar's error goes with it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....support.arrays import Array
from ...numerics.kernel_sum import Kernel

_REACH_KM = 45.0
_OWN_SHARE = 0.2
_EMPTY_WEIGHT = 0.05
"""A dry pseudo-gauge everywhere, so that the mean fades out away from the real ones."""
_FAINT_MM = 0.1


def _nearness(km: Array) -> Array:
    left = np.maximum(1 - km * (1 / _REACH_KM), 0)
    return left * left * left


NEARNESS = Kernel(_nearness, _REACH_KM)


class Nearby(NamedTuple):
    """Sums over the gauges of nearness times: 1, their depth, and the radar around them."""

    weight: Array
    gauge_mm: Array
    radar_mm: Array

    @staticmethod
    def terms(depth_mm: Array, radar_mm: Array) -> Array:
        """What each gauge adds to the sums, along a last axis. A missing value adds nothing."""
        there = np.isfinite(depth_mm)
        return np.nan_to_num(np.stack([there, depth_mm, radar_mm * there], axis=-1))

    @classmethod
    def of(cls, sums: Array) -> Nearby:
        return cls(*np.moveaxis(np.maximum(sums, 0), -1, 0))

    def wetness(self, radar_mm: Array) -> Array:
        """The gauges' mean, cut back where the radar shows less than it does at the gauges."""
        weight = self.weight + _EMPTY_WEIGHT
        alike = (radar_mm + _FAINT_MM) / (self.radar_mm / weight + _FAINT_MM)
        return self.gauge_mm / weight * np.minimum(alike, 1)

    def wetness_at_gauges(self, radar_mm: Array, own_mm: Array) -> Array:
        """A gauge's own reading counts extra, so that a lone high one is given a wide error."""
        return (1 - _OWN_SHARE) * self.wetness(radar_mm) + _OWN_SHARE * own_mm
