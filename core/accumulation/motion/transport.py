"""Move fields along a motion field, and average them over the time that this takes."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np
from scipy.ndimage import maximum_filter

from ...support.arrays import Array
from .blocks import Lattice, patches, reduce_blocks

_LEAST_SHIFT = 0.01
_CHUNK_CELLS = 40_000


class Source(NamedTuple):
    """Values seen at `time`, whose weight at t is `base` + `slope` t."""

    values: Array
    time: float
    base: float
    slope: float

    def weight(self, t: Array) -> Array:
        return (self.base + self.slope * t).astype("float32")


def mean_along(sources: Sequence[Source], lattice: Lattice, shift: Array) -> Array:
    """The mean over t from 0 to 1 of one or two weighted sources, each moved from its time to t.

    `shift` is each block's (down, across) from t = 0 to 1. A cell that is missing in a source stays
    missing. Only blocks that rain passes are worked on.
    """
    side, distance = lattice.side, np.hypot(*shift)
    margin = int(distance.max()) + 2
    framed = [lattice.frame(source.values, margin) for source in sources]
    inner = [image[margin:-margin, margin:-margin] for image in framed]
    result = reduce(np.add, (a * s.weight(np.array([0.5])) for a, s in zip(inner, sources)))
    blocks = result.reshape(lattice.rows, side, lattice.cols, side).swapaxes(1, 2)
    wet = reduce(np.logical_or, (reduce_blocks(a, side, np.fmax) > 0 for a in inner))
    passed = maximum_filter(wet, 2 * -(-margin // side) + 1, mode="constant")
    # Rain moves at most a cell from one moment to the next.
    moments = np.where(passed & (distance > _LEAST_SHIFT), np.maximum(np.ceil(distance), 2), 0)
    for count in np.unique(moments[moments > 0]).astype(int):
        times = (np.arange(count) + 0.5) / count
        weights = [source.weight(times) / np.float32(count) for source in sources]
        where = np.array(np.nonzero(moments == count))
        chunk = max(_CHUNK_CELLS // (count * side * side), 1)
        for at in range(0, where.shape[1], chunk):
            rows, cols = part = where[:, at : at + chunk]
            corner, step = part[:, None] * side + margin, shift[:, None, rows, cols]
            moved = [
                _sample(image, corner - (times[:, None] - source.time) * step, side)
                for image, source in zip(framed, sources)
            ]
            blocks[rows, cols] = _blend(moved, weights, blocks[rows, cols])
    return lattice.unframe(result, sources[0].values.shape)


def _sample(image: Array, corner: Array, side: int) -> Array:
    """Bilinear blocks at fractional corners (2, moments, blocks), with a spare row and column."""
    whole = np.floor(corner)
    down, across = (corner - whole).astype("float32")[..., None]
    top, left = whole.astype(int)
    width = side + 1
    # On flattened patches each step is one long run; what wraps round lands in the spare cells.
    cells = patches(image, top, left, width).reshape(*top.shape, -1)
    cells[..., :-width] += down * (cells[..., width:] - cells[..., :-width])
    cells[..., :-1] += across * (cells[..., 1:] - cells[..., :-1])
    return cells.reshape(*top.shape, width, width)


def _blend(moved: list[Array], weights: list[Array], still: Array) -> Array:
    """Where one source is unknown the other holds; where both are, the cell's own value does."""
    total = _weighted_sum(moved, weights)[:, :-1, :-1]
    holed = np.flatnonzero(np.isnan(total).any(axis=(1, 2)))
    if len(holed):
        parts = [cells[:, holed, :-1, :-1] for cells in moved]
        other = np.fmax(parts[0], parts[-1])
        other = np.where(other == other, other, still[holed])
        total[holed] = _weighted_sum([np.where(p == p, p, other) for p in parts], weights)
    return np.where(still == still, total, still)


def _weighted_sum(moved: list[Array], weights: list[Array]) -> Array:
    return reduce(np.add, (np.einsum("t,tnij->nij", w, m) for w, m in zip(weights, moved)))
