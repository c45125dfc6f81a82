"""What is known about each window: NEXRAD's flags, missing periods and outlier counts."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import datetime

import numpy as np

from ..model.field import Field
from ..model.periods import Period
from ..model.table import Table
from ..support.arrays import Array
from ..support.feedback import Feedback
from ..support.findings import doubt, note
from ..support.text import listing, tr
from .scans import Scans, State
from .segments import step_shares
from .settings import AccumulationSettings
from .timeline import ScanTimes, Span, to_period, total_s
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


class PeriodLog:
    """Gathers what the user should hear of, to say each thing once at the end."""

    def __init__(self, line: ScanTimes, settings: AccumulationSettings) -> None:
        self._line, self._settings = line, settings
        self._periods: dict[str, list[Period]] = {}

    def add(self, field: Field, span: Span) -> None:
        tags = field.tags
        found = {
            "empty": tags["flag"] == NO_ACCUMULATION,
            "partial": int(tags["partial_cells"]),
            "outliers": int(tags["outliers"]),
            "kept": int(tags["outliers_kept"]),
            "split": self._splits_a_depth(span),
        }
        for kind in filter(found.get, found):
            self._periods.setdefault(kind, []).append(field.period)

    def _splits_a_depth(self, span: Span) -> bool:
        line = self._line
        return line.longest > 0 and any(
            (max(start, span[0]), end) != (line.starts[step], line.ends[step])
            for step, (start, end) in step_shares(line, span).items()
        )

    def report(self, feedback: Feedback) -> None:
        partial = (
            tr("Some cells lack part of the time, whose rain was estimated from the rest")
            if self._settings.scale_up
            else tr("Some cells lack part of the time, and were not scaled up (SCALE_UP)")
        )
        touching = (
            tr("Cells over {mm:g} mm in an hour were kept, as they are not alone")
            if self._settings.nexrad_rules
            else tr("Cells over {mm:g} mm in an hour that are not alone were taken as missing")
        )
        findings = {
            "empty": note(
                "periods_not_covered",
                tr("The radar is missing, as it covers no more than {percent:g}% of the time"),
            ),
            "partial": note("periods_partly_covered", partial),
            "outliers": note(
                "lone_cells_replaced",
                tr("Lone cells over {mm:g} mm in an hour took their neighbours' mean"),
            ),
            "kept": doubt(
                "extreme_cells",
                touching,
                tr("No rain is that heavy. Check the radar's unit (QUANTITY), and its clutter."),
            ),
            "split": note(
                "depths_split",
                tr(
                    "Depths that cross a period's edge were split as if their rain were steady; "
                    "a PERIOD and OFFSET that fit the input's steps, such as {step}, avoid this"
                ),
            ),
        }
        numbers = {"percent": self._settings.min_covered_percent, "mm": self._settings.outlier_mm}
        step = listing(map(to_period, zip(self._line.starts[:1], self._line.ends[:1])))
        for kind, periods in self._periods.items():
            message = tr("{finding}. Periods ({count}): {periods}.").format(
                finding=findings[kind].message.format(step=step, **numbers),
                count=len(periods),
                periods=listing(periods, 3),
            )
            feedback.report(replace(findings[kind], message=message))
        if self._line.overlapping:
            feedback.info(tr("The input's depths overlap in time. Each moment was counted once."))
