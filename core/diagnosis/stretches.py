"""One diagnosis of a long run, from those of its stretches."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ..model.periods import Period
from ..support.findings import AGREEMENT, UNTOLD, Finding, Severity
from ..support.text import tr
from ..support.verdict import Verdict

_LASTING_FAULT, _LASTING_DOUBT = 0.1, 0.3
"""The share of the telling stretches below which each counts for one step less, as weather may
be the cause: a week of snow looks like a wrong unit."""


class Stretch(NamedTuple):
    span: Period
    findings: Sequence[Finding]


def combined(stretches: Sequence[Stretch]) -> list[Finding]:
    """One finding of each kind, the worst first. Stretches that tell nothing have no say."""
    if len(stretches) == 1:
        return Verdict(stretches[0].findings).findings
    told = [one for one in stretches if any(found.code != UNTOLD for found in one.findings)]
    kinds: dict[str, list[tuple[Finding, Period]]] = defaultdict(list)
    for span, findings in told or stretches:
        for found in {one.code: one for one in reversed(Verdict(findings).findings)}.values():
            kinds[found.code].append((found, span))
    if len(kinds.get(UNTOLD, ())) < len(told):
        kinds.pop(UNTOLD, None)
    verdict = Verdict(_summed(alike, len(told or stretches)) for alike in kinds.values())
    return [one for one in verdict.findings if not (verdict.alarms and one.code == AGREEMENT)]


def _summed(alike: Sequence[tuple[Finding, Period]], total: int) -> Finding:
    worst = Verdict(found for found, _ in alike).findings[0]
    span = next(span for found, span in alike if found == worst)
    severity = worst.severity
    faults = sum(found.severity is Severity.FAULT for found, _ in alike)
    if severity is Severity.FAULT and faults < _LASTING_FAULT * total:
        severity = Severity.DOUBT
    elif severity is Severity.DOUBT and len(alike) < _LASTING_DOUBT * total:
        severity = Severity.NOTE
    spread = tr(
        "(So in {count} of {total} stretches of the run. The figures are of {start:%Y-%m-%d} to "
        "{end:%Y-%m-%d}.)"
    ).format(count=len(alike), total=total, start=span.start, end=span.end)
    return replace(worst, severity=severity, message=f"{worst.message} {spread}")
