"""The length of each reading, from a column that gives it."""

from __future__ import annotations

import re

import numpy as np

from ....support.arrays import Array
from ....support.text import tr
from ..cells.dates import DAY, TOLERANCE, usual_gap
from ..cells.numbers import NUMBER, is_missing_code, read_numbers
from ..cells.vocabulary import Role, length_unit
from ..questions import among
from ..settings import MAX_STEP_MINUTES, DurationUnit
from ..sheet import Column, cell_text
from .roles import ColumnRoles

_MOST_LENGTHS = 40
_SPELLINGS = (
    re.compile(r"(?:(\d{1,3}) days?,? )?(\d{1,4}):(\d\d)(?::(\d\d))?", re.A),
    re.compile(r"P(?:(\d{1,3})D)?(?:T(?:(\d{1,4})H)?(?:(\d{1,6})M)?(?:(\d{1,8})S)?)?", re.A),
)
_WITH_UNIT = re.compile(r"(\d{1,8}(?:\.\d+)?) ?([a-z]+)", re.A | re.I)


def read_durations(
    fields: ColumnRoles, wall: Array, station: Array, daily: bool
) -> tuple[Column, Array] | None:
    """The column and its seconds. An empty cell stands for the usual step.

    A column with a name such as 'duration' may tell for how long it rained within each step. It
    counts only if it is mostly one step and never less, or as long as the gaps. Of
    days, a column under any name counts if it gives the gaps exactly.
    """
    settings = fields.settings
    fields.check_choices(Role.STEP)
    columns = fields[Role.STEP][:1] or fields[Role.DURATION]
    if settings.step and fields[Role.STEP] and not settings.duration_field:
        return None
    if not columns:
        return _counted_days(fields, wall, station) if daily else None
    step = settings.step_s or (DAY if daily else _step(wall, station))
    for column in columns:
        is_sure = bool(fields[Role.STEP])
        counts, unit = _counts(fields, column)
        if daily:
            counts[counts == 0] = np.nan  # a day within a total
        given = counts[counts > 0]
        if not len(given):
            if settings.duration_field and column.where(_is_text).any():
                raise fields.sheet.error(
                    tr("{example} is not a duration. Correct it, or {DURATION_FIELD}."),
                    example=fields.sheet.example(column, column.where(_is_text)),
                )
            continue
        unit = unit or _fitting_unit(given, step, np.isnan(counts).mean() > 0.5)
        if not unit and is_sure:
            raise fields.sheet.error(
                tr("The unit of '{name}' is not understood. Set {DURATION_UNIT}, or convert it."),
                among("duration_unit", DurationUnit.DAYS if daily else DurationUnit.MINUTES),
                name=column.name,
            )
        if unit and (is_sure or _are_whole_steps(counts * unit, step, _gaps(wall, station))):
            seconds = np.where(counts > 0, counts * unit, step or np.median(given) * unit)
            return column, np.where(seconds <= 60 * MAX_STEP_MINUTES, seconds.round(), np.nan)
    return None


def _counts(fields: ColumnRoles, column: Column) -> tuple[Array, int | None]:
    """A column's numbers, and the seconds of their unit where that is stated."""
    settings = fields.settings
    spelled = np.array([_seconds(cell_text(cell)) for cell in column.cells], float)
    if np.isfinite(spelled).any():
        return spelled[column.codes], 1
    counts = read_numbers(fields.sheet, column, settings, grouped=False).values
    counts[is_missing_code(counts, settings)] = np.nan
    return counts, settings.duration_unit.value or length_unit(f"{column.name} {column.note}")


def _seconds(text: str) -> float:
    """Of 01:30, PT90M or 90 min; NaN for any other text."""
    for spelling in _SPELLINGS:
        if (found := spelling.fullmatch(text)) and any(found.groups()):
            return sum(int(n or 0) * unit for n, unit in zip(found.groups(), (DAY, 3600, 60, 1)))
    found = _WITH_UNIT.fullmatch(text)
    return float(found[1]) * (length_unit(found[2]) or np.nan) if found else np.nan


def _is_text(text: str) -> bool:
    return len(text) > 3 and not NUMBER.fullmatch(text)


def _step(wall: Array, station: Array) -> int:
    gaps = np.diff(np.unique((wall + station * 1e11)[np.isfinite(wall)]))
    gaps = gaps[gaps < 1e10]
    return usual_gap(gaps) if len(gaps) else 0


def _fitting_unit(counts: Array, step: int, only_totals: bool) -> int | None:
    """The unit in which the shortest reading is one step long, or in which totals count steps."""
    units = [unit.value for unit in DurationUnit if unit.value]
    fitting = (unit for unit in units if abs(counts.min() * unit - step) <= TOLERANCE * step)
    return next(fitting, step if only_totals and step in units else None)


def _are_whole_steps(seconds: Array, step: int, gaps: Array) -> bool:
    is_usual = np.median(np.nan_to_num(seconds, nan=step)) <= step * (1 + TOLERANCE)
    fills = (np.abs(gaps - seconds) <= TOLERANCE * step)[np.isfinite(gaps)]
    is_long = np.nanmin(seconds) >= step * (1 - TOLERANCE)
    if is_long:
        return bool(step and (is_usual or fills.sum() * 2 > len(fills)))
    return bool(len(fills) and fills.all())


def _gaps(wall: Array, station: Array) -> Array:
    """The seconds since each row's station had its last one; NaN for its first."""
    keys = wall + station * 1e11
    order, gaps = np.argsort(keys), np.full(len(keys), np.nan)
    gaps[order[1:]] = np.diff(keys[order])
    return np.where(gaps < 1e10, gaps, np.nan)


def _counted_days(fields: ColumnRoles, wall: Array, station: Array) -> tuple[Column, Array] | None:
    """The days within a total have no rows, or rows without a count."""
    has_rain = bool(fields[Role.VALUE])  # else the columns may be stations
    if not (has_rain or (_gaps(wall, station) > DAY).any()):
        return None
    for column in [*fields.others(), *fields[Role.VALUE][1:]]:
        if len(column.cells) < _MOST_LENGTHS:
            counts = read_numbers(fields.sheet, column, fields.settings, False).values
            counted, filled = counts > 0, np.nan_to_num(counts, nan=1)
            if (counts > 1).any() and (
                _are_the_gaps(filled, wall, station)
                or (has_rain and _are_the_gaps(counts[counted], wall[counted], station[counted]))
            ):
                return column, filled.clip(1) * DAY
    return None


def _are_the_gaps(counts: Array, wall: Array, station: Array) -> bool:
    days = _gaps(wall, station) / DAY
    fits = (counts == days)[np.isfinite(days)].all() and counts.min() >= 1
    return bool(fits and (days > 1).any() and (days == 1).any())
