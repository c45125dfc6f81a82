"""Year-first times as metadata spells them. One without a zone is UTC."""

from __future__ import annotations

import re
from datetime import datetime, timedelta

from ...model.periods import UTC
from ...support.text import tr

MONTHS = ("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC")

_ZONE = r"\s*(?:Z|UTC|GMT)?\s*(?:(?P<sign>[+-])(?P<zone_h>\d\d?):?(?P<zone_m>\d\d)?|0?0:00)?"
_SPELLED = re.compile(
    r"(\d{1,4})[-/:](\d\d?)[-/:](\d\d?)(?:[T _]+(\d\d?)(?::(\d\d?)(?::(\d\d?(?:\.\d*)?))?)?)?"
    + _ZONE
)
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)(?:[T _]?(\d\d)(\d\d)(\d\d)?)?" + _ZONE)


def moment(*parts: str | float | None) -> datetime:
    """A time from year, month, day and any of hour, minute and second; 24:00 is allowed."""
    year, month, day, hour, minute, second = (float(p or 0) for p in (*parts, 0, 0, 0)[:6])
    if hour * 60 + minute > 1440 or minute > 59 or second > 60:
        raise ValueError(tr("no such time of day"))
    clock = timedelta(hours=hour, minutes=minute, seconds=round(second))
    return datetime(int(year), int(month), int(day), tzinfo=UTC) + clock


def parse_time(text: str) -> datetime:
    """Read a year-first time. Raises ValueError."""
    match = _COMPACT.fullmatch(text.strip()) or _SPELLED.fullmatch(text.strip())
    if not match:
        raise ValueError(tr("'{text}' is not a time").format(text=text[:40]))
    zone = timedelta(hours=int(match["zone_h"] or 0), minutes=int(match["zone_m"] or 0))
    return moment(*match.groups()[:6]) - (-zone if match["sign"] == "-" else zone)
