"""The times of a stack's steps, and the spans that they cover."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..model.periods import Period, from_seconds, to_seconds
from ..support.arrays import Array
from .settings import AccumulationSettings

Span = tuple[int, int]
"""A period in seconds since 1970."""


def to_span(period: Period) -> Span:
    return to_seconds(period.start), to_seconds(period.end)


def to_period(span: Span) -> Period:
    return Period(from_seconds(span[0]), from_seconds(span[1]))


@dataclass(frozen=True, eq=False)
class ScanTimes:
    """Seconds since 1970, in the order of `ends`."""

    starts: Array
    ends: Array

    @classmethod
    def of(cls, periods: Sequence[Period]) -> ScanTimes:
        return cls(*np.array([to_span(p) for p in periods], "int64").reshape(-1, 2).T.copy())

    @cached_property
    def longest(self) -> int:
        """The longest step; 0 if all are instantaneous scans."""
        return int((self.ends - self.starts).max(initial=0))

    @cached_property
    def overlapping(self) -> bool:
        return bool((self.starts[1:] < self.ends[:-1]).any())

    @cached_property
    def span(self) -> Span:
        return int(self.starts.min()), int(self.ends.max())

    def bridging(self, span: Span, settings: AccumulationSettings) -> list[int]:
        """The short depths in and around a span, between which a short gap is interpolated."""
        near = self.within(span[0] - settings.max_gap_s, span[1] + settings.max_gap_s)
        if settings.nexrad_rules or not self.longest or self.select(near).overlapping:
            return []
        return near[self.ends[near] - self.starts[near] <= settings.hold_s].tolist()

    def usual_gap_s(self, span: Span, settings: AccumulationSettings) -> float:
        """How far apart the scans in and around a window are, unless some are lost."""
        if self.longest:
            return 0
        near = self.within(span[0] - settings.max_gap_s, span[1] + settings.max_gap_s - 1)
        gaps = sorted(np.diff(self.ends[near]).tolist())
        return gaps[(len(gaps) - 1) // 2] if gaps else 0

    def within(self, start: int, end: int) -> Array:
        """The steps that share time with (start, end]."""
        first = self.ends.searchsorted(start, "right")
        last = self.ends.searchsorted(end + self.longest, "right")
        if not self.longest:
            return np.arange(first, last)
        return first + (self.starts[first:last] < end).nonzero()[0]

    def select(self, steps: Array) -> ScanTimes:
        return ScanTimes(self.starts[steps], self.ends[steps])

    def gaps(self, span: Span, hold_s: int, series: Span) -> list[Span]:
        """The missing periods in `span`.

        A depth covers its step, and a scan `hold_s` on each side as far as the `series` goes.
        """
        hold = 0 if self.longest else hold_s
        resumes = np.maximum(np.minimum.accumulate(self.starts[::-1])[::-1] - hold, series[0])
        first = np.maximum(np.append(span[0], np.minimum(self.ends + hold, series[1])), span[0])
        last = np.minimum(np.append(resumes, span[1]), span[1])
        return list(zip(first[first < last].tolist(), last[first < last].tolist()))


def total_s(spans: Sequence[Span]) -> int:
    return sum(end - start for start, end in spans)
