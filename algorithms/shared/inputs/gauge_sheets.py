"""A vector layer as sheets for the gauge reader."""

from __future__ import annotations

import os
from dataclasses import replace

from qgis.core import QgsMapLayer, QgsProviderRegistry

from ....core.io.gauges.files.finding import (
    NETCDF,
    TEXT,
    VECTORS,
    WORKBOOKS,
    gauge_files,
    sheets_in,
)
from ....core.io.gauges.files.text import with_heading
from ....core.io.gauges.settings import GaugeFileSettings
from ....core.io.gauges.sheet import Sheet
from ....core.support.errors import InputError
from ..host import compat
from ..host.sources import layer_file, resolved
from ..run import Run
from .layer_cells import is_whole, layer_of, source_sheet, stored_file, stored_sheet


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
