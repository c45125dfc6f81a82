"""Cross-correlation of blocks with every shift of a search area, around missing cells."""

from __future__ import annotations

from functools import reduce

import numpy as np

from ...support.arrays import Array

_FLAT = 1e-4
"""A block whose variance is under this part of its mean square has no pattern to follow."""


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
