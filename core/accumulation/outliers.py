"""NEXRAD's outlier rule: a lone cell over the threshold takes the mean of its neighbours."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Array

_DOWN, _ACROSS = np.delete(np.indices((3, 3)).reshape(2, 9, 1) - 1, 4, axis=1)
_FEWEST_NEIGHBOURS = 3
"""As many as a corner has."""


def replace_outliers(values: Array, threshold: float, wrap: bool = False) -> tuple[Array, int, int]:
    """The mended values, the number of cells replaced and the number left over the threshold.

    Every cell is judged by its neighbours' original values, so the order does not matter.
    Missing neighbours are left out. With `wrap`, the last row (ray) adjoins the first.
    """
    over = values > threshold
    if not over.any():
        return values, 0, 0
    rows, cols = np.nonzero(over)
    framed = np.pad(values, 1, constant_values=np.nan)
    if wrap:
        framed[0], framed[-1] = framed[-2], framed[1]
    around = framed[rows + 1 + _DOWN, cols + 1 + _ACROSS]
    known = np.isfinite(around).sum(axis=0)
    lone = ~(around >= threshold).any(axis=0) & (known >= _FEWEST_NEIGHBOURS)
    mended = values.copy()
    mended[rows[lone], cols[lone]] = np.nansum(around[:, lone], axis=0) / known[lone]
    return mended, int(lone.sum()), int((~lone).sum())
