"""Make any geometry a valid, flat multipolygon."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import reduce

import numpy as np
from osgeo import ogr

_ARC_DEGREES = 0.25
"""Chords of this angle miss 0.0003% of a circle's area."""


def flat_multipolygon(wkb: bytes | None, in_degrees: bool = False) -> tuple[ogr.Geometry, bool]:
    """The area that a geometry encloses, which may be empty, and whether it needed repair."""
    if not wkb:
        return _collect([]), False
    geometry = ogr.CreateGeometryFromWkb(wkb)
    if geometry.HasCurveGeometry():
        geometry = geometry.GetLinearGeometry(_ARC_DEGREES)
    geometry.FlattenTo2D()
    size = geometry.WkbSize()
    geometry.CloseRings()
    given = list(_polygons(geometry))
    for polygon in given if in_degrees else ():
        _across_the_antimeridian(polygon)
    parts = [part for part in map(_without_degenerate_rings, given) if not part.IsEmpty()]
    shape = _collect(parts)
    if not math.isfinite(shape.GetArea()):
        return _collect([]), True
    if parts and not shape.IsValid():
        # Part by part: as a whole, what two parts share would turn into a hole.
        return _areas(reduce(ogr.Geometry.Union, map(_mended, parts))), True
    return shape, geometry.WkbSize() != size or shape.WkbSize() != _collect(given).WkbSize()


def _across_the_antimeridian(polygon: ogr.Geometry) -> None:
    """Let longitudes run on past 180 degrees, where an edge would go the long way round.

    A ring round a pole or round the whole earth stays as it is.
    """
    rings = [polygon.GetGeometryRef(n) for n in range(polygon.GetGeometryCount())]
    west, east, *_ = polygon.GetEnvelope()
    first = None
    for ring in filter(ogr.Geometry.GetPointCount, rings) if east - west > 180 else ():
        lon, lat = np.array(ring.GetPoints()).T[:2]
        turned = lon - 360 * np.append(0, np.round(np.diff(lon) / 360).cumsum())
        first = turned[0] if first is None else first
        if turned[0] == turned[-1] and np.ptp(turned) > 0:
            turned -= 360 * round((turned[0] - first) / 360)
            for number in np.flatnonzero(turned != lon).tolist():
                ring.SetPoint_2D(number, turned[number], lat[number])


def _mended(polygon: ogr.Geometry) -> ogr.Geometry:
    """The shell less its holes. A "hole" wholly outside the shell is taken as an island."""
    shell, *holes = (
        _enclosed(polygon.GetGeometryRef(n)) for n in range(polygon.GetGeometryCount())
    )
    mended = shell
    for hole in holes:
        is_island = _areas(shell.Intersection(hole)).IsEmpty()
        mended = mended.Union(hole) if is_island else mended.Difference(hole)
    return _areas(mended)


def _enclosed(ring: ogr.Geometry) -> ogr.Geometry:
    polygon = ogr.Geometry(ogr.wkbPolygon)
    polygon.AddGeometry(ring)
    return _areas(polygon.MakeValid())


def _areas(geometry: ogr.Geometry) -> ogr.Geometry:
    """Without the lines and points that a repair leaves behind."""
    return _collect(list(_polygons(geometry)))


def _polygons(geometry: ogr.Geometry) -> Iterator[ogr.Geometry]:
    kind = geometry.GetGeometryName()
    if kind in ("POLYGON", "TRIANGLE"):
        yield ogr.ForceToPolygon(geometry)
    elif kind in ("MULTIPOLYGON", "GEOMETRYCOLLECTION", "POLYHEDRALSURFACE", "TIN"):
        for number in range(geometry.GetGeometryCount()):
            yield from _polygons(geometry.GetGeometryRef(number))


def _without_degenerate_rings(polygon: ogr.Geometry) -> ogr.Geometry:
    """GEOS refuses even to look at a ring of fewer than four points."""
    kept = ogr.Geometry(ogr.wkbPolygon)
    for number in range(polygon.GetGeometryCount()):
        ring = polygon.GetGeometryRef(number)
        if ring.GetPointCount() >= 4:
            kept.AddGeometry(ring)
        elif number == 0:
            break
    return kept


def _collect(polygons: list[ogr.Geometry]) -> ogr.Geometry:
    shape = ogr.Geometry(ogr.wkbMultiPolygon)
    for polygon in polygons:
        if not polygon.IsEmpty():
            shape.AddGeometry(polygon)
    return shape
