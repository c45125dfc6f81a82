"""From the phase as it is measured to the phase that rain has added, and its slope, KDP."""

from __future__ import annotations

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ...support.arrays import Array
from ..windows import box_count, box_sum
from .laws import KDP_PER_DB, PhaseLaws

_LEAST_DBZ, _LEAST_CORRELATION = 5.0, 0.85
_NOISE_DEG, _STEEPEST_DEG_KM = 12.0, 16.0
"""Together they bound the mean step from gate to gate, where the phase is that of rain."""

_BLOCK_KM, _FEWEST_IN_BLOCK, _LEAST_COHERENCE = 2.0, 4, 0.7
_SLACK_DEG = 20.0
"""What noise, backscatter and a radome's seams may add to a block's phase."""
_MARGIN_DB = 15.0
"""A rise is believed if an echo so much stronger than the measured one could cause it."""
_MOST_LOSS_DB = 60.0

_HEAVY_DEG_KM, _HEAVY_TOTAL_DEG, _LEAST_SHARE_OF_USUAL = 0.3, 1000.0, 0.1
"""If heavy echo should add so many degrees over all rays, the phase must show this share."""
_LONG_KM, _SHORT_KM = 4.0, 1.5
"""The reach to each side of a gate, in light and in heavy rain."""
_SHORT_FROM_DEG_KM = 1.5, 3.0
"""Between these the short window takes over, as its greater noise matters less and less."""
_LEAST_SHARE = 0.25
"""Of the gates on each side, so many must have a phase."""
_START_RAYS = 31
_HAIL_DBZ = 55.0
_TELLING_DEG = 100.0
"""With less rise than this over all its windows, a scan is taken to hold usual rain."""


class DeadPhase(Exception):
    """The phase does not rise in heavy rain: it has another unit or sign, or is not measured."""


def unfolded(
    phase: Array, dbz: Array, correlation: Array | None, gate_km: float, laws: PhaseLaws
) -> Array:
    """Degrees above about the radar's own offset, without folds; NaN where it is not rain's."""
    usable = (dbz > _LEAST_DBZ) & (phase == phase)
    if correlation is not None:
        usable &= ~(correlation < _LEAST_CORRELATION)
    if not usable.any():
        return np.full(dbz.shape, np.nan, np.float32)
    # A phase that stays within half a circle may be folded at 180 degrees.
    span = np.fmax.reduce(phase, None) - np.fmin.reduce(phase, None)
    fold = 180.0 if span <= 180.5 else 360.0
    usable &= _steady(phase, fold, gate_km)
    size = max(round(_BLOCK_KM / gate_km), _FEWEST_IN_BLOCK)
    starts = np.arange(0, dbz.shape[1], size)
    blocks = _block_phases(phase, usable, starts, size, fold)
    usual = np.add.reduceat(laws.usual_kdp(dbz), starts, axis=1) * (2 * gate_km)
    _check_rise(blocks, usual, 2 * size * gate_km, fold)
    offset = _offset(blocks, fold)
    levels = _followed(blocks - offset, usual, fold, laws).repeat(size, axis=1)[:, : dbz.shape[1]]
    levels += _wrapped(phase - np.float32(offset) - levels, fold)
    levels[~usable] = np.nan
    return levels


def _wrapped(degrees: Array, fold: float) -> Array:
    return degrees - np.float32(fold) * np.rint(degrees * np.float32(1 / fold))


def _steady(phase: Array, fold: float, gate_km: float) -> Array:
    """Gates amid small steps, which noise and ground echo do not have."""
    steps = np.zeros(phase.shape, np.float32)
    steps[:, 1:] = np.abs(_wrapped(np.diff(phase, axis=1), fold))
    steps[:, 1:] -= _NOISE_DEG + _STEEPEST_DEG_KM * gate_km
    known = steps == steps
    steps[~known] = 0
    return (box_sum(steps, 0, 2) < 0) & (box_count(known, 0, 2) >= 3)


def _block_phases(phase: Array, usable: Array, starts: Array, size: int, fold: float) -> Array:
    """The circular mean of each block of gates; NaN if too few are usable or they disagree."""
    angle = np.where(usable, phase, np.float32(0)) * np.float32(2 * math.pi / fold)
    weight = usable.astype(np.float32)
    count, east, north = (
        np.add.reduceat(part, starts, axis=1)
        for part in (weight, np.cos(angle) * weight, np.sin(angle))
    )
    good = (count >= size / 2) & (np.hypot(east, north) >= _LEAST_COHERENCE * count)
    return np.where(good, np.arctan2(north, east) * np.float32(fold / 2 / math.pi), np.nan)


def _check_rise(blocks: Array, usual: Array, block_km: float, fold: float) -> None:
    rises, due = _wrapped(np.diff(blocks, axis=1), fold), (usual[:, 1:] + usual[:, :-1]) / 2
    heavy = (due > _HEAVY_DEG_KM * block_km) & (rises == rises)
    total = due[heavy].sum()
    if total > _HEAVY_TOTAL_DEG and rises[heavy].sum() < _LEAST_SHARE_OF_USUAL * total:
        raise DeadPhase


def _offset(blocks: Array, fold: float) -> float:
    """The median, round the circle, of the rays' first blocks."""
    firsts = blocks[np.arange(len(blocks)), np.isfinite(blocks).argmax(axis=1)]
    firsts = firsts[np.isfinite(firsts)]
    if not firsts.size:
        return 0.0
    mean = np.angle(np.exp(2j * math.pi * firsts / fold).sum()) * fold / 2 / math.pi
    return float(mean + np.median(_wrapped(firsts - mean, fold)))


def _followed(blocks: Array, usual: Array, fold: float, laws: PhaseLaws) -> Array:
    """Unfold each ray outwards, and drop the blocks whose jump its echoes cannot explain."""
    levels = np.full(blocks.shape, np.nan, np.float32)
    level, allowed = np.zeros((2, len(blocks)), np.float32)
    for at in range(blocks.shape[1]):
        loss_db = np.clip(laws.db_per_degree * level, 0, _MOST_LOSS_DB)
        allowed += usual[:, at] * np.exp(KDP_PER_DB * (loss_db + _MARGIN_DB))
        rise = (blocks[:, at] - level + 2 * _SLACK_DEG) % fold - 2 * _SLACK_DEG
        taken = rise < np.minimum(_SLACK_DEG + allowed, fold / 2)
        level[taken] += rise[taken]
        levels[taken, at], allowed[taken] = level[taken], 0
    return levels


class _Fit(NamedTuple):
    """KDP and the phase by the fits, and the phase by the reflectivity and the whole scan's fit."""

    kdp: Array
    level: Array
    guess: Array


class _Sides:
    """Means over the gates that have a phase, behind each gate and ahead of it."""

    def __init__(self, known: Array, gates: int) -> None:
        self._known, self._gates = known, gates
        behind, ahead = self._sums(known.astype(np.float32))
        least = max(_LEAST_SHARE * gates, 1.5) / gates
        self._weights = [1 / np.where(side >= least, side, np.nan) for side in (behind, ahead)]

    def _sums(self, values: Array) -> tuple[Array, Array]:
        size, length = self._gates, values.shape[1]
        wide = np.zeros((len(values), length + size - 1), np.float32)
        wide[:, :length] = values
        sums = ndimage.uniform_filter1d(wide, size, 1, mode="constant", origin=(size - 1) // 2)
        return sums[:, :length], sums[:, size - 1 :]

    def rise_and_mean(self, values: Array) -> tuple[Array, Array]:
        """From the mean behind to the mean ahead, and halfway between them."""
        sums = self._sums(np.where(self._known, values, np.float32(0)))
        behind, ahead = (side * weight for side, weight in zip(sums, self._weights))
        return ahead - behind, (ahead + behind) / 2


class Profile:
    """The phase gives how much a stretch of rain adds, and the reflectivity only where within it.

    So nothing here changes if the radar reads too high or too low, short of hail.
    """

    def __init__(self, phase: Array, dbz: Array, gate_km: float, laws: PhaseLaws) -> None:
        self._phase, self._dbz, self._gate_km, self._laws = phase, dbz, gate_km, laws
        self.known = phase == phase
        self._sides = [
            _Sides(self.known, max(round(km / gate_km), 2) + 1) for km in (_LONG_KM, _SHORT_KM)
        ]
        self._phases = [sides.rise_and_mean(phase) for sides in self._sides]

    @cached_property
    def kdp(self) -> Array:
        """Half the phase's slope, in degrees/km; NaN where there is too little phase."""
        way_km = np.arange(self._phase.shape[1], dtype=np.float32) * np.float32(2 * self._gate_km)
        long, short = (
            rise / sides.rise_and_mean(way_km)[0]
            for sides, (rise, _) in zip(self._sides, self._phases)
        )
        return np.where(self._dbz == self._dbz, self._blended(long, short), np.nan)

    def _blended(self, long: Array, short: Array) -> Array:
        return np.where(short == short, long + self._short_share * (short - long), long)

    @cached_property
    def _short_share(self) -> Array:
        low, high = _SHORT_FROM_DEG_KM
        slope = self._phases[0][0] / np.float32(2 * _LONG_KM)
        return np.clip((slope - low) / (high - low), 0, 1)

    @cached_property
    def _fit(self) -> _Fit:
        """In each window, the phase's line against the phase that usual rain would add."""
        rough = np.fmax.accumulate(np.fmax(self._phases[1][1], 0), axis=1)
        corrected = self._dbz + np.float32(self._laws.db_per_degree) * rough
        usual = self._laws.usual_kdp(np.minimum(corrected, _HAIL_DBZ))
        path = (np.cumsum(usual, axis=1) - usual / 2) * np.float32(2 * self._gate_km)
        ratios, levels = [], []
        for sides, (rise, mean) in zip(self._sides, self._phases):
            usual_rise, usual_mean = sides.rise_and_mean(path)
            ratios.append(np.maximum(rise, 0) / np.maximum(usual_rise, 1e-3))
            levels.append(mean + ratios[-1] * (path - usual_mean))
        fitted = rise == rise
        overall = (rise.sum(where=fitted) + _TELLING_DEG) / (
            usual_rise.sum(where=fitted) + _TELLING_DEG
        )
        level = np.where(self.known, self._blended(*levels), np.nan)
        return _Fit(self._blended(*ratios) * usual, level, np.float32(max(overall, 0)) * path)

    @property
    def sharp_kdp(self) -> Array:
        """KDP shared among the gates of its window as their echoes are, so cores stay cores."""
        return self._fit.kdp

    def filtered(self, most_guessed_deg: float) -> Array:
        """The phase that rain has added up to each gate. It starts at 0 and never falls.

        Echo without a phase adds as much as such echo does in the rest of the scan, up to a limit.
        """
        _, level, guess = self._fit
        known = level == level
        level = level - _starts(level - np.minimum(guess, most_guessed_deg))[:, None]
        highest = np.fmax.accumulate(level, axis=1)
        lowest = np.fmin.accumulate(level[:, ::-1], axis=1)[:, ::-1]
        between = np.fmax((highest + lowest) / 2, 0)
        held = np.maximum.accumulate(between * known, axis=1)
        since = guess - np.maximum.accumulate(guess * known, axis=1)
        ceiling = np.fmin.accumulate(np.where(known, held, np.nan)[:, ::-1], axis=1)[:, ::-1]
        return np.fmin(held + np.minimum(since, most_guessed_deg), ceiling)


def _starts(level: Array) -> Array:
    """The phase with which each ray begins. It varies a little round the radome."""
    firsts = level[np.arange(len(level)), (level == level).argmax(axis=1)]
    rays = np.flatnonzero(firsts == firsts)
    if rays.size > _START_RAYS:
        firsts[rays] = ndimage.median_filter(firsts[rays], _START_RAYS, mode="wrap")
    elif rays.size:
        firsts[rays] = np.median(firsts[rays])
    return firsts
