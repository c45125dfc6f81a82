"""Findings from stages that are read lazily, and so never know when they have finished."""

from __future__ import annotations

from ..support.feedback import Feedback
from ..support.findings import Finding


class Once:
    """Passes on the first finding of one kind; each field's tags hold its own count."""

    def __init__(self, feedback: Feedback) -> None:
        self._feedback = feedback
        self.said = False

    def report(self, finding: Finding) -> None:
        if not self.said:
            self._feedback.report(finding)
        self.said = True
