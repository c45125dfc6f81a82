"""How gauges were read, summed up over any number of files."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from ...model.gauges import Gauges
from ...support.feedback import Feedback
from ...support.findings import Finding, Severity
from ...support.text import listing
from .account import RainBalance, RainLost
from .settings import GaugeFileSettings
from .sheet import understandably


class TableFacts(NamedTuple):
    """How a table was read, in the words of the log, and from which columns."""

    rain: str
    unit: str
    zone: str
    time_columns: Sequence[str]
    rain_columns: Sequence[str]


class ReadingLog:
    """Gathers messages, so that each is said once, when its `with` block ends."""

    def __init__(self, feedback: Feedback, settings: GaugeFileSettings, source: str = "") -> None:
        self.settings = settings
        self.feedback, self.source, self.summary = feedback, source, ""
        self.names: Sequence[str] = ()
        """Of the stations, by the numbers that rows have."""
        self.account = RainBalance()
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

    def conclude(self, gauges: Gauges) -> None:
        """Give the balance of the rain and the summary, or stop where too much is lost."""
        if loss := self.account.loss(self.source, self.settings):
            if loss.severity is Severity.FAULT:
                raise RainLost(loss, gauges)
            self.feedback.report(loss)
        self.feedback.info(str(self.account))
        self.feedback.info(self.summary)

    def __enter__(self) -> ReadingLog:
        return self

    def __exit__(self, _kind: Any, error: BaseException | None, _trace: Any) -> None:
        for how, sources in self._sources.items():
            self.feedback.info(f"{listing(sources, 3)}: {how}")
        for what, count in sorted(self._counts.items(), key=lambda pair: _is_note(pair[0])):
            places = {"count": count, "examples": listing(self._examples[what], 5)}
            if isinstance(what, str):
                self.feedback.info(what.format(**places))
            else:
                remedy = self.settings.worded(what.remedy)
                self.feedback.report(replace(what.filled(**places), remedy=remedy))
        if error:
            with understandably(self.source):
                raise error


def _is_note(what: Finding | str) -> bool:
    return isinstance(what, Finding) and what.severity is Severity.NOTE
