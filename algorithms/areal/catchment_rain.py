"""Catchment rain: the area-weighted mean of a depth stack over polygons."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from ...core.areal.settings import ArealSettings
from ...core.model.quantities import Quantity
from ...core.support.text import tr
from ..shared import parameters as p
from ..shared.inputs.catchments import catchment_parameters, read_catchment_layer
from ..shared.inputs.radar import read_stack, stack_input
from ..shared.run import Run
from ..shared.tool import Tool

if TYPE_CHECKING:
    from ...core.areal.rain import ArealRain


class CatchmentRain(Tool):
    key = "catchmentrain"
    title = tr("Catchment rain")
    manual = tr(
        "Gives the mean depth and the volume of rain on each catchment, for each period of a "
        "stack of depths. A cell counts by the true ground area that it shares with the "
        "catchment, so small polygons, holes and nested catchments come out right in any CRS.\n\n"
        "The table has a row a catchment and period, with the share of the area that is known "
        "(coverage) and the lowest and highest cell. Where too little is known, the depth is NULL, "
        "never 0.\n\n"
        "You can also have a wide table with a column a catchment, and the polygons with their "
        "totals. A total is NULL if any of its time is missing."
    )
    keywords = tr("areal, precipitation, basin, watershed, zonal statistics, mean, volume")

    def declare(self) -> list[p.Parameter]:
        return [
            stack_input("INPUT", tr("Rain depths")),
            *catchment_parameters(),
            p.table_output("OUTPUT", tr("Catchment rain")),
            p.table_output("OUTPUT_WIDE", tr("Catchment rain, wide"), optional=True),
            p.table_output("OUTPUT_TOTALS", tr("Catchment totals"), p.POLYGONS, optional=True),
        ]

    def execute(self, run: Run) -> None:
        from ...core.areal import series
        from ...core.areal.coverage import Coverage

        feedback, outputs, settings = run.feedback, run.outputs, run.settings(ArealSettings)
        depths = read_stack(run, "INPUT", Quantity.DEPTH)
        coverage = Coverage(read_catchment_layer(run), depths.grid, feedback)
        names = coverage.catchments.names
        rains: Iterable[ArealRain] = series.reported(
            names,
            (coverage.summarise(field, settings) for field in feedback.track(depths, len(depths))),
            feedback,
        )
        if outputs.wanted("OUTPUT_WIDE") or outputs.wanted("OUTPUT_TOTALS"):
            rains = list(rains)
        outputs.table("OUTPUT", series.long_table(names, rains, series.TIME_MEASURED))
        if outputs.wanted("OUTPUT_WIDE"):
            outputs.table("OUTPUT_WIDE", series.wide_table(names, rains, feedback))
        if outputs.wanted("OUTPUT_TOTALS"):
            outputs.table("OUTPUT_TOTALS", series.totals_table(coverage, rains, feedback))
