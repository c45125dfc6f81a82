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
from .timeline import ScanTimes, Span

_HOUR_S = 3600
_LOST = 1.5
"""A gap of more than this times the usual one has lost a scan."""


class Total:
    """The depth of one window so far, each cell's covered seconds, and the estimated ones of those.

    Each is a plain number for as long as all cells have the same. The outlier threshold is an
    hourly one, so a longer window is built hour by hour: it is the sum of its mended hours.
    """

    def __init__(
        self, span: Span, geometry: Geometry, settings: AccumulationSettings, usual_gap_s: float
    ) -> None:
        self.span, self._geometry, self._settings = span, geometry, settings
        self._usual_gap_s = usual_gap_s
        self._hours: dict[int, tuple[Any, Any]] = {}
        self.depth: Any = 0.0
        self.covered: Any = 0.0
        self.estimated: Any = 0.0
        self.outliers = self.outliers_kept = 0

    @property
    def unmeasured_s(self) -> Any:
        return self.span[1] - self.span[0] - self.covered + self.estimated

    def add(self, segment: Segment, amount: Array | None, known: Array | None) -> None:
        """`amount` is the segment's, with 0 where it is not `known`.

        There is no amount if the segment is dry, and no `known` if it is whole.
        """
        start, end = max(segment.start, self.span[0]), min(segment.end, self.span[1])
        if (estimated := self._estimated_s(segment, start, end)) is not None:
            if known is None and isinstance(estimated, float):
                self.estimated += estimated
            else:
                share: Any = np.float32(1) if known is None else known
                self.estimated = self._plus(self.estimated, share * np.float32(estimated), segment)
        while start < end:
            hour = start - (start - self.span[0]) % _HOUR_S
            seconds = min(end, hour + _HOUR_S) - start
            depth, covered = self._hours.get(hour, (0.0, 0.0))
            if amount is not None:
                depth = self._plus(depth, amount * np.float32(seconds / segment.per_s), segment)
            if known is None:
                covered += seconds
            else:
                covered = self._plus(covered, known * np.float32(seconds), segment)
            self._hours[hour] = depth, covered
            start += seconds
            self.settle(min(start, segment.settled))

    def _estimated_s(self, segment: Segment, start: int, end: int) -> Any:
        """A scan measures half the usual gap to each side, and all of a gap that is no loss."""
        if segment.between is None:
            return None if segment.unmeasured is None else segment.unmeasured * (end - start)
        (last, following), half = segment.between, self._usual_gap_s / 2
        seconds = float(min(end, following - half) - max(start, last + half))
        return seconds if seconds > 0 and following - last > _LOST * self._usual_gap_s else None

    def _plus(self, so_far: Any, more: Array, segment: Segment) -> Array:
        """Either array may be used up."""
        if segment.cells is None:
            return np.add(so_far, more, out=more)
        if isinstance(so_far, float):
            so_far = np.full(self._geometry.shape, so_far, "float32")
        so_far.flat[segment.cells] += more
        return so_far

    def settle(self, time: float) -> None:
        """Close the hours that have ended by `time`."""
        for hour in sorted(self._hours):
            if min(hour + _HOUR_S, self.span[1]) > time:
                return
            depth, covered = self._hours.pop(hour)
            if not isinstance(depth, float) and depth.max() > self._settings.outlier_mm:
                depth, covered = self._mended(depth, np.broadcast_to(covered, depth.shape))
            self.depth, self.covered = _sum(self.depth, depth), _sum(self.covered, covered)

    def _mended(self, depth: Array, covered: Array) -> tuple[Array, Array]:
        """A neighbour that has seen much less of the hour than the outliers is left out.

        Outliers that touch are no rain either, so their cells lack this hour.
        """
        threshold = self._settings.outlier_mm
        fair = covered > self._settings.needed_s(float(covered[depth > threshold].min()))
        mended, replaced, kept = replace_outliers(
            np.where(fair, depth, np.nan), threshold, isinstance(self._geometry, Sweep)
        )
        self.outliers += replaced
        self.outliers_kept += kept
        depth = np.where(fair, mended, depth)
        possible = (depth <= threshold) | self._settings.nexrad_rules
        return depth * possible, covered * possible


def _sum(so_far: Any, more: Any) -> Any:
    """Hours add up in double precision."""
    if isinstance(so_far, float) and (not so_far or isinstance(more, float)):
        return so_far + more if so_far else more
    return np.add(so_far, more, dtype="float64")


def _parts(segment: Segment) -> tuple[Array | None, Array | None]:
    """What `Total.add` takes."""
    if segment.dry and segment.whole:
        return None, None
    amount = segment.amount()
    known = None if segment.whole else amount == amount
    return None if segment.dry else np.fmax(amount, np.float32(0)), known


def totals(
    segments: Iterable[Segment],
    spans: Sequence[Span],
    line: ScanTimes,
    geometry: Geometry,
    settings: AccumulationSettings,
) -> Iterator[Total]:
    """One finished `Total` for each span; the spans' starts must not go back in time."""
    waiting = deque(
        Total(span, geometry, settings, line.usual_gap_s(span, settings)) for span in spans
    )
    for segment in segments:
        parts = None
        for total in waiting:
            if total.span[0] >= segment.end:
                break
            if total.span[1] > segment.start:
                parts = parts or _parts(segment)
                total.add(segment, *parts)
        while waiting and waiting[0].span[1] <= segment.settled:
            waiting[0].settle(np.inf)
            yield waiting.popleft()
        if not waiting:
            return
    while waiting:
        waiting[0].settle(np.inf)
        yield waiting.popleft()
