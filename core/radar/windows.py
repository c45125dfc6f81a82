"""Running windows on a polar array. Rays wrap round at north, and gates end."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Array


def padded(values: Array, rays: int, gates: int, beyond: float = 0) -> Array:
    """With so many rays and gates more on each side."""
    count, length = values.shape
    wide = np.full((count + 2 * rays, length + 2 * gates), beyond, values.dtype)
    wide[:, gates : gates + length] = values[np.arange(-rays, count + rays) % count]
    return wide


def box_sum(values: Array, rays: int, gates: int) -> Array:
    """The sum, in the values' own type, over a few rays and gates to each side of each gate."""
    count, length = values.shape
    wide = padded(values, rays, gates)
    across = wide[:count]
    for shift in range(1, 2 * rays + 1):
        across = across + wide[shift : shift + count]
    total = across[:, :length].copy()
    for shift in range(1, 2 * gates + 1):
        total += across[:, shift : shift + length]
    return total


def box_count(mask: Array, rays: int, gates: int) -> Array:
    return box_sum(mask.view(np.uint8), rays, gates)
