"""Gauge readings that are too many to hold, and are fetched a span at a time."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from datetime import timedelta
from typing import Protocol

import numpy as np

from ..model.gauges import Gauges
from ..model.periods import Period

_EDGE = timedelta(days=2)
"""Enough to show how far the short readings reach, beside daily ones."""


class ReadingSource(Protocol):
    """`Gauges` is one. `during` always gives all the stations, in one order."""

    @property
    def span(self) -> Period: ...

    def during(self, period: Period) -> Gauges: ...


def specimens(readings: ReadingSource, spans: Iterable[Period]) -> Gauges:
    """For each station a reading in one of the `spans`, if it has any; and the outermost days.

    They overlap those spans in space and time exactly if all the readings do.
    """
    start, end = readings.span.start, readings.span.end
    found = [
        readings.during(Period(at, at + _EDGE)) for at in (start, max(end - _EDGE, start + _EDGE))
    ]
    lacking = np.ones(len(found[0].names), bool)
    for span in spans:
        some = readings.during(span)
        stations, first = np.unique(some.station, return_index=True)
        found.append(some.keep(first[lacking[stations]]))
        lacking[stations] = False
        if not lacking.any():
            break
    columns = "station", "start", "end", "depth_mm"
    joined = {name: np.concatenate([getattr(one, name) for one in found]) for name in columns}
    _, once = np.unique([joined["station"], joined["end"]], return_index=True, axis=1)
    return replace(found[0], **joined).keep(once)
