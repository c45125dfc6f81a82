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
from ..gauges.settings import LONGEST_READING
from ..model.gauges import MAX_SPLIT, Gauges
from ..model.periods import Period, from_seconds, to_seconds
from ..support.errors import Ask, InputError, NeedsSetting
from ..support.feedback import SILENT, Feedback
from ..support.findings import note
from ..support.text import tr

_UNASKED = timedelta(days=10)
"""So much may be added to the time of what times the rain, or as much again, without a question."""
BY_THE_CLOCK = Window.CLOCK, Window.MONTH, Window.STORM_TOTAL
_HOUR_S = 3600


def radar_periods(radar: Sequence[Period], clock: AccumulationSettings) -> list[Period]:
    """Those of the radar alone. START and END may leave it out, since gauges can stand in."""
    if not radar or ((clock.start or clock.end) and not due_windows(radar, clock)):
        return []
    return windows(radar, clock, SILENT)


def run_periods(
    radar: Sequence[Period], gauges: Gauges, clock: AccumulationSettings, feedback: Feedback
) -> list[Period]:
    """`gauges` are those that can stand in for the radar; there may be none, or no `radar`."""
    gauges = gauges.keep(gauges.depth_mm >= 0)
    longest_s = LEAST_PERIODS * 60 * clock.period if clock.window is Window.CLOCK else np.inf
    if not radar:
        return _of_gauges(gauges, longest_s, clock)
    own, periods = radar_periods(radar, clock), None
    short = gauges.keep(gauges.end - gauges.start <= max(longest_s, _HOUR_S))
    if clock.window in BY_THE_CLOCK and len(short.end):
        message = tr(
            "The radar spans {timed}, and the gauges {read}. Say with START and END which time "
            "you want. Beyond the radar's, the rain comes from the gauges alone."
        )
        _ask_if_long(own, short.span, clock, message)
        every = due_windows([Period.spanning([*radar, short.span])], clock)
        periods = None if every == own else every
    periods = periods or windows(radar, clock, feedback)
    if len(short.end) < len(gauges.end):
        _report_left_out(gauges, Period.spanning(periods), clock, feedback)
    return periods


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


def _ask_if_long(
    timed: Sequence[Period], read: Period, clock: AccumulationSettings, message: str
) -> None:
    """Years of readings beside one storm that is `timed` must not start a run of years unasked."""
    if not timed:
        return
    own, wanted = Period.spanning(timed), _limited(read, clock)
    before = timedelta() if clock.start else max(own.start - wanted.start, timedelta())
    after = timedelta() if clock.end else max(wanted.end - own.end, timedelta())
    if before + after > max(_UNASKED, own.length):
        limits = ("START", clock.start, own.start), ("END", clock.end, own.end)
        asks = [Ask(name, likely) for name, given, likely in limits if not given]
        raise NeedsSetting(message.format(timed=own, read=read), asks)


def _report_left_out(
    gauges: Gauges, run: Period, clock: AccumulationSettings, feedback: Feedback
) -> None:
    before = not clock.start and (gauges.end <= to_seconds(run.start)).any()
    if before or (not clock.end and (gauges.start >= to_seconds(run.end)).any()):
        message = tr(
            "The run spans {run}, and the gauges {read}. Beyond the run, neither radar nor a "
            "recording gauge says when their rain fell."
        ).format(run=run, read=gauges.span)
        remedy = tr("A PERIOD as long as their readings takes them all in.")
        feedback.report(note("long_readings_beyond_run", message, remedy))


def _of_gauges(gauges: Gauges, longest_s: float, clock: AccumulationSettings) -> list[Period]:
    """Short readings time the long ones, and the run spans both."""
    if not len(gauges.end):
        raise InputError(tr("There is no radar, and no gauge near the catchments has a reading."))
    length_s = gauges.end - gauges.start
    usable = gauges.keep(length_s <= max(longest_s, LONGEST_READING.total_seconds()))
    short = usable if clock.split_depths else gauges.keep(length_s <= longest_s)
    if not (len(short.end) and (clock.split_depths or _any_fits(short, clock))):
        raise _misfit(gauges)
    if clock.window in BY_THE_CLOCK:
        message = tr(
            "The recording gauges span {timed}, and all gauges {read}. Say with START and END "
            "which time you want, or choose a PERIOD as long as the readings. Beyond the recording "
            "gauges' time, each reading is spread evenly."
        )
        _ask_if_long(due_windows([short.span], clock), usable.span, clock, message)
        steps = [usable.span]
    else:
        spans = np.unique(np.column_stack([short.start, short.end]), axis=0).tolist()
        steps = [Period(*map(from_seconds, span)) for span in spans]
    if due := due_windows(steps, clock):
        return due
    if clock.start or clock.end:
        message = tr("The gauges span {span}, and cover no whole period between START and END.")
        raise InputError(f"{message.format(span=gauges.span)} {tr('Times are UTC.')}")
    raise _misfit(gauges)


def _any_fits(short: Gauges, clock: AccumulationSettings) -> bool:
    """Whether a reading lies within one period of the clock, or may be split between two."""
    length_s = np.maximum(short.end - short.start, 1)
    if clock.window is not Window.CLOCK or length_s.min() <= MAX_SPLIT * 60 * clock.period:
        return True
    touched = replace(clock, start=None, end=None, min_covered_percent=0)
    _, kinds = np.unique(length_s + 1j * (short.end % length_s), return_index=True)
    return any(len(due_windows([short.keep(at).span], touched)) == 1 for at in kinds[:, None])


def _misfit(gauges: Gauges) -> NeedsSetting:
    minutes, offset = usual_rhythm(gauges)
    message = tr(
        "No gauge covers a whole period. The readings span {span}; most of them fit "
        "PERIOD={period} and OFFSET={offset} (minutes, in UTC). For a shorter record, "
        "choose a shorter PERIOD."
    ).format(span=gauges.span, period=minutes, offset=offset)
    return NeedsSetting(message, [Ask("PERIOD", minutes), Ask("OFFSET", offset)])
