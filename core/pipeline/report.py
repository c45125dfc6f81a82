"""The report of the main job."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from datetime import tzinfo
from typing import NamedTuple

import numpy as np
from osgeo import ogr

from ..areal.outlines import read_outlines
from ..areal.rain import ArealRain
from ..areal.series import totals_table
from ..diagnosis.side_by_side import Curves
from ..gauges.observations import Network
from ..model.catchment_series import FLAGS
from ..model.catchments import Catchments
from ..model.field import ADJUSTED, GAUGES_ONLY, MISSING
from ..model.grid import Grid
from ..model.periods import UTC, Period, to_seconds
from ..reports.agreement import add_side_by_side
from ..reports.gain import Withheld, add_gain, claimed, gain_sentence, withheld_fairly
from ..reports.page import Page, number
from ..reports.plain_words import code_in_words
from ..reports.rain_plots import hyetographs, total_map
from ..reports.rain_series import HIGH, LOW, RADAR, VALUE, RainSeries
from ..reports.run_record import RunRecord
from ..reports.wording import time_span
from ..support.arrays import Array
from ..support.feedback import SILENT
from ..support.findings import Severity
from ..support.text import listing, tr
from .height_report import add_heights
from .job import Job
from .summariser import NEAR_KM, Summary, bearing

_MOST_HYETOGRAPHS, _MOST_NAMES = 6, 30


class _Basins(NamedTuple):
    """`totals` has columns with an entry a catchment, and `lacking` an entry a period."""

    periods: list[Period]
    totals: dict[str, Array]
    wettest: Array
    hyetographs: list[RainSeries]
    lacking: Array


def job_report(
    job: Job, summary: Summary, rains: Callable[[], Iterable[ArealRain]], record: RunRecord
) -> str:
    """The HTML page. `rains` is called more than once, as an archive's are too many to hold."""
    basins, verdict = _basins(job, rains), record.verdict
    withheld = Withheld(*summary.withheld)
    gain = [gain_sentence(withheld)] if len(withheld.end) else []
    lines = _lead(summary, basins) + claimed(gain, verdict)
    title = tr("Radar to catchments") if len(job.rain) else tr("Catchment rain from gauges")
    page = Page(title, lines, verdict)
    add_comparison(page, job, summary)
    _add_map(page, job, summary, basins)
    _add_catchments(page, basins)
    used, run = used_stations(job, summary), Period.spanning(basins.periods)
    add_heights(page, job, summary.read.sum(axis=-1), used, basins.totals, run)
    if len(job.rain) and verdict.severity is not Severity.FAULT and withheld_fairly(verdict):
        add_gain(page, withheld, job.settings.method.label, " ".join(dict.fromkeys(summary.plan)))
    _add_gauges(page, job, summary)
    _add_gaps(page, summary, basins)
    record.end(page)
    return page.html()


def _basins(job: Job, rains: Callable[[], Iterable[ArealRain]]) -> _Basins:
    totals = catchment_totals(job, rains())
    periods, lacking = [], []
    radar_mm, until = np.full(len(totals["catchment"]), np.nan), None
    for rain in rains():
        periods.append(rain.period)
        lacking.append(np.isnan(rain.depth_mm).sum())
        if until is None or rain.period.start >= until:
            until = rain.period.end
            radar_mm = np.fmax(radar_mm, np.nan_to_num(radar_mm) + rain.extra["radar_mm"])
    wettest = wettest_first(totals)
    shown = rain_series(job, rains(), wettest[:_MOST_HYETOGRAPHS])
    return _Basins(periods, {**totals, "radar_mm": radar_mm}, wettest, shown, np.array(lacking))


def catchment_totals(job: Job, rains: Iterable[ArealRain]) -> dict[str, Array]:
    """The columns of the table of totals."""
    table = totals_table(job.coverage, rains, SILENT)
    columns = zip(table.columns.items(), zip(*table.rows))
    return {name: np.array(c, float if kind is float else object) for (name, kind), c in columns}


def wettest_first(totals: dict[str, Array]) -> Array:
    return np.argsort(-np.nan_to_num(totals["known_mm"], nan=-1), kind="stable")


def rain_series(
    job: Job, rains: Iterable[ArealRain], catchments: Array, zone: tzinfo = UTC
) -> list[RainSeries]:
    times, kept = [], defaultdict(list)
    for rain in rains:
        times.append((to_seconds(rain.period.start), to_seconds(rain.period.end)))
        kept[VALUE].append(rain.depth_mm[catchments])
        for name in (LOW, HIGH, RADAR, FLAGS):
            kept[name].append(np.broadcast_to(rain.extra[name], rain.depth_mm.shape)[catchments])
    (start, end), names = np.transpose(times), job.coverage.catchments.names
    columns = {
        name: np.array(rows, object if name == FLAGS else float) for name, rows in kept.items()
    }
    return [
        RainSeries(
            names[at], tr("Result"), start, end, {k: v[:, n] for k, v in columns.items()}, zone=zone
        )
        for n, at in enumerate(catchments)
    ]


def add_comparison(page: Page, job: Job, summary: Summary, zone: tzinfo = UTC) -> None:
    if not (count := len(job.gauges.names)) or not len(job.rain):
        return
    which = tr(
        "Means at the {near} of {count} gauges that lie within {km} km of the catchments, or are "
        "nearest to them."
    ).format(near=bearing(job).sum(), count=count, km=NEAR_KM)
    add_side_by_side(page, Curves(*summary.curves), which, zone)


def _without_radar(summary: Summary) -> bool:
    return GAUGES_ONLY in summary.status and set(summary.status) <= {GAUGES_ONLY, MISSING}


def adjustment_sentence(summary: Summary) -> str:
    if _without_radar(summary):
        return tr("No radar is used, so the rain is interpolated between the gauges.")
    adjusted, alone = (np.count_nonzero(summary.status == one) for one in (ADJUSTED, GAUGES_ONLY))
    text = tr("{adjusted} of {count} periods are adjusted to gauges.")
    if alone:
        text += " " + tr("{alone} have no radar, and rest on the gauges alone.")
    elif not adjusted:
        text = tr("No period is adjusted to gauges.")
    return text.format(adjusted=adjusted, count=len(summary.status), alone=alone)


def used_stations(job: Job, summary: Summary) -> Array:
    return np.isin(np.arange(len(job.gauges.names)), summary.station[summary.reason == ""])


def total_caption(summary: Summary) -> str:
    text = tr("The sum of {count} of {total} periods. Grey cells are missing in some of them.")
    return text.format(count=summary.summed.sum(), total=len(summary.status))


def _lead(summary: Summary, basins: _Basins) -> list[str]:
    totals, top, span = basins.totals, basins.wettest[0], time_span(Period.spanning(basins.periods))
    if np.isnan(totals["known_mm"][top]):
        lines = [tr("No catchment has a depth from {span}.").format(span=span)]
    else:
        lines = [
            tr("The wettest catchment, {name}, got {depth:.1f} mm from {span}.").format(
                name=totals["catchment"][top], depth=totals["known_mm"][top], span=span
            )
        ]
    lines.append(adjustment_sentence(summary))
    if incomplete := np.count_nonzero(totals["missing_h"] > 0):
        lines.append(
            tr("Catchments with missing time, whose totals may be too low: {count}.").format(
                count=incomplete
            )
        )
    return lines


def _add_map(page: Page, job: Job, summary: Summary, basins: _Basins) -> None:
    if not summary.summed.any():
        return
    grid = job.rain.grid
    outlines = read_outlines(job.coverage.catchments)
    row, col = grid.locate(outlines.x, outlines.y, job.coverage.catchments.crs)
    rings = np.split(np.column_stack([col, row]), np.flatnonzero(np.diff(outlines.ring)) + 1)
    network = Network(job.gauges, grid)
    sites = np.column_stack([network.col, network.row])
    used, places = used_stations(job, summary), {}
    for at in basins.wettest[:_MOST_NAMES]:
        if len(place := _inside(job.coverage.catchments, at, grid)):
            places[basins.totals["catchment"][at]] = place
    page.heading(tr("Total rain"))
    figure = total_map(summary.total_mm, grid, rings, places, sites[used], sites[~used])
    page.figure(figure, total_caption(summary))


def _inside(catchments: Catchments, at: int, grid: Grid) -> Array:
    """The column and row of a point in a catchment, if it has an area."""
    shape = ogr.CreateGeometryFromWkb(catchments.shapes[at])
    if shape.IsEmpty():
        return np.empty(0)
    point = shape.PointOnSurface()
    return np.array(grid.locate(point.GetX(), point.GetY(), catchments.crs))[::-1]


def _add_catchments(page: Page, basins: _Basins) -> None:
    totals = basins.totals
    page.heading(tr("Catchments"))
    page.figure(hyetographs(basins.hyetographs), tr("Depth per period in the wettest catchments."))
    columns = [
        (tr("Area (km²)"), "area_km2", ".2f"),
        (tr("Total (mm)"), "known_mm", ".1f"),
        *[(tr("Radar alone"), "radar_mm", ".1f")] * bool(np.isfinite(totals["radar_mm"]).any()),
        (tr("Missing (h)"), "missing_h", ".2f"),
    ]
    page.table(
        [tr("Catchment"), *(label for label, _, _ in columns)],
        (
            [totals["catchment"][n]] + [number(totals[c][n], style) for _, c, style in columns]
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
    no_radar = _without_radar(summary)
    every = zip(basins.periods, summary.missing_minutes, basins.lacking, summary.status)
    rows = [
        [time_span(period), number(minutes, "g"), number(lacking, "d"), code_in_words(status)]
        for period, minutes, lacking, status in every
        if lacking or (minutes and not no_radar)
    ]
    page.heading(tr("Gaps"))
    header = [tr("Period"), tr("Radar missing (min)"), tr("Catchments without depth"), tr("Status")]
    page.table(header, rows, most=30)
    if not rows:
        whole = tr("The radar covers every period, and every catchment has a depth.")
        page.note(tr("Every catchment has a depth in every period.") if no_radar else whole)
