"""What an update hands out: copies of the store's recent part."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import timedelta
from functools import cache, cached_property
from typing import Any

import numpy as np

from ..areal.thresholds import exceedance_table
from ..forecast.nowcast import Forecast
from ..io.store.database import FILE
from ..io.store.packing import unpack_geometry
from ..io.store.store import NEVER, RUNNING, Store
from ..model.catchment_series import CatchmentSeries
from ..model.field import Field
from ..model.periods import from_seconds, iso, to_seconds
from ..model.quantities import Quantity
from ..model.table import Table
from ..model.thresholds import Threshold
from ..support.feedback import SILENT, Feedback, Recorder
from ..support.text import tr
from ..support.verdict import FORCED
from .alarms.episodes import episode_table
from .feeds import feed_table
from .present import Present, noted_rows
from .revision import COLUMNS
from .setup import Setup

LATEST_RASTERS = 24
_AT = {name: at for at, name in enumerate(COLUMNS)}


class Products:
    """Use it within the update's block."""

    def __init__(self, store: Store, setup: Setup, present: Present, feedback: Feedback) -> None:
        self._store, self._setup, self._present, self._feedback = store, setup, present, feedback
        now, days = store.present, setup.live.table_days
        self._after = NEVER if now is None else max(round(now - days * 86_400), NEVER)
        self._after = min(self._after, store.settled)

    def tables(self, undecided: bool) -> dict[str, Callable[[], Table]]:
        """By the name of their output."""
        present, duty = self._present, self._present.duty
        return {
            "OUTPUT_TABLE": self.table,
            "OUTPUT_RUNNING": self.running,
            "OUTPUT_EXCEEDANCES": lambda: self.exceedances(self._setup.thresholds, undecided),
            "OUTPUT_ALARMS": lambda: episode_table(self._store.alarms.since(self._after)),
            "OUTPUT_STATUS": lambda: duty.status(
                {row[_AT["catchment"]]: row[_AT["depth_mm"]] for row in self._running_rows}
            ),
            "OUTPUT_FEEDS": lambda: feed_table(present.feeds),
            "OUTPUT_FORECAST": lambda: self._forecast().table(),
            "OUTPUT_FORECAST_MEMBERS": lambda: self._forecast().member_table(),
            "OUTPUT_OUTLOOK": lambda: present.outlook.table(duty.levels),
            "OUTPUT_MOVING_TOTALS": lambda: present.outlook.moving_totals(duty.levels),
        }

    def stacks(self) -> dict[str, Callable[[], Iterable[Field]]]:
        return {
            "OUTPUT_RASTER": self.rasters,
            "OUTPUT_RUNNING_RASTER": self.running_raster,
            "OUTPUT_REMOVED": self.removed,
            "OUTPUT_FORECAST_RASTER": self._present.forecast_raster,
        }

    def _forecast(self) -> Forecast:
        """With none, its tables are empty, so that an earlier one cannot pass for it."""
        return self._present.forecast or Forecast((), (), np.empty((0, 0, 1)), np.empty((0, 0)))

    def table(self) -> Table:
        """The periods of the last `table_days`, and any earlier ones that are provisional."""
        if self._after > (self._store.beginning or self._after):
            self._feedback.info(
                tr(
                    "The table has the periods that end after {time} (TABLE_DAYS). "
                    "All of them are in {file}."
                ).format(time=iso(from_seconds(self._after)), file=self._store.folder / FILE)
            )
        return Table(COLUMNS, self._store.rain.after(self._after))

    def rasters(self) -> Iterator[Field]:
        return self._store.latest_rasters(LATEST_RASTERS)

    def removed(self) -> Iterator[Field]:
        """The rain removed as clutter in the provisional periods, whose scans are still kept."""
        store = self._store
        if store.newest and (periods := list(store.periods(store.settled))[-LATEST_RASTERS:]):
            yield from self._present.revision(Recorder(SILENT)).removed(periods)

    @cached_property
    def _running_rows(self) -> list[list[Any]]:
        return [list(row.values()) for row in noted_rows(self._store, "running")]

    def running(self) -> Table:
        return Table(COLUMNS, self._running_rows)

    def running_raster(self) -> Iterator[Field]:
        if grid := self._store.note("grid"):
            yield from self._store.fields(RUNNING, unpack_geometry(grid), Quantity.DEPTH)

    def exceedances(self, thresholds: Sequence[Threshold], undecided: bool = False) -> Table:
        """Of the table's windows, and of those that end with the running period."""
        longest_s = max((threshold.duration_s for threshold in thresholds), default=0)
        rows = self._store.rain.after(max(self._after - longest_s, NEVER))
        after, end = from_seconds(self._after), _AT["end"]
        table = exceedance_table(
            _series(rows), thresholds if rows else [], self._feedback, undecided=undecided
        )
        found = [row for row in table.rows if row[end] > after]
        if self._running_rows:
            now = self._running_rows[0][end]
            recent = [r for r in rows if now - timedelta(seconds=longest_s) < r[end] <= now]
            if not recent or recent[-1][end] != now:
                series = _series(recent + self._running_rows)
                running = exceedance_table(series, thresholds, SILENT).rows
                found += [row for row in running if row[end] == now]
        return Table(table.columns, found)


def _series(rows: Sequence[Sequence[Any]]) -> CatchmentSeries:
    """From rows in time order."""
    names: dict[str, int] = {}
    number = np.array([names.setdefault(row[_AT["catchment"]], len(names)) for row in rows], int)
    order, seconds = np.argsort(number, kind="stable"), cache(to_seconds)
    start, end = (
        np.array([seconds(row[_AT[name]]) for row in rows], np.int64)[order]
        for name in ("start", "end")
    )
    depth_mm, provisional = (
        np.array([row[_AT[name]] for row in rows], float)[order]
        for name in ("depth_mm", "provisional")
    )
    depth_mm[np.array([FORCED in (row[_AT["flags"]] or "") for row in rows], bool)[order]] = np.nan
    extra = {"provisional": provisional}
    return CatchmentSeries(tuple(names), number[order], start, end, depth_mm, extra)
