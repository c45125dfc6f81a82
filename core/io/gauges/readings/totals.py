"""Totals over several steps, and periods that flags mark as missing."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....support.findings import doubt
from ....support.text import tr
from ..account import Outcome
from ..columns.flags import RowFlag
from ..log import ReadingLog
from .rows import Rows


def with_flagged_periods(rows: Rows, names: Sequence[str], log: ReadingLog) -> Rows:
    """A total becomes one long reading. A missing period becomes one long row without a value."""
    if not np.isin(
        rows.mark, (RowFlag.TOTAL, RowFlag.PENDING, RowFlag.OPENS, RowFlag.CLOSES)
    ).any():
        return rows
    first, last = rows.start.min() // 3600 * 3600, -(-rows.end.max() // 3600) * 3600
    parts = []
    for one in (_with_totals(one, names, log) for one in rows.by_station()):
        opens, closes = (
            np.isin(one.mark, (RowFlag.PENDING, RowFlag.OPENS)),
            one.mark == RowFlag.CLOSES,
        )
        end = np.where(opens, np.maximum(one.end, np.r_[one.start[1:], last]), one.end)
        start = np.where(closes, np.minimum(one.start, np.r_[first, end[:-1]]), one.start)
        parts.append(replace(one, start=start, end=end))
    return Rows.joined(parts)


def _with_totals(rows: Rows, names: Sequence[str], log: ReadingLog) -> Rows:
    """A total reaches back to the first row that waits for it, or else to the last reading."""
    start, value = rows.start.copy(), rows.value.copy()
    valued, kept = np.flatnonzero(np.isfinite(value)), np.ones(len(rows), bool)
    before = np.r_[-1, valued[:-1]]
    follows_wait = (valued > 0) & (rows.mark[valued - 1] == RowFlag.PENDING)
    is_total = follows_wait | (rows.mark[valued] == RowFlag.TOTAL)
    unbounded = np.zeros(len(rows), bool)
    for last, at in zip(before[is_total].tolist(), valued[is_total].tolist()):
        waiting = np.flatnonzero(rows.mark[last + 1 : at] == RowFlag.PENDING) + last + 1
        if len(waiting):
            start[at], kept[waiting[0] : at] = rows.start[waiting[0]], False
        elif last >= 0 and rows.end[last] < rows.start[at]:
            start[at], kept[last + 1 : at] = rows.end[last], False
        else:
            unbounded[at] = True
    finding = doubt(
        "gauge_totals_unbounded",
        tr(
            "{count} values are dropped, as they are flagged as totals of several steps, but no "
            "gap before them shows where they begin: {examples}."
        ),
    )
    log.count(finding, unbounded.sum(), rows.example(names, unbounded))
    log.account.drop(Outcome.NO_START, value[unbounded])
    value[unbounded] = np.nan
    message = tr("{count} totals of several steps are each one long reading: {examples}.")
    log.count(message, (start != rows.start).sum(), rows.example(names, start != rows.start))
    return replace(rows, start=start, value=value)[kept]


def without_placeholders(rows: Rows, log: ReadingLog) -> Rows:
    """Zeros and blanks within a total with rain only hold its place."""
    rows = rows.in_order()
    ends, wet = rows.key(rows.end), rows.value > 0
    first = np.searchsorted(ends, rows.key(rows.start)[wet], "right")
    last = np.searchsorted(ends, ends[wet], "right")
    so_far = np.r_[0, np.cumsum(wet)]
    alone = so_far[last] - so_far[first] == 1
    edges = np.bincount(first[alone], minlength=len(rows) + 1)
    edges -= np.bincount(last[alone], minlength=len(rows) + 1)
    within = (np.cumsum(edges)[:-1] > 0) & ~wet
    log.count(tr("{count} rows without rain lie within longer totals, and give way."), within.sum())
    return rows[~within]
