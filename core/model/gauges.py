"""Rain gauges: stations, their readings, and what those say about a period."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..support.arrays import Array
from ..support.findings import Finding
from .periods import Period, from_seconds, to_seconds

MIN_COVERAGE = 0.95
"""The share of a period that a gauge must have measured."""

MAX_SPLIT = 0.25
"""The longest reading, as a share of the period, that may be split at the period's edge."""


@dataclass(frozen=True, eq=False)
class Gauges:
    """`names`, `x` and `y` have an entry a station; the other arrays have one a reading.

    `station` counts into `names`. `start` and `end` are int64 seconds since 1970, in UTC.
    A station's readings do not overlap, and may differ in length. `depth_mm` may be NaN.
    `findings` are the reader's, and `shift_minutes` is what it was told to add to the times.
    """

    names: tuple[str, ...]
    x: Array
    y: Array
    crs: str
    station: Array
    start: Array
    end: Array
    depth_mm: Array
    findings: tuple[Finding, ...] = ()
    shift_minutes: float = 0

    @property
    def span(self) -> Period:
        return Period(from_seconds(self.start.min()), from_seconds(self.end.max()))

    def keep(self, readings: Array) -> Gauges:
        """The same stations with only the readings that a mask or index picks."""
        return replace(
            self,
            station=self.station[readings],
            start=self.start[readings],
            end=self.end[readings],
            depth_mm=self.depth_mm[readings],
        )

    def of_stations(self, kept: Array) -> Gauges:
        """Only the stations that a mask picks, with their readings."""
        left = self.keep(kept[self.station])
        names = tuple(name for name, stays in zip(self.names, kept) if stays)
        station = (np.cumsum(kept) - 1)[left.station]
        return replace(left, names=names, x=self.x[kept], y=self.y[kept], station=station)

    @cached_property
    def _by_end(self) -> tuple[Array, Array, int]:
        order = np.argsort(self.end, kind="stable")
        return order, self.end[order], int((self.end - self.start).max(initial=0))

    def during(self, period: Period) -> Gauges:
        """The readings that overlap `period`, in the order of their ends."""
        return self.keep(self._overlapping(to_seconds(period.start), to_seconds(period.end)))

    def _overlapping(self, start: int, end: int) -> Array:
        order, ends, longest = self._by_end
        near = order[ends.searchsorted(start, "right") : ends.searchsorted(end + longest, "right")]
        return near[self.start[near] < end]

    def totals(self, period: Period) -> tuple[Array, Array]:
        """Each station's depth in `period`, and the share of the period that it measured.

        A short reading across an edge counts by overlap. A long one counts as not measured, as
        does a negative one. The depth is NaN below `MIN_COVERAGE`, and scaled up to the whole
        period above it.
        """
        start, end = to_seconds(period.start), to_seconds(period.end)
        near, count = self._overlapping(start, end), len(self.names)
        first, last, depth_mm = self.start[near], self.end[near], self.depth_mm[near]
        length, inside = last - first, np.minimum(last, end) - np.maximum(first, start)
        fits = (inside == length) | (length <= MAX_SPLIT * (end - start))
        usable = fits & (length > 0) & (depth_mm >= 0) & (depth_mm < np.inf)
        station, inside = self.station[near[usable]], inside[usable]
        depth = np.bincount(station, depth_mm[usable] * (inside / length[usable]), count)
        coverage = np.bincount(station, inside, count) / max(end - start, 1)
        return depth / np.where(coverage >= MIN_COVERAGE, coverage, np.nan), coverage


_NONE = np.empty(0, np.int64)
NO_GAUGES = Gauges((), np.empty(0), np.empty(0), "EPSG:4326", _NONE, _NONE, _NONE, np.empty(0))
