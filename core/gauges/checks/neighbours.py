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
        self.close_mm = self.depth_mm + np.where(km.T <= _CLOSE_KM, 0, np.nan).T
        self.radar_mm = self.of(np.where(np.isnan(depth_mm), np.nan, radar_mm))
        self.radar_median_mm = median(self.radar_mm)
        self.ratio = median((self.depth_mm + 0.5) / (self.radar_mm + 0.5))

    def of(self, table: Array) -> Array:
        """In memory the neighbours come first, which makes all work across them quick."""
        padded = np.column_stack([table, np.full(len(table), np.nan)])
        return np.moveaxis(np.array([padded.take(at, axis=1) for at in self._which.T]), 0, -1)


def ranked(values: Array) -> list[Array]:
    """Sorted along a short last axis, with NaN last. Swapping whole tables beats numpy's sort."""
    tables = list(np.moveaxis(values, -1, 0))
    for turn in range(len(tables)):
        for at in range(turn % 2, len(tables) - 1, 2):
            one, other = tables[at : at + 2]
            tables[at : at + 2] = np.fmin(one, other), np.maximum(one, other)
    return tables


def median(values: Array) -> Array:
    """Along a short last axis, of the values that are there."""
    tables = ranked(values)
    middle = tables[0]
    for count, last in enumerate(tables[1:], 2):
        pair = (tables[(count - 1) // 2] + tables[count // 2]) / 2
        middle = np.where(np.isnan(last), middle, pair)
    return middle
