"""The dock panel."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsMapLayer
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtWidgets import QTabWidget

from ...core.support.text import tr
from ..live.layers import TABLE, live_layer
from ..live.tab import LiveTab
from ..results.notices import Notices
from ..start.tab import StartTab
from .series_tab import SeriesTab


class Panel(QgsDockWidget):
    def __init__(self, iface: Any, notices: Notices) -> None:
        super().__init__("Areal Rain")
        self.setObjectName("ArealRainPanel")
        self.start = StartTab(notices, iface.mapCanvas())
        self.series, self.live = SeriesTab(iface), LiveTab(iface, notices)
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.start, tr("Start"))
        self.tabs.addTab(self.series, tr("Hyetograph"))
        self.tabs.addTab(self.live, tr("Live"))
        self.setWidget(self.tabs)
        self.live.updated.connect(self.series.refresh)
        self.live.catchment_chosen.connect(self._show_live_catchment)

    def show_series(self, table: QgsMapLayer, name: str) -> None:
        self.tabs.setCurrentWidget(self.series)
        self.series.show_layer(table, name)

    def _show_live_catchment(self, name: str) -> None:
        if (table := live_layer(TABLE)) is not None:
            self.show_series(table, name)

    def release(self) -> None:
        self.start.release()
        self.live.release()
        self.series.release()
