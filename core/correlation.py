"""The exponential law by which the correlation of rain falls with distance."""

from __future__ import annotations

import numpy as np

from .arrays import Array

_TRIALS = -np.geomspace(1e-3, 10, 400)
"""Coefficients per km, some 2% apart."""


def fit_exponential(distance_km: Array, correlation: Array) -> float:
    """The c of exp(c h) by least squares: the best trial, refined by a parabola."""
    misfit = ((np.exp(_TRIALS[:, None] * distance_km) - correlation) ** 2).sum(axis=1)
    best = int(misfit.argmin())
    if best in (0, len(_TRIALS) - 1):
        return float(_TRIALS[best])
    before, here, after = misfit[best - 1 : best + 2]
    shift = (before - after) / (2 * (before - 2 * here + after))
    return float(_TRIALS[best] * (_TRIALS[1] / _TRIALS[0]) ** shift)
