"""The packets in which Level III products hold their numbers."""

from __future__ import annotations

import struct
from typing import Any

import numpy as np

from .....support.arrays import Array
from .....support.text import tr
from ...decoding.rays import Rays

_BYTE_RAYS, _RUN_RAYS, _GENERIC, _HRAP_ROWS = 16, 0xAF1F, 28, 17
_RADIAL_COMPONENT = 1
_MOST_RAYS, _MOST_GATES = 800, 1840


class Packet:
    """The first packet of a product's symbology block. Text stands there if there are no values."""

    def __init__(self, block: bytes) -> None:
        self._block, self._place = block, 0
        divider, number, size, _, again, _, self._code = self._take("hhIHhIH")
        _check((divider, number, again) == (-1, 1, -1) and size <= len(block))

    @property
    def has_values(self) -> bool:
        return self._code in (_BYTE_RAYS, _RUN_RAYS, _GENERIC, _HRAP_ROWS)

    def rays(self) -> tuple[Rays, Array]:
        if self._code == _GENERIC:
            return self._generic_rays()
        first, gates, _, _, _, count = self._take("HHhhhH")
        _check(self._code != _HRAP_ROWS and 0 < count <= _MOST_RAYS)
        _check(first == 0 and 0 < gates <= _MOST_GATES)
        angles, levels = np.empty((count, 2)), np.empty((count, gates), "u1")
        for ray in range(count):
            size, *angles[ray] = self._take("Hhh")
            if self._code == _RUN_RAYS:
                runs = self._array("u1", 2 * size)
                row = np.repeat(runs & 15, runs >> 4)
            else:
                row = self._array("u1", size)
            _check(0 <= len(row) - gates <= 1)
            levels[ray] = row[:gates]
        return _rays(*angles.T / 10), levels

    def rows(self) -> Array:
        _, _, cols, count = self._take("4H")
        _check(self._code == _HRAP_ROWS and max(count, cols) <= _MOST_RAYS)
        levels = np.empty((count, cols), "u1")
        for row in range(count):
            runs = self._array("u1", *self._take("H"))
            _check(runs[::2].sum() == cols)
            levels[row] = np.repeat(runs[1::2], runs[::2])
        return levels

    def _generic_rays(self) -> tuple[Rays, Array]:
        """In XDR: a description of the product, and then one of its radial component."""
        self._take("hI")
        self._skip_texts(2)
        self._take("3i")
        self._skip_texts(1)
        self._take("12i")
        self._skip_parameters()
        _check(self._take("3i")[2] == _RADIAL_COMPONENT)
        self._skip_texts(1)
        self._take("2f")
        self._skip_parameters()
        [count] = self._take("i")
        _check(0 < count <= _MOST_RAYS)
        angles, rows = [], []
        for _ in range(count):
            start, _, width, _ = self._take("3fi")
            self._skip_texts(1)
            angles.append((start, width))
            rows.append(self._array(">u4", *self._take("I")))
        return _rays(*np.array(angles).T), np.stack(rows)

    def _skip_parameters(self) -> None:
        count, _ = self._take("2I")
        for left in reversed(range(count)):
            self._skip_texts(2)
            self._place += 4 if left else 0

    def _skip_texts(self, count: int) -> None:
        for _ in range(count):
            [size] = self._take("I")
            self._place += size + -size % 4

    def _take(self, layout: str) -> tuple[Any, ...]:
        found = struct.unpack_from(f">{layout}", self._block, self._place)
        self._place += struct.calcsize(f">{layout}")
        return found

    def _array(self, dtype: str, count: int) -> Array:
        found = np.frombuffer(self._block, dtype, count, self._place)
        self._place += found.nbytes
        return found


def _rays(starts_deg: Array, widths_deg: Array) -> Rays:
    _check(bool(((abs(starts_deg - 180) <= 180) & (abs(widths_deg - 1) <= 1)).all()))
    return Rays(starts_deg + widths_deg / 2, widths_deg)


def _check(sound: bool) -> None:
    if not sound:
        raise ValueError(tr("its rays are damaged"))
