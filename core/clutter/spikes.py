"""Spikes and small patches: cells far above level surroundings, with no flank that leads up."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Array
from .suspects import LEAST_RATIO, NARROWEST_STORM_KM, NO_SUSPECTS, PaddedField, Suspects

PROVING_MM = 20.0
"""Single scans of showers are as sharp as clutter, but so small a core soon moves on or dies."""
_SPIKE_REACH, _PATCH_REACH = 2, 4
"""Windows of 5 x 5 and 9 x 9 cells. A third of a window may be clutter."""
_LEAST_KNOWN = 0.55
"""The share of a window that must have values: an edge of the grid has, and a corner has not."""
_SHARP = 8.0
"""The height of a suspect, in spreads of its window."""
_STORM_FALL = 1.5
"""A bell of width s on cells of size d is at most as sharp as exp(1.5 d²/s²), wherever it lies."""
_MARGIN = 2.0
"""Proof takes this many times the sharpness of the narrowest storm."""
_LEAST_SPREAD = 1e-3
"""As a share of the height, so that dry surroundings prove nothing on cells above 2 km."""
_WALL = 20.0
"""A patch's height falls by this factor in one cell, and the narrowest storm's by 5 at most."""
_FRINGE_CELLS = 2
"""How far around a suspect other cells that stand out go with it."""


def spikes(field: PaddedField, floor_mm: float) -> Suspects:
    mm, width = field.mm, field.width
    inner = slice(width, -width)
    lowest = np.fmin(
        np.fmin(mm[: -2 * width], mm[2 * width :]),
        np.fmin(mm[width - 1 : -width - 1], mm[width + 1 : -width + 1]),
    )
    places = np.flatnonzero(mm[inner] > LEAST_RATIO * lowest + floor_mm) + width
    highest = np.fmax.reduce(mm[field.square(1)[:, None] + places], axis=0)
    places = places[2 * mm[places] >= highest]  # no flank of something higher
    if not len(places):
        return NO_SUSPECTS
    spiky, spike_level = _sharp(field, places, _SPIKE_REACH, floor_mm)
    patchy, patch_level = _sharp(field, places, _PATCH_REACH, floor_mm)
    foot = lowest[places - width] - patch_level
    wall = (mm[places] - patch_level) / np.maximum(foot, _LEAST_SPREAD * mm[places])
    patchy = np.where(wall >= _WALL, np.minimum(patchy, wall), 0)
    sharpness = np.maximum(spiky, patchy)
    level = np.where(spiky >= _SHARP, spike_level, patch_level)
    found = sharpness >= _SHARP
    places, sharpness, level = places[found], sharpness[found], level[found]
    proven = mm[places] - level >= PROVING_MM
    storm = _STORM_FALL * (field.cell_km(places[proven]) / NARROWEST_STORM_KM) ** 2
    proven[proven] = np.log(sharpness[proven] / _MARGIN) >= storm
    return _with_fringe(field, places, level, proven, floor_mm)


def _sharp(field: PaddedField, places: Array, reach: int, floor_mm: float) -> tuple[Array, Array]:
    """Each place's height in spreads of its window (0 unless it stands out), and the median."""
    window = np.sort(field.mm[places[:, None] + field.square(reach)], axis=1)
    known = window.shape[1] - np.isnan(window).sum(axis=1)
    low, median, high = window[np.arange(len(places)), (np.outer([3, 6, 8], known) // 12)]
    own = field.mm[places]
    out = (own > LEAST_RATIO * high + floor_mm) & (known >= _LEAST_KNOWN * window.shape[1])
    height = np.where(out, own - high, 0)
    return height / np.where(out, np.maximum(high - low, _LEAST_SPREAD * height), 1), median


def _with_fringe(
    field: PaddedField, places: Array, level: Array, proven: Array, floor_mm: float
) -> Suspects:
    """The inside of a patch, and what the beam or the advection has smeared around a spike."""
    found = Suspects(places, level, proven)
    for _ in range(_FRINGE_CELLS):
        around = found.cells[:, None] + field.square(1)
        seed, side = np.nonzero(
            field.mm[around] > LEAST_RATIO * found.mended_mm[:, None] + floor_mm
        )
        fringe = Suspects(around[seed, side], found.mended_mm[seed], found.proven[seed])
        found = Suspects.joined(found, fringe)
    return field.suspects(*found)
