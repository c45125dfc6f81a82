"""The exponential law by which the correlation of rain falls with distance."""

from __future__ import annotations

import numpy as np
from scipy.optimize import minimize_scalar

from .arrays import Array

_TRIALS = -np.geomspace(1e-3, 10, 400)
"""Coefficients per km, some 2% apart."""


def fit_exponential(distance_km: Array, correlation: Array) -> float:
    """The c of exp(c h) by least squares: the best trial, refined between its neighbours."""

    def misfit(c: Array | float) -> Array:
        return ((np.exp(np.multiply.outer(c, distance_km)) - correlation) ** 2).sum(axis=-1)

    best = int(misfit(_TRIALS).argmin())
    if best in (0, len(_TRIALS) - 1):
        return float(_TRIALS[best])
    bounds, precision = _TRIALS[[best + 1, best - 1]], {"xatol": -1e-6 * _TRIALS[best]}
    return float(minimize_scalar(misfit, bounds=bounds, method="bounded", options=precision).x)
