"""The gauge layer: a point for each reading."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import datetime
from functools import lru_cache
from typing import Any

from ...model.gauges import Gauges
from ...model.periods import from_seconds
from ...model.table import Shapes, Table, point_wkb
from ...support.feedback import LOG, Feedback

_BLOCK = 50_000


def gauge_table(gauges: Gauges, feedback: Feedback = LOG) -> Table:
    """Reading its rows moves the progress bar."""
    points = [point_wkb(x, y) for x, y in zip(gauges.x, gauges.y)]
    time = lru_cache(maxsize=2**17)(from_seconds)

    def rows() -> Iterator[tuple[Any, ...]]:
        arrays = gauges.station, gauges.start, gauges.end, gauges.depth_mm
        blocks = range(0, len(gauges.station), _BLOCK)
        for first in feedback.track(blocks, len(blocks)):
            for at, start, end, depth in zip(*(a[first : first + _BLOCK].tolist() for a in arrays)):
                yield gauges.names[at], time(start), time(end), depth, points[at]

    columns = {"station": str, "start": datetime, "end": datetime, "depth_mm": float}
    return Table(columns, rows(), Shapes("Point", gauges.crs))
