"""Why a gauge is not used in a period."""

from __future__ import annotations

import numpy as np

from ..model.gauges import MAX_SPLIT, Gauges
from ..model.periods import Period, to_seconds
from ..support.arrays import Array
from .method import Case, Fit

NO_READING = "no_reading"
INCOMPLETE = "incomplete"
NEGATIVE = "negative"
TOO_LONG = "readings_too_long"
UNSEEN = "rain_not_seen"
MISALIGNED = "misaligned"
NO_POSITION = "no_position"
OFF_GRID = "off_grid"
NO_RADAR = "no_radar"
NOT_USED = "not_used"
TOO_LITTLE_RAIN = "too_little_rain"
IMPLAUSIBLE_FACTOR = "implausible_factor"
LOW_CORRELATION = "low_correlation"
TOO_COARSE = "steps_too_coarse"
TOO_FEW_PAIRS = "too_few_wet_pairs"


def station_reasons(case: Case, fit: Fit) -> Array:
    """A code for every station of the network; "" for those that are used."""
    seen, fitted = case.gauges, fit.case.gauges
    if np.count_nonzero(fit.used) == len(seen.source.names):
        return np.full(len(fit.used), "", object)
    reasons = np.full(len(seen.source.names), NO_POSITION, object)
    if len(seen) < len(reasons):
        _mark_without_total(reasons, seen.source, seen.period)
        if seen.shares is not None:
            reasons[seen.shares.unseen] = UNSEEN
    inside, _ = case.gauge_cells()
    reasons[seen.index] = NOT_USED
    reasons[seen.index[np.isnan(case.radar_at_gauges)]] = NO_RADAR
    reasons[seen.index[~inside]] = OFF_GRID
    if "reason" in fit.per_gauge:
        own = np.asarray(fit.per_gauge["reason"], object)
        reasons[fitted.index[own.astype(bool)]] = own[own.astype(bool)]
    reasons[fitted.index[fit.used]] = ""
    return reasons


def ill_fitting(readings: Gauges, period: Period) -> Array:
    """Which readings reach across an edge of `period` and are too long to be split there."""
    start, end = to_seconds(period.start), to_seconds(period.end)
    across = (readings.start < start) | (readings.end > end)
    return across & (readings.end - readings.start > MAX_SPLIT * (end - start))


def _mark_without_total(reasons: Array, gauges: Gauges, period: Period) -> None:
    near = gauges.during(period)
    long = near.end - near.start > period.length.total_seconds()
    causes = np.full(len(reasons), NO_READING, object)
    causes[near.station[~np.isnan(near.depth_mm)]] = INCOMPLETE
    causes[near.station[near.depth_mm < 0]] = NEGATIVE
    causes[near.station[ill_fitting(near, period)]] = MISALIGNED
    causes[near.station[long]] = TOO_LONG
    without = np.isnan(gauges.totals(period)[0])
    reasons[without] = causes[without]
