"""Gauge readings as they were understood: the first of them, their total and a small plot."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QHBoxLayout,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from ...core.model.periods import from_seconds
from ...core.support.text import tr
from ..shared.theme import ink, paper

if TYPE_CHECKING:
    from ...core.model.gauges import Gauges

_MOST_READINGS, _MARGIN = 200, 6
_RAIN = QColor(31, 111, 178)


def _time(seconds: float) -> str:
    return f"{from_seconds(seconds):%Y-%m-%d %H:%M}"


class _Bars(QWidget):
    """A bar for each reading of one station. Time without a reading has no line under it."""

    def __init__(self) -> None:
        super().__init__(minimumWidth=260, minimumHeight=120)
        self.name = ""
        self.bars: list[tuple[float, float, float]] = []

    def paintEvent(self, _event: Any) -> None:
        painter, line = QPainter(self), self.fontMetrics().height()
        painter.fillRect(self.rect(), paper(self))
        if not self.bars:
            return
        whole = QRectF(self.rect()).adjusted(_MARGIN, 2, -_MARGIN, -2)
        box = whole.adjusted(0, line + 2, 0, -line - 4)
        first, last = self.bars[0][0], self.bars[-1][1]
        most, scale = max(mm for *_, mm in self.bars), box.width() / (last - first)
        for start, end, mm in self.bars:
            left, width = box.left() + (start - first) * scale, (end - start) * scale
            height = box.height() * max(mm, 0) / (most if most > 0 else 1)
            painter.fillRect(QRectF(left, box.bottom(), max(width, 1), 1), ink(self))
            painter.fillRect(QRectF(left, box.bottom() - height, max(width - 1, 1), height), _RAIN)
        flag, is_long = Qt.AlignmentFlag, last - first > 86400
        painter.setPen(ink(self))
        for place, text in (
            (flag.AlignTop | flag.AlignLeft, self.name[:30]),
            (flag.AlignTop | flag.AlignRight, tr("up to {depth:.4g} mm").format(depth=most)),
            (flag.AlignBottom | flag.AlignLeft, _time(first)[:10] if is_long else _time(first)),
            (flag.AlignBottom | flag.AlignRight, _time(last)[:10] if is_long else _time(last)[-5:]),
        ):
            painter.drawText(whole, place, text)


class ReadingsView(QWidget):
    """The plot is of the station with the most rain."""

    def __init__(self) -> None:
        super().__init__()
        self.table, self.plot = QTableWidget(0, 4), _Bars()
        self.table.setHorizontalHeaderLabels(
            [tr("Station"), tr("From (UTC)"), tr("Until (UTC)"), "mm"]
        )
        self.table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.table.verticalHeader().hide()
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.table.horizontalHeader().setStretchLastSection(True)
        both = QHBoxLayout(self)
        both.setContentsMargins(0, 0, 0, 0)
        both.addWidget(self.table, 5)
        both.addWidget(self.plot, 3)

    def show_gauges(self, gauges: Gauges | None) -> None:
        import numpy as np

        self.table.setRowCount(0 if gauges is None else min(len(gauges.end), _MOST_READINGS))
        self.plot.bars = []
        if gauges is not None:
            for row in range(self.table.rowCount()):
                times = _time(gauges.start[row]), _time(gauges.end[row])
                cells = gauges.names[gauges.station[row]], *times, f"{gauges.depth_mm[row]:.4g}"
                for across, cell in enumerate(cells):
                    self.table.setItem(row, across, QTableWidgetItem(cell))
            wettest = np.bincount(gauges.station, gauges.depth_mm.clip(0)).argmax()
            own = gauges.keep(gauges.station == wettest)
            self.plot.name = gauges.names[wettest]
            self.plot.bars = list(zip(own.start.tolist(), own.end.tolist(), own.depth_mm.tolist()))
        self.plot.update()
