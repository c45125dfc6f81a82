"""The panel's Live section: the real-time update on a timer."""

from __future__ import annotations

from collections.abc import Callable
from datetime import datetime
from typing import Any

from qgis.core import QgsMessageLog, QgsProcessingContext, QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QPushButton, QSpinBox, QVBoxLayout, QWidget

from ...algorithms.shared.host.sources import resolved
from ...algorithms.shared.outputs.presentation import Ended
from ...core.model.periods import UTC
from ...core.support.text import tr
from ...core.support.verdict import Verdict
from ..menu.job_inputs import job_inputs
from ..results.notices import Notices
from ..results.verdict_view import VerdictView
from ..shared.page import ScrollPage
from ..shared.tool_task import ToolTask
from ..shared.widgets import note
from .layers import LiveLayers
from .screen import DutyScreen
from .settings import from_job, keep, keep_parameters, recall, recall_parameters, settings_dialog

_MINUTES = "live_minutes"
_DEFAULT_MINUTES = 5


class LiveTab(QWidget):
    """A failed update is reported and tried again at the next tick.

    `plot` is a view for `paint_fan`, and `job_parameters` gives what the Start tab knows.
    """

    updated = pyqtSignal()

    def __init__(
        self, iface: Any, notices: Notices, plot: Any, job_parameters: Callable[[], dict[str, Any]]
    ) -> None:
        super().__init__()
        self._layers, self._job_parameters = LiveLayers(iface.mapCanvas()), job_parameters
        self.task, self.duty = ToolTask(self), DutyScreen(iface, self._layers, plot)
        self.timer = QTimer(self, timeout=self.update_now)
        self.dialog: Any = None
        self._failure = ""
        self._notices, self._alarms = notices, set[str]()
        self.setup = QPushButton(tr("Set up…"), clicked=self._ask)
        self.switch = QPushButton(tr("Start"), checkable=True, toggled=self._switched)
        self.minutes = QSpinBox(minimum=1, maximum=1440, prefix=tr("every "), suffix=" min")
        self.status, self.verdict = note(), VerdictView()
        top, whole = QHBoxLayout(), QVBoxLayout(self)
        for widget in (self.setup, self.minutes, self.switch):
            top.addWidget(widget)
        whole.addLayout(top)
        whole.addWidget(self.duty.banner)
        page = QWidget()
        lines = QVBoxLayout(page)
        lines.setContentsMargins(0, 0, 0, 0)
        lines.addWidget(self.status)
        lines.addWidget(self.duty, 1)
        lines.addWidget(self.verdict)
        lines.addStretch()
        whole.addWidget(ScrollPage(page))
        self.minutes.valueChanged.connect(lambda count: self.timer.setInterval(60_000 * count))
        self.task.succeeded.connect(self._succeeded)
        self.task.failed.connect(self._failed)
        self.duty.reader.failed.connect(self._failed)
        QgsProject.instance().cleared.connect(self._project_changed)
        QgsProject.instance().readProject.connect(self._project_changed)
        self._project_changed()

    def _project_changed(self, *_: object) -> None:
        self.switch.setChecked(False)
        self.task.abandon()
        self.duty.clear()
        self.minutes.setValue(recall(_MINUTES, _DEFAULT_MINUTES))
        self._alarms.clear()
        self.verdict.clear()
        self.status.setText(
            tr(
                "Follows radar scans and gauge readings as they arrive: keeps the map up to date, "
                "forecasts the next two hours and raises alarms."
            )
        )

    def _ask(self) -> None:
        self._close_dialog()
        job = self._job_parameters()
        known = (
            job
            if job.get("CATCHMENTS")
            else {**job_inputs(), **{k: v for k, v in job.items() if v}}
        )
        self.dialog = settings_dialog(recall_parameters() or from_job(known), self.start)
        self.dialog.show()

    def _close_dialog(self) -> None:
        if self.dialog is not None and not sip.isdeleted(self.dialog):
            sip.delete(self.dialog)

    def start(self, parameters: dict[str, Any]) -> None:
        keep_parameters(parameters)
        self.task.abandon()
        self.switch.setChecked(False)
        self.switch.setChecked(True)

    def _switched(self, on: bool) -> None:
        self.switch.setText(tr("Stop") if on else tr("Start"))
        if not on:
            self.timer.stop()
            self.duty.banner.set_current(False)
            self.status.setText(
                tr("Stopped. The map and the alarms are no longer kept up to date.")
            )
        elif not recall_parameters():
            self.switch.setChecked(False)
            self._ask()
        else:
            keep(_MINUTES, self.minutes.value())
            self.timer.start(60_000 * self.minutes.value())
            self.update_now()

    def update_now(self) -> None:
        if self.task.running:
            return
        parameters, context = recall_parameters(), QgsProcessingContext()
        context.setProject(QgsProject.instance())
        for name in ("GAUGES", "GAUGES_READINGS", "THRESHOLD_TABLE"):
            if isinstance(layer := resolved(parameters.get(name), context), QgsVectorLayer):
                layer.reload()  # or QGIS would go on with the rows that it knew
        self.status.setText(tr("Updating…"))
        self.task.start("update", {**parameters, **self._layers.destinations()})

    def _succeeded(self, results: dict[str, Any]) -> None:
        self._failure, verdict, given = "", self.task.verdict, recall_parameters()
        self._layers.show(results)
        self._judge(verdict)
        watched = any(given.get(name) for name in ("THRESHOLDS", "THRESHOLD_TABLE"))
        self.duty.show_results(results, watched, not verdict.alarms)
        self.duty.banner.set_current(self.switch.isChecked())
        self.status.setText(tr("Updated at {now:%H:%M} UTC.").format(now=datetime.now(UTC)))
        self.updated.emit()

    def _judge(self, verdict: Verdict) -> None:
        """The message bar hears of each kind of alarm once, and not at every update."""
        self.verdict.show_verdict(verdict)
        for finding in verdict.findings:
            QgsMessageLog.logMessage(str(finding), "Areal Rain", notifyUser=False)
        alarms = {f"{one.severity} {one.code}" for one in verdict.alarms}
        if alarms - self._alarms:
            self._notices.ended.emit(Ended(tr("Update in real time"), "", verdict, {}))
        self._alarms = alarms

    def _failed(self, why: str) -> None:
        text = tr("The update failed, so the map and the alarms are out of date. {cause}")
        self.status.setText(text.format(cause=why))
        self.verdict.clear()
        self.duty.banner.set_current(False)
        if why != self._failure:
            self.duty.notify(self.status.text(), urgent=True)
        self._failure = why

    def release(self) -> None:
        QgsProject.instance().cleared.disconnect(self._project_changed)
        QgsProject.instance().readProject.disconnect(self._project_changed)
        self.timer.stop()
        self.task.abandon()
        self.duty.release()
        self._close_dialog()
