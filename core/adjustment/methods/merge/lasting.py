"""The part of the radar's error that stays in place: range, blocked beams, hills.

One period's gauges cannot tell it from chance and so correct only a part of it, the same part in
every period. The sums of the earlier periods can.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from scipy.spatial.distance import cdist

from ....support.arrays import Array
from ...gauging.observations import Observations
from ...gauging.recent_periods import Recent
from ...method import Cells
from ...numerics.kernel_sum import exponential, kernel_sum
from .view import SURROUNDINGS, echo_weight

_KERNEL, _FIELD_SD = exponential(80.0), 0.3
_GAUGE_SD, _PERIOD_SD, _TIPS_MM = 0.1, 0.3, 0.3
"""A gauge's lasting error, its error in a period with 1 mm, and the least sum that tells."""
_MOST = math.log(3)
_FEWEST_GAUGES = 3


class LastingBias:
    """A smooth map of factors that is 1 far from the gauges, kriged from their earlier sums.

    `now` holds the observations with the radar corrected by it. `history` has no overlaps.
    """

    def __init__(self, now: Observations, history: Sequence[Observations]) -> None:
        self.now = now
        self._of_others: list[Array] = []
        self._sites_km: Array = np.empty((0, 3))
        self._coefficients: Array = np.empty(0)
        if not history:
            return
        recent = Recent([*history, now])
        radar_mm = recent.table([seen.pairs @ SURROUNDINGS for seen in recent.periods])
        wet, log_ratio, noise = _log_ratios(recent.depth_mm[:-1], radar_mm[:-1])
        if len(wet) < _FEWEST_GAUGES:
            return
        self._sites_km = recent.sites_km[wet]
        towards = _KERNEL.of(cdist(recent.sites_km, self._sites_km))
        # The constant stands for the radar's overall bias, which is not this map's to remove.
        precision = np.linalg.inv(towards[wet] + np.diag(noise / _FIELD_SD**2) + 10)
        self._coefficients = precision @ log_ratio
        every: Array = towards @ self._coefficients
        others = every.copy()
        others[wet] -= (
            (towards[wet] * precision).sum(axis=1) * self._coefficients / np.diag(precision)
        )
        self.now = _scaled(now, every[recent.columns[-1]])
        self._of_others = [others[at] for at in recent.columns[:-1]]

    def newest_first(self, history: Sequence[Observations]) -> Iterator[Observations]:
        """The same history, corrected as far as it is asked for.

        Each gauge's factor comes from the others, so that what is learnt holds between the gauges.
        """
        if not self._of_others:
            return reversed(history)
        return map(_scaled, reversed(history), reversed(self._of_others))

    def at(self, cells: Cells) -> Array | float:
        if not len(self._sites_km):
            return 1.0
        return np.exp(kernel_sum(cells, self._sites_km, self._coefficients, _KERNEL))


def _log_ratios(depth_mm: Array, radar_mm: Array) -> tuple[Array, Array, Array]:
    """The stations that had rain, their log ratios beside the network's, and the noise of those."""
    weight = echo_weight(radar_mm)
    gauge, radar = np.nan_to_num(weight * depth_mm), np.nan_to_num(weight * radar_mm)
    radar *= (gauge.sum() + 1) / (radar.sum() + 1)
    mean = (gauge + radar) / 2
    wet = np.flatnonzero(mean.sum(axis=0) > _TIPS_MM)
    ratio = (gauge.sum(axis=0) + _TIPS_MM) / (radar.sum(axis=0) + _TIPS_MM)
    scatter = _PERIOD_SD**2 * (mean**1.5).sum(axis=0) + _TIPS_MM**2
    noise = _GAUGE_SD**2 + scatter[wet] / mean.sum(axis=0)[wet] ** 2
    return wet, np.clip(np.log(ratio[wet]), -_MOST, _MOST), noise


def _scaled(seen: Observations, log_factor: Array) -> Observations:
    return replace(seen, pairs=seen.pairs * np.exp(log_factor)[:, None])
