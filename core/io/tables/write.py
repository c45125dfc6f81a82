"""Write a table as CSV, GeoPackage or any other format of OGR."""

from __future__ import annotations

import csv
import sqlite3
import struct
from collections.abc import Callable, Iterator, Mapping
from contextlib import closing
from dataclasses import replace
from datetime import datetime
from itertools import islice
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr, osr

from ...model.periods import iso
from ...model.table import Table
from ...support.earth import parse_crs
from ...support.errors import OutputError
from ...support.file_errors import writing
from ...support.text import tr
from ..shared.sql import insertion
from .formulas import inert

_OGR_TYPES = {
    str: ogr.OFTString,
    int: ogr.OFTInteger64,
    float: ogr.OFTReal,
    bool: ogr.OFTInteger,
    datetime: ogr.OFTDateTime,
}
_SHAPES = {
    "Point": ogr.wkbPoint,
    "LineString": ogr.wkbLineString,
    "MultiPolygon": ogr.wkbMultiPolygon,
}
_MOST_GEOPACKAGE_COLUMNS = 1998
_BATCH_CELLS = 5_000
"""Rows are spelled some at a time, column by column."""
_MOST_SPELLINGS, _MOST_TIMES = 20_000, 200_000


def write_table_file(path: Path, table: Table, metadata: Mapping[str, str]) -> None:
    """Write straight to `path`, which should be a staged one. Times are UTC in every format."""
    with writing(path.name):
        if path.suffix.lower() == ".csv":
            _write_csv(path, table)
        elif path.suffix.lower() == ".gpkg":
            _write_geopackage(path, table, metadata)
        else:
            _write_ogr(path, table)


def plain_rows(
    table: Table,
    spell_time: Callable[[datetime], Any] = iso,
    spell_text: Callable[[Any], str] = str,
    spell_number: Callable[[Any], Any] = float,
) -> Iterator[list[Any]]:
    """The rows as Python's own types, with None for NULL."""
    spelling = {datetime: spell_time, str: spell_text, float: spell_number}
    known = {kind: _Spellings(spelling.get(kind, kind), kind) for kind in table.columns.values()}
    casts: list[Any] = [known[kind].__getitem__ for kind in table.columns.values()]
    if table.shapes:
        casts.append(lambda shape: None if shape is None else bytes(shape))
    rows = iter(table.rows)
    while batch := list(islice(rows, _BATCH_CELLS // len(casts) + 1)):
        yield from map(list, zip(*map(map, casts, zip(*batch))))


class _Spellings(dict):
    """Values of one `kind` as they are written. Most repeat: the names, the times, and 0 mm."""

    def __init__(self, spell: Callable[[Any], Any], kind: type) -> None:
        self._spell, self._kind = spell, kind
        self[None] = None

    def __missing__(self, value: Any) -> Any:
        if value is None or value != value:
            return None
        spelled = self._spell(value)
        if type(value) is self._kind:  # 1, 1.0 and True are one key, but three texts
            if len(self) >= (_MOST_TIMES if self._kind is datetime else _MOST_SPELLINGS):
                self.clear()
                self[None] = None
            self[value] = spelled
        return spelled


def _inert(text: object) -> str:
    return inert(str(text))


def _seven_digits(number: float) -> str:
    """All that the rasters' float32 knows. Further digits would be noise."""
    if not number:
        return "0.0"
    text = f"{number:.7g}"
    return text if "." in text and "e" not in text else repr(float(text))


def _write_csv(path: Path, table: Table) -> None:
    """Points become x and y columns and other shapes WKT. QGIS takes the types from the .csvt."""
    names = [inert(name) for name in table.columns]
    spelling = {int: "Integer64", float: "Real", bool: "Integer(Boolean)"}
    kinds = [spelling.get(kind, "String") for kind in table.columns.values()]
    rows = plain_rows(table, spell_text=_inert, spell_number=_seven_digits)
    if table.shapes:
        path.with_suffix(".prj").write_text(parse_crs(table.shapes.crs).to_wkt(), "utf-8")
        if table.shapes.kind == "Point":
            names, kinds = [*names, "x", "y"], [*kinds, "CoordX", "CoordY"]
            rows = ([*row[:-1], *struct.unpack_from("<dd", row[-1], 5)] for row in rows)
        else:
            names, kinds = [*names, "WKT"], [*kinds, "WKT"]
            rows = ([*row[:-1], ogr.CreateGeometryFromWkb(row[-1]).ExportToWkt()] for row in rows)
    if bool in table.columns.values():
        rows = ([int(v) if isinstance(v, bool) else v for v in row] for row in rows)
    path.with_suffix(".csvt").write_text(",".join(kinds) + "\n", "utf-8")
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(names)
        writer.writerows(rows)


def _create_layer(
    dataset: gdal.Dataset, name: str, table: Table, options: list[str], time_type: int
) -> ogr.Layer:
    crs, shape = None, ogr.wkbNone
    if table.shapes:
        crs, shape = osr.SpatialReference(), _SHAPES[table.shapes.kind]
        crs.ImportFromWkt(parse_crs(table.shapes.crs).to_wkt())
        crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    layer = dataset.CreateLayer(name, crs, shape, options)
    for column, kind in table.columns.items():
        field = ogr.FieldDefn(column, time_type if kind is datetime else _OGR_TYPES[kind])
        if kind is bool:
            field.SetSubType(ogr.OFSTBoolean)
        layer.CreateField(field)
    return layer


def _write_geopackage(path: Path, table: Table, metadata: Mapping[str, str]) -> None:
    """OGR lays the file out and SQLite fills it, which is many times faster than by feature."""
    if len(table.columns) > _MOST_GEOPACKAGE_COLUMNS:
        raise OutputError(
            tr("{file}: a GeoPackage cannot hold {count} columns. Write to a .csv file.").format(
                file=path.name, count=len(table.columns)
            )
        )
    dataset = gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    name = path.stem if path.stem[:1].isalnum() and not path.stem.startswith("gpkg") else "table"
    key = "fid"
    while key in (column.lower() for column in table.columns):
        key += "_"
    options = ["SPATIAL_INDEX=NO", f"FID={key}"]
    _create_layer(dataset, name, table, options, ogr.OFTDateTime)
    del dataset
    columns = list(table.columns)
    rows = plain_rows(table, lambda time: iso(time)[:-1] + ".000Z")
    try:
        with closing(sqlite3.connect(path)) as database, database:
            if table.shapes:
                [(srs,)] = database.execute("SELECT srs_id FROM gpkg_geometry_columns")
                header = struct.pack("<2sBBi", b"GP", 0, 1, srs)
                columns.append("geom")
                rows = ([*row[:-1], header + row[-1]] for row in rows)
            database.executemany(insertion(name, columns), rows)
    except sqlite3.OperationalError as error:
        raise OSError(error) from error
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
    dataset.GetLayer(0).SetMetadata(dict(metadata))
    del dataset


def _driver_for(path: Path) -> gdal.Driver:
    for driver in map(gdal.GetDriver, range(gdal.GetDriverCount())):
        facts = driver.GetMetadata()
        endings = facts.get("DMD_EXTENSIONS", "").split()
        if path.suffix.lower()[1:] in endings and {"DCAP_VECTOR", "DCAP_CREATE"} <= facts.keys():
            return driver
    raise OutputError(
        tr("{file}: no table format has this ending. Choose .gpkg or .csv.").format(file=path.name)
    )


def _write_ogr(path: Path, table: Table) -> None:
    """Times are ISO text here, since these formats would drop the zone or the time of day."""
    driver = _driver_for(path)
    options = ["ENCODING=UTF-8"] if path.suffix.lower() in (".shp", ".dbf") else []
    if path.suffix.lower() == ".shp" and not table.shapes:
        raise OutputError(
            tr("{file}: this table has no geometry. Choose .gpkg or .csv.").format(file=path.name)
        )
    spell_text = _inert if path.suffix.lower() == ".ods" else str
    table = replace(table, columns={spell_text(name): kind for name, kind in table.columns.items()})
    dataset = driver.Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    try:
        layer = _create_layer(dataset, path.stem, table, options, ogr.OFTString)
        for row in plain_rows(table, spell_text=spell_text):
            feature = ogr.Feature(layer.GetLayerDefn())
            if table.shapes:
                feature.SetGeometry(ogr.CreateGeometryFromWkb(row.pop()))
            for index, value in enumerate(row):
                if value is None:
                    feature.SetFieldNull(index)
                else:
                    feature.SetField(index, int(value) if isinstance(value, bool) else value)
            layer.CreateFeature(feature)
    finally:
        dataset = layer = feature = None
