"""Which series the panel shows: that of a catchment, a gauge or a cell of a layer."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsGeometry, QgsMapLayer, QgsPointXY, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.support.errors import InputError
from ...core.support.feedback import Feedback
from ..map.layer_kinds import POLYGON, LayerKind, kind_of, stack_index
from ..map.table_reader import TableReader
from ..shared.background import Worker
from .cell_reader import CellReader
from .picking import Place, Probe, catchments_at, nearest_gauge

if TYPE_CHECKING:
    from ...core.reports.rain_series import RainSeries

_SAME_SPOT_PIXELS = 5


class SeriesSource(QObject):
    """Each call starts reading in the background, and ends in `found` or in `worker.failed`."""

    found = pyqtSignal(object)

    def __init__(self, canvas: QgsMapCanvas, parent: QObject) -> None:
        super().__init__(parent)
        self.worker = Worker(self)
        self.layer: QgsMapLayer | None = None
        self.names: list[str] = []
        self.name = ""
        self.place: Place | None = None
        """Where the series that was found is on the map, if that is known."""
        self._canvas = canvas
        self._click: QgsPointXY | None = None
        self._picked = False

    def open(self, layer: QgsMapLayer | None) -> None:
        """Take another layer, or the same after a change, keeping the name or the cell."""
        self.worker.cancel()
        self.layer, self.names, self.place = layer, [], None
        if isinstance(layer, QgsVectorLayer):
            self.choose(self.name)
        elif layer is not None and self._click is not None:
            self.pick(self._click)

    def choose(self, name: str) -> None:
        """A catchment or gauge by its name, or else the layer's first."""
        self._picked, self.name = False, name
        self._read_table(name, None)

    def pick(self, at: QgsPointXY) -> None:
        """Whatever is at this point of the map. Picking again steps out to a larger catchment."""
        if isinstance(self.layer, QgsVectorLayer):
            again = self._picked and self._near_last_click(at)
            self._read_table(self.name if again else "", at)
            self._click, self._picked = at, True
        elif self.layer is not None and (index := stack_index(self.layer)):
            self._click = at
            point = self._canvas.mapSettings().mapToLayerCoordinates(self.layer, at)
            reader = CellReader(self.layer, index)
            place = Place("", QgsGeometry.fromPointXY(point), self.layer.id())
            self.worker.start(lambda report: ([], place, reader.series(point, report)), self._found)

    def _near_last_click(self, at: QgsPointXY) -> bool:
        return at.distance(self._click) <= _SAME_SPOT_PIXELS * self._canvas.mapUnitsPerPixel()

    def _read_table(self, name: str, at: QgsPointXY | None) -> None:
        reader, known = TableReader(self.layer), self.names
        gauges = reader.key == "station"
        probes = [Probe(one, self._canvas, at) for one in ([self.layer] if gauges else _polygons())]

        def read(feedback: Feedback) -> Any:
            names = known or reader.names(feedback)
            place: Place | None
            if at is None:
                chosen = name if name in names else names[0]
                place = None if gauges else _catchment(chosen, probes, names, feedback)
            else:
                if gauges:
                    place = nearest_gauge(probes[0], feedback)
                else:
                    place = _next_larger(catchments_at(probes, names, feedback), name)
                chosen = place.name
            return names, place, reader.series(chosen, feedback)

        self.worker.start(read, self._found)

    def _found(self, result: tuple[list[str], Place | None, RainSeries]) -> None:
        self.names, self.place, series = result
        self.name = series.title if self.names else self.name
        self.found.emit(series)


def _polygons() -> list[QgsVectorLayer]:
    """Catchment totals come first, since they name the catchments as the table does."""
    layers = QgsProject.instance().layerTreeRoot().layerOrder()
    found = [x for x in layers if isinstance(x, QgsVectorLayer) and x.geometryType() == POLYGON]
    return sorted(found, key=lambda layer: kind_of(layer) is not LayerKind.TOTALS)


def _catchment(name: str, probes: list[Probe], names: list[str], report: Feedback) -> Place | None:
    try:
        return next((one for one in catchments_at(probes, names, report) if one.name == name), None)
    except InputError:
        return None


def _next_larger(nested: list[Place], name: str) -> Place:
    names = [place.name for place in nested]
    return nested[(names.index(name) + 1) % len(names) if name in names else 0]
