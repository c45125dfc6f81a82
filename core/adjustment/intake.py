"""From unadjusted depths and gauge readings to the cases that a method is fitted to."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from ..model.field import Field, Stack
from ..model.gauges import Gauges
from ..support.errors import InputError
from ..support.feedback import Feedback
from ..support.findings import note
from ..support.text import tr
from .clutter.mending import Mender
from .gauging.observations import Network, Observations
from .long_readings.sharer import Sharer
from .long_readings.shares import Shares
from .method import Case, Method

Cases = Iterator[tuple[Case, Sequence[Observations]]]
"""Each period's compared case and its history: the two arguments of `Method.fit`."""


class Intake:
    """`add` each field in time order, then `finish`, and read each one's cases to their end.

    Every field gives one case, but under a long reading only after the later fields have come.
    """

    def __init__(
        self, gauges: Gauges, method: Method, feedback: Feedback, scans: Stack | None = None
    ) -> None:
        self._gauges, self._method, self._feedback, self._scans = gauges, method, feedback, scans
        self._sharer: Sharer | None = None
        self._mender = Mender() if method.intake.mend_clutter else None
        self._earlier: list[Observations] = []
        self._warned = False

    def add(self, radar: Field) -> Cases:
        self._feedback.check()
        self._examine(radar)
        if self._sharer is None:
            self._sharer = Sharer(Network(self._gauges, radar.grid), self._method.intake)
        return self._cases(self._sharer.network, self._sharer.add(radar))

    def finish(self) -> Cases:
        if self._sharer is not None:
            yield from self._cases(self._sharer.network, self._sharer.finish())

    def _examine(self, radar: Field) -> None:
        if radar.period.instant:
            raise InputError(
                tr(
                    "The field of {time} is an instant, and gauges measure over a period. "
                    "Run 'Accumulate' first."
                ).format(time=radar.period)
            )
        if not self._warned and radar.adjusted:
            self._warned = True
            self._feedback.report(
                note(
                    "adjusted_twice",
                    tr(
                        "The input rain is adjusted to gauges already. Unless you mean to adjust "
                        "it twice, as after a bias correction, choose the unadjusted radar."
                    ),
                )
            )

    def _cases(self, network: Network, ready: Iterable[tuple[Field, Shares | None]]) -> Cases:
        method = self._method
        for radar, shares in ready:
            self._feedback.check()
            period, behind = radar.period, None
            if method.needs_scans and self._scans is not None:
                behind = self._scans.between(period.start, period.end).map(self._unless_cancelled)
            mended = self._mender.mend(radar) if self._mender else None
            clean = mended.field if mended else radar
            case = method.compared(Case(clean, network.observe(period, shares), behind, mended))
            oldest = period.start - method.history_periods * period.length
            recent = [seen for seen in self._earlier if seen.period.start >= oldest]
            self._earlier = [*recent, case.gauges]
            yield case, [seen for seen in recent if seen.period.end <= period.start]

    def _unless_cancelled(self, scan: Field) -> Field:
        self._feedback.check()
        return scan
