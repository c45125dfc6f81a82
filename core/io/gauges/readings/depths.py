"""From the rows of one form to depths with a start and an end."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import timedelta
from typing import NamedTuple

import numpy as np

from ....model.periods import Period, from_seconds
from ....support.arrays import Array
from ....support.findings import doubt
from ....support.limits import check_steps
from ....support.text import tr
from ..account import Outcome, RainBalance
from ..cells.dates import usual_gap
from ..log import ReadingLog
from ..questions import ask
from ..settings import Kind
from ..sheet import check_readings
from .cleaning import with_flagged_periods, without_missing, without_placeholders, without_repeats
from .counters import counter_depths
from .kinds import hourly_totals, judged_kind, refuse_steps, without_numbering
from .rows import RowForm, Rows
from .steps import spelled, with_lengths, without_idle_rows

TIP_STEP_S = 300
"""Tips are summed over five minutes unless the user gives a step."""

REACH_S = 7 * 86400
"""How long before its first row and after its last a station is taken to be at work."""

_NETWORK = 5
"""So many stations do not all stop raining at once."""


class DepthContext(NamedTuple):
    """`hint` is the length of readings whose times do not show it. `margins` are for dry steps."""

    log: ReadingLog
    hint: timedelta | None
    margins: tuple[int, int] = (0, 0)


def depths(sheets: Sequence[Rows], form: RowForm, context: DepthContext) -> Rows:
    """Here the account learns what the rows hold: for a counter, that is its rises."""
    log = context.log
    if form.kind is Kind.AUTO and not form.is_rate and (form.durations or not form.spans):
        kind, odd = judged_kind(sheets, form, log)
        form = replace(form, kind=kind)
        if odd:
            rows = Rows.joined(sheets)
            log.account.turn_away(Outcome.NOT_RAIN, rows.value[np.isin(rows.station, odd)])
            sheets = [rows[~np.isin(rows.station, odd)]]
    if form.kind is Kind.TIPS:
        sheets = [without_numbering(rows, log) for rows in sheets]
        for rows in sheets:
            log.account.hold(rows.value)
        return _of_tips(_merged_tips(sheets, log.account), form, context)
    rows = Rows.joined(sheets)
    if form.kind is Kind.COUNTER:
        return _of_counters(rows, form, context)
    if form.kind is Kind.SINCE_REPORT:
        log.account.hold(rows.value)
        rows = without_missing(rows, log)
        rows = without_repeats(replace(rows, start=rows.end), log, log.account)
        return Rows.joined([hourly_totals(one, log.account) for one in rows.by_station()] or [rows])
    return _of_steps(rows, form, context)


def _of_tips(tips: Rows, form: RowForm, context: DepthContext) -> Rows:
    step = form.step_s or TIP_STEP_S
    rows = _summed_tips(tips, step, context.log.account)
    return _with_dry_steps(rows, replace(form, step_s=step), context)


def _of_counters(rows: Rows, form: RowForm, context: DepthContext) -> Rows:
    log = context.log
    levels = without_repeats(without_missing(rows, log), log)
    if log.settings.kind is Kind.AUTO:
        refuse_steps(levels, log.settings)
    rises = [counter_depths(one, form.day_so_far, log) for one in levels.by_station()]
    rows = Rows.joined(rises or [levels])
    log.account.hold(rows.value)
    return _of_tips(rows, form, context) if form.only_rain and len(rows) else rows.measured()


def _of_steps(rows: Rows, form: RowForm, context: DepthContext) -> Rows:
    log = context.log
    if form.spans:
        rows = without_placeholders(rows, log) if form.durations else _closed(rows)
    else:
        if form.only_rain and not form.step_s:
            form = replace(form, step_s=_sparse_step(rows, log))
        rows = without_idle_rows(rows, form, log)
        rows = with_lengths(rows, form, context.hint, log)
    if form.is_rate:
        rows = rows.with_values(rows.value * (rows.end - rows.start))
    log.account.hold(rows.value)
    rows = with_flagged_periods(rows, log)
    if not form.only_rain:
        _report_absent(rows, log)
        return rows
    proper = rows.end > rows.start
    if not proper.any():
        return rows
    return Rows.joined([_with_dry_steps(rows[proper], form, context), rows[~proper]])


def _closed(rows: Rows) -> Rows:
    """Readings written as 09:00 to 09:59, or to 09:59:59, last until 10:00."""
    length = rows.end - rows.start
    for lack, unit in ((1, 60), (60, 300)):
        if ((length + lack) % unit == 0).all() and not np.isin(
            rows.key(rows.end), rows.key(rows.start)
        ).any():
            late = (rows.start % unit == lack).all()  # 09:01 to 10:00
            return replace(rows, start=rows.start - lack * late, end=rows.end + lack * (not late))
    return rows


def _sparse_step(rows: Rows, log: ReadingLog) -> int:
    """Rows of rain alone lie a whole number of steps apart, and often just one."""
    gaps = rows.gaps()
    if not len(gaps) or (gaps % usual_gap(gaps)).any():
        raise log.settings.refusal(
            tr("Rows of rain alone do not show how long a reading is. Set {STEP}."),
            ask("step", np.gcd.reduce(gaps).item() / 60 if len(gaps) else None),
        )
    finding = doubt(
        "gauge_step_assumed",
        tr("Rows of rain alone are taken to be {step} long.").format(step=spelled(usual_gap(gaps))),
        tr("If they are not, set {STEP}."),
    )
    log.count(finding, 1)
    return usual_gap(gaps)


def _report_absent(rows: Rows, log: ReadingLog) -> None:
    rows = rows.in_order()
    absent = np.where(np.diff(rows.station) == 0, rows.start[1:] - rows.end[:-1], 0).clip(0)
    if not absent.any():
        return
    is_network = len(np.unique(rows.station)) >= _NETWORK
    own = np.where(absent > 0, _while_others_write(rows), 0) if is_network else absent
    if not own.any() or ((rows.value == 0).any() and not _is_any_rain_only(rows, own)):
        message = tr("The rows have {count} gaps in time, which count as missing.")
        log.count(message, (absent > 0).sum())
        return
    finding = doubt(
        "gauge_only_rain",
        tr("The rows have {count} gaps in time, which count as missing, and next to none is dry."),
        tr("If the logger writes only rain, set {ONLY_RAIN} or, for bucket tips, {KIND}."),
        GAUGES_ONLY_RAIN=True,
    )
    log.count(finding, (absent > 0).sum())


def _while_others_write(rows: Rows) -> Array:
    """The seconds between each two rows that any row covers. The rest was not downloaded."""
    order = np.argsort(rows.start, kind="stable")
    start, reach = rows.start[order], np.maximum.accumulate(rows.end[order])
    holes = np.flatnonzero(start[1:] > reach[:-1])
    so_far = np.r_[0, np.cumsum(start[1:][holes] - reach[holes])]
    opens, closes = (so_far[np.searchsorted(reach[holes], t)] for t in (rows.end, rows.start))
    return np.asarray(rows.start[1:] - rows.end[:-1] - (closes[1:] - opens[:-1]))


def _is_any_rain_only(rows: Rows, absent: Array) -> bool:
    """Whether some station has long gaps, and of dry rows at most a few that stand alone."""

    def total(weights: Array) -> Array:
        return np.bincount(rows.station[1:], weights, rows.station.max() + 1)

    dry, wet = rows.value == 0, rows.value[1:] > 0
    dry_runs = total(dry[1:] & dry[:-1] & (absent == 0) & (np.diff(rows.station) == 0))
    is_sparse = total(absent) > total((rows.end - rows.start)[1:]) / 2
    # A lone zero is a logger's sign of life. Among days it is a dry day of a wet season.
    dry_days = total((dry & (rows.end - rows.start >= 86_400))[1:])
    is_wet = (total(wet) > 2) & (dry_runs * 10 <= total(wet)) & (dry_days == 0)
    return bool((is_sparse & is_wet & (total((absent > 0) & wet) > 0)).any())


def _merged_tips(sheets: Sequence[Rows], account: RainBalance) -> Rows:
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
    account.drop(Outcome.REPEATED, rows.value[order[~new]])
    return rows[order[new]]


def _summed_tips(tips: Rows, step: int, account: RainBalance) -> Rows:
    """The depth of each step (start, end] that has a tip. A missing or negative tip spoils it."""
    end = -(-tips.end // step) * step
    _, first, at = np.unique(tips.key(end), return_index=True, return_inverse=True)
    depth = np.bincount(at, np.where(tips.value < 0, np.nan, tips.value)).round(6)
    account.drop(Outcome.INCOMPLETE, tips.value[np.isnan(depth)[at]])
    return Rows.plain(tips.station[first], end[first] - step, end[first], depth)


def _with_dry_steps(rows: Rows, form: RowForm, context: DepthContext) -> Rows:
    """Add a reading of 0 mm for each absent step, across the whole hours that the rows span.

    Stations that are not among `rows` reach further back and on by the context's `margins`.
    """
    first = (rows.start.min() - context.margins[0]) // 3600 * 3600
    last = -(-(rows.end.max() + context.margins[1]) // 3600) * 3600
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
        if form.traits.longest_dry_s:
            counts[closes - opens > form.traits.longest_dry_s] = 0
        within = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)
        start = np.repeat(opens, counts) + within * step
        station = np.full(len(start), one.station[0])
        parts.append(Rows.plain(station, start, start + step, np.zeros(len(start))))
    message = tr("{count} steps without a row count as dry, as the logger writes only rain.")
    context.log.count(message, sum(map(len, parts[1:])))
    return Rows.joined(parts)
