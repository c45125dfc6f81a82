"""The differences between QGIS 3.22, later QGIS 3 and Qt 6 builds."""

from __future__ import annotations

from datetime import datetime, timedelta, timezone
from typing import Any

from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsField
from qgis.PyQt import QtCore
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ....core.model.periods import UTC

if Qgis.QGIS_VERSION_INT >= 33800:
    _TYPES, _TEXT, _TIME = QtCore.QMetaType.Type, "QString", "QDateTime"
else:
    _TYPES, _TEXT, _TIME = QtCore.QVariant, "String", "DateTime"
_TYPE_NAMES = {str: _TEXT, int: "LongLong", float: "Double", bool: "Bool", datetime: _TIME}


def field(name: str, kind: type) -> QgsField:
    return QgsField(name, getattr(_TYPES, _TYPE_NAMES[kind]))


def is_null(value: Any) -> bool:
    return value is None or (hasattr(value, "isNull") and value.isNull())


def crs_text(crs: QgsCoordinateReferenceSystem) -> str | None:
    """A CRS as the engine takes it; None if it is not set."""
    if not crs.isValid():
        return None
    if crs.authid().startswith("EPSG:"):
        return crs.authid()
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)


def qgis_crs(text: str) -> QgsCoordinateReferenceSystem:
    from ....core.support.earth import parse_crs

    return QgsCoordinateReferenceSystem.fromWkt(parse_crs(text).to_wkt())


def to_qt(time: datetime) -> QDateTime:
    t = time.astimezone(UTC)
    day, clock = QDate(t.year, t.month, t.day), QTime(t.hour, t.minute, t.second)
    return QDateTime(day, clock, Qt.TimeSpec.UTC)


def from_qt(time: QDateTime) -> datetime:
    """A time without a zone is taken as UTC: older QGIS drops the zone that a file gives."""
    day, clock = time.date(), time.time()
    local = time.timeSpec() == Qt.TimeSpec.LocalTime
    zone = UTC if local else timezone(timedelta(seconds=time.offsetFromUtc()))
    parts = day.year(), day.month(), day.day(), clock.hour(), clock.minute(), clock.second()
    return datetime(*parts, tzinfo=zone).astimezone(UTC)
