"""What a run's findings come to, for the log, the message bar, the report and the metadata."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from enum import Enum

from .errors import InputError
from .feedback import Feedback, Recorder
from .findings import AGREEMENT, UNTOLD, Finding, Severity
from .text import tr


class StopAt(Enum):
    """The least severity at which a run stops and writes nothing."""

    NEVER = "never"
    FAULT = "fault"
    DOUBT = "doubt"


class Stopped(InputError):
    """A run has met a finding at which it was asked to stop."""


class Verdict:
    """`findings` are all of them, the worst first. `alarms` are the faults and the doubts."""

    def __init__(self, findings: Iterable[Finding]) -> None:
        self.findings = sorted(dict.fromkeys(findings), key=lambda one: -one.severity.rank)
        self.alarms = [one for one in self.findings if one.severity is not Severity.NOTE]
        self.severity = self.alarms[0].severity if self.alarms else Severity.NOTE

    @property
    def word(self) -> str:
        """For programs: fault, doubt, unchecked (too little to tell) or none."""
        if self.alarms:
            return self.severity.value
        return "unchecked" if self._has(UNTOLD) else "none"

    @property
    def headline(self) -> str:
        if self.severity is Severity.FAULT:
            return tr("Do not use this result: it is almost surely wrong.")
        if self.severity is Severity.DOUBT:
            return tr("Look before you use this result: there is reason to doubt it.")
        if self._has(UNTOLD) and self._has(AGREEMENT):
            return tr("Partly checked: radar and gauges agree, as far as can be told.")
        if self._has(UNTOLD):
            return tr(
                "Not checked: there is too little rain, or there are too few gauges, to tell."
            )
        if self._has(AGREEMENT):
            return tr("Radar and gauges agree, and no fault or doubt was found.")
        return tr("No fault or doubt was found.")

    def lines(self) -> list[str]:
        """The headline, and each fault and doubt."""
        headline = tr("Verdict: {headline}").format(headline=self.headline)
        return [headline, *(f"{one.severity.label}: {one}" for one in self.alarms)]

    def tell(self, feedback: Feedback) -> None:
        """The last lines of a log."""
        for line in self.lines():
            (feedback.warn if self.alarms else feedback.info)(line)

    def enforce(self, stop_at: StopAt) -> None:
        """Raise `Stopped` at a finding as severe as `stop_at`."""
        if self.alarms and stop_at.value in (self.severity.value, StopAt.DOUBT.value):
            stopped = tr("The run was stopped, as STOP_AT asks, and nothing was written.")
            raise Stopped("\n".join([stopped, *self.lines()]))

    def metadata(self) -> dict[str, str]:
        alarms = [dict(zip(Finding.COLUMNS, one.row)) for one in self.alarms]
        return {"arealrain_verdict": self.word, "arealrain_findings": json.dumps(alarms)}

    def _has(self, code: str) -> bool:
        return any(one.code == code for one in self.findings)


def guard(stop_at: StopAt, found: Recorder) -> Callable[[], None] | None:
    """A call that enforces `stop_at` on what has been found by then; None if nothing can stop."""
    return None if stop_at is StopAt.NEVER else lambda: Verdict(found.findings).enforce(stop_at)


class WithVerdict(Mapping[str, str]):
    """An output's metadata, with the verdict on the findings as they stand when it is read.

    Outputs are made while they are written, so writers read their metadata last.
    """

    def __init__(
        self, metadata: Mapping[str, str], findings: Callable[[], Iterable[Finding]]
    ) -> None:
        self._metadata, self._findings = metadata, findings

    def _now(self) -> dict[str, str]:
        return {**self._metadata, **Verdict(self._findings()).metadata()}

    def __getitem__(self, key: str) -> str:
        return self._now()[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._now())

    def __len__(self) -> int:
        return len(self._now())
