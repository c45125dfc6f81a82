"""Catchments as people have them: one cleaning path for QGIS layers and for OGR files."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from os import PathLike, fspath
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal, ogr

from ...model.catchment_names import feature_names, id_text, naming_field
from ...model.catchments import Catchments
from ...support.earth import WGS84, parse_crs, same_crs, transform
from ...support.errors import Ask, InputError, NeedsSetting
from ...support.feedback import LOG, Feedback, Recorder
from ...support.file_errors import reading
from ...support.findings import Finding, note
from ...support.text import listing, tr
from .polygons import flat_multipolygon
from .upstream import with_upstream


class PolygonLayer(NamedTuple):
    """Features as their source gives them. `fields` has each field's values, and `shapes` WKB.

    `counted` includes a shapefile's deleted records. `file` is for a layer that QGIS has read.
    """

    source: str
    crs: str | None
    numbers: Sequence[int]
    fields: Mapping[str, Sequence[object]]
    shapes: Sequence[bytes | None]
    counted: int = 0
    file: str = ""


def read_catchments(
    path: str | Path | Any,
    id_field: str | None = None,
    crs: str | None = None,
    feedback: Feedback = LOG,
    downstream_field: str | None = None,
) -> Catchments:
    """Read a vector file or a GeoDataFrame. `crs` overrides its own.

    `file.gpkg|layername=name` picks a layer. Without `id_field`, the field of names is sought.
    With `downstream_field`, each one's whole upstream area follows as a catchment too.
    """
    heard = Recorder(feedback)
    layer = _of_file(fspath(path)) if isinstance(path, (str, PathLike)) else _of_frame(path)
    found = clean_catchments(layer, id_field, crs, heard)
    found = with_upstream(found, downstream_field, heard) if downstream_field else found
    return replace(found, findings=tuple(heard.findings))


def _of_file(path: str) -> PolygonLayer:
    file, _, layer_name = path.partition("|layername=")
    with reading(file):
        dataset = gdal.OpenEx(file, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
        layer = _choose_layer(dataset, layer_name, file)
        reference, features = layer.GetSpatialRef(), list(layer)
        numbers = [feature.GetFID() for feature in features]
        fields = {layer.GetFIDColumn(): numbers} if layer.GetFIDColumn() else {}
        for index, field in enumerate(layer.schema):
            fields[field.GetName()] = [feature.GetField(index) for feature in features]
        geometries = [feature.GetGeometryRef() for feature in features]
        shapes = [None if one is None else bytes(one.ExportToIsoWkb()) for one in geometries]
        crs = reference.ExportToWkt(["FORMAT=WKT2_2018"]) if reference else None
        return PolygonLayer(file, crs, numbers, fields, shapes, layer.GetFeatureCount())


def _of_frame(frame: Any) -> PolygonLayer:
    """Of GeoPandas, which is never imported here. A named index counts as a field."""
    kind, shapes = type(frame).__name__, getattr(frame, "geometry", None)
    if shapes is None or not hasattr(shapes, "to_wkb"):
        message = tr("A {kind} has no polygons. Give a file or a GeoDataFrame as CATCHMENTS.")
        raise InputError(message.format(kind=kind))
    index = frame.index.to_frame()
    columns = {name: index[name] for name in frame.index.names if name is not None}
    columns.update((name, frame[name]) for name in getattr(frame, "columns", ()))
    columns.pop(shapes.name, None)
    fields = {
        str(name): [None if lacks else value for value, lacks in zip(one.tolist(), one.isna())]
        for name, one in columns.items()
    }
    wkbs = [None if shape is None else shape.wkb for shape in shapes]
    return PolygonLayer(kind, shapes.crs and shapes.crs.to_wkt(), range(len(wkbs)), fields, wkbs)


def _choose_layer(dataset: gdal.Dataset, name: str, file: str) -> ogr.Layer:
    layers = [dataset.GetLayer(number) for number in range(dataset.GetLayerCount())]
    spatial = [layer for layer in layers if layer.GetGeomType() != ogr.wkbNone]
    chosen = [layer for layer in spatial if name in ("", layer.GetName())]
    if len(chosen) != 1:
        raise InputError(
            tr(
                "{file} has these layers with geometry: {names}. "
                "Name the catchments as {file}|layername=NAME."
            ).format(file=file, names=listing(layer.GetName() for layer in spatial) or tr("none"))
        )
    return chosen[0]


def clean_catchments(
    layer: PolygonLayer, id_field: str | None, given_crs: str | None, feedback: Feedback = LOG
) -> Catchments:
    """A catchment for every feature, in their order, and a finding for each kind of change."""
    source, fields = layer.source, _legible_fields(layer)
    if len(layer.shapes) < layer.counted:
        message = tr(
            "{source} counts {counted} features but holds {read}: the rest are marked as "
            "deleted or cannot be read, and get no rows."
        ).format(source=source, counted=layer.counted, read=len(layer.shapes))
        feedback.note("catchment_features_unread", message)
    field = _field_called(id_field, list(fields), source) if id_field else naming_field(fields)
    crs = _settle_crs(layer.crs, given_crs, source, feedback)
    if field and not id_field:
        feedback.info(tr("The field '{field}' names the catchments.").format(field=field))
    ids = fields.get(field, [None] * len(layer.shapes))
    names = feature_names(ids, layer.numbers)
    _report_ids(list(map(id_text, ids)), layer.fields.get(field, ids), names, source, feedback)
    shapes, repaired, empty, in_degrees = [], [], [], parse_crs(crs).is_geographic
    for name, wkb in zip(names, _whole_shapes(layer)):
        feedback.check()
        with reading(f"{source} ({name})"):
            shape, mended = flat_multipolygon(wkb, in_degrees)
        shapes.append(bytes(shape.ExportToWkb(ogr.wkbNDR)))
        if shape.IsEmpty():
            empty.append(name)
        elif mended:
            repaired.append(name)
    if len(empty) == len(names):
        raise InputError(
            tr(
                "{source} has no polygon. Choose a polygon layer as CATCHMENTS, and if only "
                "selected features are used, select some."
            ).format(source=source)
        )
    message = tr("{source}: invalid polygons were repaired ({count}): {names}.")
    _report(feedback, note("catchments_repaired", message), source, repaired)
    message = tr("{source}: features with no area get rows without a depth ({count}): {names}.")
    _report(feedback, note("catchments_without_area", message), source, empty)
    return Catchments(names, tuple(shapes), crs, (), fields, () if id_field else layer.numbers)


def _field_called(wanted: str, fields: Sequence[str], source: str) -> str:
    for key in (str, str.casefold):
        for field in fields:
            if key(field) == key(wanted):
                return field
    raise InputError(
        tr("{source} has no field '{field}'. Set ID_FIELD to one of: {fields}.").format(
            source=source, field=wanted, fields=listing(fields, 30)
        )
    )


def centroids(catchments: Catchments) -> dict[str, tuple[float, float]]:
    """The longitude and latitude of each catchment that has an area."""
    places = {}
    for name, wkb in zip(catchments.names, catchments.shapes):
        shape = ogr.CreateGeometryFromWkb(wkb)
        if not shape.IsEmpty():
            x, y = shape.Centroid().GetPoint_2D()
            lon, lat = transform(x, y, catchments.crs, WGS84)
            if math.isfinite(lon) and abs(lat) <= 90:
                places[name] = math.remainder(lon, 360), float(lat)
    return places


def _settle_crs(own: str | None, given: str | None, source: str, feedback: Feedback) -> str:
    if own and (parse_crs(own).is_engineering or parse_crs(own).name.startswith("Undefined")):
        own = None  # the stand-ins of a GeoPackage that has no CRS
    crs = given or own
    if not crs:
        raise NeedsSetting(
            tr(
                "{source} has no CRS, so its place on the map is unknown. "
                "Give it as CATCHMENTS_CRS, or set the layer's CRS."
            ).format(source=source),
            [Ask("CATCHMENTS_CRS")],
        )
    if own and not same_crs(own, crs):
        feedback.note(
            "catchments_crs_overridden",
            tr("{source} says it is in '{own}'; it is read as '{given}' (CATCHMENTS_CRS).").format(
                source=source, own=parse_crs(own).name, given=parse_crs(crs).name
            ),
        )
    return crs


def _whole_shapes(layer: PolygonLayer) -> Sequence[bytes | None]:
    """If a KML file begins with a point, QGIS keeps only the points of its mixed placemarks."""
    if layer.file.lower().endswith((".kml", ".kmz")):
        with suppress(InputError):
            stored = _of_file(layer.file)
            mixed = {
                number: wkb
                for number, wkb in zip(stored.numbers, stored.shapes)
                if wkb and ogr.CreateGeometryFromWkb(wkb).GetGeometryName() == "GEOMETRYCOLLECTION"
            }
            return [mixed.get(number, wkb) for number, wkb in zip(layer.numbers, layer.shapes)]
    return layer.shapes


def _legible_fields(layer: PolygonLayer) -> dict[str, list[object]]:
    """Text that is not UTF-8 is read as Windows-1252.

    OGR passes such bytes on. QGIS has already replaced them, so its file is read again.
    """
    fields = dict(layer.fields)
    garbled = [name for name in fields if any("\ufffd" in str(one) for one in fields[name])]
    if garbled and layer.file.lower().endswith((".shp", ".zip")):
        with suppress(InputError):
            stored = _of_file(layer.file)
            for name in garbled:
                by_number = dict(zip(stored.numbers, stored.fields.get(name, ())))
                fields[name] = [
                    by_number.get(number, value) if "\ufffd" in str(value) else value
                    for number, value in zip(layer.numbers, fields[name])
                ]
    return {name: list(map(_legible, values)) for name, values in fields.items()}


def _legible(value: object) -> object:
    if isinstance(value, str) and re.search("[\udc80-\udcff]", value):
        return value.encode("utf-8", "surrogateescape").decode("cp1252", "replace")
    return value


def _report_ids(
    ids: list[str], given: Sequence[object], names: Sequence[str], source: str, feedback: Feedback
) -> None:
    message = tr(
        "{source}: ids are not in the file's stated encoding, and may be misspelt ({count}): "
        "{names}. Set the layer's data source encoding, or add a .cpg file."
    )
    doubtful = [new for old, new in zip(given, ids) if id_text(old) != new or "\ufffd" in new]
    _report(feedback, note("catchment_ids_misspelt", message), source, doubtful)
    message = tr(
        "{source}: ids are repeated. Each polygon keeps its own rows, and the later ones are "
        "renamed ({count}): {names}. To treat them as one, dissolve the layer by its id first."
    )
    changes = [f"{old} -> {new}" for old, new in zip(ids, names) if old and old != new]
    _report(feedback, note("catchment_ids_repeated", message), source, changes)
    message = tr("{source}: features with no id (ID_FIELD) are named by number ({count}): {names}.")
    stand_ins = [new for old, new in zip(ids, names) if not old]
    _report(feedback, note("catchment_ids_missing", message), source, stand_ins)


def _report(feedback: Feedback, finding: Finding, source: str, names: Sequence[str]) -> None:
    if names:
        feedback.report(finding.filled(source=source, count=len(names), names=listing(names)))
