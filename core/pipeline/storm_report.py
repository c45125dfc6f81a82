"""What the storm report says: how much fell where, and how rare that was."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import tzinfo
from typing import NamedTuple

import numpy as np

from ..areal.moving_totals import Greatest, greatest, moving_totals
from ..areal.outlines import as_multipolygon
from ..areal.rain import ArealRain
from ..areal.thresholds import misfits
from ..events.durations import duration_label, durations_for, step_of
from ..events.rarity import AT_LEAST, OVER, UNDER, DesignCurves, Rarity, rarest
from ..events.separation import separate
from ..events.settings import EventSettings
from ..events.tables import rarity_columns
from ..model.catchment_series import CatchmentSeries
from ..model.field import Field
from ..model.periods import Period, from_seconds, to_seconds
from ..model.quantities import Quantity
from ..model.table import Shapes, Table, point_wkb
from ..reports.gain import Withheld, claimed, gain_sentence
from ..reports.page import Number, Page, number
from ..reports.plain_words import file_names
from ..reports.rain_plots import DepthDuration, depth_durations, hyetographs
from ..reports.run_record import RunRecord
from ..reports.wording import clock, time_span, zone_name
from ..support.arrays import Array
from ..support.errors import InputError
from ..support.text import tr
from . import report
from .job import Job
from .result import Result
from .settings import EnsembleSettings
from .summary import Summary

_DURATIONS_H = (1 / 12, 1 / 6, 0.25, 0.5, 1, 2, 3, 6, 12, 24, 48, 72, 168)
_IN_THE_RANKING_S = (900, 3600, 86_400)
_MOST_RANKED, _MOST_HYETOGRAPHS, _MOST_EVENTS = 38, 6, 12
_LEAST_DRAWN = 0.9
"""The share of a total that must have members, for it to get a range."""
_PRINT_DPI = 200
_BASIS = "return_period_basis"
_SOURCES = (
    "RADAR FOLDER FILES GAUGES GAUGES_FILE GAUGES_FILES GAUGES_READINGS CATCHMENTS DEM DESIGN"
)


class MemberTotals:
    """Each member's total in each catchment. A period without members adds its depth to all."""

    def __init__(self, settings: EnsembleSettings, catchments: int) -> None:
        self._settings = settings
        self._totals = np.zeros((settings.members, catchments))
        self._drawn_mm = np.zeros(catchments)

    def watch(self, results: Iterable[Result]) -> Iterator[Result]:
        for result in results:
            depth = np.nan_to_num(result.rain.depth_mm)
            if depth.any():
                members = result.members(self._settings)
                self._totals += np.where(np.isnan(members), depth, members)
                self._drawn_mm += depth * np.isfinite(members).all(axis=0)
            yield result

    def range_mm(self, total_mm: Array) -> Array:
        """Rows of the 10% and 90% quantiles."""
        low, high = np.quantile(self._totals, [0.1, 0.9], axis=0)
        ends = np.minimum(low, total_mm), np.maximum(high, total_mm)
        return np.where(self._drawn_mm > _LEAST_DRAWN * total_mm, ends, np.nan)


class StormPages(NamedTuple):
    """The report's text and plots, and the layers of the map that goes on its first page."""

    page: Page
    subtitle: str
    caption: str
    total: Field
    catchments: Table
    gauges: Table


@dataclass(frozen=True)
class StormSettings:
    title: str
    zone: tzinfo
    durations_h: Sequence[float]
    ensemble: EnsembleSettings


class Storm:
    """All the periods of a run as one storm. Pass the results through `members.watch` first."""

    def __init__(
        self,
        job: Job,
        periods: Sequence[Period],
        settings: StormSettings,
        curves: DesignCurves | None,
    ) -> None:
        self._job, self._settings, self._curves = job, settings, curves
        self._names, self._span = job.coverage.catchments.names, Period.spanning(periods)
        self._start, self._end = np.array(
            [(to_seconds(p.start), to_seconds(p.end)) for p in periods]
        ).T
        if (self._start[1:] < self._end[:-1]).any():
            raise InputError(tr("A storm report needs periods that do not overlap. Set WINDOW."))
        self._step_s = step_of(self._start, self._end)
        self._durations_s = durations_for(
            settings.durations_h, self._start, self._end, _DURATIONS_H
        )
        if misfit := misfits(self._start, self._end, self._durations_s):
            raise InputError(misfit)
        if curves is not None:
            curves.report(self._durations_s, self._step_s, job.feedback)
        self.members = MemberTotals(settings.ensemble, len(self._names))

    def pages(self, summary: Summary, rains: Sequence[ArealRain], record: RunRecord) -> StormPages:
        job, zone = self._job, self._settings.zone
        self._depth_mm = np.transpose([rain.depth_mm for rain in rains])
        self._totals = totals = report.catchment_totals(job, rains)
        self._low, self._high = self.members.range_mm(totals["depth_mm"])
        self._maxima = [self._greatest(duration_s) for duration_s in self._durations_s]
        self._rarities = [
            self._curves.rarity(slice(None), best.known_mm, best.missing_s > 0, d, self._step_s)
            for best, d in zip(self._maxima, self._durations_s)
            if self._curves is not None
        ]
        self._worst, self._rarest = rarest(self._rarities) if self._rarities else (None, None)
        order = report.wettest_first(totals)
        leading = list(dict.fromkeys([*self._rarest_catchment(), order[0]]))

        page = Page(self._settings.title, self._lead(order[0]), record.verdict)
        page.dpi = _PRINT_DPI
        self._add_ranking(page, order)
        page.heading(tr("Hyetographs"))
        shown = np.array(list(dict.fromkeys([*leading, *order]))[:_MOST_HYETOGRAPHS])
        figure = hyetographs(report.rain_series(job, rains, shown, zone))
        page.figure(figure, tr("The catchments that stand out, period by period."))
        self._add_durations(page, leading)
        self._add_events(page, order[0])
        report.add_comparison(page, job, summary, zone)
        record = _add_sources(page, record)
        self._add_method(page, summary, record)
        record._replace(findings=[one for one in record.findings if one.code != _BASIS]).end(page)
        total = np.where(summary.summed.any(), summary.total_mm, np.nan)
        return StormPages(
            page,
            time_span(self._span, zone),
            report.total_caption(summary),
            Field(total, job.rain.grid, Quantity.DEPTH, self._span),
            self._catchment_layer(order),
            self._gauge_layer(summary),
        )

    def _series(self, at: int) -> CatchmentSeries:
        which = np.zeros(len(self._end), int)
        return CatchmentSeries(("",), which, self._start, self._end, self._depth_mm[at], {})

    def _greatest(self, duration_s: int) -> Greatest:
        """An entry a catchment."""
        each = (moving_totals(self._series(at), 0, duration_s) for at in range(len(self._names)))
        return Greatest(*map(np.concatenate, zip(*(greatest(one, duration_s) for one in each))))

    def _rarest_catchment(self) -> list[int]:
        if self._rarest is None or np.isnan(self._rarest.rank).all():
            return []
        return [int(np.nanargmax(self._rarest.rank))]

    def _lead(self, wettest: int) -> list[str]:
        total, zone = self._totals["known_mm"][wettest], self._settings.zone
        if np.isnan(total):
            return [tr("No catchment has a depth.")]
        text = tr("The wettest catchment, {name}, got {depth} mm.")
        if np.isfinite(self._low[wettest]):
            text = tr("The wettest catchment, {name}, got {depth} mm (80% range: {range} mm).")
        depth = _depth(total, self._totals["missing_h"][wettest])
        lines = [text.format(name=self._names[wettest], depth=depth, range=self._range(wettest))]
        for at in self._rarest_catchment():
            which = self._worst[at]
            best = self._maxima[which]
            text = tr(
                "The rarest rain fell on {name}: {depth} mm in {duration}, until {time}. Its "
                "return period is {years}."
            )
            lines.append(
                text.format(
                    name=self._names[at],
                    depth=_depth(best.known_mm[at], best.missing_s[at]),
                    duration=duration_label(self._durations_s[which]),
                    time=clock(best.end[at], zone),
                    years=_years(self._rarest, at),
                )
            )
        if incomplete := np.count_nonzero(self._totals["missing_h"] > 0):
            text = tr("Catchments with missing time, whose totals may be too low: {count}.")
            lines.append(text.format(count=incomplete))
        return lines

    def _range(self, at: int) -> Number:
        if np.isnan(self._low[at]):
            return number(None)
        return Number(f"{self._low[at]:.1f}\N{EN DASH}{self._high[at]:.1f}")

    def _add_ranking(self, page: Page, order: Array) -> None:
        totals, durations_s = self._totals, self._durations_s
        usual = [n for n, one in enumerate(durations_s) if one in _IN_THE_RANKING_S]
        shown = (list(range(len(durations_s))) if len(durations_s) <= 3 else usual) or [0]
        header = ["", tr("Catchment"), tr("Area (km²)"), tr("Total (mm)"), tr("80% range")]
        header += [
            tr("Worst {duration}").format(duration=duration_label(durations_s[n])) for n in shown
        ]
        header += [tr("Return period"), tr("For")] * (self._rarest is not None)

        def row(rank: int, at: int) -> list[str]:
            total = _depth(totals["known_mm"][at], totals["missing_h"][at])
            cells = [number(rank, "d"), self._names[at], number(totals["area_km2"][at], ".1f")]
            cells += [total, self._range(at)]
            cells += [
                _depth(self._maxima[n].known_mm[at], self._maxima[n].missing_s[at]) for n in shown
            ]
            if self._rarest is not None:
                rated = np.isfinite(self._rarest.rank[at])
                worst = duration_label(durations_s[self._worst[at]]) if rated else ""
                cells += [_years(self._rarest, at), worst]
            return cells

        page.heading(tr("The catchments, wettest first"))
        page.table(header, map(row, range(1, len(order) + 1), order), most=_MOST_RANKED)
        page.note(
            tr(
                "Depths are means over each catchment, in mm. The worst totals slide in steps of "
                "{step}. Where time is missing, ≥ marks the least that fell."
            ).format(step=duration_label(self._step_s))
        )

    def _add_durations(self, page: Page, leading: Sequence[int]) -> None:
        page.heading(tr("Depth and duration"))
        plotted = []
        for at in leading:
            design: dict[float, Array] = {}
            for n, duration_s in enumerate(self._durations_s):
                years, depths = (
                    self._curves.depths(duration_s, self._step_s) if self._curves else ((), ())
                )
                for column, period in enumerate(years):
                    empty = np.full(len(self._durations_s), np.nan)
                    design.setdefault(period, empty)[n] = depths[at, column]
            storm = np.array([best.known_mm[at] for best in self._maxima])
            plotted.append(DepthDuration(self._names[at], self._durations_s, storm, design))
        caption = tr("The storm's greatest total for each duration.")
        if self._curves is not None:
            caption = tr("The storm's greatest totals, over the design depths by return period.")
        page.figure(depth_durations(plotted), caption)
        at, zone = leading[0], self._settings.zone
        ends = tr("Ends ({zone})").format(zone=zone_name(zone))
        page.table(
            [
                self._names[at],
                tr("Depth (mm)"),
                ends,
                *[tr("Return period")] * bool(self._rarities),
            ],
            (
                [
                    duration_label(duration_s),
                    _depth(best.known_mm[at], best.missing_s[at]),
                    clock(best.end[at], zone) if best.known_mm[at] > 0 else "",
                    *(_years(rarity, at) for rarity in self._rarities[n : n + 1]),
                ]
                for n, (duration_s, best) in enumerate(zip(self._durations_s, self._maxima))
            ),
            marked=self._worst[at] if self._rarest_catchment() else None,
        )

    def _add_events(self, page: Page, at: int) -> None:
        usual, zone = EventSettings(), self._settings.zone
        events = separate(self._series(at), usual)
        if len(events.end) < 2:
            return
        page.heading(tr("Events in {name}, wettest first").format(name=self._names[at]))
        peak = tr("Peak in {duration} (mm/h)").format(duration=duration_label(self._step_s))
        page.table(
            [tr("Time"), tr("Depth (mm)"), peak],
            (
                [
                    time_span(
                        Period(from_seconds(events.start[n]), from_seconds(events.end[n])), zone
                    ),
                    _depth(events.known_mm[n], events.missing_s[n]),
                    number(events.peak_mm_h[n], ".1f"),
                ]
                for n in np.argsort(-events.known_mm, kind="stable")
            ),
            most=_MOST_EVENTS,
        )
        text = tr("Events are {hours:g} dry hours apart, and bring {depth:g} mm or more.")
        page.note(text.format(hours=usual.dry_hours, depth=usual.min_depth_mm))

    def _add_method(self, page: Page, summary: Summary, record: RunRecord) -> None:
        text = tr(
            "The rain is summed in periods of {step}, and averaged over each catchment by area."
        )
        lines = [
            text.format(step=duration_label(self._step_s)),
            report.adjustment_sentence(summary),
        ]
        if used := report.used_stations(self._job, summary).sum():
            text = tr("Gauges used: {count}. Method: {method}.")
            lines.append(text.format(count=used, method=self._job.settings.method.label))
        if len((withheld := Withheld(*summary.withheld)).end):
            lines += claimed([gain_sentence(withheld)], record.verdict)
        if np.isfinite(self._low).any():
            text = tr(
                "A range holds the middle 80% of the totals of {count} equally likely members."
            )
            lines.append(text.format(count=self._settings.ensemble.members))
        if self._curves is None:
            lines.append(tr("No design rainfall was given, so there are no return periods."))
        lines += [one.message for one in record.verdict.findings if one.code == _BASIS]
        page.heading(tr("Method"))
        page.bullets(lines)

    def _catchment_layer(self, order: Array) -> Table:
        catchments = self._job.coverage.catchments
        columns = {name: self._totals[name] for name in ("depth_mm", "known_mm", "area_km2")}
        columns.update(depth_low_mm=self._low, depth_high_mm=self._high)
        for best, duration_s in zip(self._maxima, self._durations_s):
            whole = np.where(best.missing_s > 0, np.nan, best.known_mm)
            columns[f"mm_in_{duration_label(duration_s).replace(' ', '_')}"] = whole
        if self._curves is not None and self._rarest is not None:
            columns.update(rarity_columns(self._rarest, self._curves))
        kinds = {name: str if one.dtype == object else float for name, one in columns.items()}
        shapes = map(as_multipolygon, catchments.shapes)
        rows = zip(self._names, (np.argsort(order) + 1).tolist(), *columns.values(), shapes)
        shape = Shapes("MultiPolygon", catchments.crs)
        return Table({"catchment": str, "rank": int, **kinds}, list(rows), shape)

    def _gauge_layer(self, summary: Summary) -> Table:
        gauges, used = self._job.gauges, report.used_stations(self._job, summary)
        every = zip(gauges.names, used.tolist(), gauges.x, gauges.y)
        rows = [(name, one, point_wkb(x, y)) for name, one, x, y in every if np.isfinite(x + y)]
        return Table({"station": str, "used": bool}, rows, Shapes("Point", gauges.crs))


def _add_sources(page: Page, record: RunRecord) -> RunRecord:
    """Gives the record with the other settings."""
    labels = {record.labels.get(name, "").strip("'") for name in _SOURCES.split()}
    page.heading(tr("Sources"))
    sources = [(label, file_names(value)) for label, value in record.settings if label in labels]
    page.table([tr("Input"), tr("File")], sources)
    return record._replace(settings=[one for one in record.settings if one[0] not in labels])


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
