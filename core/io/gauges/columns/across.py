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
from ....support.findings import doubt, note
from ....support.text import tr
from ..cells.dates import DAY, Stamps, looks_like_date, read_stamps, stamp_column
from ..cells.numbers import is_missing_code, read_numbers
from ..cells.vocabulary import TIME_ROLES, Role, names_no_station, role_of
from ..log import ReadingLog
from ..questions import among, ask
from ..settings import Across, DateOrder, GaugeFileSettings
from ..sheet import Column, Sheet, check_readings
from .choices import column_called, read_days
from .roles import ColumnRoles, has_numbers

_NUMBERED = re.compile(
    r"(\D*)(\d\d?)(?:[:h]?(\d\d))?(?::00)?(?:\.0)?(?: ?- ?\d\d?(?::?\d\d)?)?(\D*(?:[(\[].*)?)"
)
_MONTH = re.compile(r"(\d{4})[-/]?(\d\d?)|(\d\d?)[-/.](\d{4})")
_HOUR = 3600


@dataclass(frozen=True, eq=False)
class _ColumnRun:
    """Columns whose names differ in a number alone. `seconds` are from midnight, or the 1st."""

    name: str
    columns: Sequence[Column]
    across: Across
    seconds: Array


def may_run_across(fields: ColumnRoles, settings: GaugeFileSettings) -> bool:
    sheet = fields.sheet
    if settings.across is Across.TIMES:
        return any(looks_like_date(column.name) for column in sheet.columns)
    is_told = settings.across in (Across.HOURS, Across.DAYS) and len(sheet.columns) > 24
    return is_told or bool(fields.timed and _runs(sheet, settings))


def as_long(
    fields: ColumnRoles, stations: Container[str], settings: GaugeFileSettings, log: ReadingLog
) -> tuple[ColumnRoles, GaugeFileSettings]:
    """Other tables pass unchanged, as do those whose numbered columns are listed stations."""
    sheet, runs = fields.sheet, _runs(fields.sheet, settings)
    if settings.across is Across.TIMES:
        return _by_times(fields, settings)
    if settings.across is Across.AUTO:
        chosen = fields.chosen(Role.VALUE)
        runs = [run for run in runs if sum(c.name in stations for c in run.columns) < 2]
        if not (runs and fields.timed) or (chosen and all(chosen not in r.columns for r in runs)):
            return fields, settings
    elif settings.across is Across.STATIONS:
        return fields, settings
    runs = [run for run in runs if np.array_equal(run.seconds, runs[0].seconds)]
    runs = runs or [_told_run(fields, settings)]
    across, seconds = runs[0].across, runs[0].seconds
    dates, base = _row_dates(fields, runs, settings)
    if base is None:
        if settings.across is Across.AUTO:
            return fields, settings
        what = tr("the date") if across is Across.HOURS else tr("the month")
        raise fields.lacking(what, settings, "time_field")
    wall = (base[:, None] + seconds).ravel()
    name, told = " / ".join(c.name for c in dates), " ".join(c.note for c in dates)
    stamps = Stamps(wall, np.full(len(wall), np.nan), across is Across.HOURS)
    long, settings = _spread(fields, runs, stamp_column(name, stamps, told), settings)
    if across is Across.DAYS:
        long = _without_overrun(long, wall, np.repeat(base, len(seconds)), settings)
        message = tr("{count} tables have a row for each month and a column for each day.")
        log.count(message, not sheet.block)
    else:
        settings = _hour_settings(sheet, seconds, settings, log)
    return ColumnRoles(long, settings), settings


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


def _told_run(fields: ColumnRoles, settings: GaugeFileSettings) -> _ColumnRun:
    """Whatever their names: those from the column of the rain on, or the last before sums."""
    columns, is_hours = fields.sheet.columns, settings.across is Across.HOURS
    count, first = 24 if is_hours else 31, fields.chosen(Role.VALUE)
    fields.check_choices(settings, Role.VALUE)
    sums = len(list(takewhile(lambda column: names_no_station(column.name), columns[::-1])))
    at = columns.index(first) if first else len(columns) - sums - count
    if at < 1 or at + count > len(columns):
        raise fields.sheet.error(
            tr("{across} needs {count} columns of rain. Name the first in {option}.").format(
                across=settings.option("across"), count=count, option=settings.option("value_field")
            ),
            ask("value_field", None, [column.name for column in columns[1:]]),
            among("across", Across.STATIONS),
        )
    seconds = np.arange(count) * (_HOUR if is_hours else DAY)
    if is_hours and settings.time_label is not TimeLabel.START:
        seconds += _HOUR
    return _ColumnRun("", columns[at : at + count], settings.across, seconds)


def _row_dates(
    fields: ColumnRoles, runs: Sequence[_ColumnRun], settings: GaugeFileSettings
) -> tuple[Sequence[Column], Array | None]:
    """The columns with each row's day or month, and its first midnight; None if it has none."""
    sheet, is_days = fields.sheet, runs[0].across is Across.DAYS
    parts = [fields[role][:1] for role in (Role.YEAR, Role.MONTH, Role.DAY)[: 3 - is_days]]
    whole = [[c] for role in (Role.TIME, Role.START, Role.DAY, Role.MONTH) for c in fields[role]]
    split = [[column for [column] in parts]] if all(parts) else []
    if is_days and split and fields[Role.DAY]:
        return [], None
    for columns in whole[:1] if fields.chosen(Role.TIME) else split + whole:
        if len(columns) > 1:
            wall = read_days(sheet, columns, settings)[0]
        elif is_days:
            wall = _months(sheet, columns[0].respelled(_as_first_day), settings)
        else:
            wall = read_stamps(sheet, columns[0], settings).wall
        if np.isfinite(wall).any():
            fits = _are_firsts(wall) if is_days else not np.nansum(wall % DAY)
            return columns, wall if fits else None
    return [], None


def _as_first_day(text: str) -> str:
    found = _MONTH.fullmatch(text)
    return f"{found[1] or found[4]}-{found[2] or found[3]}-01" if found else text


def _months(sheet: Sheet, column: Column, settings: GaugeFileSettings) -> Array:
    """Day or month first shows in which of them is always 1."""
    for order in (DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST):
        wall = read_stamps(sheet, column, replace(settings, date_order=order)).wall
        if np.isfinite(wall).any() and _are_firsts(wall):
            break
    return wall


def _month_of(wall: Array) -> Array:
    return np.nan_to_num(wall).astype(np.int64).astype("datetime64[s]").astype("datetime64[M]")


def _are_firsts(wall: Array) -> bool:
    return bool((_month_of(wall) != _month_of(np.nan_to_num(wall) - 1)).all())


def _by_times(
    fields: ColumnRoles, settings: GaugeFileSettings
) -> tuple[ColumnRoles, GaugeFileSettings]:
    columns = [column for column in fields.sheet.columns if looks_like_date(column.name)]
    if not columns:
        raise fields.sheet.error(
            tr("No column is named with a time. Check {across} and {header}.").format(
                across=settings.option("across"), header=settings.option("header_row")
            ),
            ask("header_row"),
        )
    codes = np.tile(np.arange(len(columns), dtype=np.int32), len(fields.sheet))
    time = Column("time", [column.name for column in columns], codes)
    long, settings = _spread(fields, [_ColumnRun("", columns, Across.TIMES, codes)], time, settings)
    return ColumnRoles(long, settings), settings


def _spread(
    fields: ColumnRoles, runs: Sequence[_ColumnRun], time: Column, settings: GaugeFileSettings
) -> tuple[Sheet, GaugeFileSettings]:
    """Totals beside the run are left behind, with the columns that gave the dates."""
    sheet, count = fields.sheet, len(runs[0].columns)
    check_readings(len(sheet) * count, sheet.source)
    chosen = column_called(sheet, settings.value_field)
    rain = [run for run in runs if chosen in run.columns or run.name == settings.value_field != ""]
    numeric = [run for run in runs if any(map(has_numbers, run.columns))] or list(runs)
    rain = rain or [r for r in numeric if (role_of(r.name) or [None])[0] is Role.VALUE] or numeric
    if len(rain) > 1:
        names = [run.columns[0].name for run in rain]
        raise fields.rivals(tr("the rain"), names, "value_field", settings)
    # Of a name such as 'Day 1 (mm)', only the unit describes the rain.
    kept = rain[0].name if (role_of(rain[0].name) or [None])[0] is Role.VALUE else ""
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


def _without_overrun(sheet: Sheet, wall: Array, base: Array, settings: GaugeFileSettings) -> Sheet:
    """The cells for days such as 30 February are padding. One with rain has no usable time."""
    [time, rain] = (
        c for name in (settings.time_field, settings.value_field) if (c := sheet.named(name))
    )
    overrun = _month_of(wall) != _month_of(base)
    values = read_numbers(sheet, rain, settings, False).values
    time.codes[overrun] = 0
    return sheet.take(~overrun | ((values > 0) & ~is_missing_code(values, settings)))


def _hour_settings(
    sheet: Sheet, seconds: Array, settings: GaugeFileSettings, log: ReadingLog
) -> GaugeFileSettings:
    """Hours from 0 are named for their start, and those up to 24 for their end."""
    label = TimeLabel.END if seconds[0] else TimeLabel.START
    finding = note(
        "gauge_hours_across",
        tr(
            "{examples}: a row is a day with a column for each hour, and the first is taken to "
            "begin at midnight."
        ),
        tr("If it does not, set {option}.").format(option=settings.option("time_label")),
    )
    if seconds[-1] > DAY:
        finding = doubt(
            "gauge_hours_overnight",
            tr(
                "{examples}: the columns' hours run across midnight. Each is taken to end at its "
                "number, and each row to begin on its date."
            ),
            tr("If not, set {label} or {shift}.").format(
                label=settings.option("time_label"), shift=settings.option("shift_minutes")
            ),
        )
    if settings.time_label is TimeLabel.FROM_FILE:
        log.count(finding, 1, sheet.source)
        settings = replace(settings, time_label=label)
    return replace(settings, step=(seconds[1] - seconds[0]) / 60)
