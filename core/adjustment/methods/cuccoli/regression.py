"""The paper's three straight-line fits of log R on log Z."""

from __future__ import annotations

import numpy as np

from ....support.arrays import Array
from ...settings import Regression

_LEAST_UNCERTAINTY = 0.01
_ROUNDS = 100


def choose(rain_time: float, echo_time: float, echo_space: float, steady: float) -> Regression:
    """The paper's rule, with a ratio up to `steady` counting as its 0."""
    if rain_time > steady:
        return Regression.EFFECTIVE_VARIANCE
    return Regression.WEIGHTED if max(echo_time, echo_space) > steady else Regression.ORDINARY


def regress(
    x: Array, y: Array, sigma_x: Array, sigma_y: Array, kind: Regression
) -> tuple[float, float]:
    """Intercept and slope of y on x. The slope is NaN if the effective variances do not settle."""
    var_x, var_y = (np.maximum(sigma, _LEAST_UNCERTAINTY) ** 2 for sigma in (sigma_x, sigma_y))
    weights = 1 / var_x if kind is Regression.WEIGHTED else np.ones(len(x))
    u, v = _centred(x, weights), _centred(y, weights)
    slope = (weights * u) @ v / ((weights * u) @ u)
    if kind is Regression.EFFECTIVE_VARIANCE:
        slope = _effective_variance_slope(x, y, var_x, var_y, slope)
        weights = 1 / (var_y + slope**2 * var_x)
    return float(weights @ (y - slope * x) / weights.sum()), float(slope)


def _centred(values: Array, weights: Array) -> Array:
    return values - weights @ values / weights.sum()


def _effective_variance_slope(
    x: Array, y: Array, var_x: Array, var_y: Array, slope: float
) -> float:
    """Minimise the sum of (y - a - b x)² / (var_y + b² var_x), by iterating on its derivative."""
    for _ in range(_ROUNDS):
        weights = 1 / (var_y + slope**2 * var_x)
        u, v = _centred(x, weights), _centred(y, weights)
        lever = weights**2 * (u * var_y + slope * v * var_x)
        if lever @ u == 0:
            break
        slope, before = lever @ v / (lever @ u), slope
        if abs(slope - before) < 1e-9:
            return slope
    return np.nan
