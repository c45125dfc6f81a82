"""Advection correction: rain is interpolated along its motion, not in place."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.ndimage import maximum_filter

from ..arrays import Array
from ..grid import Grid
from .blocks import patches, reduce_blocks
from .motion import Motion, Tracker
from .outliers import replace_outliers
from .scans import Scan
from .segments import mean_rate
from .settings import AccumulationSettings

_LEAST_SHIFT = 0.01
_CHUNK_CELLS = 40_000


class Advection:
    """The corrected forms of a scan pair's mean rate and of a short step's depth."""

    def __init__(self, grid: Grid, settings: AccumulationSettings) -> None:
        self._tracker, self._outlier_mmh = Tracker(grid, settings), settings.outlier_mm

    def mean_rate(self, first: Scan, second: Scan) -> Array:
        """The mean over t from 0 to 1 of (1 - t) first(x - t v) + t second(x + (1 - t) v)."""
        if not (first.wet and second.wet):
            return mean_rate(first, second)
        one, other = self._moving(first), self._moving(second)
        motion = self._tracker.motion(one, other, second.end - first.end)
        moved = along_motion([_Source(one, 0, 1, -1), _Source(other, 1, 0, 1)], motion)
        if one is not first.values or other is not second.values:
            moved += ((first.values - one) + (second.values - other)) / 2
        return moved

    def spread(self, scan: Scan, neighbour: Scan) -> Array:
        """The mean over t from 0 to 1 of depth(x - (t - 1/2) v). Each step keeps its own rain."""
        if not (scan.wet and neighbour.wet):
            return scan.values
        own = self._moving(scan)
        apart = neighbour.middle - scan.middle
        rates = (
            own * np.float32(scan.to_mmh),
            self._moving(neighbour) * np.float32(neighbour.to_mmh),
        )
        motion = self._tracker.motion(*rates, abs(apart))
        shift = motion.shift * ((scan.end - scan.start) / apart)
        moved = along_motion(
            [_Source(own, 0.5, 1, 0)], Motion(motion.lattice, shift, motion.correlation)
        )
        return moved if own is scan.values else moved + (scan.values - own)

    def _moving(self, scan: Scan) -> Array:
        """A lone spike is clutter. It stays in place, where the outlier rule will find it."""
        return replace_outliers(scan.values, self._outlier_mmh / scan.to_mmh)[0]


class _Source(NamedTuple):
    """Values seen at `time`, whose weight at t is `base` + `slope` t."""

    values: Array
    time: float
    base: float
    slope: float


def along_motion(sources: Sequence[_Source], motion: Motion) -> Array:
    """The mean over t from 0 to 1 of the weighted sources, each moved from its time to t.

    A cell that is missing in a source stays missing. Only blocks that rain passes are worked on.
    """
    lattice, shape = motion.lattice, sources[0].values.shape
    side, distance = lattice.side, np.hypot(*motion.shift)
    margin = int(distance.max()) + 2
    framed = [lattice.frame(source.values, margin) for source in sources]
    inner = (slice(margin, -margin),) * 2
    result = sum(f[inner] * np.float32(s.base + s.slope / 2) for f, s in zip(framed, sources))
    assert isinstance(result, np.ndarray)
    blocks = result.reshape(lattice.rows, side, lattice.cols, side).swapaxes(1, 2)
    wet = reduce_blocks(sum(f[inner] > 0 for f in framed) > 0, side, np.logical_or)
    passed = maximum_filter(wet, 2 * -(-margin // side) + 1, mode="constant")
    # Rain moves at most a cell from one moment to the next.
    moments = np.where(passed & (distance > _LEAST_SHIFT), np.maximum(np.ceil(distance), 2), 0)
    for count in np.unique(moments[moments > 0]).astype(int):
        rows, cols = np.nonzero(moments == count)
        times = (np.arange(count) + 0.5) / count
        chunk = max(_CHUNK_CELLS // (count * side * side), 1)
        for at in range(0, len(rows), chunk):
            r, c = rows[at : at + chunk], cols[at : at + chunk]
            corner = np.array([r, c])[:, None] * side + margin
            shift = motion.shift[:, r, c][:, None]
            moved = [
                _sample(f, corner - (times[:, None] - s.time) * shift, side)
                for f, s in zip(framed, sources)
            ]
            weights = [((s.base + s.slope * times) / count).astype("float32") for s in sources]
            blocks[r, c] = _weighted(moved, weights, blocks[r, c])
    return lattice.unframe(result, shape)


def _sample(image: Array, corner: Array, side: int) -> Array:
    """Blocks at fractional corners (2, moments, blocks), bilinear: (moments, blocks, side, side)."""
    whole = np.floor(corner)
    down, across = (corner - whole).astype("float32")[..., None]
    top, left = whole.astype(int)
    width = side + 1
    # On flattened patches each step is one long run; the cells that wrap round are cut off.
    cells = patches(image, top, left, width).reshape(*top.shape, -1)
    cells[..., :-width] += down * (cells[..., width:] - cells[..., :-width])
    cells[..., :-1] += across * (cells[..., 1:] - cells[..., :-1])
    return cells.reshape(*top.shape, width, width)


def _weighted(moved: list[Array], weights: list[Array], still: Array) -> Array:
    """Where one source is unknown the other holds; where all are, the cell's own value does."""
    side = still.shape[-1]
    total = sum(np.einsum("t,tnij->nij", w, m) for w, m in zip(weights, moved))[:, :side, :side]
    holed = np.flatnonzero(np.isnan(total).any(axis=(1, 2)))
    if len(holed):
        parts = [m[:, holed, :side, :side] for m in moved]
        other = np.fmax(parts[0], parts[-1])
        other = np.where(other == other, other, still[holed])
        filled = (np.where(p == p, p, other) for p in parts)
        total[holed] = sum(np.einsum("t,tnij->nij", w, f) for w, f in zip(weights, filled))
    return np.where(still == still, total, still)
