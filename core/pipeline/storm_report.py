"""What the storm report says: how much fell where, and how rare that was."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import tzinfo
from typing import NamedTuple

import numpy as np

from ..events.durations import duration_label
from ..events.rarity import AT_LEAST, OVER, UNDER, Rarity
from ..events.separation import separate
from ..events.settings import EventSettings
from ..model.field import Field
from ..model.periods import Period, from_seconds
from ..model.quantities import Quantity
from ..model.table import Table
from ..reports.gain import Withheld, claimed, gain_sentence
from ..reports.page import Number, Page, number
from ..reports.plain_words import file_names
from ..reports.rain_plots import DepthDuration, depth_durations, hyetographs
from ..reports.run_record import RunRecord
from ..reports.wording import clock, time_span, zone_name
from ..support.text import listing, tr
from . import report
from .storm import StormRain
from .summariser import Summary

_IN_THE_RANKING_S = (900, 3600, 86_400)
_MOST_RANKED, _MOST_HYETOGRAPHS, _MOST_EVENTS, _MOST_BARS = 38, 6, 12, 200
_BAR_MINUTES = (10, 15, 30, 60, 180, 360, 1440)
_PRINT_DPI = 200
_BASIS = "return_period_basis"


class StormPages(NamedTuple):
    """The report's text and plots, and the layers of the map that goes on its first page."""

    page: Page
    subtitle: str
    caption: str
    total: Field
    catchments: Table
    gauges: Table


def storm_pages(
    storm: StormRain, summary: Summary, record: RunRecord, title: str, zone: tzinfo
) -> StormPages:
    leading = list(dict.fromkeys([*storm.rarest_catchment(), storm.order[0]]))
    page = Page(title, _lead(storm, zone), record.verdict)
    page.dpi = _PRINT_DPI
    _add_ranking(page, storm)
    _add_hyetographs(page, storm, leading, zone)
    _add_durations(page, storm, leading, zone)
    _add_events(page, storm, zone)
    report.add_comparison(page, storm.job, summary, zone)
    record = _add_sources(page, record)
    _add_method(page, storm, summary, record)
    record._replace(findings=[one for one in record.findings if one.code != _BASIS]).end(page)
    total = np.where(summary.summed.any(), summary.total_mm, np.nan)
    return StormPages(
        page,
        time_span(storm.span, zone),
        report.total_caption(summary),
        Field(total, storm.job.rain.grid, Quantity.DEPTH, storm.span),
        storm.catchment_layer(),
        storm.gauge_layer(summary),
    )


def _lead(storm: StormRain, zone: tzinfo) -> list[str]:
    wettest = storm.order[0]
    total = storm.totals["known_mm"][wettest]
    if np.isnan(total):
        return [tr("No catchment has a depth.")]
    text = tr("The wettest catchment, {name}, got {depth} mm.")
    if np.isfinite(storm.low[wettest]):
        text = tr("The wettest catchment, {name}, got {depth} mm (80% range: {range} mm).")
    depth = _depth(total, storm.totals["missing_h"][wettest])
    lines = [text.format(name=storm.names[wettest], depth=depth, range=_range(storm, wettest))]
    for at in storm.rarest_catchment():
        which = storm.worst[at]
        best = storm.maxima[which]
        text = tr(
            "The rarest rain fell on {name}: {depth} mm in {duration}, until {time}. Its "
            "return period is {years}."
        )
        lines.append(
            text.format(
                name=storm.names[at],
                depth=_depth(best.known_mm[at], best.at_least[at]),
                duration=duration_label(storm.durations_s[which]),
                time=clock(best.end[at], zone),
                years=_years(storm.rarest, at),
            )
        )
    if incomplete := np.count_nonzero(storm.totals["missing_h"] > 0):
        text = tr("Catchments with missing time, whose totals may be too low: {count}.")
        lines.append(text.format(count=incomplete))
    return lines


def _range(storm: StormRain, at: int) -> Number:
    if np.isnan(storm.low[at]):
        return number(None)
    return Number(f"{storm.low[at]:.1f}\N{EN DASH}{storm.high[at]:.1f}")


def _add_ranking(page: Page, storm: StormRain) -> None:
    totals, durations_s, order = storm.totals, storm.durations_s, storm.order
    usual = [n for n, one in enumerate(durations_s) if one in _IN_THE_RANKING_S]
    shown = (list(range(len(durations_s))) if len(durations_s) <= 3 else usual) or [0]
    header = ["", tr("Catchment"), tr("Area (km²)"), tr("Total (mm)"), tr("80% range")]
    header += [
        tr("Worst {duration}").format(duration=duration_label(durations_s[n])) for n in shown
    ]
    header += [tr("Return period"), tr("For")] * (storm.curves is not None)

    def row(rank: int, at: int) -> list[str]:
        total = _depth(totals["known_mm"][at], totals["missing_h"][at])
        cells = [number(rank, "d"), storm.names[at], number(totals["area_km2"][at], ".1f")]
        cells += [total, _range(storm, at)]
        cells += [_depth(storm.maxima[n].known_mm[at], storm.maxima[n].at_least[at]) for n in shown]
        if storm.curves is not None:
            rated = np.isfinite(storm.rarest.rank[at])
            worst = duration_label(durations_s[storm.worst[at]]) if rated else ""
            cells += [_years(storm.rarest, at), worst]
        return cells

    page.heading(tr("The catchments, wettest first"))
    page.table(header, map(row, range(1, len(order) + 1), order), most=_MOST_RANKED)
    page.note(
        tr(
            "Depths are means over each catchment, in mm. The worst totals slide in steps of "
            "{step}. Where time is missing, ≥ marks the least that fell."
        ).format(step=duration_label(storm.step_s))
    )


def _add_hyetographs(page: Page, storm: StormRain, leading: Sequence[int], zone: tzinfo) -> None:
    shown = np.array(list(dict.fromkeys([*leading, *storm.order]))[:_MOST_HYETOGRAPHS])
    series = report.rain_series(storm.job, storm.rains, shown, zone)
    least_s = storm.span.length.total_seconds() / _MOST_BARS
    fitting = (60 * m for m in _BAR_MINUTES if 60 * m >= least_s and 60 * m % storm.step_s == 0)
    if storm.step_s < least_s and (bar_s := next(fitting, 0)):
        series = [one.summed(bar_s) for one in series]
    page.heading(tr("Hyetographs"))
    page.figure(hyetographs(series), tr("The course of the rain in the catchments that stand out."))


def _add_durations(page: Page, storm: StormRain, leading: Sequence[int], zone: tzinfo) -> None:
    page.heading(tr("Depth and duration"))
    depths = np.transpose([best.known_mm for best in storm.maxima])
    plotted = [
        DepthDuration(storm.names[at], storm.durations_s, depths[at], storm.design_depths(at))
        for at in leading
    ]
    caption = tr("The storm's greatest total for each duration.")
    if storm.curves is not None:
        caption = tr("The storm's greatest totals, over the design depths by return period.")
    page.figure(depth_durations(plotted), caption)
    at = leading[0]
    ends = tr("Ends ({zone})").format(zone=zone_name(zone))
    page.table(
        [
            storm.names[at],
            tr("Depth (mm)"),
            ends,
            *[tr("Return period")] * bool(storm.rarities),
        ],
        (
            [
                duration_label(duration_s),
                _depth(best.known_mm[at], best.at_least[at]),
                clock(best.end[at], zone) if best.known_mm[at] > 0 else "",
                *(_years(rarity, at) for rarity in storm.rarities[n : n + 1]),
            ]
            for n, (duration_s, best) in enumerate(zip(storm.durations_s, storm.maxima))
        ),
        marked=storm.worst[at] if storm.rarest_catchment() else None,
    )


def _add_events(page: Page, storm: StormRain, zone: tzinfo) -> None:
    usual, at = EventSettings(), storm.order[0]
    events = separate(storm.series(at), usual)
    if len(events.end) < 2:
        return
    page.heading(tr("Events in {name}, wettest first").format(name=storm.names[at]))
    peak = tr("Peak in {duration} (mm/h)").format(duration=duration_label(storm.step_s))
    page.table(
        [tr("Time"), tr("Depth (mm)"), peak],
        (
            [
                time_span(Period(from_seconds(events.start[n]), from_seconds(events.end[n])), zone),
                _depth(events.known_mm[n], events.missing_s[n]),
                number(events.peak_mm_h[n], ".1f"),
            ]
            for n in np.argsort(-events.known_mm, kind="stable")
        ),
        most=_MOST_EVENTS,
    )
    text = tr("Events are {hours:g} dry hours apart, and bring {depth:g} mm or more.")
    page.note(text.format(hours=usual.dry_hours, depth=usual.min_depth_mm))


def _add_method(page: Page, storm: StormRain, summary: Summary, record: RunRecord) -> None:
    text = tr("The rain is summed in periods of {step}, and averaged over each catchment by area.")
    lines = [
        text.format(step=duration_label(storm.step_s)),
        report.adjustment_sentence(summary),
    ]
    if used := report.used_stations(storm.job, summary).sum():
        text = tr("Gauges used: {count}. Method: {method}.")
        lines.append(text.format(count=used, method=storm.job.settings.method.label))
    if len((withheld := Withheld(*summary.withheld)).end):
        lines += claimed([gain_sentence(withheld)], record.verdict)
    if np.isfinite(storm.low).any():
        text = tr("A range holds the middle 80% of the totals of {count} equally likely members.")
        lines.append(text.format(count=storm.members))
    if storm.curves is None:
        lines.append(tr("No design rainfall was given, so there are no return periods."))
    lines += [one.message for one in record.verdict.findings if one.code == _BASIS]
    page.heading(tr("Method"))
    page.bullets(lines)


def _add_sources(page: Page, record: RunRecord) -> RunRecord:
    """Gives the record with the other settings."""
    inputs = {
        "RADAR FOLDER FILES": tr("Radar"),
        "GAUGES GAUGES_FILE GAUGES_FILES GAUGES_READINGS": tr("Rain gauges"),
        "CATCHMENTS": tr("Catchments"),
        "DEM": tr("Terrain"),
        "MEAN_RAIN": tr("Mean rain"),
        "DESIGN": tr("Design rainfall"),
    }
    roles = {
        record.labels.get(name, "").strip("'"): role
        for names, role in inputs.items()
        for name in names.split()
    }
    page.heading(tr("Sources"))
    rows = [(roles[label], _files(value)) for label, value in record.settings if label in roles]
    page.table([tr("Input"), tr("File")], rows)
    return record._replace(settings=[one for one in record.settings if one[0] not in roles])


def _files(value: str) -> str:
    return listing(file_names(value).split("; "), 6)


def _depth(known_mm: float, missing: float) -> Number:
    return Number("≥ " * bool(missing and np.isfinite(known_mm)) + number(known_mm, ".1f"))


def _years(rarity: Rarity, at: int) -> str:
    if np.isnan(rarity.years[at]):
        return "\N{EN DASH}"
    rounded = float(f"{rarity.years[at]:.2g}")
    years = tr("1 year") if rounded == 1 else tr("{count:g} years").format(count=rounded)
    bounds = {
        UNDER: tr("under {years}"),
        OVER: tr("over {years}"),
        AT_LEAST: tr("at least {years}"),
    }
    return bounds.get(rarity.bound[at], "{years}").format(years=years)
