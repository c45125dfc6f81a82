"""Spokes: long, straight, narrow ridges with sheer sides, from the sun or a transmitter."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Array
from .suspects import LEAST_RATIO, NARROWEST_STORM_KM, NO_SUSPECTS, PaddedField, Suspects

_WIDEST_CELLS = 10
"""Along a row or column. Two degrees are 7 km wide at a range of 200 km."""
_LENGTH = 24
"""A spoke crosses at least this many rows, or columns."""
_MOST_SKIPPED = 2
"""Rows in which rain may hide it before it goes on."""
_CROOKED_CELLS = 1.0
"""How far its middle may stray from a straight line."""
_SHEER = 0.7
"""The share of its height that a side climbs in one cell. The narrowest storm climbs 0.55."""
_COARSEST_PROOF_KM = 1.25 * NARROWEST_STORM_KM
"""On coarser cells, the track of the narrowest storm is as sheer."""
_FOOT_CELLS = 2
"""The height is measured from this far beyond a side, so that a storm's flank counts."""


def spokes(field: PaddedField, floor_mm: float) -> Suspects:
    """Rows cut the spokes that run up and down, and columns the others."""
    mm = field.mm.reshape(-1, field.width)
    places, mended_mm = _crossed(mm, floor_mm)
    turned, turned_mm = _crossed(mm.T, floor_mm)
    places = np.append(places, turned % len(mm) * field.width + turned // len(mm))
    if not len(places):
        return NO_SUSPECTS
    proven = field.cell_km(places) <= _COARSEST_PROOF_KM
    return Suspects.joined(field.suspects(places, np.append(mended_mm, turned_mm), proven))


def _crossed(values: Array, floor_mm: float) -> tuple[Array, Array]:
    """The places in the spokes that rows cut, and the depths of a straight line across."""
    mm = values.ravel()
    before, after = _cuts(mm, floor_mm)
    if len(before) >= _LENGTH:
        runs = _straight_runs((before + after) / 2, values.shape[1])
        cuts, at = np.unique(runs, return_inverse=True)
        sheer = _sheerness(mm, before[cuts], after[cuts])[at.reshape(runs.shape)]
        kept = np.unique(runs[np.median(sheer, axis=1) >= _SHEER]) if len(runs) else cuts
        before, after = before[kept, None], after[kept, None]
        places = before + np.arange(1, _WIDEST_CELLS + 1)
        across = mm[before] + (mm[after] - mm[before]) * (places - before) / (after - before)
        inside = places < after
        return places[inside], np.minimum(across[inside], mm[places[inside]])
    return NO_SUSPECTS.cells, NO_SUSPECTS.mended_mm


def _cuts(mm: Array, floor_mm: float) -> tuple[Array, Array]:
    """The places on either side of each narrow ridge: a steep rise, and soon a steep fall."""
    bar = LEAST_RATIO * mm + floor_mm
    rises, falls = np.flatnonzero(mm[1:] > bar[:-1]), np.flatnonzero(mm[:-1] > bar[1:]) + 1
    rises = rises[np.diff(rises, prepend=-2) > 1]
    falls = np.append(falls[np.diff(falls, append=2 * len(mm)) > 1], 2 * len(mm))
    after = falls[np.searchsorted(falls, rises, side="right")]
    narrow = after - rises <= _WIDEST_CELLS + 1
    before, after = rises[narrow], after[narrow]
    last = np.diff(after, append=-1) != 0
    return before[last], after[last]


def _straight_runs(middles: Array, width: int) -> Array:
    """A row for each run of cuts in successive rows whose middles are in line."""
    none = len(middles)
    ends = np.append(middles, np.inf)
    following = np.full(none + 1, none)
    for rows in range(_MOST_SKIPPED + 1, 0, -1):
        below, slack = middles + rows * width, rows + _CROOKED_CELLS / 2
        nearest = np.searchsorted(ends, below - slack)
        following[:-1] = np.where(ends[nearest] <= below + slack, nearest, following[:-1])
    steps = [np.arange(none)]
    for _ in range(_LENGTH - 1):
        steps.append(following[steps[-1]])
    runs = np.array(steps)[:, steps[-1] < none].T
    row, col = (part - part.mean(axis=1, keepdims=True) for part in np.divmod(middles[runs], width))
    slope = (row * col).sum(axis=1, keepdims=True) / (row * row).sum(axis=1, keepdims=True)
    return runs[(np.abs(col - slope * row) <= _CROOKED_CELLS).all(axis=1)]


def _sheerness(mm: Array, before: Array, after: Array) -> Array:
    """The greatest step of each cut's two sides, as a share of its height; 0 beside a gap."""
    span = np.arange(_WIDEST_CELLS + 2 + 2 * _FOOT_CELLS)
    profile = mm[np.minimum(before[:, None] - _FOOT_CELLS + span, after[:, None] + _FOOT_CELLS)]
    steps = np.diff(profile, axis=1)
    heights = 2 * profile.max(axis=1) - profile[:, 0] - profile[:, -1]
    climbed = steps.max(axis=1) - steps.min(axis=1)
    return np.nan_to_num(climbed / np.maximum(heights, climbed))
