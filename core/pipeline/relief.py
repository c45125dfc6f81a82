"""The terrain model, or the user's map of mean rain, at a job's cells and stations."""

from __future__ import annotations

import math

import numpy as np

from ..adjustment.methods.merge.relief import Relief
from ..areal.coverage import Coverage
from ..model.gauges import Gauges
from ..model.grid import Grid, frame_of
from ..model.terrain import Terrain
from ..support import earth
from ..support.arrays import Array
from ..support.errors import InputError
from ..support.feedback import Feedback
from ..support.findings import note
from ..support.text import listing, tr

_MOST_POINTS, _MOST_SIDE = 2_000_000, 10
"""A cell's mean is taken from a square of points."""


def relief_of(
    terrain: Terrain, proportional: bool, coverage: Coverage, gauges: Gauges, feedback: Feedback
) -> Relief:
    """A cutout gets the values of its whole grid, and a station the value at its very place."""
    (whole, (top, left)), (rows, cols) = frame_of(coverage.grid), coverage.grid.shape
    cells = _cell_means(terrain, whole)[top : top + rows, left : left + cols]
    lon, lat = earth.transform(gauges.x, gauges.y, gauges.crs, earth.WGS84)
    stations = terrain.at(lon[:, None], lat[:, None])[:, 0]
    lacking = coverage.weights @ np.isnan(cells).ravel() / np.maximum(coverage.area_m2, 1)
    if np.isnan(cells[coverage.bounds]).all():
        raise InputError(
            tr("{file} does not cover the catchments. Check its extent and its CRS.").format(
                file=terrain.name
            )
        )
    for finding in terrain.findings:
        feedback.report(finding)
    if (lacking > 0.05).any():
        message = tr(
            "{file} covers only a part of these catchments; the rest goes without: {names}."
        )
        names = listing(np.array(coverage.catchments.names)[lacking > 0.05])
        feedback.report(
            note("terrain_partly_known", message.format(file=terrain.name, names=names))
        )
    return Relief(cells, stations, proportional)


def _cell_means(terrain: Terrain, grid: Grid) -> Array:
    side = min(max(math.isqrt(_MOST_POINTS // (grid.rows * grid.cols)), 1), _MOST_SIDE)
    row, col = (np.indices((grid.rows * side, grid.cols * side)) + 0.5) / side
    lon, lat = earth.transform(*grid.position(row.ravel(), col.ravel()), grid.crs, earth.WGS84)
    points = terrain.at(lon[None], lat[None]).reshape(grid.rows, side, grid.cols, side)
    return np.ma.masked_invalid(points).mean(axis=(1, 3)).filled(np.nan).astype("float32")
