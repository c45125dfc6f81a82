"""Scans become segments: NEXRAD's period accumulations, with its gap rules applied per cell."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ..support.arrays import Array
from .scans import Scans, ValidScan
from .settings import AccumulationSettings
from .timeline import ScanTimes, Span


@dataclass(frozen=True, eq=False)
class Segment:
    """Rain from `start` to `end`, at `amount()` mm every `per_s` seconds; NaN where unknown.

    `cells` are flat indices, or None for the whole grid. `settled` promises that no later segment
    begins before that time. Each cell's segments come in time order and never overlap.
    `dry` and `whole` promise that no amount is above 0 and that none is unknown, to spare work.
    `between` are the times of the measurements on either side, for rain that is interpolated or
    held. `unmeasured` is what a depth says of itself.
    """

    start: int
    end: int
    amount: Callable[[], Array]
    per_s: int = 3600
    cells: Array | None = None
    settled: float = -np.inf
    dry: bool = False
    whole: bool = False
    between: tuple[float, float] | None = None
    unmeasured: Array | None = None


class _Lost(NamedTuple):
    """Cells that have been missing since the scan at `time`, and their rates then."""

    time: int
    cells: Array
    rates: Array


MeanRate = Callable[[ValidScan, ValidScan], Array]


def mean_rate(first: ValidScan, second: ValidScan) -> Array:
    return (first.rates + second.rates) / 2


class _Gaps:
    """The time between a cell's valid values: bridged if it is short, else each holds a while."""

    def __init__(self, gap_s: int, hold_s: int, mean: MeanRate) -> None:
        self._gap_s, self._hold_s, self._mean = gap_s, hold_s, mean
        self._previous: ValidScan | None = None
        self._lost: list[_Lost] = []

    def before(self, scan: ValidScan) -> Iterator[Segment]:
        """Call it for each good scan in turn."""
        now, previous, self._previous = scan.start, self._previous, scan
        yield from self._held(group for group in self._lost if now - group.time >= self._gap_s)
        self._lost = [group for group in self._lost if now - group.time < self._gap_s]
        settled = now if scan.whole else now - self._gap_s
        if previous is None or now - previous.end >= self._gap_s:
            yield from self._held((), previous)
            yield self._held_until(now, scan.rates.view, settled=settled)
            return
        dry, whole = not (previous.wet or scan.wet), previous.whole and scan.whole
        if not whole and not np.array_equal(scan.known, previous.known):
            yield from self._regained(scan, scan.known & ~previous.known)
            gone = np.flatnonzero(previous.known & ~scan.known)
            self._lost.append(_Lost(previous.end, gone, previous.rates.take(gone)))
        span, amount = (previous.end, now), partial(self._mean, previous, scan)
        yield Segment(*span, amount, settled=settled, dry=dry, whole=whole, between=span)

    def after_the_last(self) -> Iterator[Segment]:
        return self._held(self._lost, self._previous)

    def _held(self, lost: Iterable[_Lost], scan: ValidScan | None = None) -> Iterator[Segment]:
        whole = [] if scan is None else [(scan.end, None, scan.rates)]
        for time, cells, rates in (*lost, *whole):
            yield Segment(
                time, time + self._hold_s, rates.view, cells=cells, between=(time, np.inf)
            )

    def _held_until(self, time: int, amount: Callable[[], Array], **more: Any) -> Segment:
        return Segment(time - self._hold_s, time, amount, between=(-np.inf, time), **more)

    def _regained(self, scan: ValidScan, back: Array) -> Iterator[Segment]:
        """Bridge the cells that are `back` after a short gap, which are then no longer lost."""
        for index, (time, cells, rates) in enumerate(self._lost):
            here = back.take(cells)
            mean = (rates[here] + scan.rates.take(cells[here])) / 2
            if here.any():
                span = time, scan.start
                yield Segment(*span, mean.view, cells=cells[here], between=span)
            back.put(cells[here], False)
            self._lost[index] = _Lost(time, cells[~here], rates[~here])
        cells = np.flatnonzero(back)
        yield self._held_until(scan.start, scan.rates.take(cells).view, cells=cells)


def _within(span: Span, segments: Iterable[Segment]) -> Iterator[Segment]:
    for segment in segments:
        start, end = max(segment.start, span[0]), min(segment.end, span[1])
        if start < end:
            uncut = end - start == segment.end - segment.start
            yield segment if uncut else replace(segment, start=start, end=end)


def rate_segments(
    scans: Scans, span: Span, settings: AccumulationSettings, mean: MeanRate
) -> Iterator[Segment]:
    """No rate holds before the series' first scan or after its last."""
    line, gap_s = scans.line, settings.max_gap_s
    gaps = _Gaps(gap_s, settings.hold_s, mean)
    for scan in scans.read(line.within(span[0] - gap_s, span[1] + gap_s - 1).tolist()):
        yield from _within(line.span, gaps.before(scan))
    yield from _within(line.span, gaps.after_the_last())


def depth_segments(
    scans: Scans,
    span: Span,
    settings: AccumulationSettings,
    mean: MeanRate,
    spread: Callable[[ValidScan, ValidScan | None], Array] | None,
) -> Iterator[Segment]:
    """Each depth over its own step. A short one is `spread` along its motion from a neighbour.

    A short gap between short depths is bridged as one between scans is, but no depth holds.
    """
    line, shares, gap_s = scans.line, step_shares(scans.line, span), settings.max_gap_s
    bridging = set(line.bridging(span, settings))
    steps = {*shares, *bridging}
    if spread:
        short = [s for s in shares if line.ends[s] - line.starts[s] <= settings.hold_s]
        steps.update(n for s in short for n in (s - 1, s + 1) if 0 <= n < len(line.ends))
    good, gaps = scans.read(sorted(steps)), _Gaps(gap_s, 0, mean)
    before, scan = None, next(good, None)
    while scan is not None:
        after = next(good, None)
        if scan.step in bridging:
            yield from _within(span, gaps.before(scan))
        else:
            gaps = _Gaps(gap_s, 0, mean)
        if scan.step in shares:
            start, end = shares[scan.step]
            partner = next((s for s in (before, after) if _adjoin(scan, s, settings.hold_s)), None)
            yield Segment(
                start,
                end,
                partial(spread, scan, partner) if spread else scan.values.view,
                per_s=scan.end - scan.start,
                settled=end - gap_s if scan.step in bridging and not scan.whole else end,
                dry=not scan.wet,
                whole=scan.whole,
                unmeasured=scan.unmeasured,
            )
        before, scan = scan, after


def _adjoin(scan: ValidScan, other: ValidScan | None, longest_s: int) -> bool:
    return (
        other is not None
        and abs(other.step - scan.step) == 1
        and scan.end - scan.start <= longest_s
        and 0 < abs(other.middle - scan.middle) <= longest_s
    )


def step_shares(line: ScanTimes, span: Span) -> dict[int, Span]:
    """The time that each step stands for. Where steps overlap, each moment is counted once.

    Going back from the span's end, each moment falls to the first step to end after it, so steps
    that tile the span are taken whole.
    """
    steps = line.within(*span)
    starts, ends = line.starts[steps].tolist(), line.ends[steps].tolist()
    shares, cursor, index = {}, span[1], len(steps) - 1
    while index >= 0 and cursor > span[0]:
        stood_in = index > 0 and ends[index - 1] >= cursor > starts[index - 1]
        if starts[index] < cursor and not stood_in:
            shares[int(steps[index])] = starts[index], min(ends[index], cursor)
            cursor = starts[index]
        index -= 1
    return shares
