"""What a report needs to remember of a run, gathered while the results stream by."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple, TypeVar

import numpy as np
from scipy.spatial import cKDTree

from ..adjustment.method import Method, RadarOnly
from ..adjustment.registry import make_method
from ..adjustment.settings import MethodName
from ..diagnosis.side_by_side import SideBySide
from ..gauges.long_readings import is_long
from ..gauges.observations import Network
from ..model.gauges import Gauges
from ..model.periods import Period, from_seconds, to_seconds
from ..support.arrays import Array
from ..validation.cross_validation import CrossValidation
from ..validation.pairs import RADAR
from ..validation.settings import FEW_GAUGES, ValidationSettings
from ..validation.splits import Plan, make_plan
from .job import Job
from .result import Result

_GAUGES, _RESULT = "gauges", "result"
_MOST_KRIGED = 2000
_FOLDS = 5
_MOST_FITS, _MOST_GAUGE_FITS = 300, 15_000
"""The cross-validation of a long run samples its wet periods, so as to add only seconds."""
_MOST_UNDER_ONE = 50
"""It judges by no reading that covers more periods than this."""
NEAR_KM, _FEWEST_NEAR = 15, 5

T = TypeVar("T")


class Summary(NamedTuple):
    """`total_mm` is the sum of `summed` periods, and NaN where any of them lacks a depth.

    `status` and `missing_minutes` have an entry a period. `station`, `reason` and `times` say in
    how many periods a station had a reason not to be used, which is "" if it was. `curves` has
    the rows of `Curves`. `withheld` has rows of the periods' ends and of the depths by the gauge,
    the radar, the gauges alone and the result, and `plan` says how they were withheld. `read` has
    each station's mm and the hours that it measured, with a last axis for the parts of the run.
    """

    total_mm: Array
    summed: Array
    status: Array
    missing_minutes: Array
    station: Array
    reason: Array
    times: Array
    curves: Array
    withheld: Array
    plan: Array
    read: Array


def joined(parts: Iterable[Summary]) -> Summary:
    """Of one or more consecutive parts of a run."""
    total_mm: Array = np.zeros((), "float32")
    columns = []
    for part in parts:
        total_mm = total_mm + part.total_mm
        columns.append(part[1:])
    return Summary(total_mm, *(np.concatenate(each, -1) for each in zip(*columns)))


def bearing(job: Job) -> Array:
    """A mask of the stations within `NEAR_KM` of a catchment; at least the nearest few."""
    grid, network = job.rain.grid, Network(job.gauges, job.rain.grid)
    row, col = np.divmod(np.unique(job.coverage.weights.indices), grid.cols)
    on_grid, km = grid.holds(network.row, network.col), np.full(len(network.row), np.inf)
    km[on_grid] = cKDTree(grid.ground_km(row + 0.5, col + 0.5)).query(network.ground_km[on_grid])[0]
    return km <= np.sort(km[on_grid])[:_FEWEST_NEAR].max(initial=NEAR_KM)


class Summariser:
    """`add` each result. `share` is the part of a whole run that the `periods` are."""

    def __init__(self, job: Job, periods: Sequence[Period], share: float = 1) -> None:
        grid = job.rain.grid
        self._tags: list[Mapping[str, str]] = []
        self._total_mm = np.zeros(grid.shape, "float32")
        self._summed: list[Period] = []
        self._reasons: Counter[tuple[int, str]] = Counter()
        self._sides = SideBySide(grid, job.gauges.of_stations(bearing(job)), len(periods))
        self._read = _gauge_totals(job.gauges, Period.spanning(periods))
        self._plan, self._validation = _plan(job), None
        if self._plan is not None:
            self._scored = _sample_of_wet(job, periods, len(self._plan.splits) / share)
            methods = {_GAUGES: _gauges_alone(job), _RESULT: job.method}
            self._validation = CrossValidation(
                methods, self._plan, grid, job.feedback, job.scans, without_radar=not len(job.rain)
            )

    def add(self, result: Result) -> None:
        field = result.field
        self._tags.append(field.tags)
        self._reasons.update(enumerate(result.adjusted.reasons))
        self._sides.add(result.radar, field)
        overlaps = self._summed and field.period.start < self._summed[-1].end
        if not overlaps and np.isfinite(field.values).any():
            self._total_mm += field.values
            self._summed.append(field.period)
        if self._validation is not None:
            self._validation.add(result.adjusted.case.radar, field.period in self._scored)

    def summary(self) -> Summary:
        return Summary(
            self._total_mm,
            np.array([len(self._summed)]),
            np.array([tags["adjustment"] for tags in self._tags]),
            np.array(
                [
                    float(tags.get("unmeasured_minutes", tags["missing_minutes"]))
                    for tags in self._tags
                ]
            ),
            np.array([station for station, _ in self._reasons], int),
            np.array([reason for _, reason in self._reasons], str),
            np.array(list(self._reasons.values()), int),
            np.array(self._sides.curves(), float),
            self._withheld(),
            np.array([self._plan.describe()] if self._plan else [], str),
            self._read[..., None],
        )

    def _withheld(self) -> Array:
        if self._validation is not None and self._scored:
            pairs = self._validation.pairs()
            both = pairs.estimates[_GAUGES] + pairs.estimates[_RESULT]
            if len(pairs := pairs[np.isfinite(both)]):
                pairs = pairs.own_length()
                estimates = (pairs.estimates[name] for name in (RADAR, _GAUGES, _RESULT))
                return np.array([pairs.readings.end, pairs.readings.depth_mm, *estimates], float)
        return np.empty((5, 0))


def _gauge_totals(gauges: Gauges, span: Period) -> Array:
    """Rows of each station's mm and hours. A reading across an edge counts by its overlap."""
    read = gauges.during(span)
    read = read.keep(read.depth_mm >= 0)
    start, end = to_seconds(span.start), to_seconds(span.end)
    inside_s = np.minimum(read.end, end) - np.maximum(read.start, start)
    parts = read.depth_mm * inside_s / np.maximum(read.end - read.start, 1), inside_s / 3600
    return np.array([np.bincount(read.station, one, len(gauges.names)) for one in parts])


def _gauges_alone(job: Job) -> Method:
    name = MethodName.KRIGING if len(job.gauges.names) <= _MOST_KRIGED else MethodName.IDW
    return make_method(name)


def _plan(job: Job) -> Plan | None:
    """None where there is nothing to judge, or judging would take another pass over the series."""
    stations = len(job.gauges.names)
    if stations < 2 or isinstance(job.method, RadarOnly) or job.method.needs_series:
        return None
    plan = make_plan(job.gauges, ValidationSettings(0 if stations <= FEW_GAUGES else _FOLDS))
    return replace(plan, disaggregate=job.settings.intake.long_readings)


def _sample_of_wet(job: Job, periods: Sequence[Period], folds: float) -> set[Period]:
    """Where only long readings saw rain, these are the periods of a few whole readings."""
    fits = max(int(min(_MOST_FITS, _MOST_GAUGE_FITS // len(job.gauges.names)) / folds), 1)
    rain = job.gauges.keep(job.gauges.depth_mm > 0)
    long = is_long(rain, periods[0].length.total_seconds())
    short = rain.keep(~long)
    if wet := [period for period in periods if len(short.during(period).end)]:
        return set(_evenly(wet, fits))
    run = Period.spanning(periods)
    whole = long & (rain.start >= to_seconds(run.start)) & (rain.end <= to_seconds(run.end))
    spans = sorted(set(zip(rain.start[whole].tolist(), rain.end[whole].tolist())))
    each = max((end - start for start, end in spans), default=0) / (periods[0].hours * 3600)
    if not 0 < each <= _MOST_UNDER_ONE:
        return set()
    days = [Period(*map(from_seconds, span)) for span in _evenly(spans, max(int(fits / each), 1))]
    return {period for period in periods if any(map(period.overlap, days))}


def _evenly(items: Sequence[T], most: int) -> list[T]:
    count = min(len(items), most)
    return [items[int((n + 0.5) * len(items) / count)] for n in range(count)]
