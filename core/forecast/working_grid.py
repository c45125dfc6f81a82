"""The coarser grid around the catchments on which a forecast is computed."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy import fft

from ..accumulation.motion.blocks import reduce_blocks
from ..model.grid import Grid
from ..support.arrays import Array

_MARGIN_KM = 300
"""Rain that is further from the catchments than this does not reach them within two hours."""
_CELL_KM = 2.0
_LEAST_SIDE, _MOST_CELLS = 128, 250_000
"""Small grids keep finer cells, and a continent gets coarser ones."""


class WorkingGrid:
    """`merge` x `merge` cells of the radar's `window` are one cell of `grid`.

    Positions are (row, column) along the first axis, and whole numbers at the cells' centres.
    """

    def __init__(self, radar: Grid, bounds: tuple[slice, slice]) -> None:
        rows, cols = (
            slice(max(part.start - margin, 0), part.stop + margin)
            for part, margin in zip(bounds, (math.ceil(_MARGIN_KM / km) for km in radar.cell_km()))
        )
        self.box = rows, cols
        self.window = window = radar.window(rows, cols)
        fine = min(_CELL_KM / max(window.cell_km()), max(window.shape) / _LEAST_SIDE)
        fewest = math.ceil(math.sqrt(window.rows * window.cols / _MOST_CELLS))
        self.merge = merge = max(round(fine), fewest)
        self.grid = replace(
            window,
            dx=window.dx * merge,
            dy=window.dy * merge,
            rows=-(-window.rows // merge),
            cols=-(-window.cols // merge),
        )
        self.cell_km = np.array(window.cell_km(), "float32") * merge
        self._radar = radar

    def coarse(self, values: Array) -> Array:
        """The means of the known values of the window."""
        spare = [(0, -side % self.merge) for side in values.shape]
        values = np.pad(values, spare, constant_values=np.nan)
        count = reduce_blocks((values == values).astype("float32"), self.merge)
        return reduce_blocks(np.fmax(values, 0), self.merge) / np.where(count, count, np.nan)

    def fine(self, values: Array) -> Array:
        """Back on the window."""
        rows, cols = self.window.shape
        return values.repeat(self.merge, axis=0).repeat(self.merge, axis=1)[:rows, :cols]

    def cells_of(self, radar_cells: Array) -> Array:
        """The flat indices of the cells that hold these cells of the radar's whole grid."""
        row, col = np.divmod(radar_cells, self._radar.cols)
        row, col = row - self.box[0].start, col - self.box[1].start
        return row // self.merge * self.grid.cols + col // self.merge

    def nearest(self, position: Array) -> tuple[Array, Array]:
        """The flat index of the cell nearest to each position, and whether it lies in that cell."""
        row, col = np.rint(position).astype(np.int32)
        down, across = row.clip(0, self.grid.rows - 1), col.clip(0, self.grid.cols - 1)
        return down * self.grid.cols + across, (down == row) & (across == col)

    def response(self, km: float) -> Array:
        """What a Gaussian blur keeps of each cosine wave. Its discrete form never overshoots."""
        down, across = (
            np.exp((km / cell) ** 2 * (np.cos(np.pi * np.arange(side) / side) - 1))
            for cell, side in zip(self.cell_km.tolist(), self.grid.shape)
        )
        return np.outer(down, across)

    def blur(self, values: Array, km: float) -> Array:
        """A Gaussian blur of the last two axes, which costs the same however wide it is."""
        waves = fft.dctn(values.astype(float), axes=(-2, -1)) * self.response(km)
        blurred = fft.idctn(waves, axes=(-2, -1))
        return np.where(abs(blurred) > 1e-9, blurred, 0).astype("float32")

    def local_mean(self, values: Array, weights: Array, km: float, doubt: float) -> Array:
        """The weighted mean within about `km`.

        It leans on the mean of the whole grid, which counts for `doubt` times the mean weight.
        """
        total = (values * weights).mean(axis=(-2, -1), keepdims=True)
        above = self.blur(values * weights, km) + doubt * total
        return above / (self.blur(weights, km) + doubt * weights.mean() + np.float32(1e-12))
