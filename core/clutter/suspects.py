"""Cells that stand out from their surroundings more sharply than rain usually does."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..model.grid import Grid
from ..support.arrays import Array

LEAST_RATIO = 1.5
"""A cell stands out if it holds this many times the depth around it, and a floor more."""

NARROWEST_STORM_KM = 1.0
"""The standard deviation of the narrowest bell of heavy rain that must pass for rain."""


class Suspects(NamedTuple):
    """`cells` count through the grid row by row, and `mended_mm` is what each would get.

    `proven` marks those of which this field alone shows that they are no rain.
    """

    cells: Array
    mended_mm: Array
    proven: Array

    @classmethod
    def joined(cls, *parts: Suspects) -> Suspects:
        """Each cell once and in order: proven if any part proves it, else as first given."""
        cells, mended_mm, proven = (np.concatenate(column) for column in zip(NO_SUSPECTS, *parts))
        order = np.lexsort((~proven, cells))
        first = order[np.diff(cells[order], prepend=-1) > 0]
        return cls(cells[first], mended_mm[first], proven[first])


NO_SUSPECTS = Suspects(np.empty(0, np.int64), np.empty(0, np.float32), np.empty(0, bool))


class PaddedField:
    """A field within a frame of NaN, laid out flat, so that a neighbour is an offset away."""

    FRAME = 8
    """Wider than any search reaches from a cell."""

    def __init__(self, values: Array, grid: Grid, top: int, left: int) -> None:
        """`values` are the part of `grid` that begins at row `top` and column `left`."""
        self._grid, self._corner = grid, (top - self.FRAME, left - self.FRAME)
        self.width = values.shape[1] + 2 * self.FRAME
        framed = np.full((len(values) + 2 * self.FRAME, self.width), np.nan, np.float32)
        framed[self.FRAME : -self.FRAME, self.FRAME : -self.FRAME] = values
        self.mm = framed.ravel()

    def square(self, reach: int) -> Array:
        """The offsets of the cells up to `reach` rows and columns away."""
        steps = np.arange(-reach, reach + 1)
        return np.add.outer(steps * self.width, steps).ravel()

    def on_grid(self, places: Array) -> tuple[Array, Array]:
        rows, cols = np.divmod(places, self.width)
        return rows + self._corner[0], cols + self._corner[1]

    def cell_km(self, places: Array) -> Array:
        """Measured at each place, so that a crop is judged as the whole grid is."""
        if not len(places):
            return np.empty(0)
        return np.sqrt(self._grid.cell_area_m2(*self.on_grid(places))) / 1000

    def suspects(self, places: Array, mended_mm: Array, proven: Array) -> Suspects:
        rows, cols = self.on_grid(places)
        return Suspects(rows * self._grid.cols + cols, mended_mm.astype(np.float32), proven)
