"""The Level III products that are read, and what their stored levels stand for."""

from __future__ import annotations

import math
import struct
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from .....model.quantities import NO_ECHO_DBZ, Quantity
from .....support.arrays import Array
from .....support.text import tr

_INCH_MM, _TRACE_IN = 25.4, 0.01
_IS_CODE, _NEGATIVE, _RANGE_FOLDED = 0x80, 0x01, 3
_CLASS_SCALES = {0x40: 0.01, 0x20: 0.05, 0x10: 0.1}


def _decibels(thresholds: bytes) -> Array:
    """0 is below the threshold, and 1 is range folded or missing."""
    lowest, step = struct.unpack_from(">hh", thresholds)
    _check(-400 <= lowest <= 0 < step <= 10)
    return np.append([NO_ECHO_DBZ, np.nan], (lowest + step * np.arange(254)) / 10)


def _scaled(thresholds: bytes) -> Array:
    """The leading flag stands wherever there is no rain."""
    scale, offset, _, top, leading, trailing = struct.unpack_from(">ff4H", thresholds)
    _check(0 < scale < np.inf and abs(offset) < np.inf)
    values = np.maximum((np.arange(top + 1) - offset) / scale, 0)
    values[:leading] = np.nan
    values[0] = 0
    values[min(top + 1 - trailing, 0xFFFF) :] = np.nan
    return values * _INCH_MM


def _hundredths(thresholds: bytes) -> Array:
    return _scaled(thresholds) / 100


def _depth_decibels(thresholds: bytes) -> Array:
    """Decibels of a depth in mm. 0 is dry, and 255 is out of range."""
    lowest, step = struct.unpack_from(">hh", thresholds)
    _check(-100 <= lowest <= 0 < step <= 200)
    return np.array([0, *10 ** ((lowest / 10 + step / 1000 * np.arange(254)) / 10), np.nan])


def _classes(thresholds: bytes, dry: float, middle: Callable[[float, float], float]) -> Array:
    """The middles of 16 classes. Each has its lower bound as a byte of flags and a number."""
    values: list[float] = []
    above = math.nan
    for flags, number in zip(thresholds[-2::-2], thresholds[::-2]):
        if flags & _IS_CODE:
            values.append(np.nan if number >= _RANGE_FOLDED else dry)
        else:
            scale = next((scale for bit, scale in _CLASS_SCALES.items() if flags & bit), 1)
            low = number * scale * (-1 if flags & _NEGATIVE else 1)
            values.append(middle(low, above) if above > low else low)
            above = low
    return np.array(values[::-1], float)


def _depth_classes(thresholds: bytes) -> Array:
    """Small depths are the more common, so the middle is the geometric one, from a trace on."""
    inches = _classes(
        thresholds, 0, lambda low, high: math.sqrt(max(low, _TRACE_IN) * max(high, 0))
    )
    return inches * _INCH_MM


def _echo_classes(thresholds: bytes) -> Array:
    return _classes(thresholds, NO_ECHO_DBZ, lambda low, high: (low + high) / 2)


def _check(sound: bool) -> None:
    if not sound:
        raise ValueError(tr("its precision is impossible"))


class Level3Product(NamedTuple):
    """`sweep` is the most rays and gates, and a gate's metres; None for the HRAP grid.

    `meanings` turns the header's thresholds into the value of each level. A sum lasts `hours`, and
    the day and the minute of its end begin at the halfword `end_at`.
    """

    name: str
    quantity: Quantity
    meanings: Callable[[bytes], Array]
    sweep: tuple[int, int, float] | None
    tilted: bool = False
    hours: int = 0
    end_at: int = 0

    @property
    def in_classes(self) -> bool:
        return self.meanings in (_depth_classes, _echo_classes)


_ECHO, _DEPTH = Quantity.REFLECTIVITY, Quantity.DEPTH
PRODUCTS = {
    19: Level3Product("N0R", _ECHO, _echo_classes, (360, 230, 1000), tilted=True),
    32: Level3Product("DHR", _ECHO, _decibels, (360, 230, 1000)),
    78: Level3Product("N1P", _DEPTH, _depth_classes, (360, 115, 2000), hours=1, end_at=50),
    79: Level3Product("N3P", _DEPTH, _depth_classes, (360, 115, 2000), hours=3, end_at=50),
    81: Level3Product("DPA", _DEPTH, _depth_decibels, None, hours=1, end_at=50),
    94: Level3Product("N0Q", _ECHO, _decibels, (360, 460, 1000), tilted=True),
    153: Level3Product("N0B", _ECHO, _decibels, (720, 1840, 250), tilted=True),
    169: Level3Product("OHA", _DEPTH, _depth_classes, (360, 115, 2000), hours=1, end_at=48),
    170: Level3Product("DAA", _DEPTH, _hundredths, (360, 920, 250), hours=1, end_at=48),
    176: Level3Product("DPR", Quantity.RATE, _scaled, (360, 920, 250)),
}
"""By product code. Those of one tilt go by the name of the lowest."""
