"""The rain of one place through time, and how it adds up."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import datetime, tzinfo
from typing import NamedTuple

import numpy as np

from ..areal.moving_totals import apart
from ..model.catchment_series import FLAGS
from ..model.periods import UTC, from_seconds
from ..model.quantities import Quantity
from ..model.table import Table
from ..support.arrays import Array

VALUE, LOW, HIGH = "depth_mm", "depth_low_mm", "depth_high_mm"
RADAR, ADJUSTED = "radar_mm", "adjusted_mm"


class Cumulative(NamedTuple):
    """Totals at each period's end. From the first missing period on, they are only a minimum.

    The range of a total depends on how the periods' errors go together, which no table records.
    `independent` holds if they are unrelated, and `in_step` if they all go the same way. Both are
    (low, high), and end at the first period that has no range.
    """

    known_mm: Array
    complete: Array
    independent: tuple[Array, Array]
    in_step: tuple[Array, Array]


@dataclass(frozen=True, eq=False)
class RainSeries:
    """Arrays with an entry a period, in the order of `end`. Times are seconds since 1970.

    `columns` has VALUE, which is in the unit of `quantity`, and any of the other names above.
    FLAGS is text. `zone` is the one in which times are shown.
    """

    title: str
    label: str
    start: Array
    end: Array
    columns: Mapping[str, Array]
    quantity: Quantity = Quantity.DEPTH
    zone: tzinfo = UTC

    def column(self, name: str) -> Array:
        return self.columns.get(name, np.full(len(self.end), np.nan))

    def flagged(self, code: str) -> Array:
        texts = self.column(FLAGS).astype(str)
        return np.isin(texts, [text for text in np.unique(texts) if code in text.split()])

    def select(self, rows: Array) -> RainSeries:
        columns = {name: values[rows] for name, values in self.columns.items()}
        return replace(self, start=self.start[rows], end=self.end[rows], columns=columns)

    def between(self, first: float, last: float) -> RainSeries:
        return self.select((self.end >= first) & (self.start <= last))

    def apart(self) -> Array:
        return apart(self.start, self.end)

    def gapless(self) -> RainSeries:
        """For periods that do not overlap: each gap between them becomes a missing period."""
        after = np.flatnonzero(self.start[1:] > self.end[:-1]) + 1
        return replace(
            self,
            start=np.insert(self.start, after, self.end[after - 1]),
            end=np.insert(self.end, after, self.start[after]),
            columns={name: np.insert(v, after, np.nan) for name, v in self.columns.items()},
        )

    def cumulative(self, name: str = VALUE) -> Cumulative:
        """For a gapless series. The range is that of VALUE."""
        depth = self.column(name)
        known = np.nancumsum(depth)
        below, above = depth - self.column(LOW), self.column(HIGH) - depth
        return Cumulative(
            known,
            np.isfinite(np.cumsum(depth)),
            (known - np.sqrt(np.cumsum(below**2)), known + np.sqrt(np.cumsum(above**2))),
            (known - np.cumsum(below), known + np.cumsum(above)),
        )

    def peaks(self, size: int) -> RainSeries:
        """For a gapless series: each `size` periods become one, with the values of their wettest.

        A group with a missing period is missing unless it has rain, so that no gap looks dry.
        """
        count = len(self.end)
        groups = np.pad(self.column(VALUE), (0, -count % size), "edge").reshape(-1, size)
        missing = np.isnan(groups)
        ranks = np.where(missing, np.finfo(float).tiny, groups)
        firsts = np.arange(0, count, size)
        chosen = self.select(firsts + ranks.argmax(axis=1))
        lasts = np.minimum(firsts + size, count) - 1
        return replace(chosen, start=self.start[firsts], end=self.end[lasts])

    def summed(self, length_s: int) -> RainSeries:
        """Into clock periods of this length. A sum has no range, and is missing if a part is."""
        whole = self.gapless()
        firsts = np.flatnonzero(np.diff(whole.start // length_s, prepend=-np.inf))
        columns = {name: np.add.reduceat(whole.column(name), firsts) for name in (VALUE, RADAR)}
        texts = np.split(whole.column(FLAGS).astype(str), firsts[1:])
        columns[FLAGS] = np.array([" ".join(set(part)) for part in texts], object)
        end = np.append(whole.start[firsts[1:]], whole.end[-1])
        return replace(whole, start=whole.start[firsts], end=end, columns=columns)

    def table(self) -> Table:
        """Every period as it was read."""
        value = VALUE if self.quantity is Quantity.DEPTH else self.quantity.value
        names = [value if name == VALUE else name for name in self.columns]
        times = map(from_seconds, self.start), map(from_seconds, self.end)
        rows = zip(*times, *self.columns.values())
        kinds = {name: str if name == FLAGS else float for name in names}
        return Table({"start": datetime, "end": datetime, **kinds}, rows)
