"""The length of each reading, from a column that gives it."""

from __future__ import annotations

import numpy as np

from ....support.arrays import Array
from ....support.text import tr
from ..cells.dates import DAY
from ..cells.gaps import TOLERANCE, usual_gap
from ..cells.numbers import is_missing_code, read_numbers
from ..cells.vocabulary import Role, length_unit
from ..questions import among
from ..settings import MAX_STEP_MINUTES, DurationUnit, GaugeFileSettings
from ..sheet import Column
from .roles import Fields

_MOST_LENGTHS = 40


def read_durations(
    fields: Fields, wall: Array, station: Array, daily: bool, settings: GaugeFileSettings
) -> tuple[Column, Array] | None:
    """The column and its seconds. An empty cell stands for the usual step.

    A column with a name such as 'duration' may tell for how long it rained within each step. It
    counts only if it is mostly one step and never less, or as long as the gaps. Of
    days, a column under any name counts if it gives the gaps exactly.
    """
    fields.check_choices(settings, Role.STEP)
    columns = fields[Role.STEP][:1] or fields[Role.DURATION]
    if settings.step and fields[Role.STEP] and not settings.duration_field:
        return None
    if not columns:
        return _counted_days(fields, wall, station, settings) if daily else None
    step = settings.step_s or (DAY if daily else _step(wall, station))
    for column in columns:
        is_sure = bool(fields[Role.STEP])
        counts = read_numbers(fields.sheet, column, settings, grouped=False).values
        counts[is_missing_code(counts, settings)] = np.nan
        given = counts[counts > 0]
        if not len(given):
            continue
        unit = settings.duration_unit.value or length_unit(f"{column.name} {column.note}")
        unit = unit or _fitting_unit(given, step, np.isnan(counts).mean() > 0.5)
        if not unit and is_sure:
            raise fields.sheet.error(
                tr("The unit of '{name}' is not understood. Set {option}, or convert it.").format(
                    name=column.name, option=settings.option("duration_unit")
                ),
                among("duration_unit", DurationUnit.DAYS if daily else DurationUnit.MINUTES),
            )
        if unit and (is_sure or _are_whole_steps(counts * unit, step, _gaps(wall, station))):
            seconds = np.where(counts > 0, counts * unit, step or np.median(given) * unit)
            return column, np.where(seconds <= 60 * MAX_STEP_MINUTES, seconds.round(), np.nan)
    return None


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


def _counted_days(
    fields: Fields, wall: Array, station: Array, settings: GaugeFileSettings
) -> tuple[Column, Array] | None:
    days = _gaps(wall, station) / DAY
    known = np.isfinite(days)
    if not ((days > 1).any() and (days == 1).any()):
        return None
    for column in [*fields.others(), *fields[Role.VALUE][1:]]:
        if len(column.cells) < _MOST_LENGTHS:
            counts = np.nan_to_num(
                read_numbers(fields.sheet, column, settings, False).values, nan=1
            )
            if (counts == days)[known].all() and counts.min() >= 1:
                return column, counts * DAY
    return None
