"""Tables that OGR reads: GeoPackage, shapefile, GeoJSON, OpenDocument and the like."""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from itertools import chain, islice
from operator import itemgetter
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr

from ....support.feedback import Feedback
from ....support.file_errors import reading
from ....support.text import tr
from ...shared.sql import quoted
from ..sheet import NoGaugeTable, Sheet, collect

_ENVELOPE_BYTES = (0, 32, 48, 48, 64, 0, 0, 0)
_NUMERIC = (ogr.OFTInteger, ogr.OFTInteger64, ogr.OFTReal)
_CELLS_AS_THEY_ARE = {"OGR_ODS_HEADERS": "DISABLE", "OGR_ODS_FIELD_TYPES": "STRING"}


def layer_names(path: Path) -> list[str]:
    with reading(path):
        dataset = _open(path)  # its layers die with it
        return [layer.GetName() for layer in _layers(dataset)]


def _open(path: Path) -> gdal.Dataset:
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
    if dataset is None:
        raise OSError(tr("it holds no table"))
    return dataset


def _layers(dataset: gdal.Dataset) -> list[ogr.Layer]:
    return [dataset.GetLayer(at) for at in range(dataset.GetLayerCount())]


def read_vector(path: Path, name: str, source: str, feedback: Feedback) -> Sheet:
    """One layer, whose `lines` are its feature ids. Times keep the zone that the file gives."""
    with reading(path):
        [sheet] = vector_sheets(path, name, source, feedback)
    return sheet


def vector_sheets(
    path: Path, name: str, source: str, feedback: Feedback, block_rows: int | None = None
) -> Iterator[Sheet]:
    dataset = _open(path)
    layer = dataset.GetLayerByName(name)
    names = [_text(field.GetName()) for field in layer.schema]
    reference = layer.GetSpatialRef()
    crs = reference.ExportToWkt(["FORMAT=WKT2_2018"]) if reference else None
    if reference and reference.GetName().startswith("Undefined"):
        crs = None  # GeoPackage's way to say that there is none
    is_package = dataset.GetDriver().ShortName == "GPKG" and path.is_file()
    fast = is_package and layer.GetFIDColumn()
    rows = _package_rows(path, layer, names) if fast else _feature_rows(layer)
    yield feature_sheet(islice(rows, block_rows), names, source, path.stem, crs, feedback)
    for block, row in enumerate(rows, 1):
        more = islice(chain([row], rows), block_rows)
        yield replace(feature_sheet(more, names, source, path.stem, crs, feedback), block=block)


def feature_sheet(
    rows: Iterator[Any],
    names: list[str],
    source: str,
    stem: str,
    crs: str | None,
    feedback: Feedback,
) -> Sheet:
    """Each row is a feature's id, its geometry as WKB or None, and then its attributes."""
    ids, shapes, *columns = collect(rows, ["", "", *names], source, feedback)
    lines = np.array([cell or 0 for cell in ids.cells])[ids.codes]
    points = None
    if any(shapes.cells):
        with reading(source):
            points = replace(shapes, cells=[_point(shape, source) for shape in shapes.cells])
    return Sheet(source, stem, columns, lines, points, crs)


def _point(shape: bytes | None, source: str) -> tuple[float, float] | None:
    if not shape:
        return None
    if shape.startswith(b"GP"):
        shape = shape[8 + _ENVELOPE_BYTES[shape[3] >> 1 & 7] :]
    geometry = ogr.CreateGeometryFromWkb(shape)
    if geometry.IsEmpty():
        return None
    if geometry.GetDimension() > 0 or geometry.GetGeometryCount() > 1:
        message = tr("{file} holds shapes other than single points. Choose a point layer.")
        raise NoGaugeTable(message.format(file=source))
    point = geometry.GetGeometryRef(0) if geometry.GetGeometryCount() else geometry
    return point.GetX(), point.GetY()


def _text(value: str | bytes) -> str:
    """OGR hands on text that is not UTF-8 as it is. That is taken for Windows-1252."""
    if isinstance(value, str) and not re.search("[\udc80-\udcff]", value):
        return value
    stored = value.encode("utf-8", "surrogateescape") if isinstance(value, str) else value
    return stored.decode("cp1252", "replace")


def _package_rows(path: Path, layer: ogr.Layer, names: list[str]) -> Iterator[Any]:
    """SQLite reads a GeoPackage ten times as fast as OGR's Python objects."""
    wanted = [layer.GetFIDColumn(), layer.GetGeometryColumn(), *names]
    try:
        with closing(sqlite3.connect(path)) as database:
            database.execute("PRAGMA query_only = ON")
            rows = database.execute(" ".join(("SELECT *, NULL FROM", quoted(layer.GetName()))))
            stored = [column[0] for column in rows.description]
            places = [stored.index(name) if name else -1 for name in wanted]
            yield from map(itemgetter(*places), rows)
    except sqlite3.Error as error:
        raise OSError(error) from error


def _feature_rows(layer: ogr.Layer) -> Iterator[list[Any]]:
    numeric = [field.GetType() in _NUMERIC for field in layer.schema]
    for feature in layer:
        geometry = feature.GetGeometryRef()
        yield [
            feature.GetFID(),
            geometry and bytes(geometry.ExportToWkb()),
            *(
                feature.GetField(at) if is_number else _text(feature.GetFieldAsString(at))
                for at, is_number in enumerate(numeric)
            ),
        ]


def worksheets(path: Path) -> dict[str, list[list[Any]]]:
    """The rows of each sheet of an .ods file. The driver must not guess headers and types."""
    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in _CELLS_AS_THEY_ARE}
    try:
        for key, value in _CELLS_AS_THEY_ARE.items():
            gdal.SetThreadLocalConfigOption(key, value)
        dataset = _open(path)
        return {one.GetName(): [row[2:] for row in _feature_rows(one)] for one in _layers(dataset)}
    finally:
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)
