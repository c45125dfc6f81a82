"""The filtered phase and its slope, KDP, from the unfolded phase of a scan."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ...support.arrays import Array
from .laws import PhaseLaws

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
