"""Equally likely courses of the rain: the last scan moved on, with errors of motion and amount.

Errors are added to the root of the rate, so that a member may lose a shower or gain a new one.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np
from scipy import fft
from scipy.special import ndtri

from ..support.arrays import Array
from .hindcast import USUAL_ERROR, hindcast
from .recent import RecentRain
from .working_grid import WorkingGrid

_BLUR_KM_MIN = 0.12
"""Detail is lost at this pace."""
_STANDING_BLUR_KM_MIN = 0.3
_VELOCITY_ERROR_KM_MIN = 0.2
_TRUST = 0.65
"""How much of the last half hour's growth and standing is carried on."""
_GROWTH_MINUTES = 40
"""Growth fades with this time constant, and never changes the rain by more than `_MOST_GROWTH`."""
_MOST_GROWTH = math.log(3)
_SPREAD = 0.54
"""The relative error of a rate after half an hour, where the hindcast's error is the usual one."""
_UNSEEN_SPREAD, _WIDEST_SPREAD = 1.6, 2.5
_LEAST_UNSEEN_MM_H = 0.1
_NEARBY_KM = 30
_HOLE_KM = 2
"""A hole of about this size takes the rain around it, and counts as seen."""
_NOISE_KM = 8, 32, 100
_GOLDEN_ANGLE = math.pi * (3 - math.sqrt(5))


class Ensemble:
    """The members at some `cells` of the working grid. No cell depends on the others."""

    def __init__(self, recent: RecentRain, work: WorkingGrid, cells: Array, members: int) -> None:
        self._work, self._cells, self._age = work, cells, float(recent.age_min[0])
        self._past = hindcast(recent, work)
        known = np.isfinite(recent.rates[0]).astype("float32")
        rain = np.nan_to_num(recent.rates[0])
        self._mean = float(rain.sum() / max(known.sum(), 1))
        self._nearby = work.local_mean(rain, known, _NEARBY_KM, 0.01).clip(0)
        share = work.blur(known, _HOLE_KM)
        self._seen = (known > 0) | (share > 0.6)
        around = work.blur(rain, _HOLE_KM) / np.maximum(share, 0.6)
        self._rain = np.where(known > 0, rain, np.where(self._seen, around, self._nearby))
        self._noise = _noise(work, cells, members)
        self._drift = _drift(members) * _VELOCITY_ERROR_KM_MIN / work.cell_km[:, None]

    def steps(self, ends_min: Sequence[int]) -> Iterator[tuple[Array, Array]]:
        """Each step's depths as (members, cells), and the share of them that the radar has seen."""
        work, past = self._work, self._past
        velocity = past.velocity.reshape(2, -1)
        fastest = float(np.hypot(*velocity).max())
        origin = np.array(np.divmod(self._cells, work.grid.cols), "float32")
        source, grown, then = self._cells, np.zeros(len(self._cells), "float32"), 0.0
        for start, end in zip([0, *ends_min], ends_min):
            middle = self._age + (start + end) / 2
            moving = work.blur(self._rain, _BLUR_KM_MIN * middle).clip(0)
            standing = work.blur(self._rain, _STANDING_BLUR_KM_MIN * middle).clip(0)
            # Often enough that a shower cannot jump over a small catchment.
            stride = 1 + _BLUR_KM_MIN * middle / float(work.cell_km.min())
            count = max(math.ceil(fastest * (end - start) / (1.5 * stride)), 1)
            depth, seen = np.zeros((2, *self._noise.shape), "float32")
            for moment in range(count):
                now = self._age + start + (moment + 0.5) / count * (end - start)
                origin -= velocity[:, source] * (now - then)
                source, inside = work.nearest(origin)
                grown += past.growth.take(source) * inside * (now - then)
                rate, in_view = self._rates(now, origin, source, grown, moving, standing)
                depth += rate * ((end - start) / 60 / count)
                seen += in_view
                then = now
            yield depth, seen.mean(axis=0) / count

    def _rates(
        self,
        minutes: float,
        origin: Array,
        source: Array,
        grown: Array,
        moving: Array,
        still: Array,
    ) -> tuple[Array, Array]:
        """For rain that comes from `origin`, in the cell `source`, and has `grown` on its way."""
        past, ahead = self._past, math.sqrt(minutes / 30)
        own, in_view = self._work.nearest(origin[:, None] + self._drift[..., None] * minutes)
        in_view &= self._seen.take(own)
        lasting = -_GROWTH_MINUTES * math.expm1(-minutes / _GROWTH_MINUTES) / minutes
        factor = np.exp((_TRUST * lasting * grown).clip(-_MOST_GROWTH, _MOST_GROWTH))
        nearby = self._nearby.take(source)
        unseen = np.maximum((nearby + self._mean) / 2, _LEAST_UNSEEN_MM_H)
        stays = np.minimum(_TRUST * ahead * past.standing.take(self._cells), _TRUST)
        rate = np.where(in_view, moving.take(own) * factor, unseen) * (1 - stays)
        rate += stays * still.take(self._cells)

        # A relative error cannot exceed 2, so it grows more slowly than the spread behind it.
        spread = _SPREAD * ahead * (past.error.take(source) / USUAL_ERROR) ** 1.5
        spread = np.minimum(spread, _WIDEST_SPREAD)
        spread = np.where(in_view, spread, np.maximum(spread, _UNSEEN_SPREAD))
        size = np.sqrt((rate + nearby) / 2 + 0.1 * self._mean)
        # The second term keeps the mean, which squaring would raise.
        root = np.sqrt(rate) + size * spread * (self._noise / 2 - spread / 8)
        return np.square(root.clip(0)), in_view


def _noise(work: WorkingGrid, cells: Array, members: int) -> Array:
    """Smooth fields whose values at each cell are evenly spaced quantiles of the normal law.

    So few members give a true range. They are the same in each run, so that a probability changes
    only when the rain does.
    """
    powers = [work.response(km) ** 2 for km in _NOISE_KM]
    spectrum = np.sqrt(sum(power / power.sum() for power in powers))
    rng = np.random.default_rng(0)
    fields = [
        fft.idctn(rng.standard_normal(spectrum.shape) * spectrum, norm="ortho").take(cells)
        for _ in range(members)
    ]
    quantiles = ndtri((np.arange(members) + 0.5) / members).astype("float32")
    return quantiles[np.argsort(fields, axis=0).argsort(axis=0)]


def _drift(members: int) -> Array:
    """Points that cover the normal law in two dimensions evenly, as (2, members)."""
    number = np.arange(members)
    radius, angle = np.sqrt(-2 * np.log(1 - (number + 0.5) / members)), number * _GOLDEN_ANGLE
    points = radius * np.array([np.sin(angle), np.cos(angle)])
    return (points - points.mean(axis=1, keepdims=True)).astype("float32")
