"""The content of a catchment table."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..support.arrays import Array

FLAGS = "flags"
_SHARES = "coverage", "time_measured"


@dataclass(frozen=True, eq=False)
class CatchmentSeries:
    """Each array has an entry a row. Rows are in the order of `catchment`, `end` and `start`.

    `catchment` counts into `names`. `start` and `end` are int64 seconds since 1970, in UTC. No row
    is there twice, but a catchment's periods may overlap (running hours) or leave gaps.
    `depth_mm` may be NaN. `extra` holds other columns as floats, and FLAGS as text.
    """

    names: tuple[str, ...]
    catchment: Array
    start: Array
    end: Array
    depth_mm: Array
    extra: Mapping[str, Array]

    def rows_of(self, catchment: int) -> slice:
        first, last = np.searchsorted(self.catchment, [catchment, catchment + 1])
        return slice(int(first), int(last))

    def select(self, rows: Array) -> CatchmentSeries:
        columns = self.catchment[rows], self.start[rows], self.end[rows], self.depth_mm[rows]
        extra = {name: values[rows] for name, values in self.extra.items()}
        return CatchmentSeries(self.names, *columns, extra)

    @cached_property
    def provisional(self) -> Array:
        """The rows that a real-time update may still revise."""
        return self.extra.get("provisional", np.zeros(len(self.end))) > 0

    @cached_property
    def unmeasured(self) -> Array:
        """The share of each row's time and area that was estimated."""
        shares = (self.extra.get(name, np.ones(len(self.end))) for name in _SHARES)
        return 1 - np.nanprod(list(shares), axis=0)
