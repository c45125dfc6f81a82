"""What a report says of the run itself."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..support.findings import AGREEMENT, UNTOLD, Finding, Severity
from ..support.text import tr
from ..support.verdict import Verdict
from .page import CREDIT, Page
from .plain_words import file_names, in_words


class RunRecord(NamedTuple):
    """A run's findings, its settings as labels and values, and its parameters' labels by name."""

    findings: Sequence[Finding]
    settings: Sequence[tuple[str, str]]
    labels: Mapping[str, str]

    @property
    def verdict(self) -> Verdict:
        return Verdict(
            replace(
                one,
                message=in_words(one.message, self.labels),
                remedy=in_words(one.remedy, self.labels),
            )
            for one in self.findings
        )

    def end(self, page: Page) -> None:
        """Add the notes and the settings."""
        notes = [one for one in self.verdict.findings if one.severity is Severity.NOTE]
        if texts := [str(one) for one in notes if one.code not in (AGREEMENT, UNTOLD, CREDIT)]:
            page.heading(tr("Notes"))
            page.bullets(texts)
        page.heading(tr("Settings"))
        rows = [(label, file_names(value)) for label, value in self.settings]
        page.table([tr("Setting"), tr("Value")], rows, most=len(rows))
