"""Tables with a column for each hour, day or time, turned into a row for each reading."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Container, Sequence
from dataclasses import dataclass, replace
from itertools import takewhile

import numpy as np

from ....model.periods import TimeLabel
from ....support.arrays import Array
from ....support.findings import Finding, doubt
from ....support.text import tr
from ..cells.dates import (
    DAY,
    Stamps,
    looks_like_date,
    month_of,
    month_starts,
    numbered_month,
    read_stamps,
    stamp_column,
)
from ..cells.numbers import is_missing_code, read_numbers
from ..cells.vocabulary import TIME_ROLES, Role, names_no_station, role_named
from ..log import ReadingLog
from ..questions import among, ask
from ..settings import Across, DateOrder, GaugeFileSettings
from ..sheet import Column, Sheet, check_readings
from .choices import column_called
from .date_parts import given_date, read_days
from .roles import ColumnRoles, has_numbers

_NUMBERED = re.compile(
    r"(\D*)(\d\d?)(?:[:h]?(\d\d))?(?::00)?(?:\.0)?(?: ?- ?\d\d?(?::?\d\d)?)?(\D*(?:[(\[].*)?)"
)
_HOUR = 3600


@dataclass(frozen=True, eq=False)
class _ColumnRun:
    """Columns whose names differ in a number alone. `seconds` are from midnight, or the 1st."""

    name: str
    columns: Sequence[Column]
    across: Across
    seconds: Array


def may_run_across(fields: ColumnRoles) -> bool:
    sheet, settings = fields.sheet, fields.settings
    if _named_for_times(sheet, settings) or _named_for_months(sheet, settings):
        return True
    is_told = settings.across in (Across.HOURS, Across.DAYS) and len(sheet.columns) > 24
    return is_told or bool(fields.timed and _runs(sheet, settings))


def as_long(fields: ColumnRoles, stations: Container[str], log: ReadingLog) -> ColumnRoles:
    """Other tables pass unchanged, as do those whose numbered columns are listed stations."""
    settings = fields.settings
    sheet, runs = fields.sheet, _runs(fields.sheet, settings)
    if settings.across is Across.TIMES or _named_for_times(sheet, settings):
        return _by_times(fields)
    if months := _named_for_months(sheet, settings):
        return _by_months(fields, months)
    if settings.across is Across.AUTO:
        chosen = fields.chosen(Role.VALUE)
        runs = [run for run in runs if sum(c.name in stations for c in run.columns) < 2]
        if not (runs and fields.timed) or (chosen and all(chosen not in r.columns for r in runs)):
            return fields
    elif settings.across is Across.STATIONS:
        return fields
    runs = [run for run in runs if np.array_equal(run.seconds, runs[0].seconds)]
    runs = runs or [_told_run(fields)]
    across, seconds = runs[0].across, runs[0].seconds
    dates, base = _row_dates(fields, runs)
    if base is None:
        if settings.across is Across.AUTO:
            return fields
        what = tr("the date") if across is Across.HOURS else tr("the month")
        raise fields.lacking(what, "time_field")
    wall = (base[:, None] + seconds).ravel()
    name, told = " / ".join(c.name for c in dates), " ".join(c.note for c in dates)
    stamps = Stamps(wall, np.full(len(wall), np.nan), across is Across.HOURS)
    long, settings = _spread(fields, runs, stamp_column(name, stamps, told))
    if across is Across.DAYS:
        long = _without_overrun(
            long, month_of(wall) != month_of(base).repeat(len(seconds)), settings
        )
        message = tr("{count} tables have a row for each month and a column for each day.")
        log.count(message, not sheet.block)
    else:
        settings = _hour_settings(sheet, seconds, settings, log)
    return ColumnRoles(long, settings)


def _runs(sheet: Sheet, settings: GaugeFileSettings) -> list[_ColumnRun]:
    groups: defaultdict[str, list[tuple[Column, int]]] = defaultdict(list)
    for column in sheet.columns if sheet.headed else []:
        if found := _NUMBERED.fullmatch(column.name[:200]):
            seconds = int(found[2]) * _HOUR + int(found[3] or 0) * 60
            groups[f"{found[1]}{found[4]}".strip(" _")].append((column, seconds))
    runs = []
    for name, group in groups.items():
        columns, marks = [one[0] for one in group], np.array([one[1] for one in group])
        turns = np.r_[0, np.cumsum(np.diff(marks) < 0)]
        marks += DAY * turns
        step, counted = DAY // len(marks), np.arange(len(marks))
        is_day = marks[0] in (0, step) or turns.any()
        if len(marks) >= 24 and is_day and (np.diff(marks) == step).all():
            runs.append(_ColumnRun(name, columns, Across.HOURS, marks))
        elif 28 <= len(marks) <= 31 and (marks == (counted + 1) * _HOUR).all():
            runs.append(_ColumnRun(name, columns, Across.DAYS, counted * DAY))
    return [run for run in runs if settings.across in (Across.AUTO, run.across)]


def _told_run(fields: ColumnRoles) -> _ColumnRun:
    """Whatever their names: those from the column of the rain on, or the last before sums."""
    settings = fields.settings
    columns, is_hours = fields.sheet.columns, settings.across is Across.HOURS
    count, first = 24 if is_hours else 31, fields.chosen(Role.VALUE)
    fields.check_choices(Role.VALUE)
    sums = len(list(takewhile(lambda column: names_no_station(column.name), columns[::-1])))
    at = columns.index(first) if first else len(columns) - sums - count
    if at < 1 or at + count > len(columns):
        raise fields.sheet.error(
            tr("{ACROSS} needs {count} columns of rain. Name the first in {VALUE_FIELD}."),
            ask("value_field", None, [column.name for column in columns[1:]]),
            among("across", Across.STATIONS),
            count=count,
        )
    seconds = np.arange(count) * (_HOUR if is_hours else DAY)
    if is_hours and settings.time_label is not TimeLabel.START:
        seconds += _HOUR
    return _ColumnRun("", columns[at : at + count], settings.across, seconds)


def _row_dates(
    fields: ColumnRoles, runs: Sequence[_ColumnRun]
) -> tuple[Sequence[Column], Array | None]:
    """The columns with each row's day or month, and its first midnight; None if it has none."""
    sheet, is_days, settings = fields.sheet, runs[0].across is Across.DAYS, fields.settings
    parts = [c for role in (Role.YEAR, Role.MONTH, Role.DAY) for c in fields[role][:1]]
    whole = [[c] for role in (Role.TIME, Role.START, Role.DAY, Role.MONTH) for c in fields[role]]
    if is_days and fields[Role.DAY] and len(parts) == 3:
        return [], None
    for columns in whole[:1] if fields.chosen(Role.TIME) else [parts] * (len(parts) > 1) + whole:
        if len(columns) > 1 or role_named(columns[0].name) in (Role.MONTH, Role.DAY):
            wall = read_days(sheet, columns, settings)[0]
        elif is_days:
            wall = _months(sheet, replace(columns[0], name="month"), settings)
        else:
            wall = read_stamps(sheet, columns[0], settings).wall
        if np.isfinite(wall).any():
            fits = _are_firsts(wall) if is_days else not np.nansum(wall % DAY)
            return columns, wall if fits else None
    return [], None


def _months(sheet: Sheet, column: Column, settings: GaugeFileSettings) -> Array:
    """Day or month first shows in which of them is always 1."""
    for order in (DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST):
        wall = read_stamps(sheet, column, replace(settings, date_order=order)).wall
        if np.isfinite(wall).any() and _are_firsts(wall):
            break
    return wall


def _are_firsts(wall: Array) -> bool:
    return bool((month_starts(month_of(wall)) == wall)[np.isfinite(wall)].all())


def _named_for_times(sheet: Sheet, settings: GaugeFileSettings) -> list[Column]:
    columns = [column for column in sheet.columns if looks_like_date(column.name)]
    is_plain = settings.across is Across.AUTO and len(columns) > max(3, len(sheet.columns) / 2)
    return columns if is_plain or settings.across is Across.TIMES else []


def _named_for_months(sheet: Sheet, settings: GaugeFileSettings) -> Sequence[Column]:
    """Columns in a row, from January on. A year that begins in another month is left alone."""
    numbers = [c.name[:1].isalpha() and numbered_month(c.name) for c in sheet.columns[:40]]
    at = numbers.index("1") if "1" in numbers else 0
    count = len(list(takewhile(lambda n: numbers[at + n : at + n + 1] == [str(n + 1)], range(12))))
    is_year = at and count > 2 and (count == 12 or "12" not in numbers)
    return sheet.columns[at : at + count] if is_year and settings.across is Across.AUTO else []


def _by_months(fields: ColumnRoles, columns: Sequence[Column]) -> ColumnRoles:
    """A row is a day of the month, as in yearbooks, or else a year."""
    settings = fields.settings
    sheet, chosen = fields.sheet, fields.chosen(Role.TIME)
    years, days = fields[Role.YEAR][:1], fields[Role.DAY][:1]
    days = days or ([] if years else [chosen or sheet.columns[0]])
    year, day = (read_numbers(sheet, c[0], settings).values if c else None for c in (years, days))
    if year is None:
        year = np.full(len(sheet), given_date(sheet, settings, "year")[0])
    months = 12 * (year[:, None] - 1970) + np.arange(len(columns))
    wall = (month_starts(months) + (0 if day is None else (day[:, None] - 1) * DAY)).ravel()
    time = stamp_column("date", Stamps(wall, np.nan * wall, False))
    long, settings = _spread(fields, [_ColumnRun("", columns, Across.DAYS, wall)], time)
    long = _without_overrun(long, np.isfinite(wall) & (month_of(wall) != months.ravel()), settings)
    return ColumnRoles(long, settings)


def _by_times(fields: ColumnRoles) -> ColumnRoles:
    settings = fields.settings
    columns = _named_for_times(fields.sheet, settings)
    if not columns:
        message = tr("No column is named with a time. Check {ACROSS} and {HEADER_ROW}.")
        raise fields.sheet.error(message, ask("header_row"))
    codes = np.tile(np.arange(len(columns), dtype=np.int32), len(fields.sheet))
    time = Column("time", [column.name for column in columns], codes)
    long, settings = _spread(fields, [_ColumnRun("", columns, Across.TIMES, codes)], time)
    return ColumnRoles(long, settings)


def _spread(
    fields: ColumnRoles, runs: Sequence[_ColumnRun], time: Column
) -> tuple[Sheet, GaugeFileSettings]:
    """Totals beside the run are left behind, with the columns that gave the dates."""
    settings = fields.settings
    sheet, count = fields.sheet, len(runs[0].columns)
    check_readings(len(sheet) * count, sheet.source)
    chosen = column_called(sheet, settings.value_field)
    rain = [run for run in runs if chosen in run.columns or run.name == settings.value_field != ""]
    numeric = [run for run in runs if any(map(has_numbers, run.columns))] or list(runs)
    rain = rain or [r for r in numeric if role_named(r.name) is Role.VALUE] or numeric
    if len(rain) > 1:
        names = [run.columns[0].name for run in rain]
        raise fields.rivals(tr("the rain"), names, "value_field")
    # Of a name such as 'Day 1 (mm)', only the unit describes the rain.
    kept = rain[0].name if role_named(rain[0].name) is Role.VALUE else ""
    name = kept or " ".join(["rain", *re.findall(r"[(\[].*|\bmm\b", rain[0].name)])
    stacked = [_stacked(run.columns, name if run is rain[0] else run.name) for run in runs]
    gone = [c for role in (*TIME_ROLES, Role.VALUE) for c in fields[role]]
    gone += [column for run in runs for column in run.columns]
    long = sheet.with_columns(without=gone).spread(np.repeat(np.arange(len(sheet)), count))
    settings = replace(settings, value_field=name, time_field=time.name, across=Across.AUTO)
    return long.with_columns(time, *stacked), settings


def _stacked(columns: Sequence[Column], name: str) -> Column:
    numbers: dict[object, int] = {}
    codes = [
        np.array([numbers.setdefault(cell, len(numbers)) for cell in c.cells], np.int32)[c.codes]
        for c in columns
    ]
    return Column(name, list(numbers), np.stack(codes, 1).ravel(), columns[0].note)


def _without_overrun(sheet: Sheet, overrun: Array, settings: GaugeFileSettings) -> Sheet:
    """The cells for days such as 30 February are padding. One with rain has no usable time."""
    [time, rain] = (
        c for name in (settings.time_field, settings.value_field) if (c := sheet.named(name))
    )
    values = read_numbers(sheet, rain, settings, False).values
    time.codes[overrun] = 0
    return sheet.take(~overrun | ((values > 0) & ~is_missing_code(values, settings)))


def _hour_settings(
    sheet: Sheet, seconds: Array, settings: GaugeFileSettings, log: ReadingLog
) -> GaugeFileSettings:
    """Hours from 0 are named for their start, and those up to 24 for their end."""
    label = TimeLabel.END if seconds[0] else TimeLabel.START
    finding: Finding | str = tr(
        "{examples}: a row is a day with a column for each hour, the first from midnight."
    )
    if seconds[-1] > DAY:
        finding = doubt(
            "gauge_hours_overnight",
            tr(
                "{examples}: the columns' hours run across midnight. Each is taken to end at its "
                "number, and each row to begin on its date."
            ),
            tr("If not, set {TIME_LABEL} or {SHIFT_MINUTES}."),
        )
    if settings.time_label is TimeLabel.FROM_FILE:
        log.count(finding, 1, sheet.source)
        settings = replace(settings, time_label=label)
    return replace(settings, step=(seconds[1] - seconds[0]) / 60)
