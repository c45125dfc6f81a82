"""Area-weighted means of a grid over catchments: the weights once, then a field at a time."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse

from ..model.catchments import Catchments
from ..model.field import GAUGES_ONLY, Field
from ..model.grid import Grid
from ..model.unmeasured import unmeasured
from ..support import earth
from ..support.arrays import Array
from ..support.errors import InputError
from ..support.feedback import LOG, Feedback
from ..support.findings import note
from ..support.text import listing, tr
from .cell_parts import CellParts, cell_parts
from .outlines import Outlines, columns_round_the_earth, on_grid, read_outlines, true_areas_m2
from .rain import ArealRain
from .settings import ArealSettings

_DEFAULTS = ArealSettings()
_COVERAGE_DECIMALS = 6
_MASKS_KEPT = 3
"""Most periods lack the same cells as the one before: the radar's, the result's, or all."""


@dataclass(frozen=True, eq=False)
class _KnownCells:
    """What follows from which cells have a depth. `area_m2` is `weights` with 0 for the rest."""

    weights: sparse.csr_matrix
    area_m2: Array
    total_m2: Array
    coverage: Array

    @cached_property
    def means(self) -> sparse.csr_matrix:
        area, means = self.area_m2, self.weights.copy()
        total = np.repeat(self.total_m2, np.diff(means.indptr))
        means.data = np.divide(area, total, out=np.zeros_like(area), where=area > 0)
        means.eliminate_zeros()
        means.data.flags.writeable = False
        return means


class Coverage:
    """The true ground area that each catchment has in each cell of a grid.

    `weights` holds those areas in m², as a CSR matrix with a row a catchment and a column a cell
    (row-major). `area_m2` is each catchment's whole area, on the grid or off it. `bounds` are the
    row and column slices that the catchments touch.
    """

    def __init__(self, catchments: Catchments, grid: Grid, feedback: Feedback = LOG) -> None:
        self.catchments, self.grid = catchments, grid
        outlines = read_outlines(catchments)
        placed = on_grid(outlines, catchments.crs, grid)
        feedback.check()
        self.weights = _weights(placed, grid, len(catchments.names))
        if not self.weights.nnz:
            raise _no_overlap(outlines, catchments.crs, grid)
        self._cells = self.weights.indices.astype(np.intp)
        places = np.divmod(self._cells, grid.cols)
        rows, cols = (slice(int(a.min()), int(a.max()) + 1) for a in places)
        self.bounds = rows, cols
        self._masks: dict[bytes, _KnownCells] = {}
        self._touching = np.flatnonzero(np.diff(self.weights.indptr))
        self._first = self.weights.indptr[self._touching]

        on_grid_m2 = self._reduce(np.add, self.weights.data, 0)
        self.area_m2 = _whole_areas_m2(outlines, placed, catchments.crs, grid, on_grid_m2)
        self._report_off_grid(feedback, self._share(on_grid_m2))

    def summarise(self, field: Field, settings: ArealSettings = _DEFAULTS) -> ArealRain:
        """depth = sum(area * value) / sum(area), over the cells with a known depth.

        Its `extra` has the share of the time that was measured, and the rain of gauges alone.
        """
        values, known = self._known(field)
        enough = (known.total_m2 > 0) & (known.coverage >= settings.min_coverage)
        blank = np.where(enough, 0.0, np.nan)
        if np.fmax.reduce(values) > 0:
            low, high = (blank + self._reduce(f, values) for f in (np.fmin, np.fmax))
            litres = self._reduce(np.add, known.area_m2 * np.fmax(values, np.float32(0)))
            # Clipping only removes rounding error, so that even rain keeps its exact value.
            depth = np.minimum(np.maximum(litres / (blank + known.total_m2), low), high)
        else:
            depth, low, high = blank, blank.copy(), blank.copy()
        volume = depth / 1000 * self.area_m2
        lacking = unmeasured(field)
        measured = blank + 1 if lacking is None else blank + 1 - known.means @ lacking.ravel()
        alone = field.tags.get("adjustment") == GAUGES_ONLY
        extra = {"time_measured": np.round(measured, 3), "gauges_only_mm": depth * alone}
        return ArealRain(field.period, depth, volume, known.coverage.copy(), low, high, extra)

    def mean_weights(self, field: Field) -> sparse.csr_matrix:
        """Like `weights`, but a row sums to 1 over the cells with a known depth, or is empty.

        Fields that lack the same cells share the matrix, so it is read-only.
        """
        return self._known(field)[1].means

    def _known(self, field: Field) -> tuple[Array, _KnownCells]:
        """Each weight's depth, with NaN for a missing, negative or infinite cell."""
        if field.geometry != self.grid and not self.grid.matches(field.geometry):
            raise ValueError("the field is not on the grid of this coverage")
        values = field.values.ravel()[self._cells]
        known = (values >= 0) & (values < np.inf)
        mask = b"" if known.all() else known.tobytes()
        if mask:
            values[~known] = np.nan
        found = self._masks.get(mask)
        if found is None:
            area_m2 = self.weights.data * known
            total_m2 = self._reduce(np.add, area_m2, 0)
            found = _KnownCells(self.weights, area_m2, total_m2, self._share(total_m2))
            self._masks = dict([*self._masks.items(), (mask, found)][-_MASKS_KEPT:])
        return values, found

    def _reduce(self, operation: Any, values: Array, empty: float = np.nan) -> Array:
        """Combine values that have an entry a weight into an entry a catchment."""
        result = np.full(len(self.catchments.names), empty, float)
        result[self._touching] = operation.reduceat(values, self._first)
        return result

    def _share(self, area_m2: Array) -> Array:
        return np.round(
            area_m2 / np.where(self.area_m2 > 0, self.area_m2, np.inf), _COVERAGE_DECIMALS
        )

    def _report_off_grid(self, feedback: Feedback, share: Array) -> None:
        names = np.array(self.catchments.names, object)
        off = tr("Catchments wholly off the raster, which get no depth ({count}): {names}.")
        part = tr("Catchments partly off the raster; see their coverage ({count}): {names}.")
        outside = (share == 0) & (self.area_m2 != 0)
        for finding, which in (
            (note("catchments_off_raster", off), outside),
            (note("catchments_partly_off_raster", part), (share > 0) & (share < 1)),
        ):
            if which.any():
                feedback.report(finding.filled(count=which.sum(), names=listing(names[which])))


def _weights(placed: Outlines, grid: Grid, count: int) -> sparse.csr_matrix:
    """A part's area is its share of the true area of a cell centred on its centroid."""
    turn = columns_round_the_earth(grid)
    cols = grid.cols if turn is None else min(grid.cols, round(turn))
    found = [cell_parts(placed, grid.rows, cols)]
    for shift in () if turn is None else (-turn, turn):
        moved = replace(placed, x=placed.x + shift)
        reaching = moved.per_ring((moved.x > 0) & (moved.x < cols)) > 0
        found.append(cell_parts(moved.keep(reaching), grid.rows, cols))
    parts = CellParts(*map(np.concatenate, zip(*found)))
    area = parts.share * grid.cell_area_m2(parts.row + parts.down, parts.col + parts.across)
    real = area > 0
    where = parts.owner[real], (parts.row * grid.cols + parts.col)[real]
    return sparse.csr_matrix((area[real], where), (count, grid.rows * grid.cols))


def _whole_areas_m2(
    outlines: Outlines, placed: Outlines, crs: str, grid: Grid, on_grid_m2: Array
) -> Array:
    """The sum of its weights for a catchment within the grid, else its area on the ellipsoid."""
    within = (placed.x >= 0) & (placed.x <= grid.cols) & (placed.y >= 0) & (placed.y <= grid.rows)
    strays = np.bincount(outlines.ring, minlength=len(outlines.owner)) > placed.per_ring(within)
    leaving = np.isin(outlines.owner, outlines.owner[strays])
    ring_m2 = true_areas_m2(outlines.keep(leaving), crs)
    area_m2 = np.bincount(outlines.owner, ring_m2, len(on_grid_m2))
    # The two ways to an area differ a little, which must not read as a lack of coverage.
    return np.where(area_m2 <= on_grid_m2 * (1 + 1e-4), on_grid_m2, area_m2)


def _no_overlap(outlines: Outlines, crs: str, grid: Grid) -> InputError:
    return InputError(
        tr(
            "No catchment overlaps the raster. The catchments span {catchments}; the raster spans "
            "{raster}. Check the CRS of both; CATCHMENTS_CRS sets that of the catchments."
        ).format(
            catchments=earth.describe_extent(outlines.x, outlines.y, crs),
            raster=grid.describe_extent(),
        )
    )
