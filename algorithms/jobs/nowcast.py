"""Nowcast: the next two hours of rain on each catchment."""

from __future__ import annotations

from ...core.forecast.settings import ForecastSettings
from ...core.model.quantities import Quantity
from ...core.support.text import tr
from ..shared import parameters as p
from ..shared.inputs.catchments import catchment_parameters, read_catchment_layer
from ..shared.inputs.radar import read_stack, stack_input
from ..shared.options.alarms import forecast_parameters
from ..shared.run import Run
from ..shared.tool import Tool


class Nowcast(Tool):
    key = "nowcast"
    title = tr("Nowcast")
    keywords = tr("forecast, nowcasting, extrapolation, ensemble, probability, flood warning")
    manual = tr(
        "Forecasts the rain on each catchment for up to two hours, from the last half hour of a "
        "stack of rain rates or short depths.\n\n"
        "The table has a row for each catchment and each 5 minutes ahead: the depth with its 80% "
        "range, and the total since the last scan with its range. The members are equally likely "
        "courses of the rain, to run a runoff model with.\n\n"
        "Where the rain would come from beyond the radar's edge, the range is wide and the column "
        "coverage is low. No gauges are used here; 'Update in real time' applies their bias."
    )

    def declare(self) -> list[p.Parameter]:
        return [
            stack_input("INPUT", tr("Rain rates or depths")),
            *catchment_parameters(),
            *forecast_parameters(least_minutes=1),
            p.table_output("OUTPUT", tr("Forecast")),
            p.table_output("OUTPUT_MEMBERS", tr("Forecast members"), optional=True),
            p.stack_output("OUTPUT_RASTER", tr("Forecast rain"), optional=True),
        ]

    def execute(self, run: Run) -> None:
        from ...core.areal.coverage import Coverage
        from ...core.forecast.nowcast import nowcast

        out, settings = run.outputs, run.settings(ForecastSettings)
        rain = read_stack(run, "INPUT", Quantity.RATE, Quantity.DEPTH)
        coverage = Coverage(read_catchment_layer(run), rain.grid, run.feedback)
        made = nowcast(rain, coverage, settings, run.feedback, raster=out.wanted("OUTPUT_RASTER"))
        out.table("OUTPUT", made.table())
        out.table("OUTPUT_MEMBERS", made.member_table())
        if made.raster is not None:
            out.stack("OUTPUT_RASTER", made.raster)
