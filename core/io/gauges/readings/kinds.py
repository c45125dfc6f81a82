"""What the values are, judged from whole series: rain per step, tips, or running totals.

An airport's report holds the rain since the last routine report, which comes once an hour.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ....support.arrays import Array
from ....support.findings import doubt
from ....support.text import tr
from ..account import Outcome, RainBalance
from ..log import ReadingLog
from ..questions import among
from ..settings import GaugeFileSettings, Kind
from .counters import daily_resets, looks_like_counter, restarts_daily
from .rows import RowForm, Rows

_HOUR = 3600
_LATE_S = 120
"""A report this soon after a routine one that is absent stands in for it."""

_NEARLY_AS_COMMON = 0.6
_LEAST_IN_A_DAY = 12
_MOST_OF_ONE_TIP = 0.6
_LEAST_HOURS = 3
"""Fewer hours of regular rows rise to their end by chance."""


def judged_kind(sheets: Sequence[Rows], form: RowForm, log: ReadingLog) -> tuple[Kind, list[int]]:
    """The kind, and the stations that belie it. Where the signs leave a doubt, it asks."""
    stations = list(Rows.joined(sheets).measured().by_station())
    if not form.spans and _are_tips(sheets, stations):
        message = tr(
            "Rows with the same time and rain follow each other, and are taken for bucket tips. "
            "The steps between them count as dry."
        )
        log.count(doubt("gauge_tips_assumed", message, tr("If they are not, set {KIND}.")), 1)
        return Kind.TIPS, []
    if form.day_so_far and _are_days_so_far(stations):
        log.count(tr("The values are totals since the day began, as their name suggests."), 1)
        return Kind.COUNTER, []
    counters = _counters(stations, log)
    if not (form.spans or form.only_rain):
        _refuse_reports(stations, log.settings)
    return Kind.STEPS, counters


def _are_tips(sheets: Sequence[Rows], stations: Sequence[Rows]) -> bool:
    """One small depth, written several times within some minute, and next to no dry minutes."""
    repeats = 0
    for rows in sheets:
        same = np.diff(rows.key(rows.end)) == 0
        repeats += (same & (rows.value[1:] > 0) & (rows.value[:-1] > 0)).sum()
    if not repeats:
        return False
    rows = Rows.joined(stations)
    wet, gaps = rows[rows.value > 0], np.diff(rows.key(rows.end))
    tips = wet.value / wet.value.min()
    is_one_depth = np.allclose(tips, tips.round()) and (tips < 1.5).mean() >= _MOST_OF_ONE_TIP
    is_dense = ((gaps <= 60) & (rows.value[1:] == 0)).mean() > 0.1
    copies = np.unique(wet.key(wet.end), return_counts=True)[1]
    is_doubled = len(copies) > 2 and copies.min() == copies.max()
    is_fine = (wet.end % 300).any() and wet.value.min() <= 1
    return bool(is_one_depth and is_fine and not (is_dense or is_doubled))


def _are_days_so_far(stations: Sequence[Rows]) -> bool:
    stations = [one for one in stations if len(one) > 1 and np.median(np.diff(one.end)) < 12 * 3600]
    holds = falls = 0
    for one in stations:
        within = (one.value[:-1] > 0) & ~daily_resets(one, named=True)
        holds += (within & (np.diff(one.value) >= 0)).sum()
        falls += (within & (np.diff(one.value) < 0)).sum()
    return holds > 0 and falls * 10 <= holds


def _counters(stations: Sequence[Rows], log: ReadingLog) -> list[int]:
    """One odd station among many is a faulty gauge, not a way of writing."""
    wet = [one for one in stations if (one.value > 0).any()]
    rising = [one.station[0] for one in wet if looks_like_counter(one) or restarts_daily(one)]
    varied = [one.station[0] for one in wet if len(np.unique(one.value[one.value > 0])) > 2]
    if len(rising) * 2 > len({*varied, *rising} if varied else wet):
        message = tr(
            "The values of station '{name}' rise and stay up, like those of a running counter. Set "
            "{KIND} to say whether they are a counter or rain per step."
        )
        raise log.settings.refusal(message, among("kind", Kind.COUNTER), name=log.names[rising[0]])
    finding = doubt(
        "gauge_like_counter",
        tr("{count} stations are left out, as they rise and stay up like counters: {examples}."),
        tr("Import counters by themselves, or set {KIND} if they are rain per step."),
    )
    for station in rising:
        log.count(finding, 1, log.names[station])
    return rising


def _refuse_reports(stations: Sequence[Rows], settings: GaugeFileSettings) -> None:
    """Running totals within the hour would count several times.

    Airports report once an hour when nothing happens. A shorter step needs more evidence.
    """
    signs, is_regular = [], True
    for one in stations:
        gaps = np.diff(np.unique(one.end))
        if len(gaps) > 1 and gaps.min() < 3000 and (one.value > 0).any():
            signs.append(signs_of_reports(one))
            is_regular &= bool(np.median(gaps) <= 1800 and (gaps == np.median(gaps)).mean() > 0.5)
    found = ReportSigns(*np.sum(signs, 0).tolist()) if signs else None
    if not (found and found.hours) or found.never_falling < 0.9 * found.hours:
        return
    is_shown = found.rises and found.hours >= _LEAST_HOURS and found.resets * 2 >= found.hours
    if is_shown or not is_regular:
        message = tr(
            "The values rise until the same minute of each hour, like running totals since the "
            "last routine report. Set {KIND} to say whether they are that or rain per step."
        )
        raise settings.refusal(message, among("kind", Kind.SINCE_REPORT))


def without_numbering(rows: Rows, log: ReadingLog) -> Rows:
    """Where a log numbers its tips or adds them up, each row holds its rise."""
    parts = []
    for one in rows.by_station():
        value, wet = one.value.copy(), one.value > 0
        change = np.diff(value[wet])
        rises = change[change > 0]
        if len(rises) > max(1, len(change) / 2) and (change < 0).sum() * 10 <= len(rises):
            first = np.minimum(value[wet], rises.min())  # and likewise after a reset
            value[wet] = np.where(np.r_[True, change < 0], first, np.r_[0, change]).round(6)
            log.count(tr("{count} rows number their tips, and count by their rise."), wet.sum())
        parts.append(one.with_values(value))
    return Rows.joined(parts)


def refuse_steps(levels: Rows, settings: GaugeFileSettings) -> None:
    """A name such as 'cumulative rain' may also mean the sum within each step."""
    change = np.diff(levels.value)[np.diff(levels.station) == 0]
    is_falling = (change < 0).sum() * 2 > max((change > 0).sum(), 2)
    if is_falling and not _are_days_so_far(list(levels.by_station())):
        message = tr(
            "The rain is named like a running counter, but often falls. Set {KIND} to say whether "
            "it is a counter or rain per step."
        )
        raise settings.refusal(message, among("kind", Kind.STEPS))


def hourly_totals(rows: Rows, account: RainBalance) -> Rows:
    """The last report of each hour, as a reading from the routine time before it.

    `rows` are one station's, in order and with values.
    """
    stamps, ends = _hour_ends(rows)
    last = np.flatnonzero(np.r_[np.diff(ends) != 0, True])
    first, depth = np.r_[0, last[:-1] + 1], np.maximum(rows.value, 0)
    excess = np.maximum.reduceat(depth, first) - depth[last]
    account.drop(Outcome.CONFLICT, excess)
    account.drop(Outcome.SUMMED, np.add.reduceat(depth, first) - depth[last] - excess)
    start, end = ends[last] - _HOUR, np.minimum(stamps, ends)[last]
    # On the day when the routine minute changes, an hour is shorter.
    return replace(rows[last], start=np.maximum(start, np.r_[start[0], end[:-1]]), end=end)


def _hour_ends(rows: Rows) -> tuple[Array, Array]:
    """Each row's full minute, and the routine time at or after it."""
    stamps = rows.end // 60 * 60
    minute = stamps // 60 % 60
    counts = np.bincount(minute, minlength=60)
    falls = np.bincount(minute[:-1], np.diff(rows.value) < 0, 60)
    common = np.flatnonzero(counts >= _NEARLY_AS_COMMON * counts.max())
    usual = max(common.tolist(), key=lambda one: (falls[one], one or 60))
    days, day = np.unique(stamps // 86400, return_inverse=True)
    daily = np.bincount(day * 60 + minute, minlength=60 * len(days)).reshape(-1, 60)
    most = daily.max(1)
    differs = (most >= _LEAST_IN_A_DAY) & (daily[:, usual] < _NEARLY_AS_COMMON * most)
    phase = 60 * np.where(differs, 59 - daily[:, ::-1].argmax(1), usual)[day]
    ends = stamps + (phase - stamps) % _HOUR
    late = (stamps - (ends - _HOUR) <= _LATE_S) & ~np.isin(ends - _HOUR, stamps)
    return stamps, ends - _HOUR * late


class ReportSigns(NamedTuple):
    """Of the hours with rain before their routine report: how many there are, and never fall.

    `rises` counts those within such hours, and `resets` the falls after their routine reports.
    """

    hours: int
    never_falling: int
    rises: int
    resets: int


def signs_of_reports(rows: Rows) -> ReportSigns:
    """`rows` are as for `hourly_totals`."""
    stamps, ends = _hour_ends(rows)
    _, hour = np.unique(ends, return_inverse=True)
    routine, change = stamps >= ends, np.diff(rows.value)
    closed = np.bincount(hour, routine) > 0
    if closed.sum() < max(3, len(closed) / 2):
        return ReportSigns(0, 0, 0, 0)
    within = (np.diff(hour) == 0) & (rows.value[:-1] > 0) & closed[hour[1:]]
    wet = np.unique(hour[1:][within])
    falling = np.unique(hour[1:][within & (change < 0)])
    resets = routine[:-1] & (change < 0) & np.isin(hour[:-1], wet)
    rises = (within & (change > 0)).sum()
    return ReportSigns(len(wet), len(wet) - len(falling), rises, resets.sum())
