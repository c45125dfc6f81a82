"""The panel's hyetograph: choose or click a catchment, a gauge or a cell."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication, QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapLayerComboBox, QgsMapToolEmitPoint, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import (
    QButtonGroup,
    QComboBox,
    QFileDialog,
    QHBoxLayout,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.shared.host.icons import icon
from ...core.support.errors import OutputError
from ...core.support.text import tr
from ..map import map_time
from ..map.layer_kinds import LayerKind, kind_of
from ..shared.background import Worker
from ..shared.widgets import as_image, narrow, note
from ..shared.zone_box import ZoneBox
from .plot_view import PlotView
from .series_source import SeriesSource

if TYPE_CHECKING:
    from ...core.reports.rain_series import RainSeries

MODES = ({LayerKind.CATCHMENT_RAIN}, {LayerKind.READINGS, LayerKind.GAUGES_USED}, {LayerKind.STACK})
"""The kinds of layer that have a series for a catchment, for a gauge and for a cell."""
_INCHES, _DPI = (8, 5), 200
_HIGHLIGHT = QColor("#d55e00")


class SeriesTab(QWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface, self._canvas = iface, iface.mapCanvas()
        self.source, self._saver = SeriesSource(self._canvas, self), Worker(self)
        self.tool, self._mark = QgsMapToolEmitPoint(self._canvas), QgsRubberBand(self._canvas)
        self._mark.setStrokeColor(_HIGHLIGHT)
        self._mark.setFillColor(QColor(0, 0, 0, 0))
        self._mark.setWidth(3)
        self._mark.setIconSize(16)
        self.modes, self.plot, self.summary = QButtonGroup(self), PlotView(), note()
        self.layers, self.names = narrow(QgsMapLayerComboBox()), narrow(QComboBox())
        self._save = QToolButton(toolTip=tr("Save as a picture or as CSV"), clicked=self._ask_path)
        self._save.setIcon(QgsApplication.getThemeIcon("/mActionFileSave.svg"))
        self.zone = ZoneBox()
        self.zone.chosen.connect(self._show_in_zone)
        self._lay_out()
        self.modes.buttonClicked.connect(self._mode_clicked)
        self.layers.layerChanged.connect(self._open)
        self.names.activated.connect(lambda at: self.source.choose(self.names.itemText(at)))
        self.tool.canvasClicked.connect(lambda at, _: self.source.pick(at))
        self.source.found.connect(self._found)
        self.source.worker.failed.connect(self._nothing)
        self._saver.failed.connect(lambda why: iface.messageBar().pushWarning("Areal Rain", why))
        self.plot.described.connect(self._describe)
        self.plot.time_clicked.connect(lambda time: map_time.go_to(self._canvas, time))
        self._canvas.temporalRangeChanged.connect(self._follow_time)
        QgsProject.instance().layersAdded.connect(self.list_layers)
        self._follow_time()
        self.list_layers()
        self._open()

    def _lay_out(self) -> None:
        top, choices, whole = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        labels = (tr("Catchment"), "areal"), (tr("Gauge"), "adjust"), (tr("Cell"), "accumulate")
        for number, (label, picture) in enumerate(labels):
            button = QToolButton(text=label, checkable=True, checked=not number, autoRaise=True)
            button.setIcon(icon(picture))
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            button.setToolTip(tr("Press this, then click on the map."))
            self.modes.addButton(button, number)
            top.addWidget(button)
        top.addStretch()
        top.addWidget(self._save)
        choices.addWidget(self.layers)
        choices.addWidget(self.names)
        whole.addLayout(top)
        whole.addLayout(choices)
        whole.addWidget(self.plot)
        foot = QHBoxLayout()
        foot.addWidget(self.summary, 2)
        foot.addWidget(self.zone, 1, Qt.AlignmentFlag.AlignTop)
        whole.addLayout(foot)

    def show_layer(self, layer: QgsMapLayer, name: str = "") -> None:
        """Show a layer's series of this name, and let the user click on the map."""
        self.modes.button(next(n for n, m in enumerate(MODES) if kind_of(layer) in m)).click()
        self.layers.setLayer(layer)
        if name:
            self.source.choose(name)

    def list_layers(self, *_: object) -> None:
        kinds, every = MODES[self.modes.checkedId()], QgsProject.instance().mapLayers().values()
        before = self.layers.currentLayer()
        # The list is sorted and filtered anew, and passes through other layers on the way.
        self.layers.blockSignals(True)
        self.layers.setExceptedLayerList([one for one in every if kind_of(one) not in kinds])
        for layer in (before, *self._canvas.layers()):
            if layer is not None and kind_of(layer) in kinds:
                self.layers.setLayer(layer)
                break
        self.layers.blockSignals(False)
        if self.layers.currentLayer() is not self.source.layer:
            self._open()

    def refresh(self) -> None:
        """Read the series again, as its layer has changed."""
        self.source.open(self.source.layer)

    def _mode_clicked(self, *_: object) -> None:
        self.list_layers()
        if self.source.layer is None:
            self._open()
        self._canvas.setMapTool(self.tool)

    def _open(self, *_: object) -> None:
        layer, mode = self.layers.currentLayer(), self.modes.checkedId()
        if layer is not None and kind_of(layer) not in MODES[mode]:
            layer = None
        lacking = (
            tr("There is no catchment table yet. Make one in the Start tab, or try the sample."),
            tr("There is no gauge layer yet. Run 'Import gauges'."),
            tr("There is no raster of Areal Rain yet. Run 'Import radar'."),
        )
        listed = isinstance(layer, QgsVectorLayer)
        waiting = tr("Reading…") if listed else tr("Click on the map.")
        self._nothing(lacking[mode] if layer is None else waiting)
        self.names.clear()
        self.names.setVisible(listed)
        self.source.open(layer)

    def _nothing(self, message: str) -> None:
        self._mark.reset()
        self._save.setEnabled(False)
        self.plot.show_message(message)

    def _found(self, series: RainSeries) -> None:
        self.names.clear()
        self.names.addItems(self.source.names)
        self.names.setCurrentText(self.source.name)
        self._mark.reset()
        place = self.source.place
        if place and (layer := QgsProject.instance().mapLayer(place.layer)):
            self._mark.setToGeometry(place.shape, layer.crs())
        self._mark.setVisible(self.isVisible())
        self._save.setEnabled(True)
        self.plot.show_series(replace(series, zone=self.zone.zone))

    def _show_in_zone(self) -> None:
        if self.plot.series is not None:
            self.plot.show_series(replace(self.plot.series, zone=self.zone.zone))

    def _describe(self, summary: str) -> None:
        self.summary.setText(" ".join([summary, *self.source.worker.warnings]) if summary else "")

    def _follow_time(self) -> None:
        self.plot.set_frame(map_time.current_frame(self._canvas))

    def _ask_path(self) -> None:
        endings = {tr("Picture (*.png)"): ".png", tr("Table (*.csv)"): ".csv"}
        path, kind = QFileDialog.getSaveFileName(self, tr("Save"), "", ";;".join(endings))
        if path:
            named = path.lower().endswith(tuple(endings.values()))
            self.save(Path(path if named else path + endings.get(kind, ".png")))

    def save(self, path: Path) -> None:
        if (series := self.plot.shown()) is None:
            return

        def write(_: object) -> Path:
            return _saved(series, path)

        text = tr("Saved {file}").format(file=path)
        self._saver.start(write, lambda _: self._iface.messageBar().pushSuccess("Areal Rain", text))

    def showEvent(self, event: Any) -> None:
        self._mark.show()

    def hideEvent(self, event: Any) -> None:
        if not sip.isdeleted(self._mark):
            self._mark.hide()

    def release(self) -> None:
        self._canvas.temporalRangeChanged.disconnect(self._follow_time)
        QgsProject.instance().layersAdded.disconnect(self.list_layers)
        self.layers.blockSignals(True)
        for worker in (self.source.worker, self.plot.worker, self._saver):
            worker.close()
        self._canvas.unsetMapTool(self.tool)
        sip.delete(self.tool)
        sip.delete(self._mark)


def _saved(series: RainSeries, path: Path) -> Path:
    """As CSV or PNG, by the ending."""
    from ...core.io.shared.staging import Staging
    from ...core.io.tables.write import write_table_file
    from ...core.reports.series_figure import picture

    with Staging() as staging:
        staged = staging.path_for(path)
        if path.suffix.lower() == ".csv":
            write_table_file(staged, series.table(), {})
        elif not as_image(picture(series, _INCHES, _DPI).pixels).save(str(staged), "PNG"):
            raise OutputError(tr("Cannot write {file}. Choose another folder.").format(file=path))
    return path
