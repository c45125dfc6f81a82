"""Everything that the plugin adds to the QGIS window, and its removal."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication, QgsMapLayer, QgsProject, QgsTemporalNavigationObject
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, QTimer
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QCheckBox, QDockWidget

from ..algorithms.shared.host.icons import icon
from ..algorithms.shared.outputs import presentation
from ..algorithms.shared.outputs.reloading import reloader
from ..core.support.text import tr
from .map.layer_kinds import stack_index
from .map.playback import play, show_frame
from .menu.job_inputs import job_inputs, open_job
from .menu.sample import Sample
from .results.ending import Ending
from .results.notices import Notices
from .shared.contexts import ContextCollector
from .styles.styling import is_bare_stack, restyle, style, style_output

if TYPE_CHECKING:
    from .panel.dock import Panel

MENU = "&Areal Rain"
_PANEL_WIDTH = 420
_LEAST_SHARE_OF_MAP = 0.02


class MainWindow(QObject):
    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface, self._canvas = iface, iface.mapCanvas()
        self.panel: Panel | None = None
        self.notices, self.ending = Notices(iface.messageBar(), self), Ending(self._canvas, self)
        self.ending.ready.connect(self._show_series)
        self.ending.worker.failed.connect(partial(iface.messageBar().pushWarning, "Areal Rain"))
        self.sample = Sample(self._canvas, self.notices, self)
        self.sample.shown.connect(self._play_sample)
        theme = QgsApplication.getThemeIcon
        self._actions: list[QAction] = []
        self._button = self._add(tr("Start with your own files"), icon("plugin"), self._start)
        self._add(tr("Try with sample data"), theme("/mActionStart.svg"), self.sample.start)
        self._add(tr("Radar to catchments…"), icon("jobs"), lambda: open_job(job_inputs()))
        self._add(tr("Hyetograph and live panel"), icon("areal"), self._show_results)
        symbology = theme("/propertyicons/symbology.svg")
        self._add(tr("Style and animate the selected layers"), symbology, self._style_selected)
        iface.addToolBarIcon(self._button)
        self._contexts = ContextCollector(self)
        presentation.hooks = presentation.Hooks(
            self._present, self.ending.arrange, self.notices.ended.emit, self._contexts.used.emit
        )
        reloader().reloaded.connect(self._renew)
        self._arrived: set[str] = set()
        QgsProject.instance().layerWasAdded.connect(self._layer_arrives)
        QgsProject.instance().layersAdded.connect(self._layers_added)
        self._canvas.temporalRangeChanged.connect(self._show_frames)

    def _add(self, text: str, picture: QIcon, call: Callable[[], object]) -> QAction:
        action = QAction(picture, text, self)
        action.triggered.connect(lambda: call())
        self._iface.addPluginToMenu(MENU, action)
        self._actions.append(action)
        return action

    def show_panel(self) -> Panel:
        """It is built on first use, so that it costs nothing when QGIS starts."""
        if self.panel is None:
            from .panel.dock import Panel

            self.panel = Panel(self._iface, self.notices)
            area = Qt.DockWidgetArea.RightDockWidgetArea
            self._iface.addTabifiedDockWidget(area, self.panel, [], True)
            across = Qt.Orientation.Horizontal
            self._iface.mainWindow().resizeDocks([self.panel], [_PANEL_WIDTH], across)
        self.panel.setUserVisible(True)
        return self.panel

    def _start(self) -> None:
        panel = self.show_panel()
        panel.tabs.setCurrentWidget(panel.start)

    def _show_results(self) -> None:
        panel = self.show_panel()
        if panel.tabs.currentWidget() is panel.start:
            panel.tabs.setCurrentWidget(panel.series)

    def _show_series(self, table: QgsMapLayer, name: str = "") -> None:
        self.show_panel().show_series(table, name)
        self._cover_results_viewer()

    def _cover_results_viewer(self) -> None:
        """Processing opens it for a report, and it would take half of the panel's height."""
        main, panel = self._iface.mainWindow(), self.show_panel()
        viewer = main.findChild(QDockWidget, "ResultsViewer")
        if viewer is None or not viewer.isVisible() or viewer.isFloating() or panel.isFloating():
            return
        if main.dockWidgetArea(viewer) == main.dockWidgetArea(panel):
            main.tabifyDockWidget(panel, viewer)
            panel.raise_()

    def _renew(self, layer: QgsMapLayer) -> None:
        restyle(layer)
        show_frame(layer, self._canvas)
        if self.panel is not None and self.panel.series.source.layer is layer:
            self.panel.series.refresh()

    def _present(self, layer: QgsMapLayer) -> None:
        style_output(layer)
        self._play(layer)
        if node := QgsProject.instance().layerTreeRoot().findLayer(layer):
            node.setExpanded(True)  # QGIS folds a legend as long as ours
        # Afterwards, since QGIS may yet zoom to all layers, polar ones included.
        QTimer.singleShot(0, partial(_bring_into_view, layer.id(), self._canvas))
        if (index := stack_index(layer)) and "sweep" in index.metadata:
            hint = tr(
                "{layer} is polar, and is drawn with range across and azimuth down. "
                "'Polar to grid' puts it on the map."
            )
            self._iface.messageBar().pushInfo("Areal Rain", hint.format(layer=layer.name()))

    def _layer_arrives(self, layer: QgsMapLayer) -> None:
        """Until the controller has seen a layer arrive with times, each new layer resets it."""
        if is_bare_stack(layer):
            style(layer)
            self._arrived.add(layer.id())

    def _layers_added(self, layers: list[QgsMapLayer]) -> None:
        for layer in layers:
            if layer.id() in self._arrived:
                self._play(layer)
            show_frame(layer, self._canvas)
        self._arrived.clear()

    def _style_selected(self) -> None:
        styled = [one for one in self._iface.layerTreeView().selectedLayers() if style(one)]
        for layer in styled:
            self._play(layer)
        if not styled:
            advice = tr(
                "Select a raster or a layer that Areal Rain has made. Other rasters go through "
                "'Import radar' first, and other gauges through 'Import gauges'."
            )
            self._iface.messageBar().pushInfo("Areal Rain", advice)

    def _play(self, layer: QgsMapLayer) -> None:
        if layer.temporalProperties() and layer.temporalProperties().isActive():
            play(layer, self._canvas)
            show_frame(layer, self._canvas)
            self._show_controller()

    def _show_controller(self) -> None:
        main = self._iface.mainWindow()
        dock = main.findChild(QDockWidget, "Temporal Controller")
        if dock is not None and not dock.isVisible():
            dock.show()
            height = 15 * dock.fontMetrics().height() // 2
            main.resizeDocks([dock], [height], Qt.Orientation.Vertical)

    def _show_frames(self) -> None:
        for layer in QgsProject.instance().mapLayers().values():
            show_frame(layer, self._canvas)

    def _play_sample(self, table: QgsMapLayer) -> None:
        self._show_series(table)
        self._show_controller()
        controller: QgsTemporalNavigationObject = self._canvas.temporalController()
        controller.setLooping(True)
        if box := self._iface.mainWindow().findChild(QCheckBox, "mLoopingCheckBox"):
            box.setChecked(True)  # it does not follow the controller
        controller.playForward()

    def remove(self) -> None:
        presentation.hooks = presentation.Hooks()
        reloader().reloaded.disconnect(self._renew)
        QgsProject.instance().layerWasAdded.disconnect(self._layer_arrives)
        QgsProject.instance().layersAdded.disconnect(self._layers_added)
        self._canvas.temporalRangeChanged.disconnect(self._show_frames)
        self.sample.release()
        self.ending.worker.close()
        self.notices.release()
        if self.panel is not None:
            self.panel.release()
            self._iface.removeDockWidget(self.panel)
            sip.delete(self.panel)
        self._contexts.collect()
        self._iface.removeToolBarIcon(self._button)
        for action in self._actions:
            self._iface.removePluginMenu(MENU, action)
        sip.delete(self)


def _bring_into_view(key: str, canvas: QgsMapCanvas) -> None:
    """Zoom to a stack that is off the map or a mere dot on it."""
    layer = QgsProject.instance().mapLayer(key)
    if stack_index(layer) and layer.crs().isValid():
        extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        view = canvas.extent()
        if extent.intersect(view).width() < _LEAST_SHARE_OF_MAP * view.width():
            canvas.setExtent(extent)
            canvas.refresh()
