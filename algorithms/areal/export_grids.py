"""Export rain rasters as the gridded precipitation of HEC-HMS."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterFileDestination

from ...core.io.export.settings import GridExportSettings, GridSystem
from ...core.model.quantities import Quantity
from ...core.support.text import tr
from ...core.support.time_zones import time_zone
from ..shared import parameters as p
from ..shared.inputs.catchments import catchment_layer_parameters, read_catchment_layer
from ..shared.inputs.radar import read_stack, stack_input
from ..shared.run import Run
from ..shared.tool import Tool


class ExportGrids(Tool):
    key = "exportgrids"
    title = tr("Export grids to HEC-HMS")
    manual = tr(
        "Writes rain depths as HEC-DSS grids, one a period, on the standard hydrologic grid (SHG) "
        "or on UTM. It needs the Python package hecdss.\n\n"
        "Choose the grid and the cell size that the basin model's discretization has. Each cell "
        "gets the area mean of the rain in it, and missing rain stays missing."
    )
    keywords = tr("HEC-HMS, DSS, SHG, UTM, ModClark, gridded precipitation")

    def declare(self) -> list[p.Parameter]:
        default = GridExportSettings()
        systems = {
            GridSystem.BY_PLACE: tr("SHG in the conterminous United States, else UTM"),
            GridSystem.SHG: tr("Standard hydrologic grid (SHG)"),
            GridSystem.UTM: tr("UTM"),
        }
        files = f"{tr('HEC-DSS')} (*.dss)"
        return [
            stack_input("INPUT", tr("Rain depths")),
            p.choice("GRID", tr("Grid of the model"), systems, default.grid),
            p.number("CELL_SIZE_M", tr("Cell size (m)"), default.cell_size_m, 10, 100_000),
            p.explained(
                p.text("TIME_ZONE", tr("Time zone of the model"), "UTC"),
                tr("UTC, an offset such as +01:00, or a name."),
            ),
            *catchment_layer_parameters(tr("Catchments, to cut the grids to"), optional=True),
            *p.advanced(
                p.explained(
                    p.number("UTM_ZONE", tr("UTM zone"), default.utm_zone, -60, 60, whole=True),
                    tr("Negative in the south. If empty, the zone of the area's middle."),
                ),
                p.text("BASIN", tr("Name of the basin (HEC-DSS)"), default.basin),
            ),
            QgsProcessingParameterFileDestination("OUTPUT", tr("Exported file"), files),
        ]

    def execute(self, run: Run) -> None:
        from ...core.io.export.dss.grids import export_grids

        settings, zone = (
            run.settings(GridExportSettings),
            time_zone(run.value("TIME_ZONE") or "UTC"),
        )
        catchments = read_catchment_layer(run) if run.given("CATCHMENTS") else None
        depths = read_stack(run, "INPUT", Quantity.DEPTH)
        export_grids(run.outputs.file("OUTPUT"), depths, settings, zone, catchments, run.feedback)
