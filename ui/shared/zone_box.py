"""The time zone in which the user wants to read times."""

from __future__ import annotations

from datetime import tzinfo

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QTimeZone, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox

from ...core.support.errors import InputError
from ...core.support.text import tr
from ...core.support.time_zones import time_zone
from .widgets import narrow

_KEY = "arealrain/time_zone"


def zone_names() -> list[str]:
    own = bytes(QTimeZone.systemTimeZoneId()).decode()
    offsets = (f"UTC{hours:+d}" for hours in range(-12, 15) if hours)
    return list(dict.fromkeys(["UTC", own, *offsets]))


class ZoneBox(QComboBox):
    """It opens with the last choice. A name that is not known gives way to the one before."""

    chosen = pyqtSignal()

    def __init__(self) -> None:
        super().__init__(editable=True, toolTip=tr("Time zone, such as Europe/Berlin or UTC+1"))
        narrow(self).setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.addItems(zone_names())
        self.name = "UTC"
        self.zone: tzinfo = time_zone(self.name)
        self.choose(str(QgsSettings().value(_KEY, "UTC")))
        self.activated.connect(lambda _: self.choose(self.currentText()))
        self.lineEdit().editingFinished.connect(lambda: self.choose(self.currentText()))

    def choose(self, name: str) -> None:
        try:
            self.zone, self.name = time_zone(name), name.strip() or "UTC"
        except InputError:
            self.setEditText(self.name)
            return
        self.setEditText(self.name)
        QgsSettings().setValue(_KEY, self.name)
        self.chosen.emit()
