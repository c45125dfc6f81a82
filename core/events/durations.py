"""Durations, and the steps in which a window can move along a series."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ..model.periods import Period, to_seconds
from ..support.arrays import Array
from .settings import USUAL_DURATIONS_H


def duration_label(seconds: float) -> str:
    return f"{seconds / 3600:g} h" if seconds % 3600 == 0 else f"{seconds / 60:g} min"


def edges(periods: Sequence[Period]) -> Array:
    """Rows of their starts and ends, in seconds."""
    return np.array([(to_seconds(period.start), to_seconds(period.end)) for period in periods]).T


def commonest(seconds: Array) -> int:
    values, counts = np.unique(seconds, return_counts=True)
    return int(values[counts.argmax()])


def step_of(start: Array, end: Array) -> int:
    """The usual length of a period, or among running totals the time from one to the next."""
    apart = np.diff(end, prepend=start[0])
    return commonest(np.where(apart > 0, np.minimum(apart, end - start), end - start))


def durations_for(
    hours: Sequence[float] | None,
    start: Array,
    end: Array,
    usual: Iterable[float] = USUAL_DURATIONS_H,
) -> list[int]:
    """In seconds: those asked for, or else the usual ones that whole periods of a series fill."""
    if hours:
        return sorted({round(one * 3600) for one in hours})
    length, span = commonest(end - start), end.max() - start.min()
    every = (round(one * 3600) for one in usual)
    return [one for one in every if one % length == 0 and one <= span] or [length]


def clock_factor(duration_s: float, step_s: float) -> float:
    """Weiss's (1964) mean ratio of a sliding maximum to one over whole clock periods."""
    return 1 / (1 - min(step_s / duration_s, 1) / 8) if duration_s else 1
