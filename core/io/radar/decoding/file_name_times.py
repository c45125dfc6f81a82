"""Times as file names spell them. One without a zone is UTC."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime, timedelta

from ....model.periods import Period, TimeLabel
from ....support.errors import Ask, InputError, NeedsSetting
from ....support.text import tr
from ....support.time_zones import fixed_zone, time_zone
from ...shared.iso_time import MONTHS, moment
from ..questions import ASK_TIMES, Question
from ..scan import Source
from .units import ask_for_time_label

_IN_NAME = re.compile(
    r"(?<!\d)((?:19|20)\d\d)[-_.]?(\d\d)[-_.]?(\d\d)"
    r"(?:[-_.:,@ ]{0,3}(?i:(?:at|utc|[th])[-_ ]?)?(?!24[hH](?!\d))(\d\d)"
    r"(?:(?P<mark>[-_.:hH ]?)(\d\d)(?:(?:(?P=mark)|(?<=[hH]\d\d)[mM])(\d\d)(?:\d{2,3})?)?)?"
    r"(?!\d|(?<=[-_.]\d\d)(?i:min|km|hr|hour)|(?<=\d{10}[-_.]\d\d)[hH])"
    r"(?P<zone>\+(?:0\d|1[0-4]):?(?:00|30|45))?)?(?!\d)"
)
"""The 15 of 202108230950_15, 20210823_15min or 2021082309.15h is a length, not a time."""
_SHORT_YEAR = re.compile(r"(?<!\d)(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)(?!\d)")
_NAMED_MONTH = re.compile(rf"(?<!\d)(\d\d)[-_ ]?({'|'.join(MONTHS)})[-_ ]?(\d{{4}})", re.IGNORECASE)
_GRANULE = re.compile(r"(?<!\d)(\d{8})-S(\d{6})-E(\d{6})(?:\.\d+)?")
"""NASA's start, and the last second."""
_EXPLAINED = re.compile(
    r"\d+(?:[.p]\d+)?(?:min|km|deg|days?|hours?|hrs?|mm|[mhd])(?![a-z\d])|\d+x\d+|"
    r"(?<![a-z])(?:v|ver|epsg|utm|grib|grb|bz|nc|h|hdf|jp)[-_]?\d[\d.]*|\(\d+\)",
    re.IGNORECASE,
)
"""Lengths, sizes, versions, endings, and the number of a copy."""
_BARE_CLOCK = re.compile(
    r"(?<![\d+])(?<!\d\.)(?:[01]\d|2[0-4])[0-5][05](?:00)?(?![\da-y])", re.IGNORECASE
)
_HALF_DAY = re.compile(r"[-_ ]?[ap]m(?![a-z\d])", re.IGNORECASE)
_HOURS_APART = re.compile(
    r"(?<!\d)(?:19|20)\d\d[-_.]?\d\d[-_.]?\d\d[-_.@ t]{0,3}(?:(h)|(?=\d\d(h)))?"
    r"(\d\d)h?[-_]h?(\d\d)(?![-_.:]?\d)"
    r"(?(2)|(?(1)|(?!hr|hour|min|km|(?<=\d{10}[-_]\d\d)h)))",
    re.IGNORECASE,
)
_ZONE_WORD = re.compile(
    r"(?<![A-Za-z])(CES?T|MES?Z|[EW]ES?T|[BIJK]ST|[ECMP][SD]T|AE[SD]T|(?i:local)|"
    r"(?i:utc|gmt)(?:\+\d\d?|-\d))(?![A-Za-z\d])"
)


def tell_of_product(source: Source, about: str) -> None:
    """For the general formats, whose rates may be means. GSMaP stamps them at their start."""
    if re.search(r"gsmap|hourlyPrecipRate", about, re.IGNORECASE):
        source.tell(mean=True, label=TimeLabel.START)
    else:
        source.tell(mean=None)


def tell_zone(source: Source, name: str, sure: bool = True) -> None:
    """An offset or a place is applied. Letters such as CET may or may not mean summer time."""
    if source.settings.radar_time_zone:
        return
    try:
        known = time_zone(name)
    except InputError:
        known = None
    if not (sure and known and (fixed_zone(name) or "/" in name)):
        message = tr(
            "Its times may be in the zone '{zone}'. Set RADAR_TIME_ZONE: to UTC, to an offset "
            "such as UTC+1, or for a clock with summer time to a name such as Europe/Berlin."
        )
        likely = name if known else None
        raise Question(message.format(zone=name), asks=[Ask("RADAR_TIME_ZONE", likely)])
    source.tell(zone=name)


def period_in_name(source: Source) -> Period | None:
    """The time in a file's name, or the span between two."""
    period, offset = _in_name(source.file_name)
    if period:
        source.info(tr("Times are taken from the file names."))
        source.tell(from_name=True)
        if offset:  # without the T or the colon of ISO 8601, it may be a forecast's lead
            tell_zone(source, offset["zone"], bool(re.search(r"[Tt:]", offset[0])))
        elif word := _ZONE_WORD.search(source.file_name):
            tell_zone(source, word[0])
    return period


def date_in_name(name: str) -> datetime | None:
    """Roughly when a file is of, if its name plainly says."""
    with suppress(Question):
        period, _ = _in_name(name)
        return period.start if period else None
    return None


def _in_name(name: str) -> tuple[Period | None, re.Match[str] | None]:
    """The period, and the time that an offset follows, if one does."""
    name = _GRANULE.sub(_as_span, _NAMED_MONTH.sub(_year_first, name))
    matches = list(_IN_NAME.finditer(name))
    dated = {match: time for match in matches for time in _valid([match.group(1, 2, 3, 4, 6, 7)])}
    short = _valid([("20" + m[1], *m.groups()[1:]) for m in _SHORT_YEAR.finditer(name)])
    if short and dated and any(_SHORT_YEAR.fullmatch(match[0]) for match in matches):
        raise _unclear(
            tr("The ten digits in its name can be read with a year of two digits or of four.")
        )
    times = list(dated.values()) or short
    if not 1 <= len(times) <= 2 or times != sorted(times):
        return None, None
    if digits := _unexplained(name, list(dated)):
        cause = tr("Its name has a date and '{digits}', which may be a time of day.")
        raise _unclear(cause.format(digits=digits))
    return Period(times[0], times[-1]), next((one for one in matches if one["zone"]), None)


def refuse_spans_of_hours(names: Sequence[str], first: datetime) -> None:
    """h15-16 may be 15:16, or the hour from 15:00. Among clock times, some name is no such span."""
    spans = []
    for name in names:
        found = _HOURS_APART.search(name.rpartition("/")[2])
        if not found:
            return
        start, end, marked = int(found[3]), int(found[4]), bool(found[1] or found[2])
        if end > 24 or not (marked or start < (end or 24)):
            return
        spans.append((start, end, marked))
    if any(marked or end % 5 for _, end, marked in spans):
        start, end, _ = spans[0]
        hours = (end - start) % 24 or 24
        last = first.replace(hour=0, minute=0) + timedelta(hours=start + hours)
        cause = tr("{file}: its name may mean the hours from {start} to {end}, or one time.")
        refusal = _unclear(cause.format(file=names[0], start=start, end=end))
        asks = Ask("FIRST_TIME", last), Ask("STEP", 60.0 * hours)
        raise NeedsSetting(str(refusal), [*asks, ask_for_time_label("")])


def _unclear(cause: str) -> Question:
    remedy = tr(
        "Name the files with YYYYMMDDhhmm, or with two such times for a start and an end. Or, if "
        "no file is missing, set FIRST_TIME and STEP."
    )
    return Question(f"{cause} {remedy}", asks=ASK_TIMES)


def _year_first(match: re.Match[str]) -> str:
    return f"{match[3]}{MONTHS.index(match[2].upper()) + 1:02}{match[1]}"


def _as_span(match: re.Match[str]) -> str:
    try:
        last = datetime.strptime(f"{match[1]}{match[3]}Z", "%Y%m%d%H%M%S%z")
    except ValueError:
        return match[0]
    return f"{match[1]}{match[2]}_{last + timedelta(seconds=last.second == 59):%Y%m%d%H%M%S}"


def _unexplained(name: str, dates: list[re.Match[str]]) -> str:
    """Digits after a time that lacks its minutes, and whatever looks like another clock time."""
    for date, end in zip(dates, [*(later.start() for later in dates[1:]), len(name)]):
        after = _EXPLAINED.sub("_", name[date.end() : end])
        if date[6] is None:
            found = re.search(r"\d+", after)
        else:
            found = _BARE_CLOCK.match(after.lstrip("-_to")) if len(dates) == 1 else None
        found = found or _HALF_DAY.match(after)
        if not (found or date[4]) and date is dates[0]:
            found = _BARE_CLOCK.search(_EXPLAINED.sub("_", name[: date.start()]))
        if found:
            return found[0]
    return ""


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
