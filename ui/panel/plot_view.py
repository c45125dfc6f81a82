"""Shows a series, with a cursor for the map's time."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from qgis.PyQt.QtCore import QEvent, QRectF, QSize, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QColor, QImage, QPainter
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ...core.support.text import tr
from ..shared.background import Worker
from ..shared.theme import dark_paper, ink, paper
from ..shared.widgets import as_image

if TYPE_CHECKING:
    from ...core.reports.rain_series import RainSeries
    from ...core.reports.series_figure import Picture

_DRAG = QColor(31, 111, 178, 50)
_CURSOR_ALPHA = 22
_CLICK_PIXELS = 5
_LEAST_BAND_PIXELS = 7
"""Or its edges would hide the very bar that it marks."""
_SETTLE_MS = 150


class PlotView(QWidget):
    """matplotlib draws in a thread, and only the cursor is painted here, so that it keeps up."""

    time_clicked = pyqtSignal(float)
    described = pyqtSignal(str)

    def __init__(self, painter: Callable[..., Picture] | None = None) -> None:
        super().__init__()
        self._painter = painter
        self.series: RainSeries | None = None
        self.picture: Picture | None = None
        self.frame: tuple[float, float] | None = None
        self.worker = Worker(self)
        self.worker.failed.connect(self.show_message)
        self._image, self._message = QImage(), ""
        self._box, self._span = (0.0, 0.0, 1.0, 1.0), (0.0, 1.0)
        self._zoom: tuple[float, float] | None = None
        self._drag: list[float] = []
        self._resized = QTimer(self, singleShot=True, interval=_SETTLE_MS, timeout=self._draw)
        self.setMinimumSize(280, 240)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setToolTip(
            tr("Click to set the map's time. Drag to zoom in; right-click to zoom out.")
        )

    def sizeHint(self) -> QSize:
        return QSize(420, 420)

    def show_series(self, series: RainSeries) -> None:
        self.series = series
        self._draw()

    def show_message(self, message: str) -> None:
        self.worker.cancel()
        self.series = self.picture = None
        self._message = message
        self.described.emit("")
        self.update()

    def set_frame(self, frame: tuple[float, float] | None) -> None:
        self.frame = frame
        self.update()

    def shown(self) -> RainSeries | None:
        """The part of the series that is zoomed in on."""
        if self.series is None or self._zoom is None:
            return self.series
        part = self.series.between(*self._zoom)
        return part if len(part.end) else self.series

    def _draw(self) -> None:
        if (series := self.shown()) is None:
            return
        inches = self.width() / self.logicalDpiX(), self.height() / self.logicalDpiX()
        dpi = self.logicalDpiX() * self.devicePixelRatioF()
        dark = dark_paper(self)

        def draw(_: object) -> Picture:
            from ...core.reports.series_figure import picture

            return (self._painter or picture)(series, inches, dpi, dark)

        self.worker.start(draw, self._drawn)

    def _drawn(self, picture: Picture) -> None:
        self.picture, self._image = picture, as_image(picture.pixels)
        self._box, self._span = picture.box, picture.span
        self.described.emit(picture.summary)
        self.update()

    def x_of(self, time: float) -> float:
        (left, _, right, _), (first, last) = self._box, self._span
        share = min(max((time - first) / (last - first), 0), 1)
        return self.width() * (left + share * (right - left))

    def _time_at(self, x: float) -> float:
        first, last = self._span
        left, right = self.x_of(first), self.x_of(last)
        return first + (last - first) * (x - left) / (right - left)

    def paintEvent(self, event: Any) -> None:
        painter = QPainter(self)
        painter.fillRect(self.rect(), paper(self))
        colour = ink(self)
        if self.picture is None:
            painter.setPen(colour)
            flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
            painter.drawText(self.rect().adjusted(20, 0, -20, 0), int(flags), self._message)
        else:
            painter.drawImage(self.rect(), self._image)
            first, last = self._span
            if self.frame and self.frame[0] <= last and self.frame[1] > first:
                colour.setAlpha(_CURSOR_ALPHA)
                self._paint_band(painter, *map(self.x_of, self.frame), colour=colour)
            if self._drag:
                self._paint_band(painter, min(self._drag), max(self._drag), colour=_DRAG)
        painter.end()

    def _paint_band(self, painter: QPainter, *sides: float, colour: QColor) -> None:
        top, bottom = (self.height() * share for share in self._box[1::2])
        painter.setPen(QColor(colour.red(), colour.green(), colour.blue(), 150))
        painter.setBrush(colour)
        width = max(sides[1] - sides[0], _LEAST_BAND_PIXELS)
        painter.drawRect(QRectF((sides[0] + sides[1] - width) / 2, top, width, bottom - top))

    def resizeEvent(self, event: Any) -> None:
        self._resized.start()

    def changeEvent(self, event: Any) -> None:
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.StyleChange):
            self._resized.start()

    def mousePressEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            self._zoom = None
            self._draw()
        else:
            self._drag = [event.pos().x()] * 2

    def mouseMoveEvent(self, event: Any) -> None:
        if self._drag:
            self._drag[1] = event.pos().x()
            self.update()

    def mouseReleaseEvent(self, event: Any) -> None:
        drag, self._drag = self._drag, []
        self.update()
        if not drag or self.picture is None:
            return
        left, right = sorted((drag[0], event.pos().x()))
        if right - left < _CLICK_PIXELS:
            self.time_clicked.emit(self._time_at(left))
        else:
            self._zoom = self._time_at(left), self._time_at(right)
            self._draw()
