"""How a stage reports progress and fallbacks, and learns that it should stop."""

from __future__ import annotations

import logging
from collections.abc import Iterable, Iterator
from typing import TypeVar

from .errors import Cancelled
from .findings import AGREEMENT, UNTOLD, Finding, Severity
from .text import tr

T = TypeVar("T")
_NO_WARNINGS = AGREEMENT, UNTOLD, "data_credit"
_log = logging.getLogger("arealrain")


class Feedback:
    """Reports to Python's logging. QGIS and the command line override the first four methods."""

    def info(self, message: str) -> None:
        _log.info(message)

    def warn(self, message: str) -> None:
        _log.warning(message)

    def progress(self, fraction: float) -> None:
        """Say how much of the run is done, from 0 to 1."""

    def cancelled(self) -> bool:
        return False

    def report(self, finding: Finding) -> None:
        """How readers and stages speak of a result. Whoever keeps no findings sees a warning."""
        (self.info if finding.code in _NO_WARNINGS else self.warn)(str(finding))

    def note(self, code: str, message: str, remedy: str = "", **settings: object) -> None:
        """`report` a new note. `doubt` and `fault` do so for the other severities."""
        self.report(Finding(Severity.NOTE, code, message, remedy, settings))

    def doubt(self, code: str, message: str, remedy: str = "", **settings: object) -> None:
        self.report(Finding(Severity.DOUBT, code, message, remedy, settings))

    def fault(self, code: str, message: str, remedy: str = "", **settings: object) -> None:
        self.report(Finding(Severity.FAULT, code, message, remedy, settings))

    def check(self) -> None:
        """Raise `Cancelled` if the user has asked to stop."""
        if self.cancelled():
            raise Cancelled(tr("Cancelled. No output was written."))

    def track(
        self, items: Iterable[T], total: int, span: tuple[float, float] = (0.0, 1.0)
    ) -> Iterator[T]:
        """Yield `items`, moving the progress across `span` and stopping when cancelled."""
        low, high = span
        for done, item in enumerate(items, 1):
            self.check()
            yield item
            self.progress(low + (high - low) * min(done / max(total, 1), 1.0))


LOG = Feedback()
"""The default for callers that pass no feedback."""


class Muted(Feedback):
    """For work whose messages do not count, but which the user can still cancel."""

    def __init__(self, feedback: Feedback) -> None:
        self._feedback = feedback

    def info(self, message: str) -> None:
        pass

    def warn(self, message: str) -> None:
        pass

    def cancelled(self) -> bool:
        return self._feedback.cancelled()


SILENT: Feedback = Muted(LOG)
"""For work that is repeated, whose messages the user has had already."""


class Recorder(Feedback):
    """Keeps each finding once in `findings`, and passes it on. It begins with those `known`.

    Work that is done in rounds repeats itself: for that, `steps` off keeps its progress back and
    says each message once, and `infos` off drops what is neither finding nor warning. A stage that
    is read lazily never knows when it has finished: with `firsts`, only the first finding of each
    code counts.
    """

    def __init__(
        self,
        feedback: Feedback,
        known: Iterable[Finding] = (),
        *,
        steps: bool = True,
        infos: bool = True,
        firsts: bool = False,
    ) -> None:
        self._feedback, self._steps, self._infos, self._firsts = feedback, steps, infos, firsts
        self.findings = list(dict.fromkeys(known))
        self._said: set[object] = set(self.findings)

    def _new(self, said: object) -> bool:
        new = said not in self._said
        self._said.add(said)
        return new

    def info(self, message: str) -> None:
        if self._infos and (self._steps or self._new(message)):
            self._feedback.info(message)

    def warn(self, message: str) -> None:
        if self._steps or self._new(message):
            self._feedback.warn(message)

    def report(self, finding: Finding) -> None:
        if self._new(finding.code if self._firsts else finding):
            self.findings.append(finding)
            self._feedback.report(finding)

    def progress(self, fraction: float) -> None:
        if self._steps:
            self._feedback.progress(fraction)

    def cancelled(self) -> bool:
        return self._feedback.cancelled()

    def check(self) -> None:
        self._feedback.check()
