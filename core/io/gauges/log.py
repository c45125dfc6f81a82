"""The account of how gauges were read, summed up over any number of files."""

from __future__ import annotations

from collections import Counter, defaultdict

from ...support.feedback import Feedback
from ...support.text import listing


class ReadingLog:
    """Gathers messages, so that each is said once. `flush` passes them to the feedback."""

    def __init__(self, feedback: Feedback) -> None:
        self.feedback = feedback
        self._sources: defaultdict[str, list[str]] = defaultdict(list)
        self._counts: Counter[tuple[str, bool]] = Counter()
        self._examples: defaultdict[tuple[str, bool], dict[str, None]] = defaultdict(dict)

    def describe(self, source: str, how: str) -> None:
        self._sources[how].append(source)

    def count(self, message: str, count: int, example: str = "", *, warn: bool = True) -> None:
        """Add to a message that has the places {count} and, if it likes, {examples}."""
        if count:
            self._counts[message, warn] += int(count)
            self._examples[message, warn][example] = None

    def flush(self) -> None:
        for how, sources in self._sources.items():
            self.feedback.info(f"{listing(dict.fromkeys(sources), 3)}: {how}")
        for (message, warn), count in self._counts.items():
            examples = listing(self._examples[message, warn], 5)
            say = self.feedback.warn if warn else self.feedback.info
            say(message.format(count=count, examples=examples))
