"""Which readings are shared out, and how far in time they tie periods together."""

from __future__ import annotations

import numpy as np

from ...model.gauges import Gauges
from ...model.periods import Period
from ...support.arrays import Array
from ..settings import LONGEST_READING

LEAST_PERIODS = 1.1
"""A long reading lasts more than this many periods: days of 23 to 25 hours count as alike."""


def is_long(readings: Gauges, period_s: float) -> Array:
    """Which readings are longer than a period of this length, but within the limit."""
    length = readings.end - readings.start
    return (length > LEAST_PERIODS * period_s) & (length <= LONGEST_READING.total_seconds())


def is_shared(readings: Gauges, period_s: float) -> Array:
    """Which readings are long and have a value."""
    return is_long(readings, period_s) & (readings.depth_mm >= 0) & np.isfinite(readings.depth_mm)


def tied_span(gauges: Gauges, span: Period, period_s: float) -> Period | None:
    """The time that is spanned by the long readings which overlap `span`, if there are any."""
    near = gauges.during(span)
    long = is_long(near, period_s)
    return near.keep(long).span if long.any() else None
