"""Fill removed gates or cells from their neighbours."""

from __future__ import annotations

import math

import numpy as np

from ...model.field import Geometry
from ...model.sweep import Sweep
from ...support.arrays import Array
from ..gridding.weights import WeightedMeans


def neighbour_means(removed: Array, geometry: Geometry, reach_km: float) -> WeightedMeans:
    """A mean for each removed cell, in the order of `values[removed]`.

    It takes the nearest kept cell in each of the four directions within `reach_km`, weighted by
    inverse distance, which is linear interpolation where only two opposite ones are in reach.
    """
    rows, cols = removed.shape
    row, col = np.divmod(np.flatnonzero(removed), cols)
    polar = isinstance(geometry, Sweep)
    if isinstance(geometry, Sweep):
        down_km = geometry.ranges_m[col] / 1000 * 2 * math.pi / rows
        across_km = geometry.gate_m / 1000
    else:
        down_km, across_km = geometry.cell_km()
    left, right = _steps_to_kept(row, col, cols, wraps=False)
    order = np.argsort(col.astype(np.min_scalar_type(cols)), kind="stable")
    up, down = np.empty((2, len(row)))
    up[order], down[order] = _steps_to_kept(col[order], row[order], rows, wraps=polar)
    km = np.stack([up * down_km, down * down_km, left * across_km, right * across_km])
    rows_at = np.stack([row - up, row + down, row, row])
    cols_at = np.stack([col, col, col - left, col + right])
    near = km <= reach_km
    source = rows_at[near].astype(int) % rows * cols + cols_at[near].astype(int)
    weight = 1 / np.maximum(km[near], 1e-3)
    return WeightedMeans(np.nonzero(near)[1], source, weight, (len(row), removed.size))


def _steps_to_kept(line: Array, place: Array, length: int, wraps: bool) -> tuple[Array, Array]:
    """For removed cells in order: how far back and ahead on their line a kept one is, or inf."""
    begins = np.diff(line * (length + 1) + place, prepend=-2) != 1
    run, starts = np.cumsum(begins) - 1, np.flatnonzero(begins)
    lines, first = line[starts], place[starts]
    last = first + np.diff(starts, append=len(place)) - 1
    before = np.where(first > 0, first - 1, -np.inf)
    after = np.where(last < length - 1, last + 1, np.inf)
    if wraps:  # a run that touches north goes on from the other end of its ring
        first_kept = np.zeros(lines.max(initial=0) + 1)
        last_kept = first_kept + length - 1
        first_kept[lines[first == 0]] = after[first == 0]
        last_kept[lines[last == length - 1]] = before[last == length - 1]
        before = np.where(first > 0, before, last_kept[lines] - length)
        after = np.where(last < length - 1, after, first_kept[lines] + length)
    return place - before[run], after[run] - place
