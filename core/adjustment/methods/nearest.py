"""Gauge-only fields from the nearest gauges: inverse distance, and Thiessen polygons."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from scipy.spatial import cKDTree

from ...gauges.observations import Observations
from ...gauges.overlap import GAUGE_REACH_KM, extrapolation_note
from ...support.arrays import Array
from ..method import Case, Cells, Fit, Method, Unadjusted
from ..numerics.kernel_sum import chunks
from ..settings import IdwSettings

_AT_THE_GAUGE_KM = 1e-6


@dataclass(frozen=True)
class InverseDistance(Method):
    settings: IdwSettings = field(default_factory=IdwSettings)

    reach_km = GAUGE_REACH_KM
    fills = True

    def fit(self, case: Case, history: Sequence[Observations] = ()) -> Fit:
        return _NearestFit(case, self.settings) if len(case.gauges) else Unadjusted(case)


def thiessen() -> InverseDistance:
    """Each cell takes the gauge nearest to its centre."""
    return InverseDistance(IdwSettings(neighbours=1))


def merge_spots(sites: Array, values: Array) -> tuple[Array, Array]:
    """The distinct sites, and the mean of the rows of `values` at each."""
    spots, spot = np.unique(sites, axis=0, return_inverse=True)
    sums = np.zeros((len(spots), *values.shape[1:]))
    np.add.at(sums, spot.ravel(), values)
    return spots, (sums.T / np.bincount(spot.ravel())).T


class _NearestFit(Fit):
    uses_radar = False

    def __init__(self, case: Case, settings: IdwSettings) -> None:
        super().__init__(case, np.ones(len(case.gauges), bool))
        spots, self._depth_mm = merge_spots(case.gauges.ground_km, case.gauges.depth_mm)
        self.note = extrapolation_note(case.radar.grid, spots)
        self._tree, self._power = cKDTree(spots), settings.power
        self._ranks = np.arange(min(settings.neighbours, len(spots))) + 1

    def predict(self, cells: Cells) -> Array:
        places = cells.ground_km.reshape(-1, 3)
        depth_mm = np.full(len(places), np.nan)
        on_earth = np.flatnonzero(np.isfinite(places[:, 0]))
        for part in chunks(len(on_earth), len(self._ranks)):
            km, nearest = self._tree.query(places[on_earth[part]], self._ranks)
            km = np.maximum(km, _AT_THE_GAUGE_KM)
            weights = (km[:, :1] / km) ** self._power
            depth_mm[on_earth[part]] = np.average(self._depth_mm[nearest], 1, weights)
        return depth_mm.reshape(cells.shape)
