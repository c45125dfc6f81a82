"""From tables to checked readings, for desktop runs and long archives alike.

Rows are packed into a file table by table. They are then cleaned a few stations at a time, each
with its whole series, since a step, a counter or a duplicate shows only there.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import IO, NamedTuple

import numpy as np

from ...model.gauges import NO_GAUGES, Gauges
from ...model.periods import Period, from_seconds
from ...support.arrays import Array
from ...support.errors import InputError
from ...support.text import listing, tr
from .account import Outcome, rain_in
from .agencies.known import as_documented
from .cells.vocabulary import Role
from .columns.across import as_long, may_run_across
from .columns.choices import with_names, with_one_time
from .columns.roles import ColumnRoles, rain_rows
from .log import ReadingLog
from .questions import ask
from .readings import cleaning
from .readings.depths import TIP_STEP_S, DepthContext, depths
from .readings.layouts import sheet_rows
from .readings.rows import RowFile, RowForm, Rows
from .readings.steps import spelled
from .settings import GaugeFileSettings, Kind
from .sheet import NoReadings, Sheet, passed_over, understandably
from .stations.matching import StationMatcher
from .stations.station_list import StationIndex

GROUP_ROWS = 500_000
"""Stations are cleaned together while they have no more readings than this."""


def table_of(sheet: Sheet, settings: GaugeFileSettings, log: ReadingLog) -> ColumnRoles:
    with understandably(sheet.source):
        sheet, own = as_documented(*with_names(sheet, settings), log)
        if "+" in own.time_field and not _lists_stations(ColumnRoles(sheet, own.for_stations())):
            sheet, own = with_one_time(sheet, own)
        return rain_rows(ColumnRoles(sheet, own), log)


def _repeats_stations(fields: ColumnRoles) -> bool:
    return len(np.unique(fields[Role.STATION][0].codes)) < len(fields.sheet)


def _lists_stations(fields: ColumnRoles) -> bool:
    is_list = fields.placed and fields[Role.STATION] and not _repeats_stations(fields)
    return bool(is_list and not (fields.timed or fields[Role.VALUE]))


def sorted_tables(
    tables: Sequence[ColumnRoles], log: ReadingLog
) -> tuple[list[ColumnRoles], list[ColumnRoles]]:
    """Tell the tables of readings from those of stations, and from notes."""
    readings, stations, rest = [], [], []
    for fields in tables:
        has_rain = fields[Role.VALUE] or (fields.settings.kind is Kind.TIPS and fields[Role.TIME])
        is_list = fields.placed and fields[Role.STATION]
        if (fields.timed and (has_rain or not fields.placed)) or may_run_across(fields):
            readings.append(fields)
        elif is_list and not (fields[Role.TIME] and _repeats_stations(fields)):
            stations.append(fields)
        elif fields.timed:
            readings.append(fields)
        else:
            rest.append(fields.sheet.about(tr("It holds neither readings nor stations.")))
    if not readings:
        return [table for table in tables if table.placed] or list(tables[:1]), []
    if rest:
        log.feedback.report(passed_over(rest))
    return readings, stations


class _Block(NamedTuple):
    """Rows of one table and form. Those of station i lie from `places[i]` to `places[i + 1]`."""

    table: int
    places: Array
    first: int
    last: int


class Assembler:
    """`station_sheets`, if any, overrule all positions, and the lists `found` among the files.

    `periods` are the raster's. They date a table without times, and give a step to one with a
    single time.
    """

    def __init__(
        self,
        station_sheets: Sequence[Sheet],
        found: Sequence[ColumnRoles],
        periods: Sequence[Period],
        log: ReadingLog,
    ) -> None:
        self._periods, self._log, settings = periods, log, log.settings
        named = (with_names(sheet, settings.for_stations()) for sheet in station_sheets)
        given = [rain_rows(ColumnRoles(sheet, own), log) for sheet, own in named]
        given = [fields for fields in given if fields.placed] or given
        self._matcher = StationMatcher(StationIndex(given or found, log), bool(given), log)
        self._blocks: defaultdict[RowForm, list[_Block]] = defaultdict(list)

    def run(
        self, tables: Iterable[ColumnRoles], file: IO[bytes], keep: Callable[[Rows], None]
    ) -> tuple[Gauges, Array, Period]:
        """Pass the readings to `keep`, by station and time, while `file` holds the rows.

        Returns the stations that have readings, their place by each row's number, and the span.
        """
        log, raw, lengths, edges = self._log, RowFile(file), Counter[int](), []
        self._store(tables, raw)
        used = np.zeros(len(self._matcher.stations.sites), bool)
        try:
            for rows in self._cleaned(raw):
                values, counts = np.unique(rows.end - rows.start, return_counts=True)
                lengths.update(dict(zip(values.tolist(), counts.tolist())))
                used[rows.station] = True
                edges += [rows.start.min(), rows.end.max()]
                keep(rows)
            if not edges:
                message = tr("No usable reading is left; the log says why. Check {VALUE_FIELD}.")
                raise NoReadings(log.settings.worded(message))
        except InputError as error:  # the rows no longer know their file
            error.args = (f"{log.source}: {error}",)
            raise
        names, x, y, crs = self._matcher.stations.listed(np.flatnonzero(used).tolist())
        span = Period(from_seconds(min(edges)), from_seconds(max(edges)))
        if not span.start.year <= (log.settings.year or span.end.year) <= span.end.year:
            raise InputError(tr("The file's own times are not in YEAR. Correct it, or clear it."))
        log.summary = tr(
            "Gauges: {stations} stations, {readings} readings, {span}, step {steps}."
        ).format(
            stations=len(names),
            readings=sum(lengths.values()),
            span=span,
            steps=listing((spelled(one) for one, _ in lengths.most_common()), 4),
        )
        shift = self._log.settings.shift_minutes
        stations = replace(NO_GAUGES, names=names, x=x, y=y, crs=crs, shift_minutes=shift)
        return stations, np.cumsum(used) - 1, span

    def _store(self, tables: Iterable[ColumnRoles], raw: RowFile) -> None:
        """A table's later blocks keep the form of the first, which had more rows to show it."""
        log, matcher, number = self._log, self._matcher, 0
        known: list[RowForm] = []
        for fields in tables:
            if not fields.sheet.block:
                known, number = [], number + 1
            parts: defaultdict[RowForm, list[Rows]] = defaultdict(list)
            with understandably(fields.sheet.source):
                fields = as_long(fields, matcher.directory, log)
                for form, rows in sheet_rows(fields, matcher, self._periods, log):
                    alike = (f for f in known if replace(form, usual_gap_s=f.usual_gap_s) == f)
                    if len(rows):
                        parts[form if form in known else next(alike, form)].append(rows)
            known = known or list(parts)
            for form in list(parts):
                rows = Rows.joined(parts.pop(form))
                rows = rows[np.argsort(rows.station, kind="stable")]
                places = raw.add(rows) + np.r_[0, np.cumsum(np.bincount(rows.station))]
                self._blocks[form].append(_Block(number, places, rows.end.min(), rows.end.max()))
        if matcher.is_selection:
            log.account.recount(Outcome.NO_POSITION, Outcome.NOT_CHOSEN)

    def _cleaned(self, raw: RowFile) -> Iterator[Rows]:
        settings, log = self._log.settings, self._log
        if not self._blocks:
            message = tr(
                "No reading belongs to a station with a position. Check that readings and stations "
                "have the same ids, and {STATION_FIELD}."
            )
            raise settings.refusal(message, ask("station_field"))
        names = log.names = [site.name for site in self._matcher.stations.sites]
        lengths = sorted(period.length for period in self._periods)
        context = DepthContext(log, lengths[len(lengths) // 2] if lengths else None)
        for stations in self._groups(len(names)):
            log.feedback.check()
            parts = []
            for form, blocks in self._blocks.items():
                if tables := _rows_of(stations, blocks, raw):
                    margins = (
                        min(rows.end.min() for rows in tables) - min(b.first for b in blocks),
                        max(b.last for b in blocks) - max(rows.end.max() for rows in tables),
                    )
                    parts.append(depths(tables, form, context._replace(margins=margins)))
            if parts and len(rows := _checked(Rows.joined(parts), log)):
                yield rows

    def _groups(self, count: int) -> Iterator[range]:
        """Where dry steps will be filled in, they count as well."""
        rows = np.zeros(count, np.int64)
        for form, blocks in self._blocks.items():
            for block in blocks:
                own, steps = np.diff(block.places), 0
                if form.only_rain or form.kind is Kind.TIPS:
                    steps = (block.last - block.first) // (form.step_s or TIP_STEP_S)
                rows[: len(own)] += own + steps * (own > 0)
        first = total = 0
        for station, size in enumerate(rows.tolist()):
            if total and total + size > GROUP_ROWS:
                yield range(first, station)
                first, total = station, 0
            total += size
        yield range(first, count)


def _rows_of(stations: range, blocks: Sequence[_Block], raw: RowFile) -> list[Rows]:
    """Some stations' rows, apart for each table."""
    tables: defaultdict[int, list[Rows]] = defaultdict(list)
    for block in blocks:
        edges = np.minimum([stations.start, stations.stop], len(block.places) - 1)
        first, last = block.places[edges].tolist()
        if last > first:
            tables[block.table].append(raw.read(first, last))
    return list(map(Rows.joined, tables.values()))


def _checked(rows: Rows, log: ReadingLog) -> Rows:
    rows = cleaning.without_missing(rows, log)
    rows = cleaning.without_repeats(rows, log, log.account)
    rows = cleaning.without_overlaps(rows, log)
    rows = cleaning.without_impossible(rows, log)
    cleaning.report_strays(rows, log)
    log.account.kept += rain_in(rows.value)
    if shift := round(60 * log.settings.shift_minutes):
        message = tr("{{count}} readings are moved by {shift}.").format(shift=spelled(shift))
        log.count(message, len(rows))
        rows = replace(rows, start=rows.start + shift, end=rows.end + shift)
    return rows
