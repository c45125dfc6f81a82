"""Gauges and radar side by side, as tables of windows by stations."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..model.gauges import MAX_SPLIT, Gauges
from ..model.periods import Period, from_seconds
from ..support.arrays import Array
from .radar_record import RadarRecord
from .running_sums import RunningSums

HOUR_S = 3600
"""Shorter periods are summed first: they match their gauges too poorly."""
_MARGIN_S = 86_400 + HOUR_S
"""Readings this far from the radar's time may still belong to it, under a wrong clock."""
_MOST_RHYTHMS = 3
_TOGETHER_KM = 10.0
_WET_MM, _RAIN_MM = 0.1, 0.7
"""In an hour; they go with the root of the time. Tips and drizzle say nothing below the second."""


@dataclass(frozen=True, eq=False)
class Comparison:
    """The stations that share their windows. `lag_s` is how far their stamps are taken to be ahead.

    The windows are the radar's periods, unless the readings do not fit into those. Then
    `own_windows` is set: they are the readings' own, and the radar is summed over them.
    """

    record: RadarRecord
    gauge_sums: RunningSums
    radar_sums: RunningSums
    stations: Array
    starts: Array
    ends: Array
    step_s: int
    own_windows: bool
    lag_s: int = 0

    def at_lags(self, lags_s: Array, windows: Array | slice = slice(None)) -> tuple[Array, Array]:
        """The gauges' and the radar's tables under each lag, along a first axis."""
        starts, ends = self.starts[windows][None], self.ends[windows][None]
        by = lags_s[:, None]
        later, earlier = (0, by) if self.own_windows else (by, 0)
        return (
            self.gauge_sums.over(starts + later, ends + later, self.stations),
            self.radar_sums.over(starts - earlier, ends - earlier, self.stations),
        )

    @cached_property
    def _tables(self) -> tuple[Array, Array]:
        gauge, radar = self.at_lags(np.array([self.lag_s]))
        return gauge[0], radar[0]

    @property
    def gauge(self) -> Array:
        return self._tables[0]

    @property
    def radar(self) -> Array:
        return self._tables[1]

    @cached_property
    def readings(self) -> Gauges:
        """The usable ones of these stations."""
        readings = self.gauge_sums.readings
        chosen = np.zeros(len(readings.names), bool)
        chosen[self.stations] = True
        return readings if chosen.all() else readings.keep(chosen[readings.station])

    @cached_property
    def both(self) -> Array:
        return np.isfinite(self.gauge + self.radar)

    @cached_property
    def window_s(self) -> int:
        return int(np.median(self.ends - self.starts))

    @property
    def wet_mm(self) -> float:
        return _WET_MM * (self.window_s / HOUR_S) ** 0.5

    @property
    def rain_mm(self) -> float:
        return _RAIN_MM * (self.window_s / HOUR_S) ** 0.5

    @cached_property
    def rainy(self) -> Array:
        """The pairs in which either side has real rain."""
        return np.maximum(self.gauge, self.radar) >= self.rain_mm

    @cached_property
    def sites_km(self) -> Array:
        """On the radar's grid, whose top left corner stands in for a position that is not valid."""
        record = self.record
        places = np.column_stack([record.row, record.col])[self.stations]
        return np.where(np.isfinite(places), places, 0) * record.cell_km

    @cached_property
    def independence(self) -> float:
        """What a pair counts for. Of n gauges that stand together, only the root of n count."""
        sites = self.sites_km
        near = cKDTree(sites).query_ball_point(sites, _TOGETHER_KM, return_length=True)
        return float(np.mean(near**-0.5)) if len(sites) else 1.0

    def totals(self) -> tuple[Array, Array]:
        """Each station's gauge and radar depth, over the windows that have both."""
        return (
            np.where(self.both, self.gauge, 0).sum(axis=0),
            np.where(self.both, self.radar, 0).sum(axis=0),
        )

    def names(self, which: Array) -> list[str]:
        return [self.record.gauges.names[at] for at in self.stations[which]]

    def of(self, which: Array) -> Comparison:
        """Only the stations that a mask picks."""
        return self if which.all() else replace(self, stations=self.stations[which])

    def lagged(self, lag_s: int) -> Comparison:
        return replace(self, lag_s=lag_s) if lag_s else self

    def wettest(self, most: int) -> Array:
        """The windows with the most rain on either side, in their order."""
        rain = sum(np.sqrt(np.nan_to_num(table)).sum(axis=1) / 2 for table in self._tables)
        return np.sort(np.argsort(-rain, kind="stable")[: min(most, np.count_nonzero(rain))])

    def maps(self, windows: Array) -> Array:
        by = self.lag_s if self.own_windows else 0
        return self.record.maps(self.starts[windows] - by, self.ends[windows] - by)


def comparisons(record: RadarRecord) -> list[Comparison]:
    """The stations that fit the radar's periods, and the commonest rhythms of the others."""
    margin = max(_MARGIN_S, record.ends[0] - record.starts[0])
    span = Period(from_seconds(record.starts[0] - margin), from_seconds(record.ends[-1] + margin))
    sums = RunningSums(record.gauges.during(span)), RunningSums(record.as_gauges())
    starts, ends = _windows(record)
    readings, length = sums[0].readings, int(np.median(ends - starts))
    step, end = _rhythms(readings)
    offset = (end - ends[0]) % np.maximum(step, 1)
    fits = (step <= MAX_SPLIT * length) | ((length % np.maximum(step, 1) == 0) & (offset == 0))
    found = []
    if (fits & (step > 0)).any():
        usual = int(np.median(step[fits & (step > 0)]))
        found.append(Comparison(record, *sums, np.flatnonzero(fits), starts, ends, usual, False))
    others = Counter(zip(step[~fits].tolist(), offset[~fits].tolist()))
    for (own_step, own_offset), _ in others.most_common(_MOST_RHYTHMS):
        these = (step == own_step) & (offset == own_offset)
        windows = _own_windows(readings.keep(these[readings.station]))
        found.append(Comparison(record, *sums, np.flatnonzero(these), *windows, own_step, True))
    return found


def _windows(record: RadarRecord) -> tuple[Array, Array]:
    """The periods, joined until they last an hour."""
    starts, ends = record.starts[:1], record.ends[:1]
    for start, end in zip(record.starts[1:], record.ends[1:]):
        if start == ends[-1] and ends[-1] - starts[-1] < HOUR_S:
            ends[-1] = end
        else:
            starts.append(start)
            ends.append(end)
    return np.array(starts), np.array(ends)


def _rhythms(readings: Gauges) -> tuple[Array, Array]:
    """The length and the end of each station's middle reading; 0 for a station with none."""
    count = np.bincount(readings.station, minlength=len(readings.names))
    middle = (np.cumsum(count) - (count + 1) // 2)[count > 0]
    step, end = np.zeros((2, len(count)), np.int64)
    step[count > 0], end[count > 0] = (readings.end - readings.start)[middle], readings.end[middle]
    return step, end


def _own_windows(readings: Gauges) -> tuple[Array, Array]:
    """The readings' spans, without those that only the odd station has."""
    spans, count = np.unique(readings.start + 1j * readings.end, return_counts=True)
    spans = spans[count >= count.max() / 5]
    return spans.real.astype(np.int64), spans.imag.astype(np.int64)
