"""The share of a period in which a cell's rain was estimated and not measured.

It is kept as a tag of the depth, so that it goes wherever the depth goes: through every stage,
into stacks and into stores. The tag holds its own place on the map, and so outlasts a crop.
"""

from __future__ import annotations

import zlib
from base64 import b64decode, b64encode

import numpy as np

from ..support.arrays import Array
from .field import Field, Geometry
from .grid import Grid

UNMEASURED = "unmeasured"
_PARTS = 240
"""A share is kept in a byte, in which minutes of an hour and hours of a day are exact."""


def _place(geometry: Geometry) -> tuple[float, ...]:
    if isinstance(geometry, Grid):
        return geometry.left, geometry.top, geometry.dx, geometry.dy
    return 0, 0, 1, 1


def unmeasured_tag(shares: Array, geometry: Geometry) -> dict[str, str]:
    """The tag for each cell's share, from 0 to 1. There is none if all was measured."""
    parts = np.rint(shares * _PARTS).astype("uint8")
    if not parts.any():
        return {}
    packed = b64encode(zlib.compress(parts.tobytes())).decode()
    return {UNMEASURED: " ".join(map(str, (*_place(geometry), *parts.shape, packed)))}


def unmeasured(field: Field) -> Array | None:
    """Each cell's share; None if all was measured. On other cells, all get the greatest."""
    if UNMEASURED not in field.tags:
        return None
    *place, rows, cols, packed = field.tags[UNMEASURED].split()
    data = zlib.decompressobj().decompress(b64decode(packed), int(rows) * int(cols))
    parts = np.frombuffer(data, "uint8").reshape(int(rows), int(cols))
    (left, top, dx, dy), own = map(float, place), _place(field.geometry)
    row, col = round((top - own[1]) / dy), round((own[0] - left) / dx)
    height, width = field.values.shape
    cut = parts[row : row + height, col : col + width]
    if min(row, col) < 0 or cut.shape != (height, width) or not np.allclose((dx, dy), own[2:]):
        cut = np.full((height, width), parts.max())
    return cut / np.float32(_PARTS)
