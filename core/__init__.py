"""The engine. It needs numpy, scipy, GDAL and pyproj, and never QGIS.

The names below are its public interface and stay from release to release. The modules behind
them may change. Each is imported on first use, so that loading the plugin stays quick.
"""

from __future__ import annotations

from importlib import import_module
from typing import Any

_HOMES = {
    "AccumulationSettings": "accumulation.settings",
    "ArealRainError": "support.errors",
    "Catchments": "model.catchments",
    "Feedback": "support.feedback",
    "Field": "model.field",
    "Finding": "support.findings",
    "GaugeFileSettings": "io.gauges.settings",
    "Gauges": "model.gauges",
    "GivenQuantity": "io.radar.settings",
    "Grid": "model.grid",
    "IntakeSettings": "pipeline.settings",
    "Job": "pipeline.job",
    "JobSettings": "pipeline.settings",
    "MethodName": "adjustment.settings",
    "Period": "model.periods",
    "Quantity": "model.quantities",
    "RadarFileSettings": "io.radar.settings",
    "Severity": "support.findings",
    "Stack": "model.field",
    "StopAt": "support.verdict",
    "Stopped": "support.verdict",
    "TimeLabel": "model.periods",
    "inspect_data": "pipeline.inspection",
    "open_radar": "io.radar.read",
    "read_catchments": "io.catchments.read",
    "read_gauges": "io.gauges.read",
    "simulate": "validation.simulation.storm",
    "write_results": "pipeline.files",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)


def __dir__() -> list[str]:
    return __all__
