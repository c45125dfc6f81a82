"""The duty screen: the alarms, and one catchment's rain as it goes on into the forecast."""

from __future__ import annotations

import html
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from qgis.core import QgsExpression, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QApplication,
    QComboBox,
    QHBoxLayout,
    QPushButton,
    QSizePolicy,
    QSystemTrayIcon,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.shared.host.icons import icon
from ...core.model.periods import to_seconds
from ...core.support.feedback import Feedback
from ...core.support.text import listing, tr
from ..map import map_time
from ..map.table_reader import Features
from ..shared.background import Worker
from ..shared.widgets import narrow, note
from .alarm_list import AlarmList, Episode, by_urgency, changes
from .banner import Banner, FeedAge
from .layers import ALARMS, FEEDS, MOVING_TOTALS, OUTLOOK, STATUS, LiveLayers

if TYPE_CHECKING:
    from ...core.reports.fan_figure import TotalsSeries

_NOTIFICATION_MS = 60_000


class Overview(NamedTuple):
    """`catchments` begin with the wettest."""

    episodes: list[Episode]
    feeds: list[FeedAge]
    catchments: list[str]


class DutyTables:
    """Made on the main thread from an update's results."""

    def __init__(self, results: Mapping[str, Any]) -> None:
        names = ALARMS, FEEDS, MOVING_TOTALS, OUTLOOK, STATUS
        self._tables = {name: Features(QgsVectorLayer(results[name], name)) for name in names}

    def _records(self, output: str, kind: Any, feedback: Feedback, where: str = "") -> list[Any]:
        return list(map(kind._make, self._tables[output].rows(kind._fields, feedback, where)))

    def overview(self, feedback: Feedback) -> Overview:
        depths = self._tables[STATUS].rows(["catchment", "depth_mm"], feedback)
        return Overview(
            by_urgency(self._records(ALARMS, Episode, feedback)),
            self._records(FEEDS, FeedAge, feedback),
            [name for name, _ in sorted(depths, key=lambda row: -(row[1] or 0))],
        )

    def course(self, catchment: str, feedback: Feedback) -> TotalsSeries | None:
        import numpy as np

        from ...core.reports.fan_figure import Limit, TotalsSeries

        where = f'"catchment" = {QgsExpression.quotedString(catchment)}'
        columns = ["end", "forecast", "duration_h", "total_mm", "total_low_mm", "total_high_mm"]
        if not (rows := list(self._tables[MOVING_TOTALS].rows(columns, feedback, where))):
            return None
        end = np.array([to_seconds(row[0]) for row in rows])
        numbers = np.array([row[1:] for row in rows], float)
        limits = self._records(OUTLOOK, Limit, feedback, where)
        now = int(end[numbers[:, 0] == 0].max())
        return TotalsSeries(catchment, now, end, numbers[:, 1], numbers[:, 2:], limits)


def paint_fan(*given: Any) -> Any:
    """For the screen's plot. matplotlib is loaded only when there is something to draw."""
    from ...core.reports.fan_figure import fan_picture

    return fan_picture(*given)


class DutyScreen(QWidget):
    """Its `banner` is placed by the tab, where it does not scroll away."""

    def __init__(self, iface: Any, layers: LiveLayers, plot: Any) -> None:
        super().__init__()
        self._bar, self._canvas = iface.messageBar(), iface.mapCanvas()
        self.banner, self.alarms, self.plot, self.outlook = Banner(), AlarmList(), plot, note()
        self.reader, self.plotter = Worker(self), Worker(self)
        self.tray = QSystemTrayIcon(icon("plugin"), self)
        self.catchment = narrow(QComboBox())
        self.now = QPushButton(tr("Now"), clicked=layers.go_to_now)
        self.ahead = QPushButton(tr("Play ahead"), clicked=layers.play_ahead)
        lines, row = QVBoxLayout(self), QHBoxLayout()
        lines.setContentsMargins(0, 0, 0, 0)
        for stretch, widget in ((1, self.catchment), (0, self.now), (0, self.ahead)):
            row.addWidget(widget, stretch)
        lines.addWidget(self.alarms)
        lines.addLayout(row)
        lines.addWidget(self.outlook)
        plot.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        lines.addWidget(plot, 1)
        self.alarms.itemClicked.connect(
            lambda item: self._choose(item.data(0, Qt.ItemDataRole.UserRole))
        )
        self.catchment.activated.connect(lambda _: self._choose(self.catchment.currentText()))
        self.plotter.failed.connect(plot.show_message)
        plot.described.connect(self.outlook.setText)
        plot.time_clicked.connect(lambda time: map_time.go_to(self._canvas, time))
        self._canvas.temporalRangeChanged.connect(self._follow_map)
        self.clear()

    def _follow_map(self) -> None:
        self.plot.set_frame(map_time.current_frame(self._canvas))

    def clear(self) -> None:
        self.reader.cancel()
        self.plotter.cancel()
        self._tables: DutyTables | None = None
        self._episodes: list[Episode] | None = None
        self._chosen = ""
        self.banner.clear()
        self.hide()

    def show_results(self, results: Mapping[str, Any], watched: bool, sound: bool) -> None:
        tables = self._tables = DutyTables(results)
        self.reader.start(tables.overview, lambda read: self._show(read, watched, sound))

    def _show(self, overview: Overview, watched: bool, sound: bool) -> None:
        self.banner.show_state(overview.feeds, overview.episodes, watched, sound)
        self.alarms.fill(overview.episodes)
        if news := list(changes(self._episodes, overview.episodes)):
            self.notify(listing(news, 5), any(not one.cleared for one in news))
        self._episodes = overview.episodes
        self.catchment.clear()
        self.catchment.addItems(sorted(overview.catchments))
        alarmed = (one.catchment for one in overview.episodes if not one.cleared)
        wanted = self._chosen, *alarmed, *overview.catchments
        self._plot(next(name for name in wanted if name in overview.catchments))
        self.show()

    def notify(self, text: str, urgent: bool) -> None:
        """In the message bar, and on the desktop for whoever is in another window."""
        (self._bar.pushCritical if urgent else self._bar.pushInfo)("Areal Rain", html.escape(text))
        icons = QSystemTrayIcon.MessageIcon
        self.tray.show()
        look = icons.Critical if urgent else icons.Information
        self.tray.showMessage("Areal Rain", text, look, _NOTIFICATION_MS)
        QApplication.alert(self.window())

    def _choose(self, name: str) -> None:
        """The user's choice stays. Until there is one, the plot follows the gravest alarm."""
        if name:
            self._chosen = name
            self._plot(name)

    def _plot(self, name: str) -> None:
        self.catchment.setCurrentText(name)
        if (tables := self._tables) is not None:
            self.plotter.start(lambda feedback: tables.course(name, feedback), self._plotted)

    def _plotted(self, course: Any) -> None:
        if course is None:
            self.plot.show_message(tr("No rain is known as yet."))
        else:
            self.plot.show_series(course)

    def release(self) -> None:
        self._canvas.temporalRangeChanged.disconnect(self._follow_map)
        self.tray.hide()
        for worker in (self.reader, self.plotter, self.plot.worker):
            worker.close()
