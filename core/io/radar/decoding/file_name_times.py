"""Times as file names spell them. One without a zone is UTC."""

from __future__ import annotations

import re
from datetime import datetime, timedelta

from ....model.periods import Period, TimeLabel
from ....support.findings import doubt
from ....support.text import tr
from ...shared.iso_time import moment
from ..questions import ASK_TIMES, Question
from ..scan import Source

_IN_NAME = re.compile(
    r"(?<!\d)((?:19|20)\d\d)[-_.]?(\d\d)[-_.]?(\d\d)"
    r"(?:[-_.T ]{0,2}(?!24[hH](?!\d))(\d\d)"
    r"(?:(?P<mark>[-_.:h]?)(\d\d)(?:(?:(?P=mark)|(?<=h\d\d)m)(\d\d))?)?"
    r"(?!\d|(?<=[-_.]\d\d)(?i:min|km|hr|hour)|(?<=\d{10}[-_.]\d\d)[hH])"
    r"(?P<zone>\+(?:0\d|1[0-4]):?(?:00|30|45))?)?(?!\d)"
)
"""The 15 of 202108230950_15, 20210823_15min or 2021082309.15h is a length, not a time."""
_SHORT_YEAR = re.compile(r"(?<!\d)(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)(?!\d)")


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
            ),
            asks=ASK_TIMES,
        )
    times = times or short
    if not 1 <= len(times) <= 2 or times != sorted(times):
        return None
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
