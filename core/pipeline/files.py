"""Run the main job into files, without QGIS."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, closing
from pathlib import Path

from ..areal.rain import ArealRain
from ..io.shared.staging import Staging
from ..io.stack.spool import Spool
from ..io.stack.write import check_stack_destination, write_stack_file
from ..io.tables.write import write_table_file
from .job import Job
from .result import catchment_table


def write_results(job: Job, table: str | Path, raster: str | Path | None = None) -> None:
    """Write the catchment table, and the adjusted stack if wanted: both whole, or neither."""
    with Staging() as staging, ExitStack() as cleanup:
        spool = None
        if raster is not None:
            check_stack_destination(Path(raster))
            spool = cleanup.enter_context(closing(Spool(staging.path_for(raster).parent)))

        def rains() -> Iterator[ArealRain]:
            for result in job.run(job.periods(), whole=raster is not None):
                if spool is not None:
                    spool.add(result.field)
                yield result.rain

        rows = catchment_table(job.coverage.catchments.names, rains(), job.feedback)
        write_table_file(staging.path_for(table), rows, job.made_by)
        if raster is not None and spool is not None:
            write_stack_file(staging.path_for(raster), spool.stack(), job.made_by)
