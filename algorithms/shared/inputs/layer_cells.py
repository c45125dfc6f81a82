"""A vector layer as sheets, with the cells as its file holds them.

QGIS changes what it reads: older releases drop a time's zone, and the delimited text provider
turns the id 007 into 7 and some times into dates. So the cells come from the file where that is
safe, and QGIS says only which features count.
"""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsFields, QgsMapLayer, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime, QUrl, QUrlQuery

from ....core.io.gauges.files.finding import (
    NETCDF,
    TEXT,
    VECTORS,
    WORKBOOKS,
    gauge_files,
    sheets_in,
)
from ....core.io.gauges.files.text import with_heading
from ....core.io.gauges.files.vectors import feature_sheet, layer_names, read_vector
from ....core.io.gauges.settings import GaugeFileSettings
from ....core.io.gauges.sheet import NoReadings, Sheet
from ....core.support.errors import InputError
from ....core.support.feedback import Feedback
from ....core.support.text import tr
from ..host import compat
from ..host.sources import layer_file, resolved
from ..run import Run
from .catchments import every_feature

_PLAIN = frozenset({str, int, float})


def layer_sheets(run: Run, name: str, settings: GaugeFileSettings) -> list[Sheet]:
    source = run.get("Source", name)
    if source is None:
        return list(sheets_in(gauge_files(_file_of(run, name)), settings, run.feedback))
    layer = layer_of(run, name)
    path = stored_file(layer)
    ending = path.suffix.lower() if path else ""
    is_text = layer and ending in TEXT and not layer.isSpatial() and is_whole(layer, source)
    if path and is_text and settings.places_table:
        return list(sheets_in([path], settings, run.feedback))  # QGIS has cut its rows otherwise
    if layer and path and layer.providerType() == "ogr" and is_whole(layer, source):
        inner = QgsProviderRegistry.instance().decodeUri("ogr", layer.source()).get("layerName")
        chosen = replace(settings, sheet=inner or "") if ending in WORKBOOKS else settings
        is_table = ending in (*TEXT, *WORKBOOKS) and not layer.isSpatial()
        if is_table or ending in NETCDF:
            return list(sheets_in([path], chosen, run.feedback))
    sheet = stored_sheet(layer, source, (*TEXT, *VECTORS), run.feedback)
    if sheet is None:
        sheet = source_sheet(source, source.sourceName(), run.feedback)
    if path and ending in TEXT:
        sheet = with_heading(sheet, path, settings)
    return [replace(sheet, crs=compat.crs_text(source.sourceCrs()))]


def _file_of(run: Run, name: str) -> str:
    """What QGIS cannot open as a vector layer, such as a station NetCDF, is read as a file."""
    value = resolved(run.parameters.get(name), run.context)
    path = layer_file(value) if isinstance(value, QgsMapLayer) else str(value)
    if not os.path.exists(path):
        raise InputError(run.tool.invalidSourceError(run.parameters, name))
    return path


def layer_of(run: Run, name: str) -> QgsVectorLayer | None:
    """The layer behind a source parameter, with all its features."""
    given = run.parameters.get(name)
    value = {name: getattr(given, "source", given) if hasattr(given, "featureLimit") else given}
    return run.tool.parameterAsVectorLayer(value, name, run.context)


def stored_file(layer: QgsVectorLayer | None) -> Path | None:
    """The layer's file, if all that the layer holds is in it."""
    if layer is None or layer.isModified() or layer.subsetString().lower().startswith("select"):
        return None
    fields, path = layer.fields(), Path(layer_file(layer))
    stored = QgsFields.FieldOrigin.OriginProvider
    is_stored = all(fields.fieldOrigin(at) == stored for at in range(len(fields)))
    is_known = layer.providerType() in ("ogr", "delimitedtext")
    return path if is_stored and is_known and path.is_file() else None


def is_whole(layer: QgsVectorLayer, source: Any) -> bool:
    return not layer.subsetString() and source.featureCount() == layer.featureCount()


def stored_sheet(
    layer: QgsVectorLayer | None, source: Any, endings: Sequence[str], feedback: Feedback
) -> Sheet | None:
    """The rows of `source` from delimited text, or from a file with one of the endings."""
    path, label = stored_file(layer), source.sourceName()
    if layer is None or path is None:
        return None
    if layer.providerType() == "delimitedtext":
        sheet = source_sheet(_as_text(layer), label, feedback)
    elif path.suffix.lower() in endings:
        parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
        index = 0 if compat.is_null(parts.get("layerId")) else parts["layerId"]
        sheet = read_vector(
            path, parts.get("layerName") or layer_names(path)[index], label, feedback
        )
        if [column.name for column in sheet.columns] != _stored_fields(layer, len(sheet.columns)):
            return None
    else:
        return None
    if not (is_whole(layer, source) and len(sheet) == source.featureCount()):
        request = QgsFeatureRequest().setNoAttributes().setFlags(QgsFeatureRequest.Flag.NoGeometry)
        sheet = sheet.take(np.isin(sheet.lines, [f.id() for f in every_feature(source, request)]))
        if not len(sheet):
            raise NoReadings(sheet.about(tr("No feature passes the filter and selection.")))
    return sheet


def _stored_fields(layer: QgsVectorLayer, count: int) -> list[str]:
    """Without the feature id, which QGIS lists first for some formats."""
    names = layer.fields().names()
    return names[len(names) - count :]


def _as_text(layer: QgsVectorLayer) -> QgsVectorLayer:
    """A delimited text layer again, unfiltered and with every field as text."""
    url = QUrl.fromEncoded(layer.source().encode())
    query = QUrlQuery(url)
    for key in ("subset", "detectTypes", "field", "watchFile", "spatialIndex"):
        query.removeAllQueryItems(key)
    query.addQueryItem("detectTypes", "no")
    url.setQuery(query)
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    return QgsVectorLayer(bytes(url.toEncoded()).decode(), layer.name(), "delimitedtext", options)


def source_sheet(source: Any, label: str, feedback: Feedback) -> Sheet:
    """The cells as QGIS gives them."""
    return feature_sheet(_rows(source), source.fields().names(), label, label, None, feedback)


def _rows(source: Any) -> Iterator[list[Any]]:
    utc, in_utc = Qt.TimeSpec.UTC, {}
    for feature in every_feature(source, QgsFeatureRequest()):
        row = [feature.id(), feature.geometry().asWkb().data()]
        for value in feature.attributes():
            kind = type(value)
            if kind is QDateTime and value.timeSpec() == utc and (key := value.toMSecsSinceEpoch()):
                if key not in in_utc:
                    in_utc[key] = _text(value)
                row.append(in_utc[key])
            else:
                row.append(value if kind in _PLAIN else _text(value))
        yield row


def _text(value: Any) -> str:
    """A time in the machine's zone is one whose zone is not known: its wall clock counts."""
    iso = Qt.DateFormat.ISODate
    if isinstance(value, QDateTime):
        if value.timeSpec() == Qt.TimeSpec.LocalTime:
            return f"{value.date().toString(iso)} {value.time().toString(iso)}".strip()
        return value.toString(iso)
    if isinstance(value, (QDate, QTime)):
        return value.toString(iso)
    return "" if compat.is_null(value) else str(value)
