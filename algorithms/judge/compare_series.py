"""Compare catchment series."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterMultipleLayers

from ...core.model.catchment_names import unique_names
from ...core.support.errors import InputError
from ...core.support.text import tr
from ...core.validation.settings import ComparisonSettings
from ..shared import parameters as p
from ..shared.inputs.catchment_table import catchment_table_input, read_catchment_table, series_of
from ..shared.run import Run
from ..shared.tool import Tool


class CompareSeries(Tool):
    key = "compareseries"
    title = tr("Compare catchment series")
    manual = tr(
        "Sets catchment tables against a reference table, such as that of a dense gauge network "
        "or of the sample's true rain. Each goes by its layer's name.\n\n"
        "Rows are matched by catchment and time, and shorter periods are summed to the longest. "
        "Out come a report and a table with Brandes's areal error (the mean error of storm "
        "totals) and the scores of single periods, for all catchments and for each."
    )
    keywords = tr("areal error,reference,compare,catchment,validation,brandes")

    def declare(self) -> list[p.Parameter]:
        usual = ComparisonSettings()
        return [
            QgsProcessingParameterMultipleLayers("INPUT", tr("Catchment tables"), p.TABLE),
            catchment_table_input("REFERENCE", tr("Reference table")),
            *p.advanced(
                p.number("MIN_DEPTH_MM", tr("Smallest storm total (mm)"), usual.min_depth_mm, 0),
                p.number("DRY_HOURS", tr("Dry hours that part two storms"), usual.dry_hours, 0),
            ),
            p.table_output("OUTPUT", tr("Scores of the series")),
            p.report_output("OUTPUT_REPORT", tr("Comparison report")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.reports.comparison import comparison_report
        from ...core.validation.comparison import compare_series

        layers = run.get("LayerList", "INPUT")
        if not layers:
            raise InputError(tr("There is no table to compare. Choose one or more in INPUT."))
        names = unique_names([layer.name() for layer in layers])
        tables = run.feedback.track(layers, len(layers), (0, 0.8))
        series = dict(zip(names, (series_of(layer, run.feedback) for layer in tables)))
        reference = read_catchment_table(run, "REFERENCE")
        settings = run.settings(ComparisonSettings)
        comparison = compare_series(series, reference, settings, run.feedback)
        run.outputs.table("OUTPUT", comparison.table())
        if run.outputs.wanted("OUTPUT_REPORT"):
            run.outputs.text("OUTPUT_REPORT", comparison_report(comparison))
