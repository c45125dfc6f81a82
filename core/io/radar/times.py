"""Times as metadata and file names spell them. One without a zone is UTC."""

from __future__ import annotations

import re
from datetime import datetime, timedelta

from ...periods import UTC, Period, to_seconds
from ...text import tr
from .problems import Question
from .scan import Source
from .settings import TimeLabel

_ZONE = r"\s*(?:Z|UTC|GMT)?\s*(?:(?P<sign>[+-])(?P<zone_h>\d\d?):?(?P<zone_m>\d\d)?|0?0:00)?"
_SPELLED = re.compile(
    r"(\d{1,4})[-/:](\d\d?)[-/:](\d\d?)(?:[T _]+(\d\d?)(?::(\d\d?)(?::(\d\d?(?:\.\d*)?))?)?)?"
    + _ZONE
)
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)(?:[T _]?(\d\d)(\d\d)(\d\d)?)?" + _ZONE)
_IN_NAME = re.compile(
    r"(?<!\d)((?:19|20)\d\d)[-_.]?(\d\d)[-_.]?(\d\d)"
    r"(?:[-_.T ]{0,2}(?!24[hH](?!\d))(\d\d)"
    r"(?:(?P<mark>[-_.:h]?)(\d\d)(?:(?:(?P=mark)|(?<=h\d\d)m)(\d\d))?)?"
    r"(?!\d|(?<=[-_.]\d\d)(?i:min|km|hr|hour)|(?<=\d{10}[-_.]\d\d)[hH])"
    r"(?P<zone>\+(?:0\d|1[0-4]):?(?:00|30|45))?)?(?!\d)"
)
"""The 15 of 202108230950_15, 20210823_15min or 2021082309.15h is a length, not a time."""
_SHORT_YEAR = re.compile(r"(?<!\d)(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)(?!\d)")
_GREGORIAN = datetime(1582, 10, 15, tzinfo=UTC)
_SECONDS = {"d": 86400.0, "h": 3600.0, "min": 60.0, "s": 1.0, "millis": 1e-3, "ms": 1e-3}
_SECONDS |= {"micros": 1e-6, "us": 1e-6, "nanos": 1e-9, "ns": 1e-9}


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


def time_scale(units: str, calendar: str = "") -> tuple[int, float]:
    """The origin (in seconds since 1970) and the unit (in seconds) of "hours since 2021-08-23"."""
    unit, _, origin = units.strip().upper().partition(" SINCE ")
    seconds = [value for name, value in _SECONDS.items() if unit.lower().startswith(name)]
    if not seconds or calendar.lower() not in ("", "standard", "gregorian", "proleptic_gregorian"):
        raise Question(
            tr(
                "Its times are in '{units}', which cannot be turned into real dates. "
                "Set FIRST_TIME and STEP."
            ).format(units=f"{units} {calendar}".strip())
        )
    start, lead_days = parse_time(origin), 0
    if start < _GREGORIAN and calendar.lower() != "proleptic_gregorian":
        # CF's standard calendar is the Julian one before the reform.
        year = start.year - (start.month < 3)
        lead_days = year // 100 - year // 400 - 2
    return to_seconds(start) + lead_days * 86400, seconds[0]


def period_in_name(source: Source) -> Period | None:
    """The time in a file's name, or the span between two."""
    name = source.file_name
    matches = list(_IN_NAME.finditer(name))
    times = _valid([match.group(1, 2, 3, 4, 6, 7) for match in matches])
    short = _valid([("20" + m[1], *m.groups()[1:]) for m in _SHORT_YEAR.finditer(name)])
    if short and times and any(_SHORT_YEAR.fullmatch(match[0]) for match in matches):
        raise Question(
            tr(
                "The ten digits in its name can be read with a year of two digits or of four. "
                "Set FIRST_TIME and STEP, or name the files with YYYYMMDDhhmm."
            )
        )
    times = times or short
    if not 1 <= len(times) <= 2 or times != sorted(times):
        return None
    if any(match["zone"] and int(match["zone"].replace(":", "")) for match in matches):
        source.warn(
            tr(
                "A number like a time zone's offset follows the time in the file names, and is not "
                "applied. If it is one, set FIRST_TIME and STEP."
            )
        )
    source.info(tr("Times are taken from the file names, as UTC."))
    return Period(times[0], times[-1])


def _valid(candidates: list[tuple[str | None, ...]]) -> list[datetime]:
    times = []
    for parts in candidates:
        try:
            times.append(moment(*parts))
        except ValueError:
            continue
    return times


def labelled(stamp: datetime, length: timedelta, label: TimeLabel) -> Period:
    if label is TimeLabel.START:
        return Period(stamp, stamp + length)
    return Period(stamp - length, stamp)
