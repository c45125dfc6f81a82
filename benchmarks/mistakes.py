"""Mistakes that users make, to be made on purpose in any radar and gauges.

Each takes hourly or daily radar depths and gauges, and gives both back, or None where the case
cannot show the mistake.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from datetime import timedelta
from typing import NamedTuple, Optional

import numpy as np

from arealrain.core.diagnosis.diagnosis import Diagnosis
from arealrain.core.model.field import Stack
from arealrain.core.model.gauges import Gauges
from arealrain.core.model.periods import Period, from_seconds
from arealrain.core.support import earth
from arealrain.core.support.findings import Finding

Make = Callable[[Stack, Gauges], Optional[tuple[Stack, Gauges]]]


class Mistake(NamedTuple):
    make: Make
    code: str
    severity: str = "doubt"


def diagnose(depths: Stack, gauges: Gauges) -> list[Finding]:
    diagnosis = Diagnosis(gauges, depths)
    for depth in depths:
        diagnosis.add(depth)
    return diagnosis.findings()


def resampled(gauges: Gauges, minutes: int, offset_minutes: int = 0) -> Gauges:
    step, offset = 60 * minutes, 60 * offset_minutes
    starts = np.arange(
        (gauges.start.min() - offset) // step * step + offset, gauges.end.max(), step
    )
    periods = [Period(from_seconds(start), from_seconds(start + step)) for start in starts]
    depth = np.array([gauges.totals(period)[0] for period in periods])
    at, station = np.nonzero(np.isfinite(depth))
    times = {"start": starts[at], "end": starts[at] + step}
    return replace(gauges, station=station, depth_mm=depth[at, station].round(6), **times)


def scaled(gauges: Gauges, factor: float | np.ndarray) -> Gauges:
    each = np.broadcast_to(factor, len(gauges.names))
    return replace(gauges, depth_mm=gauges.depth_mm * each[gauges.station])


def ahead(gauges: Gauges, minutes: int | np.ndarray) -> Gauges:
    seconds = 60 * np.broadcast_to(minutes, len(gauges.names))[gauges.station]
    return replace(gauges, start=gauges.start + seconds, end=gauges.end + seconds)


def a_third(gauges: Gauges, value: float, others: float = 1) -> np.ndarray:
    return np.where(np.arange(len(gauges.names)) % 3 == 0, value, others)


def changed(depths: Stack, change: Callable[[np.ndarray], np.ndarray]) -> Stack:
    return depths.map(lambda field: field.with_values(change(field.values)))


def _step_s(gauges: Gauges) -> int:
    return int(np.median(gauges.end - gauges.start))


def _radar_times(factor: float) -> Make:
    return lambda depths, gauges: (changed(depths, lambda mm: mm * factor), gauges)


def _third_times(factor: float) -> Make:
    return lambda depths, gauges: (depths, scaled(gauges, a_third(gauges, factor)))


def _region_in_inches(depths: Stack, gauges: Gauges) -> tuple[Stack, Gauges]:
    wet = np.unique(gauges.station[gauges.depth_mm > 0])
    return depths, scaled(
        gauges, np.where(gauges.x <= np.quantile(gauges.x[wet], 1 / 3), 1 / 25.4, 1)
    )


def _quarter_hour_rates(depths: Stack, gauges: Gauges) -> tuple[Stack, Gauges]:
    """Where the readings are longer, the factor alone."""
    return depths, scaled(resampled(gauges, 15) if _step_s(gauges) < 900 else gauges, 4)


def _wrong_end(depths: Stack, gauges: Gauges) -> tuple[Stack, Gauges]:
    long = resampled(gauges, 60) if _step_s(gauges) < 3600 else gauges
    return depths, ahead(long, -_step_s(long) // 60)


def _radar_late(depths: Stack, gauges: Gauges) -> tuple[Stack, Gauges]:
    by = max(depths.periods[0].length, timedelta(hours=1))
    fields = (replace(f, period=Period(f.period.start + by, f.period.end + by)) for f in depths)
    return Stack.of(fields), gauges


def _counter(depths: Stack, gauges: Gauges) -> tuple[Stack, Gauges] | None:
    if len(depths) < 3:
        return None
    gauges = gauges.keep(np.lexsort([gauges.end, gauges.station]))
    sums = np.cumsum(np.nan_to_num(gauges.depth_mm))
    first = np.searchsorted(gauges.station, gauges.station)
    return depths, replace(gauges, depth_mm=(sums - np.append(0, sums)[first]).round(6))


def _radar_counter(depths: Stack, gauges: Gauges) -> tuple[Stack, Gauges] | None:
    sums = np.nancumsum([field.values for field in depths], axis=0)
    summed = Stack.of(field.with_values(total) for field, total in zip(depths, sums))
    return None if len(depths) < 3 else (summed, gauges)


def _rows(gauges: Gauges, kept: np.ndarray) -> Gauges:
    """A station without rows is not in the file."""
    left = gauges.keep(kept)
    return left.of_stations(np.bincount(left.station, minlength=len(left.names)) > 0)


def _dry_rows_lost(depths: Stack, gauges: Gauges) -> tuple[Stack, Gauges] | None:
    long = resampled(gauges, 60) if _step_s(gauges) < 3600 else gauges
    return (depths, _rows(long, long.depth_mm > 0)) if (long.depth_mm == 0).mean() > 0.2 else None


def shuffled(gauges: Gauges, seed: int = 0) -> Gauges:
    order = np.random.default_rng(seed).permutation(len(gauges.names))
    return replace(gauges, x=gauges.x[order], y=gauges.y[order])


def moved(gauges: Gauges, east_km: float, north_km: float) -> Gauges:
    lon, lat = earth.transform(gauges.x, gauges.y, gauges.crs, earth.WGS84)
    lon, lat = lon + east_km / 111 / np.cos(np.radians(lat)), lat + north_km / 111
    return replace(gauges, x=lon, y=lat, crs=earth.WGS84)


def _decibels(depths: Stack, gauges: Gauges) -> tuple[Stack, Gauges]:
    hours = depths.periods[0].hours

    def as_rain(depth_mm: np.ndarray) -> np.ndarray:
        return hours * np.maximum(23 + 16 * np.log10(np.maximum(depth_mm / hours, 1e-9)), 0)

    return changed(depths, as_rain), gauges


FACTOR, CLOCK, SPACE = "network_factor", "clock_offset", "no_agreement_in_space"
MISTAKES = {
    "gauges in tenths of mm": Mistake(lambda d, g: (d, scaled(g, 10)), FACTOR, "fault"),
    "gauges in inches": Mistake(lambda d, g: (d, scaled(g, 1 / 25.4)), FACTOR, "fault"),
    "mm read as inches": Mistake(lambda d, g: (d, scaled(g, 25.4)), FACTOR, "fault"),
    "15-minute rates as depths": Mistake(_quarter_hour_rates, FACTOR),
    "radar in tenths of mm": Mistake(_radar_times(10), FACTOR, "fault"),
    "5-minute radar depths as rates": Mistake(_radar_times(1 / 12), FACTOR, "fault"),
    "dBZ as rain": Mistake(_decibels, FACTOR),
    "a third in inches": Mistake(_third_times(1 / 25.4), "mixed_scales", "fault"),
    "the west of the rain in inches": Mistake(_region_in_inches, "mixed_scales", "fault"),
    "a third in tenths": Mistake(_third_times(10), "mixed_scales", "fault"),
    "gauges at UTC+2": Mistake(lambda d, g: (d, ahead(g, 120)), CLOCK, "fault"),
    "gauges at UTC+1": Mistake(lambda d, g: (d, ahead(g, 60)), CLOCK, "fault"),
    "gauges at UTC-5": Mistake(lambda d, g: (d, ahead(g, -300)), CLOCK, "fault"),
    "gauges stamped at the start": Mistake(_wrong_end, CLOCK, "fault"),
    "radar stamped at the end": Mistake(_radar_late, CLOCK, "fault"),
    "gauges' running totals": Mistake(_counter, "gauge_running_totals"),
    "radar's running totals": Mistake(_radar_counter, "radar_running_totals"),
    "wet rows lost": Mistake(
        lambda d, g: (d, _rows(g, g.depth_mm == 0)), "readings_missing_in_rain"
    ),
    "dry rows lost": Mistake(_dry_rows_lost, "readings_missing_when_dry"),
    "coordinates shuffled": Mistake(lambda d, g: (d, shuffled(g)), SPACE),
    "radar upside down": Mistake(lambda d, g: (changed(d, np.flipud), g), SPACE),
    "radar mirrored": Mistake(lambda d, g: (changed(d, np.fliplr), g), SPACE),
    "x and y swapped": Mistake(lambda d, g: (d, replace(g, x=g.y, y=g.x)), SPACE),
    "gauges 30 km off": Mistake(lambda d, g: (d, moved(g, 18, -24)), SPACE),
}
