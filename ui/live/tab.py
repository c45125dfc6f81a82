"""The panel's Live section: the real-time update on a timer."""

from __future__ import annotations

from datetime import datetime
from typing import Any

from qgis.core import QgsMessageLog, QgsProcessingContext, QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QPushButton, QSpinBox, QVBoxLayout, QWidget

from ...algorithms.shared.host.sources import resolved
from ...algorithms.shared.outputs.presentation import Ended
from ...core.model.periods import UTC
from ...core.support.text import listing, tr
from ...core.support.verdict import Verdict
from ..map.layer_kinds import stack_index
from ..map.table_reader import Features
from ..menu.job_inputs import job_inputs
from ..results.notices import Notices
from ..results.verdict_view import VerdictView
from ..shared.background import Worker
from ..shared.page import ScrollPage
from ..shared.tool_task import ToolTask
from ..shared.widgets import note
from .exceedance_list import Exceedance, ExceedanceList, latest_exceedances
from .layers import EXCEEDANCES, RASTER, RUNNING_RASTER, LiveLayers, live_layer
from .settings import keep, recall, settings_dialog

_PARAMETERS, _MINUTES = "live_parameters", "live_minutes"
_DEFAULT_MINUTES = 5
_LEAST_LIST_PIXELS = 160


class LiveTab(QWidget):
    """A failed update is reported and tried again at the next tick."""

    updated = pyqtSignal()
    catchment_chosen = pyqtSignal(str)

    def __init__(self, iface: Any, notices: Notices) -> None:
        super().__init__()
        self._bar, self._layers = iface.messageBar(), LiveLayers(iface.mapCanvas())
        self.task, self.reader = ToolTask(self), Worker(self)
        self.timer = QTimer(self, timeout=self.update_now)
        self.dialog: Any = None
        self._announced: set[tuple[Any, ...]] = set()
        self._failure = ""
        self._notices, self._alarms = notices, set[str]()
        self.setup = QPushButton(tr("Set up…"), clicked=self._ask)
        self.switch = QPushButton(tr("Start"), checkable=True, toggled=self._switched)
        self.minutes = QSpinBox(minimum=1, maximum=1440, prefix=tr("every "), suffix=" min")
        self.status, self.reached, self.exceedances = note(), note(), ExceedanceList()
        self.verdict = VerdictView()
        top, whole = QHBoxLayout(), QVBoxLayout(self)
        for widget in (self.setup, self.minutes, self.switch):
            top.addWidget(widget)
        whole.addLayout(top)
        page = QWidget()
        lines = QVBoxLayout(page)
        lines.setContentsMargins(0, 0, 0, 0)
        for widget in (self.verdict, self.status, self.reached, self.exceedances):
            lines.addWidget(widget)
        self.exceedances.setMinimumHeight(_LEAST_LIST_PIXELS)
        whole.addWidget(ScrollPage(page))
        self.minutes.valueChanged.connect(lambda count: self.timer.setInterval(60_000 * count))
        self.exceedances.itemClicked.connect(lambda item: self.catchment_chosen.emit(item.text(0)))
        self.task.succeeded.connect(self._succeeded)
        self.task.failed.connect(self._failed)
        self.reader.failed.connect(self.reached.setText)
        QgsProject.instance().cleared.connect(self._project_changed)
        QgsProject.instance().readProject.connect(self._project_changed)
        self._project_changed()

    def _project_changed(self, *_: object) -> None:
        self.switch.setChecked(False)
        self.task.abandon()
        self.reader.cancel()
        self.minutes.setValue(recall(_MINUTES, _DEFAULT_MINUTES))
        self.exceedances.clear()
        self._announced.clear()
        self._alarms.clear()
        self.verdict.clear()
        self.reached.clear()
        self.status.setText(
            tr(
                "Follows a folder that radar scans arrive in: runs 'Update in real time' again "
                "and again, refreshes the map and lists the thresholds that are reached."
            )
        )

    def _ask(self) -> None:
        self._close_dialog()
        self.dialog = settings_dialog(recall(_PARAMETERS, {}) or job_inputs(), self.start)
        self.dialog.show()

    def _close_dialog(self) -> None:
        if self.dialog is not None and not sip.isdeleted(self.dialog):
            sip.delete(self.dialog)

    def start(self, parameters: dict[str, Any]) -> None:
        keep(_PARAMETERS, parameters)
        self.task.abandon()
        self.switch.setChecked(False)
        self.switch.setChecked(True)

    def _switched(self, on: bool) -> None:
        self.switch.setText(tr("Stop") if on else tr("Start"))
        if not on:
            self.timer.stop()
            self.status.setText(tr("Stopped. The map and this list are no longer kept up to date."))
        elif not recall(_PARAMETERS, {}):
            self.switch.setChecked(False)
            self._ask()
        else:
            keep(_MINUTES, self.minutes.value())
            self.timer.start(60_000 * self.minutes.value())
            self.update_now()

    def update_now(self) -> None:
        if self.task.running:
            return
        parameters, context = recall(_PARAMETERS, {}), QgsProcessingContext()
        context.setProject(QgsProject.instance())
        for name in ("GAUGES", "GAUGES_READINGS", "THRESHOLD_TABLE"):
            if isinstance(layer := resolved(parameters.get(name), context), QgsVectorLayer):
                layer.reload()  # or QGIS would go on with the rows that it knew
        thresholds = any(parameters.get(name) for name in ("THRESHOLDS", "THRESHOLD_TABLE"))
        self.status.setText(tr("Updating…"))
        self.task.start("update", {**parameters, **self._layers.destinations(thresholds)})

    def _succeeded(self, results: dict[str, Any]) -> None:
        self._failure = ""
        self._layers.show(
            results, resolved(recall(_PARAMETERS, {})["CATCHMENTS"], self.task.context)
        )
        self._judge(self.task.verdict)
        lines = [_freshness()]
        if not self.switch.isChecked():
            lines.insert(0, tr("Stopped."))
        self.status.setText("\n".join(lines))
        if (layer := live_layer(EXCEEDANCES)) is None:
            self.exceedances.clear()
            self.reached.setText(tr("No thresholds are set."))
        else:
            table = Features(layer)
            self.reader.start(lambda feedback: latest_exceedances(table, feedback), self._list)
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

    def _list(self, rows: list[Exceedance]) -> None:
        self.exceedances.fill(rows)
        reached = {(*row[:3], row.end): row.catchment for row in rows if row.status == "exceeded"}
        self.reached.setText(tr("Thresholds reached: {count}.").format(count=len(reached)))
        if new := dict.fromkeys(
            name for key, name in reached.items() if key not in self._announced
        ):
            text = tr("A threshold is reached in {names}.").format(names=listing(new))
            self._bar.pushWarning("Areal Rain", text)
        self._announced = set(reached)

    def _failed(self, why: str) -> None:
        text = tr("The update failed, so the map and the list are out of date. {cause}")
        self.status.setText(text.format(cause=why))
        self.verdict.clear()
        if why != self._failure:
            self._bar.pushCritical("Areal Rain", self.status.text())
        self._failure = why

    def release(self) -> None:
        QgsProject.instance().cleared.disconnect(self._project_changed)
        QgsProject.instance().readProject.disconnect(self._project_changed)
        self.timer.stop()
        self.task.abandon()
        self.reader.close()
        self._close_dialog()


def _freshness() -> str:
    """An update succeeds also when the scans have stopped coming, so say how old the rain is."""
    stacks = filter(None, (stack_index(live_layer(name)) for name in (RASTER, RUNNING_RASTER)))
    now, ends = datetime.now(UTC), [period.end for stack in stacks for period in stack.periods]
    if not ends:
        return tr("Updated at {now:%H:%M} UTC. No period is complete yet.").format(now=now)
    text = tr("Updated at {now:%H:%M} UTC. The rain is known until {end:%Y-%m-%d %H:%M} UTC.")
    return text.format(now=now, end=max(ends))
