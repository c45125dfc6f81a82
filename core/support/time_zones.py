"""Time zones as users name them."""

from __future__ import annotations

import re
from contextlib import suppress
from datetime import timedelta, timezone, tzinfo
from zoneinfo import ZoneInfo

from .errors import InputError
from .text import tr

_OFFSET = re.compile(r"(?:UTC|GMT|UT|Z)? ?(?:([+-]) ?([01]?\d)(?::?([0-5]\d))?)?", re.A)
_HOURS = {"MEZ": 1, "MESZ": 2, "CEST": 2, "WEST": 1, "EEST": 3}
"""Short names that mean one offset wherever they are used."""


def fixed_zone(name: str) -> timezone | None:
    """The zone of a name such as UTC, UTC+1, -05:00 or MEZ; None for any other."""
    name = name.strip().upper().replace("\u2212", "-")
    if name in _HOURS:
        return timezone(timedelta(hours=_HOURS[name]))
    found = _OFFSET.fullmatch(name)
    if not found:
        return None
    offset = timedelta(hours=int(found[2] or 0), minutes=int(found[3] or 0))
    return timezone(-offset if found[1] == "-" else offset)


def time_zone(name: str, parameter: str = "TIME_ZONE") -> tzinfo:
    """A fixed offset or a zone such as Europe/Berlin. An empty name is UTC."""
    zone = fixed_zone(name) or _named_zone(name.strip())
    if zone is None:
        raise InputError(
            tr(
                "The time zone '{zone}' is not known on this machine. Set {option} to a name "
                "such as Europe/Berlin or an offset such as UTC+1. If no name works, install "
                "Python's tzdata package."
            ).format(zone=name, option=parameter)
        )
    return zone


def _named_zone(name: str) -> tzinfo | None:
    spellings = name, name.replace(" ", "_").title(), name.upper()
    for spelling in spellings:
        with suppress(KeyError, ValueError, OSError):
            return ZoneInfo(spelling)
    # Windows has no zone database, but matplotlib needs dateutil, which brings its own.
    with suppress(ImportError):
        from dateutil.tz import gettz  # type: ignore[import-untyped]

        # Other text could be taken for a path, or for the machine's own zone.
        if re.fullmatch(r"[A-Za-z]+(/[\w +-]+)+", name):
            return next(filter(None, map(gettz, spellings)), None)
    return None
