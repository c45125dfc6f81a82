"""Gauge readings of many years, kept on disk and handed out span by span.

The files are read once, in blocks. The rows are then cleaned a few stations at a time, each with
its whole series, since a step, a counter or a duplicate shows only there.
"""

from __future__ import annotations

import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import IO

import numpy as np

from ...model.gauges import Gauges
from ...model.periods import Period, from_seconds, to_seconds
from ...support.arrays import Array
from ...support.feedback import LOG, Feedback, Recorder
from ...support.file_errors import writing
from ...support.text import listing
from . import assemble
from .files.finding import TEXT, for_each_sheet, read_sheets
from .intake import GaugeSheet, Intake, sorted_tables, table_of
from .log import ReadingLog
from .questions import Quiet
from .read import listed_stations, read_gauges, readings_files
from .readings.depths import Context, depths
from .readings.rows import RowForm, Rows
from .saved_layout import with_layout
from .settings import GaugeFileSettings, Kind
from .sheet import Sheet, understandably

BLOCK_ROWS = 200_000
GROUP_ROWS = 500_000
"""Stations are cleaned together while they have no more rows than this."""

SMALL_BYTES = 2**25
"""Up to this much text is read whole. Other files count as packed."""

_PACKING, _FIRST_ROWS = 10, 2000
_ROW = np.dtype(
    list(zip([part.name for part in fields(Rows)], ["i4", "i8", "i8", "f8", "i4", "i1"]))
)
_READING = np.dtype([("station", "i4"), ("start", "i8"), ("end", "i8"), ("value", "f8")])
_STRIDE = 1024


class _Disk:
    """Arrays in one nameless file, which goes with the process however that ends."""

    def __init__(self, file: IO[bytes], folder: Path | None, dtype: np.dtype[np.void]) -> None:
        self._file, self._folder, self._dtype, self._count = file, folder, dtype, 0

    def add(self, rows: Rows) -> int:
        """The place of the first."""
        packed = np.empty(len(rows), self._dtype)
        for name in self._dtype.names or ():
            packed[name] = getattr(rows, name)
        with writing(self._folder or tempfile.gettempdir()):
            self._file.seek(self._count * self._dtype.itemsize)
            self._file.write(packed.tobytes())
        self._count += len(rows)
        return self._count - len(rows)

    def read(self, first: int, last: int) -> Array:
        self._file.seek(first * self._dtype.itemsize)
        return np.frombuffer(self._file.read((last - first) * self._dtype.itemsize), self._dtype)


@dataclass(frozen=True, eq=False)
class _Run:
    """Some stations' readings by their ends, of which `ends` holds every `_STRIDE`th."""

    first: int
    count: int
    ends: Array
    longest: int


@dataclass(frozen=True, eq=False)
class GaugeSpool:
    """`stations` has all stations and the findings, and no readings."""

    stations: Gauges
    span: Period
    _whole: Gauges | None = None
    _disk: _Disk | None = None
    _runs: Sequence[_Run] = ()
    _numbers: Sequence[int] | Array = ()

    def during(self, period: Period) -> Gauges:
        """As `Gauges.during`, with all the stations."""
        if not self._disk:
            return (self._whole or self.stations).during(period)
        parts = []
        for run in self._runs:
            edges = to_seconds(period.start), to_seconds(period.end) + run.longest
            low, high = np.searchsorted(run.ends, edges, "right") * _STRIDE
            low, high = max(low - _STRIDE, 0), min(high, run.count)
            some = self._disk.read(run.first + low, run.first + max(low, high))
            parts.append(some[(some["end"] > edges[0]) & (some["end"] <= edges[1])])
        near = np.concatenate(parts)
        station = np.asarray(self._numbers)[near["station"]]
        start, end, depth = near["start"], near["end"], near["value"]
        found = replace(self.stations, station=station, start=start, end=end, depth_mm=depth)
        return found.during(period)


@contextmanager
def spooled_gauges(
    paths: Sequence[str | Path],
    settings: GaugeFileSettings = GaugeFileSettings(),  # noqa: B008
    feedback: Feedback = LOG,
    periods: Sequence[Period] = (),
    folder: Path | None = None,
) -> Iterator[GaugeSpool]:
    """Read as `read_gauges` does. `folder` takes 61 bytes a reading for a while, and then 28."""
    settings = with_layout(settings)
    files = readings_files(paths, settings)
    sizes = (
        f.stat().st_size * (1 if f.suffix.lower() in TEXT else _PACKING)
        for f in files
        if f.is_file()
    )
    if sum(sizes) <= SMALL_BYTES:
        whole = read_gauges(files, settings, feedback, periods)
        yield GaugeSpool(whole.keep(whole.station[:0]), whole.span, whole)
        return
    with ExitStack() as opened:
        with writing(folder or tempfile.gettempdir()):
            raw, clean = (opened.enter_context(tempfile.TemporaryFile(dir=folder)) for _ in "ab")
        recorder = Recorder(feedback)
        spooler = _Spooler(files, settings, periods, ReadingLog(recorder))
        spool = spooler.spool(_Disk(raw, folder, _ROW), _Disk(clean, folder, _READING))
        raw.close()
        yield replace(spool, stations=replace(spool.stations, findings=tuple(recorder.findings)))


@dataclass(frozen=True, eq=False)
class _Block:
    """The rows of station i lie from `places[i]` to `places[i + 1]`."""

    source: str
    places: Array
    first: int
    last: int


class _Spooler:
    def __init__(
        self,
        files: Sequence[Path],
        settings: GaugeFileSettings,
        periods: Sequence[Period],
        log: ReadingLog,
    ) -> None:
        self._files, self._settings, self._periods, self._log = files, settings, periods, log
        self._blocks: defaultdict[RowForm, list[_Block]] = defaultdict(list)
        self._forms: dict[str, list[RowForm]] = {}
        self._source = listing((file.name for file in files), 3)

    def spool(self, raw: _Disk, clean: _Disk) -> GaugeSpool:
        settings, log = self._settings, self._log
        lengths: Counter[int] = Counter()
        runs, edges = [], []
        try:
            with understandably(self._source):
                intake = self._take_in(raw)
                used = np.zeros(len(intake.names), bool)
                with assemble.about(self._source):
                    assemble.check_placed(bool(self._blocks), settings)
                    for rows in filter(len, self._cleaned(raw, intake.names)):
                        rows = rows[np.argsort(rows.end, kind="stable")]
                        lengths += assemble.lengths_of(rows)
                        used[rows.station] = True
                        edges += [rows.start.min(), rows.end[-1]]
                        longest = int((rows.end - rows.start).max())
                        ends = rows.end[::_STRIDE].copy()
                        runs.append(_Run(clean.add(rows), len(rows), ends, longest))
                    assemble.check_left(len(runs), settings)
                stations = assemble.stations_of(intake, used, settings)
        finally:
            log.flush()
        span = Period(from_seconds(min(edges)), from_seconds(max(edges)))
        assemble.conclude(stations, span, lengths, self._source, settings, log)
        return GaugeSpool(stations, span, None, clean, runs, np.cumsum(used) - 1)

    def _take_in(self, raw: _Disk) -> Intake:
        settings, log = self._settings, self._log
        readings, lists = self._sorted_sources()
        quiet = Quiet(log.feedback)
        listing_files = [
            file for file in self._files if any(s.startswith(file.name) for s in lists)
        ]
        sheets = read_sheets(listing_files, settings, quiet) if listing_files else []
        found = [table_of(sheet, settings, log).fields for sheet in sheets if sheet.source in lists]
        given = listed_stations(settings, log.feedback)
        intake = Intake(given, found, settings, self._periods, log)

        def take(sheet: Sheet) -> None:
            if sheet.source in readings:
                self._store(sheet, list(intake.rows(table_of(sheet, settings, log))), raw)

        for_each_sheet(self._files, settings, log.feedback, take, BLOCK_ROWS)
        intake.finish()
        return intake

    def _sorted_sources(self) -> tuple[set[str], set[str]]:
        """The names of the tables of readings and of stations, told by their first rows."""
        settings, quiet = self._settings, ReadingLog(Quiet(self._log.feedback))
        tables: list[GaugeSheet] = []

        def take(sheet: Sheet) -> None:
            few = sheet.take(np.arange(len(sheet)) < _FIRST_ROWS)
            tables.append(table_of(few, settings, quiet))

        for_each_sheet(self._files, settings, quiet.feedback, take, _FIRST_ROWS, 1)
        readings, lists = sorted_tables(tables, self._log)
        return {t.fields.sheet.source for t in readings}, {fields.sheet.source for fields in lists}

    def _store(self, sheet: Sheet, found: Sequence[tuple[RowForm, Rows]], raw: _Disk) -> None:
        """A later block keeps the form of the first, which had more rows to show it."""
        known = self._forms.setdefault(sheet.source, [form for form, _ in found])
        parts: defaultdict[RowForm, list[Rows]] = defaultdict(list)
        for form, rows in found:
            alike = (one for one in known if replace(form, usual_gap_s=one.usual_gap_s) == one)
            parts[form if form in known else next(alike, form)].append(rows)
        for form, series in parts.items():
            rows = Rows.joined(series)
            rows = rows[np.argsort(rows.station, kind="stable")]
            places = raw.add(rows) + np.r_[0, np.cumsum(np.bincount(rows.station))]
            self._blocks[form].append(_Block(sheet.source, places, rows.end.min(), rows.end.max()))

    def _cleaned(self, raw: _Disk, names: Sequence[str]) -> Iterator[Rows]:
        context = Context(names, self._settings, self._log, assemble.usual_length(self._periods))
        for stations in self._groups(len(names)):
            parts = []
            for form, blocks in self._blocks.items():
                if sheets := _rows_of(stations, blocks, raw):
                    margins = (
                        min(rows.end.min() for rows in sheets) - min(b.first for b in blocks),
                        max(b.last for b in blocks) - max(rows.end.max() for rows in sheets),
                    )
                    parts.append(depths(sheets, form, replace(context, margins=margins)))
            if parts:
                yield assemble.cleaned(parts, context)

    def _groups(self, count: int) -> Iterator[range]:
        """Rows of rain alone grow manifold as dry steps are filled in, so each stays alone."""
        rows = np.zeros(count, np.int64)
        for form, blocks in self._blocks.items():
            weight = GROUP_ROWS if form.only_rain or form.kind is Kind.TIPS else 1
            for block in blocks:
                rows[: len(block.places) - 1] += weight * np.diff(block.places)
        first = total = 0
        for station, own in enumerate(rows.tolist()):
            if total and total + own > GROUP_ROWS:
                yield range(first, station)
                first, total = station, 0
            total += own
        yield range(first, count)


def _rows_of(stations: range, blocks: Sequence[_Block], raw: _Disk) -> list[Rows]:
    """Some stations' rows, apart for each table."""
    tables: defaultdict[str, list[Array]] = defaultdict(list)
    for block in blocks:
        edges = np.minimum([stations.start, stations.stop], len(block.places) - 1)
        first, last = block.places[edges].tolist()
        if last > first:
            tables[block.source].append(raw.read(first, last))
    joined = map(np.concatenate, tables.values())
    return [Rows(*(packed[name].copy() for name in _ROW.names or ())) for packed in joined]
