"""How well two tables of depths agree, whatever their units. The last two axes are the table's."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Array

_TABLE = (-2, -1)
_CAP_QUANTILE = 0.98
_SURE = 0.93
"""Radar and gauges hardly agree better than this, so what lies beyond is luck."""


def roots(depth_mm: Array) -> Array:
    """Square roots, capped so that clutter or a runaway gauge does not outweigh the rest."""
    wet = depth_mm[depth_mm > 0]
    return np.sqrt(np.clip(depth_mm, 0, np.quantile(wet, _CAP_QUANTILE) if len(wet) else 0))


def anomalies(one: Array, other: Array, axis: int | tuple[int, ...]) -> tuple[Array, Array]:
    """Each less its mean along `axis`, where both have a value; 0 elsewhere."""
    both = np.isfinite(one + other)
    count = np.maximum(both.sum(axis, keepdims=True), 1)
    one, other = np.where(both, one, 0), np.where(both, other, 0)
    return (
        (one - one.sum(axis, keepdims=True) / count) * both,
        (other - other.sum(axis, keepdims=True) / count) * both,
    )


def _cosine(one: Array, other: Array, axis: int | tuple[int, ...]) -> Array:
    sizes = (one * one).sum(axis), (other * other).sum(axis)
    varies = np.minimum(*sizes) > 1e-9
    return np.where(varies, (one * other).sum(axis), 0) / np.sqrt(
        np.where(varies, sizes[0] * sizes[1], 1)
    )


def correlation(one: Array, other: Array, axis: int | tuple[int, ...] = _TABLE) -> Array:
    """Pearson's; 0 where it is undefined."""
    return _cosine(*anomalies(one, other, axis), axis)


def pattern_correlation(one: Array, other: Array) -> Array:
    """Of where it rains more and where less within each window. When it rains plays no part."""
    return _cosine(*anomalies(one, other, -1), _TABLE)


def unexplained(correlations: Array | float) -> Array:
    """The share of the variance that is unexplained, and a little that always is."""
    return 1.01 - np.maximum(correlations, 0) ** 2


def z_score(better: Array | float, worse: Array | float, pairs: Array | float) -> Array:
    """How many standard errors one correlation is above another, by Fisher's transformation."""
    high, low = (np.arctanh(np.clip(one, 0, _SURE)) for one in (better, worse))
    return (high - low) * np.sqrt(np.maximum(pairs - 3, 0))
