"""A regular map grid.

Positions on it are fractional (row, col): cell (r, c) spans [r, r + 1) and [c, c + 1), so its
centre is (r + 0.5, c + 0.5). Row 0 is the top.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike
from scipy.interpolate import RectBivariateSpline

from ..support import earth
from ..support.arrays import Array
from ..support.errors import InputError
from ..support.limits import check_cells
from ..support.text import tr

_LATTICE = 65


@dataclass(frozen=True)
class Grid:
    """`left`, `top` and the positive cell sides `dx`, `dy` are in the units of `crs`."""

    crs: str
    left: float
    top: float
    dx: float
    dy: float
    rows: int
    cols: int

    def __post_init__(self) -> None:
        check_cells(self.rows, self.cols)
        if not (self.dx > 0 and self.dy > 0 and np.isfinite(self.geotransform).all()):
            raise InputError(
                tr("A grid needs a finite corner and cell sides above 0, not {numbers}.").format(
                    numbers=(self.left, self.top, self.dx, self.dy)
                )
            )

    @property
    def shape(self) -> tuple[int, int]:
        return self.rows, self.cols

    @property
    def geotransform(self) -> tuple[float, ...]:
        return self.left, self.dx, 0.0, self.top, 0.0, -self.dy

    @property
    def x(self) -> Array:
        """The columns' centres."""
        return self.left + (np.arange(self.cols) + 0.5) * self.dx

    @property
    def y(self) -> Array:
        """The rows' centres."""
        return self.top - (np.arange(self.rows) + 0.5) * self.dy

    def position(self, row: ArrayLike, col: ArrayLike) -> tuple[Array, Array]:
        """The x and y of fractional positions."""
        return self.left + np.asarray(col) * self.dx, self.top - np.asarray(row) * self.dy

    def locate(self, x: ArrayLike, y: ArrayLike, crs: str) -> tuple[Array, Array]:
        """The fractional row and column of positions in any CRS; they may be off the grid."""
        east, north = earth.transform(x, y, crs, self.crs)
        if earth.parse_crs(self.crs).is_geographic:
            middle = self.left + self.cols * self.dx / 2
            east = east - 360 * np.round((east - middle) / 360)
        return (self.top - north) / self.dy, (east - self.left) / self.dx

    def holds(self, row: Array, col: Array) -> Array:
        return (row >= 0) & (row < self.rows) & (col >= 0) & (col < self.cols)

    def sample(self, values: Array, row: Array, col: Array) -> Array:
        """The value of the cell that holds each position; NaN off the grid."""
        inside = self.holds(row, col)
        if inside.all():
            return np.asarray(values[row.astype(int), col.astype(int)], float)
        found = np.full(np.shape(row), np.nan)
        found[inside] = values[row[inside].astype(int), col[inside].astype(int)]
        return found

    def ground_km(self, row: ArrayLike, col: ArrayLike) -> Array:
        """Fractional positions as `earth.ground_km` gives them."""
        return earth.ground_km(*self.position(row, col), self.crs)

    def centres_km(self) -> Array:
        """`ground_km` of every cell's centre, shaped (rows, cols, 3). Shared and read-only."""
        return _centres_km(self, range(self.rows), range(self.cols))

    def _sides_km(self, row: ArrayLike, col: ArrayLike) -> tuple[Array, Array]:
        r, c = np.asarray(row, float), np.asarray(col, float)
        down = self.ground_km(r + 0.5, c) - self.ground_km(r - 0.5, c)
        across = self.ground_km(r, c + 0.5) - self.ground_km(r, c - 0.5)
        return down, across

    def cell_km(self, row: float | None = None, col: float | None = None) -> tuple[float, float]:
        """The true height and width of a cell at a position, by default the grid's middle."""
        if row is None and col is None:
            return _middle_cell_km(self)
        down, across = self._sides_km(
            self.rows / 2 if row is None else row, self.cols / 2 if col is None else col
        )
        return float(np.linalg.norm(down)), float(np.linalg.norm(across))

    def cell_area_m2(self, row: ArrayLike, col: ArrayLike) -> Array:
        """The true area of cells centred at fractional positions."""
        return np.linalg.norm(np.cross(*self._sides_km(row, col)), axis=-1) * 1e6

    def window(self, rows: slice, cols: slice) -> Grid:
        """The part of the grid that `values[rows, cols]` covers."""
        down, across = range(self.rows)[rows], range(self.cols)[cols]
        return replace(
            self,
            left=self.left + across.start * self.dx,
            top=self.top - down.start * self.dy,
            rows=len(down),
            cols=len(across),
        )

    def cutout(self, rows: slice, cols: slice) -> Grid:
        """A `window` on which a stage gives the numbers that it gives on this grid."""
        return Cutout(**{**vars(self.window(rows, cols)), "whole": self})

    def matches(self, other: object) -> bool:
        """Whether `other` has the same cells, however its CRS is spelled."""
        return (
            isinstance(other, Grid)
            and self.shape == other.shape
            and np.allclose(
                [*self.position(0, 0), *self.position(*self.shape)],
                [*other.position(0, 0), *other.position(*other.shape)],
                rtol=0,
                atol=min(self.dx, self.dy) / 100,
            )
            and earth.same_crs(self.crs, other.crs)
        )

    def describe_extent(self) -> str:
        row, col = np.meshgrid(np.linspace(0, self.rows, 9), np.linspace(0, self.cols, 9))
        return earth.describe_extent(*self.position(row, col), self.crs)


@dataclass(frozen=True)
class Cutout(Grid):
    """Part of the `whole` grid, which measures as that does, down to the rounding."""

    whole: Grid

    @property
    def corner(self) -> tuple[int, int]:
        """The row and column of the first cell in the whole grid."""
        whole = self.whole
        return round((whole.top - self.top) / self.dy), round((self.left - whole.left) / self.dx)

    def position(self, row: ArrayLike, col: ArrayLike) -> tuple[Array, Array]:
        top, left = self.corner
        return self.whole.position(np.add(row, top), np.add(col, left))

    def locate(self, x: ArrayLike, y: ArrayLike, crs: str) -> tuple[Array, Array]:
        (row, col), (top, left) = self.whole.locate(x, y, crs), self.corner
        return row - top, col - left

    def centres_km(self) -> Array:
        top, left = self.corner
        return _centres_km(self.whole, range(top, top + self.rows), range(left, left + self.cols))

    def cell_km(self, row: float | None = None, col: float | None = None) -> tuple[float, float]:
        """By default in the middle of the whole grid."""
        top, left = self.corner
        return self.whole.cell_km(
            None if row is None else row + top, None if col is None else col + left
        )

    def cutout(self, rows: slice, cols: slice) -> Grid:
        return self.window(rows, cols)


def frame_of(grid: Grid) -> tuple[Grid, tuple[int, int]]:
    """The whole grid, and the row and column in it at which this one begins."""
    return (grid.whole, grid.corner) if isinstance(grid, Cutout) else (grid, (0, 0))


@lru_cache(maxsize=8)
def _middle_cell_km(grid: Grid) -> tuple[float, float]:
    return grid.cell_km(grid.rows / 2, grid.cols / 2)


@lru_cache(maxsize=2)
def _centres_km(grid: Grid, rows: range, cols: range) -> Array:
    """Large grids are interpolated from a lattice: ten times as fast, and true to a centimetre."""
    row, col = np.array(rows) + 0.5, np.array(cols) + 0.5
    few_rows = np.linspace(0, grid.rows, _LATTICE)
    few_cols = np.linspace(0, grid.cols, _LATTICE)
    lattice = grid.ground_km(few_rows[:, None], few_cols[None, :])
    if grid.rows * grid.cols > 4 * _LATTICE**2 and np.isfinite(lattice).all():
        splines = [RectBivariateSpline(few_rows, few_cols, lattice[..., i]) for i in range(3)]
        centres = np.stack([spline(row, col) for spline in splines], axis=-1)
    else:
        centres = grid.ground_km(row[:, None], col[None, :])
    centres.flags.writeable = False
    return centres
