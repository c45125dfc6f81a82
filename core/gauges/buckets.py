"""The size of the gauges' buckets, as their readings show it."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Array

_SIZES_MM = np.array([1.016, 1.0, 0.5, 0.254, 0.2])
"""1.016 and 0.254 mm are 0.04 and 0.01 inches."""
_FINE_MM = 0.1


def bucket_mm(depth_mm: Array) -> float:
    """The largest usual size of which most of the wet totals are multiples; else 0.1 mm."""
    tips = depth_mm[depth_mm > 0][:, None] / _SIZES_MM
    whole = (np.abs(tips - np.rint(tips)) < 0.005) & (tips > 0.5)
    fits = whole.sum(axis=0) > 0.7 * (len(tips) + 2)
    return float(_SIZES_MM[fits.argmax()]) if fits.any() else _FINE_MM


def tip_error_mm(depth_mm: Array) -> float:
    """A total's standard error from what the bucket held at its start and at its end."""
    return bucket_mm(depth_mm) / 6**0.5
