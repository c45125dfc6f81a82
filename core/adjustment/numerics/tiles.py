"""Overlapping tiles of a grid, each with the gauges around it, so that work stays local.

Tiles are halved until none has too many gauges. They are laid out on the whole grid, so a cutout
that holds a tile's gauges gets the same tile.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...model.grid import Grid, frame_of
from ...support.arrays import Array

Box = tuple[slice, slice]

ENOUGH_GAUGES = 120
"""A tile reaches as far as it must to have this many. A smaller network serves the whole grid."""
_MOST_GAUGES = 250
"""A tile with more in its margin is halved, since a fit costs the cube of the count."""
_LONGEST_KM, _LONGEST_CELLS = 160.0, 48
"""A side is halved whatever the gauges while it is longer than both."""
_SHORTEST_CELLS = 2
"""A side this short is never halved."""
_MARGIN = 0.3
"""A tile has at least the gauges within this share of its mean side."""
_RAMP = 0.1
"""A tile's weight goes from 1 to 0 between this share of its side within and beyond its edge."""
_SPARE = 1.25
"""How many more gauges `influence` counts on than a tile needs, since some will be left out."""


@dataclass(frozen=True, eq=False)
class Tile:
    """`gauges` are numbers. `down` and `across` are the weights of the rows and columns of `box`.

    The weights of overlapping tiles are still to be divided by their sum.
    """

    box: Box
    down: Array
    across: Array
    gauges: Array

    def holds(self, rows: Array, cols: Array) -> Array:
        down, across = self.box
        return (
            (rows >= down.start)
            & (rows < down.stop)
            & (cols >= across.start)
            & (cols < across.stop)
        )

    def meets(self, box: Box) -> bool:
        return all(max(a.start, b.start) < min(a.stop, b.stop) for a, b in zip(self.box, box))

    def within(self, box: Box) -> tuple[Box, Array]:
        """Its part of a box that it meets, and its weights there."""
        rows, cols = (
            slice(max(a.start, b.start), min(a.stop, b.stop)) for a, b in zip(self.box, box)
        )
        return (rows, cols), self.weight(np.r_[rows][:, None], np.r_[cols]).astype("float32")

    def weight(self, rows: Array, cols: Array) -> Array:
        """At cells that it holds."""
        return self.down[rows - self.box[0].start] * self.across[cols - self.box[1].start]


def tiles(grid: Grid, row: Array, col: Array, present: Array) -> list[Tile]:
    """The tiles for gauges at fractional positions. Only `present` ones count towards enough."""
    every, places = np.arange(len(row)), np.column_stack([row, col])
    whole_box = slice(0, grid.rows), slice(0, grid.cols)
    if len(every) <= ENOUGH_GAUGES:
        return [_tile(grid, core, every, 0) for core in _largest(grid, whole_box)]
    cell_km = np.array(grid.cell_km())

    def within(core: Box, offered: Array) -> Iterator[Tile]:
        km = _distance_km(core, places[offered], cell_km)
        sides_km = _sides(core) * cell_km
        margin_km = _MARGIN * math.sqrt(sides_km.prod())
        reach_km = max(margin_km, _nth(km[present[offered]], ENOUGH_GAUGES))
        taken = (km <= reach_km) & (present[offered] | (km <= _nth(km, _MOST_GAUGES)))
        divisible = _sides(core) > _SHORTEST_CELLS
        if np.count_nonzero(km <= margin_km) > _MOST_GAUGES and divisible.any():
            for half in _halves(core, int(np.argmax(sides_km * divisible))):
                if _touches(half, whole_box):
                    yield from within(half, offered[km <= reach_km])
        else:
            yield _tile(grid, core, offered[taken], _RAMP)

    return [tile for core in _largest(grid, whole_box) for tile in within(core, every)]


def influence(grid: Grid, box: Box, row: Array, col: Array) -> Box | None:
    """The part of the grid that holds the gauges of all tiles over `box`; None if all may count.

    `row` and `col` are those of the gauges that can be relied on to report.
    """
    enough, cell_km = math.ceil(_SPARE * ENOUGH_GAUGES), np.array(grid.cell_km())
    places = np.column_stack([row, col])[np.isfinite(row + col)]
    if len(places) < enough:
        return None
    boxes = []
    for core in _largest(grid, box):
        margin_km = _MARGIN * (_sides(core) * cell_km).max()
        reach_km = max(margin_km, _nth(_distance_km(core, places, cell_km), enough))
        boxes.append(widened(grid, core, reach_km))
    down, across = (
        slice(min(span.start for span in spans), max(span.stop for span in spans))
        for spans in zip(*boxes)
    )
    return down, across


def widened(grid: Grid, box: Box, km: float) -> Box:
    """With a margin, as far as the grid goes."""
    down, across = (
        slice(max(span.start - more, 0), min(span.stop + more, count))
        for span, more, count in zip(box, (math.ceil(km / s) for s in grid.cell_km()), grid.shape)
    )
    return down, across


def _largest(grid: Grid, box: Box) -> list[Box]:
    """The cores of the tiles over `box`, before the gauges halve any."""
    whole, corner = frame_of(grid)
    spans = []
    for count, first, km in zip(whole.shape, corner, grid.cell_km()):
        parts = math.ceil(count / max(_LONGEST_KM / km, _LONGEST_CELLS))
        ends = [count * part // parts - first for part in range(parts + 1)]
        spans.append([slice(*pair) for pair in zip(ends, ends[1:])])
    cores = ((down, across) for down in spans[0] for across in spans[1])
    return [core for core in cores if _touches(core, box)]


def _sides(box: Box) -> Array:
    return np.array([span.stop - span.start for span in box])


def _overlap(span: slice, ramp: float) -> int:
    return int(ramp * (span.stop - span.start))


def _touches(core: Box, box: Box) -> bool:
    return all(
        span.start - _overlap(span, _RAMP) < other.stop
        and span.stop + _overlap(span, _RAMP) > other.start
        for span, other in zip(core, box)
    )


def _halves(core: Box, axis: int) -> list[Box]:
    start, stop = core[axis].start, core[axis].stop
    middle = start + (stop - start) // 2
    parts = slice(start, middle), slice(middle, stop)
    return [(core[0], part) if axis else (part, core[1]) for part in parts]


def _distance_km(core: Box, places: Array, cell_km: Array) -> Array:
    first, last = [span.start for span in core], [span.stop for span in core]
    return np.hypot(*((places - np.clip(places, first, last)) * cell_km).T)


def _nth(km: Array, count: int) -> float:
    return float(np.partition(km, count - 1)[count - 1]) if len(km) >= count else math.inf


def _tile(grid: Grid, core: Box, gauges: Array, ramp: float) -> Tile:
    spans, weights = [], []
    for span, count in zip(core, grid.shape):
        overlap = _overlap(span, ramp)
        first = min(max(span.start - overlap, 0), count)
        spans.append(slice(first, max(min(span.stop + overlap, count), first)))
        centres = np.arange(first, spans[-1].stop) + 0.5
        inward = np.minimum(centres - span.start, span.stop - centres) + overlap
        weights.append(np.minimum(inward / max(2 * overlap, 0.5), 1))
    return Tile((spans[0], spans[1]), weights[0], weights[1], gauges)
