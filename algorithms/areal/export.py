"""Export a catchment table to a hydrological model."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterFileDestination

from ...core.io.export.settings import (
    ExportSettings,
    ExportUnit,
    Format,
    GapFilling,
    Separator,
    Stamp,
)
from ...core.support.text import tr
from ...core.support.time_zones import time_zone
from ..shared import parameters as p
from ..shared.inputs.catchment_table import catchment_table_input, read_catchment_table
from ..shared.inputs.catchments import (
    catchment_layer_parameters,
    downstream_parameter,
    read_catchment_layer,
)
from ..shared.run import Run
from ..shared.tool import Tool


class Export(Tool):
    key = "export"
    title = tr("Export to a runoff model")
    manual = tr(
        "Writes a catchment table as HEC-DSS for HEC-HMS, dfs0 for MIKE, an EPA SWMM rain file, "
        "Delft-FEWS PI XML, CF time-series NetCDF or a regular wide CSV file. The file's ending "
        "chooses the format: .dss, .dfs0, .dat, .xml, .nc or .csv. HEC-DSS needs the Python "
        "package hecdss, and dfs0 needs mikeio.\n\n"
        "Every catchment gets every time step. Missing rain is written as missing, never as 0. "
        "SWMM has no code for that and would run such periods as dry, so its export stops until "
        "you choose how gaps are filled.\n\n"
        "A SWMM file ends with the [RAINGAGES] lines for your model."
    )
    keywords = tr("SWMM, HEC-HMS, DSS, MIKE, dfs0, Delft-FEWS, PI XML, NetCDF, CSV, Excel")

    def declare(self) -> list[p.Parameter]:
        default = ExportSettings()
        formats = {
            Format.CSV: tr("Wide CSV"),
            Format.SWMM: tr("EPA SWMM rain file"),
            Format.FEWS: tr("Delft-FEWS PI XML"),
            Format.NETCDF: tr("CF time-series NetCDF"),
            Format.DSS: tr("HEC-DSS"),
            Format.DFS0: tr("MIKE dfs0"),
        }
        files = ";;".join(f"{label} (*{kind.value})" for kind, label in formats.items())
        formats[Format.BY_ENDING] = tr("By the file's ending")
        stamps = {Stamp.END: tr("End of the period"), Stamp.START: tr("Start of the period")}
        separators = dict(zip(Separator, (tr("Comma"), tr("Semicolon"), tr("Tab"))))
        fillings = {
            GapFilling.NONE: tr("Leave them missing (for SWMM, stop)"),
            GapFilling.OTHER_CATCHMENTS: tr("With the mean of the other catchments"),
            GapFilling.INTERPOLATE: tr("By a straight line in time"),
            GapFilling.DRY: tr("As dry"),
        }
        return [
            catchment_table_input("INPUT", tr("Catchment table")),
            p.choice("FORMAT", tr("Format"), formats, default.format),
            p.explained(
                p.text("TIME_ZONE", tr("Time zone of the model"), "UTC"),
                tr("UTC, an offset such as +01:00, or a name. NetCDF is always in UTC."),
            ),
            p.choice("UNIT", tr("Unit"), {u: u.value for u in ExportUnit}, default.unit),
            p.added(p.choice("FILL_GAPS", tr("Fill gaps"), fillings, default.fill_gaps)),
            *p.advanced(
                p.choice("STAMP", tr("Time of a row (CSV)"), stamps, default.stamp),
                p.choice("SEPARATOR", tr("Separator (CSV)"), separators, default.separator),
                p.flag("DECIMAL_COMMA", tr("Decimal comma (CSV)"), default.decimal_comma),
                p.text("MISSING", tr("Missing code, such as -999 (CSV)"), default.missing),
                p.text("PARAMETER_ID", tr("Parameter id (Delft-FEWS)"), default.parameter_id),
                p.text("BASIN", tr("Name of the basin (HEC-DSS)"), default.basin),
                *catchment_layer_parameters(
                    tr("Catchments, for positions (Delft-FEWS, NetCDF)"), optional=True
                ),
                downstream_parameter(),
            ),
            QgsProcessingParameterFileDestination("OUTPUT", tr("Exported file"), files),
        ]

    def execute(self, run: Run) -> None:
        from ...core.io.export.formats import export

        settings, zone = run.settings(ExportSettings), time_zone(run.value("TIME_ZONE") or "UTC")
        catchments = read_catchment_layer(run) if run.given("CATCHMENTS") else None
        series = read_catchment_table(run, "INPUT")
        export(run.outputs.file("OUTPUT"), series, settings, zone, catchments, run.feedback)
