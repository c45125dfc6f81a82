"""Run one of our tools as a background task of QGIS."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsTask,
)
from qgis.PyQt.QtCore import QCoreApplication, QEventLoop, QObject, QThread, pyqtSignal

from ...core.support.findings import Finding
from ...core.support.text import tr
from ...core.support.verdict import Verdict

_QUIET = [QgsTask.Flag.CanCancel | QgsTask.Flag.Silent] if Qgis.QGIS_VERSION_INT >= 32600 else []
"""No desktop notification at the end of each run, where QGIS lets us choose."""


class _Messages(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.findings: list[Finding] = []
        self.errors: list[str] = []

    def report_finding(self, finding: Finding) -> None:
        self.findings.append(finding)

    def reportError(self, text: str, fatalError: bool = False) -> None:
        self.errors.append(text)


class ToolTask(QObject):
    """One run at a time. `context` holds the last run's temporary layers."""

    succeeded = pyqtSignal(dict)
    failed = pyqtSignal(str)
    progressed = pyqtSignal(float)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.context, self.messages = QgsProcessingContext(), _Messages()
        self._task: QgsProcessingAlgRunnerTask | None = None
        self._dropped = False
        self._next: tuple[str, dict[str, Any]] | None = None

    @property
    def running(self) -> bool:
        return self._task is not None

    @property
    def verdict(self) -> Verdict:
        return Verdict(self.messages.findings)

    def start(self, tool: str, parameters: dict[str, Any]) -> None:
        """A run that is under way is dropped first."""
        if self.running:
            self.drop()
            self._next = tool, parameters
            return
        algorithm = QgsApplication.processingRegistry().algorithmById(f"arealrain:{tool}")
        self.context, self.messages = QgsProcessingContext(), _Messages()
        self.context.setProject(QgsProject.instance())
        valid, why = algorithm.checkParameterValues(parameters, self.context)
        if not valid:
            self.failed.emit(why)
            return
        self._task = QgsProcessingAlgRunnerTask(
            algorithm, parameters, self.context, self.messages, *_QUIET
        )
        self._task.executed.connect(self._executed)
        self._task.progressChanged.connect(self.progressed)
        QgsApplication.taskManager().addTask(self._task)

    def _executed(self, successful: bool, results: dict[str, Any]) -> None:
        waiting, dropped = self._next, self._dropped
        self._task, self._next, self._dropped = None, None, False
        if waiting:
            self.start(*waiting)
        elif dropped:
            return
        elif successful:
            self.succeeded.emit(results)
        else:
            self.failed.emit(" ".join(self.messages.errors) or tr("Cancelled."))

    def cancel(self) -> None:
        if self._task is not None:
            self._task.cancel()

    def drop(self) -> None:
        """Cancel. No signal follows."""
        self._dropped, self._next = self.running, None
        self.cancel()

    def abandon(self) -> None:
        """Drop, and wait: the run's context and tool must outlive it."""
        self.drop()
        while self.running:
            QThread.msleep(5)
            QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
