"""The report of the main job."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from ..areal.outlines import read_outlines
from ..areal.rain import ArealRain
from ..areal.series import totals_table
from ..diagnosis.side_by_side import Curves
from ..gauges.observations import Network
from ..model.field import ADJUSTED
from ..model.periods import Period
from ..reports.agreement import add_side_by_side
from ..reports.gain import Withheld, add_gain, claimed, gain_sentence
from ..reports.page import Page, number
from ..reports.plain_words import code_in_words
from ..reports.rain_plots import Hyetograph, hyetographs, total_map
from ..reports.run_record import RunRecord
from ..support.arrays import Array
from ..support.feedback import SILENT
from ..support.findings import Severity
from ..support.text import listing, tr
from .job import Job
from .summary import Summary

_MOST_HYETOGRAPHS = 6
_TOTALS = {"area_km2": ".2f", "known_mm": ".1f", "radar_mm": ".1f", "missing_h": ".2f"}


class _Basins(NamedTuple):
    """`totals` has columns with an entry a catchment, and `lacking` an entry a period."""

    periods: list[Period]
    totals: dict[str, Array]
    wettest: Array
    hyetographs: dict[str, Hyetograph]
    lacking: Array


def job_report(
    job: Job, summary: Summary, rains: Callable[[], Iterable[ArealRain]], record: RunRecord
) -> str:
    """The HTML page. `rains` is called more than once, as an archive's are too many to hold."""
    basins, verdict = _basins(job, rains), record.verdict
    withheld = Withheld(*summary.withheld)
    gain = [gain_sentence(withheld)] if len(withheld.end) else []
    lines = _lead(summary, basins) + claimed(gain, verdict)
    page = Page(tr("Radar to catchments"), lines, verdict)
    if job.gauges.names:
        add_side_by_side(page, Curves(*summary.curves))
    _add_map(page, job, summary)
    _add_catchments(page, basins)
    if verdict.severity is not Severity.FAULT:
        add_gain(page, withheld, job.settings.method.label, " ".join(dict.fromkeys(summary.plan)))
    _add_gauges(page, job, summary)
    _add_gaps(page, summary, basins)
    record.end(page)
    return page.html()


def _basins(job: Job, rains: Callable[[], Iterable[ArealRain]]) -> _Basins:
    table = totals_table(job.coverage, rains(), SILENT)
    totals = {
        name: np.array(column, object) for name, column in zip(table.columns, zip(*table.rows))
    }
    wettest = np.argsort(-np.nan_to_num(totals["known_mm"].astype(float), nan=-1), kind="stable")
    shown, extras = wettest[:_MOST_HYETOGRAPHS], ("depth_low_mm", "depth_high_mm", "radar_mm")
    periods, rows, lacking = [], [], []
    radar_mm, until = np.full(len(wettest), np.nan), None
    for rain in rains():
        periods.append(rain.period)
        rows.append([mm[shown] for mm in (rain.depth_mm, *(rain.extra[c] for c in extras))])
        lacking.append(np.isnan(rain.depth_mm).sum())
        if until is None or rain.period.start >= until:
            until = rain.period.end
            radar_mm = np.fmax(radar_mm, np.nan_to_num(radar_mm) + rain.extra["radar_mm"])
    totals["radar_mm"] = radar_mm
    curves = zip(totals["catchment"][shown], np.transpose(rows))
    named = {name: Hyetograph(periods, *columns) for name, columns in curves}
    return _Basins(periods, totals, wettest, named, np.array(lacking))


def _clock(period: Period) -> str:
    start, end = (f"{time:%Y-%m-%d %H:%M}" for time in (period.start, period.end))
    return tr("{start} to {end} UTC").format(start=start, end=end)


def _lead(summary: Summary, basins: _Basins) -> list[str]:
    totals, top, span = basins.totals, basins.wettest[0], _clock(Period.spanning(basins.periods))
    if np.isnan(totals["known_mm"][top]):
        lines = [tr("No catchment has a depth from {span}.").format(span=span)]
    else:
        lines = [
            tr("The wettest catchment, {name}, got {depth:.1f} mm from {span}.").format(
                name=totals["catchment"][top], depth=totals["known_mm"][top], span=span
            )
        ]
    adjusted = np.count_nonzero(summary.status == ADJUSTED)
    lines.append(
        tr("{adjusted} of {count} periods are adjusted to gauges.").format(
            adjusted=adjusted, count=len(summary.status)
        )
        if adjusted
        else tr("No period is adjusted to gauges.")
    )
    if incomplete := np.count_nonzero(totals["missing_h"] > 0):
        lines.append(
            tr("Catchments with missing time, whose totals may be too low: {count}.").format(
                count=incomplete
            )
        )
    return lines


def _add_map(page: Page, job: Job, summary: Summary) -> None:
    if not summary.summed.any():
        return
    grid = job.rain.grid
    outlines = read_outlines(job.coverage.catchments)
    row, col = grid.locate(outlines.x, outlines.y, job.coverage.catchments.crs)
    rings = np.split(np.column_stack([col, row]), np.flatnonzero(np.diff(outlines.ring)) + 1)
    network = Network(job.gauges, grid)
    sites = np.column_stack([network.col, network.row])
    used = np.isin(np.arange(len(sites)), summary.station[summary.reason == ""])
    page.heading(tr("Total rain"))
    page.figure(
        total_map(summary.total_mm, grid, rings, sites[used], sites[~used]),
        tr("The sum of {count} of {total} periods. Grey cells are missing in some of them.").format(
            count=summary.summed.sum(), total=len(summary.status)
        ),
    )


def _add_catchments(page: Page, basins: _Basins) -> None:
    totals = basins.totals
    page.heading(tr("Catchments"))
    page.figure(hyetographs(basins.hyetographs), tr("Depth per period in the wettest catchments."))
    page.table(
        [tr("Catchment"), tr("Area (km²)"), tr("Total (mm)"), tr("Radar alone"), tr("Missing (h)")],
        (
            [totals["catchment"][n]] + [number(totals[c][n], style) for c, style in _TOTALS.items()]
            for n in basins.wettest
        ),
        most=20,
    )


def _add_gauges(page: Page, job: Job, summary: Summary) -> None:
    if not (names := job.gauges.names):
        return
    reasons: dict[int, Counter[str]] = defaultdict(Counter)
    for station, reason, times in zip(summary.station.tolist(), summary.reason, summary.times):
        reasons[station][reason] += times
    used = {station: counts.pop("", 0) for station, counts in reasons.items()}
    page.heading(tr("Gauges"))
    always = [name for n, name in enumerate(names) if not reasons[n]]
    page.note(
        tr("Used in every period ({always} of {count}): {names}").format(
            always=len(always), count=len(names), names=listing(always, 60)
        )
    )
    page.table(
        [tr("Station"), tr("Periods used"), tr("Left out (periods)")],
        (
            [
                names[n],
                number(used[n], "d"),
                ", ".join(f"{code_in_words(why)} ({t})" for why, t in reasons[n].most_common()),
            ]
            for n in sorted(filter(reasons.get, used), key=lambda n: (used[n], n))
        ),
    )


def _add_gaps(page: Page, summary: Summary, basins: _Basins) -> None:
    every = zip(basins.periods, summary.missing_minutes, basins.lacking, summary.status)
    rows = [
        [_clock(period), number(minutes, "g"), number(lacking, "d"), code_in_words(status)]
        for period, minutes, lacking, status in every
        if minutes or lacking
    ]
    page.heading(tr("Gaps"))
    header = [tr("Period"), tr("Radar missing (min)"), tr("Catchments without depth"), tr("Status")]
    page.table(header, rows, most=30)
    if not rows:
        page.note(tr("The radar covers every period, and every catchment has a depth."))
