"""Whatever casts doubt on a result, in a form that people and programs can both act on."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from typing import ClassVar

from .text import tr

AGREEMENT, UNTOLD = "inputs_agree", "too_little_to_tell"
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
    def label(self) -> str:
        return {"note": tr("Note"), "doubt": tr("Doubt"), "fault": tr("Fault")}[self.value]


@dataclass(frozen=True)
class Finding:
    """`code` stays from release to release. `message` gives the evidence, in numbers.

    `settings` would apply the remedy: fields of the readers' and stages' settings with their
    values, named as the parameters of Radar to catchments are.
    """

    severity: Severity
    code: str
    message: str
    remedy: str = ""
    settings: Mapping[str, object] = field(default_factory=dict, hash=False)

    COLUMNS: ClassVar[tuple[str, ...]] = ("severity", "code", "message", "remedy")

    @property
    def row(self) -> tuple[str, str, str, str]:
        return self.severity.value, self.code, self.message, self.remedy

    @classmethod
    def of_row(cls, row: Sequence[str]) -> Finding:
        return cls(Severity(row[0]), row[1], row[2], row[3])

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
