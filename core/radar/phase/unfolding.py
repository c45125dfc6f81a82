"""From the phase as it is measured to the phase that rain has added along each ray."""

from __future__ import annotations

import math

import numpy as np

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

_HEAVY_DEG_KM, _TELLING_DEG, _LEAST_SHARE_OF_USUAL = 0.3, 1000.0, 0.1
"""If heavy echo should add so many degrees over all rays, the phase must show this share."""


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
    if total > _TELLING_DEG and rises[heavy].sum() < _LEAST_SHARE_OF_USUAL * total:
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
