"""The events of one catchment, and each event's greatest totals. Missing time is never dry."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..areal.moving_totals import DECIMALS, Greatest, apart, greatest, moving_totals
from ..model.catchment_series import CatchmentSeries
from ..support.arrays import Array
from .settings import EventSettings

_LONGEST_BRIDGE_S = 86_400
"""A break with no whole dry time ends an event all the same, if it is this much longer than one."""


class Events(NamedTuple):
    """An entry an event. Times are in seconds, and the peak is its most intense period.

    An event is open at an end where the record does not show the whole dry time next to it.
    """

    start: Array
    end: Array
    known_mm: Array
    missing_s: Array
    peak_mm_h: Array
    peak_start: Array
    peak_end: Array
    before_mm: Array
    before_missing_s: Array
    open_start: Array
    open_end: Array


def separate(series: CatchmentSeries, settings: EventSettings) -> Events:
    """Of a series of one catchment. An event with missing time is kept, however little is known."""
    rows = apart(series.start, series.end)
    start, end, depth = series.start[rows], series.end[rows], series.depth_mm[rows]
    length, known, dry_s = end - start, np.isfinite(depth), settings.dry_hours * 3600
    sums = np.pad(np.cumsum([np.where(known, depth, 0), length * known], axis=1), [(0, 0), (1, 0)])
    # A trace in a short period is dry unless the hours that hold that period have more.
    least_mm, rank = settings.wet_mm_h * (1 - 1e-6), np.arange(len(end))
    since = np.minimum(np.searchsorted(start, end - 3600), rank)
    until = np.maximum(np.searchsorted(end, start + 3600, "right"), rank + 1)
    wet = depth > least_mm * np.minimum(length / 3600, 1)
    wet &= sums[0, until] - sums[0, since] > least_mm
    dry, touches = known & ~wet, start[1:] == end[:-1]
    spell = np.cumsum(np.append(True, ~(dry[1:] & dry[:-1] & touches)))
    parting = np.bincount(spell, length * dry)[spell] >= dry_s

    at = np.flatnonzero(wet)
    parted = np.diff(np.cumsum(parting)[at]) > 0
    parted |= start[at[1:]] - end[at[:-1]] > dry_s + _LONGEST_BRIDGE_S
    begins = np.append(True, parted)[: len(at)]
    first, last = at[begins], at[np.roll(begins, -1)]
    rate = depth[at] / length[at] * 3600
    peak = at[np.lexsort((-rate, np.cumsum(begins)))[begins]]

    known_mm, known_s = sums[:, last + 1] - sums[:, first]
    before_s = round(settings.antecedent_days * 86_400)
    since = np.searchsorted(start, start[first] - before_s)
    before_mm, seen_s = sums[:, first] - sums[:, since]
    events = Events(
        start[first],
        end[last],
        np.round(known_mm, DECIMALS),
        end[last] - start[first] - known_s,
        depth[peak] / length[peak] * 3600,
        start[peak],
        end[peak],
        np.where(seen_s > 0, np.round(before_mm, DECIMALS), np.nan),
        before_s - seen_s,
        ~np.append(False, parting[:-1] & touches)[first],
        ~np.append(parting[1:] & touches, False)[last],
    )
    kept = (events.known_mm >= settings.min_depth_mm) | (events.missing_s > 0)
    return Events(*(column[kept] for column in events))


def event_maxima(
    series: CatchmentSeries, events: Events, durations_s: Sequence[int]
) -> list[Greatest]:
    """For each duration. Only an event's own rain counts, so a window is never longer than it."""
    event = np.searchsorted(events.start, series.start, "right") - 1
    rows = np.flatnonzero((event >= 0) & (series.end <= events.end[event]))
    # The events are moved apart, so that no window reaches from one to the next.
    shift = np.arange(len(events.start)) * max(durations_s)
    alone = series.select(rows)
    alone = replace(
        alone, start=alone.start + shift[event[rows]], end=alone.end + shift[event[rows]]
    )
    found = []
    for duration_s in durations_s:
        totals = moving_totals(alone, 0, duration_s)
        own = np.searchsorted(events.start + shift, totals.end) - 1
        stops = totals.end - shift[own]
        # A window that begins before its event is moved on. What it then gains is not summed.
        start = np.maximum(stops - duration_s, events.start[own])
        end = np.minimum(start + duration_s, events.end[own])
        missing_s = totals.missing_s - (duration_s - (end - start))
        moved = totals._replace(end=end, missing_s=missing_s, in_table=end == stops)
        best = greatest(moved, duration_s, own)
        found.append(best._replace(start=np.maximum(best.start, events.start)))
    return found
