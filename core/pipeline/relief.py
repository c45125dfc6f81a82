"""The terrain model, or the user's map of mean rain, at a job's cells and stations."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ..adjustment.methods.merge.relief import Relief
from ..areal.coverage import Coverage
from ..model.catchments import Catchments
from ..model.gauges import NO_GAUGES, Gauges
from ..model.grid import Grid, frame_of
from ..model.terrain import Terrain
from ..radar.settings import GridSettings
from ..support import earth
from ..support.arrays import Array
from ..support.errors import InputError
from ..support.feedback import SILENT, Feedback
from ..support.findings import note
from ..support.text import listing, tr
from .gauge_grid import no_radar

_MOST_POINTS, _MOST_SIDE = 2_000_000, 10
"""A cell's mean is taken from a square of points."""
_FINE_CELLS = 400_000
_NEAREST = 6


class Hypsometry:
    """The heights within each catchment, on a grid of their own: a radar's cells hide the peaks."""

    def __init__(self, terrain: Terrain, catchments: Catchments) -> None:
        coarse = no_radar(catchments, NO_GAUGES, GridSettings()).grid
        side = max(math.isqrt(_FINE_CELLS // (coarse.rows * coarse.cols)), 1)
        grid = _divided(coarse, side)
        self._metres = at_centres(terrain, grid).ravel()
        self._weights = Coverage(catchments, grid, SILENT).weights
        within = self._metres[self._weights.indices]
        if np.isnan(within).all():
            raise _misses(terrain)
        self.range_m = float(np.nanmin(within)), float(np.nanmax(within))
        self.mean_m = self._mean(np.nan_to_num(self._metres))

    def share_above(self, metres: float) -> Array:
        """Of the part of each catchment that the terrain model covers; NaN if there is none."""
        return self._mean(self._metres > metres)

    def _mean(self, values: Array) -> Array:
        known_m2 = self._weights @ np.isfinite(self._metres)
        return self._weights @ values / np.where(known_m2 > 0, known_m2, np.nan)


def relief_of(
    terrain: Terrain,
    proportional: bool,
    coverage: Coverage,
    gauges: Gauges,
    feedback: Feedback,
    blocks_beams: bool = False,
) -> Relief:
    """A cutout gets the values of its whole grid, and a station the value at its very place.

    A terrain model that `blocks_beams` has a use even if it misses the catchments.
    """
    (whole, (top, left)), (rows, cols) = frame_of(coverage.grid), coverage.grid.shape
    cells = _cell_means(terrain, whole)[top : top + rows, left : left + cols]
    stations = at_stations(terrain, gauges)
    if not (blocks_beams or np.isfinite(cells.flat[coverage.weights.indices]).any()):
        raise _misses(terrain)
    for finding in terrain.findings:
        feedback.report(finding)
    lacking = coverage.weights @ np.isnan(cells).ravel() / np.maximum(coverage.area_m2, 1)
    if (lacking > 0.05).any():
        message = tr(
            "{file} covers only a part of these catchments; the rest goes without: {names}."
        )
        names = listing(np.array(coverage.catchments.names)[lacking > 0.05])
        feedback.report(
            note("terrain_partly_known", message.format(file=terrain.name, names=names))
        )
    off = np.isnan(stations) & whole.holds(*whole.locate(gauges.x, gauges.y, gauges.crs))
    if off.any():
        message = tr(
            "{file} has no value at these gauges, so they show nothing of its effect: {names}."
        )
        names = listing(np.array(gauges.names)[off])
        remedy = tr("Give one that also covers the gauges around the catchments.")
        feedback.report(
            note("gauges_off_terrain", message.format(file=terrain.name, names=names), remedy)
        )
    return Relief(_as_at_gauges(cells, coverage.grid, gauges, stations), stations, proportional)


def _as_at_gauges(cells: Array, grid: Grid, gauges: Gauges, stations: Array) -> Array:
    """A cell without a value gets that of the gauges around it, and so rain like theirs."""
    sites_km = earth.ground_km(gauges.x, gauges.y, gauges.crs)
    placed, centres_km = np.isfinite(sites_km[:, 0]), grid.centres_km()
    lacking = np.isnan(cells) & np.isfinite(centres_km[..., 0])
    if not (lacking.any() and np.isfinite(stations).any()):
        return cells
    ranks = np.arange(min(_NEAREST, placed.sum())) + 1
    km, nearest = cKDTree(sites_km[placed]).query(centres_km[lacking], ranks)
    values = stations[placed][nearest]
    weights = np.isfinite(values) / (km + 1) ** 3
    total = np.where(np.isfinite(values[:, 0]), weights.sum(axis=1), np.nan)
    cells = cells.copy()
    cells[lacking] = (weights * np.nan_to_num(values)).sum(axis=1) / total
    return cells


def at_stations(terrain: Terrain, gauges: Gauges) -> Array:
    lon, lat = earth.transform(gauges.x, gauges.y, gauges.crs, earth.WGS84)
    return terrain.at(lon[:, None], lat[:, None])[:, 0]


def at_centres(terrain: Terrain, grid: Grid) -> Array:
    row, col = np.indices(grid.shape).reshape(2, 1, -1) + 0.5
    lon, lat = earth.transform(*grid.position(row, col), grid.crs, earth.WGS84)
    return terrain.at(lon, lat).reshape(grid.shape)


def _misses(terrain: Terrain) -> InputError:
    message = tr("{file} does not cover the catchments. Check its extent and its CRS.")
    return InputError(message.format(file=terrain.name))


def _divided(grid: Grid, side: int) -> Grid:
    rows, cols = grid.rows * side, grid.cols * side
    return replace(grid, dx=grid.dx / side, dy=grid.dy / side, rows=rows, cols=cols)


def _cell_means(terrain: Terrain, grid: Grid) -> Array:
    side = min(max(math.isqrt(_MOST_POINTS // (grid.rows * grid.cols)), 1), _MOST_SIDE)
    points = at_centres(terrain, _divided(grid, side)).reshape(grid.rows, side, grid.cols, side)
    return np.ma.masked_invalid(points).mean(axis=(1, 3)).filled(np.nan).astype("float32")
