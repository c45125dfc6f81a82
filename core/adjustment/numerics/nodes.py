"""Smooth fields, worked out at every few cells and interpolated between them."""

from __future__ import annotations

from collections.abc import Callable
from typing import Union

import numpy as np

from ...model.grid import Grid, frame_of
from ...support.arrays import Array
from .tiles import Box

At = Union[Box, tuple[Array, Array]]
"""Some cells, as an index into a grid's values: a box, or rows and columns."""


def interpolated(grid: Grid, at: At, step_km: float, of: Callable[[Array], Array]) -> Array:
    """`of` takes n ground positions and gives k fields, (k, n). These are the k fields `at`.

    The nodes are cells about `step_km` apart, counted from the corner of the whole grid.
    """
    strides = [max(int(step_km / km + 0.5), 1) for km in grid.cell_km()]
    corner = frame_of(grid)[1]
    top, bottom, down = _between(at[0], strides[0], corner[0], grid.rows)
    left, right, across = _between(at[1], strides[1], corner[1], grid.cols)
    centres = grid.centres_km()
    if isinstance(at[0], slice):
        (rows, by_row), (cols, by_col) = _matrix(top, bottom, down), _matrix(left, right, across)
        fields = of(np.nan_to_num(centres[rows[:, None], cols].reshape(-1, 3)))
        return by_row @ (fields.reshape(-1, len(cols)) @ by_col.T).reshape(-1, len(rows), len(left))
    if strides == [1, 1]:
        return of(np.nan_to_num(centres[at]))
    corners = np.array([top, bottom])[:, None] * grid.cols + np.array([left, right])
    nodes, which = np.unique(corners.ravel(), return_inverse=True)
    fields = of(np.nan_to_num(centres[np.divmod(nodes, grid.cols)]))
    weights = np.array([1 - down, down])[:, None] * np.array([1 - across, across])
    return (fields[:, which.reshape(corners.shape)] * weights).sum(axis=(1, 2))


def _between(cells: slice | Array, stride: int, corner: int, count: int) -> tuple[Array, ...]:
    """Along one axis: the node before each cell, the one after, and the weight of the latter."""
    index = np.arange(cells.start, cells.stop) if isinstance(cells, slice) else cells
    aligned = index - (index + corner) % stride
    before, after = np.maximum(aligned, 0), np.minimum(aligned + stride, count - 1)
    return before, after, (index - before) / np.maximum(after - before, 1)


def _matrix(before: Array, after: Array, share: Array) -> tuple[Array, Array]:
    """The nodes of one axis, and the matrix that interpolates from them."""
    nodes = np.union1d(before, after)
    return nodes, (before[:, None] == nodes) * (1 - share[:, None]) + (
        after[:, None] == nodes
    ) * share[:, None]
