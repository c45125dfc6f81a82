"""Which readings are shared out, and how far in time they tie periods together."""

from __future__ import annotations

from datetime import timedelta

import numpy as np

from ..model.gauges import Gauges
from ..model.periods import Period
from ..support.arrays import Array
from .settings import LONGEST_READING

LEAST_PERIODS = 1.1
"""A long reading lasts more than this many periods: days of 23 to 25 hours count as alike."""


def is_long(readings: Gauges, period_s: float) -> Array:
    """Which readings are longer than a period of this length, but within the limit."""
    length = readings.end - readings.start
    return (length > LEAST_PERIODS * period_s) & (length <= LONGEST_READING.total_seconds())


def is_shared(readings: Gauges, period_s: float) -> Array:
    """Which readings are long and have a value."""
    return is_long(readings, period_s) & (readings.depth_mm >= 0) & np.isfinite(readings.depth_mm)


def tied_span(span: Period, length: timedelta, gauges: Gauges | None) -> Period:
    """The time that long readings tie to the periods in `span`; without `gauges`, the most.

    A reading may begin within a period, which may be longer than its neighbours.
    """
    start, end = span.start - LONGEST_READING, span.end + LONGEST_READING
    if gauges is not None:
        near = gauges.during(span)
        if not (long := is_long(near, length.total_seconds())).any():
            return span
        start, end = near.keep(long).span.start, near.keep(long).span.end
    ahead = end + length - timedelta(seconds=1)
    return Period(min(span.start, start) - 2 * length, max(span.end, ahead))
