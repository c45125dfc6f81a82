"""Square blocks of a grid, laid out so that a crop of the grid has the very same blocks."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..grid import Grid


@dataclass(frozen=True)
class Lattice:
    """Blocks of `side` cells. The first begins `above` rows and `before` columns off the grid."""

    side: int
    above: int
    before: int
    rows: int
    cols: int

    @classmethod
    def on(cls, grid: Grid, side: int) -> Lattice:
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

    def frame(self, values: Array, margin: int = 0) -> Array:
        """The values on whole blocks, with `margin` more cells all round; NaN off the grid."""
        shape = self.rows * self.side + 2 * margin, self.cols * self.side + 2 * margin
        framed = np.full(shape, np.nan, "float32")
        self.unframe(framed, values.shape, margin)[:] = values
        return framed

    def unframe(self, framed: Array, shape: tuple[int, ...], margin: int = 0) -> Array:
        top, left = self.above + margin, self.before + margin
        return framed[top : top + shape[0], left : left + shape[1]]

    def parents(self, coarser: Lattice) -> tuple[Array, Array]:
        """The index of the coarser block that holds each block."""
        rows = (np.arange(self.rows) * self.side - self.above + coarser.above) // coarser.side
        cols = (np.arange(self.cols) * self.side - self.before + coarser.before) // coarser.side
        return rows[:, None], cols


def reduce_blocks(values: Array, side: int, combine: np.ufunc = np.add) -> Array:
    """Combine each block's cells. Slice by slice, since numpy is slow to reduce a short axis."""
    for _ in range(2):
        combined = values[::side].copy(order="K")
        for offset in range(1, side):
            combine(combined, values[offset::side], out=combined)
        values = combined.T
    return values


def patches(image: Array, top: Array, left: Array, side: int) -> Array:
    """Copies of the squares with these upper left cells, shaped (..., side, side)."""
    shape = (image.shape[0] - side + 1, image.shape[1] - side + 1, side, side)
    return np.ndarray(shape, image.dtype, image.data, 0, image.strides * 2)[top, left]
