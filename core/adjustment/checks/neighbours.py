"""What each gauge's nearest others measured, from tables of periods by stations."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...support.arrays import Array

COUNT = 5
NEIGHBOUR_KM = 50.0
_CLOSE_KM = 10.0


class Neighbours:
    """Each station's nearest others along a last axis; NaN where there is none or no reading."""

    def __init__(self, sites_km: Array, depth_mm: Array, radar_mm: Array) -> None:
        count = len(sites_km)
        km, which = cKDTree(sites_km).query(sites_km, COUNT + 1, distance_upper_bound=NEIGHBOUR_KM)
        self._which = np.where(which == np.arange(count)[:, None], count, which)
        self.depth_mm = self.of(depth_mm)
        self.median_mm = median(self.depth_mm)
        self.close_mm = np.where(km <= _CLOSE_KM, self.depth_mm, np.nan)
        self.radar_mm = self.of(np.where(np.isnan(depth_mm), np.nan, radar_mm))
        self.radar_median_mm = median(self.radar_mm)
        self.ratio = median((self.depth_mm + 0.5) / (self.radar_mm + 0.5))

    def of(self, table: Array) -> Array:
        return np.column_stack([table, np.full(len(table), np.nan)])[:, self._which]


def median(values: Array) -> Array:
    """Along the last axis, of the values that are there."""
    width = values.shape[-1]
    ordered, count = np.sort(values).ravel(), (np.isfinite(values) @ np.ones(width)).astype(int)
    first = np.arange(0, len(ordered), width).reshape(count.shape)
    return (ordered[first + np.maximum(count - 1, 0) // 2] + ordered[first + count // 2]) / 2
