"""KOSTRA-DWD, Germany's design rainfall: a file for each duration, with a row for each cell.

The editions 2010R and 2020 come as polygons. The CSV tables of 2020 have none, but their INDEX_RC
is 1000 * row + column on a grid that DWD's guide to the data describes.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr

from ...model.catchments import Catchments
from ...model.design_rain import DesignRain, MaximaSeries
from ...support.arrays import Array
from ...support.earth import WGS84, transform
from ...support.errors import InputError
from ...support.feedback import Feedback
from ...support.file_errors import parsing
from ...support.text import tr
from ..tables.catchment_table import number

_DEPTH = re.compile(r"HN_(\d+)A_?", re.I)
_DURATION = re.compile(r"(?<![A-Za-z0-9])D(\d{4,5})(?!\d)", re.I)
_ENDINGS = (".shp", ".gpkg", ".zip", ".csv")
_CRS_2020, _LEFT_M, _TOP_M, _CELL_M = "EPSG:3035", 3_600_000, 3_800_000, 5000


def is_kostra(columns: Sequence[str]) -> bool:
    return any(map(_DEPTH.fullmatch, columns))


def in_folder(folder: Path) -> list[Path]:
    """The files of the first kind that the folder has, since a zip may lie beside its content."""
    named = sorted(file for file in folder.rglob("*") if _DURATION.search(file.name))
    kinds = ([file for file in named if file.suffix.lower() == ending] for ending in _ENDINGS)
    return next(filter(None, kinds), [])


def with_other_durations(file: Path) -> list[Path]:
    """The files beside one whose names differ from its own only in the duration."""
    name = _DURATION.sub("", file.name)
    return sorted(one for one in file.parent.iterdir() if _DURATION.sub("", one.name) == name)


def gdal_path(file: Path) -> str:
    return f"/vsizip/{file}" if file.suffix.lower() == ".zip" else str(file)


def read_kostra(files: Sequence[Path], near: tuple[Array, Array], feedback: Feedback) -> DesignRain:
    """The cells in the box around the longitudes and latitudes `near`."""
    by_minutes: dict[int, dict[tuple[int, float], float]] = {}
    shapes: dict[int, bytes] = {}
    if len({_DURATION.sub("", file.name) for file in files}) > 1:
        raise InputError(tr("These KOSTRA files are of several editions or kinds. Give one."))
    for file in files:
        feedback.check()
        with parsing(str(file)):
            dataset = gdal.OpenEx(gdal_path(file), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
            for layer in map(dataset.GetLayer, range(dataset.GetLayerCount())):
                found = _DURATION.search(layer.GetName()) or _DURATION.search(file.name)
                if not found or int(found[1]) in by_minutes:
                    raise InputError(
                        tr(
                            "{file}: KOSTRA has its duration in the name, such as D00060 for an "
                            "hour. Keep the names that DWD gave the files."
                        ).format(file=file.name)
                    )
                crs, by_minutes[int(found[1])] = _read_layer(layer, near, shapes, file.name)
    minutes = sorted(by_minutes)
    years = sorted({value for depths in by_minutes.values() for _, value in depths})
    depth = np.array(
        [[[by_minutes[m].get((c, y), np.nan) for y in years] for m in minutes] for c in shapes]
    )
    if not (depth > 0).any():
        raise InputError(
            tr("{file} has no depths for this area. Check the CRS of the catchments.").format(
                file=files[0].name
            )
        )
    edition = re.search(r"KOSTRA.DWD.\d{4}R?", files[0].name, re.I)
    return DesignRain(
        f"{edition[0] if edition else 'KOSTRA-DWD'} (Deutscher Wetterdienst)",
        np.array(minutes) / 60,
        np.array(years),
        np.where(depth > 0, depth, np.nan),
        MaximaSeries.PARTIAL,
        polygons=Catchments(tuple(map(str, shapes)), tuple(shapes.values()), crs),
    )


def _read_layer(
    layer: ogr.Layer, near: tuple[Array, Array], shapes: dict[int, bytes], name: str
) -> tuple[str, dict[tuple[int, float], float]]:
    """The CRS, and the depths by cell and return period. The cells are added to `shapes`."""
    fields = [field.GetName() for field in layer.schema]
    years = {field: float(found[1]) for field in fields if (found := _DEPTH.fullmatch(field))}
    reference, drawn = layer.GetSpatialRef(), layer.GetGeomType() != ogr.wkbNone
    if not (reference if drawn else "2020" in name):
        raise InputError(
            tr("{file} does not place its cells. Give KOSTRA's shapefiles with their .prj.").format(
                file=name
            )
        )
    crs = reference.ExportToWkt(["FORMAT=WKT2_2018"]) if drawn else _CRS_2020
    x, y = transform(*near, WGS84, crs)
    west, south, east, north = (float(f(axis)) for f in (np.nanmin, np.nanmax) for axis in (x, y))
    if drawn:
        layer.SetSpatialFilterRect(west, south, east, north)
    depths = {}
    for feature in layer:
        cell = int(float(feature.GetField("INDEX_RC")))
        if not drawn:
            left, top = _LEFT_M + cell % 1000 * _CELL_M, _TOP_M - cell // 1000 * _CELL_M
            if not (west - _CELL_M <= left <= east and south <= top <= north + _CELL_M):
                continue
        if cell not in shapes:
            shape = feature.GetGeometryRef() if drawn else _square(left, top)
            shapes[cell] = bytes(shape.ExportToWkb(ogr.wkbNDR))
        depths.update({(cell, t): number(feature.GetField(field)) for field, t in years.items()})
    return crs, depths


def _square(left: int, top: int) -> ogr.Geometry:
    corners = ((0, 0), (0, 1), (1, 1), (1, 0), (0, 0))
    ring = ",".join(f"{left + x * _CELL_M} {top - y * _CELL_M}" for x, y in corners)
    return ogr.CreateGeometryFromWkt(f"POLYGON(({ring}))")
