"""One gauge's Z-R law, from moving means of its rain and of the echo above it (Eq. 5 to 7)."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ....model.gauges import Gauges
from ....support.arrays import Array
from ... import unused_reasons as why
from ...settings import CuccoliSettings, Regression
from ..bias import plausible
from .echo import STANDARD_INTERCEPT, STANDARD_SLOPE, ratio, standard_z

FIXED_SLOPE = "fixed_slope"
REGRESSIONS = (*(kind.value for kind in Regression), FIXED_SLOPE)
FAILURES = (why.TOO_COARSE, why.TOO_FEW_PAIRS, why.IMPLAUSIBLE_FACTOR)
OUTCOMES = ("", *REGRESSIONS, *FAILURES)

_LEAST_KNOWN = 0.75
_LEAST_LOG_Z_RANGE = 0.3
_LEAST_UNCERTAINTY = 0.01
_ROUNDS = 100


class Law(NamedTuple):
    """log10 R = a + b log10 Z, fitted for log10 Z from `low` to `high`. All fields are numbers.

    `outcome` counts into `OUTCOMES`. The ratios are the means of the paper's RRt, RZt and RZs.
    """

    outcome: float = 0
    pairs: float = 0
    rain_time_ratio: float = math.nan
    echo_time_ratio: float = math.nan
    echo_space_ratio: float = math.nan
    a: float = math.nan
    b: float = math.nan
    low: float = math.nan
    high: float = math.nan


class WindowMeans(NamedTuple):
    """The moving means RW and ZW, and their ratios; NaN for a window that is too little known."""

    rate: Array
    z: Array
    rain_time: Array
    echo_time: Array
    echo_space: Array


def slot_rates(readings: Gauges, edges: Array) -> Array:
    """One station's mean rate in mm/h between `edges` (seconds); NaN where it did not measure."""
    knots = np.stack([readings.start, readings.end], axis=1).ravel()

    def between_edges(amounts: Array) -> Array:
        so_far = np.concatenate([[0], np.cumsum(amounts)]).repeat(2)[1:-1]
        return np.diff(np.interp(edges, knots, so_far))

    measured = between_edges(readings.end - readings.start)
    measured[measured < _LEAST_KNOWN * np.diff(edges)] = np.nan
    return between_edges(readings.depth_mm) / measured * 3600


def moving_pairs(rate: Array, z: Array, z_variance: Array, window: int) -> WindowMeans:
    """A pair for each run of `window` slots. A slot counts if both rain and echo are known."""
    known = np.isfinite(rate) & np.isfinite(z)
    count = np.convolve(known, np.ones(window), "valid")
    count[count < _LEAST_KNOWN * window] = np.nan

    def mean(values: Array) -> Array:
        return np.convolve(np.where(known, values, 0), np.ones(window), "valid") / count

    rate_w, z_w = mean(rate), mean(z)
    return WindowMeans(
        rate_w,
        z_w,
        ratio(mean(rate**2) - rate_w**2, rate_w),
        ratio(mean(z**2) - z_w**2, z_w),
        ratio(mean(z_variance), z_w),
    )


def fit_law(every: WindowMeans, settings: CuccoliSettings) -> Law:
    wet = (every.rate >= settings.wet_rate_mm_h) & (every.z >= standard_z(settings.wet_rate_mm_h))
    if wet.sum() < settings.min_pairs:
        return Law(OUTCOMES.index(why.TOO_FEW_PAIRS), wet.sum())
    pairs = WindowMeans(*(values[wet] for values in every))
    ratios = pairs.rain_time.mean(), pairs.echo_time.mean(), pairs.echo_space.mean()
    kind = settings.regression
    if kind is Regression.BY_VARIABILITY:
        kind = choose(*ratios, settings.steady_ratio)
    x, y = np.log10(pairs.z), np.log10(pairs.rate)
    outcome, a, b = kind.value, math.nan, math.nan
    if np.ptp(x) >= _LEAST_LOG_Z_RANGE:
        a, b = regress(x, y, (pairs.echo_time + pairs.echo_space) / 2, pairs.rain_time, kind)
    if not settings.min_slope <= b <= settings.max_slope:
        outcome, b = FIXED_SLOPE, STANDARD_SLOPE
        a = math.log10(pairs.rate.sum() / (pairs.z**b).sum())
    factor = 10 ** (a - STANDARD_INTERCEPT + (b - STANDARD_SLOPE) * x.mean())
    if not plausible(factor, settings.max_factor):
        return Law(OUTCOMES.index(why.IMPLAUSIBLE_FACTOR), len(x), *ratios)
    return Law(OUTCOMES.index(outcome), len(x), *ratios, a, b, x.min(), x.max())


def choose(rain_time: float, echo_time: float, echo_space: float, steady: float) -> Regression:
    """The paper's rule, with a ratio up to `steady` counting as its 0."""
    if rain_time > steady:
        return Regression.EFFECTIVE_VARIANCE
    return Regression.WEIGHTED if max(echo_time, echo_space) > steady else Regression.ORDINARY


def regress(
    x: Array, y: Array, sigma_x: Array, sigma_y: Array, kind: Regression
) -> tuple[float, float]:
    """Intercept and slope of y on x, by one of the paper's three straight-line fits.

    The slope is NaN if the effective variances do not settle.
    """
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
