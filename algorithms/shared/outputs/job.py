"""Run the main job once, and hand each result to the outputs that the user wants."""

from __future__ import annotations

from collections.abc import Iterator

from ....core.adjustment.tables import FitTable, GaugeTable
from ....core.areal.rain import ArealRain
from ....core.areal.series import totals_table, wide_table
from ....core.pipeline.digest import Digest
from ....core.pipeline.job import Job
from ....core.pipeline.result import catchment_table, member_table
from ....core.pipeline.settings import EnsembleSettings
from ..run import Run


def write_job(run: Run, job: Job) -> None:
    """The catchment table is written as the periods come; only what else is wanted is kept."""
    out, periods, names = run.outputs, job.periods(), job.coverage.catchments.names
    digest = Digest(job, periods) if out.wanted("OUTPUT_REPORT") else None
    both: dict[str, FitTable | GaugeTable] = {
        "OUTPUT_FITS": FitTable(job.method),
        "OUTPUT_GAUGES": GaugeTable(job.method, job.gauges),
    }
    tables = {name: table for name, table in both.items() if out.wanted(name)}
    ensemble = run.settings(EnsembleSettings)
    rains, members = [], []

    def stream() -> Iterator[ArealRain]:
        for result in job.run(periods):
            out.add_field("OUTPUT_RASTER", result.field)
            out.add_field("OUTPUT_RADAR", result.radar)
            if out.wanted("OUTPUT_ERROR"):
                out.add_field("OUTPUT_ERROR", result.adjusted.error())
            if out.wanted("OUTPUT_MEMBERS"):
                members.append((result.rain.period, result.members(ensemble)))
            if any(map(out.wanted, ("OUTPUT_WIDE", "OUTPUT_TOTALS", "OUTPUT_REPORT"))):
                rains.append(result.rain)
            for table in tables.values():
                table.add(result.adjusted)
            if digest is not None:
                digest.add(result)
            yield result.rain

    out.table("OUTPUT_TABLE", catchment_table(names, stream(), run.feedback))
    for name, table in tables.items():
        out.table(name, table.table())
    if out.wanted("OUTPUT_WIDE"):
        out.table("OUTPUT_WIDE", wide_table(names, rains, run.feedback))
    if out.wanted("OUTPUT_TOTALS"):
        out.table("OUTPUT_TOTALS", totals_table(job.coverage, rains, run.feedback))
    if members:
        out.table("OUTPUT_MEMBERS", member_table(names, members, run.feedback))
    if digest is not None:
        from ....core.pipeline.report import job_report  # only a report needs matplotlib
        from .about import about

        out.text("OUTPUT_REPORT", job_report(job, digest.summary(), lambda: rains, about(run)))
