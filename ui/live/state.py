"""Read what an update has written for the duty screen, away from the main thread."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from qgis.core import QgsExpression, QgsVectorLayer

from ...core.model.periods import to_seconds
from ...core.support.feedback import Feedback
from ..map.table_reader import Features
from .alarm_list import Episode, by_urgency
from .banner import FeedAge
from .layers import ALARMS, FEEDS, MOVING_TOTALS, OUTLOOK, STATUS

if TYPE_CHECKING:
    from ...core.reports.fan_figure import TotalsSeries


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
