"""A run's verdict in the message bar."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.core import Qgis, QgsProject
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtCore import QObject, Qt, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QMessageBox, QPushButton, QWidget

from ...algorithms.shared.outputs.presentation import Ended
from ...algorithms.shared.tool import Group
from ...core.support.text import tr
from ...core.support.verdict import Verdict
from .verdict_view import headline, standing

_LEVELS = {
    "fault": Qgis.MessageLevel.Critical,
    "doubt": Qgis.MessageLevel.Warning,
    "unchecked": Qgis.MessageLevel.Info,
    "none": Qgis.MessageLevel.Success,
}


class Notices(QObject):
    """Each message replaces the last, but an alarm stays until it is closed or `clear` is called.

    Any thread may emit `ended`.
    """

    ended = pyqtSignal(object)

    def __init__(self, bar: QgsMessageBar, parent: QObject) -> None:
        super().__init__(parent)
        self._bar = bar
        self._passing: Any = None
        self._alarms: dict[tuple[str, ...], Any] = {}
        # Queued, or QGIS's own word that a task is complete would cover the verdict.
        self.ended.connect(self._show, Qt.ConnectionType.QueuedConnection)
        QgsProject.instance().cleared.connect(self.clear)

    def _show(self, ended: Ended) -> None:
        """The steps of a job speak up only with a fault or a doubt.

        In a batch or a model, no calmer verdict covers a fault.
        """
        verdict = ended.verdict
        if not (verdict.alarms or ended.group == Group.JOBS.value):
            return
        red = (
            one.level() == _LEVELS["fault"]
            for one in self._bar.items()
            if one in self._alarms.values()
        )
        if ended.in_series and verdict.word != "fault" and any(red):
            return
        buttons = [self._details(ended)] if verdict.findings else []
        if report := ended.results.get("OUTPUT_REPORT"):
            buttons.append(report_button(report))
        first = tr("Stopped, and no result was written.") if ended.stopped else headline(verdict)
        text = " ".join([first, *(one.message for one in verdict.alarms[:1])])
        self.tell(text, *buttons, level=_LEVELS[standing(verdict)])
        if verdict.alarms:
            key = tuple(verdict.lines())
            self._withdraw(self._alarms.get(key))
            self._alarms[key], self._passing = self._passing, None

    def tell(self, text: str, *widgets: QWidget, level: Any = Qgis.MessageLevel.Info) -> None:
        self._withdraw(self._passing)
        self._passing = self._bar.createMessage("Areal Rain", escape(text, quote=False))
        for widget in widgets:
            self._passing.layout().addWidget(widget)
        self._bar.pushWidget(self._passing, level, 0)

    def clear(self) -> None:
        for item in (self._passing, *self._alarms.values()):
            self._withdraw(item)
        self._passing, self._alarms = None, {}

    def release(self) -> None:
        QgsProject.instance().cleared.disconnect(self.clear)
        self.clear()

    def _withdraw(self, item: Any) -> None:
        if item in self._bar.items():
            self._bar.popWidget(item)

    def _details(self, ended: Ended) -> QPushButton:
        button = QPushButton(tr("Details"))
        button.clicked.connect(lambda: _list(ended.title, ended.verdict, self._bar))
        return button


def report_button(path: str) -> QPushButton:
    button = QPushButton(tr("Open the report"))
    button.clicked.connect(lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(path)))
    return button


def _list(title: str, verdict: Verdict, parent: QWidget) -> None:
    box = QMessageBox(parent, windowTitle=title, textFormat=Qt.TextFormat.PlainText)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    lines = [f"{one.severity.label}: {one}" for one in verdict.alarms or verdict.findings]
    box.setText("\n\n".join([headline(verdict), *lines]))
    if verdict.alarms:
        box.setDetailedText("\n\n".join(map(str, verdict.findings[len(verdict.alarms) :])))
    box.show()
