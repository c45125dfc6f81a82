"""The thresholds that have been reached, newest first."""

from __future__ import annotations

from datetime import datetime
from typing import NamedTuple

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from ...core.reports.wording import duration
from ...core.support.feedback import Feedback
from ...core.support.text import tr
from ..map.table_reader import Features


class Exceedance(NamedTuple):
    """The fields are columns of the table of exceedances."""

    catchment: str
    duration_h: float
    threshold_mm: float
    status: str
    end: datetime
    known_mm: float
    missing_h: float
    provisional: bool


def latest_exceedances(table: Features, feedback: Feedback) -> list[Exceedance]:
    """The latest window of each catchment, threshold and status."""
    rows = map(Exceedance._make, table.rows(Exceedance._fields, feedback))
    latest = {row[:4]: row for row in sorted(rows, key=lambda row: row.end)}
    return sorted(latest.values(), key=lambda row: (row.end, row.known_mm), reverse=True)


class ExceedanceList(QTreeWidget):
    def __init__(self) -> None:
        super().__init__(rootIsDecorated=False, uniformRowHeights=True)
        self.setHeaderLabels([tr("Catchment"), tr("Rain"), tr("Threshold"), tr("Until (UTC)"), ""])
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)

    def fill(self, rows: list[Exceedance]) -> None:
        self.clear()
        for row in rows:
            rain = f"{'≥ ' if row.missing_h else ''}{row.known_mm or 0:.1f} mm"
            limit = f"{row.threshold_mm:g} mm / {duration(round(60 * row.duration_h))}"
            remarks = {
                tr("undecided"): row.status != "exceeded",
                tr("provisional"): row.provisional,
            }
            remark = ", ".join(text for text, holds in remarks.items() if holds)
            item = QTreeWidgetItem([row.catchment, rain, limit, f"{row.end:%m-%d %H:%M}", remark])
            item.setTextAlignment(1, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            self.addTopLevelItem(item)
