"""A vector layer as sheets for the gauge reader."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsProviderRegistry

from ....core.io.gauges.files.text import with_heading
from ....core.io.gauges.read import NETCDF, TEXT, VECTORS, WORKBOOKS, read_sheets
from ....core.io.gauges.settings import GaugeFileSettings
from ....core.io.gauges.sheet import Sheet
from ....core.support.errors import InputError
from ....core.support.text import tr
from ..host import compat
from ..run import Run
from .layer_cells import is_whole, layer_of, source_sheet, stored_file, stored_sheet


def layer_sheets(run: Run, name: str, settings: GaugeFileSettings) -> list[Sheet]:
    source = run.get("Source", name)
    if source is None:
        raise InputError(
            tr("{option} is not a vector layer. Read gauge files with Import gauges.").format(
                option=name
            )
        )
    layer = layer_of(run, name)
    path = stored_file(layer)
    ending = path.suffix.lower() if path else ""
    if layer and path and layer.providerType() == "ogr" and is_whole(layer, source):
        inner = QgsProviderRegistry.instance().decodeUri("ogr", layer.source()).get("layerName")
        chosen = replace(settings, sheet=inner or "") if ending in WORKBOOKS else settings
        if (ending in (*TEXT, *WORKBOOKS) and not layer.isSpatial()) or ending in NETCDF:
            return read_sheets([path], chosen, run.feedback)
    sheet = stored_sheet(layer, source, (*TEXT, *VECTORS), run.feedback)
    if sheet is None:
        sheet = source_sheet(source, source.sourceName(), run.feedback)
    if path and ending in TEXT:
        sheet = with_heading(sheet, path, settings)
    return [replace(sheet, crs=compat.crs_text(source.sourceCrs()))]
