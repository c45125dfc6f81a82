"""Times as file names spell them. One without a zone is UTC."""

from __future__ import annotations

import re
from datetime import datetime, timedelta

from ....model.periods import Period, TimeLabel
from ....support.findings import doubt
from ....support.text import tr
from ...shared.iso_time import MONTHS, moment
from ..questions import ASK_TIMES, Question
from ..scan import Source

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


def period_in_name(source: Source) -> Period | None:
    """The time in a file's name, or the span between two."""
    name = _GRANULE.sub(_as_span, _NAMED_MONTH.sub(_year_first, source.file_name))
    matches = list(_IN_NAME.finditer(name))
    dated = {match: time for match in matches for time in _valid([match.group(1, 2, 3, 4, 6, 7)])}
    short = _valid([("20" + m[1], *m.groups()[1:]) for m in _SHORT_YEAR.finditer(name)])
    if short and dated and any(_SHORT_YEAR.fullmatch(match[0]) for match in matches):
        raise _unclear(
            tr("The ten digits in its name can be read with a year of two digits or of four.")
        )
    times = list(dated.values()) or short
    if not 1 <= len(times) <= 2 or times != sorted(times):
        return None
    if digits := _unexplained(name, list(dated)):
        cause = tr("Its name has a date and '{digits}', which may be a time of day.")
        raise _unclear(cause.format(digits=digits))
    if any(match["zone"] and int(match["zone"].replace(":", "")) for match in matches):
        source.report(
            doubt(
                "radar_zone_in_name",
                tr(
                    "A number like a time zone's offset follows the time in the file names, "
                    "and is not applied."
                ),
                tr("If it is one, set FIRST_TIME and STEP."),
            )
        )
    source.info(tr("Times are taken from the file names, as UTC."))
    return Period(times[0], times[-1])


def _unclear(cause: str) -> Question:
    remedy = tr("Set FIRST_TIME and STEP, or name the files with YYYYMMDDhhmm.")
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
