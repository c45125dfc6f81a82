"""The findings of a whole archive, from those of its chunks."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from ..diagnosis.stretches import Stretch, combined
from ..io.store.parts import Part
from ..model.periods import Period
from ..support.feedback import Feedback
from ..support.findings import Finding
from ..support.text import tr
from .plan import ChunkPlan


def report_findings(plan: ChunkPlan, parts: Sequence[Part], feedback: Feedback) -> None:
    """Findings of one kind that begin alike are shown once, with the number of their chunks."""
    alike: dict[object, list[Finding]] = defaultdict(list)
    stretches = []
    for span, part in zip(plan.spans, parts):
        findings, diagnosis, _ = part.afterword()
        stretches.append(Stretch(Period.spanning(plan.periods[span.start : span.stop]), diagnosis))
        kinds = {
            (one.severity, one.code, re.sub(r"\d+", "", one.message)[:40]): one
            for one in reversed(findings)
            if one not in diagnosis
        }
        for kind, finding in reversed(kinds.items()):
            alike[kind].append(finding)
    for first, *others in alike.values():
        again = tr("[The first of {count} chunks with such a warning.]")
        message = f"{first.message} {again.format(count=len(others) + 1)}"
        feedback.report(replace(first, message=message) if others else first)
    for finding in combined(stretches):
        feedback.report(finding)
