"""Find gauges whose clock is off by a constant, by sliding their series along the radar's."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from datetime import timedelta

import numpy as np

from ...model.field import Field
from ...model.gauges import Gauges
from ...model.periods import Period
from ...support.arrays import Array
from ...support.feedback import Feedback
from ...support.findings import doubt
from ...support.text import listing, tr

_ZONES_MINUTES = range(-14 * 60, 14 * 60 + 1, 30)
_LONGEST_SLID_HOURS = 6
_LEAST_HOURS = 1
"""Shorter periods are summed first: they match their gauges too poorly to show an offset."""
_WET_MM = 0.05
_NETWORK_WET, _STATION_WET = 40, 8
_ODD_LAG_MISFIT = 1.3
"""Most offsets are whole hours, and any other has to fit this much better."""


class ClockWatch:
    """`add` each radar depth field, then ask for `offsets_minutes` or a `report`.

    It keeps only the sums of a correlation for each station and offset.
    """

    def __init__(self, gauges: Gauges) -> None:
        self._gauges = gauges
        self._places: tuple[Array, Array] | None = None
        self._lags = np.zeros(1, int)
        self._sums = np.zeros((7, 1, len(gauges.names)))
        self._open: tuple[Period, Array] | None = None
        self._roots: dict[Period, Array] = {}

    def add(self, radar: Field) -> None:
        if self._places is None:
            self._places = radar.grid.locate(self._gauges.x, self._gauges.y, self._gauges.crs)
        period, radar_mm = radar.period, radar.grid.sample(radar.values, *self._places)
        if self._open is not None and self._open[0].end == period.start:
            period, radar_mm = Period(self._open[0].start, period.end), self._open[1] + radar_mm
        self._open = (period, radar_mm) if period.hours < _LEAST_HOURS else None
        if self._open is None:
            self._slide(period, np.sqrt(np.maximum(radar_mm, 0)))

    def _slide(self, period: Period, seen: Array) -> None:
        if len(self._lags) == 1:
            self._lags = _lags_minutes(period)
            self._sums = self._sums.repeat(len(self._lags), axis=1)
        slid = [timedelta(minutes=lag) for lag in self._lags.tolist()]
        earliest = period.start + min(slid)
        self._roots = {at: roots for at, roots in self._roots.items() if at.start >= earliest}
        gauge = np.array([self._root(Period(period.start + by, period.end + by)) for by in slid])
        both = np.isfinite(gauge + seen)
        g, r = np.where(both, gauge, 0), np.where(both, seen, 0)
        wet = np.minimum(g, r) ** 2 >= _WET_MM
        self._sums += [both, g, r, g * g, r * r, g * r, wet]

    def _root(self, period: Period) -> Array:
        if period not in self._roots:
            self._roots[period] = np.sqrt(self._gauges.totals(period)[0])
        return self._roots[period]

    def offsets_minutes(self) -> Array:
        """How far each station's stamps are ahead of the radar's; 0 unless the evidence is clear.

        A station with too little rain of its own takes the offset of the network as a whole.
        """
        [shared] = self._best(self._sums.sum(axis=2, keepdims=True), _NETWORK_WET, 0, 0.7)
        return self._lags[self._best(self._sums, _STATION_WET, shared, 0.5)]

    def _best(self, sums: Array, least_wet: int, usual: int, left: float) -> Array:
        """Each column's best lag, if that leaves less than `left` of the `usual` lag's misfit."""
        misfit = 1.01 - _correlation(sums) ** 2
        misfit[self._lags % 60 != 0] *= _ODD_LAG_MISFIT
        candidates = np.where(sums[-1] >= least_wet, misfit, np.inf)
        clear = candidates.min(axis=0) < left * misfit[usual]
        return np.where(clear, candidates.argmin(axis=0), usual)

    def report(self, feedback: Feedback) -> None:
        offsets = self.offsets_minutes()
        for minutes in np.unique(offsets[offsets != 0]).tolist():
            stations = np.flatnonzero(offsets == minutes)
            feedback.report(
                doubt(
                    "gauge_clock_offset",
                    tr(
                        "Clock offset of {minutes:+d} minutes ({hours:+g} h) at {count} of {total} "
                        "gauges: {names}. Their readings match the radar best if their times are "
                        "UTC{hours:+g} rather than UTC, and an adjustment with them as they are is "
                        "wrong. Check their time zone and whether times mark the start or the end, "
                        "or run 'Check gauges' with CORRECT_CLOCK."
                    ).format(
                        minutes=minutes,
                        hours=round(minutes / 60, 2),
                        count=len(stations),
                        total=len(offsets),
                        names=listing(self._gauges.names[i] for i in stations),
                    ),
                )
            )


def watch_clocks(depths: Iterable[Field], gauges: Gauges, feedback: Feedback) -> Iterator[Field]:
    """Pass the fields through, and warn of clock offsets after the last one."""
    watch = ClockWatch(gauges)
    for radar in depths:
        watch.add(radar)
        yield radar
    watch.report(feedback)


def _lags_minutes(period: Period) -> Array:
    """0 first, then time zones, and one period either way for stamps at the wrong end."""
    own = round(period.hours * 60)
    lags = {0, own, -own}
    if period.hours <= _LONGEST_SLID_HOURS:
        lags.update(_ZONES_MINUTES)
    return np.array(sorted(sorted(lags), key=abs))


def _correlation(sums: Array) -> Array:
    """Pearson's, or 0 where it is negative or undefined."""
    count, g, r, gg, rr, gr = sums[:6]
    spread = np.sqrt(np.maximum(count * gg - g * g, 0) * np.maximum(count * rr - r * r, 0))
    varies = spread > 1e-6 * count * np.sqrt(gg * rr)
    return np.clip(np.where(varies, count * gr - g * r, 0) / np.where(varies, spread, 1), 0, 1)
