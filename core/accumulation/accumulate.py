"""The NEXRAD Precipitation Accumulation algorithm (NX-DR-03-019), for any window and per cell."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..model.field import Field, Stack
from ..model.periods import Period
from ..model.quantities import Quantity
from ..model.sweep import Sweep
from ..model.unmeasured import unmeasured_tag
from ..support.feedback import LOG, Feedback
from ..support.findings import Repeats
from ..support.text import tr
from .flags import missing_periods, window_findings, window_tags
from .motion.advection import Advection
from .scans import Scans
from .segments import Segment, depth_segments, mean_rate, rate_segments
from .settings import AccumulationSettings, Window
from .timeline import Span, to_period, to_span, total_s
from .totals import Total, totals

_OPEN_CELLS = 12_000_000
"""Windows that overlap are summed in one pass while together they have no more cells than this."""


def accumulate(
    stack: Stack,
    windows: Sequence[Period],
    settings: AccumulationSettings,
    feedback: Feedback = LOG,
) -> Iterator[Field]:
    """One depth field a window: NaN where too little is covered, with its flags as tags.

    A window's result depends only on the steps within `settings.reach` of it, bit for bit, and
    on whether the series begins or ends within it.
    """
    scans = Scans(stack, feedback)
    repeats = Repeats()
    advection = _advection(stack, settings, feedback)
    rows, cols = stack.geometry.shape
    # Depths that overlap are chosen anew for each window.
    most_open = 0 if scans.line.overlapping else max(_OPEN_CELLS // (rows * cols), 1)
    for spans in _passes([to_span(window) for window in windows], most_open, settings):
        extent = spans[0][0], max(end for _, end in spans)
        segments = _segments(scans, extent, settings, advection)
        for total in totals(segments, spans, scans.line, stack.geometry, settings):
            feedback.check()
            field = _depth_field(total, stack, scans, settings)
            for finding in window_findings(field, scans.line, settings):
                repeats.add(finding, field.period)
            yield field
    stack.sum_up()
    scans.report()
    for finding in repeats.summed(len(windows), tr("periods")):
        feedback.report(finding)
    if scans.line.overlapping:
        feedback.info(tr("The input's depths overlap in time. Each moment was counted once."))
    if advection:
        advection.report(feedback)


def _passes(spans: list[Span], most_open: int, settings: AccumulationSettings) -> list[list[Span]]:
    """Group the windows into runs that one pass over neighbouring steps can serve."""
    passes: list[list[Span]] = []
    for span in spans:
        run = passes[-1] if passes and most_open else []
        crowded = 0 < most_open <= len(run) and run[-most_open][1] > span[0]
        if run and not crowded and run[-1][0] <= span[0] <= run[-1][1] + 2 * settings.max_gap_s:
            run.append(span)
        else:
            passes.append([span])
    return passes


def _advection(
    stack: Stack, settings: AccumulationSettings, feedback: Feedback
) -> Advection | None:
    if not settings.advection:
        return None
    if isinstance(stack.geometry, Sweep):
        feedback.note(
            "advection_needs_grid",
            tr(
                "Polar sweeps were summed without advection correction, which needs a map "
                "grid. For it, run 'Polar to grid' first."
            ),
        )
        return None
    return Advection(stack.geometry, settings)


def _segments(
    scans: Scans, extent: Span, settings: AccumulationSettings, advection: Advection | None
) -> Iterator[Segment]:
    mean = advection.mean_rate if advection else mean_rate
    if scans.line.longest:
        return depth_segments(
            scans, extent, settings, mean, advection.spread if advection else None
        )
    return rate_segments(scans, extent, settings, mean)


def _depth_field(total: Total, stack: Stack, scans: Scans, settings: AccumulationSettings) -> Field:
    length, steps = total.span[1] - total.span[0], scans.line.within(*total.span)
    lacking_s = total.unmeasured_s
    whole = not np.any(lacking_s)
    missing = [] if np.min(lacking_s) <= 0 else missing_periods(scans, total.span, settings)
    # NEXRAD gives the scan-to-scan depth however long the missing period within it.
    any_part = settings.window is Window.SCAN_TO_SCAN and not settings.scale_up
    counts = total.covered > settings.needed_s(length - total_s(missing) if any_part else length)
    depth = np.empty(stack.geometry.shape, "float32")
    if settings.scale_up and not whole:
        scale = length / np.maximum(total.covered, 1, dtype="float64")
        depth[:] = np.multiply(total.depth, scale, dtype="float64")
    else:
        depth[:] = total.depth
    if counts is not True:
        np.copyto(depth, np.nan, where=np.logical_not(counts))
    tags = {**window_tags(total, depth, missing, scans, steps), **scans.passed_on(steps)}
    if not whole:
        shares = np.where(depth == depth, np.minimum(lacking_s / length, 1), 0)
        tags.update(unmeasured_tag(shares, stack.geometry))
    return Field(depth, stack.geometry, Quantity.DEPTH, to_period(total.span), tags)
