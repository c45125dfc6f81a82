"""Catchments as people have them: one cleaning path for QGIS layers and for OGR files."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from os import PathLike, fspath
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal, ogr

from ...model.catchment_names import id_text, unique_names
from ...model.catchments import Catchments
from ...support.earth import WGS84, parse_crs, same_crs, transform
from ...support.errors import Ask, InputError, NeedsSetting
from ...support.feedback import LOG, Feedback, Recorder
from ...support.file_errors import reading
from ...support.findings import Finding, note
from ...support.text import listing, tr
from .frames import frame_parts
from .polygons import flat_multipolygon


class Outline(NamedTuple):
    """A feature as its source gives it. `label` is the value of the id field."""

    fid: int
    label: object
    wkb: bytes | None


def read_catchments(
    path: str | Path | Any, id_field: str | None, crs: str | None = None, feedback: Feedback = LOG
) -> Catchments:
    """Read a vector file or a GeoDataFrame. `crs` overrides its own.

    `file.gpkg|layername=name` picks a layer.
    """
    heard = Recorder(feedback)
    if isinstance(path, (str, PathLike)):
        source, _, layer_name = fspath(path).partition("|layername=")
        outlines, own_crs = _of_file(source, layer_name, id_field, heard)
    else:
        source = type(path).__name__
        outlines, own_crs = _of_frame(path, id_field, source)
    catchments = clean_catchments(outlines, own_crs, crs, source, heard)
    return replace(catchments, findings=tuple(heard.findings))


def _of_file(
    file: str, layer_name: str, id_field: str | None, feedback: Feedback
) -> tuple[list[Outline], str | None]:
    with reading(file):
        dataset = gdal.OpenEx(file, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
        layer = _choose_layer(dataset, layer_name, file)
        index = find_id_field([field.GetName() for field in layer.schema], id_field, file)
        reference = layer.GetSpatialRef()
        own_crs = reference.ExportToWkt(["FORMAT=WKT2_2018"]) if reference else None
        outlines = [_outline(feature, index) for feature in layer]
        report_unread(layer.GetFeatureCount(), len(outlines), file, feedback)
    return outlines, own_crs


def _of_frame(frame: Any, id_field: str | None, source: str) -> tuple[list[Outline], str | None]:
    fields, shapes, own_crs = frame_parts(frame)
    index = find_id_field(list(fields), id_field, source)
    labels = [None] * len(shapes) if index is None else list(fields.values())[index]
    return [Outline(number, *pair) for number, pair in enumerate(zip(labels, shapes))], own_crs


def report_unread(counted: int, read: int, source: str, feedback: Feedback) -> None:
    """A shapefile's count includes the records that are marked as deleted."""
    if read < counted:
        feedback.report(
            note(
                "catchment_features_unread",
                tr(
                    "{source} counts {counted} features but holds {read}: the rest are marked as "
                    "deleted or cannot be read, and get no rows."
                ).format(source=source, counted=counted, read=read),
            )
        )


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


def _outline(feature: ogr.Feature, index: int | None) -> Outline:
    geometry = feature.GetGeometryRef()
    wkb = None if geometry is None else bytes(geometry.ExportToIsoWkb())
    return Outline(feature.GetFID(), None if index is None else feature.GetField(index), wkb)


def find_id_field(fields: Sequence[str], id_field: str | None, source: str) -> int | None:
    """The position of the id field, in any letter case; None if none is asked for."""
    if not id_field:
        return None
    for key in (str, str.casefold):
        for index, field in enumerate(fields):
            if key(field) == key(id_field):
                return index
    raise InputError(
        tr("{source} has no field '{field}'. Set ID_FIELD to one of: {fields}.").format(
            source=source, field=id_field, fields=listing(fields, 30)
        )
    )


def clean_catchments(
    outlines: Iterable[Outline],
    own_crs: str | None,
    given_crs: str | None,
    source: str,
    feedback: Feedback = LOG,
) -> Catchments:
    """A catchment for every feature, in their order, and a warning for each kind of change."""
    crs = _settle_crs(own_crs, given_crs, source, feedback)
    features = list(outlines)
    names = _names(features, source, feedback)
    shapes, repaired, empty = [], [], []
    for name, feature in zip(names, features):
        feedback.check()
        with reading(f"{source} ({name})"):
            shape, mended = flat_multipolygon(feature.wkb)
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
    return Catchments(tuple(names), tuple(shapes), crs)


def centroids(catchments: Catchments) -> dict[str, tuple[float, float]]:
    """The longitude and latitude of each catchment that has an area."""
    places = {}
    for name, wkb in zip(catchments.names, catchments.shapes):
        shape = ogr.CreateGeometryFromWkb(wkb)
        if not shape.IsEmpty():
            x, y = shape.Centroid().GetPoint_2D()
            lon, lat = transform(x, y, catchments.crs, WGS84)
            if math.isfinite(lon) and abs(lat) <= 90:
                places[name] = float(lon), float(lat)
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
        feedback.report(
            note(
                "catchments_crs_overridden",
                tr(
                    "{source} says it is in '{own}'; it is read as '{given}' (CATCHMENTS_CRS)."
                ).format(source=source, own=parse_crs(own).name, given=parse_crs(crs).name),
            )
        )
    return crs


def _names(features: Sequence[Outline], source: str, feedback: Feedback) -> list[str]:
    ids = _legible([id_text(feature.label) for feature in features], source, feedback)
    named = [name for name in ids if name]
    distinct = unique_names(named)
    stand_ins = [f"feature_{feature.fid}" for name, feature in zip(ids, features) if not name]
    stand_ins = unique_names(stand_ins, distinct)
    message = tr(
        "{source}: ids are repeated. Each polygon keeps its own rows, and the later ones are "
        "renamed ({count}): {names}. To treat them as one, dissolve the layer by its id first."
    )
    changes = [f"{old} -> {new}" for old, new in zip(named, distinct) if old != new]
    _report(feedback, note("catchment_ids_repeated", message), source, changes)
    message = tr("{source}: features with no id (ID_FIELD) are named by number ({count}): {names}.")
    _report(feedback, note("catchment_ids_missing", message), source, stand_ins)
    with_id, without_id = iter(distinct), iter(stand_ins)
    return [next(with_id if name else without_id) for name in ids]


def _legible(ids: list[str], source: str, feedback: Feedback) -> list[str]:
    """Mend ids that are not UTF-8. OGR passes their bytes on; QGIS has already replaced them."""
    mended = [
        name.encode("utf-8", "surrogateescape").decode("cp1252", "replace")
        if any("\udc80" <= letter <= "\udcff" for letter in name)
        else name
        for name in ids
    ]
    message = tr(
        "{source}: ids are not in the file's stated encoding, and may be misspelt ({count}): "
        "{names}. Set the layer's data source encoding, or add a .cpg file."
    )
    doubtful = [new for old, new in zip(ids, mended) if old != new or "\ufffd" in new]
    _report(feedback, note("catchment_ids_misspelt", message), source, doubtful)
    return mended


def _report(feedback: Feedback, finding: Finding, source: str, names: Sequence[str]) -> None:
    if names:
        feedback.report(finding.filled(source=source, count=len(names), names=listing(names)))
