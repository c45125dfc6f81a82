"""Run the main job into files, without QGIS."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, closing
from pathlib import Path

from ..areal.rain import ArealRain
from ..io.shared.staging import Staging
from ..io.stack.write import check_stack_destination, write_stack_file
from ..io.tables.write import write_table_file
from ..model.field import Field
from ..model.spool import Spool
from .job import Job
from .outputs import RASTER, Destination, collect
from .result import catchment_table


class _Files(Destination):
    def __init__(self, job: Job, table: Path, raster: Spool | None) -> None:
        self._job, self._table, self._raster = job, table, raster

    def wanted(self, name: str) -> bool:
        return name == RASTER and self._raster is not None

    def series(self, rains: Iterator[ArealRain]) -> None:
        rows = catchment_table(self._job.coverage.catchments.names, rains, self._job.feedback)
        write_table_file(self._table, rows, self._job.made_by)

    def add_field(self, name: str, field: Field) -> None:
        if self._raster is not None:
            self._raster.add(field)


def write_results(job: Job, table: str | Path, raster: str | Path | None = None) -> None:
    """Write the catchment table, and the adjusted stack if wanted: both whole, or neither."""
    with Staging() as staging, ExitStack() as cleanup:
        spool, periods = None, job.periods()
        if raster is not None:
            check_stack_destination(Path(raster))
            spool = cleanup.enter_context(closing(Spool(staging.path_for(raster).parent)))
        files = _Files(job, staging.path_for(table), spool)
        collect(job, periods, job.run(periods, whole=raster is not None), files)
        if raster is not None and spool is not None:
            write_stack_file(staging.path_for(raster), spool.stack(), job.made_by)
