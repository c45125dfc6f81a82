"""Time as the CF conventions store it: numbers since an origin, with optional bounds."""

from __future__ import annotations

from datetime import datetime

import numpy as np

from ...model.periods import UTC, to_seconds
from ...support.arrays import Array
from ...support.errors import InputError
from .hdf import HdfGroup, Variable
from .iso_time import parse_time

_GREGORIAN = datetime(1582, 10, 15, tzinfo=UTC)
_SECONDS = {"d": 86400.0, "h": 3600.0, "min": 60.0, "s": 1.0, "millis": 1e-3, "ms": 1e-3}
_SECONDS |= {"micros": 1e-6, "us": 1e-6, "nanos": 1e-9, "ns": 1e-9}


class UnrealTimes(InputError):
    """The units or the calendar give no real dates. The text is those; a reader adds the remedy."""


def time_scale(units: str, calendar: str = "") -> tuple[int, float]:
    """The origin (in seconds since 1970) and the unit (in seconds) of "hours since 2021-08-23"."""
    unit, _, origin = units.strip().upper().partition(" SINCE ")
    seconds = [value for name, value in _SECONDS.items() if unit.lower().startswith(name)]
    if not seconds or calendar.lower() not in ("", "standard", "gregorian", "proleptic_gregorian"):
        raise UnrealTimes(f"{units} {calendar}".strip())
    start, lead_days = parse_time(origin.strip("() ")), 0
    if start < _GREGORIAN and calendar.lower() != "proleptic_gregorian":
        # CF's standard calendar is the Julian one before the reform.
        year = start.year - (start.month < 3)
        lead_days = year // 100 - year // 400 - 2
    return to_seconds(start) + lead_days * 86400, seconds[0]


def is_time(variable: Variable) -> bool:
    return " since " in variable.units.lower()


def named_zone(time: Variable) -> str:
    """CF has no such attribute, but some files add one."""
    return time.attrs.text("time_zone") or time.attrs.text("timezone")


def scale_of(variable: Variable, units_of: Variable | None) -> tuple[int, float]:
    """Bounds may leave their units to their coordinate."""
    told = variable if is_time(variable) else units_of or variable
    return time_scale(told.units, told.attrs.text("calendar"))


def seconds(variable: Variable, units_of: Variable | None = None) -> Array:
    """A time variable as seconds since 1970."""
    origin, unit = scale_of(variable, units_of)
    return np.atleast_1d(origin + variable.numbers() * unit)


def bounds_of(root: HdfGroup, time: Variable) -> Variable | None:
    """The variable that `time` names, or one that is named after it."""
    names = (time.attrs.text("bounds"), f"{time.name}_bnds", f"{time.name}_bounds")
    return next(filter(None, map(root.variables.get, names)), None)
