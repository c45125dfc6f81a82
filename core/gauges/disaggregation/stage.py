"""Hold each period back until all that its long readings cover have come."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...model.field import Field
from ...model.gauges import Gauges
from ...model.periods import Period, to_seconds
from ...model.spool import Spool
from ...support.arrays import Array
from ..long_readings import LEAST_PERIODS, is_shared
from ..observations import Network
from ..settings import LONGEST_READING
from .shares import Shares, with_pieces
from .timing import Surroundings, Timing


class _Held(NamedTuple):
    """`first` and `last` span the wet long readings, in seconds."""

    period: Period
    near: Gauges
    long: Array
    timing: Timing | None = None
    first: int = 0
    last: int = 0


class Disaggregator:
    """`add` each field in time order, then `finish`. Both give fields with their shares, if any."""

    def __init__(self, network: Network) -> None:
        self.network, lengths = network, network.gauges.end - network.gauges.start
        self._longest_s = lengths[lengths <= LONGEST_READING.total_seconds()].max(initial=0)
        self._around: Surroundings | None = None
        self._fields = Spool()
        self._held: deque[_Held] = deque()
        self._timings: deque[Timing] = deque()

    def add(self, radar: Field) -> Iterator[tuple[Field, Shares | None]]:
        if not self._held and self._longest_s <= LEAST_PERIODS * radar.period.hours * 3600:
            yield radar, None
            return
        self._held.append(self._look_at(radar))
        now = to_seconds(radar.period.start)
        while len(self._fields) and self._ready(now):
            yield self._next()
        self._fields.add(radar)
        if self._ready(now):
            yield self._next()

    def finish(self) -> Iterator[tuple[Field, Shares | None]]:
        while self._held:
            yield self._next()
        self._fields.close()

    def _ready(self, now: int) -> bool:
        return self._held[0].timing is None or self._held[0].last <= now

    def _look_at(self, radar: Field) -> _Held:
        period, network = radar.period, self.network
        near = network.gauges.during(period)
        long = is_shared(near, period.length.total_seconds()) & network.placed[near.station]
        wet = long & (near.depth_mm > 0)
        if not wet.any():
            return _Held(period, near, long)
        if self._around is None:
            self._around = Surroundings(radar.grid, network.row, network.col, network.ground_km)
        readings = near.keep(long)
        start, end = to_seconds(period.start), to_seconds(period.end)
        seconds = np.minimum(readings.end, end) - np.maximum(readings.start, start)
        evenly = readings.depth_mm * seconds / (readings.end - readings.start)
        totals = near.totals(period)[0], with_pieces(period, near, long, evenly)
        timing = Timing(radar, self._around, *totals, np.unique(near.station[wet]))
        self._timings.append(timing)
        return _Held(period, near, long, timing, near.start[wet].min(), near.end[wet].max())

    def _next(self) -> tuple[Field, Shares | None]:
        held = self._held.popleft()
        while self._timings and self._timings[0].period.end < held.period.start - LONGEST_READING:
            self._timings.popleft()
        if not held.long.any():
            return self._fields.take(), None
        chain = [] if held.timing is None else self._chain(held.timing, held.first, held.last)
        return self._fields.take(), Shares(held.period, held.near, held.long, chain)

    def _chain(self, own: Timing, first: int, last: int) -> list[Timing]:
        """The periods back to back with `own`: running windows hold the same rain many times."""
        chain = deque([own])
        for timing in reversed(self._timings):
            if first < timing.end <= chain[0].start:
                chain.appendleft(timing)
        for timing in self._timings:
            if chain[-1].end <= timing.start < last:
                chain.append(timing)
        return list(chain)
