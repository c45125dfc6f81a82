"""The main job in one dialog."""

from __future__ import annotations

from ...core.pipeline.settings import EnsembleSettings
from ...core.support.text import tr
from ..shared import parameters as p
from ..shared.inputs.catchments import catchment_parameters
from ..shared.inputs.job import radar_and_gauge_parameters, read_inputs
from ..shared.options.job import job_parameters, job_settings, verdict_parameters
from ..shared.options.periods import span_parameters
from ..shared.run import Run
from ..shared.tool import Tool


class RadarToCatchments(Tool):
    key = "radartocatchments"
    title = tr("Radar to catchments")
    keywords = tr("areal precipitation, rainfall, radar, gauge, catchment, watershed, basin, qpe")
    manual = tr(
        "Turns radar, rain gauges and catchments into gauge-adjusted rain rasters and a table of "
        "areal rain per catchment and period.\n\n"
        "Give the radar as a raster layer with a band for each time step, or as a folder of files "
        "as the weather service delivers them. It may hold reflectivity, rain rates or depths, on "
        "a grid or as polar scans. Give the gauges as a layer or as a file. "
        "What the files do not say is asked for by name.\n\n"
        "Without radar the rain comes from the gauges, and without gauges from the radar alone: "
        "the table's columns 'adjustment' and 'flags' say what each row rests on. A terrain "
        "model lets the merge learn how rain grows with height. Times are UTC. "
        "A depth that is not known is "
        "NULL, never 0.\n\n"
        "With the default method, depth_low_mm and depth_high_mm are the range that should hold "
        "the true depth 8 times in 10."
    )

    def declare(self) -> list[p.Parameter]:
        ensemble = EnsembleSettings
        return [
            *radar_and_gauge_parameters(),
            *catchment_parameters(),
            *span_parameters(),
            *job_parameters(),
            *p.advanced(
                p.number("MEMBERS", tr("Ensemble members"), ensemble.members, 1, 1000, whole=True),
                p.number("SEED", tr("Seed of the ensemble"), ensemble.seed, 0, whole=True),
            ),
            p.stack_output("OUTPUT_RASTER", tr("Adjusted rain")),
            p.table_output("OUTPUT_TABLE", tr("Catchment rain")),
            p.table_output(
                "OUTPUT_TOTALS", tr("Catchment totals"), p.POLYGONS, optional=True, skipped=False
            ),
            p.table_output(
                "OUTPUT_GAUGES", tr("Gauges used"), p.POINTS, optional=True, skipped=False
            ),
            p.report_output("OUTPUT_REPORT", tr("Report")),
            *p.advanced(
                p.table_output("OUTPUT_WIDE", tr("Catchment rain, wide"), optional=True),
                p.stack_output("OUTPUT_RADAR", tr("Unadjusted rain"), optional=True),
                p.stack_output("OUTPUT_ERROR", tr("Standard error"), optional=True),
                p.stack_output("OUTPUT_REMOVED", tr("Rain removed as clutter"), optional=True),
                p.table_output("OUTPUT_FITS", tr("What was fitted"), optional=True),
                p.table_output("OUTPUT_MEMBERS", tr("Ensemble of catchment rain"), optional=True),
            ),
            *verdict_parameters(),
        ]

    def execute(self, run: Run) -> None:
        from ...core.pipeline.job import Job
        from ...core.pipeline.outputs import collect
        from ..shared.job_outputs import JobOutputs

        settings = job_settings(run)
        job = Job(*read_inputs(run, settings.accumulation), settings, run.feedback)
        periods = job.periods()
        collect(job, periods, job.run(periods), JobOutputs(run, job))
