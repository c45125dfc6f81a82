"""The radar around a place, from which a shifted and smoothed radar can be made.

Rain drifts on its way from the beam to the ground, so what a gauge catches may have been seen some
kilometres away. A view holds the lightly smoothed radar on a lattice of offsets around a gauge.
"""

from __future__ import annotations

from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
from scipy.ndimage import distance_transform_edt, gaussian_filter, map_coordinates

from ....model.field import Field
from ....model.grid import Grid
from ....support.arrays import Array
from ...numerics.nodes import At
from .constants import MergeConstants

SIDE = 11
"""The offsets of a view along each axis."""
COVER, CELL, POINT, AROUND, LATTICE = range(5)
"""A view's columns: `RadarView.cover`; the radar in the gauge's cell, at its very place and on
average around it; and from `LATTICE` on, the offsets row by row."""


class Alignment(NamedTuple):
    """The radar is `moved` by this share. `down` and `across` then weigh the offsets."""

    moved: float
    down: Array
    across: Array

    def of_views(self, views: Array, raw_mm: Array) -> Array:
        smooth = views[..., LATTICE:] @ np.outer(self.down, self.across).ravel()
        return raw_mm + self.moved * (smooth - raw_mm)

    def in_km(self, lattice: Lattice) -> tuple[float, float, float]:
        """How far the radar is moved down and to the right, and how far it is spread."""
        weights = self.moved * np.array([self.down, self.across])
        source, squares = ((weights * lattice.km**power).sum(axis=1) for power in (1, 2))
        return -source[0], -source[1], float(np.sqrt(max((squares - source**2).mean(), 0)))


IN_PLACE = Alignment(0.0, *np.eye(SIDE)[[SIDE // 2] * 2])


class Lattice:
    """The offsets of a view on one grid, in whole cells. `km` has them for each axis."""

    def __init__(self, grid: Grid, constants: MergeConstants) -> None:
        self.cell_km = np.array(grid.cell_km())
        self.coarse = self.cell_km.mean() > constants.coarse_km
        self.stride = np.maximum(np.rint(2 * constants.blur_km / self.cell_km), 1).astype(int)
        self.reach = self.stride * (SIDE // 2)
        self.cells = np.indices((SIDE, SIDE)).reshape(2, 1, -1) * self.stride[:, None, None]
        self.km = np.outer(self.stride * self.cell_km, np.arange(SIDE) - SIDE // 2)
        self.around = np.outer(*self.bells(constants.drift_km)[:, SIDE // 2]).ravel()

    def bells(self, width_km: float) -> Array:
        """For each axis, and centred on each of its offsets: Gaussian weights that sum to 1."""
        weights = np.exp(((self.km[:, :, None] - self.km[:, None]) / width_km) ** 2 / -2)
        return weights / weights.sum(axis=-1, keepdims=True)


lattice_of = lru_cache(maxsize=4)(Lattice)


@lru_cache(maxsize=2)
def _gaps(grid: Grid, missing: bytes, edge_km: float) -> tuple[tuple[Array, ...], Array]:
    """Each cell's nearest one with radar, and its cover. Most periods share them."""
    gap = np.frombuffer(missing, bool).reshape(grid.shape)
    km, nearest = distance_transform_edt(gap, grid.cell_km(), return_indices=True)
    return tuple(nearest), np.maximum(1 - km / (3 * edge_km), 0).astype("float32") ** 2


class RadarView:
    """One field, made ready for views. Get it with `of`, which does the work once a field.

    `cover` is 1 where there is radar, and falls to 0 within some km of a gap's edge. That far,
    `own` carries the field on into the gap, so that there is no seam.
    """

    def __init__(self, radar: Field, constants: MergeConstants) -> None:
        self._grid, self._constants = radar.grid, constants
        self.lattice, self._values = lattice_of(radar.grid, constants), radar.values
        self.dry = not radar.extremes[1] > 0

    @classmethod
    def of(cls, radar: Field, constants: MergeConstants) -> RadarView:
        return radar.memo("merge_view", lambda: cls(radar, constants))

    @cached_property
    def _filled(self) -> tuple[Array, Array]:
        gap = ~np.isfinite(self._values)
        if self.dry or not gap.any():
            return np.where(gap, np.float32(0), np.maximum(self._values, 0)), 1 - gap.astype(
                "float32"
            )
        nearest, cover = _gaps(self._grid, gap.tobytes(), self._constants.near_km)
        return np.maximum(self._values[nearest], 0), cover

    @property
    def own(self) -> Array:
        return self._filled[0]

    @property
    def cover(self) -> Array:
        return self._filled[1]

    @cached_property
    def _smooth(self) -> Array:
        """Smoothed so that offsets stand for the cells between them, with a rim for the offsets."""
        widths = self._constants.blur_km / self.lattice.cell_km
        smooth = gaussian_filter(self.own, widths, mode="nearest", truncate=3)
        return np.pad(smooth, self.lattice.reach[:, None], mode="edge")

    def at(self, row: Array, col: Array) -> Array:
        """The view from each fractional position."""
        views = np.zeros((len(row), LATTICE + SIDE**2), "float32")
        if self.dry:
            views[:, COVER] = np.isfinite(self._grid.sample(self._values, row, col))
            return views
        places = np.array([row, col]) - 0.5
        views[:, COVER] = np.nan_to_num(self._grid.sample(self.cover, row, col))
        views[:, CELL] = np.nan_to_num(self._grid.sample(self.own, row, col))
        views[:, POINT] = map_coordinates(self.own, places, order=1, mode="nearest")
        offsets = places[..., None] + self.lattice.cells
        views[:, LATTICE:] = map_coordinates(self._smooth, offsets, order=1, mode="nearest")
        views[:, AROUND] = (views[:, LATTICE:] * self.lattice.around).sum(axis=1)
        return views

    def _around(self, rows: slice, cols: slice) -> Array:
        down, across = 2 * self.lattice.reach
        return self._smooth[rows.start : rows.stop + down, cols.start : cols.stop + across]

    def shows_rain(self, rows: slice, cols: slice) -> bool:
        """Whether any view from within a box does."""
        return not self.dry and bool(self._around(rows, cols).any())

    def aligned(self, at: At, alignment: Alignment) -> Array:
        own, (rows, cols) = self.own[at], at
        if self.dry or not alignment.moved:
            return own
        if isinstance(rows, slice) and isinstance(cols, slice):
            smooth = self._around(rows, cols)
            for weights, stride, count in zip(alignment[1:], self.lattice.stride, own.shape):
                taps = [(n * stride, np.float32(w)) for n, w in enumerate(weights) if w]
                smooth = np.transpose(sum(w * smooth[n : n + count] for n, w in taps))
        else:
            down, across = self.lattice.cells
            weights = np.outer(alignment.down, alignment.across).ravel()
            smooth = self._smooth[np.c_[rows] + down, np.c_[cols] + across] @ weights
        return own + alignment.moved * (smooth - own)
