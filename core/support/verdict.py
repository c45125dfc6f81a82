"""What a run's findings come to, for the log, the message bar, the report and the metadata."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from enum import Enum
from typing import Any

from .errors import ArealRainError
from .feedback import Feedback, Recorder
from .findings import AGREEMENT, GAUGES_ALONE, UNTOLD, Finding, Severity, fault
from .text import tr

FORCED, GAUGES_SET_ASIDE, RADAR_SET_ASIDE = "forced", "gauges_set_aside", "radar_set_aside"
"""The flags of a row that was written in spite of a fault, or without the faulty data."""
_RECORD = "arealrain_findings"


class StopAt(Enum):
    """The least severity at which a run stops and writes no result."""

    NEVER = "never"
    FAULT = "fault"
    DOUBT = "doubt"


class Stopped(ArealRainError):
    """A run has met a finding at which it stops. `curves` show radar and gauges, for a report."""

    curves: Any = None


class Verdict:
    """`findings` are all of them, the worst first. `alarms` are the faults and the doubts.

    The result is `wrong` if there is a fault whose data were not set aside.
    """

    def __init__(self, findings: Iterable[Finding]) -> None:
        self.findings = sorted(dict.fromkeys(findings), key=lambda one: -one.severity.rank)
        self.alarms = [one for one in self.findings if one.severity is not Severity.NOTE]
        self.severity = self.alarms[0].severity if self.alarms else Severity.NOTE
        self.wrong = any(f.severity is Severity.FAULT and not f.set_aside for f in self.alarms)

    @property
    def word(self) -> str:
        """For programs: fault, doubt, unchecked (too little to tell) or none."""
        if self.alarms:
            return self.severity.value
        return "unchecked" if self._has(UNTOLD) else "none"

    @property
    def gauges_alone(self) -> bool:
        return self._has(GAUGES_ALONE) and not self._has(AGREEMENT)

    @property
    def headline(self) -> str:
        if self.wrong:
            return tr("Do not use this result: it is almost surely wrong.")
        if self.severity is Severity.FAULT:
            return tr(
                "Faulty data were set aside. The column 'flags' marks the rows that lack them."
            )
        if self.severity is Severity.DOUBT:
            return tr("Look before you use this result: there is reason to doubt it.")
        if self._has(UNTOLD) and self._has(AGREEMENT):
            return tr("Partly checked: radar and gauges agree, as far as can be told.")
        if self.gauges_alone:
            return tr("Not checked against radar: the rain is from gauges alone.")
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
        """Raise `Stopped` at a finding as severe as `stop_at`, unless that is `set_aside`."""
        doubtful = any(not one.set_aside for one in self.alarms)
        if {StopAt.NEVER: False, StopAt.FAULT: self.wrong, StopAt.DOUBT: doubtful}[stop_at]:
            why = (
                tr("The run was stopped, and no result was written: it would be wrong.")
                if self.wrong
                else tr("The run was stopped, as STOP_AT asks, and no result was written.")
            )
            force = tr("If the inputs are right after all, set STOP_AT to never.")
            raise Stopped("\n".join([why, *self.lines()[1:], force]))

    def metadata(self) -> dict[str, str]:
        alarms = [
            {**dict(zip(Finding.COLUMNS, one.row)), "set_aside": one.set_aside}
            for one in self.alarms
        ]
        return {"arealrain_verdict": self.word, _RECORD: json.dumps(alarms)}

    def _has(self, code: str) -> bool:
        return any(one.code == code for one in self.findings)


def inherited_fault(source: object, cause: str = "") -> Finding:
    message = tr("{source} was written in spite of a fault. {cause}")
    remedy = tr("Mend the inputs of the run that made it, and make it again.")
    return fault("input_has_fault", message.format(source=source, cause=cause).strip(), remedy)


def recorded_faults(metadata: Mapping[str, str], source: object) -> list[Finding]:
    """The fault that a file of ours is marked with, if it has one."""
    return [
        inherited_fault(source, one["message"])
        for one in json.loads(metadata.get(_RECORD, "[]"))
        if one["severity"] == Severity.FAULT.value and not one.get("set_aside")
    ][:1]


class Guard(Recorder):
    """Stops the work at its next `check`, once it has heard of a finding that calls for it."""

    def __init__(self, feedback: Feedback, stop_at: StopAt) -> None:
        super().__init__(feedback)
        self.stop_at, self._judged = stop_at, 0

    def check(self) -> None:
        super().check()
        if self._judged < len(self.findings):
            self._judged = len(self.findings)
            Verdict(self.findings).enforce(self.stop_at)


def guard(stop_at: StopAt, found: Recorder) -> Callable[[], None] | None:
    """A call that enforces `stop_at` on all that has been found by then, set aside or not."""

    def enforce() -> None:
        Verdict(replace(one, set_aside=False) for one in found.findings).enforce(stop_at)

    return None if stop_at is StopAt.NEVER else enforce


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
