"""The part of the grid that the catchments and their gauges need."""

from __future__ import annotations

import math

import numpy as np

from ..areal.coverage import Coverage
from ..model.gauges import Gauges
from ..support.arrays import Array

Box = tuple[slice, slice]

MARGIN_CELLS, MARGIN_KM = 40, 30
"""Room for the motion search, the rain that moves in between two scans, and the merge's shift."""
FEWEST_GAUGES = 30
"""Where the network is sparse, the reach grows to take in this many."""


def needed_box(coverage: Coverage, gauges: Gauges | None, reach_km: float | None) -> Box | None:
    """The rows and columns around the catchments and the gauges; None if that is all.

    The merge learns from every gauge, however far, so only with no `reach_km` is the result kept.
    """
    grid, (rows, cols) = coverage.grid, coverage.bounds
    row, col = np.array([rows.start, rows.stop - 1.0]), np.array([cols.start, cols.stop - 1.0])
    if gauges is not None:
        at_row, at_col = grid.locate(gauges.x, gauges.y, gauges.crs)
        edge = grid.ground_km(np.clip(at_row, *row), np.clip(at_col, *col))
        km = np.linalg.norm(grid.ground_km(at_row, at_col) - edge, axis=-1)
        nearest = np.sort(km[np.isfinite(km)])[:FEWEST_GAUGES]
        near = km <= nearest.max(initial=math.inf if reach_km is None else reach_km)
        row, col = np.append(row, at_row[near]), np.append(col, at_col[near])
    margin = max(MARGIN_CELLS, math.ceil(MARGIN_KM / min(grid.cell_km())))
    box = _with_margin(row, margin, grid.rows), _with_margin(col, margin, grid.cols)
    return None if grid.window(*box).shape == grid.shape else box


def _with_margin(positions: Array, margin: int, count: int) -> slice:
    first, last = int(positions.min()), int(positions.max())
    return slice(max(first - margin, 0), min(last + 1 + margin, count))


def stations_in(box: Box, coverage: Coverage, gauges: Gauges) -> Array:
    """A mask without those that are cut off, which would pass for stations with no radar."""
    kept = np.ones(len(gauges.names), bool)
    places = coverage.grid.locate(gauges.x, gauges.y, gauges.crs)
    for place, span, count in zip(places, box, coverage.grid.shape):
        cell = np.clip(np.floor(place), 0, count - 1)
        kept &= ~((cell < span.start) | (cell >= span.stop))
    return kept
