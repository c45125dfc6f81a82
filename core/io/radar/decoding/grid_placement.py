"""From a file's rows and columns to a north-up `Grid`."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy.spatial import cKDTree

from ....model.grid import Grid
from ....support import earth
from ....support.arrays import Array
from ....support.errors import InputError
from ....support.findings import doubt, note
from ....support.text import tr
from ..questions import Question
from ..scan import Source
from ..settings import Extent
from .known_grids import ask_for_crs

Fetch = Callable[[slice, slice], Array]
"""Gives the values of some rows and columns, counted as the file counts them."""

_UNEVEN_CELLS = 0.05
_ROUNDED_CELLS = 0.15
_PLAUSIBLE_CELL_M = (15, 100_000)


@dataclass(frozen=True, eq=False)
class Placement:
    """`nearest` gives each cell's flat index in the file (or -1), if the file is not regular."""

    grid: Grid
    south_first: bool = False
    east_first: bool = False
    nearest: Callable[[], Array] | None = None

    def read(self, fetch: Fetch, part: Grid) -> Array:
        """The values on a window of the grid, fetching no more than that needs."""
        row = round((self.grid.top - part.top) / part.dy)
        col = round((part.left - self.grid.left) / part.dx)
        if self.nearest:
            index = self.nearest()[row : row + part.rows, col : col + part.cols]
            return np.where(index < 0, np.nan, fetch(slice(None), slice(None)).ravel()[index])
        if self.south_first:
            row = self.grid.rows - row - part.rows
        if self.east_first:
            col = self.grid.cols - col - part.cols
        values = fetch(slice(row, row + part.rows), slice(col, col + part.cols))
        return values[:: -1 if self.south_first else 1, :: -1 if self.east_first else 1]


def _evened(centres: Array) -> tuple[float, float] | None:
    """The middle and the step of an axis that is even but for the rounding of its numbers."""
    count = np.arange(len(centres)) - (len(centres) - 1) / 2
    ends = (centres[0] + centres[-1]) / 2, (centres[-1] - centres[0]) / (len(centres) - 1)
    fitted = centres.mean(), count @ centres / (count @ count)
    for (middle, step), slack in ((ends, 1e-6), (fitted, _ROUNDED_CELLS)):
        if np.abs(centres - middle - step * count).max() < slack * abs(step):
            return float(middle), float(step)
    return None


def on_axes(x: Array, y: Array, crs: str) -> Placement:
    """Place cells whose centres lie on two axes."""
    if min(len(x), len(y)) < 2:
        raise ValueError(tr("one row or column does not tell the size of a cell"))
    if earth.parse_crs(crs).is_geographic:
        x = np.degrees(np.unwrap(np.radians(x))) if np.ptp(x) > 180 else x
        x = x - 360 if x.min() >= 180 else x
    across, down = _evened(x), _evened(y)
    rotated_pole = earth.parse_crs(crs).is_geographic and earth.parse_crs(crs).is_derived
    if across is None or down is None or rotated_pole:
        return resampled(*earth.transform(x[None, :], y[:, None], crs, earth.WGS84))
    (east, dx), (north, dy) = across, down
    left, top = east - abs(dx) * len(x) / 2, north + abs(dy) * len(y) / 2
    return Placement(Grid(crs, left, top, abs(dx), abs(dy), len(y), len(x)), dy > 0, dx < 0)


def on_positions(lon: Array, lat: Array, crs: str | None) -> Placement:
    """Place cells that each have their own position: exactly, if they are regular in `crs`."""
    x, y = earth.transform(lon, lat, earth.WGS84, crs or earth.WGS84)
    across, down = x.mean(axis=0), y.mean(axis=1)
    slack_x = _UNEVEN_CELLS * np.ptp(across) / len(across)
    slack_y = _UNEVEN_CELLS * np.ptp(down) / len(down)
    if np.abs(x - across).max() < slack_x and np.abs(y - down[:, None]).max() < slack_y:
        return on_axes(across, down, crs or earth.WGS84)
    return resampled(lon, lat)


def resampled(lon: Array, lat: Array) -> Placement:
    """An equal-area grid around the cells; each of its cells takes the nearest one's value."""
    known = np.isfinite(lon) & (np.abs(lat) <= 90)
    centre = earth.ground_km(lon[known], lat[known]).mean(axis=0)
    lon_0 = np.degrees(np.arctan2(centre[1], centre[0]))
    crs = f"+proj=laea +lat_0={lat[known].mean():.2f} +lon_0={lon_0:.2f} +datum=WGS84 +units=m"
    x, y = earth.transform(lon, np.where(known, lat, np.nan), earth.WGS84, crs)
    sides = [np.hypot(np.diff(x, axis=axis), np.diff(y, axis=axis)) for axis in (0, 1)]
    cell = float(f"{min(np.nanmedian(side) for side in sides):.2g}")
    if not cell > 0:
        raise ValueError(tr("its cells have no distinct positions"))
    reach = 0.51 * np.hypot(*(np.nanpercentile(side, 99) for side in sides))
    left, top = float(np.nanmin(x) - cell / 2), float(np.nanmax(y) + cell / 2)
    rows, cols = int((top - np.nanmin(y)) / cell) + 1, int((np.nanmax(x) - left) / cell) + 1
    grid = Grid(crs, left, top, cell, cell, rows, cols)

    @cache
    def nearest() -> Array:
        placed = np.flatnonzero(np.isfinite(x))
        tree = cKDTree(np.column_stack([x.flat[placed], y.flat[placed]]))
        cells = np.stack(np.meshgrid(grid.x, grid.y), axis=-1)
        return np.append(placed, -1)[tree.query(cells, distance_upper_bound=reach)[1]]

    return Placement(grid, nearest=nearest)


def announced(source: Source, placement: Placement) -> Placement:
    if placement.nearest:
        source.report(
            note(
                "radar_resampled",
                tr(
                    "The file's cells are not a regular north-up grid in a known CRS. They are put "
                    "on an equal-area grid of {cell:g} m by nearest neighbour."
                ).format(cell=placement.grid.dx),
            )
        )
    return placement


def settle_crs(source: Source, stated: str | None) -> str | None:
    """The user's CRS if there is one, else the file's."""
    given = source.settings.crs
    if given and stated and not earth.same_crs(given, stated):
        source.report(
            doubt(
                "radar_crs_overridden",
                tr("The file states another CRS than the one given. The given one is used."),
            )
        )
    return given or stated


def metres_per_unit(crs: str) -> float:
    return earth.parse_crs(crs).axis_info[0].unit_conversion_factor


def in_metres(proj: str) -> str:
    """Mend a PROJ string whose earth is in km, which PROJ takes for another planet."""
    lengths = r"\+(a|b|R|x_0|y_0)=(\S+)"
    proj = re.sub(r"(?<=\s)(?=[a-z_0-9]+=)", "+", proj)
    if not re.search(r"\+(a|R)=63\d\d(\.\d*)?(\s|$)", proj):
        return proj
    proj = re.sub(r"\s\+units=\S+", "", proj)
    return re.sub(lengths, lambda m: f"+{m[1]}={float(m[2]) * 1000:.3f}", proj) + " +units=m"


def check_plausible(grid: Grid) -> None:
    """Catch coordinates in km with a CRS in metres, the reverse, and metres taken as degrees."""
    if earth.parse_crs(grid.crs).is_geographic:
        fits = max(abs(grid.y[0]), abs(grid.y[-1])) <= 90 and np.abs(grid.x).max() <= 540
    else:
        fits = _PLAUSIBLE_CELL_M[0] <= grid.dx * metres_per_unit(grid.crs) <= _PLAUSIBLE_CELL_M[1]
    if not fits:
        raise Question(
            tr(
                "Its cells are {size:g} wide from x = {x:g}, y = {y:g}, which makes no radar grid "
                "in a CRS whose unit is the {unit}. Set CRS to one in the unit of the file's "
                "coordinates, for example with +units=km."
            ).format(
                size=grid.dx,
                x=grid.left,
                y=grid.top,
                unit=earth.parse_crs(grid.crs).axis_info[0].unit_name,
            ),
            asks=[ask_for_crs(grid.x, grid.y)],
        )


def cropped(grid: Grid, extent: Extent) -> Grid:
    """The cells that an extent touches."""
    x, y = np.meshgrid(
        np.linspace(extent.west, extent.east, 65), np.linspace(extent.south, extent.north, 65)
    )
    crs = extent.crs or grid.crs
    row, col = grid.locate(x, y, crs)
    spans = [_touched(row, grid.rows), _touched(col, grid.cols)]
    if any(span.start >= span.stop for span in spans):
        raise InputError(
            tr(
                "EXTENT ({extent}) does not overlap the radar ({radar}). Check it and its CRS."
            ).format(extent=earth.describe_extent(x, y, crs), radar=grid.describe_extent())
        )
    return grid.window(*spans)


def _touched(positions: Array, count: int) -> slice:
    known = np.clip(positions[np.isfinite(positions)], 0, count).round(4)
    return slice(int(known.min(initial=count)), int(np.ceil(known.max(initial=0))))
