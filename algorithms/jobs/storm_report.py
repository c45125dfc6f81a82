"""From radar, gauges and catchments to a report that can be handed in."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterFileDestination, QgsProject

from ...core.accumulation.settings import Window
from ...core.events.settings import RaritySettings
from ...core.pipeline.settings import EnsembleSettings
from ...core.support.errors import InputError
from ...core.support.text import tr
from ...core.support.time_zones import time_zone
from ..shared import parameters as p
from ..shared.host.main_thread import on_main_thread
from ..shared.host.sources import layer_file
from ..shared.inputs import design
from ..shared.inputs.catchments import catchment_parameters
from ..shared.inputs.job import radar_and_gauge_parameters, read_inputs
from ..shared.options.job import job_parameters, job_settings, verdict_parameters
from ..shared.options.periods import span_parameters
from ..shared.run import Run
from ..shared.tool import Tool

if TYPE_CHECKING:
    from ...core.pipeline.job import Job
    from ...core.pipeline.storm_report import StormPages

_MEMBERS = 50


class StormReport(Tool):
    key = "stormreport"
    title = tr("Storm report")
    keywords = tr("storm, flood, report, PDF, print layout, return period, design rainfall")
    manual = tr(
        "Goes from radar, gauges and catchments to a PDF: the map, the ranked catchments with the "
        "range of their totals, their hyetographs, the storm's depths over the design curves, and "
        "the sources, the verdict and the method.\n\n"
        "The inputs are those of 'Radar to catchments'. The job runs in the shortest periods that "
        "the data allow, so that one run serves every duration.\n\n"
        "The PDF is made from a print layout, which stays in the project to be edited. The layers "
        "of its map are files beside the PDF, whose names begin with the PDF's."
    )

    _made: tuple[StormPages, Path] | None = None

    def declare(self) -> list[p.Parameter]:
        job = job_parameters()
        for parameter in job:
            if parameter.name() in ("PERIOD", "OFFSET"):
                p.added(parameter).setDefaultValue(None)
                p.explained(parameter, tr("If empty, it follows the steps of the data."))
        return [
            *radar_and_gauge_parameters(),
            *catchment_parameters(),
            *span_parameters(),
            p.text("TITLE", tr("Title")),
            p.explained(
                p.text("REPORT_TIME_ZONE", tr("Time zone of the report"), "UTC"),
                tr("A name such as Europe/Berlin, or an offset such as UTC+1."),
            ),
            *design.design_parameters(),
            design.durations_parameter(),
            *job,
            p.number("MEMBERS", tr("Ensemble members"), _MEMBERS, 10, 1000, whole=True),
            p.number("SEED", tr("Seed of the ensemble"), EnsembleSettings.seed, 0, whole=True),
            QgsProcessingParameterFileDestination("OUTPUT", tr("Report"), tr("PDF files (*.pdf)")),
            p.table_output("OUTPUT_TABLE", tr("Catchment rain"), optional=True),
            p.stack_output("OUTPUT_RASTER", tr("Adjusted rain"), optional=True),
            *verdict_parameters(),
        ]

    def execute(self, run: Run) -> None:
        from ...core.events.places import at_catchments
        from ...core.pipeline.outputs import collect
        from ...core.pipeline.storm import MemberTotals, StormRain, storm_durations
        from ...core.pipeline.storm_report import storm_pages
        from ..shared.drawing import storm_layout
        from ..shared.job_outputs import JobOutputs
        from ..shared.run_record import run_record

        if (pdf := run.outputs.file("OUTPUT")).suffix.lower() != ".pdf":
            raise InputError(tr("The report is a PDF. Give OUTPUT the ending .pdf."))
        zone = time_zone(run.value("REPORT_TIME_ZONE") or "", "REPORT_TIME_ZONE")
        title, hours = run.value("TITLE") or tr("Storm report"), design.read_durations(run)
        job = _job(run)
        catchments, periods, curves = job.coverage.catchments, job.periods(), None
        if (table := design.read_design_table(run, catchments)) is not None:
            rarity = run.settings(RaritySettings)
            curves = at_catchments(table, catchments.names, catchments, rarity, run.feedback)
        durations_s, made = storm_durations(periods, hours), []
        members = MemberTotals(run.settings(EnsembleSettings), len(catchments.names))

        def report(summary: Any, rains: Any) -> None:
            storm = StormRain(job, rains, members, durations_s, curves)
            made.append(storm_pages(storm, summary, run_record(run), title, zone))

        collect(job, periods, members.watch(job.run(periods)), JobOutputs(run, job, report))
        in_use = on_main_thread(partial(_files_in, run.context.project()), run.feedback.check)
        stem = pdf.with_name(storm_layout.layer_stem(pdf, in_use))
        storm_layout.write_layers(stem, made[0], job.made_by)
        on_main_thread(partial(storm_layout.export_pdf, made[0], stem, pdf), run.feedback.check)
        self._made = made[0], Path(run.outputs.results["OUTPUT"]).absolute().with_name(stem.name)

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        if self._made is not None and context.project() is not None:
            from ..shared.drawing.storm_layout import add_layout

            on_main_thread(partial(add_layout, context.project(), *self._made))
        return super().postProcessAlgorithm(context, feedback)


def _job(run: Run) -> Job:
    from ...core.pipeline.job import Job
    from ...core.pipeline.preview.fitting_period import finest_period

    settings = job_settings(run)
    # Gauges without times hold the storm's totals.
    whole = replace(settings.accumulation, window=Window.STORM_TOTAL, min_covered_percent=0)
    inputs = read_inputs(run, settings.accumulation if run.given("PERIOD") else whole)
    if not run.given("PERIOD"):
        steps = None if inputs.radar is None else inputs.radar.periods
        period, offset = finest_period(steps, inputs.gauges)
        offset = run.value("OFFSET") if run.given("OFFSET") else offset
        accumulation = replace(settings.accumulation, period=period, offset=offset)
        settings = replace(settings, accumulation=accumulation)
    return Job(*inputs, settings, run.feedback)


def _files_in(project: QgsProject | None) -> set[str]:
    return (
        {Path(layer_file(one)).name for one in project.mapLayers().values()} if project else set()
    )
