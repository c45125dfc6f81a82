"""How a stage reports progress and fallbacks, and learns that it should stop."""

from __future__ import annotations

import logging
from collections.abc import Iterable, Iterator
from typing import TypeVar

from .errors import Cancelled
from .findings import Finding
from .text import tr

T = TypeVar("T")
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
        self.warn(str(finding))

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


class _Silent(Feedback):
    def info(self, message: str) -> None:
        pass

    def warn(self, message: str) -> None:
        pass


SILENT: Feedback = _Silent()
"""For work that is repeated, whose messages the user has had already."""
