"""Exceedances of thresholds, and the greatest totals. Missing time never counts as dry."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ..model.catchment_series import CatchmentSeries
from ..model.periods import from_seconds
from ..model.table import Table
from ..model.thresholds import Threshold
from ..support.arrays import Array
from ..support.errors import InputError
from ..support.feedback import LOG, Feedback
from ..support.text import listing, tr
from .moving_totals import Greatest, MovingTotals, greatest, moving_totals
from .rain import MOST
from .series import KEY_COLUMNS

_WINDOW_COLUMNS = {
    **KEY_COLUMNS,
    **dict.fromkeys(("depth_mm", "duration_h", "known_mm", "missing_h"), float),
    "provisional": bool,
}


def exceedance_table(
    series: CatchmentSeries,
    thresholds: Sequence[Threshold],
    feedback: Feedback = LOG,
    *,
    undecided: bool = False,
) -> Table:
    """A row for each threshold and each window whose known rain reaches it.

    A window that stays below is undecided if some of its time is missing, or if the rain that was
    estimated could make up the difference. Those are counted in a warning, and with `undecided`
    they get rows too. A row depends on its own window alone.
    """
    by_catchment = assign_thresholds(thresholds, series.names, feedback)
    report_misfits(series, [threshold.duration_s for threshold in thresholds], feedback)
    rows: list[list[Any]] = []
    open_cases: Counter[str] = Counter()
    for number, name in enumerate(series.names):
        feedback.check()
        for threshold in by_catchment[name]:
            duration_s, depth_mm = threshold.duration_s, threshold.depth_mm
            totals = moving_totals(series, number, duration_s)
            reached = totals.known_mm >= depth_mm
            near = totals.known_mm + (MOST - 1) * totals.unmeasured_mm >= depth_mm
            unsure = ~reached & (near | (totals.missing_s > 0)) & totals.in_table
            open_cases[name] += int(unsure.sum())
            for at in np.flatnonzero(reached | (unsure & undecided)):
                status = "exceeded" if reached[at] else "undecided"
                rows.append([*_window_row(name, totals, at, duration_s), depth_mm, status])
    if +open_cases:
        feedback.note(
            "thresholds_undecided",
            tr(
                "Windows that stay below a threshold but lack some of their time or area, and "
                "so may have reached it: {count} ({names}). UNDECIDED lists them."
            ).format(count=sum(open_cases.values()), names=listing(+open_cases)),
        )
    return Table({**_WINDOW_COLUMNS, "threshold_mm": float, "status": str}, rows)


def maxima_table(
    series: CatchmentSeries, durations_h: Sequence[float], feedback: Feedback = LOG
) -> Table:
    """A row a catchment and duration, for its `greatest` window."""
    durations_s = sorted({round(hours * 3600) for hours in durations_h})
    report_misfits(series, durations_s, feedback)

    def rows() -> Iterator[list[Any]]:
        for number, name in enumerate(series.names):
            feedback.check()
            for duration_s in durations_s:
                best = greatest(moving_totals(series, number, duration_s), duration_s)
                row = _window_row(name, best, 0, duration_s)
                if np.isnan(best.known_mm[0]):
                    row[1:3] = None, None
                yield [*row, int(best.incomplete[0])]

    return Table({**_WINDOW_COLUMNS, "incomplete_windows": int}, rows())


def _window_row(name: str, totals: MovingTotals | Greatest, at: int, duration_s: int) -> list[Any]:
    columns = totals.end, totals.known_mm, totals.missing_s, totals.provisional
    end, known_mm, missing_s, provisional = (column[at].item() for column in columns)
    depth_mm = math.nan if missing_s else known_mm
    times = from_seconds(end - duration_s), from_seconds(end)
    return [name, *times, depth_mm, duration_s / 3600, known_mm, missing_s / 3600, provisional]


def assign_thresholds(
    thresholds: Sequence[Threshold], names: Sequence[str], feedback: Feedback
) -> dict[str, list[Threshold]]:
    """Each catchment's thresholds, by duration and then by depth."""
    own: dict[str, dict[tuple[int, float], Threshold]] = {}
    for threshold in thresholds:
        own.setdefault(threshold.catchment, {})[threshold.duration_s, threshold.depth_mm] = (
            threshold
        )
    general = own.pop("", {})
    assigned = {}
    for name in names:
        mine = own.pop(name, {})
        replaced = {duration for duration, _ in mine}
        mine.update((key, one) for key, one in general.items() if key[0] not in replaced)
        assigned[name] = [mine[key] for key in sorted(mine)]
    if own:
        message = tr(
            "THRESHOLD_TABLE names catchments that are not in the catchment table: {unknown}. "
            "That has {names}."
        ).format(unknown=listing(own), names=listing(names))
        if not any(assigned.values()):
            raise InputError(message)
        feedback.doubt("threshold_catchments_unknown", message)
    if thresholds and (without := [name for name in names if not assigned[name]]):
        feedback.note(
            "catchments_without_threshold",
            tr("Catchments with no threshold: {names}.").format(names=listing(without)),
        )
    return assigned


def misfits(start: Array, end: Array, durations_s: Sequence[int]) -> str:
    """Which durations whole periods do not add up to, in words; empty if there are none."""
    lengths = np.unique(end - start)
    if not (found := sorted({d for d in durations_s if (d % lengths).all()})):
        return ""
    return tr(
        "The periods ({lengths} h) do not add up to {durations} h, and a period is never split. "
        "Accumulate to a shorter period."
    ).format(
        lengths=listing(f"{length / 3600:g}" for length in lengths),
        durations=listing(f"{duration / 3600:g}" for duration in found),
    )


def report_misfits(series: CatchmentSeries, durations_s: Sequence[int], feedback: Feedback) -> None:
    if message := misfits(series.start, series.end, durations_s):
        rest = tr("The rest of such a window counts as missing.")
        feedback.note("durations_do_not_fit", f"{message} {rest}")
