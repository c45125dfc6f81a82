"""The radar-gauge pairs that the merge learns its settings from.

They come from the period at hand and, until there are enough wet ones, from those before it. They
are held in blocks of one period and one region, which count as independent (a composite
likelihood), so the work grows only in proportion to the number of gauges.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain

import numpy as np
from scipy.spatial.distance import cdist

from ....support.arrays import Array
from ...gauging.buckets import tip_error_mm
from ...gauging.observations import Observations
from ...gauging.recent_periods import Recent
from .view import SURROUNDINGS
from .wetness import NEARNESS, Nearby

_ENOUGH_WET = 300
_BLOCK_GAUGES = 200
_MEMORY_PERIODS = 24
_TRACE_MM = 0.003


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

    def total(self, values: Array) -> float:
        """The weighted sum of a value a gauge."""
        return float((values * self.real).sum(axis=1) @ self.weight)


def gather(now: Observations, earlier: Iterable[Observations]) -> Pool | None:
    """The pool; None if radar and gauges have been dry throughout. `earlier` goes back in time."""
    periods, telling, wet = [], [], 0
    for seen in chain([now], earlier):
        if len(members := _telling(seen)):
            periods.append(seen)
            telling.append(members)
            wet += np.count_nonzero(seen.depth_mm[members])
        if wet >= _ENOUGH_WET:
            break
    if not periods:
        return None
    recent = Recent(periods)
    distance_km = cdist(recent.sites_km, recent.sites_km)
    blocks = [
        (row, members)
        for row, seen in enumerate(periods)
        for members in _regions(seen.ground_km, telling[row])
    ]
    shape = len(blocks), max(len(members) for _, members in blocks)
    real, column = np.zeros(shape), np.zeros(shape, int)
    views = np.zeros((*shape, now.pairs.shape[1]))
    for block, (row, members) in enumerate(blocks):
        place = block, slice(len(members))
        real[place], column[place] = 1, recent.columns[row][members]
        views[place] = periods[row].pairs[members]
    rows = np.array([[row] for row, _ in blocks])
    radar = recent.table([seen.pairs @ SURROUNDINGS for seen in periods])
    terms = Nearby.terms(recent.depth_mm, radar)
    sums = np.tensordot(terms, NEARNESS.of(distance_km), (1, 0))[rows, :, column] * real[..., None]
    own = terms[rows, column] * real[..., None]
    _, depth_mm, radar_mm = Nearby.of(own)
    age = np.array([(now.period.end - seen.period.end) / now.period.length for seen in periods])
    return Pool(
        np.exp(-age[rows[:, 0]] / _MEMORY_PERIODS),
        real,
        depth_mm,
        views,
        Nearby.of(sums).wetness_at_gauges(radar_mm, depth_mm),
        Nearby.of(sums - own).wetness(radar_mm),
        distance_km[column[:, :, None], column[:, None]],
        tip_error_mm(depth_mm),
    )


def _telling(seen: Observations) -> Array:
    """The gauges under the radar where either shows rain."""
    return np.nonzero(seen.pairs @ SURROUNDINGS + seen.depth_mm > _TRACE_MM)[0]


def _regions(sites_km: Array, members: Array) -> Iterator[Array]:
    """Halve the members across their longest extent until the parts are small."""
    if len(members) <= _BLOCK_GAUGES:
        yield members
        return
    places = sites_km[members]
    order = np.argsort(places[:, np.ptp(places, axis=0).argmax()], kind="stable")
    for half in np.array_split(members[order], 2):
        yield from _regions(sites_km, half)
