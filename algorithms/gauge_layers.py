"""A vector layer as a sheet for the gauge reader.

QGIS changes what it reads: older releases drop a time's zone, and the delimited text provider
turns the id 007 into 7 and some times into dates. So the cells come from the file where that is
safe, and QGIS says only which features count.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsFields, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime, QUrl, QUrlQuery

from ..core.errors import InputError
from ..core.io.gauges.settings import GaugeFileSettings
from ..core.io.gauges.sheet import NoReadings, Sheet
from ..core.io.gauges.sources import NETCDF, TEXT, VECTORS, WORKBOOKS, read_sheets
from ..core.io.gauges.vectors import feature_sheet, layer_names, read_vector
from ..core.text import tr
from . import compat
from .run import Run

_PLAIN = frozenset({str, int, float})


def layer_sheets(run: Run, name: str, settings: GaugeFileSettings) -> list[Sheet]:
    source = run.get("Source", name)
    if source is None:
        raise InputError(
            tr("{option} is not a vector layer. Read gauge files with Import gauges.").format(
                option=name
            )
        )
    layer = _plain_layer(run, name)
    crs, label = compat.crs_text(source.sourceCrs()), source.sourceName()
    whole = layer and not layer.subsetString() and source.featureCount() == layer.featureCount()
    sheet = None
    if layer and layer.providerType() == "ogr":
        parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
        path, inner = Path(parts["path"]), parts.get("layerName") or ""
        ending = path.suffix.lower() if path.is_file() else ""
        is_table = ending in (*TEXT, *WORKBOOKS) and not layer.isSpatial()
        if whole and (is_table or ending in NETCDF):
            inner = inner if ending in WORKBOOKS else ""
            return read_sheets([path], replace(settings, sheet=inner), run.feedback)
        if ending in (*TEXT, *VECTORS):
            index = 0 if compat.is_null(parts.get("layerId")) else parts["layerId"]
            sheet = read_vector(path, inner or layer_names(path)[index], label, run.feedback)
            if [column.name for column in sheet.columns] != _stored_fields(
                layer, len(sheet.columns)
            ):
                sheet = None
    elif layer and layer.providerType() == "delimitedtext":
        sheet = _feature_sheet(_as_text(layer), label, run)
    if sheet is None:
        sheet = _feature_sheet(source, label, run)
    elif not (whole and len(sheet) == source.featureCount()):
        request = QgsFeatureRequest().setNoAttributes().setFlags(QgsFeatureRequest.Flag.NoGeometry)
        sheet = sheet.take(np.isin(sheet.lines, [f.id() for f in source.getFeatures(request)]))
        if not len(sheet):
            raise NoReadings(sheet.about(tr("No feature passes the filter and selection.")))
    return [replace(sheet, crs=crs)]


def _plain_layer(run: Run, name: str) -> QgsVectorLayer | None:
    """The parameter's layer, if all that it holds is in its file."""
    given = run.parameters.get(name)
    value = {name: getattr(given, "source", given) if hasattr(given, "featureLimit") else given}
    layer = run.tool.parameterAsVectorLayer(value, name, run.context)
    if layer is None or layer.isModified() or layer.subsetString().lower().startswith("select"):
        return None
    fields = layer.fields()
    stored = QgsFields.FieldOrigin.OriginProvider
    return layer if all(fields.fieldOrigin(at) == stored for at in range(len(fields))) else None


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


def _feature_sheet(source: Any, label: str, run: Run) -> Sheet:
    return feature_sheet(_rows(source), source.fields().names(), label, label, None, run.feedback)


def _rows(source: Any) -> Iterator[list[Any]]:
    utc, in_utc = Qt.TimeSpec.UTC, {}
    for feature in source.getFeatures():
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
