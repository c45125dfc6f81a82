"""A report's blocks as the items of a print layout, flowing down pages of A4. Lengths are in mm."""

from __future__ import annotations

import base64
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsLayoutFrame,
    QgsLayoutItemLabel,
    QgsLayoutItemManualTable,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLayoutTable,
    QgsLayoutTableColumn,
    QgsPrintLayout,
    QgsProject,
    QgsTableCell,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF

from ....core.reports.page import Number, PageTable, Plot, Text
from .symbols import INK

LEFT, WIDTH = 18.0, 174.0
TOP, BOTTOM = 16.0, 279.0
GREY = "#566372"
_MM_PER_POINT = 25.4 / 72
_MEASURING_PIXELS = 200
_TABLE_POINTS, _CELL_MARGIN = 8, 1.2
_ROW = 5.0


def font(points: float, bold: bool = False) -> QFont:
    found = QFont("Arial")
    found.setStyleHint(QFont.StyleHint.SansSerif)
    found.setPointSizeF(points)
    found.setBold(bold)
    return found


def text_format(points: float, bold: bool = False, colour: str = INK) -> QgsTextFormat:
    found = QgsTextFormat.fromQFont(font(points, bold))
    found.setColor(QColor(colour))
    return found


def _size(text: str, points: float, bold: bool, width: float = 1e4) -> tuple[float, float]:
    """Of text that is wrapped to a width."""
    large, scale = font(points, bold), _MEASURING_PIXELS / (points * _MM_PER_POINT)
    large.setPixelSize(_MEASURING_PIXELS)
    room, wrap = QRectF(0, 0, width * scale, 1e7), int(Qt.TextFlag.TextWordWrap)
    box = QFontMetricsF(large).boundingRect(room, wrap, text)
    return box.width() / scale, box.height() / scale


def literal(text: str) -> str:
    """A label would take what stands between [% and %] for an expression."""
    return text.replace("[%", "[% '[' %]%")


class Sheets:
    """`y` is where the next item goes on the last page."""

    def __init__(self, project: QgsProject) -> None:
        self.layout, self.y = QgsPrintLayout(project), TOP
        self.new_page()

    def new_page(self) -> None:
        page = QgsLayoutItemPage(self.layout)
        page.setPageSize("A4", QgsLayoutItemPage.Orientation.Portrait)
        self.layout.pageCollection().addPage(page)
        self.y = TOP

    def make_room(self, height: float) -> None:
        if self.y + height > BOTTOM and self.y > TOP:
            self.new_page()

    def put(self, item: Any, x: float, y: float, *size: float, page: int = -1) -> None:
        if item.scene() is None:
            self.layout.addLayoutItem(item)
        if size:
            item.attemptResize(QgsLayoutSize(*size))
        page = page if page >= 0 else self.layout.pageCollection().pageCount() - 1
        item.attemptMove(QgsLayoutPoint(x, y), True, False, page)

    def label(self, text: str, points: float, bold: bool = False, colour: str = INK) -> Any:
        """`text` may hold expressions."""
        item = QgsLayoutItemLabel(self.layout)
        item.setText(text)
        item.setHAlign(Qt.AlignmentFlag.AlignLeft)
        if hasattr(item, "setTextFormat"):  # from QGIS 3.24
            item.setTextFormat(text_format(points, bold, colour))
        else:
            item.setFont(font(points, bold))
            item.setFontColor(QColor(colour))
        return item

    def write(
        self, text: str, points: float, bold: bool = False, colour: str = INK, paper: str = ""
    ) -> None:
        pad = 1.5 if paper else 0
        # A little narrower, so that a word which only just fits here has a line to go to.
        height = _size(text, points, bold, 0.98 * WIDTH - 2 * pad)[1] + 2 * pad + 0.6
        self.make_room(height)
        item = self.label(literal(text), points, bold, colour)
        item.setMargin(pad)
        if paper:
            item.setBackgroundEnabled(True)
            item.setBackgroundColor(QColor(paper))
        self.put(item, LEFT, self.y, WIDTH, height)
        self.y += height + (0 if paper else 0.8)

    def note(self, text: str) -> None:
        self.write(text, 8, colour=GREY)

    def flow(self, blocks: Sequence[Text | PageTable | Plot]) -> None:
        for block, then in zip(blocks, [*blocks[1:], None]):
            if isinstance(block, PageTable):
                self._table(block)
            elif isinstance(block, Plot):
                self._plot(block)
            elif block.kind == "heading":
                self.make_room(12 + _kept_together(then))
                self.y += 4 * (self.y > TOP)
                self.write(block.text, 12, True)
            elif block.kind == "note":
                self.note(block.text)
            else:
                self.write(block.text, 8.5)

    def _plot(self, plot: Plot) -> None:
        height, item = _plot_height(plot), QgsLayoutItemPicture(self.layout)
        self.make_room(_kept_together(plot))
        embedded = "base64:" + base64.b64encode(plot.png).decode()
        item.setPicturePath(embedded, QgsLayoutItemPicture.Format.FormatRaster)
        item.setId(plot.caption)
        self.put(item, LEFT, self.y, WIDTH, height)
        self.y += height + 1

    def _table(self, block: PageTable) -> None:
        """One table with a frame on each page that it runs over."""
        table = QgsLayoutItemManualTable.create(self.layout)
        self.layout.addMultiFrame(table)
        table.setHeaderTextFormat(text_format(_TABLE_POINTS, True))
        table.setContentTextFormat(text_format(_TABLE_POINTS))
        table.setCellMargin(_CELL_MARGIN)
        table.setGridColor(QColor("#d5dce3"))
        table.setGridStrokeWidth(0.1)
        table.setVerticalGrid(False)
        table.setIncludeTableHeader(True)
        table.setHeaderMode(QgsLayoutTable.HeaderMode.AllFrames)
        table.setHeaderHAlignment(QgsLayoutTable.HeaderHAlignment.FollowColumn)
        table.setWrapBehavior(QgsLayoutTable.WrapBehavior.WrapText)
        sides = [
            Qt.AlignmentFlag.AlignRight if isinstance(cell, Number) else Qt.AlignmentFlag.AlignLeft
            for cell in block.rows[0]
        ]
        widths = _column_widths(block)
        table.setTableContents(
            [
                [_cell(text, side, n == block.marked) for text, side in zip(row, sides)]
                for n, row in enumerate(block.rows)
            ]
        )
        table.setHeaders([_column(*one) for one in zip(block.header, sides, widths)])
        table.setColumnWidths(widths)
        self.make_room(_kept_together(block))
        while True:
            frame = QgsLayoutFrame(self.layout, table)
            table.addFrame(frame)
            self.put(frame, LEFT, self.y, WIDTH, BOTTOM - self.y)
            if _holds_all(table):
                break
            self.new_page()
        # QGIS gives a table's height only in whole frames, so the last is narrowed down.
        low, high = _ROW, BOTTOM - self.y
        while high - low > 2:
            frame.attemptResize(QgsLayoutSize(WIDTH, middle := (low + high) / 2))
            low, high = (low, middle) if _holds_all(table) else (middle, high)
        frame.attemptResize(QgsLayoutSize(WIDTH, high + 1))
        table.recalculateFrameSizes()
        self.y += high + 2


def _holds_all(table: Any) -> bool:
    table.recalculateFrameSizes()
    room = sum(frame.rect().height() for frame in table.frames())
    return 0 < table.totalSize().height() <= room + 0.01


def _kept_together(block: Text | PageTable | Plot | None) -> float:
    """How much of a block must be on one page, with the heading above it."""
    if isinstance(block, Plot):
        return _plot_height(block) + 8
    return _ROW * (min(len(block.rows), 14) + 2) if isinstance(block, PageTable) else 15


def _plot_height(plot: Plot) -> float:
    return WIDTH * plot.inches[1] / plot.inches[0]


def _column_widths(block: PageTable) -> list[float]:
    """As their text needs. Where that is too wide, the widest are cut down and wrap."""
    columns = zip(block.header, *block.rows)
    widths = [max(_size(text, _TABLE_POINTS, True)[0] for text in one) + 1.5 for one in columns]
    room = WIDTH - 2 * _CELL_MARGIN * len(widths)
    while sum(widths) > room:
        widths[widths.index(max(widths))] -= 1
    return widths


def _cell(text: str, side: Any, marked: bool) -> QgsTableCell:
    cell = QgsTableCell(str(text))
    cell.setHorizontalAlignment(side)
    if marked:
        cell.setBackgroundColor(QColor("#eaf3fb"))
    return cell


def _column(heading: str, side: Any, width: float) -> QgsLayoutTableColumn:
    column = QgsLayoutTableColumn(str(heading))
    column.setHAlignment(side)
    column.setWidth(width)
    return column
