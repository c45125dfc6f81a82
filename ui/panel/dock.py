"""The dock panel."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsMapLayer
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtWidgets import QTabWidget

from ...core.support.text import tr
from ..live.screen import paint_fan
from ..live.tab import LiveTab
from ..results.notices import Notices
from ..start.tab import StartTab
from .plot_view import PlotView
from .series_tab import SeriesTab


class Panel(QgsDockWidget):
    def __init__(self, iface: Any, notices: Notices) -> None:
        super().__init__("Areal Rain")
        self.setObjectName("ArealRainPanel")
        self.start = StartTab(notices, iface.mapCanvas())
        self.series = SeriesTab(iface)
        self.live = LiveTab(iface, notices, PlotView(paint_fan), self.start.parameters)
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.start, tr("Start"))
        self.tabs.addTab(self.series, tr("Hyetograph"))
        self.tabs.addTab(self.live, tr("Live"))
        self.setWidget(self.tabs)
        self.live.updated.connect(self.series.refresh)

    def show_series(self, table: QgsMapLayer, name: str) -> None:
        self.tabs.setCurrentWidget(self.series)
        self.series.show_layer(table, name)

    def release(self) -> None:
        self.start.release()
        self.live.release()
        self.series.release()
