"""What the merge knows of the terrain: heights, or a map of mean rain in their place."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....support.arrays import Array


class Relief(NamedTuple):
    """A value for each cell of the grid and for each station; NaN where the map has none.

    They are metres, or mean rain if `proportional`: rain is then presumed to go with them.
    """

    cells: Array
    stations: Array
    proportional: bool = False


class Slope(NamedTuple):
    """Rain grows by `rate` of itself for each unit of terrain from `middle`."""

    rate: float = 0.0
    middle: float = 0.0

    def at(self, terrain: Array | float) -> Array | float:
        """The factor, which is 1 where the terrain is unknown and never reaches 0."""
        if not self.rate:
            return 1.0
        line = 1 + self.rate * np.nan_to_num(terrain - self.middle)
        return np.where(line > 0.5, line, 0.25 / (1 - np.minimum(line, 0.5)))


FLAT = Slope()


def carried(terrain: Array | float, gauged: Array, caution: float) -> Array:
    """The terrain as far as its effect is trusted: it levels off beyond the `gauged` values."""
    low, high = np.fmin.reduce(gauged), np.fmax.reduce(gauged)
    within, room = np.minimum(np.maximum(terrain, low), high), caution * (high - low)
    return within + room * np.tanh((terrain - within) / room) if room > 0 else within
