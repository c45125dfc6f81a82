"""Local means of a grid. Missing cells stay missing, and count for nothing around them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.ndimage import correlate1d

from ...model.field import Stack
from ...support.arrays import Array
from ..method import Case
from ..settings import SmoothingSettings
from .kernel_sum import chunks


def smoothed(stack: Stack, settings: SmoothingSettings) -> Stack:
    return stack.map(
        lambda field: field.with_values(nine_point(field.values, settings.smoothing)),
        geometry=stack.grid,
    )


def nine_point(values: Array, a: float) -> Array:
    """Shuman's smoother as Brandes (1975, Eq. 4) uses it: three points along each axis in turn."""
    return local_mean(values, [a / 2, 1 - a, a / 2])


def local_mean(values: Array, weights: Sequence[float]) -> Array:
    """The mean around each cell, with `weights` along the rows and along the columns."""

    def spread(array: Array) -> Array:
        down = correlate1d(array, weights, axis=0, output=float, mode="constant")
        return correlate1d(down, weights, axis=1, mode="constant")

    known = np.isfinite(values)
    total = spread(np.where(known, values, 0))
    return total / np.where(known, spread(known.astype(float)), np.nan)


def mean_around_gauges(case: Case, radius_km: float) -> Array:
    """The radar's mean over each gauge's own cell and those centred within `radius_km` of it."""
    grid, gauges = case.radar.grid, case.gauges
    means = case.radar_at_gauges
    seen = np.flatnonzero(np.isfinite(means))
    if not len(seen):
        return means
    row, col = gauges.row[seen].astype(int), gauges.col[seen].astype(int)
    sides_km = [grid.cell_km(row[k], col[k]) for k in (row.argmin(), row.argmax())]
    reach = np.minimum(np.ceil(1.2 * radius_km / np.min(sides_km, axis=0)), grid.shape).astype(int)
    down, across = (np.indices(2 * reach + 1).reshape(2, -1).T - reach).T
    for part in chunks(len(seen), len(down)):
        r, c = row[part, None] + down, col[part, None] + across
        on_grid = grid.holds(r, c)
        r, c = r * on_grid, c * on_grid
        km = np.linalg.norm(grid.centres_km()[r, c] - gauges.ground_km[seen[part], None], axis=-1)
        values = case.radar.values[r, c].astype(float)
        counts = on_grid & np.isfinite(values) & ((km <= radius_km) | ((down == 0) & (across == 0)))
        means[seen[part]] = np.where(counts, values, 0).sum(axis=1) / counts.sum(axis=1)
    return means
