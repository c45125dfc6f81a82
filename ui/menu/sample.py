"""Try with sample data: make a storm, run the main job on it, and put the results on the map."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsMapLayer,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QProgressBar

from ...core.support.text import tr
from ..map.playback import play
from ..results.layer_group import frame, gather
from ..results.notices import Notices, report_button
from ..shared.tool_task import ToolTask
from ..styles.styling import style_output
from ..styles.vectors import named_outlines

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

    def __init__(self, canvas: QgsMapCanvas, notices: Notices, parent: QObject) -> None:
        super().__init__(parent)
        self._canvas, self._notices, self._folder = canvas, notices, Path()
        self._storm, self._job = ToolTask(self), ToolTask(self)
        self._storm.succeeded.connect(self._run_job)
        self._job.succeeded.connect(self._show)
        self._storm.failed.connect(self._failed)
        self._job.failed.connect(self._failed)

    def start(self) -> None:
        if self._storm.running or self._job.running:
            return
        self._folder = Path(tempfile.mkdtemp("", "sample-", QgsProcessingUtils.tempFolder()))
        busy = QProgressBar(maximum=0, maximumWidth=120)
        self._notices.tell(tr("Simulating a storm and adjusting its radar to the gauges…"), busy)
        self._storm.start("createsampledata", self._paths(_INPUTS))

    def _paths(self, files: dict[str, str]) -> dict[str, str]:
        return {name: str(self._folder / file) for name, file in files.items()}

    def _run_job(self, made: dict[str, Any]) -> None:
        inputs = {name: made[f"OUTPUT_{name}"] for name in ("RADAR", "GAUGES", "CATCHMENTS")}
        self._job.start(
            "radartocatchments", {**inputs, "ID_FIELD": "name", **self._paths(_RESULTS)}
        )

    def _show(self, results: dict[str, Any]) -> None:
        names = {
            "gauges_used.gpkg": tr("Gauges used"),
            "catchments.gpkg": tr("Sample catchments"),
            "totals.gpkg": tr("Catchment totals"),
            "adjusted.tif": tr("Adjusted rain"),
            "unadjusted.tif": tr("Unadjusted rain"),
            "error.tif": tr("Standard error"),
            "truth.tif": tr("Sample true rain"),
            "radar.tif": tr("Sample radar"),
            "gauges.gpkg": tr("Sample gauges"),
            "catchment_rain.gpkg": tr("Catchment rain"),
        }
        layers = [self._layer(file, name) for file, name in names.items()]
        gauges, catchments, _, rain, *_, table = layers
        named_outlines(catchments, '"name"')
        gather(tr("Areal Rain sample"), layers, [gauges, catchments, rain])
        play(rain, self._canvas)
        self.shown.emit(table)
        keys = catchments.id(), rain.id()

        def tidy() -> None:
            frame(keys, self._canvas)
            self._notices.tell(
                tr("Click a catchment to see its rain."),
                report_button(results["OUTPUT_REPORT"]),
                level=Qgis.MessageLevel.Success,
            )

        # By then the panels have taken their room, and QGIS has unfolded and zoomed as it likes.
        QTimer.singleShot(0, tidy)

    def _layer(self, file: str, name: str) -> QgsMapLayer:
        kind = QgsRasterLayer if file.endswith(".tif") else QgsVectorLayer
        layer = kind(str(self._folder / file), name)
        style_output(layer)
        return layer

    def _failed(self, why: str) -> None:
        self._notices.tell(why, level=Qgis.MessageLevel.Warning)

    def release(self) -> None:
        self._storm.abandon()
        self._job.abandon()
