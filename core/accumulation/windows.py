"""Which periods to sum: clock, running and NEXRAD windows, months and the storm total."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import replace
from datetime import MAXYEAR, MINYEAR, datetime, timedelta

import numpy as np

from ..model.periods import FIRST_MONDAY, Period, from_seconds, iso, to_seconds
from ..support.errors import Ask, InputError, NeedsSetting
from ..support.feedback import LOG, Feedback
from ..support.limits import check_steps
from ..support.text import listing, tr
from ..support.time_zones import time_zone
from .settings import LONGEST_GAP, AccumulationSettings, Window
from .timeline import ScanTimes, Span, to_period

_MISTYPED_YEAR_S = 330 * 86_400
_MOST_OF_A_STEP = 0.75
_USUAL_PERIODS = (1440, 720, 360, 180, 60, 30, 15, 10, 5, 1)


def windows(
    periods: Sequence[Period], settings: AccumulationSettings, feedback: Feedback = LOG
) -> list[Period]:
    """The windows of a series of steps; an error that says what would work if none can count."""
    if not periods:
        raise InputError(tr("The radar input has no time steps."))
    line = ScanTimes.of(sorted(periods, key=lambda period: period.end))
    spans = _due(line, settings)
    if not _any_counts(line, spans, settings):
        raise InputError(_why_none(line, settings))
    _check_fit(line, spans, settings)
    (first, last), (start, end) = _limited(line.span, settings), (spans[0][0], spans[-1][1])
    if rest := [to_period(s) for s in ((first, start), (end, last)) if s[0] < s[1]]:
        feedback.info(
            tr("Left out, as too little of a period is covered: {spans}.").format(
                spans=listing(rest)
            )
        )
    return [to_period(span) for span in spans]


def due_windows(periods: Sequence[Period], settings: AccumulationSettings) -> list[Period]:
    """As `windows`, but a series that is too short as yet gives an empty list."""
    line = ScanTimes.of(sorted(periods, key=lambda period: period.end))
    return [to_period(span) for span in _due(line, settings)] if periods else []


def _limited(span: Span, settings: AccumulationSettings) -> Span:
    """The part of a span between START and END. Where there is none, it ends before it begins."""
    return (
        max(span[0], to_seconds(settings.start)) if settings.start else span[0],
        min(span[1], to_seconds(settings.end)) if settings.end else span[1],
    )


def _due(line: ScanTimes, settings: AccumulationSettings) -> list[Span]:
    """The windows between START and END of which enough lies within the series."""
    first, last = wanted = _limited(line.span, settings)
    if last < first:
        return []
    _check_years(line, wanted, settings)
    return [
        (start, end)
        for start, end in _candidates(line, wanted, settings)
        if min(end, last) - max(start, first) > settings.needed_s(end - start)
        and _limited((start, end), settings) == (start, end)
    ]


def _candidates(line: ScanTimes, span: Span, settings: AccumulationSettings) -> list[Span]:
    ends, length = np.unique(line.ends).tolist(), round(settings.period * 60)
    if settings.window is Window.STORM_TOTAL:
        return [span]
    if settings.window is Window.RUNNING:
        return [(end - length, end) for end in ends]
    if settings.window is Window.SCAN_TO_SCAN:
        edges = sorted({*ends, *line.starts.tolist()})
    elif settings.window is Window.MONTH:
        edges = _month_edges(span, settings)
    else:
        check_steps((span[1] - span[0]) / length, to_period(span))
        edges = _clock_edges(span, settings)
    if settings.window is Window.NEXRAD:
        clock = _clock_edges(span, replace(settings, offset=0))
        scans = [end for end in ends if span[0] <= end <= span[1] + settings.max_gap_s]
        return [(end - length, end) for end in _nexrad_ends(span[0], scans, clock, edges)]
    return list(zip(edges, edges[1:]))


def _nexrad_ends(first: int, scans: list[int], clock: list[int], gauge: list[int]) -> list[int]:
    """At each scan: the clock hour just passed, or else the gauges' hour, or else the scan."""
    ends = []
    for previous, scan in zip([first, *scans], scans):
        latest = (edges[bisect_right(edges, scan) - 1] for edges in (clock, gauge))
        ends.append(next((edge for edge in latest if edge > previous), scan))
    return ends


def _clock_edges(span: Span, settings: AccumulationSettings) -> list[int]:
    """Edges keep to the wall clock. Windows up to an hour run through a repeated hour twice."""
    zone, step = time_zone(settings.time_zone), timedelta(minutes=settings.period)
    origin = (FIRST_MONDAY + timedelta(minutes=settings.offset)).replace(tzinfo=zone)
    # Times in one zone are subtracted as the wall clock shows them.
    first, last = (
        (from_seconds(time).astimezone(zone) - origin) // step
        for time in (span[0] - 7200, span[1] + 7200)
    )
    folds = (0, 1) if 60 % settings.period == 0 else (0,)
    times = (origin + count * step for count in range(first, last + 2))
    return sorted({to_seconds(time.replace(fold=fold)) for time in times for fold in folds})


def _month_edges(span: Span, settings: AccumulationSettings) -> list[int]:
    zone, offset = time_zone(settings.time_zone), timedelta(minutes=settings.offset)
    first, last = (from_seconds(time).astimezone(zone) - offset for time in span)
    months = range(first.year * 12 + first.month - 1, last.year * 12 + last.month + 1)
    return [to_seconds(datetime(m // 12, m % 12 + 1, 1, tzinfo=zone) + offset) for m in months]


def _check_years(line: ScanTimes, span: Span, settings: AccumulationSettings) -> None:
    """Refuse a series whose windows would be mostly the void that a mistyped year leaves."""
    first, last = span
    start, end = max(line.gaps(span, 0, line.span), key=lambda gap: gap[1] - gap[0], default=(0, 0))
    if end - start > max(_MISTYPED_YEAR_S, len(line.ends) * min(settings.period, 60) * 60):
        raise InputError(
            tr(
                "The radar data span {span} but have no step in {gap}. Look for a mistyped year, "
                "or choose one event with START and END."
            ).format(span=to_period(line.span), gap=to_period((start, end)))
        )
    if not MINYEAR + 1 < from_seconds(first).year <= from_seconds(last).year < MAXYEAR - 1:
        raise InputError(
            tr("The radar data span {span}. Look for a mistyped year.").format(
                span=to_period(line.span)
            )
        )


def _any_counts(line: ScanTimes, spans: list[Span], settings: AccumulationSettings) -> bool:
    if settings.window is Window.SCAN_TO_SCAN:
        return bool(spans)
    hold = settings.hold_s
    for start, end in spans:
        bridge = settings.max_gap_s if line.bridging((start, end), settings) else 0
        first, last = start - hold - bridge, end + hold + bridge
        gaps = line.select(line.within(first, last)).gaps((first, last), hold, line.span)
        lost = sum(max(min(b, end) - max(a, start), 0) for a, b in gaps if b - a >= bridge)
        if end - start - lost > settings.needed_s(end - start):
            return True
    return False


def _check_fit(line: ScanTimes, spans: list[Span], settings: AccumulationSettings) -> None:
    """A period that holds no depth for the most part would get rain whose timing is made up."""
    start, end = spans[len(spans) // 2]
    steps = line.within(start, end)
    starts, ends = line.starts[steps], line.ends[steps]
    inside = np.minimum(ends, end) - np.maximum(starts, start)
    if settings.split_depths or line.longest < end - start or not len(steps):
        return
    if (inside > _MOST_OF_A_STEP * (ends - starts)).any():
        return
    period = max(round((ends[0] - starts[0]) / 60), 1)
    offset = _minutes_on_the_clock(ends[0], settings) % period
    message = tr(
        "The radar's depths, such as that of {step}, would be split among periods as if their rain "
        "were steady. PERIOD {period} with OFFSET {offset} fits them. To split them all the same, "
        "set SPLIT_DEPTHS."
    ).format(step=to_period((starts[0], ends[0])), period=period, offset=offset)
    raise NeedsSetting(message, [Ask("PERIOD", period), Ask("OFFSET", offset)])


def _minutes_on_the_clock(time: int, settings: AccumulationSettings) -> int:
    zone = time_zone(settings.time_zone)
    origin = FIRST_MONDAY.replace(tzinfo=zone)
    return (from_seconds(time).astimezone(zone) - origin) // timedelta(minutes=1)


def _why_none(line: ScanTimes, settings: AccumulationSettings) -> str:
    span = to_period(line.span)
    if span.instant:
        return tr(
            "The radar data are a single scan, at {time}. A depth needs at least two scans."
        ).format(time=span)
    if _limited(line.span, settings) != line.span:
        limits = (("START", settings.start), ("END", settings.end))
        return tr(
            "The radar data span {span}, and cover no whole period within {limits}. Choose other "
            "times, in UTC, or a shorter PERIOD."
        ).format(span=span, limits=", ".join(f"{name} {iso(at)}" for name, at in limits if at))
    cause = tr(
        "The radar data span {span} ({minutes:g} minutes) and cover no period by more than "
        "{percent:g}%."
    ).format(span=span, minutes=span.hours * 60, percent=settings.min_covered_percent)
    return f"{cause} {_remedy(line, settings)}"


def _remedy(line: ScanTimes, settings: AccumulationSettings) -> str:
    """Try the user's period with another offset, then shorter periods, and name what works."""
    usual_gap = 0 if line.longest else float(np.median(np.diff(line.ends))) / 60
    if usual_gap > settings.max_gap_minutes:
        remedy = tr(
            "The scans are about {gap:.0f} minutes apart. If they are means or depths over that "
            "time, import them with TIME_LABEL and STEP, and depths with their QUANTITY."
        )
        if usual_gap < LONGEST_GAP:
            remedy += " " + tr("To interpolate between instants, set MAX_GAP_MINUTES to {needed}.")
        return remedy.format(gap=usual_gap, needed=int(usual_gap) + 1)
    last = _minutes_on_the_clock(line.span[1], settings)
    shorter = [p for p in _USUAL_PERIODS if line.longest <= p * 60 < settings.period * 60]
    for period in (settings.period, *shorter):
        for offset in (settings.offset, last % period):
            trial = replace(settings, window=Window.CLOCK, period=period, offset=offset)
            if _any_counts(line, _due(line, trial), trial):
                changes = {"PERIOD": period, "OFFSET": offset, "WINDOW": 0}
                given = (settings.period, settings.offset, list(Window).index(settings.window))
                return tr("This would work: {changes}.").format(
                    changes=", ".join(
                        f"{name} {new}"
                        for (name, new), old in zip(changes.items(), given)
                        if new != old
                    )
                )
    return tr("Add the missing scans, or lower MIN_COVERED_PERCENT.")
