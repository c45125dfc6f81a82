"""Which depths of a design table hold for which catchment or cell."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from osgeo import ogr
from scipy import sparse

from ..areal.coverage import Coverage
from ..areal.outlines import read_outlines, true_areas_m2
from ..model.catchments import Catchments
from ..model.design_rain import DesignRain
from ..model.grid import Grid
from ..support import earth
from ..support.arrays import Array
from ..support.errors import Ask, InputError, NeedsSetting
from ..support.feedback import SILENT, Feedback
from ..support.text import listing, tr
from .rarity import DesignCurves
from .settings import RaritySettings

_FAR_KM = 100


def lon_lat(area: Catchments | Grid) -> tuple[Array, Array]:
    """Positions that span an area."""
    if isinstance(area, Grid):
        row, col = np.meshgrid(np.linspace(0, area.rows, 33), np.linspace(0, area.cols, 33))
        x, y = area.position(row.ravel(), col.ravel())
    else:
        outlines = read_outlines(area)
        x, y = outlines.x, outlines.y
    return earth.transform(x, y, area.crs, earth.WGS84)


def at_catchments(
    design: DesignRain,
    names: Sequence[str],
    polygons: Catchments | None,
    settings: RaritySettings,
    feedback: Feedback,
) -> DesignCurves:
    """For the catchments `names`, whose `polygons` give their places and areas."""
    if polygons is None and settings.areal_reduction and not design.names:
        raise NeedsSetting(
            tr("AREAL_REDUCTION needs the catchments' areas. Give the CATCHMENTS too."),
            [Ask("CATCHMENTS")],
        )
    area_km2, shares = None, sparse.csr_matrix(np.ones((len(names), 1)))
    if design.names:
        shares = _matching(names, design.names, design.source)
    elif polygons is not None:
        _check_distance(design, polygons, feedback)
        own = _matching(names, polygons.names, "CATCHMENTS")
        outlines = read_outlines(polygons)
        ring_m2 = true_areas_m2(outlines, polygons.crs)
        area_km2 = own @ np.bincount(outlines.owner, ring_m2, len(polygons.names)) / 1e6
        area_km2[area_km2 <= 0] = np.nan
        if design.polygons is not None:
            shares = own @ _overlaps(polygons, design.polygons)
    curves = DesignCurves(design, shares, settings, area_km2)
    lacking = np.ones(len(names), bool)
    for hours in design.duration_h:
        lacking &= ~np.isfinite(curves.depths(round(hours * 3600), 0)[1]).any(axis=1)
    if lacking.any():
        message = tr(
            "Catchments without design depths, and so without return periods ({count}): {names}."
        ).format(count=lacking.sum(), names=listing(np.array(names)[lacking]))
        feedback.doubt("design_lacks_catchments", message)
    return curves


def at_cells(
    design: DesignRain, grid: Grid, settings: RaritySettings, feedback: Feedback
) -> DesignCurves:
    """For the cells of a grid, row by row."""
    if len(design.names) > 1:
        raise InputError(
            tr("{file} is for several catchments' means. A map needs a table for points.").format(
                file=design.source
            )
        )
    _check_distance(design, grid, feedback)
    row, col = np.indices(grid.shape).reshape(2, -1) + 0.5
    area_m2 = grid.cell_area_m2(row, col)
    if design.polygons is None:
        shares = sparse.csr_matrix(np.ones((len(row), 1)))
    else:
        shares = sparse.diags(1 / area_m2) @ Coverage(design.polygons, grid, SILENT).weights.T
    return DesignCurves(design, sparse.csr_matrix(shares), settings, area_m2 / 1e6)


def _matching(names: Sequence[str], known: Sequence[str], source: str) -> sparse.csr_matrix:
    numbers = {name: at for at, name in enumerate(known)}
    pairs = [(row, numbers[name]) for row, name in enumerate(names) if name in numbers]
    if not pairs:
        raise InputError(
            tr(
                "{source} names none of the catchments {names}, but {known}. For polygons, set "
                "ID_FIELD as it was when the catchment table was made."
            ).format(source=source, names=listing(names, 4), known=listing(known, 4))
        )
    return sparse.csr_matrix((np.ones(len(pairs)), np.transpose(pairs)), (len(names), len(known)))


def _overlaps(catchments: Catchments, cells: Catchments) -> sparse.csr_matrix:
    """The share of each catchment that lies in each cell."""
    shapes = [ogr.CreateGeometryFromWkb(shape) for shape in cells.shapes]
    west, east, south, north = np.transpose([shape.GetEnvelope() for shape in shapes])
    shares = sparse.lil_matrix((len(catchments.names), len(shapes)))
    for row, wkb in enumerate(catchments.shapes):
        whole = ogr.CreateGeometryFromWkb(wkb)
        if whole.IsEmpty():
            continue
        _move(whole, catchments.crs, cells.crs)
        left, right, bottom, top = whole.GetEnvelope()
        whole = whole.Buffer(0)  # moving may have made a hair's breadth of it cross itself
        for at in np.flatnonzero((west < right) & (east > left) & (south < top) & (north > bottom)):
            if (part := whole.Intersection(shapes[at])) and not part.IsEmpty():
                shares[row, at] = (
                    part.GetArea() / whole.GetArea() if part.GetDimension() == 2 else 0
                )
    return shares.tocsr()


def _move(shape: ogr.Geometry, source: str, target: str) -> None:
    for part in shape:
        _move(part, source, target)
    if points := shape.GetPointCount() and shape.GetPoints():
        east, north = np.transpose(points)[:2]
        for at, (x, y) in enumerate(zip(*earth.transform(east, north, source, target))):
            shape.SetPoint_2D(at, float(x), float(y))


def _check_distance(design: DesignRain, area: Catchments | Grid, feedback: Feedback) -> None:
    if design.point is None:
        return
    apart = earth.ground_km(*lon_lat(area)) - earth.ground_km(*design.point)
    if (km := np.nanmin(np.linalg.norm(apart, axis=-1))) > _FAR_KM:
        message = tr("{file} is for a place about {km:.0f} km away.")
        feedback.doubt(
            "design_far_away",
            message.format(file=design.source, km=km),
            tr("Download the table for the place where the rain fell."),
        )
