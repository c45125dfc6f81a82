"""The radar around a place, and weighted means of it that shift and smooth the field.

Rain drifts on its way from the beam to the ground, so what a gauge catches may have been seen some
kilometres away. A view is the lightly smoothed radar on a lattice of offsets around a place, and
last the radar's own cell. A blend is a set of weights for these that sum to 1.
"""

from __future__ import annotations

from functools import cached_property, lru_cache

import numpy as np
from scipy.ndimage import gaussian_filter, map_coordinates

from ....model.field import Field
from ....model.grid import Grid
from ....support.arrays import Array
from ...numerics.nodes import At
from ...numerics.tiles import Box

SIDE = 11
"""The offsets of a view along each axis."""
SIZE = SIDE**2 + 1
"""The numbers in a view."""
_STEP_KM = 2.0
"""The distance between offsets, as nearly as whole cells allow."""
_SMOOTH_KM = 1.0
"""The smoothing that lets offsets stand for the cells between them."""
_EDGE_KM = 4.0
"""The smoothing that carries the radar on into a gap."""
_EDGE_SHARE = 0.01
"""Its weight beside the light smoothing, so that it counts only where that sees no radar."""
_LEAST_EDGE_WEIGHT = 0.025
"""Where less of that smoothing's weight lies on radar, the radar is not trusted at all."""
_BLUR_WIDTHS = 3
"""A smoothing ends at this many times its width."""
_LEAST_WEIGHT = 1e-4
"""A smaller weight in a blend would only leak rain."""
_FAINT_MM = 0.5
"""A pair with this much radar counts half for the radar's bias."""
_SURROUNDING_STEPS = 2.0
"""The width of `SURROUNDINGS`."""
_BELL = np.exp(-(((np.arange(SIDE) - SIDE // 2) / _SURROUNDING_STEPS) ** 2) / 2)
"""Its weights along one axis."""
SURROUNDINGS = np.append(np.outer(_BELL, _BELL), 0) / _BELL.sum() ** 2
"""The blend that gives a plain mean over a few km."""


class Lattice:
    """The offsets of a view on one grid: whole cells, about 2 km apart."""

    def __init__(self, grid: Grid) -> None:
        self.cell_km = np.array(grid.cell_km())
        self.stride = np.maximum(np.rint(_STEP_KM / self.cell_km), 1).astype(int)
        self.reach = self.stride * (SIDE // 2)
        self.offsets = (np.indices((SIDE, SIDE)).reshape(2, -1).T - SIDE // 2) * self.stride
        self.offsets_km = self.offsets * self.cell_km

    def gaussians(self, width_km: float) -> Array:
        """A blend in each column, centred on each offset in turn."""
        apart = ((self.offsets_km[:, None] - self.offsets_km) ** 2).sum(axis=-1)
        weights = np.exp(apart / (-2 * width_km**2))
        return np.vstack([weights / weights.sum(axis=0), np.zeros(SIDE**2)])


lattice_of = lru_cache(maxsize=4)(Lattice)


def _blurred(values: Array, lattice: Lattice, width_km: float) -> Array:
    widths = width_km / lattice.cell_km
    return gaussian_filter(values, widths, mode="nearest", truncate=_BLUR_WIDTHS)


@lru_cache(maxsize=1)
def _edges(lattice: Lattice, shape: tuple[int, ...], valid: bytes) -> tuple[Array, Array]:
    """The weight of the radar in the smoothed field, and the trust. Most periods share them."""
    trust = np.frombuffer(valid, bool).reshape(shape).astype("float32")
    if trust.all():
        return trust, trust
    near, far = _blurred(trust, lattice, _SMOOTH_KM), _blurred(trust, lattice, _EDGE_KM)
    weight = np.maximum(near + _EDGE_SHARE * far, np.finfo("float32").tiny)
    # At a straight edge, half of the weight lies on radar.
    faded = (far - _LEAST_EDGE_WEIGHT) / (0.5 - _LEAST_EDGE_WEIGHT)
    return weight, np.maximum(trust, np.clip(faded, 0, 1))


class RadarView:
    """One field, made ready for views. Get it with `of`, which does the work once a field.

    `trust` is 1 where there is radar and falls to 0 within some km of a gap's edge. That far, the
    field is carried on into the gap.
    """

    def __init__(self, radar: Field) -> None:
        self._grid, self._lattice = radar.grid, lattice_of(radar.grid)
        self._values = radar.values
        self.valid = np.isfinite(radar.values)
        self.dry = not (radar.values > 0).any()

    @classmethod
    def of(cls, radar: Field) -> RadarView:
        return radar.memo("merge_view", lambda: cls(radar))

    @cached_property
    def _layers(self) -> tuple[Array, Array, Array]:
        """The radar's own cells, the smoothed ones with a rim as wide as a view, and the trust."""
        own = np.where(self.valid, np.maximum(self._values, 0), np.float32(0))
        smooth = _blurred(own, self._lattice, _SMOOTH_KM)
        weight, trust = _edges(self._lattice, self.valid.shape, self.valid.tobytes())
        if not self.valid.all():
            smooth += _EDGE_SHARE * _blurred(own, self._lattice, _EDGE_KM)
            smooth /= weight
            own = np.where(self.valid, own, smooth)
        return own, np.pad(smooth, self._lattice.reach[:, None], mode="edge"), trust

    @property
    def trust(self) -> Array:
        return self._layers[2]

    def at(self, row: Array, col: Array) -> Array:
        """The view from each fractional position; NaN where the radar has no value there."""
        views = np.zeros((len(row), SIZE), "float32")
        if not self.dry:
            own, smooth, _ = self._layers
            offsets = (self._lattice.offsets + self._lattice.reach).T[:, None]
            places = np.array([row, col])[..., None] - 0.5 + offsets
            views[:, :-1] = map_coordinates(smooth, places, order=1, mode="nearest")
            views[:, -1] = self._grid.sample(own, row, col)
        views[self._grid.sample(self.valid, row, col) != 1] = np.nan
        return views

    def _around(self, box: Box) -> Array:
        """The smoothed radar in a box and as far beyond as a view reaches."""
        rim = 2 * self._lattice.reach
        return self._layers[1][tuple(slice(s.start, s.stop + more) for s, more in zip(box, rim))]

    def shows_rain(self, box: Box) -> bool:
        """Whether any view from within a box does."""
        return not self.dry and bool(self._around(box).any())

    def blended(self, at: At, blends: Array) -> Array:
        """The radar at some cells under each of the `blends` (columns), along a new first axis."""
        own, smooth, _ = self._layers
        total = np.multiply.outer(blends[-1], own[at].astype(float))
        rows, cols = at
        if not (isinstance(rows, slice) and isinstance(cols, slice)):
            down, across = (self._lattice.offsets + self._lattice.reach).T[..., None]
            return total + blends[:-1].T @ smooth[down + rows, across + cols]
        # One product sums along the rows for every row offset; those sums are then shifted.
        around, (height, width) = self._around((rows, cols)), total.shape[1:]
        tops, lefts = np.outer(self._lattice.stride, range(SIDE))
        kernels = blends[:-1].T.reshape(-1, SIDE, SIDE)
        moved = kernels.any(axis=(0, 1))
        shifted = np.empty((np.count_nonzero(moved), len(around), width))
        for image, left in zip(shifted, lefts[moved]):
            image[:] = around[:, left : left + width]
        flat = shifted.reshape(len(shifted), len(around) * width)
        for layer, blend in zip(total, kernels[..., moved]):
            used = blend.any(axis=1)
            for top, sums in zip(tops[used], blend[used] @ flat):
                layer += sums[top * width : (top + height) * width].reshape(height, width)
        return total


def echo_weight(radar_mm: Array) -> Array:
    """How much a pair says about the radar's bias: rain that the radar misses says nothing."""
    return radar_mm / (radar_mm + _FAINT_MM)


def pruned(blends: Array) -> Array:
    """Without the weights that are too small to matter."""
    kept = np.where(blends < _LEAST_WEIGHT, 0, blends)
    return kept / kept.sum(axis=0)
