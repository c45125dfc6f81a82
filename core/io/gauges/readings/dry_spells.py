"""Loggers that write only when it rains: bucket tips, and steps without their zeros."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....model.periods import Period, from_seconds
from ....support.limits import check_steps
from ..account import Account, Fate
from ..sheet import check_readings
from .rows import RowForm, Rows

TIP_STEP_S = 300
"""Tips are summed over five minutes unless the user gives a step."""

REACH_S = 7 * 86400
"""How long before its first row and after its last a station is taken to be at work."""


def merged_tips(sheets: Sequence[Rows], account: Account) -> Rows:
    """Tips at one time in one sheet all count; a second sheet with the same tips adds none."""
    parts, repeats = [], []
    for rows in (sheet.in_order() for sheet in sheets):
        key = rows.key(rows.end)
        parts.append(rows)
        repeats.append(np.arange(len(key)) - np.searchsorted(key, key))
    rows, repeat = Rows.joined(parts), np.concatenate(repeats)
    key = rows.key(rows.end)
    order = np.lexsort((repeat, key))
    new = np.r_[True, (np.diff(key[order]) != 0) | (np.diff(repeat[order]) != 0)]
    account.drop(Fate.REPEATED, rows.value[order[~new]])
    return rows[order[new]]


def summed_tips(tips: Rows, step: int, account: Account) -> Rows:
    """The depth of each step (start, end] that has a tip. A missing or negative tip spoils it."""
    end = -(-tips.end // step) * step
    _, first, at = np.unique(tips.key(end), return_index=True, return_inverse=True)
    depth = np.bincount(at, np.where(tips.value < 0, np.nan, tips.value)).round(6)
    account.drop(Fate.INCOMPLETE, tips.value[np.isnan(depth)[at]])
    return Rows.plain(tips.station[first], end[first] - step, end[first], depth)


def with_dry_steps(rows: Rows, form: RowForm, margins: tuple[int, int]) -> Rows:
    """Add a reading of 0 mm for each absent step, across the whole hours that the rows span.

    Stations that are not among `rows` reach further back and on by the seconds in `margins`.
    """
    first = (rows.start.min() - margins[0]) // 3600 * 3600
    last = -(-(rows.end.max() + margins[1]) // 3600) * 3600
    span = Period(from_seconds(first), from_seconds(last))
    plans, total = [], 0
    for one in rows.by_station():
        if np.isnan(one.value).all():
            continue  # nothing shows that this station works
        lengths = one.end - one.start
        step = form.step_s if form.step_s and not form.spans else int(np.median(lengths))
        begin, stop = max(first, one.start[0] - REACH_S), min(last, one.end[-1] + REACH_S)
        check_steps((stop - begin) / step, span)
        check_readings(total := total + (stop - begin) // step, str(span))
        plans.append((one, step, begin, stop))
    parts = [rows]
    for one, step, begin, stop in plans:
        # Each gap is filled from its start; the one before the first row, from its end.
        lead = one.start[0] - (one.start[0] - begin) // step * step
        opens, closes = np.r_[lead, one.end], np.r_[one.start, stop]
        counts = np.maximum((closes - opens) // step, 0)
        if form.habits.longest_dry_s:
            counts[closes - opens > form.habits.longest_dry_s] = 0
        within = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)
        start = np.repeat(opens, counts) + within * step
        station = np.full(len(start), one.station[0])
        parts.append(Rows.plain(station, start, start + step, np.zeros(len(start))))
    return Rows.joined(parts)
