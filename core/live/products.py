"""What an update hands out: copies of the store's recent part."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import timedelta
from functools import cache, cached_property
from typing import Any

import numpy as np

from ..areal.thresholds import exceedance_table
from ..io.store.database import FILE
from ..io.store.packing import unpack_geometry
from ..io.store.store import NEVER, RUNNING, SCAN, Store
from ..model.catchment_series import CatchmentSeries
from ..model.field import Field
from ..model.periods import from_seconds, iso, parse_iso, to_seconds
from ..model.quantities import Quantity
from ..model.table import Table
from ..model.thresholds import Threshold
from ..support.feedback import SILENT, Feedback
from ..support.text import tr
from .readings import Readings
from .revision import COLUMNS, Revision
from .setup import Setup
from .watch import Watch

LATEST_RASTERS = 24
_AT = {name: at for at, name in enumerate(COLUMNS)}


class Products:
    """Use it within the update's block."""

    def __init__(
        self, store: Store, setup: Setup, readings: Readings, watch: Watch, feedback: Feedback
    ) -> None:
        self._readings, self._watch = readings, watch
        self._store, self._setup, self._feedback = store, setup, feedback
        newest, days = store.newest, setup.live.table_days
        self._after = NEVER if newest is None else max(round(newest - days * 86_400), NEVER)
        self._after = min(self._after, store.settled)

    def table(self) -> Table:
        """The periods of the last `table_days`, and any earlier ones that are provisional."""
        if self._after > (self._store.oldest or self._after):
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
        store, series = self._store, self._store.series()
        if series and (periods := list(store.periods(store.settled))[-LATEST_RASTERS:]):
            scans = store.fields(SCAN, series.geometry, series.quantity)
            yield from Revision(
                store, self._setup, scans, self._readings, self._watch, SILENT
            ).removed(periods)

    @cached_property
    def _running_rows(self) -> list[list[Any]]:
        return [
            [
                parse_iso(row[name]) if name in ("start", "end") else row.get(name)
                for name in COLUMNS
            ]
            for row in self._store.note("running", {}).get("rows", [])
        ]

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
    extra = {"provisional": provisional}
    return CatchmentSeries(tuple(names), number[order], start, end, depth_mm, extra)
