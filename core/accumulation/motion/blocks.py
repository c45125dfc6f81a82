"""Square blocks of a grid, laid out so that a crop of the grid has the very same blocks."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...model.grid import Grid
from ...support.arrays import Array


@dataclass(frozen=True)
class BlockLattice:
    """Blocks of `side` cells. The first begins `above` rows and `before` columns off the grid."""

    side: int
    above: int
    before: int
    rows: int
    cols: int

    @classmethod
    def on(cls, grid: Grid, side: int) -> BlockLattice:
        """Blocks are counted from the origin of the CRS, not from the grid's corner."""
        # Corners often lie on whole or half cells: stay clear of both when rounding.
        above = math.floor(-grid.top / grid.dy + 0.27) % side
        before = math.floor(grid.left / grid.dx + 0.27) % side
        return cls(
            side, above, before, -(-(above + grid.rows) // side), -(-(before + grid.cols) // side)
        )

    @property
    def shape(self) -> tuple[int, int]:
        return self.rows, self.cols

    def frame(self, images: Sequence[Array], margin: int = 0) -> Array:
        """The images on whole blocks, with `margin` more cells all round; NaN off the grid."""
        shape = self.rows * self.side + 2 * margin, self.cols * self.side + 2 * margin
        framed = np.empty((len(images), *shape), "float32")
        top, left = self.above + margin, self.before + margin
        bottom, right = top + images[0].shape[0], left + images[0].shape[1]
        framed[:, :top] = framed[:, bottom:] = framed[..., :left] = framed[..., right:] = np.nan
        for inner, values in zip(framed[:, top:bottom, left:right], images):
            inner[:] = values
        return framed

    def unframe(self, framed: Array, shape: tuple[int, ...]) -> Array:
        return framed[self.above : self.above + shape[0], self.before : self.before + shape[1]]


def reduce_blocks(values: Array, side: int, combine: np.ufunc = np.add) -> Array:
    """Combine the cells of each block."""
    rows, cols = values.shape[0] // side, values.shape[1] // side
    strips = combine.reduce(values.reshape(rows, side, -1), axis=1)
    # numpy is slow to reduce along a short last axis.
    return combine.reduce(strips.T.copy().reshape(cols, side, rows), axis=1).T.copy()


def halve(values: Array) -> Array:
    """The means of 2 x 2 cells, missing only where all four are."""
    for axis in ((), (slice(None),)):
        one, other = values[(*axis, slice(0, None, 2))], values[(*axis, slice(1, None, 2))]
        values = np.fmax(one, other)
        values += np.fmin(one, other)
    values /= 4
    return values


def patches(image: Array, top: Array, left: Array, side: int) -> Array:
    """Copies of the squares with these upper left cells, shaped (..., side, side)."""
    shape = (image.shape[0] - side + 1, image.shape[1] - side + 1, side, side)
    return np.ndarray(shape, image.dtype, image.data, 0, image.strides * 2)[top, left]
