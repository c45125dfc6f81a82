"""The one reader of gauges: from the sheets of files or layers to checked readings."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from datetime import timedelta

import numpy as np

from ...model.gauges import NO_GAUGES, Gauges
from ...model.periods import Period
from ...support.arrays import Array
from ...support.errors import InputError, NeedsSetting
from ...support.feedback import Feedback
from ...support.findings import Severity
from ...support.text import listing, tr
from .account import RainLost, rain_in
from .intake import Intake, sorted_tables, table_of
from .log import ReadingLog
from .questions import ask, prefixed
from .readings import cleaning
from .readings.depths import Context, depths
from .readings.rows import RowForm, Rows
from .readings.steps import spelled
from .settings import GaugeFileSettings
from .sheet import NoReadings, Sheet, check_readings, understandably
from .understanding import Understanding


def understand(
    sheets: Sequence[Sheet],
    station_sheets: Sequence[Sheet],
    settings: GaugeFileSettings,
    feedback: Feedback,
    periods: Sequence[Period] = (),
) -> Understanding:
    """`sheets` may hold tables of stations too; `station_sheets`, if any, overrule all positions.

    `periods` are the raster's. They date a sheet without times and give a step to one with a
    single time.
    """
    log, source = ReadingLog(feedback), listing((sheet.source for sheet in sheets), 3)
    try:
        with understandably(source):
            readings, found = sorted_tables([table_of(s, settings, log) for s in sheets], log)
            intake = Intake(station_sheets, found, settings, periods, log)
            forms: defaultdict[RowForm, list[Rows]] = defaultdict(list)
            total = 0
            for form, rows in (pair for table in readings for pair in intake.rows(table)):
                check_readings(total := total + len(rows), source)
                forms[form].append(rows)
            intake.finish()
            with about(source):
                context = Context(intake.names, settings, log, usual_length(periods))
                check_placed(bool(forms), settings)
                rows = cleaned([depths(forms.pop(f), f, context) for f in list(forms)], context)
                check_left(len(rows), settings)
            used = np.bincount(rows.station) > 0
            station = (np.cumsum(used) - 1)[rows.station]
            gauges = replace(
                stations_of(intake, used, settings),
                station=station,
                start=rows.start,
                end=rows.end,
                depth_mm=rows.value,
            )
    finally:
        log.flush()
    conclude(gauges, gauges.span, lengths_of(rows), source, settings, log)
    return Understanding(gauges, tuple(log.tables.values()), log.account)


@contextmanager
def about(source: str) -> Iterator[None]:
    """For refusals that come from rows which no longer know their file."""
    try:
        yield
    except InputError as error:
        raise prefixed(source, error) from None


def usual_length(periods: Sequence[Period]) -> timedelta | None:
    lengths = sorted(period.length for period in periods)
    return lengths[len(lengths) // 2] if lengths else None


def check_placed(any_rows: bool, settings: GaugeFileSettings) -> None:
    if not any_rows:
        raise NeedsSetting(
            tr(
                "No reading belongs to a station with a position. Check that readings and "
                "stations have the same ids, and {option}."
            ).format(option=settings.option("station_field")),
            [ask("station_field")],
        )


def check_left(count: int, settings: GaugeFileSettings) -> None:
    if not count:
        raise NoReadings(
            tr("No usable reading is left; the log says why. Check {option}.").format(
                option=settings.option("value_field")
            )
        )


def cleaned(parts: list[Rows], context: Context) -> Rows:
    """All readings of some stations, by station and time. `parts` is emptied."""
    names, settings, log = context.names, context.settings, context.log
    log.feedback.check()
    rows = cleaning.without_missing(Rows.joined(parts), log)
    parts.clear()
    rows = cleaning.without_repeats(rows, names, settings, log, log.account)
    rows = cleaning.without_overlaps(rows, names, log)
    rows = cleaning.without_impossible(rows, names, settings, log)
    cleaning.report_strays(rows, names, log)
    log.account.kept += rain_in(rows.value)
    if shift := round(60 * settings.shift_minutes):
        message = tr("{{count}} readings are moved by {shift}.").format(shift=spelled(shift))
        log.count(message, len(rows))
        rows = replace(rows, start=rows.start + shift, end=rows.end + shift)
    return rows


def stations_of(intake: Intake, used: Array, settings: GaugeFileSettings) -> Gauges:
    """Those that a mask picks, without readings."""
    names, x, y, crs = intake.placing.stations.listed(np.flatnonzero(used).tolist())
    return replace(NO_GAUGES, names=names, x=x, y=y, crs=crs, shift_minutes=settings.shift_minutes)


def lengths_of(rows: Rows) -> Counter[int]:
    lengths, counts = np.unique(rows.end - rows.start, return_counts=True)
    return Counter(dict(zip(lengths.tolist(), counts.tolist())))


def conclude(
    gauges: Gauges,
    span: Period,
    lengths: Mapping[int, int],
    source: str,
    settings: GaugeFileSettings,
    log: ReadingLog,
) -> None:
    """Give the account and the summary, or stop where too much rain is lost."""
    if loss := log.account.loss(source, settings):
        if loss.severity is Severity.FAULT:
            raise RainLost(loss, gauges)
        log.feedback.report(loss)
    log.feedback.info(str(log.account))
    log.feedback.info(
        tr("Gauges: {stations} stations, {readings} readings, {span}, step {steps}.").format(
            stations=len(gauges.names),
            readings=sum(lengths.values()),
            span=span,
            steps=listing((spelled(one) for one, _ in Counter(lengths).most_common()), 4),
        )
    )
