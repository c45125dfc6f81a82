"""Gauge readings that are too many to hold, and are fetched a span at a time."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import timedelta
from functools import reduce
from typing import Protocol

import numpy as np

from ..model.gauges import Gauges
from ..model.periods import Period

_AT_A_TIME = timedelta(days=2)


class ReadingSource(Protocol):
    """`Gauges` is one. `during` always gives all the stations, in one order."""

    @property
    def span(self) -> Period: ...

    def during(self, period: Period) -> Gauges: ...


def specimens(readings: ReadingSource, spans: Sequence[Period]) -> Gauges:
    """The outermost readings of each station: in all, and within the `spans` of the radar.

    They overlap those spans in space and time exactly if all the readings do, and the short
    readings among them reach as far as all short ones.
    """
    whole = readings.span
    starts = (whole.start + n * _AT_A_TIME for n in range(whole.length // _AT_A_TIME + 1))
    found = _outermost(readings.during(Period(at, at + _AT_A_TIME)) for at in starts)
    return _joined([found, _outermost(map(readings.during, spans))]) if spans else found


def _outermost(parts: Iterable[Gauges]) -> Gauges:
    """Each station's first and last reading of each rough length, with a value and without."""

    def ends(some: Gauges) -> Gauges:
        length = np.ceil(np.log2(np.maximum(some.end - some.start, 1) / 3600)).astype(int) + 16
        kind = (some.station.astype(int) * 64 + length) * 2 + (some.depth_mm >= 0)
        first, last = (np.unique(one, return_index=True)[1] for one in (kind, kind[::-1]))
        return some.keep(np.union1d(first, len(kind) - 1 - last))

    return reduce(lambda found, more: ends(_joined([found, more])), map(ends, parts))


def _joined(parts: Sequence[Gauges]) -> Gauges:
    """Each reading once, by station and time."""
    columns = "station", "start", "end", "depth_mm"
    joined = {name: np.concatenate([getattr(one, name) for one in parts]) for name in columns}
    _, once = np.unique([joined["station"], joined["end"]], return_index=True, axis=1)
    return replace(parts[0], **joined).keep(once)
