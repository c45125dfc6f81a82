"""Segments are summed into windows, weighted by their overlap."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from ..model.field import Geometry
from ..model.sweep import Sweep
from ..support.arrays import Array
from .outliers import replace_outliers
from .segments import Segment
from .settings import AccumulationSettings
from .timeline import Span

_HOUR_S = 3600


class Total:
    """The depth of one window so far, and each cell's covered seconds.

    The outlier threshold is an hourly one, so a longer window is built hour by hour: it is the
    sum of its mended hours.
    """

    def __init__(self, span: Span, geometry: Geometry, settings: AccumulationSettings) -> None:
        self.span, self._geometry, self._settings = span, geometry, settings
        self._hours: dict[int, tuple[Array, Array]] = {}
        self.depth: Any = 0.0
        self.covered: Any = 0.0
        self.outliers = self.outliers_kept = 0

    def add(self, segment: Segment, amount: Array, known: Array) -> None:
        """`amount` is the segment's, with 0 where it is not `known`."""
        start, end = max(segment.start, self.span[0]), min(segment.end, self.span[1])
        cells = slice(None) if segment.cells is None else segment.cells
        while start < end:
            hour = start - (start - self.span[0]) % _HOUR_S
            seconds = min(end, hour + _HOUR_S) - start
            if hour not in self._hours:
                depth, covered = np.zeros((2, np.prod(self._geometry.shape)), "float32")
                self._hours[hour] = depth, covered
            depth, covered = self._hours[hour]
            depth[cells] += amount * np.float32(seconds / segment.per_s)
            covered[cells] += known * np.float32(seconds)
            start += seconds
            self.settle(min(start, segment.settled))

    def settle(self, time: float) -> None:
        """Close the hours that have ended by `time`."""
        for hour in sorted(self._hours):
            if min(hour + _HOUR_S, self.span[1]) > time:
                return
            depth, covered = (a.reshape(self._geometry.shape) for a in self._hours.pop(hour))
            if depth.max() > self._settings.outlier_mm:
                depth = self._mended(depth, covered)
            if np.ndim(self.depth):
                depth = np.add(self.depth, depth, dtype="float64")
                covered = np.add(self.covered, covered, dtype="float64")
            self.depth, self.covered = depth, covered

    def _mended(self, depth: Array, covered: Array) -> Array:
        """A neighbour that has seen much less of the hour than the outliers is left out."""
        threshold = self._settings.outlier_mm
        fair = covered > self._settings.needed_s(float(covered[depth > threshold].min()))
        mended, replaced, kept = replace_outliers(
            np.where(fair, depth, np.nan), threshold, isinstance(self._geometry, Sweep)
        )
        self.outliers += replaced
        self.outliers_kept += kept
        return np.where(fair, mended, depth)


def totals(
    segments: Iterable[Segment],
    spans: Sequence[Span],
    geometry: Geometry,
    settings: AccumulationSettings,
) -> Iterator[Total]:
    """One finished `Total` for each span; the spans' starts must not go back in time."""
    waiting = deque(Total(span, geometry, settings) for span in spans)
    for segment in segments:
        amount = known = None
        for total in waiting:
            if total.span[0] >= segment.end:
                break
            if total.span[1] > segment.start:
                if amount is None or known is None:
                    amount = segment.amount().ravel()
                    amount, known = np.fmax(amount, np.float32(0)), amount == amount
                total.add(segment, amount, known)
        while waiting and waiting[0].span[1] <= segment.settled:
            waiting[0].settle(np.inf)
            yield waiting.popleft()
        if not waiting:
            return
    while waiting:
        waiting[0].settle(np.inf)
        yield waiting.popleft()
