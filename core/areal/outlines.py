"""The catchments' rings as flat arrays of vertices."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import pyproj

from ..model.catchments import Catchments
from ..model.grid import Grid
from ..support import earth
from ..support.arrays import Array
from .ragged import expand, firsts, running_sum

_POLYGON, _MULTIPOLYGON = 3, 6
_EARTH_RADIUS_M = 6.371e6
_STEP_M = 1000.0
"""An edge this long bends by a few centimetres from one CRS to another."""
_MOST_ADDED_VERTICES = 1_000_000


@dataclass(frozen=True, eq=False)
class Outlines:
    """Closed rings. `x`, `y` and the ascending `ring` have an entry a vertex.

    `owner` (the catchment) and `sign` (1 for a shell, -1 for a hole) have an entry a ring.
    """

    x: Array
    y: Array
    ring: Array
    owner: Array
    sign: Array

    @property
    def edges(self) -> Array:
        """The vertices at which an edge begins. It ends at the next one."""
        return np.flatnonzero(self.ring[1:] == self.ring[:-1])

    def per_ring(self, values: Array, at: Array | slice = slice(None)) -> Array:
        """Add up values that belong to the vertices `at`."""
        return np.bincount(self.ring[at], values, len(self.owner))

    def keep(self, rings: Array) -> Outlines:
        """Only the vertices of the rings that a mask picks."""
        kept = rings[self.ring]
        return replace(self, x=self.x[kept], y=self.y[kept], ring=self.ring[kept])

    def lengths(self) -> Array:
        """The distance from each vertex to the next; 0 at the end of a ring."""
        length, at = np.zeros(len(self.x)), self.edges
        length[at] = np.hypot(np.diff(self.x), np.diff(self.y))[at]
        return length


def read_outlines(catchments: Catchments) -> Outlines:
    """The rings in their own CRS, with long edges divided so that they keep their course."""
    rings, owner, sign = [np.empty((0, 2))], [], []
    for number, shape in enumerate(catchments.shapes):
        for place, vertices in _rings(shape):
            rings.append(vertices)
            owner.append(number)
            sign.append(-1 if place else 1)
    ring, _ = expand(np.array([len(vertices) for vertices in rings[1:]], int))
    x, y = np.concatenate(rings).T
    outlines = Outlines(x, y, ring, np.array(owner, int), np.array(sign, int))
    return _densified(outlines, _STEP_M / crs_unit_m(catchments.crs))


def as_multipolygon(shape: bytes) -> bytes:
    is_polygon = _header(shape, 0)[1] == _POLYGON
    return struct.pack("<BII", 1, _MULTIPOLYGON, 1) + shape if is_polygon else shape


def _header(wkb: bytes, at: int) -> tuple[str, int, int]:
    """A geometry's byte order, type and number of parts."""
    order = "<" if wkb[at] else ">"
    kind, count = struct.unpack_from(f"{order}II", wkb, at + 1)
    return order, kind, count


def _rings(shape: bytes) -> Iterator[tuple[int, Array]]:
    """Each ring's place in its polygon, and its vertices."""
    wkb, at = as_multipolygon(shape), 9
    for _ in range(_header(wkb, 0)[2]):
        order, kind, count = _header(wkb, at)
        if kind != _POLYGON:
            raise ValueError(f"WKB type {kind} is not a flat polygon")
        at += 9
        for place in range(count):
            (points,) = struct.unpack_from(f"{order}I", wkb, at)
            yield place, np.frombuffer(wkb, f"{order}f8", 2 * points, at + 4).reshape(-1, 2)
            at += 4 + 16 * points


def crs_unit_m(crs: str) -> float:
    """Roughly how long one unit of a CRS is."""
    parsed = earth.parse_crs(crs)
    factor = parsed.axis_info[0].unit_conversion_factor
    return factor * _EARTH_RADIUS_M if parsed.is_geographic else factor


def _densified(outlines: Outlines, step: float) -> Outlines:
    length = outlines.lengths()
    step = max(step, length.sum() / _MOST_ADDED_VERTICES)
    pieces = np.maximum(np.ceil(length / step), 1).astype(int)
    vertex, place = expand(pieces)
    share = place / pieces[vertex]
    x, y = (v[vertex] + share * np.diff(v, append=0)[vertex] for v in (outlines.x, outlines.y))
    return replace(outlines, x=x, y=y, ring=outlines.ring[vertex])


def true_areas_m2(outlines: Outlines, crs: str) -> Array:
    """Each ring's area on the WGS84 ellipsoid, negative for a hole."""
    lon, lat = earth.transform(outlines.x, outlines.y, crs, earth.WGS84)
    geod, area = pyproj.Geod(ellps="WGS84"), np.zeros(len(outlines.owner))
    first = firsts(outlines.ring)
    for begin, end in zip(first, [*first[1:], len(lon)]):
        signed, _ = geod.polygon_area_perimeter(lon[begin:end], lat[begin:end])
        area[outlines.ring[begin]] = abs(signed)
    return area * outlines.sign


def on_grid(outlines: Outlines, crs: str, grid: Grid) -> Outlines:
    """The rings with x as fractional columns and y as rows, less those that have no place there."""
    near = outlines.keep(~_far_away(outlines, crs, grid))
    row, col = grid.locate(near.x, near.y, crs)
    placed = replace(near, x=col, y=row)
    placed = placed.keep(placed.per_ring(~np.isfinite(row + col)) == 0)
    turn = columns_round_the_earth(grid)
    if turn is None or not len(placed.x):
        return placed
    # Undo the jump at the meridian where longitudes start again.
    jumps, at = np.zeros(len(placed.x)), placed.edges
    jumps[at + 1] = np.round(np.diff(placed.x)[at] / turn)
    x = placed.x - turn * running_sum(jumps, placed.ring)
    # A hole may begin on the other side of that meridian than its shell.
    middle = placed.per_ring(x) / np.maximum(placed.per_ring(np.ones_like(x)), 1)
    shell = np.maximum.accumulate(np.where(placed.sign > 0, np.arange(len(middle)), 0))
    x -= turn * np.round((middle - middle[shell]) / turn)[placed.ring]
    return replace(placed, x=x).keep(placed.per_ring(jumps) == 0)


def columns_round_the_earth(grid: Grid) -> float | None:
    """After how many columns a grid of longitudes repeats itself; None for a projected grid."""
    return 360 / grid.dx if earth.parse_crs(grid.crs).is_geographic else None


def _far_away(outlines: Outlines, crs: str, grid: Grid) -> Array:
    """Rings that cannot reach the grid. A projection may turn those inside out, or round it."""
    lattice = grid.ground_km(*np.meshgrid(*(np.linspace(0, n, 5) for n in grid.shape)))
    radius_km = np.linalg.norm(lattice - lattice[2, 2], axis=-1).max()
    first = firsts(outlines.ring)
    start = earth.ground_km(outlines.x[first], outlines.y[first], crs)
    distance_km = np.zeros(len(outlines.owner))
    distance_km[outlines.ring[first]] = np.linalg.norm(start - lattice[2, 2], axis=-1)
    perimeter_km = outlines.per_ring(outlines.lengths()) * crs_unit_m(crs) / 1000
    return distance_km > 2 * radius_km + perimeter_km
