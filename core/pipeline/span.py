"""The periods of a run, which spans the radar's time and the gauges'."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import timedelta

import numpy as np

from ..accumulation.settings import AccumulationSettings, Window
from ..accumulation.windows import due_windows, windows
from ..gauges.fitting_periods import usual_rhythm
from ..gauges.long_readings import LEAST_PERIODS
from ..model.gauges import Gauges
from ..model.periods import Period, from_seconds, iso
from ..support.errors import Ask, InputError, NeedsSetting
from ..support.feedback import SILENT, Feedback
from ..support.text import tr

_UNASKED = timedelta(days=10)
"""The gauges may add this much to the radar's time, or as much again, without a question."""
_BY_THE_CLOCK = Window.CLOCK, Window.MONTH, Window.STORM_TOTAL


def run_periods(
    radar: Sequence[Period], gauges: Gauges, clock: AccumulationSettings, feedback: Feedback
) -> list[Period]:
    """`gauges` are those that can stand in for the radar; there may be none, or no `radar`."""
    longest_s = LEAST_PERIODS * 60 * clock.period if clock.window is Window.CLOCK else np.inf
    if not radar:
        return _of_gauges(gauges, longest_s, clock)
    own = windows(radar, clock, SILENT)
    gauges = gauges.keep(
        (gauges.end - gauges.start <= max(longest_s, 3600)) & (gauges.depth_mm >= 0)
    )
    if clock.window in _BY_THE_CLOCK and len(gauges.end):
        seen, read = Period.spanning(own), _limited(gauges.span, clock)
        before = timedelta() if clock.start else max(seen.start - read.start, timedelta())
        after = timedelta() if clock.end else max(read.end - seen.end, timedelta())
        if before + after > max(_UNASKED, seen.length):
            raise _too_long(seen, gauges.span, clock)
        if (every := due_windows([Period.spanning([*radar, read])], clock)) != own:
            return every
    return windows(radar, clock, feedback)


def periods_around(
    periods: Sequence[Period], needed: Period, data: Period, clock: AccumulationSettings
) -> list[Period]:
    """The `periods`, and those beyond START and END that they need as far as there are `data`."""
    around = replace(clock, start=None, end=None)
    if clock.window not in (Window.CLOCK, Window.MONTH):
        around = replace(around, window=Window.CLOCK, period=min(clock.period, 1440))
    start, end, own = (
        max(needed.start, data.start),
        min(needed.end, data.end),
        Period.spanning(periods),
    )
    before = due_windows([Period(start, own.start)], around) if start < own.start else []
    after = due_windows([Period(own.end, end)], around) if own.end < end else []
    return [
        *(one for one in before if clock.start and one.end <= own.start),
        *periods,
        *(one for one in after if clock.end and one.start >= own.end),
    ]


def _limited(span: Period, clock: AccumulationSettings) -> Period:
    start = max(span.start, clock.start or span.start)
    return Period(start, max(min(span.end, clock.end or span.end), start))


def _too_long(radar: Period, gauges: Period, clock: AccumulationSettings) -> NeedsSetting:
    message = tr(
        "The radar spans {radar}, and the gauges {gauges}. Say with START and END which time you "
        "want: {start} and {end} are the radar's. Beyond it, the rain comes from the gauges alone."
    ).format(radar=radar, gauges=gauges, start=iso(radar.start), end=iso(radar.end))
    asks = [Ask("START", radar.start)] * (not clock.start) + [Ask("END", radar.end)] * (
        not clock.end
    )
    return NeedsSetting(message, asks)


def _of_gauges(gauges: Gauges, longest_s: float, clock: AccumulationSettings) -> list[Period]:
    if not len(gauges.end):
        raise InputError(tr("There is no radar, and no gauge near the catchments has a reading."))
    short = gauges.keep(gauges.end - gauges.start <= longest_s)
    steps = [short.span] if len(short.end) else []
    if clock.window not in _BY_THE_CLOCK:
        spans = np.unique(np.column_stack([short.start, short.end]), axis=0).tolist()
        steps = [Period(*map(from_seconds, span)) for span in spans]
    due = due_windows(steps, clock)
    if any(np.isfinite(gauges.totals(period)[0]).any() for period in due):
        return due
    if not _limited(gauges.span, clock).length:
        message = tr("The gauges span {span}, which lies outside START and END. Times are UTC.")
        raise InputError(message.format(span=gauges.span))
    minutes, offset = usual_rhythm(gauges)
    message = tr(
        "No gauge covers a whole period. The readings span {span}; most of them fit "
        "PERIOD={period} and OFFSET={offset} (minutes, in UTC). For a shorter record, "
        "choose a shorter PERIOD."
    ).format(span=gauges.span, period=minutes, offset=offset)
    raise NeedsSetting(message, [Ask("PERIOD", minutes), Ask("OFFSET", offset)])
