"""What a run from files to files does with its findings."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from types import MappingProxyType
from typing import NamedTuple

from ..io.shared.staging import Staging
from ..io.tables.write import write_table_file
from ..model.table import findings_table
from ..reports.run_record import RunRecord
from ..support.file_errors import writing
from ..support.findings import Finding
from ..support.verdict import Stopped
from .inspection import stop_report


class Review(NamedTuple):
    """`findings` and `report` are files to write. `settings` and `labels` are as in `RunRecord`."""

    findings: Path | None = None
    report: Path | None = None
    settings: Sequence[tuple[str, str]] = ()
    labels: Mapping[str, str] = MappingProxyType({})

    def write(
        self,
        staging: Staging,
        found: Sequence[Finding],
        made_by: Mapping[str, str],
        page: Callable[[RunRecord], str],
    ) -> None:
        if self.findings is not None:
            write_table_file(staging.path_for(self.findings), findings_table(found), made_by)
        if self.report is not None:
            html = page(RunRecord(found, self.settings, self.labels))
            with writing(self.report):
                staging.path_for(self.report).write_text(html, encoding="utf-8")

    @contextmanager
    def also_at_a_stop(
        self, found: Sequence[Finding], made_by: Mapping[str, str]
    ) -> Iterator[None]:
        """Around a run. If that stops at a finding, the findings and the report are written."""
        try:
            yield
        except Stopped as stopped:
            with Staging() as staging:
                self.write(staging, found, made_by, partial(stop_report, stopped))
            raise
