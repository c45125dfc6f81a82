"""One run of a tool: its parameter values as the engine takes them."""

from __future__ import annotations

import dataclasses
from datetime import datetime
from enum import Enum
from typing import Any, TypeVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
)

from ...core.support.feedback import Feedback
from ...core.support.findings import Finding
from ...core.support.verdict import Guard, StopAt
from .host.compat import crs_text, from_qt, is_null

S = TypeVar("S")
E = TypeVar("E", bound=Enum)


class _QgisFeedback(Feedback):
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback = feedback

    def info(self, message: str) -> None:
        self._feedback.pushInfo(message)

    def warn(self, message: str) -> None:
        self._feedback.pushWarning(message)

    def report(self, finding: Finding) -> None:
        """A caller's feedback gets the finding itself too, if it has `report_finding`."""
        super().report(finding)
        if hasattr(self._feedback, "report_finding"):
            self._feedback.report_finding(finding)

    def progress(self, fraction: float) -> None:
        self._feedback.setProgress(100 * fraction)

    def cancelled(self) -> bool:
        return self._feedback.isCanceled()


class Run:
    """What `Tool.execute` works with: `value`, `settings`, `feedback` and `outputs`."""

    def __init__(
        self,
        tool: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        from .outputs.pending import Outputs  # QGIS starts without numpy

        self.tool = tool
        self.parameters = parameters
        self.context = context
        self.stop_at = self.choice("STOP_AT", StopAt) if self.given("STOP_AT") else StopAt.NEVER
        self.feedback = Guard(_QgisFeedback(feedback), self.stop_at)
        self.outputs = Outputs(tool, parameters, context, self.feedback)

    def given(self, name: str) -> bool:
        """Whether the tool has this parameter and it has a value, if only its default."""
        definition = self.tool.parameterDefinition(name)
        if definition is None:
            return False
        value = self.parameters.get(name)
        if is_null(value):
            value = definition.defaultValue()
        return not (is_null(value) or (isinstance(value, (str, list)) and not value))

    def get(self, kind: str, name: str) -> Any:
        """QGIS's own reading of a parameter: `get("Source", name)` is `parameterAsSource`."""
        return getattr(self.tool, f"parameterAs{kind}")(self.parameters, name, self.context)

    def value(self, name: str) -> Any:
        """A parameter as a plain value, or None if it is empty.

        A choice is its position, a CRS is text for the engine, a time is an aware datetime, and
        a field, file or folder is its name. For layers and extents there is `get`.
        """
        if not self.given(name):
            return None
        definition = self.tool.parameterDefinition(name)
        kind = definition.type()
        if kind == "number":
            whole = definition.dataType() == type(definition).Type.Integer
            return self.get("Int" if whole else "Double", name)
        if kind == "enum":
            return self.get("Enums" if definition.allowMultiple() else "Enum", name)
        if kind == "crs":
            return crs_text(self.get("Crs", name))
        if kind == "datetime":
            return self._time(name)
        return self.get({"boolean": "Boolean", "file": "File"}.get(kind, "String"), name)

    def _time(self, name: str) -> datetime | None:
        time = self.get("DateTime", name)
        return from_qt(time) if time.isValid() else None

    def paths(self, *single: str, several: str) -> list[str]:
        """The values of parameters for a file or folder, and of one for `several` files."""
        paths = [self.value(name) for name in single if self.given(name)]
        return paths + (self.get("FileList", several) if self.given(several) else [])

    def choice(self, name: str, options: type[E]) -> E:
        return list(options)[self.value(name)]

    def settings(self, kind: type[S], prefix: str = "", **fixed: Any) -> S:
        """Fill a settings dataclass: its `radius_km` comes from the parameter `RADIUS_KM`.

        A field with no such parameter, or with an empty one, keeps its default.
        """
        found = {}
        for field in dataclasses.fields(kind):  # type: ignore[arg-type]
            name = prefix + field.name.upper()
            if field.name in fixed or not self.given(name):
                continue
            if isinstance(field.default, Enum):
                found[field.name] = self.choice(name, type(field.default))
            else:
                found[field.name] = self.value(name)
        return kind(**found, **fixed)
