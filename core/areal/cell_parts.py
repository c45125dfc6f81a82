"""The exact part of each grid cell that lies in each polygon, for all polygons at once.

By Green's theorem an area is a sum over its boundary. Edges are cut at the grid's lines. Each
piece adds the signed area between itself and the right side of its cell, and its signed height
to every cell further right in its row. First moments, summed alike, give each part's centroid.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..support.arrays import Array
from .outlines import Outlines
from .ragged import expand, firsts, running_sum

_NOISE = 1e-9
"""A part below this share of a cell, or of a smaller polygon, is rounding error."""


class CellParts(NamedTuple):
    """An entry for each catchment and cell that overlap.

    `share` is of the cell's area. `down` and `across` place the part's centroid in it, from 0 to 1.
    """

    owner: Array
    row: Array
    col: Array
    share: Array
    down: Array
    across: Array


def cell_parts(outlines: Outlines, rows: int, cols: int) -> CellParts:
    """`outlines` are in fractional columns and rows, and may reach beyond the grid."""
    ring, x, y = _pieces(outlines, rows, cols)
    row, col = np.floor(y.mean(axis=0)).astype(np.int64), np.floor(x.mean(axis=0)).astype(np.int64)
    terms = _integrals(x - col, y - row) * _orientation(outlines)[ring]

    # Column `cols` collects what lies right of the grid, so that every row's heights sum to 0.
    keys, cell = np.unique(
        (outlines.owner[ring] * rows + row) * (cols + 1) + col, return_inverse=True
    )
    sums = np.array([np.bincount(cell, term, len(keys)) for term in terms], float)
    own, passed_on = sums[:3], sums[3:]
    line = keys // (cols + 1)
    carried = running_sum(passed_on, line)

    # Cells with no piece of their own, between two that have one, hold just what is carried.
    inside = (np.diff(line) == 0) & (carried[0, :-1] > _NOISE)
    before, step = expand(np.where(inside, np.diff(keys) - 1, 0))
    share, *moments = np.concatenate([own + carried - passed_on, carried[:, before]], axis=1)
    line, col = np.divmod(np.concatenate([keys, keys[before] + step + 1]), cols + 1)
    owner, row = np.divmod(line, rows)

    size = np.bincount(owner, np.abs(share))[owner]
    real = (col < cols) & (share > _NOISE * np.clip(size, 1e-3, 1))
    down, across = (np.clip(moment[real] / share[real], 0, 1) for moment in moments)
    return CellParts(owner[real], row[real], col[real], share[real], down, across)


def _orientation(outlines: Outlines) -> Array:
    """The factor for each ring that makes shells add and holes subtract, however they wind."""
    at, first = outlines.edges, firsts(outlines.ring)
    origin = np.zeros(len(outlines.owner))
    origin[outlines.ring[first]] = outlines.x[first]
    x = outlines.x - origin[outlines.ring]
    twice_area = outlines.per_ring((x[at] + x[at + 1]) * np.diff(outlines.y)[at], at)
    return -np.sign(twice_area) * outlines.sign


def _pieces(outlines: Outlines, rows: int, cols: int) -> tuple[Array, Array, Array]:
    """Each piece's ring, and the x and y of its two ends, shaped (2, pieces).

    What lies off the grid is pressed onto its border, which leaves the area inside as it is.
    """
    at = outlines.edges
    x, y = (np.stack([v[at], v[at + 1]]) for v in (outlines.x, outlines.y))
    edge, y, x = _cut(y, x, rows)
    within = (y[0] != y[1]) & (y.mean(axis=0) >= 0) & (y.mean(axis=0) < rows)
    piece, x, y = _cut(x[:, within], y[:, within], cols)
    y = np.minimum(y, np.nextafter(rows, 0))
    return outlines.ring[at][edge[within][piece]], np.clip(x, 0, cols), np.maximum(y, 0)


def _cut(u: Array, v: Array, last: int) -> tuple[Array, Array, Array]:
    """Cut segments where u is a whole number from 0 to `last`: each piece's segment, u and v."""
    low = np.clip(np.floor(u.min(axis=0)) + 1, 0, last + 1)
    high = np.clip(np.ceil(u.max(axis=0)) - 1, -1, last)
    cuts = np.maximum(high - low + 1, 0).astype(int)
    segment, place = expand(cuts + 1)
    new_u, new_v = u[:, segment], v[:, segment]
    later = np.flatnonzero(place)
    of, passed = segment[later], place[later] - 1
    (u0, u1), (v0, v1) = u[:, of], v[:, of]
    line = np.where(u1 > u0, low[of] + passed, high[of] - passed)
    new_u[0, later] = new_u[1, later - 1] = line
    new_v[0, later] = new_v[1, later - 1] = v0 + (line - u0) / (u1 - u0) * (v1 - v0)
    return segment, new_u, new_v


def _integrals(x: Array, y: Array) -> Array:
    """Area, y moment and x moment right of each piece: in its own cell, then in a later one."""
    height, width = y[1] - y[0], x[1] - x[0]
    mid_x, mid_y = x.mean(axis=0), y.mean(axis=0)
    own = [
        1 - mid_x,
        mid_y * (1 - mid_x) - height * width / 12,
        (1 - mid_x**2 - width**2 / 12) / 2,
    ]
    return height * np.array([*own, np.ones_like(mid_y), mid_y, np.full_like(mid_y, 0.5)])
