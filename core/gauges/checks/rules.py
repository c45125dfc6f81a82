"""The rules that flag a gauge's total. Each looks at that period and earlier ones only."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from ...support.arrays import Array
from ..buckets import bucket_mm
from ..observations import Observations
from ..recent_periods import Recent
from . import evidence as known
from .codes import BACKLOG, FALSE_ZERO, IMPOSSIBLE, SPIKE, STUCK, UNDER_ECHO, WRONG_SCALE
from .contradictions import under_echo
from .neighbours import Neighbours, ranked
from .scale import by_their_digits, lone_gauges, sub_network
from .settings import CheckSettings

_CODES = np.array(
    ["", IMPOSSIBLE, STUCK, WRONG_SCALE, FALSE_ZERO, BACKLOG, SPIKE, UNDER_ECHO], object
)

_WET_MM = 0.1
_HEAVY_MM = 10.0
_MOST_RATIO = 3.0
_MOST_SHORTFALL = 5.0
_SHORT_HOURS = 0.5
_ALLOWANCE = 3.0
_RAINY: WeakKeyDictionary[Observations, bool] = WeakKeyDictionary()
"""Every later period asks again."""


class Flags(NamedTuple):
    """For each gauge of a period: its flag or "", and what the radar and its neighbours had.

    A gauge is `disputed`, flagged or not, if it contradicts the radar and nothing decides.
    """

    flags: Array
    radar_mm: Array
    neighbours_mm: Array
    disputed: Array


def judge(periods: Sequence[Observations], since: datetime, settings: CheckSettings) -> list[Flags]:
    """A verdict for each of the `periods`, whose pairs begin with their `evidence`.

    Readings before `since` count for nothing.
    """
    wet = [has_rain(seen) for seen in periods]
    # All that a dry spell means to the rules is in its last period.
    rows = [n for n in range(len(wet)) if any(wet[n : n + 2])]
    found = dict(zip(rows, _judge([periods[n] for n in rows], since, settings))) if rows else {}
    return [found[n] if wet[n] else _dry(seen) for n, seen in enumerate(periods)]


def has_rain(seen: Observations) -> bool:
    """Without rain in or around any gauge, no rule can flag one."""
    if seen not in _RAINY:
        _RAINY[seen] = bool(seen.depth_mm.any() or (seen.pairs[:, known.RADAR_HIGH] > 0).any())
    return _RAINY[seen]


def _dry(seen: Observations) -> Flags:
    none = np.full(len(seen), "", object)
    return Flags(none, seen.pairs[:, known.RADAR_MEAN], seen.depth_mm, none != "")


def _judge(
    periods: Sequence[Observations], since: datetime, settings: CheckSettings
) -> list[Flags]:
    recent = Recent(periods)
    facts = recent.table([seen.pairs[:, : known.COLUMNS] for seen in periods])
    hours = np.array([[seen.period.hours] for seen in periods])
    reach_s = np.array([[(seen.period.end - since).total_seconds()] for seen in periods])
    impossible = facts[..., known.IMPOSSIBLE] == 1
    stuck = _stuck(facts[..., known.STUCK_SECONDS] <= reach_s, recent.depth_mm, facts)
    depth = np.where(impossible | stuck, np.nan, recent.depth_mm)
    radar, wet_mm = facts[..., known.RADAR_MEAN], _WET_MM * np.sqrt(hours.max())
    coarse = (facts[..., known.COARSE] == 1).any()
    scale = sub_network(depth, radar, recent.sites_km, wet_mm)
    scale = by_their_digits(depth, radar, scale) if coarse else scale
    depth[:, scale] = np.nan
    around = Neighbours(recent.sites_km, depth, radar)
    lone = lone_gauges(depth, radar, around.median_mm, wet_mm)
    scale = scale | (by_their_digits(depth, radar, lone) if coarse else lone)
    measured = recent.table([seen.shared for seen in periods]) == 0
    settings = _beyond_tips(settings, bucket_mm(depth[measured]))
    sure = _sure_mm(facts, around)
    silent, _ = _missed(np.where(depth == 0, sure, 0), depth, hours, settings)
    absent = np.nan_to_num(around.median_mm)
    behind, owed = _missed(np.where(np.isnan(depth), absent, sure), depth, hours, settings)
    usual, limit = _limits(facts, around, hours, settings)
    owed, excess = _before(owed), depth - usual
    backlog = measured & _before(behind) & (excess > (usual + owed) / 2) & (excess < 5 * owed)
    raining = (around.median_mm > 0) | (facts[..., known.RADAR_LOW] > 0.1 * np.sqrt(hours))
    false_zero, scale = silent & (depth == 0) & raining, np.broadcast_to(scale, depth.shape)
    blocked, contradicting = under_echo(depth, facts, around, recent.sites_km, hours)
    tests = [impossible, stuck, scale, false_zero, backlog, depth > limit, blocked]
    flags = _CODES[np.select(tests, list(range(1, len(_CODES))))]
    burst = (depth >= _HEAVY_MM * np.sqrt(hours)) & (facts[..., known.RADAR_HIGH] != 0)
    missed = burst & (depth > _MOST_SHORTFALL * facts[..., known.RADAR_HIGH])
    contradicting = contradicting | (missed & (facts[..., known.COARSE] == 0))
    disputed = np.where(
        flags == SPIKE, burst, contradicting & ((flags == "") | (flags == UNDER_ECHO))
    )
    tables = flags, radar, around.median_mm, disputed
    return [Flags(*(table[row, at] for table in tables)) for row, at in enumerate(recent.columns)]


def _before(table: Array) -> Array:
    return np.concatenate([np.zeros_like(table[:1]), table[:-1]])


def _beyond_tips(settings: CheckSettings, tip_mm: float) -> CheckSettings:
    """A coarse bucket is silent until it is full, and then reports it all at once."""
    missed_mm, spike_mm = (
        max(settings.missed_mm, 1.5 * tip_mm),
        max(settings.spike_mm, 2.5 * tip_mm),
    )
    return replace(settings, missed_mm=missed_mm, spike_mm=spike_mm)


def _shortfall(around: Neighbours) -> Array:
    """By what factor the radar read too low before each period, which dry neighbours cannot say."""
    radar_mm = around.radar_median_mm
    sums = np.where(radar_mm > 0.05, [around.median_mm, radar_mm], 0).sum(axis=2, keepdims=True)
    gauges, radar = sums.cumsum(axis=1) - sums + 1
    return np.clip(gauges / radar, 1, _MOST_SHORTFALL)


def _stuck(repeats: Array, depth_mm: Array, facts: Array) -> Array:
    """Rain can be steady: then the radar repeats itself, or most of the wet gauges under it do.

    Dry gauges have no say. Dropping all the wet ones would leave them to argue the rain away.
    """
    radar = facts[..., known.RADAR_MEAN]
    wet = (depth_mm > 0) & (radar != 0)
    count = (wet & (repeats | (depth_mm == _before(depth_mm)))).sum(axis=1, keepdims=True)
    most = (count >= 3) & (2 * count > wet.sum(axis=1, keepdims=True))
    return repeats & ~(most & wet) & ~((radar > 0) & (radar == _before(radar)))


def _sure_mm(facts: Array, around: Neighbours) -> Array:
    """The rain that surely fell at each gauge.

    The radar and two neighbours must all show it, so clutter or rain aloft is no proof.
    """
    second = ranked(np.fmax(around.depth_mm, 0))[-2]
    radar = facts[..., known.RADAR_LOW] * np.minimum(around.ratio, _MOST_RATIO)
    radar[facts[..., known.COARSE] == 1] = np.nan
    close = around.close_mm
    surrounded = np.where(np.isfinite(close).sum(axis=-1) >= 3, np.fmin.reduce(close, -1) / 2, 0)
    return np.where(np.isnan(radar), surrounded, np.minimum(radar, second))


def _missed(
    fallen_mm: Array, depth_mm: Array, hours: Array, settings: CheckSettings
) -> tuple[Array, Array]:
    """Whether too much has fallen since a gauge last showed any rain, and how much."""
    sums = np.cumsum([fallen_mm, hours * (fallen_mm > 0)], axis=1)
    missed, wet_hours = sums - np.maximum.accumulate(sums * (depth_mm > 0), axis=1)
    return missed >= settings.missed_mm * np.sqrt(np.maximum(wet_hours, 1)), missed


def _limits(
    facts: Array, around: Neighbours, hours: Array, settings: CheckSettings
) -> tuple[Array, Array]:
    """The most that radar and neighbours give reason to expect, and the depth that is a spike.

    The radar can read a shower far too low, and only a neighbour under like rain could show that.
    """
    mean, peak = facts[..., known.RADAR_MEAN], facts[..., known.RADAR_HIGH]
    lone = ~(np.fmax.reduce(around.radar_mm, -1) > mean / 2)
    radar = np.where(lone, peak, (2 * mean + peak) / 3) * np.fmax(around.ratio, _shortfall(around))
    close = np.fmax.reduce(around.close_mm, -1)
    usual = np.fmax(radar, np.fmax(close, around.median_mm))
    # In a short period, the rain on the ground may be what the radar saw in the one before.
    usual = np.where(hours <= _SHORT_HOURS, np.fmax(usual, _before(usual)), usual)
    blind, root_hours = np.isnan(peak), np.sqrt(hours)
    shower = np.minimum(peak / (_HEAVY_MM * root_hours), 1) ** 3 * ~(
        around.radar_median_mm >= peak / 2
    )
    unsure = np.where(
        blind | np.isnan(around.median_mm) | (facts[..., known.COARSE] == 1), 1, shower
    )
    margin = settings.spike_mm + np.where(blind, np.where(np.isnan(close), np.inf, _HEAVY_MM), 0)
    limit = settings.spike_factor * usual + margin * np.maximum(root_hours, 1)
    return usual, (1 + (_ALLOWANCE - 1) * unsure) * limit
