"""Run the main job as its dialog would: in the History, and with its outputs loaded."""

from __future__ import annotations

from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.gui import QgsGui

from ...algorithms.shared.host.compat import crs_text
from .reading import Chosen

_TEMPORARY = "TEMPORARY_OUTPUT"
_FILES = {
    "OUTPUT_RASTER": "rain.tif",
    "OUTPUT_TABLE": "catchment_rain.gpkg",
    "OUTPUT_TOTALS": "catchment_totals.gpkg",
    "OUTPUT_GAUGES": "gauges_used.gpkg",
    "OUTPUT_REPORT": "report.html",
}


def input_parameters(paths: Chosen) -> dict[str, Any]:
    found: dict[str, Any] = {"CATCHMENTS": paths.catchments[0]} if paths.catchments else {}
    if len(paths.radar) == 1:
        found["FOLDER" if Path(paths.radar[0]).is_dir() else "RADAR"] = paths.radar[0]
    elif paths.radar:
        found["FILES"] = paths.radar
    if len(paths.gauges) == 1:
        found["GAUGES_FILE"] = paths.gauges[0]
    elif paths.gauges:
        found["GAUGES_FILES"] = paths.gauges
    return {**found, "DEM": paths.terrain[0]} if paths.terrain else found


def output_parameters(folder: str, gauges: bool) -> dict[str, Any]:
    """Temporary without a `folder`. In one, each run has a new folder, and so replaces nothing."""
    own = _new_folder(folder)
    found: dict[str, Any] = {}
    for name, file in _FILES.items():
        path = str(own / file) if folder else _TEMPORARY
        if name == "OUTPUT_REPORT":
            found[name] = path
        elif gauges or name != "OUTPUT_GAUGES":
            found[name] = QgsProcessingOutputLayerDefinition(path, QgsProject.instance())
    return found


def report_outputs(folder: str) -> dict[str, Any]:
    pdf = str(_new_folder(folder) / "storm_report.pdf") if folder else _TEMPORARY
    return {"OUTPUT": pdf, "OUTPUT_TABLE": output_parameters(folder, False)["OUTPUT_TABLE"]}


def _new_folder(folder: str) -> Path:
    return next(Path(folder, f"run_{n}") for n in count(1) if not Path(folder, f"run_{n}").exists())


def add_to_history(tool: QgsProcessingAlgorithm, parameters: dict[str, Any]) -> None:
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    parameters = {name: _spelled(value) for name, value in parameters.items()}
    command = tool.asPythonCommand(parameters, context)
    if hasattr(QgsGui, "historyProviderRegistry"):  # from QGIS 3.24
        entry = {
            "python_command": command,
            "algorithm_id": tool.id(),
            "parameters": tool.asMap(parameters, context),
        }
        QgsGui.historyProviderRegistry().addEntry("processing", entry)
    else:
        from processing.core.ProcessingLog import ProcessingLog

        ProcessingLog.addToLog(command)


def _spelled(value: Any) -> Any:
    """Older QGIS records a CRS by its code alone, and a radar's own has none."""
    if isinstance(value, QgsCoordinateReferenceSystem) and not value.authid().startswith("EPSG:"):
        return f"WKT:{crs_text(value)}"
    return value


def load_outputs(context: QgsProcessingContext, feedback: Any) -> None:
    for source, details in context.layersToLoadOnCompletion().items():
        layer = QgsProcessingUtils.mapLayerFromString(source, context, True, details.layerTypeHint)
        layer.setName(details.name)
        QgsProject.instance().addMapLayer(context.temporaryLayerStore().takeMapLayer(layer))
        if (styler := details.postProcessor()) is not None:
            styler.postProcessLayer(layer, context, feedback)
