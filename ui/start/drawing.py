"""Draw a catchment on the map."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsFeature, QgsFillSymbol, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsRubberBand
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ...core.support.text import tr
from ..map.layer_kinds import POLYGON

_LOOK = {"color": "31,111,178,40", "outline_color": "31,111,178", "outline_width": "0.5"}


class CatchmentPen(QgsMapTool):
    """Clicks set the corners, and a right click ends. `drawn` gives the id of a new layer."""

    drawn = pyqtSignal(str)

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._band: QgsRubberBand | None = None

    def begin(self) -> None:
        """An empty project gets the world map that comes with QGIS, to draw on."""
        file = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
        if file.is_file() and not QgsProject.instance().count():
            world = QgsVectorLayer(f"{file}|layername=states_provinces", tr("World map"))
            world.setReadOnly()
            QgsProject.instance().addMapLayer(world)
        self.canvas().setMapTool(self)

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            if self._band is None:
                self._band = QgsRubberBand(self.canvas(), POLYGON)
                self._band.setColor(QColor(31, 111, 178, 120))
            self._band.addPoint(event.mapPoint())
            return
        if self._band is not None and (shape := self._band.asGeometry()).area() > 0:
            layer = QgsVectorLayer("Polygon?field=name:string", tr("Drawn catchment"), "memory")
            layer.setCrs(self.canvas().mapSettings().destinationCrs())
            layer.renderer().setSymbol(QgsFillSymbol.createSimple(_LOOK))
            feature = QgsFeature(layer.fields())
            feature.setGeometry(shape)
            feature.setAttributes([layer.name()])
            layer.dataProvider().addFeatures([feature])
            self.drawn.emit(QgsProject.instance().addMapLayer(layer).id())
        self.canvas().unsetMapTool(self)

    def deactivate(self) -> None:
        if self._band is not None:
            self.canvas().scene().removeItem(self._band)
            self._band = None
        super().deactivate()
