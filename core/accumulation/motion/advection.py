"""Advection correction: rain is interpolated along its motion, not in place."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...model.grid import Grid
from ...support.arrays import Array
from ...support.feedback import Feedback
from ...support.text import tr
from ..outliers import replace_outliers
from ..scans import ValidScan
from ..segments import mean_rate
from ..settings import AccumulationSettings
from .blocks import BlockLattice, patches, reduce_blocks
from .estimate import Tracker

_LEAST_SHIFT = 0.01
_CHUNK_CELLS = 100_000


class Advection:
    """The corrected forms of a scan pair's mean rate and of a short step's depth."""

    def __init__(self, grid: Grid, settings: AccumulationSettings) -> None:
        self._tracker, self._outlier_mm_h = Tracker(grid, settings), settings.outlier_mm
        self._moved = self._unmoved = 0

    def mean_rate(self, first: ValidScan, second: ValidScan) -> Array:
        """The mean of (1 - t) first(x - t v) + t second(x + (1 - t) v) in the time between them.

        t runs from 0 to 1 between their middles.
        """
        if first.wet and second.wet:
            one, other = self._moving_rates(first), self._moving_rates(second)
            apart = second.middle - first.middle
            motion = self._tracker.motion(one, other, apart)
            if motion.found:
                self._moved += 1
                t, part = (first.end - first.middle) / apart, (second.start - first.end) / apart
                sources = (
                    Advected(one, -t / part, 1 - t, -part),
                    Advected(other, (1 - t) / part, t, part),
                )
                moved = mean_along(sources, motion.lattice, motion.shift * part)
                if one is first.rates and other is second.rates:
                    return moved
                return moved + ((first.rates - one) + (second.rates - other)) / 2
        self._unmoved += first.wet or second.wet
        return mean_rate(first, second)

    def spread(self, scan: ValidScan, neighbour: ValidScan | None) -> Array:
        """The mean over t from 0 to 1 of depth(x - (t - 1/2) v). Each step keeps its own rain."""
        if scan.wet and neighbour and neighbour.wet:
            own, apart = self._moving(scan), neighbour.middle - scan.middle
            rates = self._moving_rates(scan), self._moving_rates(neighbour)
            motion = self._tracker.motion(*rates, abs(apart))
            if motion.found:
                self._moved += 1
                shift = motion.shift * ((scan.end - scan.start) / apart)
                moved = mean_along([Advected(own, 0.5, 1, 0)], motion.lattice, shift)
                return moved if own is scan.values else moved + (scan.values - own)
        self._unmoved += scan.wet
        return scan.values

    def _moving(self, scan: ValidScan) -> Array:
        """A lone spike is clutter. It stays in place, where the outlier rule will find it."""
        most = self._outlier_mm_h / scan.to_mm_h
        return replace_outliers(scan.values, most)[0] if scan.peak > most else scan.values

    def _moving_rates(self, scan: ValidScan) -> Array:
        moving = self._moving(scan)
        return scan.rates if moving is scan.values else moving * np.float32(scan.to_mm_h)

    def report(self, feedback: Feedback) -> None:
        if self._unmoved:
            feedback.info(
                tr(
                    "Advection correction moved {moved} of {wet} steps with rain. The rest were "
                    "summed in place: their rain is too slight or too even to follow, or they "
                    "are too long or have no neighbour."
                ).format(moved=self._moved, wet=self._moved + self._unmoved)
            )


class Advected(NamedTuple):
    """Values seen at `time`, whose weight at t is `base` + `slope` t."""

    values: Array
    time: float
    base: float
    slope: float

    def weight(self, t: Array) -> Array:
        return (self.base + self.slope * t).astype("float32")


def mean_along(sources: Sequence[Advected], lattice: BlockLattice, shift: Array) -> Array:
    """The mean over t from 0 to 1 of one or two weighted sources, each moved from its time to t.

    `shift` is each block's (down, across) from t = 0 to 1. A cell that is missing in a source stays
    missing. Only blocks that rain passes are worked on.
    """
    side, distance = lattice.side, np.hypot(*shift)
    farthest = max(1, *(max(source.time, 1 - source.time) for source in sources))
    margin = int(distance.max() * farthest) + 2
    framed = lattice.frame([source.values for source in sources], margin)
    halfway = np.concatenate([source.weight(np.array([0.5])) for source in sources])
    result = np.einsum("s,sij->ij", halfway, framed[:, margin:-margin, margin:-margin])
    blocks = result.reshape(lattice.rows, side, lattice.cols, side).swapaxes(1, 2)
    rain = (framed > 0).any(axis=0)[margin:-margin, margin:-margin]
    passed = _within_reach(rain, side, shift * farthest)
    lacking = reduce_blocks(np.isnan(result), side, np.logical_or)
    # Rain moves at most a cell from one moment to the next.
    moments = np.where(passed & (distance > _LEAST_SHIFT), np.maximum(np.ceil(distance), 2), 0)
    for count in np.unique(moments[moments > 0]).astype(int):
        times = (np.arange(count) + 0.5) / count
        weights = np.array([source.weight(times) / np.float32(count) for source in sources])
        ago = np.array([times - source.time for source in sources])
        where = np.array(np.nonzero(moments == count))
        chunk = max(_CHUNK_CELLS // (count * side * side), 1)
        for at in range(0, where.shape[1], chunk):
            rows, cols = part = where[:, at : at + chunk]
            corner, step = part[..., None, None] * side + margin, shift[:, rows, cols, None, None]
            moved = _Patches.of(framed, corner - step * ago, side)
            total = moved.weighted_sum(weights)
            holed = np.flatnonzero(np.isnan(total).any(axis=(1, 2)) | lacking[rows, cols])
            if len(holed):
                still = blocks[rows[holed], cols[holed]]
                total[holed] = _blend(moved.sampled(holed), weights, still)
            blocks[rows, cols] = total
    return lattice.unframe(result, sources[0].values.shape)


def _within_reach(rain: Array, side: int, shift: Array) -> Array:
    """Which blocks have rain within their own shift of them, judged by half blocks."""
    step = side if side % 2 else side // 2
    wet = reduce_blocks(rain, step, np.logical_or)
    counts = np.pad(wet, (1, 0)).cumsum(axis=0).cumsum(axis=1)
    reach, first = np.ceil(abs(shift)).astype(int) + 1, np.indices(shift.shape[1:]) * side
    top, left = np.maximum((first - reach) // step, 0)
    bottom, right = np.minimum(-(-(first + side + reach) // step), np.reshape(wet.shape, (2, 1, 1)))
    return counts[bottom, right] + counts[top, left] > counts[top, right] + counts[bottom, left]


class _Patches(NamedTuple):
    """The cells that blocks are interpolated from, each block with a spare row and column.

    `cells` is shaped (blocks, sources, moments, side + 1, side + 1). `down` and `across` are the
    fractions of a cell by which each block lies within its patch.
    """

    cells: Array
    down: Array
    across: Array

    @classmethod
    def of(cls, images: Array, corner: Array, side: int) -> _Patches:
        """`corner` is fractional, and shaped (2, blocks, sources, moments)."""
        whole = np.floor(corner)
        top, left = whole.astype(int)
        top += images.shape[1] * np.arange(len(images))[:, None]
        cells = patches(images.reshape(-1, images.shape[2]), top, left, side + 1)
        return cls(cells, *(corner - whole).astype("float32"))

    def weighted_sum(self, weights: Array) -> Array:
        """Interpolation is linear, so the patches are summed first, once for each corner."""
        count, width = len(self.cells), self.cells.shape[-1]
        lower, right, left = weights * self.down, self.across, 1 - self.across
        upper: Array = weights - lower
        shares = np.stack([upper * left, upper * right, lower * left, lower * right], axis=1)
        sums = shares.reshape(count, 4, -1) @ self.cells.reshape(count, -1, width * width)
        # Flattened, each step is one long run; what wraps round lands in the spare cells.
        runs = np.ascontiguousarray(sums.swapaxes(0, 1)).reshape(4, -1)
        for run, offset in zip(runs[1:], (1, width, width + 1)):
            runs[0, :-offset] += run[offset:]
        return runs[0].reshape(count, width, width)[:, :-1, :-1]

    def sampled(self, which: Array) -> Array:
        """Some of the blocks, interpolated for each source and moment."""
        cells = self.cells[which]
        down, across = self.down[which, ..., None, None], self.across[which, ..., None, None]
        cells = cells[..., :-1, :] + down * (cells[..., 1:, :] - cells[..., :-1, :])
        return cells[..., :-1] + across * (cells[..., 1:] - cells[..., :-1])


def _blend(moved: Array, weights: Array, still: Array) -> Array:
    """Where one source is unknown the other holds; where both are, the cell's own value does."""
    other = np.fmax(moved[:, :1], moved[:, -1:])
    other = np.where(other == other, other, still[:, None, None])
    total = np.einsum("st,nstij->nij", weights, np.where(moved == moved, moved, other))
    return np.where(still == still, total, still)
