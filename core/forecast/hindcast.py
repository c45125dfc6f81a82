"""What the last half hour tells: how the rain moves and grows, and how well that foretells it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.ndimage import map_coordinates

from ..accumulation.motion.estimate import Tracker
from ..accumulation.settings import MotionSettings
from ..support.arrays import Array
from .recent import RecentRain
from .working_grid import WorkingGrid

_REGION_KM = 25
"""Motion and skill are pooled over about this distance."""
_DETAIL_KM, _PATTERN_KM = 4, 8
"""The hindcast's error is measured at the first scale; growth and standing at the second."""
_SLIGHT = 0.3
"""Growth counts for little in rain under this share of the mean wet rate."""
_WET_MM_H = 0.1
USUAL_ERROR = 0.6
"""The relative error of half an hour's extrapolation, where the scans cannot tell."""


class Hindcast(NamedTuple):
    """Fields on the working grid.

    `velocity` is (down, across) in cells a minute. `growth` is the relative change a minute of
    rain that passes a place. `standing` is the share of the pattern that stayed where it was for
    half an hour, and `error` the relative error of an extrapolation over that time.
    """

    velocity: Array
    growth: Array
    standing: Array
    error: Array


def hindcast(recent: RecentRain, work: WorkingGrid) -> Hindcast:
    velocity, rates = _velocity(recent, work), recent.rates
    gaps = np.diff(recent.age_min).astype("float32")
    cells = np.indices(work.grid.shape, "float32")

    def moved(values: Array, minutes: float) -> Array:
        halfway = work.nearest(cells - velocity * (minutes / 2))[0]
        origin = cells - velocity.reshape(2, -1)[:, halfway] * minutes
        return map_coordinates(values, origin, order=1, cval=np.nan)

    after, before = rates[:-1], np.array([moved(*pair) for pair in zip(rates[1:], gaps)])
    known = np.isfinite(after + before)
    wet = rates[rates > _WET_MM_H]
    slight = _SLIGHT * (float(wet.mean()) if wet.size else _WET_MM_H)
    more, less = (
        work.blur(np.where(known, one, 0).mean(axis=0), _PATTERN_KM) + slight
        for one in (after, before)
    )
    growth = np.log(more / less) / max(float(gaps.mean()), 10)

    extrapolated = before[-1]
    for minutes in gaps[-2::-1]:
        extrapolated = moved(extrapolated, minutes)
    three = np.array([rates[0], extrapolated, rates[-1]])
    three = np.where(np.isfinite(three).all(axis=0), three, 0)
    half_hours = float(gaps.sum()) / 30
    now, foretold = work.blur(three[:2], _DETAIL_KM)
    # A trace of rain with the usual error decides where there is no other.
    amount = (now + foretold) / 2 + np.float32(1e-4)
    missed = abs(now - foretold) / half_hours**0.5 + np.float32(1e-4 * USUAL_ERROR)
    error = work.local_mean(missed / amount, amount, _REGION_KM, 0.3)

    # A regression of what the extrapolation missed on what standing still would have changed.
    now, foretold, stood = np.sqrt(work.blur(three, _PATTERN_KM).clip(0))
    apart = stood - foretold
    weight = apart**2 + np.float32(1e-12)
    standing = work.local_mean((now - foretold) * apart / weight, weight, _REGION_KM, 0.5)
    return Hindcast(velocity, growth, standing.clip(0, 1), error.clip(0))


def _velocity(recent: RecentRain, work: WorkingGrid) -> Array:
    """Block matches of each earlier scan with the last, spread to where there is no rain.

    The longer gaps follow the rain areas, which may move otherwise than the cells within them.
    """
    tracker, now = Tracker(work.grid, MotionSettings()), recent.rates[0]
    sums = np.zeros((3, *work.grid.shape), "float32")
    for age, earlier in zip(recent.age_min[1:] - recent.age_min[0], recent.rates[1:]):
        motion = tracker.motion(earlier, now, age * 60)
        weight = np.fmax(motion.correlation, 0) ** 2
        lattice = motion.lattice
        for total, blocks in zip(sums, (*(motion.shift * weight / age), weight)):
            framed = blocks.repeat(lattice.side, axis=0).repeat(lattice.side, axis=1)
            total += lattice.unframe(framed, now.shape) * np.sqrt(np.fmax(earlier, 0))
    near, far = work.blur(sums, _REGION_KM), work.blur(sums, 4 * _REGION_KM)
    pooled = near + 0.05 * far + 0.005 * sums.mean(axis=(1, 2), keepdims=True)
    return pooled[:2] / (pooled[2] + np.float32(1e-12))
