"""An invented river basin with nested catchments."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce

import numpy as np
from osgeo import ogr
from scipy.spatial import Voronoi

from ...areal.outlines import as_multipolygon
from ...model.catchments import Catchments
from ...model.grid import Grid
from ...model.table import Shapes, Table
from ...support.arrays import Array
from .weather import Texture

_VALLEYS = {
    "Headwaters": (-0.26, -0.21),
    "Stony Brook": (-0.21, -0.04),
    "Mill Creek": (-0.08, -0.19),
    "Middle Valley": (-0.09, -0.06),
    "Alder Brook": (-0.10, 0.14),
    "East Fork": (0.13, -0.11),
    "Long Meadow": (0.06, 0.05),
    "Lower Valley": (0.22, 0.17),
}
"""The middle of each, as a share of the grid's side from its centre."""
_NEIGHBOURS = [
    (-0.43, -0.34), (-0.47, -0.15), (-0.43, 0.04), (-0.33, 0.22), (-0.17, 0.35), (0.06, 0.36),
    (0.27, 0.35), (0.42, 0.29), (0.37, 0.10), (0.37, -0.08), (0.29, -0.28), (0.10, -0.39),
    (-0.08, -0.45), (-0.27, -0.45),
]  # fmt: skip
_NESTS = {"Whole basin": 8, "Upper basin": 4}
"""How many of the valleys, from the first on, drain to each of these."""


def river_basin(grid: Grid) -> Catchments:
    """Eight valleys that tile a basin, after the two larger catchments that hold them."""
    cells = Voronoi([*_VALLEYS.values(), *_NEIGHBOURS])
    rng = np.random.default_rng(3)
    # Each bend is too gentle to fold the map, so that the divides never cross.
    bends = [(scale, Texture(rng, scale, 1, 0.2)) for scale in (0.1, 0.05, 0.025, 0.012, 0.006)]
    valleys = []
    for region in cells.point_region[: len(_VALLEYS)]:
        x, y = _outline(cells.vertices, cells.regions[region]).T
        for scale, bend in bends:
            x, y = x + 0.2 * scale * bend(x, y, 0), y + 0.2 * scale * bend(x, y, 1)
        valleys.append(_polygon(*grid.position((0.5 - y) * grid.rows, (0.5 + x) * grid.cols)))
    nests = [reduce(ogr.Geometry.Union, valleys[:count]) for count in _NESTS.values()]
    shapes = tuple(bytes(shape.ExportToWkb()) for shape in nests + valleys)
    return Catchments((*_NESTS, *_VALLEYS), shapes, grid.crs)


def catchment_table(catchments: Catchments) -> Table:
    rows = zip(catchments.names, map(as_multipolygon, catchments.shapes))
    return Table({"name": str}, rows, Shapes("MultiPolygon", catchments.crs))


def _outline(corners: Array, ring: Sequence[int]) -> Array:
    """Points along a ring. Two valleys get the very same ones along the divide between them."""
    sides = []
    for here, there in zip(ring, [*ring[1:], ring[0]]):
        low, high = corners[min(here, there)], corners[max(here, there)]
        side = np.linspace(low, high, 2 + int(np.linalg.norm(high - low) / 0.004))
        sides.append(side[:-1] if here < there else side[:0:-1])
    return np.concatenate(sides)


def _polygon(x: Array, y: Array) -> ogr.Geometry:
    points = ",".join(f"{east:.1f} {north:.1f}" for east, north in zip([*x, x[0]], [*y, y[0]]))
    return ogr.CreateGeometryFromWkt(f"POLYGON(({points}))")
