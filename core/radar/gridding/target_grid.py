"""The map grid that covers one or more radars."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
import pyproj

from ...model.field import Geometry
from ...model.grid import Grid
from ...model.sweep import Sweep
from ...support import earth
from ...support.arrays import Array
from ...support.errors import InputError
from ...support.text import tr
from ..beam import reach_km
from ..settings import GridSettings

MAX_GRIDDED_CELLS = 25_000_000
"""Each cell has weights of its own, so this is below `MAX_CELLS`: 100 m cells out to 250 km."""

_NEARLY_TRUE = 0.1
"""A projection whose scale is this close to 1 gets cells of a round size in its own units."""


def utm_crs(lon: float, lat: float) -> str:
    zone = int((lon + 180) % 360 // 6) + 1
    return f"EPSG:{(32600 if lat >= 0 else 32700) + zone}"


def grid_around(geometries: Sequence[Geometry], settings: GridSettings) -> Grid:
    """A grid that holds them all. It continues the cells of the first that is a grid already."""
    lattice = next((one for one in geometries if isinstance(one, Grid)), None)
    lattice = lattice or _lattice([one for one in geometries if isinstance(one, Sweep)], settings)
    rows, cols = zip(*(span_on(lattice, one) for one in geometries))
    top, bottom = min(r.start for r in rows), max(r.stop for r in rows)
    left, right = min(c.start for c in cols), max(c.stop for c in cols)
    if (bottom - top) * (right - left) > MAX_GRIDDED_CELLS:
        raise InputError(
            tr(
                "The grid would have {rows} x {cols} cells; the limit for gridding is {most}. "
                "Check CELL_SIZE_M, which is in metres, GRID_CRS and the radars' sites."
            ).format(rows=bottom - top, cols=right - left, most=MAX_GRIDDED_CELLS)
        )
    x, y = lattice.position(top, left)
    return Grid(lattice.crs, float(x), float(y), lattice.dx, lattice.dy, bottom - top, right - left)


def describe(grid: Grid) -> str:
    return tr("The grid has {rows} x {cols} cells of {km:.3g} km in {crs}.").format(
        rows=grid.rows, cols=grid.cols, km=grid.cell_km()[1], crs=earth.parse_crs(grid.crs).name
    )


def span_on(lattice: Grid, geometry: Geometry) -> tuple[slice, slice]:
    """The rows and columns of `lattice`, continued without end, that `geometry` touches."""
    row, col = lattice.locate(*_outline(geometry))
    if not np.isfinite(row + col).all():
        raise _unfit(lattice.crs)
    slack = 1e-4  # so that rounding never adds a row to an aligned grid
    return (
        slice(math.floor(row.min() + slack), math.ceil(row.max() - slack)),
        slice(math.floor(col.min() + slack), math.ceil(col.max() - slack)),
    )


def _outline(geometry: Geometry) -> tuple[Array, Array, str]:
    if isinstance(geometry, Grid):
        row, col = np.meshgrid(*(np.linspace(0, side, 33) for side in geometry.shape))
        return (*geometry.position(row, col), geometry.crs)
    ring = np.ones(720)
    lon, lat, _ = pyproj.Geod(ellps="WGS84").fwd(
        geometry.lon * ring,
        geometry.lat * ring,
        np.arange(720) / 2,
        reach_km(geometry) * 1e3 * ring,
    )
    return lon, lat, earth.WGS84


def _lattice(sweeps: Sequence[Sweep], settings: GridSettings) -> Grid:
    """One cell amid the radars, with its corner on a multiple of the cell size."""
    turn = np.mean([np.exp(1j * math.radians(sweep.lon)) for sweep in sweeps])
    lon, lat = float(np.angle(turn, deg=True)), float(np.mean([sweep.lat for sweep in sweeps]))
    crs = settings.grid_crs or utm_crs(lon, lat)
    system = earth.parse_crs(crs)
    x, y = map(float, earth.transform(lon, lat, earth.WGS84, crs))
    if not (math.isfinite(x + y) and (system.is_geographic or system.is_projected)):
        raise _unfit(crs)
    unit_m = system.axis_info[0].unit_conversion_factor * (6.371e6 if system.is_geographic else 1)
    side = settings.cell_size_m / unit_m
    true_km = Grid(crs, x - side / 2, y + side / 2, side, side, 1, 1).cell_km()
    stretch = settings.cell_size_m / 1000 / np.array(true_km)
    if not np.isfinite(stretch).all():
        raise _unfit(crs)
    if system.is_projected and np.abs(stretch - 1).max() <= _NEARLY_TRUE:
        dy = dx = side
    else:
        dy, dx = (float(f"{side * factor:.3g}") for factor in stretch)
    return Grid(crs, math.floor(x / dx) * dx, math.ceil(y / dy) * dy, dx, dy, 1, 1)


def _unfit(crs: str) -> InputError:
    return InputError(
        tr("The CRS '{crs}' cannot map the radar's area. Choose another GRID_CRS.").format(
            crs=earth.parse_crs(crs).name
        )
    )
