"""The adjustment stage: radar depths and gauges in, adjusted depths out, with any method."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from datetime import datetime

import numpy as np

from ..model.field import Field, Stack
from ..model.gauges import Gauges
from ..support.feedback import LOG, Feedback
from .clutter.log import ClutterLog
from .intake import Cases, Intake
from .log import AdjustmentLog
from .method import Cells, Method
from .period_result import Adjusted


def adjust(
    depths: Iterable[Field],
    gauges: Gauges,
    method: Method,
    feedback: Feedback = LOG,
    scans: Stack | None = None,
    history_until: datetime | None = None,
    last_end: datetime | None = None,
    needed: tuple[slice, slice] | None = None,
) -> Iterator[Adjusted]:
    """Adjust each field, in time order. Fallbacks and unused gauges are summed up at the end.

    Fields that end at or before `history_until` only serve as the history of later ones, and those
    that end after `last_end` only serve to share out long readings. If only a box of the grid
    is `needed`, the rest may be left missing.
    """
    fitter = _calibrated(depths, gauges, method, feedback, scans) if method.needs_series else method
    log, clutter = AdjustmentLog(gauges), ClutterLog()
    try:
        for case, history in cases(depths, gauges, method, feedback, scans):
            end = case.radar.period.end
            if (history_until and end <= history_until) or (last_end and end > last_end):
                continue
            fit = fitter.fit(case, history)
            depth_mm = fit.predict(Cells(case.radar.grid, needed=needed))
            if needed and np.isnan(depth_mm[needed]).all():
                depth_mm = fit.predict(Cells(case.radar.grid))  # the status speaks of all cells
            adjusted = Adjusted.of(case, fit, depth_mm)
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
) -> Cases:
    """Each period's compared case and its history."""
    intake = Intake(gauges, method, feedback, scans)
    for radar in depths:
        yield from intake.add(radar)
    yield from intake.finish()


def _calibrated(
    depths: Iterable[Field], gauges: Gauges, method: Method, feedback: Feedback, scans: Stack | None
) -> Method:
    if isinstance(depths, Iterator):
        raise TypeError("this method reads the series twice: pass a Stack")
    series = [case.gauges for case, _ in cases(depths, gauges, method, feedback, scans)]
    return method.calibrated(series, feedback)
