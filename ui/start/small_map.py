"""The gauges and catchments on the radar or the terrain: all of it, and close up."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPainterPath, QPen, QPolygonF, QTransform
from qgis.PyQt.QtWidgets import QWidget

from ..shared.theme import paper
from ..shared.widgets import as_image

if TYPE_CHECKING:
    from ...core.pipeline.preview.sketch import Sketch

_HEIGHT, _GAP = 180, 6
_INK, _CATCHMENT = QColor("#1d2733"), QColor("#d55e00")
_LEAST_CELLS = 12
_VEIL = QColor(255, 255, 255, 100)
_MANY = 150
"""With more gauges or outlines than this, they are drawn fine."""


class SmallMap(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.sketch: Sketch | None = None
        self._image, self._outlines, self._gauges = QImage(), QPainterPath(), QPolygonF()
        self._many_rings = False
        self.setFixedHeight(_HEIGHT)
        self.hide()

    def show_sketch(self, sketch: Sketch | None) -> None:
        self.sketch, self._outlines = sketch, QPainterPath()
        if sketch is not None:
            self._many_rings = len(sketch.rings) > _MANY
            self._image = as_image(sketch.backdrop.pixels)
            self._gauges = _polygon(sketch.gauges.tolist())
            for ring in sketch.rings:
                self._outlines.addPolygon(_polygon(ring.tolist()))
                self._outlines.closeSubpath()
        self.setVisible(sketch is not None)
        self.update()

    def paintEvent(self, event: Any) -> None:
        if self.sketch is None:
            return
        grid = self.sketch.backdrop.grid
        radar, near = QRectF(0, 0, grid.cols, grid.rows), self._outlines.boundingRect()
        # Catchments off the radar are the very thing to see.
        views = [(radar.united(near), 1.04), *([] if near.isNull() else [(near, 1.5)])]
        width = (self.width() + _GAP) / len(views)
        height_km, width_km = grid.cell_km()
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for place, (view, margin) in enumerate(views):
            box = QRectF(place * width, 0, width - _GAP, self.height())
            self._paint(painter, box, radar, _fit(view, margin, box, height_km / width_km))
        painter.end()

    def _paint(self, painter: QPainter, box: QRectF, radar: QRectF, to_box: QTransform) -> None:
        painter.setClipRect(box)
        painter.fillRect(box, paper(self))
        painter.fillRect(box, QColor(128, 128, 128, 40))
        painter.drawImage(to_box.mapRect(radar), self._image)
        painter.fillRect(to_box.mapRect(radar), _VEIL)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.setPen(QPen(_CATCHMENT, 0.6 if self._many_rings else 1.6))
        painter.drawPath(to_box.map(self._outlines))
        points = [point for point in to_box.map(self._gauges) if box.contains(point)]
        radius = 0.6 if len(points) > _MANY else 2.5
        painter.setPen(QPen(_INK, 0.8))
        painter.setBrush(QColor("white"))
        for point in points:
            painter.drawEllipse(point, radius, radius)


def _polygon(points: list[list[float]]) -> QPolygonF:
    return QPolygonF([QPointF(*point) for point in points])


def _fit(view: QRectF, margin: float, box: QRectF, aspect: float) -> QTransform:
    """From cells to pixels. `aspect` is a cell's true height over its width."""
    across, down = (max(margin * side, _LEAST_CELLS) for side in (view.width(), view.height()))
    scale = min(box.width() / across, box.height() / (down * aspect))
    to_box = QTransform.fromTranslate(box.center().x(), box.center().y())
    return to_box.scale(scale, scale * aspect).translate(-view.center().x(), -view.center().y())
