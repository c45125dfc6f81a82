"""How gauges were read, summed up over any number of files."""

from __future__ import annotations

from collections import Counter, defaultdict

from ...support.feedback import Feedback
from ...support.findings import Finding, Severity
from ...support.text import listing
from .account import Account
from .understanding import TableFacts


class ReadingLog:
    """Gathers messages, so that each is said once. `flush` passes them to the feedback."""

    def __init__(self, feedback: Feedback) -> None:
        self.feedback = feedback
        self.account = Account()
        self.tables: dict[str, TableFacts] = {}
        self._sources: defaultdict[str, dict[str, None]] = defaultdict(dict)
        self._counts: Counter[Finding | str] = Counter()
        self._examples: defaultdict[Finding | str, dict[str, None]] = defaultdict(dict)

    def describe(self, source: str, how: str) -> None:
        self._sources[how][source] = None

    def count(self, what: Finding | str, count: int, example: str = "") -> None:
        """Add to a finding, or a plain line for the log, with the places {count} and {examples}."""
        if count:
            self._counts[what] += int(count)
            self._examples[what][example] = None

    def flush(self) -> None:
        for how, sources in self._sources.items():
            self.feedback.info(f"{listing(sources, 3)}: {how}")
        for what, count in sorted(self._counts.items(), key=lambda pair: _is_note(pair[0])):
            places = {"count": count, "examples": listing(self._examples[what], 5)}
            if isinstance(what, str):
                self.feedback.info(what.format(**places))
            else:
                self.feedback.report(what.filled(**places))


def _is_note(what: Finding | str) -> bool:
    return isinstance(what, Finding) and what.severity is Severity.NOTE
