"""A real-time store: what has been seen, what is still needed of it, and what was made of it."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from datetime import timedelta
from pathlib import Path
from statistics import median_low
from typing import NamedTuple

from ...model.catchments import Catchments
from ...model.field import Field, Geometry, Stack
from ...model.grid import Grid
from ...model.periods import Period, from_seconds, to_seconds
from ...model.quantities import Quantity
from ...support.feedback import Feedback
from ..radar.series.catalogue import Series
from .alarms import StoredAlarms
from .catchment_rates import CatchmentRates
from .companions import StoredCompanions
from .database import Database, open_database
from .fingerprints import fingerprint
from .lock import locked
from .packing import pack_geometry, pack_values, unpack_geometry, unpack_values
from .rain_rows import RainRows
from .rasters import Rasters

SCAN, DEPTH, RUNNING = "scan", "depth", "running"
"""The kinds of field: as read, accumulated but not adjusted, and the adjusted running period."""

_LAG_S = 900

NEVER = to_seconds(from_seconds(0).replace(year=2))
"""Before any data."""


class SeenFile(NamedTuple):
    """A `waiting` file could not be read, and has been tried `since` that time of the data."""

    stamp: str
    waiting: bool = False
    since: int | None = None


class SeenScan(NamedTuple):
    file: str
    fingerprint: str


class PeriodFingerprints(NamedTuple):
    """The fingerprints of what a period's radar depth, and its result, were made of."""

    radar: str
    result: str


def _span(period: Period) -> tuple[int, int]:
    return to_seconds(period.end), to_seconds(period.start)


def _period(end: int, start: int) -> Period:
    return Period(from_seconds(start), from_seconds(end))


class Store:
    """Times are seconds since 1970. Every query is by an index, so age costs nothing."""

    def __init__(self, folder: Path, database: Database, columns: Mapping[str, type]) -> None:
        self.folder, self.rasters = folder, Rasters(folder)
        self.rain = RainRows(database, columns)
        self.alarms, self.rates = StoredAlarms(database), CatchmentRates(database)
        self.companions = StoredCompanions(database)
        self.note, self.set_note = database.note, database.set_note
        self.transaction, self._run = database.transaction, database.run

    @property
    def newest(self) -> int | None:
        """The end of the latest scan."""
        return self._run("SELECT max(end) FROM arealrain_scans")[0][0]

    @property
    def gauge_clock(self) -> int | None:
        """The end of the latest reading that the store has followed."""
        return self.note("gauge_clock")

    @property
    def clock(self) -> int | None:
        """The data's clock, which either feed moves."""
        return max(filter(None, (self.newest, self.gauge_clock)), default=None)

    @property
    def present(self) -> int | None:
        """Where the periods end. Gauges that are only a little ahead wait for the next scan."""
        newest, clock = self.newest, self.clock
        return newest if newest and clock and clock - newest <= self.scan_step() + _LAG_S else clock

    def scan_step(self) -> int:
        """The usual time from one of the latest scans to the next; 0 before the second."""
        ends = self._run("SELECT DISTINCT end FROM arealrain_scans ORDER BY end DESC LIMIT 13")
        return median_low([later - end for (later,), (end,) in zip(ends, ends[1:])] or [0])

    @property
    def oldest(self) -> int | None:
        return self._run("SELECT min(end) FROM arealrain_scans")[0][0]

    @property
    def beginning(self) -> int | None:
        """The time of the first data that the store has taken."""
        return min(filter(None, (self.oldest, self.note("gauges_from"))), default=None)

    @property
    def settled(self) -> int:
        """The end of the latest period that is final."""
        return self.note("settled", NEVER)

    def series(self) -> Series | None:
        """What kind of scans the store takes; None before the first."""
        if (kind := self.note("series")) is None:
            return None
        geometry = unpack_geometry(kind["geometry"])
        length = timedelta(seconds=kind.get("length_s", 0)) or None
        quantity = Quantity(kind["quantity"])
        return Series(kind["product"], geometry, quantity, kind["ours"], length=length)

    def set_series(self, series: Series) -> None:
        kind = {"product": series.product, "quantity": series.quantity.value, "ours": series.ours}
        length = {"length_s": series.length.total_seconds()} if series.length else {}
        self.set_note("series", {**kind, **length, "geometry": pack_geometry(series.geometry)})

    def with_own_ids(self, catchments: Catchments) -> Catchments:
        """Without ID_FIELD, they keep the ids of the store's rows, whatever field is best now."""
        if self.newest is None:
            return catchments
        ids = set(self.note("setup")["catchments"])
        names = max(catchments.namings(), key=lambda names: len(ids.intersection(names)))
        return replace(catchments, names=names)

    def files(self) -> dict[str, SeenFile]:
        rows = self._run("SELECT name, stamp, waiting, since FROM arealrain_files")
        return {os.fsdecode(name): SeenFile(*rest) for name, *rest in rows}

    def set_file(self, name: str, seen: SeenFile) -> None:
        insert = "INSERT OR REPLACE INTO arealrain_files VALUES (?, ?, ?, ?)"
        self._run(insert, os.fsencode(name), *seen)

    def forget_files(self, names: Iterable[str]) -> None:
        for name in names:
            self._run("DELETE FROM arealrain_files WHERE name = ?", os.fsencode(name))

    def scan(self, period: Period) -> SeenScan | None:
        select = "SELECT file, digest FROM arealrain_scans WHERE end = ? AND start = ?"
        rows = self._run(select, *_span(period))
        return SeenScan(os.fsdecode(rows[0][0]), rows[0][1]) if rows else None

    def scan_from(self, period: Period) -> str | None:
        """The file of a scan that starts with this period but ends at another time."""
        select = "SELECT file FROM arealrain_scans WHERE end > ? AND end != ? AND start = ?"
        end, start = _span(period)
        rows = self._run(f"{select} LIMIT 1", start, end, start)
        return os.fsdecode(rows[0][0]) if rows else None

    def scan_fingerprints(self, after: int) -> dict[Period, str]:
        select = "SELECT end, start, digest FROM arealrain_scans WHERE end > ? ORDER BY end, start"
        fingerprints = {_period(end, start): own for end, start, own in self._run(select, after)}
        for period, kept in self.companions.of(list(fingerprints)).items():
            if kept:
                fingerprints[period] = fingerprint(
                    fingerprints[period], {k.name: v for k, v in kept.items()}
                )
        return fingerprints

    def set_scan(self, field: Field, seen: SeenScan) -> None:
        insert = "INSERT OR REPLACE INTO arealrain_scans VALUES (?, ?, ?, ?)"
        self._run(insert, *_span(field.period), os.fsencode(seen.file), seen.fingerprint)
        self.set_field(SCAN, field)

    def set_field(self, kind: str, field: Field) -> None:
        content = json.dumps(dict(field.tags)), pack_values(field.values)
        insert = "INSERT OR REPLACE INTO arealrain_fields VALUES (?, ?, ?, ?, ?)"
        self._run(insert, kind, *_span(field.period), *content)

    def set_running(self, field: Field) -> None:
        self._run("DELETE FROM arealrain_fields WHERE kind = ?", RUNNING)
        self.set_field(RUNNING, field)

    def fields(self, kind: str, geometry: Geometry, quantity: Quantity) -> Stack:
        select = "SELECT end, start FROM arealrain_fields WHERE kind = ? ORDER BY end, start"
        spans = self._run(select, kind)
        periods = [_period(*span) for span in spans]
        one = "SELECT tags, data FROM arealrain_fields WHERE kind = ? AND end = ? AND start = ?"

        kept = self.companions.of(periods) if kind == SCAN else {}

        def load(steps: Sequence[int]) -> Iterator[Field]:
            for step in steps:
                [(tags, data)] = self._run(one, kind, *spans[step])
                values, period = unpack_values(data, geometry), periods[step]
                companions = self.companions.readers(kept.get(period, {}), geometry)
                yield Field(values, geometry, quantity, period, json.loads(tags), companions)

        return Stack(geometry, quantity, periods, load)

    def drop_fields(self, kind: str, before: int) -> None:
        """All but the last of those that end earlier, which shows that the series began before."""
        self._run(
            "DELETE FROM arealrain_fields WHERE kind = ? AND end < "
            "(SELECT max(end) FROM arealrain_fields WHERE kind = ? AND end < ?)",
            *(kind, kind, before),
        )
        if kind == SCAN:
            [(oldest,)] = self._run("SELECT min(end) FROM arealrain_fields WHERE kind = ?", kind)
            self.companions.drop(oldest or NEVER)

    def set_grid(self, grid: Grid) -> None:
        """A store that began with gauges alone takes the radar's grid with its first scan."""
        if (known := self.note("grid")) and not grid.matches(unpack_geometry(known)):
            self._run("DELETE FROM arealrain_fields WHERE kind != ?", SCAN)
            self._run("UPDATE arealrain_periods SET radar_key = '' WHERE end > ?", self.settled)
        self.set_note("grid", pack_geometry(grid))

    def periods(self, after: int) -> dict[Period, PeriodFingerprints]:
        select = "SELECT end, start, radar_key, key FROM arealrain_periods WHERE end > ?"
        rows = self._run(f"{select} ORDER BY end", after)
        return {_period(end, start): PeriodFingerprints(*keys) for end, start, *keys in rows}

    def set_period(self, period: Period, keys: PeriodFingerprints) -> None:
        """Note a period's keys, and clear its rows for the new ones."""
        insert = "INSERT OR REPLACE INTO arealrain_periods VALUES (?, ?, ?, ?, 1)"
        self._run(insert, *_span(period), *keys)
        self.rain.remove(to_seconds(period.end))

    def drop_depths(self, period: Period) -> None:
        """Those of a period, which may be stored in slices."""
        end, start = _span(period)
        delete = (
            "DELETE FROM arealrain_fields WHERE kind = ? AND end > ? AND end <= ? AND start >= ?"
        )
        self._run(delete, DEPTH, start, end, start)

    def drop_period(self, period: Period) -> None:
        end = to_seconds(period.end)
        self._run("DELETE FROM arealrain_periods WHERE end = ?", end)
        self.drop_depths(period)
        self.rain.remove(end)
        self.rasters.remove(end)

    def settle(self, until: int) -> None:
        """Make the periods that end by then final."""
        select = "SELECT end FROM arealrain_periods WHERE end > ? AND end <= ? ORDER BY end"
        for (end,) in self._run(select, self.settled, until):
            self.rain.settle(end)
            self.set_note("settled", end)

    def publish_rasters(self) -> list[Path]:
        """After a commit. Gives the rasters that are out of date because a program holds them."""
        select = "SELECT max(key) FROM arealrain_periods WHERE end = ? AND raster"
        return self.rasters.publish(lambda end: self._run(select, end)[0][0])

    def prune_rasters(self, until: int) -> None:
        select = "SELECT end FROM arealrain_periods INDEXED BY arealrain_rasters WHERE raster"
        for (end,) in self._run(f"{select} AND end <= ?", until):
            if self.rasters.remove(end):
                self._run("UPDATE arealrain_periods SET raster = 0 WHERE end = ?", end)

    def latest_rasters(self, count: int) -> Iterator[Field]:
        select = "SELECT end, key FROM arealrain_periods WHERE raster ORDER BY end DESC LIMIT ?"
        fields = (self.rasters.read(*row) for row in reversed(self._run(select, count)))
        grid = unpack_geometry(self.note("grid")) if self.note("grid") else None
        return (field for field in fields if field is not None and field.grid.matches(grid))


@contextmanager
def open_store(
    folder: Path, columns: Mapping[str, type], wait_s: float, feedback: Feedback
) -> Iterator[Store]:
    """Hold the store in `folder`, which is made if there is none."""
    with locked(folder, wait_s, feedback), open_database(folder, columns) as database:
        yield Store(folder, database, columns)
