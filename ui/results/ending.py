"""What the window does when a run has loaded a catchment table."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from datetime import datetime
from functools import partial
from typing import NamedTuple

from qgis.core import QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...core.model.periods import parse_iso, to_seconds
from ...core.support.feedback import Feedback
from ..map import map_time
from ..map.layer_kinds import LayerKind, kind_of
from ..map.playback import play
from ..map.table_reader import Features
from ..shared.background import Worker
from .layer_group import frame, group_run, main_rain


class Wettest(NamedTuple):
    """The catchment with the greatest total, and the end of the period with the most rain."""

    catchment: str
    end: datetime | None


def wettest(table: Features, feedback: Feedback) -> Wettest:
    by_name: Counter[str] = Counter()
    by_end: Counter[object] = Counter()
    for name, end, depth in table.rows(("catchment", "end", "depth_mm"), feedback):
        if depth not in (None, ""):  # a CSV layer gives text
            by_name.update({str(name): float(depth)})
            by_end.update({end: float(depth)})
    if not by_name:
        return Wettest("", None)
    return Wettest(by_name.most_common(1)[0][0], parse_iso(str(by_end.most_common(1)[0][0])))


class Ending(QObject):
    """`ready` gives the catchment table, and the name of its wettest catchment."""

    ready = pyqtSignal(object, str)

    def __init__(self, canvas: QgsMapCanvas, parent: QObject) -> None:
        super().__init__(parent)
        self._canvas, self.worker = canvas, Worker(self)

    def arrange(self, keys: list[str], inputs: Mapping[str, str]) -> None:
        """A moment later, when QGIS has placed the layers and zoomed as it likes."""
        QTimer.singleShot(0, partial(self._arrange, keys, inputs))

    def _arrange(self, keys: list[str], inputs: Mapping[str, str]) -> None:
        project = QgsProject.instance()
        layers = [layer for layer in map(project.mapLayer, keys) if layer is not None]
        table = next(
            (layer for layer in layers if kind_of(layer) is LayerKind.CATCHMENT_RAIN), None
        )
        if table is None:
            return
        shown = group_run(layers, inputs)
        if (rain := main_rain(shown)) is not None:
            self._canvas.temporalController().pause()
            play(rain, self._canvas)
        then = partial(self._show, table.id(), [layer.id() for layer in shown])
        self.worker.start(partial(wettest, Features(table)), then)

    def _show(self, key: str, shown: list[str], found: Wettest) -> None:
        if (table := QgsProject.instance().mapLayer(key)) is None:
            return
        if found.end is not None:
            map_time.go_to(self._canvas, to_seconds(found.end) - 1)
        self.ready.emit(table, found.catchment)
        QTimer.singleShot(0, partial(frame, shown, self._canvas))  # once the panel has its room
