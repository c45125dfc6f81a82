"""What a report needs to remember of a run, gathered while the results stream by."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import TypeVar

import numpy as np

from ..adjustment.long_readings.choice import is_long
from ..adjustment.method import RadarOnly
from ..areal.rain import ArealRain
from ..model.periods import Period, from_seconds, to_seconds
from ..validation.cross_validation import CrossValidation
from ..validation.pairs import Pairs
from ..validation.settings import FEW_GAUGES, ValidationSettings
from ..validation.splits import Plan, make_plan
from .job import Job
from .result import Result

RESULT = "result"
"""The name of the job's method among the cross-validated estimates."""

_FOLDS = 5
_MOST_FITS, _MOST_GAUGE_FITS = 300, 15_000
"""The cross-validation of a long run samples its wet periods, so as to add only seconds."""
_MOST_UNDER_ONE = 50
"""It judges by no reading that covers more periods than this."""

T = TypeVar("T")


class Digest:
    """`add` each result. `total_mm` is NaN where any period that has a depth lacks one."""

    def __init__(self, job: Job, periods: Sequence[Period]) -> None:
        self.job = job
        self.rains: list[ArealRain] = []
        self.tags: list[Mapping[str, str]] = []
        self.total_mm = np.zeros(job.rain.grid.shape, "float32")
        self.summed: list[Period] = []
        self.reasons: Counter[tuple[int, str]] = Counter()
        """In how many periods each station had each reason not to be used; "" if it was."""
        self.plan = _plan(job)
        self._validation = None
        if self.plan is not None:
            self._scored = _sample_of_wet(job, periods, len(self.plan.splits))
            methods = {RESULT: job.method}
            self._validation = CrossValidation(
                methods, self.plan, job.rain.grid, job.feedback, job.scans
            )

    def add(self, result: Result) -> None:
        field = result.field
        self.rains.append(result.rain)
        self.tags.append(field.tags)
        self.reasons.update(enumerate(result.adjusted.reasons))
        overlaps = self.summed and field.period.start < self.summed[-1].end
        if not overlaps and np.isfinite(field.values).any():
            self.total_mm += field.values
            self.summed.append(field.period)
        if self._validation is not None:
            self._validation.add(result.radar, field.period in self._scored)

    def pairs(self) -> Pairs | None:
        """Withheld gauges beside the radar and the result; None if there are none."""
        if self._validation is None or not self._scored:
            return None
        pairs = self._validation.pairs()
        pairs = pairs[np.isfinite(list(pairs.estimates.values())).all(axis=0)]
        return pairs.own_length() if len(pairs) else None


def _plan(job: Job) -> Plan | None:
    """None where there is nothing to judge, or judging would take another pass over the series."""
    stations = len(job.gauges.names)
    if stations < 2 or isinstance(job.method, RadarOnly) or job.method.needs_series:
        return None
    return make_plan(job.gauges, ValidationSettings(0 if stations <= FEW_GAUGES else _FOLDS))


def _sample_of_wet(job: Job, periods: Sequence[Period], folds: int) -> set[Period]:
    """Where only long readings saw rain, these are the periods of a few whole readings."""
    fits = max(min(_MOST_FITS, _MOST_GAUGE_FITS // len(job.gauges.names)) // folds, 1)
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
