"""Index arithmetic for runs of unequal length that lie end to end in one array."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Array


def expand(counts: Array) -> tuple[Array, Array]:
    """For runs of these lengths: each item's run, and its place in that run."""
    run = np.repeat(np.arange(len(counts)), counts)
    return run, np.arange(len(run)) - (np.cumsum(counts) - counts)[run]


def firsts(run: Array) -> Array:
    """Where each run of equal values begins."""
    return np.flatnonzero(np.diff(run, prepend=run[:1] - 1))


def running_sum(values: Array, run: Array) -> Array:
    """The cumulative sum along the last axis, starting afresh with each run."""
    total, first = np.cumsum(values, axis=-1), firsts(run)
    before = (total - values)[..., first]
    return total - np.repeat(before, np.diff(first, append=len(run)), axis=-1)
