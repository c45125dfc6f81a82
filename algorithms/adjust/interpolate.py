"""Interpolate gauges."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessingParameterCrs,
    QgsProcessingParameterExtent,
    QgsRasterLayer,
)

from ...core.accumulation.settings import AccumulationSettings
from ...core.adjustment.settings import (
    BarnesSettings,
    IdwSettings,
    Interpolation,
    MethodName,
    VariogramSettings,
)
from ...core.model.periods import Period
from ...core.support.errors import InputError
from ...core.support.text import tr
from ..shared import parameters as p
from ..shared.host import compat
from ..shared.inputs.gauges import gauge_parameters, read_needed_gauges
from ..shared.inputs.radar import read_stack, stack_input
from ..shared.options.methods import (
    barnes_parameters,
    optional_period_parameters,
    variogram_parameters,
)
from ..shared.run import Run
from .base import AdjustTool

if TYPE_CHECKING:
    from ...core.adjustment.method import Method
    from ...core.model.gauges import Gauges
    from ...core.model.grid import Grid

_CELL_SIZE_M = 1000


class InterpolateGauges(AdjustTool):
    key = "interpolategauges"
    title = tr("Interpolate gauges")
    result = tr("Rain from gauges")
    manual = tr(
        "Makes a stack of rain depths from gauges alone, with no radar: by ordinary kriging with "
        "a fitted spherical variogram, Barnes's analysis, inverse distance or Thiessen "
        "polygons.\n\n"
        "With only the gauges given, the grid covers them and the periods follow their readings. "
        "Or set the extent, cell size and period; or give a template raster, whose cells are "
        "taken, and its periods too if it is a stack of depths.\n\n"
        "A period with no usable gauge is missing, not dry. Only kriging has a standard error."
    )
    keywords = tr("kriging,Barnes,IDW,inverse distance,Thiessen,Voronoi,nearest,gauge,rain")
    has_error = True
    intake = None

    def inputs(self) -> list[p.Parameter]:
        return gauge_parameters()

    def options(self) -> list[p.Parameter]:
        labels = {kind: MethodName(kind.value).label for kind in Interpolation}
        barnes, idw = BarnesSettings(), IdwSettings()
        template = stack_input("TEMPLATE", tr("Template raster"), optional=True)
        crs = QgsProcessingParameterCrs("GRID_CRS", tr("CRS of the grid"), None, True)
        return [
            p.choice("METHOD", tr("Method"), labels, Interpolation.KRIGING),
            p.explained(template, tr("Takes the place of the extent, cell size and CRS.")),
            QgsProcessingParameterExtent("EXTENT", tr("Extent"), None, True),
            p.number("CELL_SIZE_M", tr("Cell size (m)"), _CELL_SIZE_M, 1),
            *optional_period_parameters(
                tr("If empty, the template's periods; else the readings' length, at least an hour.")
            ),
            *p.advanced(
                p.explained(crs, tr("If empty, the extent's or the gauges'; UTM for degrees.")),
                *variogram_parameters(),
                *barnes_parameters("", tr("Barnes"), barnes.ep_km2, barnes.radius_km),
                p.number("POWER", tr("Inverse distance: power"), idw.power, 0, 20),
                p.number(
                    "NEIGHBOURS", tr("Inverse distance: gauges"), idw.neighbours, 1, whole=True
                ),
            ),
        ]

    def method(self, run: Run) -> Method:
        from ...core.adjustment.methods.barnes import Barnes
        from ...core.adjustment.methods.kriging import Kriging
        from ...core.adjustment.methods.nearest import InverseDistance, thiessen

        return {
            Interpolation.KRIGING: Kriging(run.settings(VariogramSettings)),
            Interpolation.BARNES: Barnes(run.settings(BarnesSettings)),
            Interpolation.IDW: InverseDistance(run.settings(IdwSettings)),
            Interpolation.THIESSEN: thiessen(),
        }[run.choice("METHOD", Interpolation)]

    def execute(self, run: Run) -> None:
        from ...core.adjustment.gauge_only_grid import blank_stack, check_totals
        from ...core.gauges.overlap import check_overlap

        grid, periods = _template(run) if run.given("TEMPLATE") else (None, ())
        gauges = read_needed_gauges(run, periods)
        grid = grid or _chosen_grid(run, gauges)
        if run.given("PERIOD") or run.given("OFFSET") or not periods:
            periods = _chosen_periods(run, gauges)
        else:
            check_overlap(grid, Period.spanning(periods), gauges, self.method(run).reach_km)
        check_totals(gauges, periods)
        run.feedback.info(
            tr("{count} period(s) from {first} on, on {rows} x {cols} cells.").format(
                count=len(periods), first=periods[0], rows=grid.rows, cols=grid.cols
            )
        )
        self.write_adjusted(run, blank_stack(grid, periods), gauges)


def _template(run: Run) -> tuple[Grid, Sequence[Period]]:
    from ...core.model.quantities import Quantity

    try:
        stack = read_stack(run, "TEMPLATE")
    except InputError:
        run.feedback.info(tr("The template is not a stack, so only its cells are taken."))
        return _layer_grid(run.get("RasterLayer", "TEMPLATE")), ()
    return stack.grid, stack.periods if stack.quantity is Quantity.DEPTH else ()


def _layer_grid(layer: QgsRasterLayer | None) -> Grid:
    from ...core.model.grid import Grid

    crs = compat.crs_text(layer.crs()) if layer else None
    if not (layer and crs):
        raise InputError(tr("TEMPLATE must be a raster with a CRS. Set one, or give EXTENT."))
    box, dx, dy = layer.extent(), layer.rasterUnitsPerPixelX(), layer.rasterUnitsPerPixelY()
    return Grid(crs, box.xMinimum(), box.yMaximum(), dx, dy, layer.height(), layer.width())


def _chosen_grid(run: Run, gauges: Gauges) -> Grid:
    """An extent that names no CRS is in GRID_CRS, or else in that of the gauges."""
    from ...core.adjustment.gauge_only_grid import grid_around_gauges, grid_over
    from ...core.radar.gridding.target_grid import utm_crs
    from ...core.support.earth import WGS84, parse_crs, transform

    crs, cell_size_m = run.value("GRID_CRS"), run.value("CELL_SIZE_M")
    if not run.given("EXTENT"):
        if crs is None and parse_crs(gauges.crs).is_geographic:
            middle = gauges.x.argsort()[len(gauges.x) // 2]
            crs = utm_crs(
                *map(float, transform(gauges.x[middle], gauges.y[middle], gauges.crs, WGS84))
            )
        return grid_around_gauges(gauges, crs or gauges.crs, cell_size_m)
    crs = crs or compat.crs_text(run.get("ExtentCrs", "EXTENT")) or gauges.crs
    box = run.tool.parameterAsExtent(run.parameters, "EXTENT", run.context, compat.qgis_crs(crs))
    if box.isEmpty():
        raise InputError(tr("EXTENT is empty. Give it as xmin,xmax,ymin,ymax [EPSG:code]."))
    bounds = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    return grid_over(bounds, crs, cell_size_m)


def _chosen_periods(run: Run, gauges: Gauges) -> list[Period]:
    from ...core.accumulation.windows import due_windows
    from ...core.gauges.fitting_periods import usual_rhythm

    rhythm = dict(zip(("period", "offset"), usual_rhythm(gauges)))
    unset = {name: value for name, value in rhythm.items() if not run.given(name.upper())}
    return due_windows([gauges.span], run.settings(AccumulationSettings, "", **unset))
