"""Depths from a running counter or the level of a weighing gauge."""

from __future__ import annotations

from collections.abc import Sequence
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


def looks_like_counter(values: Array) -> bool:
    """Whether a series rises in stairs: rain comes back to zero, a counter stays up."""
    values = values[values >= 0]
    change = np.diff(values)
    rises, falls = (change > 0).sum(), (change < -JITTER_MM).sum()
    if len(values) < _LEAST_ROWS or rises < 2 or falls * 4 > rises:
        return False
    level = ((np.abs(change) <= JITTER_MM / 5) & (values[1:] > 2 * JITTER_MM)).sum()
    return level >= max(3, (values > 0).sum() / 4) and np.ptp(values) > 2 * JITTER_MM


def never_falls(values: Array) -> bool:
    """Whether a series keeps rising, or stays up, for longer than rain does."""
    values = values[values >= 0]
    change = np.diff(values)
    if len(change) <= _BRIEF_ROWS or (change < 0).any():
        return False
    rises = (change > 0).sum()
    return bool(
        rises >= 2 * _LEAST_ROWS - 2 or values[0] > _HIGH_MM or (rises > 2 and not change[-1])
    )


def counter_depths(rows: Rows, names: Sequence[str], log: ReadingLog) -> Rows:
    """The rise from each reading of one station to its next. `rows` are in order, with no NaN."""
    rows = steadied(rows)
    glitch = _glitches(rows.value) | (rows.value < -JITTER_MM)
    finding = doubt(
        "gauge_counter_glitches",
        tr(
            "{count} counter readings are negative or jump away and back, and are dropped: "
            "{examples}."
        ),
    )
    log.count(finding, glitch.sum(), rows.example(names, glitch))
    rows = rows[~glitch]
    depth, fell = _rises(rows.value)
    steps = replace(rows[1:], start=rows.end[:-1], value=depth)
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


def _rises(level: Array) -> tuple[Array, Array]:
    """Rain is what lifts the level above its highest since the last fall.

    After a fall to less than half, the new level is rain if no larger than the largest other rise.
    """
    depth, fell = np.zeros(max(len(level) - 1, 0)), np.zeros(max(len(level) - 1, 0), bool)
    largest = np.diff(level).max(initial=JITTER_MM) + 1e-6
    top = level[0] if len(level) else 0.0
    for at in np.flatnonzero(np.diff(level)).tolist():
        new = level[at + 1]
        if new >= top:
            depth[at], top = new - top, new
        elif top - new > JITTER_MM or (0 <= new < top / 2 and not _bounces(level, at + 1, top)):
            depth[at] = new if 0 <= new < top / 2 and new <= largest else np.nan
            fell[at], top = True, new
    return depth.round(6), fell


def _bounces(level: Array, at: int, top: float) -> bool:
    """Near zero, jitter looks like a reset; but it comes back to the same level at once."""
    return bool((level[at + 1 : at + 3] == top).any())
