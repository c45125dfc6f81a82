"""One period's merge as a weighted mean of tiles, each fitted to its own gauges on demand."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ....model.field import Field
from ....model.grid import Grid
from ....support.arrays import Array
from ...method import Cells
from ...numerics.nodes import At, interpolated
from ...numerics.tiles import Tile, tiles
from .record import Record
from .surface import Estimate, Model, Surface
from .view import RadarView


class TileMosaic:
    def __init__(self, field: Field, record: Record, model: Model) -> None:
        self._field, self._record, self._model = field, record, model
        self._tiles = tiles(field.grid, record.row, record.col, record.present[0])
        self._surfaces: dict[bytes, Surface] = {}

    def _surface(self, tile: Tile) -> Surface | None:
        """None where all is dry. Tiles with the same gauges share one."""
        view, key = RadarView.of(self._field, self._model.constants), tile.gauges.tobytes()
        if not ((self._record.depth_mm[0, tile.gauges] > 0).any() or view.shows_rain(*tile.box)):
            return None
        if key not in self._surfaces:
            self._surfaces[key] = Surface(self._field, self._record[tile.gauges], self._model)
        return self._surfaces[key]

    def _estimate(self, tile: Tile, at: At) -> Estimate:
        if surface := self._surface(tile):
            return surface.at(at)
        present = tile.gauges[self._record.present[0, tile.gauges]]
        depth_mm = dry_depth(self._field, at, self._record.sites_km[present], self._model)
        return Estimate(depth_mm, depth_mm, depth_mm)

    def at(self, cells: Cells) -> Estimate:
        shape, parts = cells.shape, list[tuple[Tile, At, Any, Array]]()
        if cells.rows is None or cells.cols is None:
            box = cells.needed or (slice(0, cells.grid.rows), slice(0, cells.grid.cols))
            for tile in self._tiles:
                if tile.meets(box):
                    own, weight = tile.within(box)
                    parts.append((tile, own, own, weight))
        else:
            rows, cols, shape = cells.rows.ravel(), cells.cols.ravel(), (cells.rows.size,)
            for tile in self._tiles:
                if len(held := np.flatnonzero(tile.holds(rows, cols))):
                    some = rows[held], cols[held]
                    parts.append((tile, some, held, tile.weight(*some)))
        sums, weights = np.zeros((3, *shape), "float32"), np.zeros(shape, "float32")
        for tile, at, into, weight in parts:
            for total, values in zip(sums, self._estimate(tile, at)):
                total[into] += weight * values
            weights[into] += weight
        weights[weights == 0] = np.nan
        return Estimate(*(sums / weights).reshape(3, *cells.shape))

    def surfaces(self) -> list[tuple[Surface, float]]:
        """Those of the tiles with rain, each with a weight by the wet gauges that it holds."""
        record, found = self._record, []
        wet = record.depth_mm[0] > 0
        for tile in self._tiles:
            if surface := self._surface(tile):
                held = tile.holds(record.row[wet], record.col[wet])
                found.append((surface, np.count_nonzero(held) + 1.0))
        return found


def dry_depth(field: Field, at: At, sites_km: Array, model: Model) -> Array:
    """Where neither radar nor gauges show rain: 0, but missing in a gap far from the gauges."""
    gap = np.isnan(field.values[at])
    depth = np.zeros(gap.shape, "float32")
    if gap.any():
        rows, cols = at
        if isinstance(rows, slice) and isinstance(cols, slice):
            box = rows.start, rows.stop, cols.start, cols.stop
            km = _nearest_in(field.grid, box, sites_km.tobytes(), model.constants.near_km)
        else:
            km = _nearest_km(field.grid, at, sites_km, model.constants.near_km)
        depth[gap & (km > model.fill_km)] = np.nan
    return depth


def _nearest_km(grid: Grid, at: At, sites_km: Array, step_km: float) -> Array:
    def of(places_km: Array) -> Array:
        return np.minimum(cKDTree(sites_km).query(places_km)[0][None], 1e9)

    return interpolated(grid, at, step_km, of)[0]


@lru_cache(maxsize=2)
def _nearest_in(grid: Grid, box: tuple[int, ...], sites_km: bytes, step_km: float) -> Array:
    """One dry period after another has the same gauges."""
    at = slice(*box[:2]), slice(*box[2:])
    return _nearest_km(grid, at, np.frombuffer(sites_km).reshape(-1, 3), step_km)
