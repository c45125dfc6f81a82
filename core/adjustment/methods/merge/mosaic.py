"""One period's merge as a weighted mean of tiles, each fitted to its own gauges on demand."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ....model.field import Field
from ....support.arrays import Array
from ...method import Cells
from ...numerics.nodes import At
from ...numerics.tiles import Tile, tiles
from .record import Record
from .surface import Estimate, Surface, dry_depth
from .uncertainty import ErrorField
from .view import RadarView


class Local:
    """The merge with one set of gauges, which several tiles may share."""

    def __init__(self, field: Field, record: Record) -> None:
        self._field, self.record = field, record
        self.wet = bool((record.depth_mm[0] > 0).any())

    @cached_property
    def surface(self) -> Surface:
        return Surface(self._field, self.record)

    @cached_property
    def errors(self) -> ErrorField:
        return ErrorField(self.surface)


class Piece(NamedTuple):
    """One tile's part of a prediction: the cells `at`, which go `into` that place of it.

    `local` is None where all is dry.
    """

    local: Local | None
    at: At
    into: At | Array
    weight: Array
    estimate: Estimate


class TileMosaic:
    def __init__(self, field: Field, record: Record) -> None:
        self._field, self._record = field, record
        self._tiles = tiles(field.grid, record.row, record.col, record.present[0])
        self._locals: dict[bytes, Local] = {}
        self._pieces: dict[Tile, Piece] = {}

    def _local(self, tile: Tile) -> Local:
        key = tile.gauges.tobytes()
        if key not in self._locals:
            self._locals[key] = Local(self._field, self._record[tile.gauges])
        return self._locals[key]

    def _wet(self, tile: Tile) -> Local | None:
        local = self._local(tile)
        return local if local.wet or RadarView.of(self._field).shows_rain(tile.box) else None

    def _piece(self, tile: Tile, at: At, into: At | Array, weight: Array) -> Piece:
        if local := self._wet(tile):
            return Piece(local, at, into, weight, local.surface.at(at))
        record = self._local(tile).record
        depth = dry_depth(self._field, at, record.sites_km[record.present[0]])
        return Piece(None, at, into, weight, Estimate(depth, depth, depth))

    def _under(self, rows: Array, cols: Array) -> Iterator[tuple[Tile, Array, Array]]:
        """The tiles over some cells, each with the numbers of its cells and its weight in them."""
        for tile in self._tiles:
            if len(held := np.flatnonzero(tile.holds(rows, cols))):
                yield tile, held, tile.weight(rows[held], cols[held])

    def _whole(self, tile: Tile) -> Piece:
        if tile not in self._pieces:
            weight = np.outer(tile.down, tile.across)
            self._pieces[tile] = self._piece(tile, tile.box, tile.box, weight)
        return self._pieces[tile]

    def _mean(self, cells: Cells, of: Callable[[Piece], Array]) -> Array:
        box: At | slice = slice(None)
        if cells.rows is None or cells.cols is None:
            box = needed = cells.needed or (slice(0, cells.grid.rows), slice(0, cells.grid.cols))
            pieces = [self._whole(tile) for tile in self._tiles if tile.meets(needed)]
            shape = cells.shape
        else:
            rows, cols, shape = cells.rows.ravel(), cells.cols.ravel(), (cells.rows.size,)
            pieces = [
                self._piece(tile, (rows[held], cols[held]), held, weight)
                for tile, held, weight in self._under(rows, cols)
            ]
        total, weight = np.zeros((2, *shape))
        for piece in pieces:
            total[piece.into] += piece.weight * of(piece)
            weight[piece.into] += piece.weight
        mean = np.full(shape, np.nan)
        mean[box] = total[box] / weight[box]
        return mean.reshape(cells.shape)

    def depth_mm(self, cells: Cells) -> Array:
        return self._mean(cells, lambda piece: piece.estimate.depth_mm)

    def error_mm(self, cells: Cells, pinned: bool = True) -> Array:
        """The standard error; if not `pinned`, the one that there would be with no gauge near."""

        def of(piece: Piece) -> Array:
            if piece.local is None:
                return piece.estimate.depth_mm
            errors = piece.local.errors
            size = errors.size_mm(piece.estimate)
            return size * errors.unknown(cells.grid.centres_km()[piece.at]) if pinned else size

        return self._mean(cells, of)

    def error_fields(self, rows: Array, cols: Array) -> list[tuple[ErrorField, Array]]:
        """The error fields over some cells, each with its share in every one of them."""
        shares: dict[Local, Array] = {}
        for tile, held, weight in self._under(rows, cols):
            if local := self._wet(tile):
                shares.setdefault(local, np.zeros(len(rows)))[held] += weight
        total = np.maximum(sum(shares.values()), np.finfo(float).tiny)
        return [(local.errors, share / total) for local, share in shares.items()]

    def surfaces(self) -> list[tuple[Surface, float]]:
        """Those of the tiles with rain, each with a weight by the wet gauges that it holds."""
        record, found = self._record, []
        wet = record.depth_mm[0] > 0
        for tile in self._tiles:
            if local := self._wet(tile):
                held = tile.holds(record.row[wet], record.col[wet])
                found.append((local.surface, np.count_nonzero(held) + 1.0))
        return found
