"""The merged depth, and its error, that one set of gauges gives in one period."""

from __future__ import annotations

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.spatial.distance import cdist

from ....gauges.buckets import tip_error_mm
from ....model.field import Field
from ....support.arrays import Array
from ...numerics.kernel_sum import chunks
from ...numerics.nodes import At, interpolated
from ...uncertainty import RANGE_ERRORS
from .constants import MergeConstants
from .first_guess import Guess, Spot
from .kriging import KrigingSystem, correlations, patterns
from .learning import learn, nearness
from .record import Record
from .relief import Relief, carried
from .view import CELL, COVER, RadarView

_NO_GAUGE_KM = 1e4


class Model(NamedTuple):
    """What a merge is made with. Gaps are filled up to `fill_km` from a gauge."""

    constants: MergeConstants
    relief: Relief | None
    fill_km: float


class Estimate(NamedTuple):
    """A depth, its standard error, and the distance over which that error is correlated."""

    depth_mm: Array
    error_mm: Array
    length_km: Array


class Surface:
    """Learns, and solves for the gauges' coefficients, once; `at` then gives any cells."""

    def __init__(self, field: Field, record: Record, model: Model) -> None:
        constants, relief, _ = self._model = model
        self._field, self._view, self._record = field, RadarView.of(field, constants), record
        self.lattice = self._view.lattice
        self._terrain = terrain = (
            relief.stations[record.stations] if relief else np.full(len(record.stations), np.nan)
        )
        proportional = bool(relief and relief.proportional)
        self.guess, self._pool = learn(record, terrain, proportional, self.lattice, constants)
        self._tip_mm = tip_error_mm(self._pool.depth_mm)

        self._now = now = np.flatnonzero(record.present[0])
        depth_mm, [views] = record.depth_mm[0, now], record.views(np.zeros(1, int))[:, now]
        place, everyone = self.guess.place(views, terrain[now]), np.ones(len(now), bool)
        self._level_mm = self.guess.level_mm(depth_mm, everyone, terrain[now])
        guess = self.guess.at(place, self._level_mm)
        self._typical_mm = _typical_mm(depth_mm, guess, everyone)
        at_gauges = np.stack(patterns(guess, self._typical_mm, constants), axis=-1)
        self._checked = abs(at_gauges).max(axis=0, initial=0).tolist()
        km = record.distance_km[np.ix_(now, now)]
        kriging = KrigingSystem(at_gauges, depth_mm - guess.depth_mm, km, self._tip_mm, constants)
        radar_mm, seen = views[:, CELL], views[:, COVER] == 1
        surprise = constants.most_surprise * (1 + (radar_mm / constants.storm_mm) ** 2)
        # Only a radar that resolves showers can speak against a reading.
        solution = kriging.solved(np.where(seen & (not self.lattice.coarse), surprise, np.inf))
        self._coefficients, self._burst_mm, own_error_mm = solution
        # At a gauge, the result is no further from the reading than the radar is.
        merged_mm = np.maximum(depth_mm - own_error_mm, 0)
        beyond_mm = np.maximum(abs(merged_mm - depth_mm) - abs(radar_mm - depth_mm), 0)
        self._back = (
            seen * beyond_mm / np.maximum(abs(merged_mm - radar_mm), 2 * constants.faint_mm)
        )

    @cached_property
    def error_scale(self) -> float:
        """The scale at which the range would have held the pool's wet gauges, each left out."""
        pool, constants = self._pool, self._model.constants
        if not pool.depth_mm.any():  # shares of long readings leave the timing to the radar alone
            return constants.usual_error * constants.gap_error ** self._record.shared[0].any()
        place = self.guess.place(pool.views, self._terrain)
        guess = self.guess.at(
            place, self.guess.level_mm(pool.depth_mm, pool.present, self._terrain)
        )
        typical_mm = _typical_mm(pool.depth_mm, guess, pool.present)
        stations = np.argsort(~pool.wet, axis=1, kind="stable")[:, : pool.wet.sum(axis=1).max()]
        taken = np.arange(len(stations))[:, None], stations
        real, depth_mm = pool.wet[taken], pool.depth_mm[taken]
        km = self._record.distance_km[stations[:, :, None], stations[:, None]]
        at_gauges = (
            np.stack(patterns(guess, typical_mm, constants), axis=-1)[taken] * real[..., None]
        )
        residual_mm = (depth_mm - guess.depth_mm[taken]) * real
        missed_mm = KrigingSystem(at_gauges, residual_mm, km, self._tip_mm, constants).missed_mm()
        estimate_mm = np.maximum(depth_mm - missed_mm, 0)
        others = real[:, None] & ~np.eye(km.shape[-1], dtype=bool)
        around_mm = _around_mm(guess, pool.nearby_mm, constants)[taken]
        apart_km = km.min(axis=-1, where=others, initial=_NO_GAUGE_KM)
        size_mm = _size_mm(estimate_mm, around_mm, place.cover[taken], apart_km, constants)
        needed = (abs(depth_mm - estimate_mm) / (RANGE_ERRORS * size_mm + 1e-12))[depth_mm > 0]
        found = np.sort(needed)[int(constants.held * len(needed))] / constants.usual_error
        say = len(needed) / (len(needed) + constants.prior_pairs)
        most = constants.most_factor
        return constants.usual_error * float(np.clip(found, 1 / most, most)) ** say

    def _smooth_fields(self, places_km: Array) -> Array:
        """Each term's field, the gauges' local mean, and the distance to the nearest of them."""
        constants, sites_km = self._model.constants, self._record.sites_km[self._now]
        depth_mm, parts = self._record.depth_mm[0, self._now], []
        for part in chunks(len(places_km), max(len(sites_km), 1)):
            km = cdist(sites_km, places_km[part]).astype("float32")
            near = nearness(km, constants)
            fields = [
                self._coefficients[:, terms].T @ by for terms, by in correlations(km, constants)
            ]
            nearby_mm = depth_mm @ near / np.maximum(near.sum(axis=0), 1e-30)
            parts.append(np.vstack([*fields, nearby_mm, km.min(axis=0, initial=_NO_GAUGE_KM)]))
        return np.hstack(parts)

    def _around_gauges(self, at: At, width_km: float, *values: Array) -> list[Array]:
        """For each of `values`, the sum of the gauges' own, which fade around their cells."""
        cells = np.floor([self._record.row[self._now], self._record.col[self._now]])
        down, across = (
            np.exp(((np.r_[span][:, None] - own) * km / width_km).clip(-6, 6) ** 2 / -2)
            for span, own, km in zip(at, cells, self.lattice.cell_km)
        )
        if isinstance(at[0], slice):
            return [(down * own @ across.T).astype("float32") for own in values]
        return [(down * across @ own).astype("float32") for own in values]

    def at(self, at: At) -> Estimate:
        # Cell by cell, single precision is enough. Sums stay double: their last digits depend on
        # the number of threads.
        (constants, relief, fill_km), view, first = self._model, self._view, self.guess
        smooth = interpolated(self._field.grid, at, constants.near_km, self._smooth_fields)
        *fields, nearby_mm, nearest_km = smooth.astype("float32")
        terrain = carried(relief.cells[at], self._terrain, constants.caution) if relief else np.nan
        place = Spot(view.aligned(at, first.alignment), view.own[at], view.cover[at], terrain)
        doubted_km = constants.coarse_reach_km if self.lattice.coarse else 2 * constants.reach_km
        among = np.exp(-np.square(np.square(nearest_km * (1 / doubted_km))))
        guess = first.at(place, self._level_mm.item(), among)
        depth_mm = guess.depth_mm.copy()
        here = patterns(guess, self._typical_mm.item(), constants)
        heard = np.maximum(among, 1 - place.cover)
        for pattern, checked, field in zip(here, self._checked, fields):
            depth_mm += pattern.clip(-checked, checked) * field * heard
        if self._burst_mm.any():
            depth_mm += self._around_gauges(at, constants.burst_km, self._burst_mm)[0]
        depth_mm = np.maximum(depth_mm, 0)
        if self._back.any():
            back, count = self._around_gauges(at, constants.near_km, self._back, 0 * self._back + 1)
            depth_mm += back / np.maximum(count, 1) * (place.raw_mm - depth_mm)
        trace_mm = constants.trace_mm_h * math.sqrt(self._field.period.hours)
        depth_mm[depth_mm < trace_mm * (place.raw_mm == 0)] = 0
        depth_mm[np.isnan(self._field.values[at]) & (nearest_km > fill_km)] = np.nan
        around_mm = _around_mm(guess, nearby_mm * heard, constants)
        around_mm[around_mm < trace_mm**2] = 0
        error_mm = self.error_scale * _size_mm(
            depth_mm, around_mm, place.cover, nearest_km, constants
        )
        length_km = constants.error_length * (
            np.minimum(nearest_km, constants.regional_km) + constants.local_km
        )
        if relief and (first.gauge_slope.rate or first.radar_slope.rate):
            gauged = first.at(
                place._replace(terrain=carried(terrain, self._terrain, 0)),
                self._level_mm.item(),
                among,
            )
            beyond_mm = abs(guess.depth_mm - gauged.depth_mm) / RANGE_ERRORS
            length_km += constants.regional_km * beyond_mm / (beyond_mm + error_mm + 1e-12)
            error_mm = np.hypot(error_mm, beyond_mm)
        return Estimate(depth_mm, error_mm, length_km)


def _typical_mm(depth_mm: Array, guess: Guess, present: Array) -> Array:
    squares = (present * (depth_mm**2 + guess.depth_mm**2)).sum(axis=-1, keepdims=True)
    return np.sqrt(squares / np.maximum(2 * present.sum(axis=-1, keepdims=True), 1))


def _around_mm(guess: Guess, nearby_mm: Array, constants: MergeConstants) -> Array:
    return guess.radar_mm + (guess.blind + constants.unseen) * nearby_mm


def _size_mm(
    depth_mm: Array, around_mm: Array, cover: Array, nearest_km: Array, constants: MergeConstants
) -> Array:
    """The error at a scale of 1. It grows with the rain, and away from the gauges and the radar."""
    rain_mm = (depth_mm + around_mm) / 2
    unknown = (nearest_km + constants.near_km) / (nearest_km + constants.far_km)
    gap = constants.gap_error - (constants.gap_error - 1) * cover
    return np.sqrt((rain_mm ** (2 * constants.error_power) + rain_mm) * unknown) * gap
