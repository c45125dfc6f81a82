"""Try with sample data: make a storm, run the main job on it, and put the results on the map."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsMapLayer,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject, QTimer, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QProgressBar, QPushButton

from ...core.support.text import tr
from ..map.playback import play
from ..shared.tool_task import ToolTask
from ..styles.styling import style_output
from ..styles.vectors import label_with

_INPUTS = {
    "OUTPUT_RADAR": "radar.tif",
    "OUTPUT_TRUTH": "truth.tif",
    "OUTPUT_GAUGES": "gauges.gpkg",
    "OUTPUT_CATCHMENTS": "catchments.gpkg",
}
_RESULTS = {
    "OUTPUT_RASTER": "adjusted.tif",
    "OUTPUT_RADAR": "unadjusted.tif",
    "OUTPUT_ERROR": "error.tif",
    "OUTPUT_TABLE": "catchment_rain.gpkg",
    "OUTPUT_TOTALS": "totals.gpkg",
    "OUTPUT_GAUGES": "gauges_used.gpkg",
    "OUTPUT_REPORT": "report.html",
}


class Sample(QObject):
    """`shown` gives the catchment table once the map is ready."""

    shown = pyqtSignal(object)

    def __init__(self, iface: Any, parent: QObject) -> None:
        super().__init__(parent)
        self._iface, self._folder = iface, Path()
        self._notice: Any = None
        self._storm, self._job = ToolTask(self), ToolTask(self)
        self._storm.succeeded.connect(self._run_job)
        self._job.succeeded.connect(self._show)
        self._storm.failed.connect(self._failed)
        self._job.failed.connect(self._failed)
        QgsProject.instance().cleared.connect(self._withdraw)

    def start(self) -> None:
        if self._storm.running or self._job.running:
            return
        self._folder = Path(tempfile.mkdtemp("", "sample-", QgsProcessingUtils.tempFolder()))
        busy = QProgressBar(maximum=0, maximumWidth=120)
        self._tell(tr("Simulating a storm and adjusting its radar to the gauges…"), busy)
        self._storm.start("createsampledata", self._paths(_INPUTS))

    def _paths(self, files: dict[str, str]) -> dict[str, str]:
        return {name: str(self._folder / file) for name, file in files.items()}

    def _run_job(self, made: dict[str, Any]) -> None:
        inputs = {name: made[f"OUTPUT_{name}"] for name in ("RADAR", "GAUGES", "CATCHMENTS")}
        self._job.start(
            "radartocatchments", {**inputs, "ID_FIELD": "name", **self._paths(_RESULTS)}
        )

    def _show(self, results: dict[str, Any]) -> None:
        project, canvas = QgsProject.instance(), self._iface.mapCanvas()
        group = project.layerTreeRoot().insertGroup(0, tr("Areal Rain sample"))

        def add(file: str, name: str, visible: bool = False) -> QgsMapLayer:
            kind = QgsRasterLayer if file.endswith(".tif") else QgsVectorLayer
            layer = kind(str(self._folder / file), name)
            style_output(layer)
            node = group.addLayer(project.addMapLayer(layer, False))
            node.setItemVisibilityChecked(visible)
            return layer

        add("gauges_used.gpkg", tr("Gauges used"), True)
        add("totals.gpkg", tr("Catchment totals"))
        label_with(add("catchments.gpkg", tr("Sample catchments"), True), '"name"')
        rain = add("adjusted.tif", tr("Adjusted rain"), True)
        add("unadjusted.tif", tr("Unadjusted rain"))
        add("error.tif", tr("Standard error"))
        add("truth.tif", tr("Sample true rain"))
        add("radar.tif", tr("Sample radar"))
        add("gauges.gpkg", tr("Sample gauges"))
        table = add("catchment_rain.gpkg", tr("Catchment rain"), True)
        if not project.crs().isValid() or project.count() == len(group.children()):
            project.setCrs(rain.crs())
        play(rain, canvas)
        self.shown.emit(table)
        report = QPushButton(tr("Open the report"))
        url = QUrl.fromLocalFile(results["OUTPUT_REPORT"])
        report.clicked.connect(lambda: QDesktopServices.openUrl(url))
        self._tell(tr("Click a catchment to see its rain."), report, Qgis.MessageLevel.Success)

        def tidy() -> None:
            for node in group.children():
                node.setExpanded(True)  # the tree may show it open and yet hold it for closed
                node.setExpanded(node.layer() is rain)
            extent = canvas.mapSettings().layerExtentToOutputExtent(rain, rain.extent())
            canvas.setExtent(extent)
            canvas.refresh()

        # By then the panels have taken their room, and QGIS has unfolded and zoomed as it likes.
        QTimer.singleShot(0, tidy)

    def _failed(self, why: str) -> None:
        self._tell(why, None, Qgis.MessageLevel.Warning)

    def _tell(self, text: str, widget: Any, level: Any = Qgis.MessageLevel.Info) -> None:
        self._withdraw()
        bar = self._iface.messageBar()
        self._notice = bar.createMessage("Areal Rain", text)
        if widget is not None:
            self._notice.layout().addWidget(widget)
        bar.pushWidget(self._notice, level, 0)

    def _withdraw(self) -> None:
        if self._notice in self._iface.messageBar().items():
            self._iface.messageBar().popWidget(self._notice)
        self._notice = None

    def release(self) -> None:
        QgsProject.instance().cleared.disconnect(self._withdraw)
        self._storm.abandon()
        self._job.abandon()
        self._withdraw()
