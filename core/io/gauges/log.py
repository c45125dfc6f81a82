"""How gauges were read, summed up over any number of files."""

from __future__ import annotations

from collections import Counter, defaultdict
from dataclasses import replace

from ...support.feedback import Feedback
from ...support.findings import Finding
from ...support.text import listing


class ReadingLog:
    """Gathers messages, so that each is said once. `flush` passes them to the feedback."""

    def __init__(self, feedback: Feedback) -> None:
        self.feedback = feedback
        self._sources: defaultdict[str, list[str]] = defaultdict(list)
        self._counts: Counter[Finding | str] = Counter()
        self._examples: defaultdict[Finding | str, dict[str, None]] = defaultdict(dict)

    def describe(self, source: str, how: str) -> None:
        self._sources[how].append(source)

    def count(self, what: Finding | str, count: int, example: str = "") -> None:
        """Add to a finding, or a plain line for the log, with the places {count} and {examples}."""
        if count:
            self._counts[what] += int(count)
            self._examples[what][example] = None

    def flush(self) -> None:
        for how, sources in self._sources.items():
            self.feedback.info(f"{listing(dict.fromkeys(sources), 3)}: {how}")
        for what, count in self._counts.items():
            places = {"count": count, "examples": listing(self._examples[what], 5)}
            if isinstance(what, str):
                self.feedback.info(what.format(**places))
            else:
                self.feedback.report(replace(what, message=what.message.format(**places)))
