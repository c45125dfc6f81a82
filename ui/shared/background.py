"""Work that must not hold up the window."""

from __future__ import annotations

import traceback
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from qgis.core import QgsMessageLog
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.support.errors import ArealRainError
from ...core.support.feedback import Feedback
from ...core.support.text import tr


class _Ticket(Feedback):
    def __init__(self) -> None:
        self.dropped = False
        self.warnings: list[str] = []

    def warn(self, message: str) -> None:
        self.warnings.append(message)

    def cancelled(self) -> bool:
        return self.dropped


class Worker(QObject):
    """Runs one job at a time in a thread. A new job cancels the one before, whose result is lost.

    A `QgsTask` would flash the status bar at every click.
    """

    failed = pyqtSignal(str)
    _ended = pyqtSignal(object, object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._pool = ThreadPoolExecutor(1, "arealrain-panel")
        self._ticket: _Ticket | None = None
        self.warnings: list[str] = []
        """Those of the last job that ended."""
        self._ended.connect(self._deliver)

    @property
    def busy(self) -> bool:
        return self._ticket is not None

    def start(self, job: Callable[[Feedback], Any], then: Callable[[Any], None]) -> None:
        """`then` gets the job's result, on the main thread."""
        self.cancel()
        self._ticket = _Ticket()
        self._pool.submit(self._run, job, then, self._ticket)

    def cancel(self) -> None:
        if self._ticket is not None:
            self._ticket.dropped, self._ticket = True, None

    def close(self) -> None:
        self.cancel()
        self._pool.shutdown()

    def _run(self, job: Callable[[Feedback], Any], then: Any, ticket: _Ticket) -> None:
        try:
            ticket.check()
            result = job(ticket)
        except ArealRainError as error:
            then, result = None, str(error)
        except Exception as error:
            QgsMessageLog.logMessage(traceback.format_exc(), "Areal Rain")
            then, result = None, tr("This failed: {cause}. See the log.").format(cause=repr(error))
        self._ended.emit(ticket, (then, result))

    def _deliver(self, ticket: _Ticket, outcome: tuple[Any, Any]) -> None:
        if ticket is self._ticket:
            self._ticket, self.warnings = None, ticket.warnings
            then, result = outcome
            (then or self.failed.emit)(result)
