"""The rain as the gauges alone show it, by ordinary kriging.

It fills the radar's gaps, and takes the radar's place as far as that proves to be poor.
"""

from __future__ import annotations

import numpy as np

from ....support.arrays import Array
from .record import Record
from .scales import REGIONAL_KM

_NOISE = 0.4
"""A reading's own variance, as a share of the field's."""


class GaugeField:
    """The field of any period of a record. Periods with the same stations share the work."""

    def __init__(self, record: Record) -> None:
        self._record = record
        self._correlation = np.exp(record.distance_km / -REGIONAL_KM)
        self._systems: dict[bytes, tuple[Array, Array, Array]] = {}

    def _system(self, present: Array) -> tuple[Array, Array, Array]:
        """What turns readings into coefficients, and into the mean; each one's nearest other."""
        key = present.tobytes()
        if key not in self._systems:
            among, alone = np.ix_(present, present), np.eye(np.count_nonzero(present))
            precision = np.linalg.inv(self._correlation[among] + _NOISE * alone)
            sums = precision.sum(axis=1)
            shares = sums / sums.sum()
            nearest_km = np.where(alone, np.inf, self._record.distance_km[among]).min(axis=1)
            self._systems[key] = precision - np.outer(sums, shares), shares, nearest_km
        return self._systems[key]

    def now(self) -> tuple[float, Array, Array]:
        """The newest period's mean; its stations' coefficients, and their nearest neighbours."""
        present = self._record.present[0]
        precision, shares, nearest_km = self._system(present)
        depth_mm = self._record.depth_mm[0, present]
        return float(shares @ depth_mm), precision @ depth_mm, nearest_km

    def left_out(self, periods: Array) -> Array:
        """Two tables: each station's estimate from the others, and the distance to the nearest."""
        present, depth_mm = self._record.present[periods], self._record.depth_mm[periods]
        found = np.array([np.zeros(present.shape), np.full(present.shape, np.inf)])
        for row, there in enumerate(present):
            precision, _, nearest_km = self._system(there)
            if len(precision) > 1:
                own_mm = depth_mm[row, there]
                missed_mm = precision @ own_mm / precision.diagonal()
                found[:, row, there] = own_mm - missed_mm, nearest_km
        return np.maximum(found, 0)
