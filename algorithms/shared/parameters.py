"""Short ways to declare a tool's parameters and outputs."""

from __future__ import annotations

from collections.abc import Mapping
from enum import Enum
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ...core.support.text import tr
from ...core.support.verdict import StopAt

TABLE = QgsProcessing.SourceType.TypeVector
POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon


def advanced(*parameters: Parameter) -> list[Parameter]:
    """Put parameters under the dialog's Advanced heading."""
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return list(parameters)


def added(parameter: Parameter) -> Parameter:
    """For a parameter that a released tool gains: saved models lack it, and must stay valid."""
    parameter.setFlags(parameter.flags() | Parameter.Flag.FlagOptional)
    return parameter


def explained(parameter: Parameter, text: str) -> Parameter:
    """Give a parameter a tooltip, which the tool reference shows too."""
    parameter.setHelp(text)
    return parameter


def number(
    name: str,
    label: str,
    default: float | None,
    low: float | None = None,
    high: float | None = None,
    *,
    whole: bool = False,
) -> Parameter:
    """A number; with no default it may be left empty."""
    kinds = QgsProcessingParameterNumber.Type
    parameter = QgsProcessingParameterNumber(
        name, label, kinds.Integer if whole else kinds.Double, default, default is None
    )
    if low is not None:
        parameter.setMinimum(low)
    if high is not None:
        parameter.setMaximum(high)
    return parameter


def flag(name: str, label: str, default: bool) -> Parameter:
    return QgsProcessingParameterBoolean(name, label, default)


def text(name: str, label: str, default: str | None = None) -> Parameter:
    return QgsProcessingParameterString(name, label, default or None, optional=True)


def choice(name: str, label: str, labels: Mapping[Any, str], default: Enum) -> Parameter:
    """One member of an enum. Models store its position, so the enum only ever grows at its end."""
    members = list(type(default))
    options = [labels[member] for member in members]
    return QgsProcessingParameterEnum(name, label, options, defaultValue=members.index(default))


def stop_at(default: StopAt) -> Parameter:
    labels = {
        StopAt.NEVER: tr("Never"),
        StopAt.FAULT: tr("At a fault"),
        StopAt.DOUBT: tr("At a doubt or a fault"),
    }
    stop = choice("STOP_AT", tr("Stop and write no result"), labels, default)
    why = tr("A fault means that the result would almost surely be wrong.")
    return advanced(explained(added(stop), why))[0]


def stack_output(name: str, label: str, *, optional: bool = False) -> Parameter:
    """A stack to write; an optional one is skipped unless the user asks for it."""
    return QgsProcessingParameterRasterDestination(name, label, None, optional, not optional)


def table_output(
    name: str, label: str, shape: Any = TABLE, *, optional: bool = False, skipped: bool = True
) -> Parameter:
    """A table or vector layer to write; the dialog offers an optional one unless `skipped`."""
    offered = not (optional and skipped)
    return QgsProcessingParameterFeatureSink(name, label, shape, None, optional, offered)


def report_output(name: str, label: str) -> Parameter:
    """An HTML page, which QGIS lists in its Results Viewer."""
    return QgsProcessingParameterFileDestination(
        name, label, tr("HTML files (*.html)"), None, True, True
    )


def as_values(settings: Mapping[str, object]) -> dict[str, object]:
    """A finding's settings as a tool takes them: a choice by its position."""
    return {
        name: list(type(value)).index(value) if isinstance(value, Enum) else value
        for name, value in settings.items()
    }
