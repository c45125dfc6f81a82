"""Whatever casts doubt on a result, in a form that people and programs can both act on."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from typing import Any, ClassVar

from .text import tr

AGREEMENT, UNTOLD, GAUGES_ALONE = "inputs_agree", "too_little_to_tell", "no_radar"
"""The notes that sum up a diagnosis which has found nothing wrong. They are no warnings."""


class Severity(Enum):
    """A clean run raises nothing above a note: alarms that cry wolf get ignored."""

    NOTE = "note"
    """Routine, such as two gauges left out for an hour."""
    DOUBT = "doubt"
    """It could be real, so look."""
    FAULT = "fault"
    """The result is almost surely wrong."""

    @property
    def rank(self) -> int:
        return list(Severity).index(self)

    @property
    def label(self) -> str:
        return {"note": tr("Note"), "doubt": tr("Doubt"), "fault": tr("Fault")}[self.value]


@dataclass(frozen=True)
class Finding:
    """`code` stays from release to release. `message` gives the evidence, in numbers.

    `settings` would apply the remedy: fields of the readers' and stages' settings with their
    values, named as the parameters of Radar to catchments are.

    A fault of the diagnosis lies with the radar if it `blames_radar`, and else with the `stations`
    that it names, or with all gauges. It is `set_aside` once the run has gone on without them.
    """

    severity: Severity
    code: str
    message: str
    remedy: str = ""
    settings: Mapping[str, object] = field(default_factory=dict, hash=False)
    blames_radar: bool = False
    stations: Sequence[str] = field(default=(), hash=False)
    set_aside: bool = False

    COLUMNS: ClassVar[tuple[str, ...]] = ("severity", "code", "message", "remedy")

    @property
    def row(self) -> tuple[str, str, str, str]:
        return self.severity.value, self.code, self.message, self.remedy

    @property
    def stored(self) -> list[Any]:
        """For JSON: its row, and where the fault lies."""
        return [*self.row, self.blames_radar, list(self.stations)]

    @classmethod
    def of_row(cls, row: Sequence[Any]) -> Finding:
        """From its `row`, or as it was `stored`."""
        return cls(Severity(row[0]), row[1], row[2], row[3], {}, *row[4:6])

    def about(self, stations: Sequence[str]) -> Finding:
        """As one that concerns only these gauges."""
        if self.severity is not Severity.DOUBT:
            return replace(self, stations=stations)
        left_out = tr("The main job leaves them out, unless CHECK_GAUGES is off.")
        return replace(self, stations=stations, remedy=f"{left_out} {self.remedy}")

    def filled(self, **values: object) -> Finding:
        """With the {places} of its message filled in."""
        return replace(self, message=self.message.format(**values))

    def __str__(self) -> str:
        return f"{self.message} {self.remedy}".rstrip()


def note(code: str, message: str, remedy: str = "", **settings: object) -> Finding:
    return Finding(Severity.NOTE, code, message, remedy, settings)


def doubt(code: str, message: str, remedy: str = "", **settings: object) -> Finding:
    return Finding(Severity.DOUBT, code, message, remedy, settings)


def fault(code: str, message: str, remedy: str = "", **settings: object) -> Finding:
    return Finding(Severity.FAULT, code, message, remedy, settings)


class Repeats:
    """Sums up what is found again and again in the parts of a run, such as periods or chunks.

    Findings are of one kind if they share their code and, numbers aside, the first `letters` of
    their message. Each kind is shown by its worst case, or else by its first.
    """

    def __init__(self, letters: int | None = 0) -> None:
        self._letters = letters
        self._worst: dict[tuple[str, str], tuple[tuple[int, float], Finding, object]] = {}
        self._counts: Counter[tuple[str, str]] = Counter()

    def _kind(self, finding: Finding) -> tuple[str, str]:
        return finding.code, re.sub(r"\d+", "", finding.message)[: self._letters]

    def add(self, finding: Finding, part: object, size: float = 0) -> None:
        """Of two cases of one severity, the greater size is worse."""
        kind, weight = self._kind(finding), (finding.severity.rank, size)
        if kind not in self._worst or weight > self._worst[kind][0]:
            self._worst[kind] = weight, finding, part
        self._counts[kind] += 1

    def count(self, finding: Finding) -> int:
        return self._counts[self._kind(finding)]

    def summed(self, total: int, parts: str) -> list[Finding]:
        """One finding of each kind. `parts` is the word for what `total` counts."""
        spread = tr("{message} (In {count} of {total} {parts}, such as {part}.)")
        found = []
        for kind, (_, one, part) in self._worst.items():
            count = min(self._counts[kind], total)
            message = spread.format(
                message=one.message, count=count, total=total, parts=parts, part=part
            )
            found.append(replace(one, message=message) if total > 1 else one)
        return found
