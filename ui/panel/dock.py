"""The dock panel."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtWidgets import QTabWidget

from ...core.support.text import tr
from ..live.layers import TABLE, live_layer
from ..live.tab import LiveTab
from .series_tab import SeriesTab


class Panel(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__("Areal Rain")
        self.setObjectName("ArealRainPanel")
        self.series, self.live = SeriesTab(iface), LiveTab(iface)
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.series, tr("Hyetograph"))
        self.tabs.addTab(self.live, tr("Live"))
        self.setWidget(self.tabs)
        self.live.updated.connect(self.series.refresh)
        self.live.catchment_chosen.connect(self._show_live_catchment)

    def _show_live_catchment(self, name: str) -> None:
        if (table := live_layer(TABLE)) is not None:
            self.series.show_layer(table)
            self.series.source.choose(name)
            self.tabs.setCurrentWidget(self.series)

    def release(self) -> None:
        self.live.release()
        self.series.release()
