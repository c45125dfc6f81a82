"""The depth above which a reading cannot be rain."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Array


def impossible_mm(seconds: Array | float) -> Array:
    """A quarter above the envelope of the world's record falls, 422 h^0.475 (Jennings 1950)."""
    return 1.25 * 422 * (np.maximum(seconds, 60) / 3600) ** 0.475
