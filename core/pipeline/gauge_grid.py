"""The grid of a run without radar."""

from __future__ import annotations

import math

import numpy as np

from ..adjustment.gauge_only_grid import blank_stack, grid_over
from ..areal.outlines import crs_unit_m, read_outlines
from ..model.catchments import Catchments
from ..model.field import Stack
from ..model.gauges import Gauges
from ..radar.gridding.target_grid import utm_crs
from ..radar.settings import GridSettings
from ..support import earth
from ..support.arrays import Array
from ..support.errors import InputError
from ..support.text import tr

_CELLS_M = 100, 250, 500, 1000, 2000, 5000, 10_000, 25_000, 50_000
_CELLS_ACROSS, _MOST_CELLS = 40, 100_000
_GAUGES_KM = 30.0
"""The grid takes in the gauges this far from the catchments, so that a map shows them."""
_UTM_REACH, _UTM_LATITUDE = 9.0, 80.0
"""In degrees: how far from the middle of a basin, and from the equator, a UTM zone serves."""


def no_radar(catchments: Catchments, gauges: Gauges, settings: GridSettings) -> Stack:
    """A stack without steps, on a grid over the catchments and the gauges close to them.

    Unless the settings say otherwise, it is in the catchments' UTM zone, with cells of 1 km. They
    are smaller for a small basin, and larger for a very large one.
    """
    outlines = read_outlines(catchments)
    lon, lat = earth.transform(outlines.x, outlines.y, catchments.crs, earth.WGS84)
    if not (np.isfinite(lon + lat) & (abs(lat) <= 90)).all():
        raise InputError(tr("The catchments lie off the earth. Set their CRS with CATCHMENTS_CRS."))
    crs = settings.grid_crs or _fitting_crs(lon, lat)
    unit_m = crs_unit_m(crs)
    own = np.array(earth.transform(lon, lat, earth.WGS84, crs))
    if np.isnan(own).any():
        raise InputError(tr("GRID_CRS cannot map the catchments. Choose another, or none."))
    low, high = own.min(axis=1, keepdims=True), own.max(axis=1, keepdims=True)
    sites = np.array(earth.transform(gauges.x, gauges.y, gauges.crs, crs)).reshape(2, -1)
    near = (abs(sites - sites.clip(low, high)) * unit_m <= 1000 * _GAUGES_KM).all(axis=0)
    fine_m = min(float((high - low).max()) * unit_m / _CELLS_ACROSS, 1000)
    every = np.hstack([low, high, sites[:, near]])
    low, high = every.min(axis=1), every.max(axis=1)
    cell_m = settings.cell_size_m
    if cell_m == GridSettings.cell_size_m:
        least_m = max(math.sqrt((high - low).prod() / _MOST_CELLS) * unit_m, fine_m / 2 + 1)
        cell_m = next((size for size in _CELLS_M if size >= least_m), _CELLS_M[-1])
    side = cell_m / unit_m
    (left, bottom), (right, top) = (
        (np.floor(low / side) - 1) * side,
        (np.ceil(high / side) + 1) * side,
    )
    bounds = float(left), float(bottom), float(right), float(top)
    return blank_stack(grid_over(bounds, crs, cell_m), [])


def _fitting_crs(lon: Array, lat: Array) -> str:
    """A UTM zone; for a basin that is too wide for one, or polar, an equal-area map around it."""
    east = (lon - lon[0] + 180) % 360 - 180 + lon[0]
    middle, north = ((one.min() + one.max()) / 2 for one in (east, lat))
    middle = (middle + 180) % 360 - 180
    if np.ptp(east) > 2 * _UTM_REACH or abs(lat).max() > _UTM_LATITUDE:
        return f"+proj=laea +lat_0={north:.0f} +lon_0={middle:.0f} +datum=WGS84 +units=m"
    return utm_crs(middle, north)
