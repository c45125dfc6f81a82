"""The merged depth of one period: the corrected radar, and the gauges alone where it is missing."""

from __future__ import annotations

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.linalg import cho_factor, cho_solve
from scipy.spatial.distance import cdist

from ....model.field import Field
from ....support.arrays import Array
from ...method import Cells
from ...numerics.gauge_system import GaugeSystem
from ...numerics.kernel_sum import exponential, kernel_sum
from .lasting import LastingBias
from .learning import Learnt
from .residual import SIZE_POWER, TERMS, Patterns, covariance
from .view import RadarView
from .wetness import NEARNESS, Nearby

FILL_KM = 40.0
_FILL_LENGTH_KM, _FILL_NOISE = 30.0, 0.1
_TRACE_MM_H = 0.02


class Estimate(NamedTuple):
    """`around_mm` is the rain that radar and gauges show nearby; `trust` as in `RadarView`."""

    depth_mm: Array
    around_mm: Array
    trust: Array


class Surface:
    """Solves for the gauges' coefficients once; `at` then gives any cells."""

    def __init__(self, field: Field, lasting: LastingBias, learnt: Learnt) -> None:
        self._field, self._view = field, RadarView.of(field)
        self._lasting, self._learnt = lasting, learnt
        gauges = self._gauges = lasting.now
        distance_km = cdist(gauges.ground_km, gauges.ground_km)
        radar, wide = (gauges.pairs @ learnt.alignment.blends).T
        self._terms = Nearby.terms(gauges.depth_mm, wide)
        self._nearby = Nearby.of(NEARNESS.of(distance_km) @ self._terms)
        every = learnt.patterns(radar, wide, self._nearby.wetness_at_gauges(wide, gauges.depth_mm))
        # A gauge with no rain anywhere near is correlated with nothing.
        telling = np.flatnonzero(every["size"] > 0)
        self.sites_km = gauges.ground_km[telling]
        self.at_sites = own = {name: values[telling] for name, values in every.items()}
        self._solved = gauges.depth_mm[telling] - own["radar"]
        if len(telling):
            apart_km = distance_km[np.ix_(telling, telling)]
            matrix = covariance(learnt.variances, learnt.tips_mm, own, own, apart_km)
            self._solved = cho_solve(cho_factor(matrix, overwrite_a=True), self._solved)

    def at(self, cells: Cells) -> Estimate:
        nearby = Nearby.of(kernel_sum(cells, self._gauges.ground_km, self._terms, NEARNESS))
        blended = self._view.blended(cells, self._learnt.alignment.blends)
        blended *= self._lasting.at(cells)
        radar, wide = blended
        here = self._learnt.patterns(radar, wide, nearby.wetness(wide))
        depth = self._learnt.balance * np.maximum(here["radar"] + self._residual(cells, here), 0)
        trust, around = cells.take(self._view.trust), here["size"] ** (1 / SIZE_POWER)
        gap = ~cells.take(self._view.valid)
        filled = gap & (nearby.weight >= NEARNESS.of(np.array(FILL_KM)))
        if filled.any():
            mean, share = nearby.gauge_mm[filled] / nearby.weight[filled], 1 - trust[filled]
            depth[filled] += share * (self._from_gauges(cells, filled, mean) - depth[filled])
            around[filled] += share * (mean - around[filled])
        trace_mm = _TRACE_MM_H * math.sqrt(self._field.period.hours)
        depth[(depth < trace_mm) & ~(cells.take(self._field.values) > 0)] = 0
        depth[gap & ~filled] = np.nan
        return Estimate(depth, around, trust)

    def _residual(self, cells: Cells, here: Patterns) -> Array:
        total = np.zeros_like(here["radar"])
        for length_km in sorted({term.length_km for term in TERMS} - {0}):
            own = [n for n, term in enumerate(TERMS) if term.length_km == length_km]
            names = [TERMS[n].pattern for n in own]
            weights = np.column_stack([self.at_sites[name] * self._solved for name in names])
            weights *= self._learnt.variances[own]
            fields = weights.sum(axis=0)
            if length_km < math.inf:
                fields = kernel_sum(cells, self.sites_km, weights, exponential(length_km))
            for column, name in enumerate(names):
                total += here[name] * fields[..., column]
        return total

    @cached_property
    def _gauge_system(self) -> GaugeSystem:
        mean = self._nearby.gauge_mm / self._nearby.weight
        wet = self._gauges[mean > 0]
        size = mean[mean > 0] ** SIZE_POWER
        misfit = (wet.depth_mm - mean[mean > 0]) / size
        return GaugeSystem(wet.ground_km, misfit, exponential(_FILL_LENGTH_KM), _FILL_NOISE)

    def _from_gauges(self, cells: Cells, wanted: Array, mean_mm: Array) -> Array:
        """The gauges' weighted mean, plus their kriged departures from it."""
        if not self._gauges.depth_mm.any():
            return np.zeros_like(mean_mm)
        if cells.whole and wanted.mean() < 0.05:
            misfit = self._gauge_system.estimate(Cells(cells.grid, *np.nonzero(wanted)))
        else:
            misfit = self._gauge_system.estimate(cells)[wanted]
        return np.maximum(mean_mm + mean_mm**SIZE_POWER * misfit, 0)
