"""Leave a station one usable reading for each time, and say what was dropped or joined."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....model.gauges import MIN_COVERAGE
from ....model.impossible_rain import impossible_mm
from ....support.arrays import Array
from ....support.findings import doubt
from ....support.text import tr
from ..account import MOST_LOST, Outcome, RainBalance
from ..columns.flags import RowFlag
from ..log import ReadingLog
from ..questions import among, ask
from ..settings import Kind
from .rows import Rows

_STRAY_S = 300 * 86400


def without_missing(rows: Rows, log: ReadingLog) -> Rows:
    missing = np.isnan(rows.value)
    message = tr("{count} readings are empty or hold a missing code, and are dropped.")
    log.count(message, missing.sum())
    return rows[~missing] if missing.any() else rows


def without_repeats(rows: Rows, log: ReadingLog, account: RainBalance | None = None) -> Rows:
    """Of a station's readings for one time, keep one if they agree and none if they differ.

    A counter's levels are no rain, and have no `account`.
    """
    settings = log.settings
    rows = rows.in_order()
    if (np.diff(rows.key(rows.end)) != 0).all():
        return rows
    rows = rows[np.lexsort((rows.start, rows.key(rows.end)))]
    new = np.r_[True, (np.diff(rows.key(rows.end)) != 0) | (np.diff(rows.start) != 0)]
    first = np.flatnonzero(new)
    low, high = np.minimum.reduceat(rows.value, first), np.maximum.reduceat(rows.value, first)
    differ = (~np.isclose(low, high, rtol=1e-6, atol=1e-6))[np.cumsum(new) - 1]
    example = rows.example(log.names, differ)
    # Dry readings agree whatever they are, so only those with rain show a wrong layout.
    wet = rows.value > 0
    if (differ & wet).sum() > max(wet.sum() / 2, 10):
        message = tr(
            "Most readings have the station and time of another with a different value, first "
            "{example}. Check {STATION_FIELD} and {TIME_FIELD}, and that all rows hold rain."
        )
        raise settings.refusal(message, ask("station_field"), ask("time_field"), example=example)
    finding = doubt(
        "gauge_duplicates_differ",
        tr("{count} readings are dropped, as they are duplicates whose values differ: {examples}."),
    )
    log.count(finding, differ.sum(), example)
    log.count(tr("{count} duplicates agree, and count once."), (~new & ~differ).sum())
    if account:
        # Of readings that contradict each other, one may be the rain.
        lost = np.where(differ[first], high, 0)
        account.drop(Outcome.CONFLICT, lost)
        account.drop(Outcome.REPEATED, rows.value[~new & ~differ])
        rivals = np.add.reduceat(np.where(differ & wet, rows.value, 0), first)
        account.drop(Outcome.REPEATED, rivals - lost.clip(0))
        repeated = wet[~new & ~differ]  # overlapping downloads repeat dry rows too
        if settings.kind is Kind.AUTO and len(repeated) > 2 and repeated.all() and not wet.all():
            message = tr(
                "Only rows with rain are repeated. Set {KIND} to say whether each is a bucket tip, "
                "or rain per step that counts once."
            )
            raise settings.refusal(message, among("kind", Kind.TIPS))
    return rows[new & ~differ]


def without_overlaps(rows: Rows, log: ReadingLog) -> Rows:
    """Where a station's readings overlap, the shorter stay; of about equal ones, neither."""
    start, end = rows.key(rows.start), rows.key(rows.end)
    dropped = end <= start
    finding = doubt(
        "gauge_spans_backwards",
        tr("{count} readings are dropped, as they do not end after they start: {examples}."),
    )
    log.count(finding, dropped.sum(), rows.example(log.names, dropped))
    log.account.drop(Outcome.NO_TIME, rows.value[dropped])
    doubtful = np.flatnonzero(~dropped)
    doubtful = doubtful[_overlapping(start[doubtful], end[doubtful])]
    size = np.round(2 * np.log2(end[doubtful] - start[doubtful]))
    kept, lost = doubtful[:0], np.zeros(len(rows), bool)
    for these in (doubtful[size == one] for one in np.unique(size)):
        both = np.r_[kept, these]
        lost[these] = _overlapping(start[both], end[both])[len(kept) :]
        kept = both[~lost[both]]
    finding = doubt(
        "gauge_readings_overlap",
        tr("{count} readings are dropped, as they overlap others of their station: {examples}."),
    )
    log.count(finding, lost.sum(), rows.example(log.names, lost))
    if lost.any():
        _account_for(rows[lost], rows[np.sort(kept)], log.account)
    return rows[~(dropped | lost)] if (dropped | lost).any() else rows


def _account_for(lost: Rows, kept: Rows, account: RainBalance) -> None:
    """A longer reading's rain is no loss as far as the shorter ones within it hold it too."""
    edges = np.stack([kept.key(kept.start), kept.key(kept.end)], 1).ravel()

    def within(amounts: Array) -> Array:
        so_far = np.repeat(np.r_[0, np.cumsum(amounts)], 2)[1:-1]
        first, last = (np.interp(lost.key(at), edges, so_far) for at in (lost.start, lost.end))
        return last - first

    depth, held = lost.value.clip(0), np.zeros(len(lost))
    if len(kept):
        held = np.minimum(within(kept.value.clip(0)), depth)
        # Two gauges at one station never catch the same.
        is_whole = within(kept.end - kept.start) >= MIN_COVERAGE * (lost.end - lost.start)
        held = np.where(is_whole & (2 * held >= depth), depth, held)
    account.drop(Outcome.SUMMED, held)
    account.drop(Outcome.OVERLAP, depth - held)


def _overlapping(start: Array, end: Array) -> Array:
    order = np.argsort(start, kind="stable")
    start, end = start[order], end[order]
    found = np.zeros(len(order), bool)
    found[order[1:]] = start[1:] < np.maximum.accumulate(end)[:-1]
    found[order[:-1]] |= end[:-1] > start[1:]
    return found


def without_impossible(rows: Rows, log: ReadingLog) -> Rows:
    """Negative readings stay: no total counts them, and Check gauges lists them."""
    negative = rows.value < 0
    finding = doubt(
        "gauge_readings_negative",
        tr("{count} readings are negative and never count as rain: {examples}."),
        tr("If that is a missing code, add it to {MISSING}."),
    )
    log.count(finding, negative.sum(), rows.example(log.names, negative))
    impossible = rows.value > impossible_mm(rows.end - rows.start)
    if log.settings.keep_impossible or not impossible.any():
        return rows
    finding = doubt(
        "gauge_readings_impossible",
        tr(
            "{count} readings are dropped, as they are above the world record for their length: "
            "{examples}."
        ),
        tr("Check {UNIT}, {KIND} and {MISSING}."),
    )
    example = f"{rows.example(log.names, impossible)} ({rows.value[impossible][0]:g} mm)"
    log.count(finding, impossible.sum(), example)
    # A few are codes or slips. Many of all sizes are rain in another unit.
    heavy = rows.value[impossible]
    is_rain = len(np.unique(heavy)) > 2 and len(heavy) > MOST_LOST * (rows.value > 0).sum()
    log.account.drop(Outcome.EXCESSIVE if is_rain else Outcome.IMPOSSIBLE, heavy)
    return rows[~impossible]


def report_strays(rows: Rows, log: ReadingLog) -> None:
    """A few readings most of a year away from all others probably have a mistyped year."""
    times = np.sort(rows.end)
    breaks = times[1:][np.diff(times) > _STRAY_S]
    if len(breaks):
        group = np.searchsorted(breaks, rows.end, "right")
        stray = (np.bincount(group) <= max(1, len(rows) // 100))[group]
        finding = doubt(
            "gauge_times_stray",
            tr("{count} readings are far in time from all others: {examples}."),
            tr("Look for a mistyped year."),
        )
        log.count(finding, stray.sum(), rows.example(log.names, stray))


def with_flagged_periods(rows: Rows, log: ReadingLog) -> Rows:
    """A total becomes one long reading. A missing period becomes one long row without a value."""
    if not np.isin(
        rows.mark, (RowFlag.TOTAL, RowFlag.PENDING, RowFlag.OPENS, RowFlag.CLOSES)
    ).any():
        return rows
    first, last = rows.start.min() // 3600 * 3600, -(-rows.end.max() // 3600) * 3600
    parts = []
    for one in (_with_totals(one, log) for one in rows.by_station()):
        opens, closes = (
            np.isin(one.mark, (RowFlag.PENDING, RowFlag.OPENS)),
            one.mark == RowFlag.CLOSES,
        )
        end = np.where(opens, np.maximum(one.end, np.r_[one.start[1:], last]), one.end)
        start = np.where(closes, np.minimum(one.start, np.r_[first, end[:-1]]), one.start)
        parts.append(replace(one, start=start, end=end))
    return Rows.joined(parts)


def _with_totals(rows: Rows, log: ReadingLog) -> Rows:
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
    log.count(finding, unbounded.sum(), rows.example(log.names, unbounded))
    log.account.drop(Outcome.NO_START, value[unbounded])
    value[unbounded] = np.nan
    message = tr("{count} totals of several steps are each one long reading: {examples}.")
    log.count(message, (start != rows.start).sum(), rows.example(log.names, start != rows.start))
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
