"""A file's first rows, in which the user points at the first row of data and marks columns."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.PyQt.QtCore import QPoint, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QAbstractItemView, QMenu, QTableWidget, QTableWidgetItem

from ...core.support.text import tr

if TYPE_CHECKING:
    from ...core.pipeline.preview.gauge_layout import LayoutPreview

_HUES = {
    "station_field": (42, 157, 111),
    "time_field": (230, 159, 0),
    "value_field": (31, 111, 178),
    "x_field": (150, 90, 190),
    "y_field": (150, 90, 190),
    "flag_field": (215, 48, 39),
    "duration_field": (128, 128, 128),
}
_GREY, _TINT = QColor("#7b8591"), 60
_MOST_COLUMNS, _ROWS_OF_DATA, _WIDEST_PIXELS = 200, 60, 170


def _labels() -> dict[str, str]:
    return {
        "station_field": tr("Station"),
        "time_field": tr("Time"),
        "value_field": tr("Rain"),
        "x_field": tr("Lon or x"),
        "y_field": tr("Lat or y"),
        "flag_field": tr("Flag"),
        "duration_field": tr("Length"),
        "": tr("None of these"),
    }


class FileTable(QTableWidget):
    """`row_picked` gives a row's number from 1, and `marked` a column's place and its setting."""

    row_picked = pyqtSignal(int)
    marked = pyqtSignal(int, str)

    def __init__(self) -> None:
        super().__init__()
        self._first, self._place = -1, 0
        self._is_fixed = True
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setWordWrap(False)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.menu = QMenu(self)
        for setting, label in _labels().items():
            self.menu.addAction(label).setData(setting)
        self.menu.triggered.connect(lambda action: self.marked.emit(self._place, action.data()))
        self.horizontalHeader().sectionClicked.connect(self._offer_marks)
        self.verticalHeader().sectionClicked.connect(self._pick)
        self.cellClicked.connect(lambda row, _column: self._pick(row))

    def _pick(self, row: int) -> None:
        if not self._is_fixed and row != self._first:
            self.row_picked.emit(row + 1)

    def _offer_marks(self, place: int) -> None:
        self._place, header = place, self.horizontalHeader()
        corner = QPoint(header.sectionViewportPosition(place), header.height())
        self.menu.popup(header.viewport().mapToGlobal(corner))

    def show_preview(self, preview: LayoutPreview) -> None:
        head, is_new = preview.head, self._first < 0
        if head is None:
            return
        rows, labels = head.rows[: head.first + _ROWS_OF_DATA], _labels()
        self._first, self._is_fixed = head.first, preview.is_fixed
        width = min(max(map(len, rows)), _MOST_COLUMNS)
        self.clear()
        self.setRowCount(len(rows))
        self.setColumnCount(width)
        marks = [preview.marks.get(place, "") for place in range(width)]
        self.setHorizontalHeaderLabels(
            [f"{labels[mark] if mark else at} \u25be" for at, mark in enumerate(marks, 1)]
        )
        numbers = ["\u25b6 " * (row == head.first) + str(row + 1) for row in range(len(rows))]
        self.setVerticalHeaderLabels(numbers)
        for down, row in enumerate(rows):
            for across, mark in enumerate(marks):
                item = QTableWidgetItem("".join(row[across : across + 1])[:200])
                if down == head.header:
                    font = item.font()
                    font.setBold(True)
                    item.setFont(font)
                elif down < head.first:
                    item.setForeground(_GREY)
                elif mark:
                    item.setBackground(QColor(*_HUES[mark], _TINT))
                self.setItem(down, across, item)
        self.resizeColumnsToContents()
        for place in range(width):
            self.setColumnWidth(place, min(self.columnWidth(place), _WIDEST_PIXELS))
        if is_new and head.first > 4:
            top = self.model().index(min(head.first, len(rows)) - 4, 0)
            self.scrollTo(top, QAbstractItemView.ScrollHint.PositionAtTop)
