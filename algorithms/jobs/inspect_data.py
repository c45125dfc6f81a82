"""Check the inputs of the main job against each other."""

from __future__ import annotations

from ...core.support.text import tr
from ..shared import parameters as p
from ..shared.inputs.catchments import catchment_layer_parameters, read_catchment_layer
from ..shared.inputs.job import radar_and_gauge_parameters, read_with
from ..shared.options.job import job_settings
from ..shared.options.periods import period_parameters, span_parameters
from ..shared.options.radar import chain_parameters
from ..shared.run import Run
from ..shared.tool import Tool


class InspectData(Tool):
    key = "inspect"
    title = tr("Inspect data")
    keywords = tr("check, diagnose, quality, unit, time zone, clock, CRS, findings, verdict")
    manual = tr(
        "Reads radar and gauges as 'Radar to catchments' would, and says whether they make sense "
        "together. It adjusts nothing, so it is quick.\n\n"
        "Both measure the same rain, so each can vouch for how the other was read. The tool finds "
        "wrong units, clock offsets, running totals taken as depths, lost rows and wrong "
        "positions. Each finding gives its evidence and a remedy.\n\n"
        "A fault means that a result would almost surely be wrong, and a doubt that you should "
        "look. With too little rain or too few gauges, the tool says that it cannot tell. It never "
        "fails at a finding: in a model, branch on its output VERDICT, which is fault, doubt, "
        "unchecked or none."
    )
    stop_at = None

    def declare(self) -> list[p.Parameter]:
        return [
            *radar_and_gauge_parameters(),
            *catchment_layer_parameters(tr("Catchments"), optional=True),
            *span_parameters(),
            *(one for one in period_parameters() if one.name() != "ADVECTION"),
            *chain_parameters(),
            p.table_output("OUTPUT_FINDINGS", tr("Findings")),
            p.report_output("OUTPUT_REPORT", tr("Report")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.pipeline.inspection import Inspection
        from ..shared.run_record import run_record

        settings = job_settings(run)
        polygons = read_catchment_layer if run.given("CATCHMENTS") else lambda _: None
        found = Inspection(*read_with(run, settings.accumulation, polygons), settings, run.feedback)
        if run.outputs.wanted("OUTPUT_REPORT"):
            run.outputs.text("OUTPUT_REPORT", found.report(run_record(run)))
