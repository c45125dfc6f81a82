"""The errors of areal means, which shrink less than those of independent cells would."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from scipy import sparse
from scipy.spatial.distance import cdist

from ....model.grid import Grid
from ....model.periods import Period, to_seconds
from ....support.arrays import Array
from ...numerics.kernel_sum import chunks
from ...numerics.tiles import frame_of
from .mosaic import TileMosaic
from .uncertainty import CELL_KM, ErrorField

_AREA_POINTS = 64
"""An area's cells are joined into about this many blocks."""
_JOINT_POINTS, _FEWEST_POINTS, _MOST_POINTS = 5000, 4, 256
"""For the correlation between areas: the blocks of all together, and the limits for each."""
_MEMORY_HOURS = 2.0
"""A member's error fades to 1/e in this time."""
_MEMORIES, _MOST_LAGS = 3, 48
"""It is made of the noise of that many such times, and of at most this many periods."""
_SEED_RANGE = 2**64
"""Seeds must not be negative."""
_LEAST_VARIANCE = 1e-6
"""Keeps the correlation of areas that coincide positive definite."""
_MEAN_DISTANCE = 0.52
"""Between two points of a square with a side of 1."""


class AreaErrors:
    """Each area's error as a weighted sum of the error fields at up to about `most` points.

    `cell_mm` has a row an area: each cell's share of the mean, times the size of its error. Under
    several tiles, each gives the covariance of its own part of an area with the whole of it.
    """

    def __init__(self, mosaic: TileMosaic, grid: Grid, cell_mm: Any, most: int = 0) -> None:
        self._count = cell_mm.shape[0]
        counts = np.diff(cell_mm.indptr)
        area = np.repeat(np.arange(self._count), counts)
        sides = np.maximum(np.ceil(np.sqrt(counts / (most or _AREA_POINTS))), 1).astype(int)
        row, col = np.divmod(cell_mm.indices, grid.cols)
        first, member = _blocks(grid, area, row, col, sides[area])
        self._area, self._mm = area[first], np.bincount(member, cell_mm.data)
        self._ends = np.searchsorted(self._area, np.arange(self._count + 1))
        centres = grid.centres_km().reshape(-1, 3)[cell_mm.indices].T
        sums = [np.bincount(member, cell_mm.data * axis) for axis in centres]
        self._points_km = np.column_stack(sums) / self._mm[:, None]
        self._fields = mosaic.error_fields(row[first], col[first])
        self._side_km = np.sqrt((np.bincount(member) - 1) * math.prod(grid.cell_km()))

    def _lost_mm(self, field: ErrorField) -> Array:
        """Each point's weight, times the share of its variance that its block's mean loses."""
        side = self._side_km / CELL_KM
        kept = 1 / (1 + _MEAN_DISTANCE * side + side**2 / (2 * math.pi))
        return self._mm * field.shares[CELL_KM] * (1 - kept)

    def error_mm(self) -> Array:
        """The standard error of each area's mean."""
        variance = np.zeros(self._count)
        for field, share in self._fields:
            own_mm = self._mm * share
            variance -= np.bincount(self._area, own_mm * self._lost_mm(field), self._count)
            touched = np.flatnonzero(np.bincount(self._area, share))
            for part in chunks(len(touched), _AREA_POINTS**2):
                areas = touched[part]
                first, counts = self._ends[areas, None], np.diff(self._ends)[areas, None]
                # A row of points an area, padded with its first one at no weight.
                real = np.arange(counts.max()) < counts
                points = first + np.arange(counts.max()) * real
                own, every = (mm[points][:, None] * real[:, None] for mm in (own_mm, self._mm))
                places = self._points_km[points]
                among = field.correlation(np.array([cdist(one, one) for one in places]))
                prior = (own @ among * every).sum(axis=(1, 2))
                variance[areas] += prior - field.explained_between(own, every, places)
        return np.sqrt(np.maximum(variance, 0))

    def correlation(self) -> Array:
        """Between the areas' errors. Over several tiles, it is only nearly positive definite."""
        joint = np.zeros((self._count, self._count))
        shape, ends = (self._count, len(self._mm)), self._ends
        every = sparse.csr_matrix((self._mm, np.arange(len(self._mm)), ends), shape)
        for field, share in self._fields:
            points = np.flatnonzero(share)
            explained = every @ field.explained(self._points_km)
            for part in chunks(len(points), len(self._mm)):
                places = self._points_km[points[part]]
                towards = every @ field.correlation(cdist(self._points_km, places))
                towards -= explained @ field.explained(places).T
                joint += every[:, points[part]] @ (towards * share[points[part]]).T
            lost = self._mm * share * self._lost_mm(field)
            joint -= np.diag(np.bincount(self._area, lost, self._count))
        spread = np.sqrt(np.maximum(np.diag(joint), np.finfo("float32").tiny))
        joint = np.clip((joint + joint.T) / 2 / np.outer(spread, spread), -1, 1)
        np.fill_diagonal(joint, 1)
        return joint


def _blocks(grid: Grid, area: Array, row: Array, col: Array, side: Array) -> tuple[Array, Array]:
    """Join each area's cells into squares; gives their first cells, and each cell's square."""
    whole, (top, left) = frame_of(grid)
    block = (area * whole.rows + (row + top) // side) * whole.cols + (col + left) // side
    _, first, member = np.unique(block, return_index=True, return_inverse=True)
    return first, member


def scores(
    mosaic: TileMosaic, grid: Grid, cell_mm: Any, period: Period, count: int, seed: int
) -> Array:
    """Standard normal numbers, (count, areas), that correlate as the areas' errors do.

    They are a moving average of noise seeded by the period, so that a member's error persists
    from one period to the next without any state, and a member is the same whatever `count` is.
    """
    areas = cell_mm.shape[0]
    most = min(max(_JOINT_POINTS // max(areas, 1), _FEWEST_POINTS), _MOST_POINTS)
    correlation = AreaErrors(mosaic, grid, cell_mm, most).correlation()
    lags = min(math.ceil(_MEMORIES * _MEMORY_HOURS / period.hours), _MOST_LAGS)
    memory = np.exp(-np.arange(lags) * period.hours / _MEMORY_HOURS)
    noise = np.zeros((count, areas))
    for lag, weight in enumerate(memory / np.linalg.norm(memory)):
        key = [seed % _SEED_RANGE, to_seconds(period.end - lag * period.length) % _SEED_RANGE]
        noise += weight * np.random.default_rng(key).standard_normal(noise.shape)
    values, vectors = np.linalg.eigh(correlation)
    root = vectors * np.sqrt(np.maximum(values, _LEAST_VARIANCE)) @ vectors.T
    return noise @ (root / np.linalg.norm(root, axis=0))
