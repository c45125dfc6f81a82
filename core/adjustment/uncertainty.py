"""From the errors of cells to the range and the members of areal means, in linear time.

An area's error is the mean of its cells' errors, less what averages out. How much does depends on
the area's radius over the distance within which errors are alike.
"""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np

from ..model.grid import Grid, frame_of
from ..model.periods import Period, to_seconds
from ..support.arrays import Array

RANGE_ERRORS = 1.2815515655446004
"""The 80% range reaches this many standard errors to each side."""
ERROR_HOURS = 2.0
"""An error fades to 1/e in this time. That is assumed, not fitted."""
_RIVAL_SCORE = 0.67
"""A member whose own score is above this, one in four, follows the rival depth."""
_MOST_LAGS, _MOST_RELATIVE = 72, 2.0
_WAVES, _AREAS_AT_ONCE = 256, 4096
_PER_KM = np.geomspace(1 / 500, 1, _WAVES)
_TOWARDS = _PER_KM * np.array(
    [f(np.arange(_WAVES) * math.pi * (3 - 5**0.5)) for f in (np.sin, np.cos)]
)
"""The waves that a member's error field is made of, turned by the golden angle."""


class Uncertainty(NamedTuple):
    """Of one period, on the whole grid. Errors are correlated over `length_km`.

    Where radar and gauges contradict each other, `rival_mm` is the depth had the other been right.
    """

    error_mm: Array
    length_km: Array
    rival_mm: Array | None = None


class ArealUncertainty:
    """`weights` is a CSR matrix with a row an area and a column a cell (row-major).

    A row sums to 1 over cells with a known depth, or is empty.
    """

    def __init__(self, depth_mm: Array, cells: Uncertainty, grid: Grid, weights: Any) -> None:
        # Single precision, as in the rasters, drops the digits that depend on BLAS's threads.
        def mean(values: Array) -> Array:
            return weights @ values.astype("float32", copy=False).ravel()

        empty = np.where(np.diff(weights.indptr), 0.0, np.nan)
        self.depth_mm, self._count = mean(depth_mm) + empty, len(empty)
        self._rival_mm = None if cells.rival_mm is None else mean(cells.rival_mm) + empty
        self.error_mm, self._middle_km = empty, np.zeros((self._count, 2))
        self._radius_km = self._length_km = np.ones(self._count)
        if weights.nnz and (cells.error_mm > 0).any():
            self._average(cells, grid, weights)

    def _average(self, cells: Uncertainty, grid: Grid, weights: Any) -> None:
        touching = np.flatnonzero(np.diff(weights.indptr))

        def summed(values: Array) -> Array:
            sums = np.zeros(self._count)
            sums[touching] = np.add.reduceat(values, weights.indptr[touching])
            return sums

        share_mm = (
            weights.data * cells.error_mm.astype("float32", copy=False).ravel()[weights.indices]
        )
        mean_mm = summed(share_mm)

        def by_error(values: Array) -> Array:
            return summed(share_mm * values) / np.maximum(mean_mm, 1e-30)

        places = zip(np.divmod(weights.indices, grid.cols), frame_of(grid)[1], grid.cell_km())
        down, across = ((at + first) * km for at, first, km in places)
        self._middle_km = np.column_stack([by_error(down), by_error(across)])
        spread = by_error(down**2 + across**2) - (self._middle_km**2).sum(axis=1)
        self._radius_km = np.sqrt(np.maximum(spread, 0))
        self._length_km = np.maximum(by_error(cells.length_km.ravel()[weights.indices]), 1)
        size = self._radius_km / self._length_km
        error_mm = mean_mm / np.sqrt(1 + 4 / math.pi * size + size**2)
        self.error_mm = error_mm.astype("float32").astype(float) + self.error_mm

    def range(self) -> tuple[Array, Array]:
        """The 10% and 90% depths, or as far as the rival depth."""
        low, high = depth_range(self.depth_mm, self.error_mm)
        if self._rival_mm is None:
            return low, high
        return np.fmin(low, self._rival_mm), np.fmax(high, self._rival_mm)

    @property
    def contradicted(self) -> Array:
        """Where the rival depth lies outside the range that the error alone would give."""
        rival_mm = self.depth_mm if self._rival_mm is None else self._rival_mm
        return abs(rival_mm - self.depth_mm) > RANGE_ERRORS * self.error_mm + 0.1

    def members(self, period: Period, count: int, seed: int) -> Array:
        """Equally likely depths, shaped (count, areas). Areas that lie close err together."""
        noise, scores = _noise(period, count, seed), np.empty((count, self._count))
        for first in range(0, self._count, _AREAS_AT_ONCE):
            part = slice(first, first + _AREAS_AT_ONCE)
            length, radius = (km[part, None] * _PER_KM for km in (self._length_km, self._radius_km))
            # The spectrum of an exponential correlation, less the waves that fit into the area.
            power = length**2 * (1 + length**2) ** -1.5 / (1 + radius**2) ** 2
            size = np.sqrt(power / power.sum(axis=1, keepdims=True))
            phase = self._middle_km[part] @ _TOWARDS
            scores[:, part] = (
                noise[:, 1:] @ np.hstack([size * np.cos(phase), size * np.sin(phase)]).T
            )
        depth_mm = self.depth_mm
        if self._rival_mm is not None:
            follows = (noise[:, :1] > _RIVAL_SCORE) & self.contradicted
            depth_mm = np.where(follows, self._rival_mm, depth_mm)
        # Log-normal, so that no member is negative and their mean is the depth.
        relative = np.minimum(self.error_mm / np.maximum(self.depth_mm, 1e-9), _MOST_RELATIVE)
        spread = np.sqrt(np.log1p(relative**2))
        return depth_mm * np.exp(spread * scores.astype("float32") - spread**2 / 2)


def _noise(period: Period, count: int, seed: int) -> Array:
    """Standard normal numbers for each member, as a moving average of noise seeded by the time.

    So an error persists from one period to the next without any state, and a member is the same
    whatever `count` is.
    """
    lags = min(math.ceil(3 * ERROR_HOURS / period.hours), _MOST_LAGS)
    memory = np.exp(-np.arange(lags) * period.hours / ERROR_HOURS)
    noise = np.zeros((count, 1 + 2 * _WAVES))
    for lag, weight in enumerate(memory / np.linalg.norm(memory)):
        key = [seed % 2**64, to_seconds(period.end - lag * period.length) % 2**64]
        noise += weight * np.random.default_rng(key).standard_normal(noise.shape)
    return noise


def depth_range(depth_mm: Array, error_mm: Array) -> tuple[Array, Array]:
    """The 10% and 90% depths, of cells or of areas."""
    reach_mm = RANGE_ERRORS * error_mm
    return np.maximum(depth_mm - reach_mm, 0), depth_mm + reach_mm
