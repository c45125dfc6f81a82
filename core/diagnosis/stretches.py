"""One diagnosis of a long run, from those of its stretches."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ..model.periods import Period
from ..support.findings import AGREEMENT, UNTOLD, Finding, Repeats, Severity
from ..support.text import tr
from ..support.verdict import Verdict

_PERSISTENT_SHARE = 0.3
"""A doubt in fewer of the conclusive stretches is a note, as the weather may be its cause."""


class Stretch(NamedTuple):
    span: Period
    findings: Sequence[Finding]


def combined(stretches: Sequence[Stretch]) -> list[Finding]:
    """One finding of each kind, the worst first. Stretches that tell nothing have no say."""
    if len(stretches) == 1:
        return Verdict(stretches[0].findings).findings
    told = [one for one in stretches if any(found.code != UNTOLD for found in one.findings)]
    repeats, total = Repeats(), len(told or stretches)
    for span, findings in told or stretches:
        for found in {one.code: one for one in reversed(Verdict(findings).findings)}.values():
            repeats.add(found, span)
    summed = []
    for one in repeats.summed(total, tr("stretches")):
        if one.severity is Severity.DOUBT and repeats.count(one) < _PERSISTENT_SHARE * total:
            summed.append(replace(one, severity=Severity.NOTE))
        elif one.code != UNTOLD or repeats.count(one) >= len(told):
            summed.append(one)
    verdict = Verdict(summed)
    return [one for one in verdict.findings if not (verdict.alarms and one.code == AGREEMENT)]
