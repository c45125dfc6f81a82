"""Refuse gauges that cannot belong to a raster, in space or in time."""

from __future__ import annotations

import numpy as np
from scipy.spatial.distance import cdist

from ..model.gauges import Gauges
from ..model.grid import Grid
from ..model.periods import Period
from ..support import earth
from ..support.arrays import Array
from ..support.errors import InputError
from ..support.text import tr

GAUGE_REACH_KM = 100.0
"""Further than this, a gauge says next to nothing about the rain."""


def check_overlap(grid: Grid, span: Period | None, gauges: Gauges, reach_km: float = 0.0) -> None:
    """Raise `InputError` unless a gauge within `reach_km` of the grid has a reading in `span`."""
    if not len(gauges.station):
        raise InputError(tr("The gauge layer has no readings. Check its filter and its fields."))
    near = _near(grid, gauges.x, gauges.y, gauges.crs, reach_km)
    if not near.any():
        raise InputError(
            tr(
                "The gauges and the raster do not overlap in space. The gauges cover {gauges}; "
                "the raster covers {raster}. {remedy}"
            ).format(
                gauges=earth.describe_extent(gauges.x, gauges.y, gauges.crs),
                raster=grid.describe_extent(),
                remedy=_remedy(grid, gauges),
            )
        )
    local = gauges.keep(near[gauges.station])
    if span and not len(local.during(span).station):
        raise InputError(
            tr(
                "The gauges and the raster do not overlap in time. The readings span {gauges}; "
                "the raster spans {raster}, and no gauge in its area has a reading then. "
                "Check the dates and the gauges' time zone."
            ).format(gauges=(local if len(local.station) else gauges).span, raster=span)
        )


def within_reach(grid: Grid, gauges: Gauges, reach_km: float) -> Gauges:
    """Only the readings of the stations that are on the grid, or this near to it."""
    near = _near(grid, gauges.x, gauges.y, gauges.crs, reach_km)
    return gauges if near.all() else gauges.keep(near[gauges.station])


def distance_off_grid_km(grid: Grid, row: Array, col: Array) -> Array:
    """How far fractional positions are from the grid's edge; 0 on the grid."""
    edge = grid.ground_km(np.clip(row, 0, grid.rows), np.clip(col, 0, grid.cols))
    return np.linalg.norm(grid.ground_km(row, col) - edge, axis=-1)


def extrapolation_note(grid: Grid, sites_km: Array) -> str:
    """What to tell the user of a gauge-only field that reaches far beyond the gauges."""
    rows, cols = (np.linspace(0, side - 1, 9).astype(int) for side in grid.shape)
    probes = grid.centres_km()[rows[:, None], cols].reshape(-1, 3)
    if not (cdist(probes, sites_km).min(axis=1) > GAUGE_REACH_KM).any():
        return ""
    return tr("Part of the grid is over {km:g} km from any gauge, and is extrapolated.").format(
        km=GAUGE_REACH_KM
    )


def _near(grid: Grid, x: Array, y: Array, crs: str, reach_km: float = 0.0) -> Array:
    row, col = grid.locate(x, y, crs)
    return grid.holds(row, col) | (distance_off_grid_km(grid, row, col) < reach_km)


def _remedy(grid: Grid, gauges: Gauges) -> str:
    x, y = gauges.x, gauges.y
    if _near(grid, y, x, gauges.crs).any():
        return tr(
            "The gauges would fit with longitude and latitude (x and y) swapped: "
            "check which column is which, or run QGIS's 'Swap X and Y coordinates'."
        )
    if _near(grid, x, y, earth.WGS84).any():
        return tr("The gauges would fit as longitude and latitude: set their CRS to EPSG:4326.")
    if _near(grid, x, y, grid.crs).any():
        return tr("The gauges would fit in the raster's CRS: check the CRS that they are given.")
    return tr("Check the CRS of both.")
