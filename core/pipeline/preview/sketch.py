"""Where the gauges and catchments lie, on the radar or the terrain. Positions are (column, row)."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from osgeo import ogr

from ...model import rain_colours
from ...model.catchments import Catchments
from ...model.field import Stack
from ...model.gauges import Gauges
from ...model.grid import Grid
from ...model.quantities import Quantity
from ...model.terrain import Terrain
from ...radar.chain import prepare
from ...radar.settings import GridSettings
from ...support.arrays import Array
from ...support.feedback import SILENT, Feedback
from ...support.text import tr
from ..gauge_grid import no_radar
from ..relief import at_centres

_MOST_STEPS, _MOST_CELLS = 24, 8_000_000
"""How much of the series is read for the picture."""
_MOST_PIXELS = 1500
_MOST_CORNERS = 200
_DRY = "#ffffff"
_NO_DATA = (128, 128, 128, 70)
_LOW_TO_HIGH = np.array(
    [(190, 222, 170, 255), (226, 204, 128, 255), (150, 96, 48, 255), (70, 40, 24, 255)]
)


class Background(NamedTuple):
    """The heaviest rain in a sample of the steps, or else the terrain, as RGBA on the grid."""

    grid: Grid
    pixels: Array
    caption: str
    is_radar: bool = True


class Sketch(NamedTuple):
    backdrop: Background
    gauges: Array
    rings: list[Array]
    caption: str


def backdrop(radar: Stack, feedback: Feedback) -> Background:
    count = int(np.clip(_MOST_CELLS // np.prod(radar.geometry.shape), 1, _MOST_STEPS))
    steps = np.unique(((np.arange(count) + 0.5) * len(radar) / count).astype(int)).tolist()
    rain = prepare(radar.select(steps), feedback=SILENT).rain
    stride = -(-max(rain.grid.shape) // _MOST_PIXELS)
    most = np.float32("nan")
    for field in feedback.track(rain, len(steps)):
        hours = field.period.hours if field.quantity is Quantity.DEPTH else 0
        most = np.fmax(most, field.values[::stride, ::stride] / (hours or 1))
    colours = [[*bytes.fromhex(colour[1:]), 255] for colour in (_DRY, *rain_colours.COLOURS)]
    classes = np.where(np.isnan(most), -1, np.digitize(most, rain_colours.breaks(1)))
    caption = tr("The heaviest rain in {count} of {all} steps.")
    return Background(
        rain.grid,
        np.array([*colours, _NO_DATA], np.uint8)[classes],
        caption.format(count=len(steps), all=len(radar)),
    )


def ground(catchments: Catchments, gauges: Gauges, terrain: Terrain | None) -> Background:
    """The grid of a run without radar."""
    grid = no_radar(catchments, gauges, GridSettings()).grid
    caption = tr("Without radar, the rain is interpolated on cells of {km:.2g} km.")
    pixels = np.full((*grid.shape, 4), 255, np.uint8)
    if terrain is not None and np.isfinite(metres := at_centres(terrain, grid)).any():
        levels = np.linspace(np.nanmin(metres), np.nanmax(metres) + 1, len(_LOW_TO_HIGH))
        colours = np.dstack([np.interp(metres, levels, part) for part in _LOW_TO_HIGH.T])
        pixels = np.where(np.isnan(colours), _NO_DATA, colours).astype(np.uint8)
    return Background(grid, pixels, caption.format(km=max(grid.cell_km())), is_radar=False)


def sketch(behind: Background, gauges: Gauges | None, catchments: Catchments | None) -> Sketch:
    grid, points, rings, lines = behind.grid, np.empty((0, 2)), [], [behind.caption]
    if gauges is not None:
        points = _on_grid(grid, np.column_stack([gauges.x, gauges.y]), gauges.crs)
        text = tr("Gauges on the radar: {count} of {all}.")
        text = (
            text if behind.is_radar else tr("Gauges in or near the catchments: {count} of {all}.")
        )
        lines.append(text.format(count=_inside(grid, points).sum(), all=len(gauges.names)))
    if catchments is not None:
        each = [
            [_on_grid(grid, ring, catchments.crs) for ring in _outer_rings(shape)]
            for shape in catchments.shapes
        ]
        rings = [ring for own in each for ring in own if len(ring)]
        count = sum(any(_touches(grid, ring) for ring in own if len(ring)) for own in each)
        text = tr("Catchments on the radar: {count} of {all}.")
        lines += [text.format(count=count, all=len(each))] * behind.is_radar
    return Sketch(behind, points, rings, " ".join(lines))


def _outer_rings(wkb: bytes) -> list[Array]:
    shape = ogr.ForceToMultiPolygon(ogr.CreateGeometryFromWkb(wkb))
    rings = [np.array(part.GetGeometryRef(0).GetPoints())[:, :2] for part in shape]
    return [ring[:: -(-len(ring) // _MOST_CORNERS)] for ring in rings]


def _on_grid(grid: Grid, points: Array, crs: str) -> Array:
    """Without those that have no place in the grid's CRS."""
    placed = np.column_stack(grid.locate(points[:, 0], points[:, 1], crs)[::-1])
    return placed[np.isfinite(placed).all(axis=1)]


def _inside(grid: Grid, points: Array) -> Array:
    return grid.holds(points[:, 1], points[:, 0])


def _touches(grid: Grid, ring: Array) -> bool:
    """By its bounding box, which also holds for a catchment around the whole grid."""
    return bool((ring.max(axis=0) > 0).all() and (ring.min(axis=0) < grid.shape[::-1]).all())
