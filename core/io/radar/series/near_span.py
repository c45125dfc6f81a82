"""Leave files unopened whose names put them far from the time that is wanted."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime, timedelta

from ....model.periods import Period
from ....support.feedback import SILENT, Feedback
from ....support.text import tr
from ...shared.archive_members import Member
from ..decoding.file_name_times import date_in_name
from ..scan import ReadContext
from .catalogue import Catalogue

_SLACK = timedelta(days=2)
"""How far a scan may be from the time in its file's name: a day's file, in any zone."""
_TRIES = 3


def near_span(
    files: Sequence[Member], span: Period, context: ReadContext, feedback: Feedback
) -> list[Member]:
    """Names that differ only in their digits are trusted together, if one fits its file's scans."""
    alike: dict[str, list[tuple[datetime, Member]]] = defaultdict(list)
    for file in files:
        name = file.name.rpartition("/")[2]
        if time := date_in_name(name):
            alike[re.sub(r"\d", "", name)].append((time, file))
    far = {file for dated in alike.values() for file in _far(dated, span, context)}
    if far:
        message = tr("{count} files are not read, as their names put them far from START and END.")
        feedback.info(message.format(count=len(far)))
    return [file for file in files if file not in far]


def _far(dated: list[tuple[datetime, Member]], span: Period, context: ReadContext) -> list[Member]:
    def distance(time: datetime) -> timedelta:
        return max(span.start - time, time - span.end, timedelta())

    dated.sort(key=lambda pair: distance(pair[0]))
    if distance(dated[-1][0]) <= _SLACK:
        return []
    for tried, (named, file) in enumerate(dated[:_TRIES], 1):
        found = Catalogue([file], context, SILENT).series
        if periods := [one.period for series in found for one in series.entries if one.period]:
            held = Period.spanning(periods)
            if not held.start - _SLACK <= named <= held.end + _SLACK:
                return []
            far = [pair for pair in dated[tried:] if distance(pair[0]) > _SLACK]
            if held.length > _SLACK:  # the nearest on either side may reach into the span
                before = [pair for pair in far if pair[0] < span.start]
                far = before[1:] + [pair for pair in far if pair[0] > span.end][1:]
            return [file for _, file in far]
    return []
