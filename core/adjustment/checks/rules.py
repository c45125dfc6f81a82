"""The rules that flag a gauge's total. Each looks at that period and earlier ones only."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Array
from ..observations import Observations
from ..recent import Recent
from . import evidence as known
from .codes import BACKLOG, FALSE_ZERO, IMPOSSIBLE, SPIKE, STUCK
from .settings import CheckSettings

_CODES = np.array(["", IMPOSSIBLE, STUCK, FALSE_ZERO, BACKLOG, SPIKE], object)

_NEIGHBOURS = 5
_NEIGHBOUR_KM = 50.0
_CLOSE_KM = 10.0
_HEAVY_MM = 8.0
_CLOUDBURST_ALLOWANCE = 3.0


class Verdict(NamedTuple):
    """For each gauge of a period: its flag or "", and what the radar and its neighbours had."""

    flags: Array
    radar_mm: Array
    neighbours_mm: Array


def judge(
    periods: Sequence[Observations], since: datetime, settings: CheckSettings
) -> list[Verdict]:
    """A verdict for each of the `periods`, whose pairs begin with their `evidence`.

    Readings before `since` count for nothing.
    """
    recent = Recent(periods)
    facts = recent.table([seen.pairs[:, : known.COLUMNS] for seen in periods])
    hours = np.array([[seen.period.hours] for seen in periods])
    reach_s = np.array([[(seen.period.end - since).total_seconds()] for seen in periods])
    impossible = facts[..., known.IMPOSSIBLE] == 1
    stuck = _stuck(facts[..., known.STUCK_SECONDS] <= reach_s, recent.depth_mm, facts)
    depth = np.where(impossible | stuck, np.nan, recent.depth_mm)
    around = _Neighbours(recent.sites_km, depth, facts[..., known.RADAR_MEAN])
    missed, silent_hours = _missed(depth, facts, around, hours)
    silent = missed >= settings.missed_mm * np.sqrt(np.maximum(silent_hours, 0.25))
    usual, limit = _limits(facts, around, np.sqrt(hours), settings)
    was_silent, owed = _before(silent), _before(missed)
    backlog = was_silent & (depth > 1.5 * usual + owed / 2)
    tests = [impossible, stuck, silent & (depth == 0), backlog, depth > limit]
    flags = _CODES[np.select(tests, list(range(1, len(_CODES))))]
    tables = flags, facts[..., known.RADAR_MEAN], _median(around.depth_mm)
    return [Verdict(*(table[row, at] for table in tables)) for row, at in enumerate(recent.columns)]


class _Neighbours:
    """Each station's nearest others along a last axis; NaN where there is none or no reading."""

    def __init__(self, sites_km: Array, depth_mm: Array, radar_mm: Array) -> None:
        count = len(sites_km)
        km, which = cKDTree(sites_km).query(
            sites_km, _NEIGHBOURS + 1, distance_upper_bound=_NEIGHBOUR_KM
        )
        self.km, self._which = km, np.where(which == np.arange(count)[:, None], count, which)
        self.depth_mm = self.of(depth_mm)
        self.radar_mm = self.of(np.where(np.isnan(depth_mm), np.nan, radar_mm))
        self.ratio = _median((self.depth_mm + 0.5) / (self.radar_mm + 0.5))

    def of(self, table: Array) -> Array:
        return np.column_stack([table, np.full(len(table), np.nan)])[:, self._which]


def _median(values: Array) -> Array:
    """Along the last axis, of the values that are there."""
    ordered, count = np.sort(values), np.isfinite(values).sum(axis=-1, keepdims=True)
    middle = np.concatenate([np.maximum(count - 1, 0) // 2, count // 2], axis=-1)
    return np.take_along_axis(ordered, middle, -1).mean(axis=-1)


def _before(table: Array) -> Array:
    return np.concatenate([np.zeros_like(table[:1]), table[:-1]])


def _stuck(repeats: Array, depth_mm: Array, facts: Array) -> Array:
    """Rain can be steady: then most gauges repeat themselves, or the radar does."""
    radar = facts[..., known.RADAR_MEAN]
    count, wet = repeats.sum(axis=1, keepdims=True), (depth_mm > 0).sum(axis=1, keepdims=True)
    most = (count >= 3) & (
        2 * count > np.maximum(wet, np.isfinite(depth_mm).sum(axis=1, keepdims=True) / 2)
    )
    return repeats & ~most & ~((radar > 0) & (radar == _before(radar)))


def _missed(depth: Array, facts: Array, around: _Neighbours, hours: Array) -> tuple[Array, Array]:
    """The rain that surely fell since a gauge last showed any, and for how many hours it fell.

    It is the lesser of what the radar and the neighbours say, so clutter or virga is no proof.
    """
    neighbours = _median(around.depth_mm)
    radar = facts[..., known.RADAR_LOW] * np.minimum(around.ratio, 3)
    close = np.where(around.km <= _CLOSE_KM, around.depth_mm, np.nan)
    surrounded = np.where(np.isfinite(close).sum(axis=-1) >= 3, np.fmin.reduce(close, -1) / 2, 0)
    sure = np.nan_to_num(np.where(np.isnan(radar), surrounded, np.minimum(radar, neighbours)))
    sums = np.cumsum([sure, hours * (sure > 0)], axis=1)
    missed, wet_hours = sums - np.maximum.accumulate(sums * (depth > 0), axis=1)
    return missed, wet_hours


def _limits(
    facts: Array, around: _Neighbours, root_hours: Array, settings: CheckSettings
) -> tuple[Array, Array]:
    """The most that radar and neighbours give reason to expect, and the depth that is a spike."""
    peak = facts[..., known.RADAR_HIGH]
    close = np.fmax.reduce(np.where(around.km <= _CLOSE_KM, around.depth_mm, np.nan), -1)
    usual = np.fmax(peak * np.maximum(around.ratio, 1), np.fmax(close, _median(around.depth_mm)))
    # Radar can read a cloudburst far too low, and only a neighbour under one could show that.
    lone = (peak >= _HEAVY_MM * root_hours) & ~(np.fmax.reduce(around.radar_mm, -1) > peak / 2)
    allowance = np.where(lone | np.isnan(peak), _CLOUDBURST_ALLOWANCE, 1)
    blind = np.where(np.isnan(peak), np.where(np.isnan(close), np.inf, _HEAVY_MM), 0)
    floor = (settings.spike_mm + blind) * np.maximum(root_hours, 0.5)
    return usual, allowance * (settings.spike_factor * usual + floor)
