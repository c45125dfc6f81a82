"""Sums of a kernel of ground distance over gauges, at every cell: sum_k w_k K(|cell - gauge_k|).

Done directly this costs cells x gauges. Here the grid is split into ever smaller blocks. The
gauges far from a block add up to a smooth surface there, which is computed at a few cells and
interpolated by polynomials; only the near ones go down to single cells. Unlike a convolution, this
keeps each gauge's exact place and the true distances of any CRS. It agrees with the direct sum to
about a millionth of the largest term.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy.spatial.distance import cdist

from ...support.arrays import Array
from ..method import Cells

_NODES = 10
"""The cells along a block's side at which its far gauges are summed."""
_LEAF_CELLS = 32
"""A block with no longer side is not split."""
_FAR_RADII = 2.0
"""A gauge is far from a block beyond this many of its radii."""
_DIRECT_PAIRS = 2**15
"""With fewer pairs of a cell and a gauge, the direct sum is the faster."""
_CHUNK_PAIRS = 2**16
"""The size of a matrix that stays in the processor's cache."""


@dataclass(frozen=True)
class Kernel:
    """`of` takes distances in km and gives 0 beyond `reach_km`.

    A `smooth` kernel has no kink between 0 and `reach_km`. Any other is summed term by term,
    which also keeps the relative accuracy of tiny sums.
    """

    of: Callable[[Array], Array]
    reach_km: float = math.inf
    smooth: bool = True


def exponential(length_km: float) -> Kernel:
    return Kernel(lambda km: np.exp(km * (-1 / length_km)))


def spherical(range_km: float) -> Kernel:
    def of(km: Array) -> Array:
        share = np.minimum(km / range_km, 1)
        return (1 - share) ** 2 * (1 + share / 2)

    return Kernel(of, range_km)


def kernel_sum(cells: Cells, sites_km: Array, weights: Array, kernel: Kernel) -> Array:
    """The sum at `cells`. `weights` has a row a site; its further axes give that many sums."""
    if not cells.whole:
        return direct_sum(cells.ground_km, sites_km, weights, kernel)
    columns = weights.reshape(len(weights), math.prod(weights.shape[1:]))
    total = np.zeros((*cells.grid.shape, columns.shape[1]))
    counts = columns.any(axis=1)
    _add_block(total, cells.ground_km, sites_km[counts], columns[counts], kernel)
    return total.reshape(*cells.grid.shape, *weights.shape[1:])


def direct_sum(places_km: Array, sites_km: Array, weights: Array, kernel: Kernel) -> Array:
    """The same sum, term by term, at any places."""
    flat = places_km.reshape(-1, 3)
    total = np.empty((len(flat), *weights.shape[1:]))
    for part in chunks(len(flat), len(sites_km)):
        total[part] = kernel.of(cdist(flat[part], sites_km)) @ weights
    return total.reshape((*places_km.shape[:-1], *weights.shape[1:]))


def chunks(places: int, sites: int) -> Iterator[slice]:
    """Runs of places that are short enough for a matrix of places by sites to stay small."""
    step = max(_CHUNK_PAIRS // max(sites, 1), 64)
    return (slice(first, first + step) for first in range(0, places, step))


def _add_block(total: Array, centres: Array, sites: Array, weights: Array, kernel: Kernel) -> None:
    rows, cols = total.shape[:2]
    if rows * cols * len(sites) > _DIRECT_PAIRS:
        (node_rows, down), (node_cols, across) = _nodes(rows), _nodes(cols)
        nodes = centres[node_rows[:, None], node_cols]
        middle = centres[rows // 2, cols // 2][None]
        radius = cdist(middle, nodes.reshape(-1, 3)).max()
        distance = cdist(middle, sites)[0]
        far = (distance > _FAR_RADII * radius) & (distance + radius < kernel.reach_km)
        far &= kernel.smooth
        if far.any():
            coarse = direct_sum(nodes, sites[far], weights[far], kernel)
            total += (down @ coarse.transpose(2, 0, 1) @ across.T).transpose(1, 2, 0)
        near = ~(far | (distance - radius > kernel.reach_km))
        sites, weights = sites[near], weights[near]
    if not len(sites):
        return
    if max(rows, cols) <= _LEAF_CELLS or rows * cols * len(sites) <= _DIRECT_PAIRS:
        total += direct_sum(centres, sites, weights, kernel)
        return
    for upper in _halves(rows, cols):
        for left in _halves(cols, rows):
            _add_block(total[upper, left], centres[upper, left], sites, weights, kernel)


def _halves(side: int, other_side: int) -> list[slice]:
    """A block's short side is left whole, so that blocks tend to be square."""
    if side * 1.5 < other_side:
        return [slice(None)]
    return [slice(side // 2), slice(side // 2, None)]


@lru_cache(maxsize=256)
def _nodes(side: int) -> tuple[Array, Array]:
    """The cells nearest to the Chebyshev points, and the matrix that interpolates from them."""
    if side <= 2 * _NODES:
        return np.arange(side), np.eye(side)
    points = (1 - np.cos(np.linspace(0, np.pi, _NODES))) / 2
    nodes = np.rint(points * (side - 1)).astype(int)
    basis = np.polynomial.chebyshev.chebvander(np.linspace(-1, 1, side), _NODES - 1)
    return nodes, basis @ np.linalg.inv(basis[nodes])
