"""The radar-gauge pairs that the merge learns its settings from.

They come from the period at hand and, until there are enough wet ones, from those before it. Each
period is a block, and blocks count as independent.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....gauges.buckets import tip_error_mm
from ....support.arrays import Array
from .record import Record
from .view import SIZE
from .wetness import Nearby, nearness

_ENOUGH_WET = 300
"""No earlier period is added once this many readings are wet."""
_MOST_ENTRIES = 100_000
"""Nor if the blocks' matrices would together grow beyond this."""
_MEMORY_PERIODS = 24
"""A period this much earlier has the weight 1/e."""
_TRACE_MM = 0.003
"""A pair with less in all is dry, and tells nothing."""


@dataclass(frozen=True, eq=False)
class Pool:
    """Arrays are shaped (blocks, gauges, ...), padded with dry gauges where `real` is 0.

    `weight` falls with a block's age. `wetness_of_others_mm` leaves each gauge's own reading out.
    `tips_mm` is the error that any reading has from the tips of its bucket.
    """

    weight: Array
    real: Array
    depth_mm: Array
    views: Array
    wetness_mm: Array
    wetness_of_others_mm: Array
    distance_km: Array
    tips_mm: float

    @cached_property
    def weights(self) -> Array:
        """Of each gauge."""
        return self.weight[:, None] * self.real

    def total(self, values: Array) -> float:
        """The weighted sum of a value a gauge."""
        return float(np.vdot(self.weights, values))


def members(record: Record) -> tuple[Array, Array, Array]:
    """The pool's periods; for each a padded row of stations; and which of those are no padding."""
    telling = record.around_mm + record.depth_mm > _TRACE_MM
    periods = np.flatnonzero(telling.any(axis=1))
    counts = telling[periods].sum(axis=1)
    wet = (telling & (record.depth_mm > 0))[periods].sum(axis=1)
    entries = np.arange(1, len(periods) + 1) * np.maximum.accumulate(counts) ** 2
    wanted = (np.cumsum(wet) - wet < _ENOUGH_WET) & (entries <= _MOST_ENTRIES)
    wanted[:1] = True
    periods, counts = periods[wanted], counts[wanted]
    stations = np.argsort(~telling[periods], kind="stable")[:, : counts.max(initial=0)]
    return periods, stations, np.arange(stations.shape[1]) < counts[:, None]


def gather(record: Record, periods: Array, stations: Array, real: Array) -> Pool | None:
    """The pool of some `members`, if there are any."""
    if not len(periods):
        return None
    views = np.zeros((*real.shape, SIZE))
    for block, period in enumerate(periods):
        views[block, real[block]] = record.views(period, stations[block, real[block]])
    terms = Nearby.terms(record.depth_mm[periods], record.around_mm[periods])
    chosen = np.arange(len(periods))[:, None], stations
    sums, own = (
        values[:, chosen[0], chosen[1]] * real
        for values in (terms @ nearness(record.distance_km), terms)
    )
    _, depth_mm, radar_mm = own
    return Pool(
        np.exp(-record.age[periods] / _MEMORY_PERIODS),
        real.astype(float),
        depth_mm,
        views,
        Nearby.of(sums).wetness_at_gauges(radar_mm, depth_mm),
        Nearby.of(sums - own).wetness(radar_mm),
        record.distance_km[stations[:, :, None], stations[:, None]],
        tip_error_mm(depth_mm),
    )
