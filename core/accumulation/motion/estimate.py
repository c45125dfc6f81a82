"""The rain's motion between two scans, by block matching (Gerstner and Heinemann, 2008).

The paper searches around the previous pair's vector. Here the expected vector comes from the same
pair at a coarser scale, so that no result depends on earlier scans.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import NamedTuple

import numpy as np
from scipy.ndimage import correlate1d

from ...model.grid import Grid
from ...support.arrays import Array
from ..settings import MotionKind, MotionSettings
from .blocks import BlockLattice, halve, patches, reduce_blocks

_WIDE_SEARCH = 5
"""Cells are merged until the fastest motion is at most this many of them."""
_CLOSE_SEARCH = 2
"""How many cells are searched to each side of an expected vector."""
_MERGED_VALID = 0.4
"""The part of a block of merged cells that must have data."""
_EXPECTED_WEIGHT = 1e-3
"""The weight of the expected vector beside a match's: it decides only where there is none."""
_CHUNK_CELLS = 100_000
_NEARBY = np.exp(-0.5 * (np.arange(-5, 6) / 2) ** 2)
"""The weights of the blocks around a block, along each axis."""
_FLAT = 1e-4
"""A block whose variance is under this part of its mean square has no pattern to follow."""


@dataclass(frozen=True, eq=False)
class Motion:
    """`shift` is each block's (down, across) in cells from one scan to the next: (2, rows, cols).

    `correlation` is that of the block's own best match, and NaN where it has none.
    """

    lattice: BlockLattice
    shift: Array
    correlation: Array

    @property
    def found(self) -> bool:
        return bool(self.shift.any())


class _Level(NamedTuple):
    """Two scans on whole blocks with `merge` x `merge` cells as one, and the wet blocks."""

    lattice: BlockLattice
    merge: int
    first: Array
    second: Array
    wet: Array


class _Pyramid:
    """A scan on whole blocks at each scale. It serves the pair before it and the pair after."""

    def __init__(self, rates: Array, outer: BlockLattice, settings: MotionSettings) -> None:
        self.rates, self.outer, self._settings = rates, outer, settings
        [self._framed] = outer.frame([rates])
        self._roots: dict[int, Array] = {}

    def roots(self, merge: int) -> Array:
        """Roots keep a few strong cells from deciding a match alone."""
        if merge not in self._roots:
            finer = merge // 2
            self._roots[merge] = halve(self.roots(finer)) if finer else np.sqrt(self._framed)
        return self._roots[merge]

    @cached_property
    def wet(self) -> Array:
        side = self._settings.block_cells
        wet = reduce_blocks(self._framed > 0, side, np.logical_or)
        top, left = np.array(np.nonzero(wet)) * side
        rain = np.fmax(patches(self._framed, top, left, side), 0).mean(axis=(1, 2))
        wet[wet.nonzero()] = rain >= self._settings.min_rate_mm_h
        return wet

    def level(self, second: _Pyramid, merge: int) -> _Level:
        """A coarse block is wet if one of the finest in it is."""
        wet, outer = reduce_blocks(self.wet, merge, np.logical_or), self.outer
        lattice = BlockLattice(
            merge * self._settings.block_cells, outer.above, outer.before, *wet.shape
        )
        return _Level(lattice, merge, self.roots(merge), second.roots(merge), wet)


class Tracker:
    """Finds the motion between scans on one grid."""

    def __init__(self, grid: Grid, settings: MotionSettings) -> None:
        self._grid, self._settings = grid, settings
        self._cell_km = np.array(grid.cell_km())
        self._last: list[_Pyramid] = []

    def motion(self, first: Array, second: Array, seconds: float) -> Motion:
        """From the rates in `first` to those in `second`, which is `seconds` later."""
        limit = self._settings.max_speed_km_h * seconds / 3600 / self._cell_km
        # Merging stops, and the search with it, where the grid is only a few blocks wide.
        narrowest, few_blocks = min(self._grid.shape), 3.2 * self._settings.block_cells
        radius, coarsest = min(limit.max(), max(narrowest, few_blocks)), 1
        while radius > _WIDE_SEARCH * coarsest and narrowest >= few_blocks * coarsest:
            coarsest *= 2
        outer = BlockLattice.on(self._grid, self._settings.block_cells * coarsest)
        one, other = self._last = [self._pyramid(rates, outer) for rates in (first, second)]
        levels = [one.level(other, 1)]
        if not levels[0].wet.any():
            shape = levels[0].wet.shape
            return Motion(levels[0].lattice, np.zeros((2, *shape)), np.full(shape, np.nan))
        while levels[-1].merge < coarsest:
            levels.append(one.level(other, 2 * levels[-1].merge))
        motion = self._guess(levels[-1], math.ceil(radius / coarsest) + 1, limit)
        for level in reversed(levels[:-1] or levels):
            motion = self._refine(level, motion, limit)
        return motion

    def _pyramid(self, rates: Array, outer: BlockLattice) -> _Pyramid:
        known = (one for one in self._last if one.rates is rates and one.outer == outer)
        return next(known, None) or _Pyramid(rates, outer, self._settings)

    def _compare(self, level: _Level, centres: Array, search: int, valid: float) -> Array:
        """`correlate` for the wet blocks, each around its centre: (3, blocks, shifts, shifts)."""
        side = self._settings.block_cells
        corner = np.array(np.nonzero(level.wet)) * side
        margin, width = search + int(abs(centres).max(initial=0)), side + 2 * search
        [second] = BlockLattice(side, 0, 0, *level.wet.shape).frame([level.second], margin)
        top, left = corner + centres + (margin - search)
        found = np.empty((3, len(top), 2 * search + 1, 2 * search + 1), "float32")
        chunk = max(_CHUNK_CELLS // width**2, 1)
        for part in (slice(at, at + chunk) for at in range(0, len(top), chunk)):
            blocks = patches(level.first, corner[0, part], corner[1, part], side)
            found[:, part] = correlate(blocks, patches(second, top[part], left[part], width), valid)
        return found

    def _guess(self, level: _Level, search: int, limit: Array) -> Motion:
        """The expected vectors: the peaks of correlations that are pooled over nearby blocks."""
        shape, size = level.wet.shape, 2 * search + 1
        centres = np.zeros((2, np.count_nonzero(level.wet)), int)
        correlation, ratio, covariance = self._compare(level, centres, search, _MERGED_VALID)
        strength = np.sqrt(np.fmax.reduce(covariance, axis=(1, 2), keepdims=True, initial=0))
        pooled = np.zeros((*shape, size, size), "float32")
        pooled[level.wet] = np.fmax(correlation * ratio, 0) ** 2 * strength
        pooled = _blur(pooled, 0).reshape(-1, size, size)
        perfect = np.zeros(shape, "float32")
        perfect[level.wet] = strength.ravel()
        down, across = np.arange(-search, search + 1) * level.merge / (limit[:, None] + level.merge)
        speed = down[:, None] ** 2 + across**2
        # Of equal matches, the slowest wins; so there is no motion where there is no match.
        score = (pooled + 1e-12) * np.where(speed <= 1, 1 - 0.2 * speed, 0).astype("float32")
        shift = peaks(score, pooled, _blur(perfect, 0).ravel())[1].reshape(2, *shape) * level.merge
        return Motion(level.lattice, shift, np.full(shape, np.nan))

    def _refine(self, level: _Level, coarser: Motion, limit: Array) -> Motion:
        """Match each block near its expected vector, then take weighted means of the matches."""
        merge, wet = level.merge, level.wet
        children = coarser.lattice.side // level.lattice.side
        expected = coarser.shift.repeat(children, axis=1).repeat(children, axis=2)
        centres = np.rint(expected[:, wet] / merge).astype(int)
        valid = self._settings.min_valid_percent / 100 if merge == 1 else _MERGED_VALID
        correlation, ratio, covariance = self._compare(level, centres, _CLOSE_SEARCH, valid)
        steps = np.arange(-_CLOSE_SEARCH, _CLOSE_SEARCH + 1, dtype="float32")
        nearness = 1 - 0.01 * (steps[:, None] ** 2 + steps**2)
        best, offset = peaks(np.fmax(correlation * np.sqrt(ratio) * nearness, 0), correlation)
        shift, fit = (centres + offset) * merge, correlation.take(best)
        good = (fit > 0) & (((shift / (limit[:, None] + merge)) ** 2).sum(axis=0) <= 1)
        weight = np.where(good, fit**4 * np.sqrt(abs(covariance.take(best))), 0)
        sums = np.concatenate([expected, np.ones((1, *wet.shape))]) * _EXPECTED_WEIGHT
        sums[:2, wet] += np.where(good, shift * weight, 0)
        sums[2, wet] += weight
        if self._settings.motion is MotionKind.MEAN and merge == 1 and wet.any():
            sums[:] = sums[:, wet].sum(axis=1)[:, None, None]
        else:
            sums = _blur(sums, 1)
        matched = np.full(wet.shape, np.nan)
        matched[wet] = np.where(good, fit, np.nan)
        return Motion(level.lattice, sums[:2] / sums[2], matched)


def _blur(values: Array, first_axis: int) -> Array:
    for axis in (first_axis, first_axis + 1):
        values = correlate1d(values, _NEARBY, axis, mode="constant")
    return values


def correlate(blocks: Array, areas: Array, least_valid: float) -> tuple[Array, Array, Array]:
    """Compare `blocks` (n, b, b) with each square in `areas` (n, b + 2u, b + 2u).

    Gives Pearson's correlation, the ratio of the smaller mean to the larger, and the covariance,
    each (n, 2u + 1, 2u + 1). Only cells known in both count; the correlation is NaN where they
    are fewer than the part `least_valid` of a block, or where there is no pattern.
    """
    count, side = blocks.shape[:2]
    width = areas.shape[1]
    # With rows as wide as the area's, a shift in two dimensions is one along the flattened array.
    wide = np.full((count, side, width), np.nan, "float32")
    wide[:, :, :side] = blocks
    known_a, a = _split(wide.reshape(count, -1)[:, : (side - 1) * width + side])
    known_b, b = _split(areas.reshape(count, -1))

    def total(one: Array, other: Array) -> Array:
        shifts, item = width - side + 1, other.itemsize
        shape = (len(other), shifts, shifts, one.shape[1])
        strides = (other.shape[1] * item, width * item, item, item)
        shifted: Array = np.ndarray(shape, other.dtype, other.data, 0, strides)
        return np.einsum("nl,nijl->nij", one, shifted)

    sum_ab = total(a, b)
    sum_b, sum_bb = _window_sums(b.reshape(areas.shape), side)
    if len(holed := np.flatnonzero(known_a.sum(axis=1) < side * side)):
        some = b[holed]
        sum_b[holed], sum_bb[holed] = total(known_a[holed], some), total(known_a[holed], some**2)
    cells, sum_a, sum_aa = own = np.empty((3, *sum_b.shape), "float32")
    holed = np.flatnonzero(known_b.min(axis=1) == 0)
    for sums, power in zip(own, (known_a, a, a * a)):
        sums[:] = power.sum(axis=1)[:, None, None]
        if len(holed):
            sums[holed] = total(power[holed], known_b[holed])
    with np.errstate(all="ignore"):
        spread_a, spread_b = sum_aa - sum_a * sum_a / cells, sum_bb - sum_b * sum_b / cells
        product = sum_ab - sum_a * sum_b / cells
        usable = (spread_a > _FLAT * sum_aa) & (spread_b > _FLAT * sum_bb)
        usable &= cells >= least_valid * side * side
        correlation = np.where(usable, product / np.sqrt(spread_a * spread_b), np.float32("nan"))
        return correlation, np.minimum(sum_a, sum_b) / np.maximum(sum_a, sum_b), product / cells


def _window_sums(areas: Array, side: int) -> Array:
    """The sums of the values and of their squares in each square: (2, n, shifts, shifts)."""
    shifts = areas.shape[1] - side + 1
    sums = np.empty((*areas.shape[1:], 2, len(areas)), "float32")  # long runs, for speed
    sums[:, :, 0] = areas.transpose(1, 2, 0)
    np.square(sums[:, :, 0], out=sums[:, :, 1])
    for _ in range(2):
        sums = reduce(np.add, (sums[at : at + shifts] for at in range(side))).swapaxes(0, 1)
    return np.ascontiguousarray(sums.transpose(2, 3, 0, 1))


def _split(values: Array) -> tuple[Array, Array]:
    return (values == values).astype("float32"), np.fmax(values, np.float32(0))


def peaks(score: Array, surface: Array, perfect: Array | float = 1.0) -> tuple[Array, Array]:
    """The flat index of each best `score`, and its (down, across) from the middle, shaped (2, n).

    A parabola through `surface` on each axis places the peak between cells. It may not rise above
    a `perfect` match, so that rain that stands still is given no motion at all. A peak beside a
    shift that cannot be compared may be only the flank of the true one, and is NaN.
    """
    count, size = score.shape[:2]
    best = score.reshape(count, size * size).argmax(axis=1)
    at = np.array(np.divmod(best, size))
    flat = best + np.arange(count) * size * size
    step = np.array([[size], [1]]) * ((at > 0) & (at < size - 1))
    low, middle, high = surface.take(flat - step), surface.take(flat), surface.take(flat + step)
    bend = 2 * middle - low - high
    with np.errstate(all="ignore"):
        most = np.fmin(np.sqrt(np.fmax(2 * (perfect - middle) / bend, 0)), 0.5)
        between = np.where(
            bend > 0, np.minimum(np.maximum((high - low) / (2 * bend), -most), most), 0
        )
    return flat, np.where(bend == bend, at - size // 2 + between, np.nan)
