"""Work that Qt allows only on the main thread, such as a print layout, from a tool on any."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import TypeVar

from qgis.PyQt.QtCore import QCoreApplication, QObject, pyqtSignal, pyqtSlot

T = TypeVar("T")


class _Errand(QObject):
    due = pyqtSignal()

    def __init__(self, work: Callable[[], object]) -> None:
        super().__init__()
        self._work, self.outcome = work, Future()  # type: ignore[var-annotated]
        self.moveToThread(QCoreApplication.instance().thread())
        self.due.connect(self._run)

    @pyqtSlot()
    def _run(self) -> None:
        if self.outcome.set_running_or_notify_cancel():
            try:
                self.outcome.set_result(self._work())
            except Exception as error:
                self.outcome.set_exception(error)


def on_main_thread(work: Callable[[], T], check: Callable[[], None] = lambda: None) -> T:
    """`check` may raise to give up, since the main thread may itself be waiting for the tool."""
    errand = _Errand(work)
    errand.due.emit()
    try:
        while not wait([errand.outcome], 0.05).done:
            check()
    finally:
        if not errand.outcome.cancel():
            wait([errand.outcome])
    return errand.outcome.result()
