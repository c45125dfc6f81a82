"""What a report says of the run itself, in the words of the dialog."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ...core.reports.run_record import RunRecord
from ...core.support.text import tr
from .host.sources import recorded_parameters
from .run import Run


def run_record(run: Run) -> RunRecord:
    """The settings are those in view, and the advanced ones that are not at their defaults."""
    shown = []
    for name, value in recorded_parameters(run.tool, run.parameters, run.context).items():
        definition: Any = run.tool.parameterDefinition(name)
        advanced = definition.flags() & type(definition).Flag.FlagAdvanced
        if run.given(name) and not (advanced and value == definition.defaultValue()):
            shown.append((definition.description(), _spelled(run, definition, value)))
    labels = {one.name(): f"'{one.description()}'" for one in run.tool.parameterDefinitions()}
    return RunRecord(run.feedback.findings, shown, labels)


def _spelled(run: Run, definition: Any, recorded: Any) -> str:
    name, kind = definition.name(), definition.type()
    if kind == "enum":
        chosen = run.value(name) if definition.allowMultiple() else [run.value(name)]
        return ", ".join(definition.options()[at] for at in chosen)
    if kind == "boolean":
        return tr("yes") if run.value(name) else tr("no")
    if kind == "crs":
        crs: QgsCoordinateReferenceSystem = run.get("Crs", name)
        return crs.authid() or crs.toProj()
    if kind == "extent":
        return run.get("Extent", name).toString(2)
    if kind == "datetime":
        return f"{run.value(name):%Y-%m-%d %H:%M %Z}"
    if kind == "number":
        return f"{run.value(name):.10g}"
    return run.value(name) if kind in ("string", "field") else str(recorded)
