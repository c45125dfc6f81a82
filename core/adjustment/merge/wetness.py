"""How much rain the gauges report around a place. The size of the radar's error goes with it."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ..kernel_sum import Kernel, kernel_sum
from ..method import Cells

REACH_KM = 45.0
_EMPTY_WEIGHT = 0.05
"""A dry pseudo-gauge everywhere, so that the mean fades out away from the real ones."""


def _nearness(km: Array) -> Array:
    return np.square(np.square(np.maximum(1 - km * (1 / REACH_KM), 0)))


NEARNESS = Kernel(_nearness, REACH_KM)


def wetness(weighted_mm: Array, weight: Array) -> Array:
    """The gauges' mean depth from their sums of nearness x depth and of nearness."""
    return np.maximum(weighted_mm, 0) / (weight + _EMPTY_WEIGHT)


def gauge_sums(cells: Cells, sites_km: Array, depth_mm: Array) -> tuple[Array, Array]:
    """The two sums of `wetness` at `cells`."""
    sums = kernel_sum(
        cells, sites_km, np.column_stack([depth_mm, np.ones_like(depth_mm)]), NEARNESS
    )
    return sums[..., 0], sums[..., 1]
