"""Fill removed gates or cells from their neighbours."""

from __future__ import annotations

import math

import numpy as np

from ...model.field import Geometry
from ...model.sweep import Sweep
from ...support.arrays import Array
from ..gridding.weights import WeightedMeans


def neighbour_means(removed: Array, geometry: Geometry, reach_km: float) -> WeightedMeans:
    """A mean for each removed cell, in the order of `values[removed]`.

    It takes the nearest kept cell in each of the four directions within `reach_km`, weighted by
    inverse distance, which is linear interpolation where only two opposite ones are in reach.
    """
    row, col = np.nonzero(removed)
    rows, cols = removed.shape
    if isinstance(geometry, Sweep):
        down_km = geometry.ranges_m[col] / 1000 * 2 * math.pi / rows
        across_km = geometry.gate_m / 1000
        # Rays wrap round at north: look along three turns and keep the middle one.
        up, down = (steps[rows + row, col] for steps in _steps_to_kept(np.tile(removed, (3, 1))))
    else:
        height, across_km = geometry.cell_km()
        down_km = np.full(len(row), height)
        up, down = (steps[row, col] for steps in _steps_to_kept(removed))
    left, right = (steps[col, row] for steps in _steps_to_kept(removed.T))
    km = np.stack([up * down_km, down * down_km, left * across_km, right * across_km])
    rows_at = np.stack([row - up, row + down, row, row])
    cols_at = np.stack([col, col, col - left, col + right])
    near = km <= reach_km
    source = (rows_at[near] % rows * cols + cols_at[near]).astype(int)
    weight = 1 / np.maximum(km[near], 1e-3)
    return WeightedMeans(np.nonzero(near)[1], source, weight, (len(row), removed.size))


def _steps_to_kept(removed: Array) -> tuple[Array, Array]:
    """How many rows up and down the nearest kept cell is; infinite if there is none."""
    row = np.arange(len(removed), dtype=np.float32)[:, None]
    above = np.maximum.accumulate(np.where(removed, -np.inf, row))
    below = np.minimum.accumulate(np.where(removed, np.inf, row)[::-1])[::-1]
    return row - above, below - row
