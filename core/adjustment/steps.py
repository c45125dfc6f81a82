"""One total whatever the period: the merge adjusts hours, which are then split or summed.

Time is cut at the edges of both the periods and the hours. A depth between two such edges is a
slice. Slices are joined into hours, each adjusted hour is split among its slices again, and the
slices are summed into the periods.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from datetime import timedelta
from typing import NamedTuple

import numpy as np

from ..accumulation.settings import AccumulationSettings, Window
from ..gauges.long_readings import LEAST_PERIODS
from ..model.field import MENDED_CELLS, Field, Mending
from ..model.gauges import MAX_SPLIT, Gauges
from ..model.periods import Period, from_seconds, to_seconds
from ..model.unmeasured import UNMEASURED, unmeasured, unmeasured_tag
from ..support.arrays import Array
from ..support.time_zones import time_zone

HOUR, _HOUR_S = timedelta(hours=1), 3600
_APART = Window.RUNNING, Window.NEXRAD
"""Windows that overlap are each adjusted as a whole."""
_COUNTS = (
    "missing_minutes",
    "unmeasured_minutes",
    "scans",
    "bad_scans",
    "zero_rate_scans",
    "zero_scan_to_scan",
    "outliers",
    "outliers_kept",
)


class Hours(NamedTuple):
    """Hours that end `offset_s` after the full hours of UTC. `clock` says when a sum counts."""

    offset_s: int = 0
    clock: AccumulationSettings = AccumulationSettings()

    @classmethod
    def fitting(
        cls, radar: Sequence[Period], gauges: Gauges, clock: AccumulationSettings
    ) -> Hours | None:
        """The hours that the radar's steps and most gauges fit; None if the periods fit better."""
        step = max(radar[:50], key=lambda one: one.length, default=None)
        if clock.window in _APART or (step and step.length > HOUR) or not len(gauges.end):
            return None
        first = gauges.keep(np.unique(gauges.station, return_index=True)[1])
        length_s = first.end - first.start
        usual_s = np.median(length_s)
        if usual_s > LEAST_PERIODS * _HOUR_S and (
            usual_s <= LEAST_PERIODS * 60 * clock.period or clock.window is not Window.CLOCK
        ):
            return None
        zone = time_zone(clock.time_zone).utcoffset(from_seconds(first.end[0]).replace(tzinfo=None))
        offset_s = round(60 * clock.offset - (zone or timedelta()).total_seconds()) % _HOUR_S
        coarse = step is not None and step.length > HOUR / 2
        if step is not None and coarse:
            offset_s = to_seconds(step.end) % _HOUR_S
        whole = (length_s > MAX_SPLIT * _HOUR_S) & (length_s <= _HOUR_S)
        astray = whole & ((first.end - offset_s) % np.maximum(length_s, 1) != 0)
        if 2 * astray.sum() > np.count_nonzero(length_s <= _HOUR_S):
            if coarse:
                return None
            [(offset_s, _)] = Counter((first.end[astray] % _HOUR_S).tolist()).most_common(1)
        return cls(offset_s, clock)

    def number(self, seconds: int) -> int:
        """Of the hour that begins at that time, or holds it."""
        return (seconds - self.offset_s) // _HOUR_S

    def around(self, span: Period) -> Period:
        """The whole hours that a span touches."""
        first, last = self.number(to_seconds(span.start)), self.number(to_seconds(span.end) - 1)
        return Period(*(from_seconds(n * _HOUR_S + self.offset_s) for n in (first, last + 1)))

    def slices(self, period: Period) -> list[Period]:
        start, end = to_seconds(period.start), to_seconds(period.end)
        inner = range((self.number(start) + 1) * _HOUR_S + self.offset_s, end, _HOUR_S)
        edges = [period.start, *map(from_seconds, inner), period.end]
        return list(map(Period, edges, edges[1:]))

    def grouped(self, slices: Iterable[Field]) -> Iterator[list[Field]]:
        """The slices of each hour. Where the radar fails or returns, an hour ends early."""
        group: list[Field] = []
        for one in slices:
            if group and not self._joins(group, one):
                yield group
                group = []
            group.append(one)
            if (to_seconds(one.period.end) - self.offset_s) % _HOUR_S == 0:
                yield group
                group = []
        if group:
            yield group

    def _joins(self, group: Sequence[Field], one: Field) -> bool:
        start, end = to_seconds(group[0].period.start), to_seconds(one.period.end)
        return (
            group[-1].period.end == one.period.start
            and self.number(start) == self.number(end - 1)
            and np.isnan(group[-1].values).all() == np.isnan(one.values).all()
        )


class DepthSum:
    """`add` depths that lie back to back. The rule for missing time is that of any period."""

    def __init__(self, clock: AccumulationSettings, fields: Iterable[Field] = ()) -> None:
        self._clock, self._tags = clock, list[dict[str, str]]()
        self._mm, self._removed_mm, self._known_s, self._estimated_s = np.zeros((4, 1), "float32")
        for field in fields:
            self.add(field)

    def add(self, field: Field) -> None:
        known, seconds = np.isfinite(field.values), np.float32(field.period.length.total_seconds())
        if not self._tags:
            self._start = field.period.start
        self._last = field
        self._tags.append(dict(field.tags))
        self._mm = self._mm + np.where(known, field.values, np.float32(0))
        self._known_s = self._known_s + seconds * known
        if (lacking := unmeasured(field)) is not None:
            self._estimated_s = self._estimated_s + seconds * known * lacking
        if field.mending is not None:
            self._removed_mm = self._removed_mm + np.nan_to_num(field.raw.values - field.values)

    def total(self) -> Field:
        last, period = self._last, Period(self._start, self._last.period.end)
        if len(self._tags) == 1:
            return last
        length_s = period.length.total_seconds()
        counts = self._known_s > self._clock.needed_s(length_s)
        scale = length_s / np.maximum(self._known_s, 1) if self._clock.scale_up else 1
        values = np.where(counts, self._mm * scale, np.nan).astype("float32")
        lacking = np.where(counts, 1 - (self._known_s - self._estimated_s) / length_s, 0)
        tags = {**self._summed_tags(values, lacking), **unmeasured_tag(lacking, last.geometry)}
        total = Field(values, last.geometry, last.quantity, period, tags)
        return with_raw(total, values + self._removed_mm) if self._removed_mm.any() else total

    def _summed_tags(self, values: Array, lacking: Array) -> dict[str, str]:
        tags = {name: text for name, text in self._tags[-1].items() if name != UNMEASURED}
        for name in tags.keys() & _COUNTS:
            tags[name] = f"{sum(float(one.get(name, 0)) for one in self._tags):.10g}"
        if "flag" in tags:
            valid = np.count_nonzero(values == values)
            gaps = (one.get("missing_periods", "none") for one in self._tags)
            tags.update(
                flag="rain" if (values > 0).any() else "zero" if valid else "no_accumulation",
                valid_cells=str(valid),
                partial_cells=str(np.count_nonzero(lacking > 0)),
                missing_periods=" ".join(gap for gap in gaps if gap != "none") or "none",
            )
        return tags


def with_raw(mended: Field, raw_mm: Array) -> Field:
    """A field that knows what it was before its clutter was mended."""
    cells = np.flatnonzero(raw_mm > mended.values)
    mending = Mending(cells, raw_mm.flat[cells], np.zeros(len(cells), bool))
    return replace(mended, tags={**mended.tags, MENDED_CELLS: str(len(cells))}, mending=mending)
