"""How well estimates agree with gauges."""

from __future__ import annotations

from math import nan
from typing import NamedTuple

import numpy as np

from ..support.arrays import Array


class Scores(NamedTuple):
    """NaN stands for a score that the pairs do not define, such as a ratio to no rain."""

    pairs: int
    rmse_mm: float
    """Eq. 4 of Gerstner and Heinemann (2008)."""
    mae_mm: float
    bias_ratio: float
    """The sum of the estimates over the sum of the gauges."""
    correlation: float
    explained_variance: float
    """The square of the correlation, as in Brandes (1975)."""
    rmse_reduction: float
    """The share of the unadjusted radar's RMSE that is gone."""


def ratio(above: float, below: float) -> float:
    return float(above / below) if below > 0 else nan


def score(estimate: Array, gauge: Array, radar: Array | None = None) -> Scores:
    if not len(gauge):
        return Scores(0, nan, nan, nan, nan, nan, nan)
    rmse = float(np.sqrt(np.mean((estimate - gauge) ** 2)))
    radar_rmse = nan if radar is None else float(np.sqrt(np.mean((radar - gauge) ** 2)))
    varied = np.ptp(estimate) > 0 and np.ptp(gauge) > 0
    covariance = np.mean((estimate - estimate.mean()) * (gauge - gauge.mean()))
    correlation = ratio(covariance, estimate.std() * gauge.std()) if varied else nan
    return Scores(
        pairs=len(gauge),
        rmse_mm=rmse,
        mae_mm=float(np.mean(np.abs(estimate - gauge))),
        bias_ratio=ratio(estimate.sum(), gauge.sum()),
        correlation=correlation,
        explained_variance=correlation**2,
        rmse_reduction=1 - ratio(rmse, radar_rmse),
    )


def areal_error(estimate: Array, actual: Array, min_depth_mm: float) -> tuple[float, float]:
    """Brandes's average error of storm totals, as a share and in mm; small storms do not count."""
    counts = (actual >= min_depth_mm) & (actual > 0)
    if not counts.any():
        return nan, nan
    miss = np.abs(estimate - actual)[counts]
    return float(np.mean(miss / actual[counts])), float(miss.mean())


def reduction_range(errors: Array, rival: Array, blocks: Array) -> tuple[float, float]:
    """The 5% and 95% points of 1 - RMSE / the rival's RMSE, by a paired bootstrap.

    Pairs that share a number in `blocks` are drawn together, since their errors are related.
    """
    block = np.unique(blocks, return_inverse=True)[1]
    sums = np.array([np.bincount(block, errors**2), np.bincount(block, rival**2)])
    sums = sums[:, sums.any(axis=0)]
    count = sums.shape[1]
    if count < 5:
        return nan, nan
    random = np.random.default_rng(0)
    ours, theirs = np.transpose(
        [sums[:, random.integers(count, size=count)].sum(axis=1) for _ in range(1000)]
    )
    low, high = np.percentile(1 - np.sqrt(ours / np.maximum(theirs, 1e-30)), [5, 95])
    return float(low), float(high)
