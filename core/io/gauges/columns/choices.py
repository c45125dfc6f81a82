"""The columns that the user gives by number, and a time that is given as several columns."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ....support.arrays import Array
from ....support.text import listing, tr
from ..cells.dates import (
    DAY,
    Stamps,
    midnight,
    numbered_month,
    read_clocks,
    read_stamps,
    stamp_column,
)
from ..cells.numbers import read_numbers
from ..cells.vocabulary import plain, unbracketed
from ..questions import ask
from ..settings import FIRST_YEAR, LAST_YEAR, GaugeFileSettings
from ..sheet import Column, Sheet

_FIELDS = ("station_field", "time_field", "value_field", "x_field", "y_field", "duration_field")


def column_called(sheet: Sheet, name: str) -> Column | None:
    """By its name, with or without what is in brackets, or else by its number from 1."""
    wanted = plain(name).strip()
    for spelled in (plain, lambda text: plain(unbracketed(text))):
        if found := next((c for c in sheet.columns if wanted and spelled(c.name) == wanted), None):
            return found
    is_number = wanted.isascii() and wanted.isdigit() and 0 < int(wanted) <= len(sheet.columns)
    return sheet.columns[int(wanted) - 1] if is_number else None


def columns_called(sheet: Sheet, setting: str, settings: GaugeFileSettings) -> list[Column]:
    """Those of a setting that may name several, with '+' between them."""
    given = getattr(settings, setting)
    found = []
    for name in [given] if column_called(sheet, given) else given.split("+"):
        if not (column := column_called(sheet, name)):
            names = [column.name for column in sheet.columns if column.name]
            raise sheet.error(
                tr("There is no column '{name}' among: {names}. Correct {option}.").format(
                    name=name, names=listing(names, 15)[:400], option=settings.option(setting)
                ),
                ask(setting, None, names),
            )
        found.append(column)
    return found


def with_names(sheet: Sheet, settings: GaugeFileSettings) -> tuple[Sheet, GaugeFileSettings]:
    """Each setting that gives a column's number then gives a name which that column alone has."""
    for setting in (*_FIELDS, "flag_field"):
        given = getattr(settings, setting)
        if not given or sheet.named(given):
            continue
        parts = given.split("+")
        if all(column_called(sheet, part) for part in given.split(",")):
            parts = given.split(",")
        for at, part in enumerate(parts):
            column = column_called(sheet, part) if part.strip().isdigit() else None
            if column:
                if sum(c.name == column.name for c in sheet.columns) > 1 or not column.name:
                    own = replace(column, name=f"{column.name} #{part.strip()}".strip())
                    columns = [own if c is column else c for c in sheet.columns]
                    sheet, column = replace(sheet, columns=columns), own
                parts[at] = column.name if len(parts) == 1 or "+" not in column.name else part
        joined: dict[str, Any] = {setting: "+".join(parts)}
        settings = replace(settings, **joined)
    return sheet, settings


def with_one_time(sheet: Sheet, settings: GaugeFileSettings) -> tuple[Sheet, GaugeFileSettings]:
    """Join a date, or its three parts, with a time of day or its hour, minute and second."""
    if "+" not in settings.time_field or column_called(sheet, settings.time_field):
        return sheet, settings
    parts = columns_called(sheet, "time_field", settings)
    wall, rest = read_days(sheet, parts, settings)
    offset = np.full(len(sheet), np.nan)
    if rest:
        clock = read_clocks(rest[0])
        wall, offset = wall + clock.wall, clock.offset
    for column, unit in zip(rest[1:], (60, 1)):
        wall = wall + unit * read_numbers(sheet, column, settings).values
    if np.isinf(offset).any() or len(rest) > 3:
        time = Column.joined(parts, " ")  # to be asked about as it is written
    else:
        name, note = " / ".join(c.name for c in parts), " ".join(c.note for c in parts).strip()
        time = stamp_column(name, Stamps(wall, offset, bool(rest)), note)
        if (unread := time.codes == 0).any():
            written = Column.joined([column.take(unread) for column in parts], " | ")
            time.codes[unread] = written.codes + len(time.cells)
            time = replace(time, cells=[*time.cells, *(t.strip(" |") for t in written.cells)])
    return sheet.with_columns(time, without=parts), replace(settings, time_field=time.name)


def read_days(
    sheet: Sheet, parts: Sequence[Column], settings: GaugeFileSettings
) -> tuple[Array, Sequence[Column]]:
    """The midnights that the first columns give, and the columns after those.

    They are a date; or a year and a day of the year or a month; or the three parts of a date.
    """
    wall = read_stamps(sheet, parts[0], settings).wall
    if np.isfinite(wall).any() or len(parts) < 2:
        return wall // DAY * DAY, parts[1:]
    parts = [parts[0], parts[1].respelled(numbered_month), *parts[2:]]
    year, second, *third = (read_numbers(sheet, one, settings, False).values for one in parts[:3])
    is_year = ((year >= FIRST_YEAR) & (year <= LAST_YEAR)).any()
    is_no_day = third and (parts[2].where(lambda text: ":" in text) | (third[0] > 31)).any()
    if is_year and (is_no_day or (second > 12).any()):
        years, at = np.unique(np.nan_to_num(year), return_inverse=True)
        wall = np.array([midnight(one, 1, 1) for one in years])[at] + (second - 1) * DAY
        return np.where((second >= 1) & (second <= 366), wall, np.nan), parts[2:]
    first = [] if third else [Column.constant("", "1", len(sheet))]
    return read_stamps(sheet, Column.joined([*parts[:3], *first], "/"), settings).wall, parts[3:]
