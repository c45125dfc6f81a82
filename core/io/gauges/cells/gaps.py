"""The step that the gaps between times show."""

from __future__ import annotations

import numpy as np

from ....support.arrays import Array

TOLERANCE = 0.1
"""How far a gap between stamps may be off the step, as a share of it."""


def usual_gap(gaps: Array) -> int:
    """The shortest gap that is common, and at least a fifth as common as any other."""
    gaps = np.sort(gaps)
    low = np.searchsorted(gaps, gaps * (1 - TOLERANCE), "left")
    high = np.searchsorted(gaps, gaps * (1 + TOLERANCE), "right")
    at = np.argmax((high - low) * 5 > (high - low).max())
    near = gaps[low[at] : high[at]]
    step = int(near[len(near) // 2])
    whole = round(step / 60) * 60
    return whole if np.ptp(near) and abs(whole - step) < TOLERANCE * step else step
