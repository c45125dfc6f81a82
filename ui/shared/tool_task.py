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

from ...core.support.text import tr

_QUIET = [QgsTask.Flag.CanCancel | QgsTask.Flag.Silent] if Qgis.QGIS_VERSION_INT >= 32600 else []
"""No desktop notification at the end of each run, where QGIS lets us choose."""


class _Messages(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.warnings: list[str] = []
        self.errors: list[str] = []

    def pushWarning(self, text: str) -> None:
        self.warnings.append(text)

    def reportError(self, text: str, fatalError: bool = False) -> None:
        self.errors.append(text)


class ToolTask(QObject):
    """One run at a time. `context` holds the last run's temporary layers."""

    succeeded = pyqtSignal(dict)
    failed = pyqtSignal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.context, self.messages = QgsProcessingContext(), _Messages()
        self._task: QgsProcessingAlgRunnerTask | None = None

    @property
    def running(self) -> bool:
        return self._task is not None

    def start(self, tool: str, parameters: dict[str, Any]) -> None:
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
        QgsApplication.taskManager().addTask(self._task)

    def _executed(self, successful: bool, results: dict[str, Any]) -> None:
        self._task = None
        if successful:
            self.succeeded.emit(results)
        else:
            self.failed.emit(" ".join(self.messages.errors) or tr("Cancelled."))

    def abandon(self) -> None:
        """Cancel, and wait: the run's context and tool must outlive it. No signal follows."""
        if self._task is None:
            return
        self.blockSignals(True)
        self._task.cancel()
        while self.running:
            QThread.msleep(5)
            QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
        self.blockSignals(False)
