"""The adjustment stage: radar depths with their gauges in, adjusted depths out, by any method."""

from __future__ import annotations

from collections import deque
from collections.abc import Container, Iterable, Iterator, Sequence
from contextlib import closing

from ..gauges.observations import Observations
from ..gauges.pairing import Pair
from ..model.field import MISSING, Field, Stack
from ..model.periods import Period
from ..model.spool import Spool
from ..support.feedback import LOG, Feedback
from ..support.text import tr
from .method import Case, Cells, Method
from .period_result import Adjusted

Compared = tuple[Case, Sequence[Observations]]
"""A period's compared case and its history: the two arguments of `Method.fit`."""


def adjust(
    pairs: Iterable[Pair],
    method: Method,
    feedback: Feedback = LOG,
    scans: Stack | None = None,
    wanted: Container[Period] | None = None,
    box: tuple[slice, slice] | None = None,
) -> Iterator[Adjusted]:
    """Adjust each period, in time order. Those that are not `wanted` only serve as history.

    If only a `box` of the grid is needed, the rest may be left missing.
    """
    cases: Iterable[Compared] = map(Comparer(method, feedback, scans).add, pairs)
    with closing(Spool()) as parked:
        if method.needs_series:
            series = []
            for case, history in cases:
                parked.add(case.radar)
                series.append((case.gauges, case.scans, history))
            method = method.calibrated([seen for seen, _, _ in series], feedback)
            cases = ((Case(parked.take(), seen, own), history) for seen, own, history in series)
        for case, history in cases:
            feedback.check()
            if wanted is None or case.radar.period in wanted:
                fit = method.fit(case, history)
                cells = Cells(case.radar.grid, needed=box)
                adjusted = Adjusted.of(case, fit, cells)
                if box and adjusted.status == MISSING:  # the status speaks of all cells
                    adjusted = Adjusted.of(case, fit, Cells(case.radar.grid))
                yield adjusted


class Comparer:
    """`add` each pair in time order. It keeps the observations that the method remembers."""

    def __init__(
        self, method: Method, feedback: Feedback = LOG, scans: Stack | None = None
    ) -> None:
        self._method, self._feedback = method, feedback
        self._scans = scans if method.needs_scans else None
        self._earlier: deque[Observations] = deque()
        self._warned = False

    def add(self, pair: Pair) -> Compared:
        self._feedback.check()
        radar, observations = pair
        if radar.adjusted and not self._warned:
            self._warned = True
            message = tr(
                "The input rain is adjusted to gauges already. Unless you mean to adjust "
                "it twice, as after a bias correction, choose the unadjusted radar."
            )
            self._feedback.note("adjusted_twice", message)
        period, behind = radar.period, None
        if self._scans is not None:
            behind = self._scans.between(period.start, period.end).map(self._unless_cancelled)
        case = self._method.compared(Case(radar, observations, behind))
        oldest = period.start - self._method.memory(period.length)
        while self._earlier and self._earlier[0].period.start < oldest:
            self._earlier.popleft()
        history = list(self._earlier)
        while history and history[-1].period.end > period.start:
            history.pop()
        self._earlier.append(case.gauges)
        return case, history

    def _unless_cancelled(self, scan: Field) -> Field:
        self._feedback.check()
        return scan
