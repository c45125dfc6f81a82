"""The merged depth that one set of gauges gives in one period."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ....model.field import Field
from ....model.grid import Grid
from ....support.arrays import Array
from ...numerics.kernel_sum import chunks
from ...numerics.nodes import At, interpolated
from .gauge_field import GaugeField
from .lasting import without_lasting_bias
from .learning import learn, patterns_of
from .record import Record
from .residual import TERMS, covariance
from .scales import LOCAL_KM, REGIONAL_KM
from .view import RadarView, lattice_of
from .weighing import Sources
from .wetness import Nearby, nearness

FILL_KM = 40.0
"""A gap in the radar is filled this far from a gauge."""
_TRACE_MM_H = 0.02
"""Less than this in an hour is no rain where the radar is dry. It grows with the root of time."""
_NODES_A_SPACING, _LONGEST_STEP_KM = 2.5, 4.0
"""Smooth fields are worked out this often between neighbouring gauges, and at least this often."""
_LOCAL, _REGIONAL, _EVERYWHERE = (
    [n for n, term in enumerate(TERMS) if term.length_km == km]
    for km in (LOCAL_KM, REGIONAL_KM, math.inf)
)
"""The numbers of the terms of each length."""


class Estimate(NamedTuple):
    """`around_mm` is the rain that radar and gauges show nearby; `trust` as in `RadarView`."""

    depth_mm: Array
    around_mm: Array
    trust: Array


class Surface:
    """Learns and solves for the gauges' coefficients once; `at` then gives any cells.

    `at_sites` holds the patterns at the period's gauges, which stand at `sites_km`. `shared` marks
    those whose depth is a share of a long reading.
    """

    def __init__(self, field: Field, record: Record) -> None:
        self._field, self._view = field, RadarView.of(field)
        record, lasting = without_lasting_bias(record)
        gauge_field = GaugeField(record)
        self.learnt = learnt = learn(record, gauge_field, lattice_of(field.grid))
        now = np.flatnonzero(record.present[0])
        depth_mm, distance_km = record.depth_mm[0, now], record.distance_km[np.ix_(now, now)]
        radar, wide = (record.views(0, now) @ learnt.alignment.blends).T
        self._nearby = Nearby.terms(depth_mm, wide)
        wetness = Nearby.of(self._nearby @ nearness(distance_km)).wetness_at_gauges(wide, depth_mm)
        self.at_sites = patterns_of(learnt.bias, radar, wide, wetness)
        self.sites_km = record.sites_km[now]
        self.shared = record.shared[0, now]
        self._weights = self._solved(depth_mm, distance_km)
        self._mean_mm, alone, nearest_km = gauge_field.now()
        # Stations that are absent now come last, and only the lasting bias has a use for them.
        order = np.concatenate([now, np.flatnonzero(~record.present[0] & (lasting != 0))])
        self._stations_km = record.sites_km[order]
        self._regional = np.zeros((len(_REGIONAL) + 2, len(order)))
        self._regional[:-1, : len(now)] = *self._weights[_REGIONAL], alone
        self._regional[-1] = lasting[order]
        self._step_km = min(float(np.median(nearest_km)) / _NODES_A_SPACING, _LONGEST_STEP_KM)

    def _solved(self, depth_mm: Array, distance_km: Array) -> Array:
        """Each term's coefficient at each gauge."""
        # A gauge with no rain anywhere near, or with no radar, is correlated with nothing.
        telling = np.flatnonzero(self.at_sites["size"] > 0)
        own = {name: values[telling] for name, values in self.at_sites.items()}
        variances, apart_km = self.learnt.variances, distance_km[np.ix_(telling, telling)]
        matrix = covariance(variances, self.learnt.tips_mm, own, own, apart_km)
        solved = np.linalg.solve(matrix, depth_mm[telling] - own["radar"])
        weights = np.zeros((len(TERMS), len(depth_mm)))
        weights[:, telling] = [v * own[term.pattern] * solved for v, term in zip(variances, TERMS)]
        return weights

    def _smooth_fields(self, places_km: Array) -> Array:
        """All sums over the gauges, in the order in which `at` takes them apart."""
        parts = []
        for part in chunks(len(places_km), len(self._stations_km)):
            every = cdist(self._stations_km, places_km[part]).astype("float32")
            km = every[: len(self.sites_km)]
            sums = (
                self._weights[_LOCAL] @ np.exp(km * (-1 / LOCAL_KM)),
                self._regional @ np.exp(every * (-1 / REGIONAL_KM)),
                self._nearby @ nearness(km),
                km.min(axis=0),
            )
            parts.append(np.vstack(sums))
        return np.hstack(parts)

    def at(self, at: At) -> Estimate:
        learnt, view = self.learnt, self._view
        # Cell by cell, single precision is enough. Sums stay double: their last digits depend on
        # the number of threads.
        fields = interpolated(self._field.grid, at, self._step_km, self._smooth_fields)
        *kriged, alone, lasting, weight, gauge_mm, radar_mm, nearest_km = fields.astype("float32")
        radar, wide = view.blended(at, learnt.alignment.blends).astype("float32") * np.exp(lasting)
        wetness = Nearby(weight, gauge_mm, radar_mm).wetness(wide)
        here = patterns_of(learnt.bias, radar, wide, wetness)
        kriged += self._weights[_EVERYWHERE].sum(axis=1).tolist()
        corrected = here["radar"].copy()
        for number, values in zip(_LOCAL + _REGIONAL + _EVERYWHERE, kriged):
            corrected += here[TERMS[number].pattern] * values
        alone = np.maximum(alone + self._mean_mm, 0)
        sources = Sources(learnt.bias.factor * radar, np.maximum(corrected, 0), alone, nearest_km)
        depth, around, trust = learnt.weighing.depth_mm(sources), here["around"], view.trust[at]
        gap = ~view.valid[at]
        if gap.any():
            depth += (1 - trust) * (alone - depth)
            around += (1 - trust) * (alone - around)
            depth[gap & (nearest_km > FILL_KM)] = np.nan
        trace_mm = _TRACE_MM_H * math.sqrt(self._field.period.hours)
        depth[(depth < trace_mm) & ~(self._field.values[at] > 0)] = 0
        return Estimate(depth, around, trust)


def dry_depth(field: Field, at: At, sites_km: Array) -> Array:
    """Where neither radar nor gauges show rain: 0, but missing in a gap far from the gauges."""
    gap = ~RadarView.of(field).valid[at]
    depth = np.zeros(gap.shape)
    if gap.any():
        rows, cols = at
        if isinstance(rows, slice) and isinstance(cols, slice):
            box = rows.start, rows.stop, cols.start, cols.stop
            far = _unreached_in(field.grid, box, sites_km.tobytes())
        else:
            far = _unreached(field.grid, at, sites_km)
        depth[gap & far] = np.nan
    return depth


def _unreached(grid: Grid, at: At, sites_km: Array) -> Array:
    def nearest_km(places_km: Array) -> Array:
        return cKDTree(sites_km).query(places_km)[0][None]

    return interpolated(grid, at, _LONGEST_STEP_KM, nearest_km)[0] > FILL_KM


@lru_cache(maxsize=2)
def _unreached_in(grid: Grid, box: tuple[int, int, int, int], sites_km: bytes) -> Array:
    """One dry period after another has the same gauges."""
    at = slice(*box[:2]), slice(*box[2:])
    return _unreached(grid, at, np.frombuffer(sites_km).reshape(-1, 3))
