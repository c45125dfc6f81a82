"""A catchment's totals over a window that moves from the end of one period to the next."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..model.catchment_series import CatchmentSeries
from ..support.arrays import Array

DECIMALS = 4
"""Totals are rounded, so that ten float32 depths of 0.7 mm reach 7 mm."""


class MovingTotals(NamedTuple):
    """An entry a window. `known_mm` is a lower bound if time is missing, and NaN if all of it is.

    `in_table` marks the windows that do not reach back before the catchment's first row.
    `unmeasured_mm` is the part of `known_mm` that was estimated.
    """

    end: Array
    known_mm: Array
    missing_s: Array
    provisional: Array
    in_table: Array
    unmeasured_mm: Array


def moving_totals(series: CatchmentSeries, catchment: int, duration_s: int) -> MovingTotals:
    """Sum whole periods, from the window's end backwards, each ending before the last one starts.

    So no period is split and no rain counts twice, even in a table of running hours.
    """
    rows = series.rows_of(catchment)
    start, end, depth = series.start[rows], series.end[rows], series.depth_mm[rows]
    window_end = end[np.append(end[1:] > end[:-1], True)]
    window_start = window_end - duration_s
    usable = np.isfinite(depth) & (end - start <= duration_s)
    amounts = np.array([depth, end - start, depth * series.unmeasured[rows]])[:, usable]
    sums = _sum_backwards(start[usable], end[usable], amounts, window_end, duration_s)
    known_mm, known_s, unmeasured_mm = sums

    # A provisional row counts even if it has no depth yet.
    open_ends = end[series.provisional[rows]]
    before, until = np.searchsorted(open_ends, [window_start, window_end], side="right")
    return MovingTotals(
        window_end,
        np.where(known_s > 0, np.round(known_mm, DECIMALS), np.nan),
        duration_s - known_s,
        until > before,
        window_start >= start.min(),
        unmeasured_mm,
    )


class Greatest(NamedTuple):
    """Windows as in `MovingTotals`, each with the number of `incomplete` ones in its group.

    Any of those may hide a greater total.
    """

    start: Array
    end: Array
    known_mm: Array
    missing_s: Array
    provisional: Array
    incomplete: Array

    @property
    def at_least(self) -> Array:
        """Where the true greatest total may be more than `known_mm`."""
        return (self.missing_s > 0) | (self.incomplete > 0)


def greatest(totals: MovingTotals, duration_s: int, groups: Array | None = None) -> Greatest:
    """The window with the most known rain, of all or in each of some groups that follow each other.

    Of equal ones it is the most complete, then the earliest.
    """
    groups = np.zeros(len(totals.end), int) if groups is None else groups
    firsts = np.flatnonzero(np.diff(groups, prepend=-1))
    sizes, chosen = np.diff(firsts, append=len(groups)), np.ones(len(groups), bool)
    for merit in (
        np.nan_to_num(totals.known_mm, nan=-1),
        -totals.missing_s,
        -np.arange(len(groups)),
    ):
        merit = np.where(chosen, merit, -np.inf)
        chosen = merit == np.repeat(np.maximum.reduceat(merit, firsts), sizes)
    end, known_mm, missing_s, provisional = (column[chosen] for column in totals[:4])
    incomplete = np.add.reduceat((totals.missing_s > 0) & totals.in_table, firsts, dtype=int)
    return Greatest(end - duration_s, end, known_mm, missing_s, provisional, incomplete)


def apart(start: Array, end: Array) -> Array:
    """A mask of periods, in the order of their ends, that do not overlap: no rain counts twice.

    Among running totals, it prefers those that end on a multiple of their length.
    """
    if (start[1:] >= end[:-1]).all():
        return np.ones(len(end), bool)
    kept, reached = np.zeros(len(end), bool), -np.inf
    first = np.argmax(end % np.maximum(end - start, 1) == 0)
    for row, (begins, ends) in enumerate(zip(start.tolist(), end.tolist())):
        if begins >= reached and (row >= first or ends <= start[first]):
            kept[row], reached = True, ends
    return kept


def _sum_backwards(
    start: Array, end: Array, amounts: Array, window_end: Array, duration_s: int
) -> Array:
    """Follow the chain of periods in leaps of 1, 2, 4... so that a long window costs little more.

    A leap from a period has the start of its earliest period, the period it lands on, and the sum
    of what it passes. The last entry, at -1, stands for "no period" and fits in no window.
    """
    if (start[1:] >= end[:-1]).all():  # the chain is every period, and running sums will do
        sums = np.pad(np.cumsum(amounts, axis=1), [(0, 0), (1, 0)])
        last = np.searchsorted(end, window_end, side="right")
        first = np.minimum(np.searchsorted(start, window_end - duration_s), last)
        return sums.take(last, axis=1) - sums.take(first, axis=1)
    earliest = np.append(start, -np.inf)
    landing = np.append(np.searchsorted(end, start, side="right") - 1, -1)
    passed = np.pad(amounts, [(0, 0), (0, 1)])
    leaps = []
    while (end - earliest[:-1] <= duration_s).any():
        leaps.append((earliest, landing, passed))
        earliest, landing, passed = earliest[landing], landing[landing], passed + passed[:, landing]

    at = np.searchsorted(end, window_end, side="right") - 1
    total = np.zeros((len(amounts), len(window_end)))
    for earliest, landing, passed in reversed(leaps):
        fits = earliest[at] >= window_end - duration_s
        total += passed[:, at] * fits
        at = np.where(fits, landing[at], at)
    return total
