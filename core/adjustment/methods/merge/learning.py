"""Learn the first guess from the record. Nothing departs from the radar without evidence."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ....support.arrays import Array
from .alignment import align
from .constants import MergeConstants
from .first_guess import FirstGuess
from .record import Record
from .relief import FLAT, Slope
from .view import AROUND, CELL, COVER, POINT, Lattice

_TINY = 1e-12


class Pool(NamedTuple):
    """The latest `rows` of a record, as tables with 0 where a station did not measure.

    `wet` marks the pairs that have rain at or around them, and `nearby_mm` is the others' mean.
    """

    rows: Array
    depth_mm: Array
    present: Array
    wet: Array
    nearby_mm: Array
    views: Array


def nearness(km: Array, constants: MergeConstants) -> Array:
    """The weights of a local mean of the gauges."""
    inverse = 1 / (km + constants.near_km)
    return inverse * inverse * inverse


def learn(
    record: Record, terrain: Array, proportional: bool, lattice: Lattice, constants: MergeConstants
) -> tuple[FirstGuess, Pool]:
    """Shares of long readings take their timing from the radar, so they tell only of totals."""
    neighbours = nearness(record.distance_km, constants)
    np.fill_diagonal(neighbours, 0)
    depth_mm, radar = np.where(record.present, record.depth_mm, 0), np.nan_to_num(record.radar)
    weight, guess = record.weight[:, None] * record.present, FirstGuess()
    paired = weight * (radar[..., COVER] == 1)
    if np.isfinite(terrain).any():
        level_mm = guess.level_mm(depth_mm, record.present, terrain)
        guess = FirstGuess(
            radar_slope=_slope(depth_mm, radar[..., CELL], paired, terrain, False, constants),
            gauge_slope=_slope(depth_mm, level_mm, weight, terrain, proportional, constants),
        )
    pool = _pool(record, depth_mm, radar[..., AROUND], neighbours, constants)
    pairs = paired[pool.rows] * pool.present
    if (pairs * pool.wet).any():
        misfit = [(pairs * abs(pool.views[..., at] - pool.depth_mm)).sum() for at in (CELL, POINT)]
        raw = CELL if misfit[0] <= misfit[1] else POINT
        moved = align(pool.depth_mm, pool.views[..., raw], pool.views, pairs, lattice, constants)
        guess = replace(guess, raw=raw, alignment=moved)

    radar_mm, lift = radar[..., guess.raw], guess.radar_slope.at(terrain)
    radar_mm[pool.rows] = guess.place(pool.views, terrain).aligned_mm
    bias = _bias(depth_mm, lift * radar_mm, radar[..., AROUND], paired, constants)
    radar_mm = bias * lift * radar_mm[pool.rows]
    level_mm = guess.gauge_slope.at(terrain) * guess.level_mm(pool.depth_mm, pool.present, terrain)
    usual = constants.coarse_trust if lattice.coarse else 1.0
    trust = _trust(pool, radar_mm, level_mm, pairs, neighbours, usual, constants)
    checked_mm = np.inf if lattice.coarse else float(radar_mm[pairs > 0].max(initial=0))
    return replace(guess, bias=bias, trust=trust, checked_mm=checked_mm), pool


def _ratio(above: Array, below: Array) -> tuple[float, float]:
    """Of two sums, and its variance by the jackknife: how far it moves as each term is left out."""
    ratio = above.sum() / (below.sum() + _TINY)
    others = (above.sum() - above) / (np.maximum(below.sum() - below, 0) + _TINY)
    return float(ratio), float(((others - ratio) ** 2).sum())


def _shrunk(found: float, variance: float) -> float:
    """A departure from the prior, as far as it stands out from its own noise."""
    return found**3 / (found**2 + variance + _TINY)


def _of_others(table: Array, known: Array, neighbours: Array) -> Array:
    return (table * known) @ neighbours / np.maximum(known @ neighbours, _TINY)


def _pool(
    record: Record, depth_mm: Array, around_mm: Array, neighbours: Array, constants: MergeConstants
) -> Pool:
    present = record.present & ~record.shared
    nearby_mm = _of_others(depth_mm, present, neighbours)
    wet = present & (depth_mm + around_mm + nearby_mm > constants.faint_mm / 5)
    counts = wet.sum(axis=1)
    rows = np.flatnonzero((counts > 0) & (np.cumsum(counts) - counts < constants.pool_pairs))
    present, wet = present[rows], wet[rows]
    return Pool(rows, depth_mm[rows] * present, present, wet, nearby_mm[rows], record.views(rows))


def _bias(
    depth_mm: Array, radar_mm: Array, around_mm: Array, weight: Array, constants: MergeConstants
) -> float:
    """The ratio of the sums, fading with age. Rain that the radar misses says nothing of it."""
    if not (seen := weight * around_mm > 0).any():
        return 1.0
    gauge, radar, around, weight = (one[seen] for one in (depth_mm, radar_mm, around_mm, weight))
    mean, share = (gauge + radar) / 2, weight * around / (around + constants.faint_mm)
    share /= np.sqrt(1 + 2 * mean / constants.bias_typical_mm)
    excess, variance = _ratio(share * (gauge - radar), share * mean)
    excess *= max(1 - constants.bias_errors**2 * variance / (excess**2 + _TINY), 0)
    excess /= 1 + (constants.bias_mm / (share @ mean + _TINY)) ** 4
    bias = np.clip((2 + excess) / (2 - excess), 1 / constants.most_factor, constants.most_factor)
    return float(bias ** weight.max())


def _trust(
    pool: Pool,
    radar_mm: Array,
    level_mm: Array,
    weight: Array,
    neighbours: Array,
    usual: float,
    constants: MergeConstants,
) -> float:
    """How much of the radar's contrast between a gauge and its neighbours the gauges show too."""
    known = weight > 0
    weight = weight * (known.sum(axis=1, keepdims=True) > 1)
    gauge, radar = (
        table - _of_others(table, known, neighbours)
        for table in (pool.depth_mm - level_mm, radar_mm - level_mm)
    )
    weight = weight / (2 * radar_mm - radar + pool.nearby_mm + constants.faint_mm).clip(
        constants.faint_mm
    )
    found = _ratio(weight * radar * (gauge - usual * radar), weight * radar**2)
    wet = np.count_nonzero(weight * pool.depth_mm * radar_mm)
    misfit = (weight * (gauge - radar) ** 2).sum() / ((weight * gauge**2).sum() + _TINY)
    say = wet / (wet + constants.prior_pairs * min(misfit, 1) ** 0.5 + _TINY) if usual < 1 else 1
    return float(np.clip(usual + say * _shrunk(*found), 0, 1))


def _slope(
    depth_mm: Array,
    guess_mm: Array,
    weight: Array,
    terrain: Array,
    proportional: bool,
    constants: MergeConstants,
) -> Slope:
    """The line through the gauges' ratios to a guess, as far as stations and periods agree."""
    known = np.isfinite(terrain)
    gauge, guess = ((weight * table)[:, known] for table in (depth_mm, guess_mm))
    wet = gauge.sum(axis=1) * guess.any(axis=1)
    if not wet.any():
        return FLAT
    guess *= (wet / np.maximum(guess.sum(axis=1), _TINY))[:, None]
    middle = float(guess.sum(axis=0) @ terrain[known] / wet.sum())
    rise = terrain[known] - (guess @ terrain[known] / np.maximum(wet, _TINY))[:, None]
    usual = 1 / middle if proportional and middle > 0 else 0.0
    above, below = rise * (gauge * (wet > 0)[:, None] - guess * (1 + usual * rise)), guess * rise**2
    found, by_station = _ratio(above.sum(axis=0), below.sum(axis=0))
    by_period, lone = _ratio(above.sum(axis=1), below.sum(axis=1))[1], wet @ wet / wet.sum() ** 2
    noise = (1 + constants.slope_periods * lone**2) * by_station + (1 - lone) ** 2 * by_period
    return Slope(usual + found * max(1 - (noise / (found**2 + _TINY**2)) ** 2, 0), middle)
