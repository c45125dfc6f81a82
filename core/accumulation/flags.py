"""What is known about each window: NEXRAD's flags, missing periods and outlier counts."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from datetime import datetime

import numpy as np

from ..model.field import Field
from ..model.periods import Period
from ..model.table import Table
from ..support.arrays import Array
from ..support.findings import Finding, doubt, note
from ..support.text import tr
from .scans import Scans, State
from .segments import step_shares
from .settings import AccumulationSettings
from .timeline import ScanTimes, Span, to_period, to_span, total_s
from .totals import Total

NO_ACCUMULATION = "no_accumulation"
_TAGS: dict[str, type] = {
    "flag": str,
    "valid_cells": int,
    "partial_cells": int,
    "missing_minutes": float,
    "missing_periods": str,
    "scans": int,
    "bad_scans": int,
    "zero_rate_scans": int,
    "zero_scan_to_scan": int,
    "outliers": int,
    "outliers_kept": int,
    "unmeasured_minutes": float,
}


def _good_steps(scans: Scans, start: int, end: int) -> Array:
    near = scans.line.within(start, end)
    return near[scans.states[near] >= State.DRY]


def missing_periods(scans: Scans, span: Span, settings: AccumulationSettings) -> list[Span]:
    """The parts of a window that no good scan covers."""
    hold = 0 if scans.line.longest else settings.hold_s
    good = scans.line.select(_good_steps(scans, span[0] - hold, span[1] + hold))
    return good.gaps(span, hold, scans.line.span)


def window_tags(
    total: Total, depth: Array, missing: list[Span], scans: Scans, steps: Array
) -> dict[str, str]:
    """The scans counted are the `steps` in (start, end]; the intervals, those between good ones."""
    start, end = total.span
    valid = depth == depth
    valid_cells, states = np.count_nonzero(valid), scans.states[steps].tolist()
    dry_intervals = dry_scans = states.count(State.DRY)
    if not scans.line.longest:
        dry = scans.states[_good_steps(scans, start - 1, end)] == State.DRY
        dry_intervals = np.count_nonzero(dry[1:] & dry[:-1])
    lacking = total.unmeasured_s > 0
    values = (
        "rain" if (depth > 0).any() else "zero" if valid_cells else NO_ACCUMULATION,
        valid_cells,
        0 if lacking is False else np.count_nonzero(valid & lacking),
        round(total_s(missing) / 60, 2),
        " ".join(str(to_period(span)) for span in missing) or "none",
        dry_scans + states.count(State.WET),
        states.count(State.BAD),
        dry_scans,
        dry_intervals,
        total.outliers,
        total.outliers_kept,
        round(max(float(np.min(total.unmeasured_s)), 0) / 60, 2),
    )
    return dict(zip(_TAGS, map(str, values)))


def flag_table(windows: Iterable[tuple[Period, Mapping[str, str]]]) -> Table:
    """A row for each accumulated field's period and tags."""
    rows = (
        [period.start, period.end, *(kind(tags[name]) for name, kind in _TAGS.items())]
        for period, tags in windows
    )
    return Table({"start": datetime, "end": datetime, **_TAGS}, rows)


def window_findings(
    field: Field, line: ScanTimes, settings: AccumulationSettings
) -> Iterator[Finding]:
    """What the user should hear of one window."""
    tags, span, most_mm = field.tags, to_span(field.period), settings.outlier_mm
    if tags["flag"] == NO_ACCUMULATION:
        message = tr("The radar is missing, as it covers no more than {percent:g}% of the time.")
        yield note("periods_not_covered", message.format(percent=settings.min_covered_percent))
    if int(tags["partial_cells"]):
        estimated = tr("Some cells lack part of the time, whose rain was estimated from the rest.")
        dry = tr("Some cells lack part of the time, and were not scaled up (SCALE_UP).")
        yield note("periods_partly_covered", estimated if settings.scale_up else dry)
    if int(tags["outliers"]):
        message = tr("Lone cells over {mm:g} mm in an hour took their neighbours' mean.")
        yield note("lone_cells_replaced", message.format(mm=most_mm))
    if int(tags["outliers_kept"]):
        kept = tr("Cells over {mm:g} mm in an hour were kept, as they are not alone.")
        missing = tr("Cells over {mm:g} mm in an hour that are not alone were taken as missing.")
        remedy = tr("No rain is that heavy. Check the radar's unit (QUANTITY), and its clutter.")
        message = kept if settings.nexrad_rules else missing
        yield doubt("extreme_cells", message.format(mm=most_mm), remedy)
    for step, (start, end) in step_shares(line, span).items() if line.longest else ():
        if (max(start, span[0]), end) != (whole := (line.starts[step], line.ends[step])):
            message = tr(
                "Depths that cross a period's edge were split as if their rain were steady. A "
                "PERIOD and OFFSET that fit the input's steps, such as {step}, avoid this."
            )
            yield note("depths_split", message.format(step=to_period(whole)))
            break
