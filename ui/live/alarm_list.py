"""The episodes of alarm: those that stand, then those that are over."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import NamedTuple

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from ...core.reports.alarm_colours import level_colour
from ...core.reports.wording import duration
from ...core.support.text import tr


class Episode(NamedTuple):
    """The fields are columns of the table of alarms."""

    episode: str
    catchment: str
    cause: str
    level: str
    rank: int
    raised: datetime
    cleared: datetime | None
    peak_mm: float | None
    duration_h: float | None
    level_now: str | None
    rank_now: int | None
    outlook: str | None

    @property
    def subject(self) -> str:
        return self.catchment or feed_name(self.cause)

    @property
    def state(self) -> str:
        return f"{self.level_now} ({self.outlook})" if self.outlook else self.level_now or ""

    def __str__(self) -> str:
        return f"{self.subject}: {self.state or tr('cleared')}"


def feed_name(feed: str) -> str:
    return tr("Radar") if feed == "radar" else tr("Gauges")


def by_urgency(episodes: Sequence[Episode]) -> list[Episode]:
    def urgency(one: Episode) -> tuple[bool, int, bool, datetime]:
        return not one.cleared, one.rank_now or 0, bool(one.outlook), one.raised

    return sorted(episodes, key=urgency, reverse=True)


def changes(before: Sequence[Episode] | None, now: Sequence[Episode]) -> Iterator[Episode]:
    """Those that were raised, changed their level or cleared. At first, those that stand."""
    known = {one.episode: (one.level, one.state) for one in before or ()}
    for one in now:
        if known.get(one.episode) != (one.level, one.state) and not (
            before is None and one.cleared
        ):
            yield one


class AlarmList(QTreeWidget):
    def __init__(self) -> None:
        super().__init__(rootIsDecorated=False, uniformRowHeights=True)
        self.setHeaderLabels([tr("Where"), tr("Level"), tr("Peak"), tr("Raised"), tr("Cleared")])
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.setToolTip(tr("Times are UTC. Click a catchment to see its rain."))
        self.setFixedHeight(7 * self.fontMetrics().height())

    def fill(self, episodes: Sequence[Episode]) -> None:
        self.clear()
        for one in episodes:
            peak = ""
            if one.peak_mm and one.duration_h:
                peak = f"{one.peak_mm:.1f} mm / {duration(round(60 * one.duration_h))}"
            times = (f"{time:%m-%d %H:%M}" if time else "" for time in (one.raised, one.cleared))
            item = QTreeWidgetItem([one.subject, one.state or one.level, peak, *times])
            item.setData(0, Qt.ItemDataRole.UserRole, one.catchment)
            if one.level_now:
                colour = QColor(level_colour(one.level_now, one.rank_now or 0))
                item.setData(1, Qt.ItemDataRole.DecorationRole, colour)
            else:
                for column in range(self.columnCount()):
                    item.setForeground(column, QColor("#7b8591"))
            self.addTopLevelItem(item)
