"""Barnes's two-pass analysis as in Brandes (1975, Eq. 5 to 8), and the gauge-only field."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...gauges.observations import Observations
from ...gauges.overlap import distance_off_grid_km
from ...model.grid import Grid
from ...support.arrays import Array
from ..method import Case, Cells, Fit, Method, Unadjusted
from ..numerics.kernel_sum import Kernel, direct_sum, kernel_sum
from ..settings import BarnesSettings

_SMALLEST_EXPONENT = 650
"""exp(-650) is near the smallest number that floating point holds in full."""


def barnes_weight(ep_km2: float, radius_km: float) -> Kernel:
    reach_km = min(radius_km, math.sqrt(_SMALLEST_EXPONENT * ep_km2))

    def of(km: Array) -> Array:
        return np.exp(np.minimum(km, reach_km) ** 2 * (-1 / ep_km2)) * (km <= reach_km)

    return Kernel(of, reach_km, smooth=False)


class BarnesAnalysis:
    """A weighted mean of `values`, plus a sharper one of what that leaves at the gauges."""

    def __init__(
        self, grid: Grid, gauges: Observations, values: Array, settings: BarnesSettings
    ) -> None:
        self._sites, self._values = gauges.ground_km, _with_ones(values)
        self._wide = barnes_weight(settings.ep_km2, settings.radius_km)
        self._narrow = barnes_weight(settings.ep_km2 / 2, settings.radius_km)
        nearest_centres = grid.ground_km(np.floor(gauges.row) + 0.5, np.floor(gauges.col) + 0.5)
        first_guess = _mean(direct_sum(nearest_centres, self._sites, self._values, self._wide))
        self._differences = _with_ones(np.nan_to_num(values - first_guess))

    def at(self, cells: Cells) -> Array:
        """NaN beyond the radius of influence of every gauge."""
        first_guess = _mean(kernel_sum(cells, self._sites, self._values, self._wide))
        correction = _mean(kernel_sum(cells, self._sites, self._differences, self._narrow))
        return first_guess + np.nan_to_num(correction)


def _with_ones(values: Array) -> Array:
    return np.stack([values, np.ones(len(values))], axis=1)


def _mean(sums: Array) -> Array:
    return sums[..., 0] / np.where(sums[..., 1] > 0, sums[..., 1], np.nan)


@dataclass(frozen=True)
class Barnes(Method):
    settings: BarnesSettings = field(default_factory=BarnesSettings)

    fills = True

    @property
    def reach_km(self) -> float:  # type: ignore[override]
        return self.settings.radius_km

    def fit(self, case: Case, history: Sequence[Observations] = ()) -> Fit:
        gauges = case.gauges
        if not (
            distance_off_grid_km(case.radar.grid, gauges.row, gauges.col) < self.reach_km
        ).any():
            return Unadjusted(case)
        return _BarnesFit(case, self.settings)


class _BarnesFit(Fit):
    uses_radar = False

    def __init__(self, case: Case, settings: BarnesSettings) -> None:
        gauges = case.gauges
        super().__init__(case, np.ones(len(gauges), bool))
        self._analysis = BarnesAnalysis(case.radar.grid, gauges, gauges.depth_mm, settings)

    def predict(self, cells: Cells) -> Array:
        return np.maximum(self._analysis.at(cells), 0)
