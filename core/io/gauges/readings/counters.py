"""Depths from a running counter or the level of a weighing gauge."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....support.arrays import Array
from ....support.findings import doubt
from ....support.text import tr
from ..log import ReadingLog
from .rows import Rows
from .steps import steadied

JITTER_MM = 0.5
"""A level may sink by this much, and rise again, without rain or a reset."""

GLITCH_MM = 5.0
"""A level that leaves its course by more than this and comes straight back was misread."""

_LEAST_ROWS = 8
_BRIEF_ROWS = 3
_HIGH_MM = 20
_LONG_LEVEL_S = 4 * 3600
_DAY = 86400
_DAY_STARTS = (np.arange(24)[:, None] * 3600 + [1, 0]).ravel()
"""The row on the hour may be the last of the old day, or the first of the new."""


def looks_like_counter(rows: Rows) -> bool:
    """Whether one station's values rise in stairs: rain comes back to zero, a counter stays up."""
    values = rows.value[rows.value >= 0]
    change = np.diff(values)
    rises, falls = (change > 0).sum(), (change < 0).sum()
    if len(change) > _BRIEF_ROWS and falls * 16 <= len(change):
        is_long = rises >= (2 * _LEAST_ROWS - 2) * max(falls, 1)
        is_high = np.median(values) > _HIGH_MM and np.median(np.diff(rows.end)) < _DAY / 2
        ends_level = rises > 2 and not (change[-1] or falls) and np.median(values) > 0
        if is_long or is_high or ends_level:
            return True
    if len(values) < _LEAST_ROWS or rises < 2 or len(np.unique(values[values > 0])) < 3:
        return False
    if (change < -JITTER_MM).sum() * 4 > rises:  # it may start again so often that only levels show
        stays = ((change == 0) & (values[1:] > JITTER_MM)).sum()
        return bool(falls * 3 <= rises * 2 and falls * 8 <= stays)
    level = ((np.abs(change) <= JITTER_MM / 5) & (values[1:] > 2 * JITTER_MM)).sum()
    return bool(level >= max(3, (values > 0).sum() / 4) and np.ptp(values) > 2 * JITTER_MM)


def daily_resets(rows: Rows, named: bool = False) -> Array:
    """A mask of one station's steps at which its total starts again, if it does so each day.

    One fall shows that only at midnight, and where the values are `named` as a day's.
    """
    new_day, explained, start = _new_days(rows)
    before, fell = rows.value[:-1], np.diff(rows.value) < 0
    stayed = (new_day & (before > 0) & (rows.value[1:] == before)).sum()
    is_often = explained > 1 and explained * 2 > (new_day & (before > 0)).sum()
    is_shown = is_often or (named and explained > 0) or (named and start <= 1 and not fell.any())
    fits = stayed * 4 <= explained and explained * 2 >= fell.sum()
    return new_day & bool(is_shown and fits)


def _new_days(rows: Rows) -> tuple[Array, int, int]:
    """The steps across the hour of the day at which most falls are; their count; and its second."""
    wall, fell = rows.end + rows.offset, np.flatnonzero(np.diff(rows.value) < 0)
    if len(wall) < 2 or np.median(np.diff(wall)) >= _DAY / 2:
        return np.zeros(max(len(wall) - 1, 0), bool), 0, 0
    some, starts = fell[:: len(fell) // 1000 + 1], _DAY_STARTS[:, None]
    crossed = (wall[some + 1] - starts) // _DAY > (wall[some] - starts) // _DAY
    start = _DAY_STARTS[np.argmax(crossed.sum(1))]
    new_day = np.diff((wall - start) // _DAY) > 0
    return new_day, int(new_day[fell].sum()), int(start)


def restarts_daily(rows: Rows) -> bool:
    """Whether one station's values stay up, and fall at one time of day alone."""
    new_day, explained, start = _new_days(rows)
    change, before = np.diff(rows.value)[~new_day], rows.value[:-1][~new_day]
    rises = ((change > 0) & (before > 0)).sum()
    stays = ((change == 0) & (before > JITTER_MM / 2)).sum()
    if not explained or (change < 0).sum() * 20 > rises + stays + 20 * (explained > 2):
        return False
    is_level = (np.diff(rows.value) == 0) & (rows.value[1:] > JITTER_MM) & ~new_day
    if (explained > 1 or start <= 1) and not (change < 0).any() and is_level.sum() > 3:
        is_level &= np.diff(rows.end) <= np.median(np.diff(rows.end))
        if np.diff(rows.end)[is_level].sum() >= _LONG_LEVEL_S * explained:
            return True  # a single shower, which stays in the total until the day ends
    if explained > 1 or start <= 1:
        return bool(rises + stays >= 6 and (rises > 2 or (stays and rises + explained > 3)))
    return bool(stays and rises + stays >= 12 and rises + explained > 3)


def counter_depths(rows: Rows, named_daily: bool, log: ReadingLog) -> Rows:
    """The rise from each reading of one station to its next. `rows` are in order, with no NaN."""
    names = log.names
    rows = steadied(rows)
    days = np.r_[0, np.cumsum(daily_resets(rows, named_daily))]
    glitch = np.concatenate([_glitches(day) for day in _by_day(rows.value, days)])
    glitch |= rows.value < -JITTER_MM
    finding = doubt(
        "gauge_counter_glitches",
        tr(
            "{count} counter readings are negative or jump away and back, and are dropped: "
            "{examples}."
        ),
    )
    log.count(finding, glitch.sum(), rows.example(names, glitch))
    rows, days = rows[~glitch], days[~glitch]
    depth, fell = _rises(rows.value, np.diff(days) > 0)
    start = rows.end[:-1]
    if days.any() and len(start):
        # After a gap, what fell before the new day began is not known.
        wall, begin = rows.end[1:] + rows.offset[1:], _new_days(rows)[2] // 3600 * 3600
        began = rows.end[1:] - (wall - begin - 1) % _DAY - 1
        is_gap = np.diff(rows.end) > 1.5 * np.median(np.diff(rows.end))
        start = np.where((np.diff(days) > 0) & is_gap, np.maximum(start, began), start)
    steps = replace(rows[1:], start=start, value=depth)
    restarted = fell & (depth >= 0)
    message = tr("Counters start again from zero {count} times: {examples}.")
    log.count(message, restarted.sum(), steps.example(names, restarted))
    finding = doubt(
        "gauge_counter_emptied",
        tr(
            "Counters fall {count} times to a level that may not be rain, as when a gauge is "
            "emptied. Those steps count as missing: {examples}."
        ),
    )
    log.count(finding, np.isnan(depth).sum(), steps.example(names, np.isnan(depth)))
    return steps


def _by_day(level: Array, days: Array) -> list[Array]:
    return np.split(level, np.flatnonzero(np.diff(days)) + 1)


def _glitches(level: Array) -> Array:
    """Runs of one value, far from the two values around them while those are close."""
    first = np.flatnonzero(np.diff(level, prepend=np.nan) != 0)
    lengths = np.diff(first, append=len(level))
    before, this, after = level[first[:-2]], level[first[1:-1]], level[first[2:]]
    away = np.minimum(np.abs(this - before), np.abs(this - after))
    outside = (this - before) * (this - after) > 0
    on_course = (after >= before - JITTER_MM) & (after - before < away) & (before > GLITCH_MM)
    same = (after == before) & (before > JITTER_MM) & (away > JITTER_MM)
    # A counter that is reset each day stays low for long, and may then gain as much as it had.
    brief = (lengths[1:-1] <= _BRIEF_ROWS) | (before > 10 * GLITCH_MM)
    bad = np.zeros(len(first), bool)
    bad[1:-1] = outside & brief & (same | (on_course & (away > GLITCH_MM)))
    return np.repeat(bad, lengths)


def _rises(level: Array, new_day: Array) -> tuple[Array, Array]:
    """Rain is what lifts the level above its highest since the last fall.

    After a fall to less than half, the new level is rain if no larger than the largest other rise.
    At a `new_day` it always is.
    """
    depth, fell = np.zeros(max(len(level) - 1, 0)), np.zeros(max(len(level) - 1, 0), bool)
    largest = np.diff(level).max(initial=JITTER_MM) + 1e-6
    top = level[0] if len(level) else 0.0
    for at in np.flatnonzero((np.diff(level) != 0) | new_day).tolist():
        new = level[at + 1]
        if new_day[at]:
            depth[at], fell[at], top = max(new, 0), top > 0, new
        elif new >= top:
            depth[at], top = new - top, new
        elif top - new > JITTER_MM or (0 <= new < top / 2 and not _bounces(level, at + 1, top)):
            depth[at] = new if 0 <= new < top / 2 and new <= largest else np.nan
            fell[at], top = True, new
    return depth.round(6), fell


def _bounces(level: Array, at: int, top: float) -> bool:
    """Near zero, jitter looks like a reset; but it comes back to the same level at once."""
    return bool((level[at + 1 : at + 3] == top).any())
