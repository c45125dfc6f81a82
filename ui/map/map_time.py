"""The Temporal Controller, in seconds since 1970. What its clock shows is taken as UTC."""

from __future__ import annotations

import math

from qgis.core import (
    QgsDateTimeRange,
    QgsInterval,
    QgsProject,
    QgsTemporalNavigationObject,
    QgsUnitTypes,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QDateTime, Qt

from ...algorithms.shared.host.compat import from_qt, to_qt
from ...core.model.periods import from_seconds, to_seconds

_UNITS = QgsUnitTypes.TemporalUnit
_DAY_S = 86400


def time_range(begin: float, end: float, closed: bool = False) -> QgsDateTimeRange:
    return QgsDateTimeRange(to_qt(from_seconds(begin)), to_qt(from_seconds(end)), True, closed)


def _seconds(time: QDateTime, otherwise: float) -> float:
    return to_seconds(from_qt(time)) if time.isValid() else otherwise


def current_frame(canvas: QgsMapCanvas) -> tuple[float, float] | None:
    """None while the map is not filtered by time."""
    if not canvas.mapSettings().isTemporal():
        return None
    frame = canvas.temporalRange()
    return _seconds(frame.begin(), -math.inf), _seconds(frame.end(), math.inf)


def animate(canvas: QgsMapCanvas, first: float, last: float, frame_s: int) -> None:
    """Set the controller to this span and step. The map keeps its time if that is within it."""
    controller, before = canvas.temporalController(), current_frame(canvas)
    controller.setTemporalExtents(time_range(first, last, closed=True))
    controller.setFrameDuration(_interval(frame_s))
    controller.setNavigationMode(QgsTemporalNavigationObject.NavigationMode.Animated)
    go_to(canvas, before[0] if before and first <= before[0] < last else first)
    _keep_in_project(controller)


def _keep_in_project(controller: QgsTemporalNavigationObject) -> None:
    """QGIS saves only what was set by hand, so the project would reopen with its time off."""
    project, scope = QgsProject.instance(), "TemporalControllerWidget"
    mode, span = controller.navigationMode(), controller.temporalExtents()
    project.writeEntry(scope, "/NavigationMode", int(getattr(mode, "value", mode)))
    for key, time in (("/StartDateTime", span.begin()), ("/EndDateTime", span.end())):
        project.writeEntry(scope, key, time.toString(Qt.DateFormat.ISODateWithMs))
    project.timeSettings().setTimeStepUnit(controller.frameDuration().originalUnit())
    project.timeSettings().setTimeStep(controller.frameDuration().originalDuration())


def _interval(seconds: int) -> QgsInterval:
    if 28 * _DAY_S <= seconds <= 31 * _DAY_S:
        return QgsInterval(1, _UNITS.TemporalMonths)
    units = (
        (_DAY_S, _UNITS.TemporalDays),
        (3600, _UNITS.TemporalHours),
        (60, _UNITS.TemporalMinutes),
    )
    for length, unit in units:
        if seconds % length == 0:
            return QgsInterval(seconds // length, unit)
    return QgsInterval(seconds, _UNITS.TemporalSeconds)


def go_to(canvas: QgsMapCanvas, time: float) -> None:
    """Show the frame that holds `time`, or the nearest."""
    controller = canvas.temporalController()
    low, high = 0, controller.totalFrameCount() - 1
    last = _seconds(controller.temporalExtents().end(), math.inf)
    while low < high:
        middle = (low + high + 1) // 2
        begin = _seconds(controller.dateTimeRangeForFrameNumber(middle).begin(), math.inf)
        low, high = (middle, high) if begin <= time and begin < last else (low, middle - 1)
    controller.setCurrentFrameNumber(low)
