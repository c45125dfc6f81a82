"""How much rain the gauges report around a place. The size of the radar's error goes with it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....support.arrays import Array

_REACH_KM = 45.0
"""A gauge further away has no weight."""
_OWN_SHARE = 0.2
"""At a gauge, its own reading counts this much extra, so that a lone high one has a wide error."""
_EMPTY_WEIGHT = 0.05
"""A dry pseudo-gauge everywhere, so that the mean fades out away from the real ones."""
_FAINT_MM = 0.1
"""Radar depths well below this count as alike."""


def nearness(km: Array) -> Array:
    left = km * (-1 / _REACH_KM)
    left += 1
    left *= np.square(left) * (left > 0)
    return left


class Nearby(NamedTuple):
    """Sums over the gauges of nearness times: 1, their depth, and the radar around them."""

    weight: Array
    gauge_mm: Array
    radar_mm: Array

    @staticmethod
    def terms(depth_mm: Array, radar_mm: Array) -> Array:
        """What each gauge adds to the sums, along a first axis. A missing value adds nothing."""
        there = np.isfinite(depth_mm)
        terms = np.array([there, depth_mm, radar_mm * there])
        return np.where(np.isnan(terms), 0, terms)

    @classmethod
    def of(cls, sums: Array) -> Nearby:
        return cls(*np.maximum(sums, 0))

    def wetness(self, radar_mm: Array) -> Array:
        """The gauges' mean, cut back where the radar shows less than it does at the gauges."""
        weight = self.weight + _EMPTY_WEIGHT
        alike = (radar_mm + _FAINT_MM) / (self.radar_mm / weight + _FAINT_MM)
        return self.gauge_mm / weight * np.minimum(alike, 1)

    def wetness_at_gauges(self, radar_mm: Array, own_mm: Array) -> Array:
        return (1 - _OWN_SHARE) * self.wetness(radar_mm) + _OWN_SHARE * own_mm
