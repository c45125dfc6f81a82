"""The grid and the periods of a gauge-only field, where no radar provides them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..gauges.fitting_periods import usual_rhythm
from ..model.field import Field, Stack
from ..model.gauges import Gauges
from ..model.grid import Grid
from ..model.periods import Period
from ..model.quantities import Quantity
from ..support import earth
from ..support.errors import InputError
from ..support.limits import check_cells
from ..support.text import tr

Bounds = tuple[float, float, float, float]
"""Left, bottom, right and top."""

_MARGIN_SHARE = 0.1
_MARGIN_CELLS = 5


def blank_stack(grid: Grid, periods: Sequence[Period]) -> Stack:
    """Depths that are missing everywhere."""
    nothing = np.full(grid.shape, np.nan, "float32")
    return Stack(
        grid,
        Quantity.DEPTH,
        periods,
        lambda steps: (
            Field(
                nothing,
                grid,
                Quantity.DEPTH,
                periods[i],
                {"missing_minutes": f"{60 * periods[i].hours:g}"},
            )
            for i in steps
        ),
    )


def grid_over(bounds: Bounds, crs: str, cell_size_m: float) -> Grid:
    """Cells from the top left corner of `bounds` on, until they are covered."""
    left, bottom, right, top = bounds
    dx, dy = _cell_sides(bounds, crs, cell_size_m)
    rows, cols = (max(np.ceil(n - 1e-6), 1) for n in ((top - bottom) / dy, (right - left) / dx))
    check_cells(rows, cols)
    return Grid(crs, left, top, dx, dy, int(rows), int(cols))


def grid_around_gauges(gauges: Gauges, crs: str, cell_size_m: float) -> Grid:
    """The gauges' extent with a margin, with cell edges at multiples of the cell size."""
    x, y = earth.transform(gauges.x, gauges.y, gauges.crs, crs)
    if not np.isfinite(x).any():
        raise InputError(tr("No gauge has a position in the grid's CRS. Check the CRS of both."))
    low, high = np.nanmin([x, y], axis=1), np.nanmax([x, y], axis=1)
    sides = np.array(_cell_sides((low[0], low[1], high[0], high[1]), crs, cell_size_m))
    margin = np.maximum(_MARGIN_SHARE * (high - low), _MARGIN_CELLS * sides)
    (left, bottom), (right, top) = (
        (np.floor((low - margin) / sides) * sides).tolist(),
        (np.ceil((high + margin) / sides) * sides).tolist(),
    )
    return grid_over((left, bottom, right, top), crs, cell_size_m)


def _cell_sides(bounds: Bounds, crs: str, cell_size_m: float) -> tuple[float, float]:
    """In the units of `crs`. Degrees are chosen to give that size in the middle of `bounds`."""
    system = earth.parse_crs(crs)
    if not system.is_geographic:
        side = cell_size_m / system.axis_info[0].unit_conversion_factor
        return side, side
    probe = Grid(crs, bounds[0], (bounds[1] + bounds[3]) / 2, 1e-3, 1e-3, 1, 1)
    dy, dx = (float(f"{cell_size_m * 1e-6 / km:.3g}") for km in probe.cell_km())
    return dx, dy


def check_totals(gauges: Gauges, periods: Sequence[Period]) -> None:
    """Refuse periods of which not one has a gauge's total."""
    if not any(np.isfinite(gauges.totals(period)[0]).any() for period in periods):
        minutes, offset = usual_rhythm(gauges)
        raise InputError(
            tr(
                "No gauge covers a whole period. The readings span {span}; most of them fit "
                "PERIOD={period} and OFFSET={offset} (minutes, in UTC). For a shorter record, "
                "choose a shorter PERIOD."
            ).format(span=gauges.span, period=minutes, offset=offset)
        )
