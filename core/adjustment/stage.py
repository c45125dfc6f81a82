"""The adjustment stage: radar depths and gauges in, adjusted depths out, with any method."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime

from ..model.field import Field, Stack
from ..model.gauges import Gauges
from ..support.errors import InputError
from ..support.feedback import LOG, Feedback
from ..support.findings import note
from ..support.text import tr
from .clutter.log import ClutterLog
from .clutter.mending import Mender
from .gauging.observations import Network, Observations
from .log import AdjustmentLog
from .method import Case, Cells, Method
from .period_result import Adjusted


def adjust(
    depths: Iterable[Field],
    gauges: Gauges,
    method: Method,
    feedback: Feedback = LOG,
    scans: Stack | None = None,
    history_until: datetime | None = None,
) -> Iterator[Adjusted]:
    """Adjust each field, in time order. Fallbacks and unused gauges are summed up at the end.

    Fields that end at or before `history_until` only serve as the history of later ones.
    """
    fitter = _calibrated(depths, gauges, method, feedback, scans) if method.needs_series else method
    log, clutter = AdjustmentLog(gauges), ClutterLog()
    try:
        for case, history in cases(depths, gauges, method, feedback, scans):
            if history_until is not None and case.radar.period.end <= history_until:
                continue
            fit = fitter.fit(case, history)
            adjusted = Adjusted.of(case, fit, fit.predict(Cells(case.radar.grid)))
            log.add(adjusted)
            if case.mended is not None:
                clutter.add(case.mended)
            yield adjusted
    finally:
        clutter.report(feedback)
        log.report(feedback)


def cases(
    depths: Iterable[Field],
    gauges: Gauges,
    method: Method,
    feedback: Feedback = LOG,
    scans: Stack | None = None,
) -> Iterator[tuple[Case, Sequence[Observations]]]:
    """Each period's compared case and its history: the two arguments of `Method.fit`."""
    network: Network | None = None
    earlier: list[Observations] = []
    mender = Mender() if method.intake.mend_clutter else None
    warned = False

    def unless_cancelled(scan: Field) -> Field:
        feedback.check()
        return scan

    for radar in depths:
        feedback.check()
        period = radar.period
        if period.instant:
            raise InputError(
                tr(
                    "The field of {time} is an instant, and gauges measure over a period. "
                    "Run 'Accumulate' first."
                ).format(time=period)
            )
        if not warned and radar.adjusted:
            warned = True
            feedback.report(
                note(
                    "adjusted_twice",
                    tr(
                        "The input rain is adjusted to gauges already. Unless you mean to adjust "
                        "it twice, as after a bias correction, choose the unadjusted radar."
                    ),
                )
            )
        network = network or Network(gauges, radar.grid)
        behind = None
        if method.needs_scans and scans is not None:
            behind = scans.between(period.start, period.end).map(unless_cancelled)
        mended = mender.mend(radar) if mender else None
        clean = mended.field if mended else radar
        case = method.compared(Case(clean, network.observe(period), behind, mended))
        oldest = period.start - method.history_periods * period.length
        earlier = [seen for seen in earlier if seen.period.start >= oldest]
        yield case, [seen for seen in earlier if seen.period.end <= period.start]
        earlier.append(case.gauges)


def _calibrated(
    depths: Iterable[Field], gauges: Gauges, method: Method, feedback: Feedback, scans: Stack | None
) -> Method:
    if isinstance(depths, Iterator):
        raise TypeError("this method reads the series twice: pass a Stack")
    series = [case.gauges for case, _ in cases(depths, gauges, method, feedback, scans)]
    return method.calibrated(series, feedback)
