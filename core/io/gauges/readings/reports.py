"""Airport reports: each holds the rain since the last routine report, which comes once an hour."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ....support.arrays import Array
from ..account import Outcome, RainBalance
from .rows import Rows

_HOUR = 3600
_LATE_S = 120
"""A report this soon after a routine one that is absent stands in for it."""

_NEARLY_AS_COMMON = 0.6
_LEAST_IN_A_DAY = 12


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
