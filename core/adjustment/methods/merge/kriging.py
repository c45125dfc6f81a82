"""The merge's one kriging system: what the gauges leave of the first guess, spread over the map.

That residual is a gauge's own error plus a sum of terms. Each term is a known pattern times a
Gaussian field with the correlation e^(-distance / length).
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....support.arrays import Array
from .constants import MergeConstants
from .first_guess import Guess

LOCAL, REGIONAL = slice(0, 2), slice(2, 4)
"""The terms of each length."""


def patterns(guess: Guess, typical_mm: Array, constants: MergeConstants) -> list[Array]:
    """Each term's standard deviation. `typical_mm` is the period's usual depth at the gauges."""
    echo = guess.radar_mm**constants.size_power * typical_mm ** (1 - constants.size_power)
    unseen = typical_mm * (guess.blind + constants.unseen)
    return [
        constants.local_sd * np.sqrt(echo**2 + unseen**2),  # single showers
        constants.local_factor_sd * guess.radar_mm,  # a cell's own drop sizes, hail, attenuation
        constants.regional_sd * unseen,  # rain that the radar misses or invents
        constants.regional_factor_sd * guess.radar_mm,  # range, beam height, this period's bias
    ]


def correlations(km: Array, constants: MergeConstants) -> list[tuple[slice, Array]]:
    lengths = (LOCAL, constants.local_km), (REGIONAL, constants.regional_km)
    return [(terms, np.exp(km * (-1 / length_km))) for terms, length_km in lengths]


class Solution(NamedTuple):
    """For each gauge: its coefficient in each term's field, its own shower, and its own error."""

    coefficients: Array
    burst_mm: Array
    own_error_mm: Array


class KrigingSystem:
    """For blocks of gauges, one a period. `at_gauges` has the patterns along a last axis.

    A gauge whose patterns and residual are 0 has no effect, so blocks may be padded with those.
    """

    def __init__(
        self,
        at_gauges: Array,
        residual_mm: Array,
        km: Array,
        tip_mm: float,
        constants: MergeConstants,
    ) -> None:
        self._km, self._constants = km, constants
        self._patterns, self._residual = at_gauges, residual_mm[..., None]
        self._noise = (constants.point_sd / constants.local_sd * at_gauges[..., 0]) ** 2 + tip_mm**2
        self._covariance = self._noise[..., None] * np.eye(km.shape[-1])
        for terms, correlation in correlations(km, constants):
            own = at_gauges[..., terms]
            self._covariance += own @ own.swapaxes(-1, -2) * correlation

    def solved(self, most_surprise: Array | float = np.inf) -> Solution:
        """For one block. A reading that is more than `most_surprise` standard errors above what
        the others give may be a burst or a fault. It gets a small shower of its own, and tells
        less and less of other places. With a neighbour that is high too, it tells more again.
        """
        constants, precision = self._constants, np.linalg.inv(self._covariance)
        solved, own = (precision @ self._residual)[:, 0], precision.diagonal()
        surprise = np.maximum(solved, 0) / np.sqrt(own) / most_surprise
        if not (surprise > 1).any():
            return Solution(self._patterns * solved[:, None], 0 * solved, self._noise * solved)
        above = self._residual[:, 0] / np.sqrt(self._covariance.diagonal())
        others = np.exp(self._km / -constants.local_km) - np.eye(len(own))
        backing = 1 + (others * above).max(axis=1, initial=0) ** 2
        more = np.maximum((surprise / backing) ** 4 - 1, 0) / own
        burst, noise = constants.kept * more, (1 - constants.kept) * more
        showers = np.exp((self._km / constants.burst_km) ** 2 / -2)
        if more.any():
            covariance = self._covariance + showers * burst @ showers + np.diag(noise)
            solved = np.linalg.solve(covariance, self._residual)[:, 0]
        # Backed or not, so high a reading is far more a small shower than a gauge's usual error.
        rain = constants.kept * (1 - 1 / np.maximum(surprise, 1) ** 4) * self._noise
        burst_mm = burst * (showers @ solved) + rain * solved
        coefficients = self._patterns * solved[:, None]
        return Solution(coefficients, burst_mm, (self._noise - rain + noise) * solved)

    def missed_mm(self) -> Array:
        """By how much each gauge is missed when it is left out (Dubrule 1983)."""
        precision = np.linalg.inv(self._covariance)
        return (precision @ self._residual)[..., 0] / np.einsum("...ii->...i", precision)
