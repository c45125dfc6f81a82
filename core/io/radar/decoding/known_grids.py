"""The CRS of well-known national grids, and how to tell one from a file's bare coordinates."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....model.grid import Grid
from ....support import earth
from ....support.arrays import Array
from ....support.errors import Ask

RADOLAN = "+proj=stere +lat_0=90 +lat_ts=60 +lon_0=10 +R=6370040 +units=m +no_defs"
RADOLAN_WGS84 = "+proj=stere +lat_0=90 +lat_ts=60 +lon_0=10 +datum=WGS84 +units=m +no_defs"
HRAP = "+proj=stere +lat_0=90 +lat_ts=60 +lon_0=-105 +R=6371200 +units=m +no_defs"
HRAP_CELL_M = 4762.5
_HRAP_POLE = (401, 1601)
_KNMI = "+proj=stere +lat_0=90 +lat_ts=60 +lon_0=0 +a=6378137 +b=6356752 +units=m +no_defs"
_OFF_LATTICE_CELLS = 0.03
_WIDEST_CELL_DEG = 0.5


class _Known(NamedTuple):
    """`corner` is that of any one cell, and `box` is west, south, east and north, in km."""

    crs: str
    cell_m: float
    corner: tuple[float, float]
    box: tuple[float, float, float, float]


_KNOWN = (
    _Known(RADOLAN, 1000, (-523462.17, -4658644.72), (-1700, -5500, 800, -3000)),
    _Known(RADOLAN_WGS84, 1000, (-543696.84, -3622088.86), (-600, -4900, 600, -3600)),
    _Known(_KNMI, 1000, (0, 0), (-1, -4420, 701, -3640)),
    _Known(HRAP, HRAP_CELL_M, (0, 0), (-1910, -7630, 3440, -3420)),
    _Known("EPSG:2056", 1000, (0, 0), (2254, 839, 2966, 1481)),
)


def hrap_grid(west: int, south: int, rows: int, cols: int) -> Grid:
    """The boxes from a south-western corner in HRAP's own coordinates."""
    left, top = (west - _HRAP_POLE[0]) * HRAP_CELL_M, (south + rows - _HRAP_POLE[1]) * HRAP_CELL_M
    return Grid(HRAP, left, top, HRAP_CELL_M, HRAP_CELL_M, rows, cols)


def hrap_box(lon: float, lat: float) -> tuple[int, int]:
    """The south-western corner of the box that holds a position."""
    x, y = earth.transform(lon, lat, earth.WGS84, HRAP)
    return int(x // HRAP_CELL_M) + _HRAP_POLE[0], int(y // HRAP_CELL_M) + _HRAP_POLE[1]


def ask_for_crs(x: Array, y: Array, in_metres: bool = False) -> Ask:
    """The question for cells on these axes. `in_metres` says that their unit was stated."""
    if min(len(x), len(y)) < 2:
        return Ask("CRS")
    for known in _KNOWN:
        if _fits(known, x, y):
            return Ask("CRS", known.crs)
        if not in_metres and "+units=m" in known.crs and _fits(known, x * 1000, y * 1000):
            return Ask("CRS", known.crs.replace("+units=m", "+units=km"))
    fine = abs(x[1] - x[0]) <= _WIDEST_CELL_DEG and x[0] != 0 != y[0]
    in_degrees = fine and not in_metres and np.abs(x).max() <= 360 and np.abs(y).max() <= 90
    return Ask("CRS", earth.WGS84 if in_degrees else None)


def _fits(known: _Known, x: Array, y: Array) -> bool:
    """Any cut of the grid fits, whether its coordinates are those of centres or of corners."""
    for axis, corner, low, high in zip((x, y), known.corner, known.box[:2], known.box[2:]):
        halves = (axis - corner) / known.cell_m * 2
        spaced = abs(abs(halves[1] - halves[0]) / 2 - 1) < _OFF_LATTICE_CELLS
        on_lattice = np.abs(halves - halves.round()).max() < 2 * _OFF_LATTICE_CELLS
        if not (spaced and on_lattice and low <= axis.min() / 1000 <= axis.max() / 1000 <= high):
            return False
    return True
