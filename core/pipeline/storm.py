"""All the periods of a run as one storm: each catchment's total, greatest totals and rarity."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from ..areal.moving_totals import Greatest, greatest, moving_totals
from ..areal.outlines import as_multipolygon
from ..areal.rain import ArealRain
from ..areal.thresholds import misfits
from ..events.durations import duration_label, durations_for, edges, step_of
from ..events.rarity import DesignCurves, Rarity, rarest
from ..events.tables import rarity_columns
from ..model.catchment_series import CatchmentSeries
from ..model.periods import Period
from ..model.table import Shapes, Table, point_wkb
from ..support.arrays import Array
from ..support.errors import InputError
from ..support.text import tr
from . import report
from .job import Job
from .result import Result
from .settings import EnsembleSettings
from .summariser import Summary

_DURATIONS_H = (1 / 12, 1 / 6, 0.25, 0.5, 1, 2, 3, 6, 12, 24, 48, 72, 168)
_LEAST_DRAWN = 0.9
"""The share of a total that must have members, for it to get a range."""


class MemberTotals:
    """Each member's total in each catchment. A period without members adds its depth to all."""

    def __init__(self, settings: EnsembleSettings, catchments: int) -> None:
        self.settings = settings
        self._totals = np.zeros((settings.members, catchments))
        self._drawn_mm = np.zeros(catchments)

    def watch(self, results: Iterable[Result]) -> Iterator[Result]:
        for result in results:
            depth = np.nan_to_num(result.rain.depth_mm)
            if depth.any():
                members = result.members(self.settings)
                self._totals += np.where(np.isnan(members), depth, members)
                self._drawn_mm += depth * np.isfinite(members).all(axis=0)
            yield result

    def range_mm(self, total_mm: Array) -> Array:
        """Rows of the 10% and 90% quantiles."""
        low, high = np.quantile(self._totals, [0.1, 0.9], axis=0)
        ends = np.minimum(low, total_mm), np.maximum(high, total_mm)
        return np.where(self._drawn_mm > _LEAST_DRAWN * total_mm, ends, np.nan)


def storm_durations(periods: Sequence[Period], hours: Sequence[float]) -> list[int]:
    """In seconds. What cannot work is refused before the run."""
    start, end = edges(periods)
    if (start[1:] < end[:-1]).any():
        raise InputError(tr("A storm report needs periods that do not overlap. Set WINDOW."))
    durations_s = durations_for(hours, start, end, _DURATIONS_H)
    if misfit := misfits(start, end, durations_s):
        raise InputError(misfit)
    return durations_s


class StormRain:
    """Arrays have an entry a catchment, and lists one for each duration.

    `worst` counts into the durations; without design curves, it and `rarest` say nothing.
    """

    def __init__(
        self,
        job: Job,
        rains: Sequence[ArealRain],
        members: MemberTotals,
        durations_s: Sequence[int],
        curves: DesignCurves | None,
    ) -> None:
        self.job, self.rains, self.durations_s, self.curves = job, rains, durations_s, curves
        self.names, self.members = job.coverage.catchments.names, members.settings.members
        self.span = Period.spanning(rain.period for rain in rains)
        self._start, self._end = edges([rain.period for rain in rains])
        self._depth_mm = np.transpose([rain.depth_mm for rain in rains])
        self.step_s = step_of(self._start, self._end)
        self.totals = report.catchment_totals(job, rains)
        self.order = report.wettest_first(self.totals)
        self.low, self.high = members.range_mm(self.totals["depth_mm"])
        self.maxima = [self._greatest(duration_s) for duration_s in durations_s]
        self.rarities = [
            curves.rarity(slice(None), best.known_mm, best.at_least, duration_s, self.step_s)
            for best, duration_s in zip(self.maxima, durations_s)
            if curves is not None
        ]
        unknown = np.full(len(self.names), np.nan)
        self.worst, self.rarest = rarest(self.rarities or [Rarity(unknown, unknown, unknown)])
        if curves is not None:
            curves.report(durations_s, self.step_s, job.feedback)

    def series(self, at: int) -> CatchmentSeries:
        which = np.zeros(len(self._end), int)
        return CatchmentSeries(("",), which, self._start, self._end, self._depth_mm[at], {})

    def _greatest(self, duration_s: int) -> Greatest:
        """An entry a catchment."""
        each = (moving_totals(self.series(at), 0, duration_s) for at in range(len(self.names)))
        return Greatest(*map(np.concatenate, zip(*(greatest(one, duration_s) for one in each))))

    def rarest_catchment(self) -> list[int]:
        """One, or none."""
        if np.isnan(self.rarest.rank).all():
            return []
        return [int(np.nanargmax(self.rarest.rank))]

    def design_depths(self, at: int) -> dict[float, Array]:
        """A catchment's depth for each duration, by return period."""
        found: dict[float, Array] = defaultdict(lambda: np.full(len(self.durations_s), np.nan))
        if self.curves is not None:
            for n, duration_s in enumerate(self.durations_s):
                years, depths = self.curves.depths(duration_s, self.step_s)
                for period, depth_mm in zip(years, depths[at]):
                    found[period][n] = depth_mm
        return found

    def catchment_layer(self) -> Table:
        catchments = self.job.coverage.catchments
        columns = {name: self.totals[name] for name in ("depth_mm", "known_mm", "area_km2")}
        columns.update(depth_low_mm=self.low, depth_high_mm=self.high)
        for best, duration_s in zip(self.maxima, self.durations_s):
            whole = np.where(best.at_least, np.nan, best.known_mm)
            columns[f"mm_in_{duration_label(duration_s).replace(' ', '_')}"] = whole
        if self.curves is not None:
            columns.update(rarity_columns(self.rarest, self.curves))
        kinds = {name: str if one.dtype == object else float for name, one in columns.items()}
        shapes = map(as_multipolygon, catchments.shapes)
        rows = zip(self.names, (np.argsort(self.order) + 1).tolist(), *columns.values(), shapes)
        shape = Shapes("MultiPolygon", catchments.crs)
        return Table({"catchment": str, "rank": int, **kinds}, list(rows), shape)

    def gauge_layer(self, summary: Summary) -> Table:
        gauges, used = self.job.gauges, report.used_stations(self.job, summary)
        every = zip(gauges.names, used.tolist(), gauges.x, gauges.y)
        rows = [(name, one, point_wkb(x, y)) for name, one, x, y in every if np.isfinite(x + y)]
        return Table({"station": str, "used": bool}, rows, Shapes("Point", gauges.crs))
