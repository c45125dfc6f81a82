"""Weighted means that are set up once and applied to each scan."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...support.arrays import Array

MIN_KNOWN = 0.499
"""A mean counts if half its weight is on known values; a hair under, for rounding."""


class WeightedMeans:
    """Mean number `target[k]` takes value number `source[k]` with `weight[k]`."""

    def __init__(self, target: Array, source: Array, weight: Array, shape: tuple[int, int]) -> None:
        total = np.bincount(target, weight, shape[0])
        shares = (weight / total[target]).astype(np.float32)
        self._matrix = sparse.csr_matrix((shares, (target, source)), shape)
        self._unserved = np.where(total > 0, 0, np.nan).astype(np.float32)

    def __call__(self, values: Array) -> Array:
        """The means of the flattened values; NaN where too little is known."""
        flat = values.ravel()
        missing = np.isnan(flat)
        if not missing.any():
            return self._matrix @ flat + self._unserved
        known = self._matrix @ (~missing).astype(np.float32)
        known[known < MIN_KNOWN] = np.nan
        return self._matrix @ np.where(missing, np.float32(0), flat) / known
