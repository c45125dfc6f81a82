"""The main job's outputs, as those of a tool."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from ...core.areal.rain import ArealRain
from ...core.model.field import Field
from ...core.model.table import Table
from ...core.pipeline.job import Job
from ...core.pipeline.outputs import REPORT, Destination
from ...core.pipeline.result import catchment_table
from ...core.pipeline.settings import EnsembleSettings
from ...core.pipeline.summariser import Summary
from .run import Run
from .run_record import run_record


class JobOutputs(Destination):
    """`report` takes the place of the HTML report, and is always wanted."""

    def __init__(
        self, run: Run, job: Job, report: Callable[[Summary, list[ArealRain]], None] | None = None
    ) -> None:
        self._own_report = report
        self._run, self._job, self.ensemble = run, job, run.settings(EnsembleSettings)
        self._reported: list[ArealRain] = []

    def wanted(self, name: str) -> bool:
        return self._run.outputs.wanted(name) or (name == REPORT and self._own_report is not None)

    def series(self, rains: Iterator[ArealRain]) -> None:
        if self.wanted(REPORT):
            self._reported = list(rains)
            rains = iter(self._reported)
        names = self._job.coverage.catchments.names
        self.table("OUTPUT_TABLE", catchment_table(names, rains, self._run.feedback))

    def add_field(self, name: str, field: Field) -> None:
        self._run.outputs.add_field(name, field)

    def table(self, name: str, table: Table) -> None:
        self._run.outputs.table(name, table)

    def report(self, summary: Summary) -> None:
        from ...core.pipeline.report import job_report  # only a report needs matplotlib

        if self._own_report is not None:
            self._own_report(summary, self._reported)
            return
        page = job_report(self._job, summary, lambda: self._reported, run_record(self._run))
        self._run.outputs.text(REPORT, page)
