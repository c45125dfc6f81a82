"""The columns that the user gives by number, and a time that is given as several columns."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ....support.text import listing, tr
from ..cells.dates import DAY, Stamps, read_clocks, read_stamps, split_ranges, stamp_column
from ..cells.numbers import read_numbers
from ..cells.vocabulary import Role, plain, unbracketed
from ..questions import ask
from ..settings import GaugeFileSettings
from ..sheet import Column, Sheet
from .date_parts import read_days
from .roles import ColumnRoles, holds_dates

_ENDS = ("start", "end")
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
                tr("There is no column '{name}' among: {names}. Correct {option}."),
                ask(setting, None, names),
                name=name,
                names=listing(names, 15)[:400],
                option=settings.option(setting),
            )
        found.append(column)
    return found


def with_names(sheet: Sheet, settings: GaugeFileSettings) -> tuple[Sheet, GaugeFileSettings]:
    """Each setting that gives a column's number then gives a name which that column alone has."""
    sheet = replace(sheet, parameter=settings.layer_parameter)
    for setting in (*_FIELDS, "flag_field"):
        given = getattr(settings, setting)
        if not given or sheet.named(given):
            continue
        is_list = all(column_called(sheet, part) for part in given.split(","))
        parts = given.split("," if is_list else "+")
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
    """Join a date, or its parts, with a time of day or its hour, minute and second.

    Two whole times, or two times of day, are a start and an end. After a last '+' follow the
    columns that are named like a time of day.
    """
    if "+" not in settings.time_field or column_called(sheet, settings.time_field):
        return sheet, settings
    is_open = settings.time_field.endswith("+")
    settings = replace(settings, time_field=settings.time_field.removesuffix("+"))
    parts = columns_called(sheet, "time_field", settings)
    if is_open:
        roles = ColumnRoles(sheet, settings)
        clocks = [c for c in roles[Role.TIME] if c not in parts and holds_clocks(c)][:1]
        if not clocks or np.nansum(read_stamps(sheet, parts[0], settings).wall % DAY):
            return sheet, settings
        parts += clocks + roles[Role.MINUTE][:1]
    if len(parts) == 2 and all(map(holds_dates, parts)):
        ends = [replace(c, name=n, note=f"{c.name} {c.note}") for c, n in zip(parts, _ENDS)]
        return sheet.with_columns(*ends, without=parts), replace(settings, time_field="")
    wall, rest = read_days(sheet, sorted(parts, key=holds_dates, reverse=True), settings)
    offset = np.full(len(sheet), np.nan)
    if len(rest) == 2 and all(column.where(lambda text: ":" in text).any() for column in rest):
        rest = [Column.joined(rest, " - ")]
    name, note = " / ".join(c.name for c in parts), " ".join(c.note for c in parts).strip()
    days = stamp_column(name, Stamps(wall, offset, False))
    if rest:
        clock = read_clocks(rest[0])
        wall, offset = wall + clock.wall, clock.offset
    for column, unit in zip(rest[1:], (60, 1)):
        wall = wall + unit * read_numbers(sheet, column, settings).values
    if np.isinf(offset).any() or len(rest) > 3 or (rest and split_ranges(rest[0])):
        time = replace(Column.joined([days, *rest], " "), name=name, note=note)  # as it is written
    else:
        time = stamp_column(name, Stamps(wall, offset, bool(rest)), note)
        if (unread := time.codes == 0).any():
            written = Column.joined([column.take(unread) for column in parts], " | ")
            time.codes[unread] = written.codes + len(time.cells)
            time = replace(time, cells=[*time.cells, *(t.strip(" |") for t in written.cells)])
    columns = [time if c is parts[0] else c for c in sheet.columns if c not in parts[1:]]
    return replace(sheet, columns=columns), replace(settings, time_field=name)


def holds_clocks(column: Column) -> bool:
    return not holds_dates(column) and bool(np.isfinite(read_clocks(column).wall).any())
