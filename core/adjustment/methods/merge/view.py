"""The radar around a place, and weighted means of it that shift and smooth the field.

Rain drifts on its way from the beam to the ground, so what a gauge catches may have been seen some
kilometres away. A view is the lightly smoothed radar on a lattice of offsets around a place, and
last the radar's own cell. A blend is a set of weights for these that sum to 1.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from scipy.ndimage import gaussian_filter, map_coordinates

from ....model.field import Field
from ....model.grid import Grid
from ....support.arrays import Array
from ...method import Cells

SIDE = 11
SIZE = SIDE**2 + 1
_STEP_KM = 2.0
_SMOOTH_KM = 1.0
_EDGE_KM = 4.0
_LEAST_WEIGHT = 1e-4
_FAINT_MM = 0.5
_BELL = np.exp(-((np.arange(SIDE) - SIDE // 2) ** 2) / 8)
SURROUNDINGS = np.append(np.outer(_BELL, _BELL), 0) / _BELL.sum() ** 2
"""The blend that gives a plain mean over a few km."""


class Lattice:
    """The offsets of a view on one grid: whole cells, about 2 km apart."""

    def __init__(self, grid: Grid) -> None:
        self.cell_km = np.array(grid.cell_km())
        stride = np.maximum(np.rint(_STEP_KM / self.cell_km), 1).astype(int)
        self.offsets = (np.indices((SIDE, SIDE)).reshape(2, -1).T - SIDE // 2) * stride
        self.offsets_km = self.offsets * self.cell_km

    def gaussians(self, width_km: float) -> Array:
        """A blend in each column, centred on each offset in turn."""
        apart = ((self.offsets_km[:, None] - self.offsets_km) ** 2).sum(axis=-1)
        weights = np.exp(apart / (-2 * width_km**2))
        return np.vstack([weights / weights.sum(axis=0), np.zeros(SIDE**2)])


lattice_of = lru_cache(maxsize=4)(Lattice)


class RadarView:
    """One field, made ready for views. Get it with `of`, which does the work once a field.

    `trust` is 1 where there is radar and falls to 0 within some km of a gap's edge. That far, the
    field is carried on into the gap.
    """

    def __init__(self, radar: Field) -> None:
        self._grid, self._lattice = radar.grid, lattice_of(radar.grid)
        self.valid = np.isfinite(radar.values)
        self._own = np.where(self.valid, np.maximum(radar.values, 0), np.float32(0))
        self._smooth = self._blurred(self._own, _SMOOTH_KM)
        self.trust = self.valid.astype("float32")
        if not self.valid.all():
            near, far = self._blurred(self.trust, _SMOOTH_KM), self._blurred(self.trust, _EDGE_KM)
            beyond = self._blurred(self._own, _EDGE_KM)
            self._smooth = (self._smooth + beyond / 100) / np.maximum(near + far / 100, 1e-30)
            self._own = np.where(self.valid, self._own, self._smooth)
            self.trust = np.maximum(self.trust, np.clip(2.1 * far - 0.05, 0, 1))

    @classmethod
    def of(cls, radar: Field) -> RadarView:
        return radar.memo("merge_view", lambda: cls(radar))

    def _blurred(self, values: Array, width_km: float) -> Array:
        return gaussian_filter(values, width_km / self._lattice.cell_km, mode="nearest", truncate=3)

    def at(self, row: Array, col: Array) -> Array:
        """The view from each fractional position; NaN where the radar has no value there."""
        places = np.array([row, col])[..., None] - 0.5 + self._lattice.offsets.T[:, None]
        around = map_coordinates(self._smooth, places, order=1, mode="nearest")
        views = np.column_stack([around, self._grid.sample(self._own, row, col)]).astype("float32")
        views[self._grid.sample(self.valid, row, col) != 1] = np.nan
        return views

    def blended(self, cells: Cells, blends: Array) -> Array:
        """The radar at `cells` under each of the `blends` (columns), along a new first axis."""
        offsets = self._lattice.offsets
        total = np.multiply.outer(blends[-1].astype("float32"), cells.take(self._own))
        rows, cols = self._grid.shape
        if cells.rows is not None and cells.cols is not None:
            down = np.clip(np.add.outer(offsets[:, 0], cells.rows), 0, rows - 1)
            across = np.clip(np.add.outer(offsets[:, 1], cells.cols), 0, cols - 1)
            return total + np.tensordot(blends[:-1].T, self._smooth[down, across], 1)
        reach = offsets.max(axis=0)
        padded = np.pad(self._smooth, reach[:, None], mode="edge")
        for layer, blend in zip(total, blends[:-1].T):
            for (top, left), weight in zip((offsets + reach)[blend > 0], blend[blend > 0]):
                layer += padded[top : top + rows, left : left + cols] * np.float32(weight)
        return total.astype(float)


def echo_weight(radar_mm: Array) -> Array:
    """How much a pair says about the radar's bias: rain that the radar misses says nothing."""
    return radar_mm / (radar_mm + _FAINT_MM)


def pruned(blends: Array) -> Array:
    """Without the weights that are too small to matter, which would cost time and leak rain."""
    kept = np.where(blends < _LEAST_WEIGHT, 0, blends)
    return kept / kept.sum(axis=0)
