"""Scans become segments: NEXRAD's period accumulations, with its gap rules applied per cell."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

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
    """

    start: int
    end: int
    amount: Callable[[], Array]
    per_s: int = 3600
    cells: Array | None = None
    settled: float = -np.inf
    dry: bool = False
    whole: bool = False


class _Lost(NamedTuple):
    """Cells that have been missing since the scan at `time`, and their rates then."""

    time: int
    cells: Array
    rates: Array


def mean_rate(first: ValidScan, second: ValidScan) -> Array:
    return (first.values + second.values) / 2


def rate_segments(
    scans: Scans,
    span: Span,
    settings: AccumulationSettings,
    mean: Callable[[ValidScan, ValidScan], Array],
) -> Iterator[Segment]:
    """The mean of two rates across a short gap; across a long one, each rate holds for a while.

    No rate holds before the series' first scan or after its last.
    """
    first, last = scans.line.span
    for segment in _rates(scans, span, settings, mean):
        start, end = max(segment.start, first), min(segment.end, last)
        if start < end:
            uncut = end - start == segment.end - segment.start
            yield segment if uncut else replace(segment, start=start, end=end)


def _rates(
    scans: Scans,
    span: Span,
    settings: AccumulationSettings,
    mean: Callable[[ValidScan, ValidScan], Array],
) -> Iterator[Segment]:
    gap, hold = settings.max_gap_s, settings.hold_s
    previous: ValidScan | None = None
    lost: list[_Lost] = []
    for scan in scans.read(scans.line.within(span[0] - gap, span[1] + gap - 1).tolist()):
        now = scan.end
        yield from _held((group for group in lost if now - group.time >= gap), hold)
        lost = [group for group in lost if now - group.time < gap]
        settled = now if scan.whole else now - gap
        if previous is None or now - previous.end >= gap:
            if previous is not None:
                yield Segment(previous.end, previous.end + hold, previous.values.view)
            yield Segment(now - hold, now, scan.values.view, settled=settled)
        else:
            dry, whole = not (previous.wet or scan.wet), previous.whole and scan.whole
            if not whole and not np.array_equal(scan.known, previous.known):
                yield from _regained(lost, scan, scan.known & ~previous.known, hold)
                gone = np.flatnonzero(previous.known & ~scan.known)
                lost.append(_Lost(previous.end, gone, previous.values.take(gone)))
            amount = partial(mean, previous, scan)
            yield Segment(previous.end, now, amount, settled=settled, dry=dry, whole=whole)
        previous = scan
    yield from _held(iter(lost), hold)
    if previous is not None:
        yield Segment(previous.end, previous.end + hold, previous.values.view)


def _held(lost: Iterator[_Lost], hold: int) -> Iterator[Segment]:
    return (Segment(g.time, g.time + hold, g.rates.view, cells=g.cells) for g in lost)


def _regained(lost: list[_Lost], scan: ValidScan, back: Array, hold: int) -> Iterator[Segment]:
    """Bridge the cells that are `back` after a short gap, and take them out of `lost`."""
    for index, (time, cells, rates) in enumerate(lost):
        here = back.take(cells)
        mean = (rates[here] + scan.values.take(cells[here])) / 2
        yield Segment(time, scan.end, mean.view, cells=cells[here])
        back.put(cells[here], False)
        lost[index] = _Lost(time, cells[~here], rates[~here])
    cells = np.flatnonzero(back)
    yield Segment(scan.end - hold, scan.end, scan.values.take(cells).view, cells=cells)


def depth_segments(
    scans: Scans,
    span: Span,
    settings: AccumulationSettings,
    spread: Callable[[ValidScan, ValidScan | None], Array] | None,
) -> Iterator[Segment]:
    """Each depth over its own step. A short one is `spread` along its motion from a neighbour."""
    line, shares = scans.line, step_shares(scans.line, span)
    steps = set(shares)
    if spread:
        short = [s for s in shares if line.ends[s] - line.starts[s] <= settings.hold_s]
        steps.update(n for s in short for n in (s - 1, s + 1) if 0 <= n < len(line.ends))
    good = scans.read(sorted(steps))
    before, scan = None, next(good, None)
    while scan is not None:
        after = next(good, None)
        if scan.step in shares:
            start, end = shares[scan.step]
            partner = next((s for s in (before, after) if _adjoin(scan, s, settings.hold_s)), None)
            amount = partial(spread, scan, partner) if spread else scan.values.view
            length = scan.end - scan.start
            yield Segment(start, end, amount, length, None, end, not scan.wet, scan.whole)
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
