"""The period and offset that suit the steps of the radar and of the gauges."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import timedelta
from statistics import median_low
from typing import Any, NamedTuple

import numpy as np

from ...accumulation.settings import LONGEST_PERIOD, AccumulationSettings
from ...accumulation.windows import windows
from ...events.durations import commonest, edges
from ...model.gauges import Gauges
from ...model.periods import FIRST_MONDAY, Period, to_seconds
from ...support.arrays import Array
from ...support.errors import InputError
from ...support.feedback import SILENT

_USUAL_MINUTES = (60, 30, 15, 10, 5)
_ENOUGH_PERIODS = 4
"""With fewer bars, a hyetograph does not show the course of the rain."""


class TimeStep(NamedTuple):
    """A series' commonest step in minutes, and the minutes past a multiple of it at which it ends.

    Scans have no `offset`: they can be summed between any two times.
    """

    minutes: int
    offset: int | None


def radar_steps(periods: Sequence[Period]) -> TimeStep:
    starts, ends = edges(periods)
    if (ends > starts).any():
        return _steps(starts, ends)
    return TimeStep(round(median_low(np.diff(ends).tolist() or [0]) / 60), None)


def fitting_period(periods: Sequence[Period], gauges: Gauges | None) -> AccumulationSettings:
    """Hours, unless the readings are longer or the series is short. No long reading is split.

    `periods` are the radar's. There may be none if there are gauges.
    """
    series = [radar_steps(periods)] if periods else []
    if gauges is not None:
        series.append(_steps(gauges.start, gauges.end))
    step = min(max(1, *(one.minutes for one in series)), LONGEST_PERIOD)
    timed = [one for one in series if one.offset is not None]
    coarsest = max(timed, key=lambda one: one.minutes, default=TimeStep(1, 0))
    lengths = [minutes for minutes in _USUAL_MINUTES if minutes % step == 0] or [step]
    if gauges is not None and not periods:
        read, enough = gauges.span, timedelta(minutes=lengths[0] * (_ENOUGH_PERIODS + 1))
        periods = [Period(max(read.start, read.end - enough), read.end)]
    last = _minutes(to_seconds(max(period.end for period in periods)))
    # The latest edge that splits no reading, for a series too short to hold a period of the clock.
    edge = last - (last - (coarsest.offset or 0)) % coarsest.minutes
    trials = [
        replace(AccumulationSettings(), period=length, offset=offset % length)
        for length in lengths
        for offset in (coarsest.offset or 0, edge)
    ]
    return max(trials, key=lambda trial: min(_count(periods, trial), _ENOUGH_PERIODS))


def finest_period(periods: Sequence[Period] | None, gauges: Gauges | None) -> tuple[int, int]:
    """The shortest period from 5 minutes up, and its offset, that splits no step of the radar.

    Without radar the gauges decide. Scans are summed to the first usual period that they fill.
    """
    if periods:
        step, offset = radar_steps(periods)
    else:
        step, offset = (0, None) if gauges is None else _steps(gauges.start, gauges.end)
    usual = sorted(_USUAL_MINUTES)
    if offset is None:
        return next((minutes for minutes in usual if minutes >= step), step), 0
    return step if step >= usual[0] else next(m for m in usual if m % step == 0), offset


def _steps(starts: Array, ends: Array) -> TimeStep:
    lengths = np.maximum(np.round((ends - starts) / 60).astype(int), 1)
    minutes = commonest(lengths)
    return TimeStep(minutes, commonest(_minutes(ends[lengths == minutes]) % minutes))


def _minutes(seconds: Any) -> Any:
    """Since the midnight that clock periods count from."""
    return (seconds - to_seconds(FIRST_MONDAY) + 30) // 60


def _count(periods: Sequence[Period], settings: AccumulationSettings) -> int:
    with suppress(InputError):
        return len(windows(periods, replace(settings, split_depths=len(periods) == 1), SILENT))
    return 0
