"""A date from its parts, of which the year and the month may be the user's to give."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....support.arrays import Array
from ....support.text import tr
from ..cells.dates import DAY, month_starts, numbered_month, read_stamps
from ..cells.numbers import read_numbers
from ..cells.vocabulary import Role, names_day_of_year, role_named, words
from ..questions import ask
from ..settings import FIRST_YEAR, LAST_YEAR, DateOrder, GaugeFileSettings
from ..sheet import Column, Sheet
from .roles import ColumnRoles

_WITHOUT_YEAR = re.compile(
    r"(\d\d?[-/.]\d\d?|\d\d?[-/. ]{0,2}[^\W\d]{3,10}|[^\W\d]{3,10}[-. ]{1,2}\d\d?)\.?"
    r"(?:[ ,]+(\d\d?:\d\d.*))?"
)
_ORDERS = {
    Role.YEAR: DateOrder.YEAR_FIRST,
    Role.MONTH: DateOrder.MONTH_FIRST,
    Role.DAY: DateOrder.DAY_FIRST,
}


def lacks_year(column: Column) -> bool:
    """Whether its cells are such as 14.05. or May 14 10:00."""
    return bool(column.where(_WITHOUT_YEAR.fullmatch).mean() > 0.5)


def read_days(
    sheet: Sheet, parts: Sequence[Column], settings: GaugeFileSettings
) -> tuple[Array, Sequence[Column]]:
    """The midnights that the first columns give, and the columns that are left for the clock.

    They hold a date, whole or in parts, with a month and a day or with a day of the year.
    """
    wall = read_stamps(sheet, parts[0], settings).wall
    if np.isfinite(wall).any():
        return wall // DAY * DAY, parts[1:]
    if lacks_year(parts[0]):
        date, clock = (_group(parts[0], number) for number in (1, 2))
        return _in_given_year(sheet, [date], settings), [*[clock] * any(clock.cells), *parts[1:]]
    first = parts[:3]
    roles = [role_named(column.name) for column in first]
    if roles[0] in _ORDERS and settings.date_order is DateOrder.AUTO:
        settings = replace(settings, date_order=_ORDERS[roles[0]])
    numbered = [c.respelled(lambda t: n if (n := numbered_month(t)) != "0" else t) for c in first]
    values = [read_numbers(sheet, column, settings, False).values for column in numbered]
    most = [np.fmax.reduce(one) for one in values] + [np.nan] * 2
    are_years = [_are_within(one, FIRST_YEAR, LAST_YEAR) for one in values] + [False] * 2
    one = [Column.constant("", "1", len(sheet))]
    if len(parts) > 1 and (are_years[0] or roles[0] is Role.YEAR):
        is_clock = len(parts) > 2 and not most[2] <= 31
        if are_years[0] and (is_clock or most[1] > 12 or roles[1] is Role.DAY):
            return _counted(sheet, parts[1], values[1], values[0], settings), parts[2:]
        return _joined(sheet, [*numbered, *one][:3], settings), parts[3:]
    is_unnamed = not (settings.year or roles[0] in _ORDERS)
    if are_years[2] or Role.YEAR in roles or (is_unnamed and max(most[:3]) < 100 > most[2]):
        return _joined(sheet, numbered, settings), parts[3:]
    if are_years[1] and most[0] <= 12:
        return _joined(sheet, [numbered[1], numbered[0], *one], settings), parts[2:]
    if not _are_within(values[0], 1, 366):
        return wall, parts[1:]
    is_pair = most[0] <= 31 >= most[1] and not (settings.month or names_day_of_year(parts[0].name))
    if is_pair and (Role.MONTH in roles[:2] or roles[0] is None):
        return _in_given_year(sheet, numbered[:2], settings), parts[2:]
    if roles[0] is Role.MONTH or parts[0].where(lambda text: text[:1].isalpha()).mean() > 0.5:
        by_month = replace(settings, date_order=DateOrder.MONTH_FIRST)
        return _in_given_year(sheet, [numbered[0], *one], by_month), parts[1:]
    return _counted(sheet, parts[0], values[0], None, settings), parts[1:]


def _group(column: Column, number: int) -> Column:
    return column.respelled(lambda text: (found := _WITHOUT_YEAR.fullmatch(text)) and found[number])


def _are_within(values: Array, low: int, high: int) -> bool:
    """Whether nearly all numbers are whole and in a range."""
    known = values[np.isfinite(values)]
    return bool(len(known) and ((known >= low) & (known <= high) & (known % 1 == 0)).mean() > 0.9)


def _joined(sheet: Sheet, parts: Sequence[Column], settings: GaugeFileSettings) -> Array:
    is_dotted = parts[0].where(lambda text: "." in text).any()
    return read_stamps(sheet, Column.joined(parts, "." if is_dotted else "/"), settings).wall


def _in_given_year(sheet: Sheet, parts: Sequence[Column], settings: GaugeFileSettings) -> Array:
    year, _ = given_date(sheet, settings, "year")
    in_leap_year = _joined(sheet, [*parts, Column.constant("", "2000", len(sheet))], settings)
    years = Column.of("", year + _turns(sheet, in_leap_year / DAY, 366, settings))
    return _joined(sheet, [*parts, years], settings)


def _counted(
    sheet: Sheet, column: Column, days: Array, years: Array | None, settings: GaugeFileSettings
) -> Array:
    """From days of the year, or of a month that the rows do not name."""
    may_be_month = years is None or role_named(column.name) is Role.DAY
    of_month = may_be_month and np.fmax.reduce(days) <= 31 and not names_day_of_year(column.name)
    lacking = ["year"] * (years is None) + ["month"] * bool(of_month)
    (year, month), span = given_date(sheet, settings, *lacking), 1 if of_month else 12
    later = span * _turns(sheet, days, 31 if of_month else 366, settings) * (years is None)
    months = later + 12 * ((year if years is None else years) - 1970) + (month - 1) * of_month
    wall = month_starts(months) + (days - 1) * DAY
    return np.where((days >= 1) & (wall < month_starts(months + span)), wall, np.nan)


def _turns(sheet: Sheet, days: Array, cycle: int, settings: GaugeFileSettings) -> Array:
    """How many new years or months lie between each row and its station's first."""
    series = ColumnRoles(sheet, settings).series()
    turns = np.zeros(len(days), np.int64)
    for code in np.unique(series):
        rows = np.flatnonzero((series == code) & np.isfinite(days))
        steps = np.diff(days[rows])
        way = -1 if (steps < 0).sum() > max((steps > 0).sum(), 1) else 1
        turns[rows[1:]] = way * np.cumsum(steps * way < -cycle / 2)
    return turns


def given_date(sheet: Sheet, settings: GaugeFileSettings, *needed: str) -> tuple[int, int]:
    """YEAR and MONTH. One that is needed and not set is asked for, with what the titles suggest."""
    if lacking := [name for name in needed if not getattr(settings, name)]:
        titles = " ".join([sheet.stem, *sheet.remarks])
        years = re.findall(r"(?<![\d.,])(?:19|20)\d\d(?![.,]?\d)", titles)
        months = [int(numbered_month(word)) for word in words(titles) if len(word) > 2]
        likely = {"year": map(int, years), "month": filter(None, months)}
        nouns = {"year": tr("no year"), "month": tr("no month")}
        raise sheet.error(
            tr("The times have {what}. Give that of the first row in {options}."),
            *(ask(name, next(likely[name], None)) for name in lacking),
            what=", ".join(nouns[name] for name in lacking),
            options=", ".join(map(settings.option, lacking)),
        )
    return settings.year or 0, settings.month or 0
