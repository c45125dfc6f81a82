"""The Start tab. It only fills in and calls Inspect data, the main job and the storm report."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsFileWidget, QgsMapCanvas
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import (
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.shared.outputs.presentation import Ended
from ...core.support.text import tr
from ...core.support.verdict import Verdict
from ..menu.job_inputs import JOB, open_job
from ..results.notices import Notices
from ..results.verdict_view import VerdictView, headline
from ..shared.background import Worker
from ..shared.page import ScrollPage
from ..shared.tool_task import ToolTask
from ..shared.widgets import faint, note
from .answers import Answers
from .cards import Card, CatchmentCard, TerrainCard
from .get_data import GetData
from .layout_dialog import point_at
from .reading import Chosen, Reader, Survey
from .report_dialog import REPORT, ReportDialog
from .running import (
    add_to_history,
    input_parameters,
    load_outputs,
    output_parameters,
    report_outputs,
)
from .small_map import SmallMap

if TYPE_CHECKING:
    from ...core.io.download.span import Downloaded
    from ...core.pipeline.preview.sketch import Sketch

_SETTLE_MS = 400
"""A number that is being typed is not yet meant."""


class StartTab(QWidget):
    """Each change is followed by a survey of the files, then the small map, then the inspection."""

    def __init__(self, notices: Notices, canvas: QgsMapCanvas | None = None) -> None:
        super().__init__()
        self._notices = notices
        self._tool = QgsApplication.processingRegistry().createAlgorithmById(JOB)
        self._reader, self.answers = Reader(self._tool), Answers(self._tool, self)
        self._worker, self._inspection, self.job = Worker(self), ToolTask(self), ToolTask(self)
        self._survey: Survey | None = None
        self._settle = QTimer(self, singleShot=True, interval=_SETTLE_MS, timeout=self._read)
        self.cards = Chosen(
            Card(tr("Radar"), "radar", tr("Drop files or a folder here, if you have radar.")),
            Card(tr("Rain gauges"), "adjust", tr("Drop their files here, if you have any.")),
            CatchmentCard(
                tr("Catchments"), "areal", tr("Drop a file or a layer of polygons here.")
            ),
            TerrainCard(tr("Terrain model"), "terrain", tr("In mountains, drop one here.")),
        )
        self.get_data = GetData(canvas)
        self.point = QPushButton(tr("Point at the columns…"), clicked=self._point)
        self.cards.gauges.layout().addWidget(self.point, 0, Qt.AlignmentFlag.AlignRight)
        self.map, self._caption = SmallMap(), faint(note())
        self.verdict = VerdictView(self.answers)
        self.folder = QgsFileWidget(storageMode=QgsFileWidget.StorageMode.GetDirectory)
        self.folder.lineEdit().setPlaceholderText(tr("Folder for the results (else temporary)"))
        self.status, self._progress = note(), QProgressBar(visible=False)
        self.run = QPushButton(default=True, clicked=self._run)
        self.more = QPushButton(tr("More settings…"), clicked=lambda: open_job(self.parameters()))
        self.report = QPushButton(tr("Storm report…"))
        self.report_dialog = ReportDialog(self)
        self._running = self._tool
        self._lay_out()
        self._connect()
        self._show_state()

    def _lay_out(self) -> None:
        content = QWidget()
        self.page = ScrollPage(content)
        lines, buttons, whole = QVBoxLayout(content), QHBoxLayout(), QVBoxLayout(self)
        lines.setContentsMargins(0, 0, 4, 0)
        for widget in (self.get_data, *self.cards, self.answers.box, self.map, self._caption):
            lines.addWidget(widget)
        lines.addWidget(self.answers.settings)
        lines.addWidget(self.answers.other, 0, Qt.AlignmentFlag.AlignRight)
        lines.addWidget(self.verdict)
        lines.addStretch()
        buttons.addWidget(self.more)
        buttons.addWidget(self.report)
        buttons.addWidget(self.run, 1)
        for widget in (self.page, self.status, self._progress, self.folder):
            whole.addWidget(widget)
        whole.addLayout(buttons)

    def _connect(self) -> None:
        for kind, card in self.cards._asdict().items():
            card.changed.connect(partial(self._chosen, kind))
        self.get_data.drawn.connect(lambda layer: self.cards.catchments.take([layer]))
        self.get_data.downloaded.connect(self._downloaded)
        self.report.clicked.connect(self.report_dialog.open)
        self.report_dialog.accepted.connect(self._make_report)
        self.answers.changed.connect(self._outdate)
        self._worker.failed.connect(self._failed)
        self._inspection.succeeded.connect(lambda _: self._judge(self._inspection.verdict))
        self._inspection.failed.connect(self._failed)
        self.job.progressed.connect(lambda percent: self._progress.setValue(round(percent)))
        self.job.succeeded.connect(self._succeeded)
        self.job.failed.connect(self._stopped)
        QgsProject.instance().layerRemoved.connect(self._layer_gone)

    @property
    def busy(self) -> bool:
        return self._settle.isActive() or self._worker.busy or self._inspection.running

    def _paths(self) -> Chosen:
        return Chosen(*(list(card.paths) for card in self.cards))

    def parameters(self) -> dict[str, Any]:
        return {**input_parameters(self._paths()), **self.answers.settings.values()}

    def _layer_gone(self, key: str) -> None:
        if key in self.cards.catchments.paths:
            self.cards.catchments.take([])

    def _chosen(self, kind: str) -> None:
        self._reader.rounds[kind] += 1
        self.answers.forget(kind)
        if kind == "catchments":
            self.get_data.use(None)
        self._draw(None)
        self._outdate()

    def _downloaded(self, got: Downloaded) -> None:
        self.cards.radar.take([str(got.radar)])
        self.cards.gauges.take([str(got.gauges)] if got.gauges else [])
        self.answers.apply({"START": got.span.start, "END": got.span.end})

    def _point(self) -> None:
        dialog = point_at(
            self, self.cards.gauges.paths, self._tool, self.answers.given(), "GAUGES_"
        )
        dialog.saved.connect(self._use_layout)

    def _use_layout(self, path: str) -> None:
        """It holds all that was said about the gauges, and may have replaced an earlier one."""
        self._chosen("gauges")
        self.answers.apply({"GAUGES_LAYOUT": path})

    def _outdate(self) -> None:
        self._survey = None
        self._worker.cancel()
        self._inspection.drop()
        self.verdict.clear()
        self._settle.start()
        self._show_state()

    def _read(self) -> None:
        self._worker.start(self._reader.survey(self._paths(), self.answers.given()), self._surveyed)

    def _surveyed(self, survey: Survey) -> None:
        self._survey = survey
        for card, seen in zip(self.cards, survey.seen):
            if seen is not None:
                card.show_seen(seen, self.answers.in_words)
        self.answers.follow(survey)
        self.get_data.use(survey.seen.catchments and survey.seen.catchments.value)
        if survey.period is None:
            self._draw(None)
        else:
            self._worker.start(partial(self._reader.sketch, survey.seen), self._sketched)
        self._show_state()
        self.page.reveal(self.answers.box)

    def _draw(self, sketch: Sketch | None) -> None:
        self.map.show_sketch(sketch)
        self._caption.setText("" if sketch is None else sketch.caption)

    def _sketched(self, sketch: Sketch | None) -> None:
        self._draw(sketch)
        if not (self._lacking() or self.job.running):
            outputs = {"OUTPUT_FINDINGS": "TEMPORARY_OUTPUT"}
            self._inspection.start("inspect", {**self.parameters(), **outputs})
        self._show_state()

    def _judge(self, verdict: Verdict) -> None:
        self.verdict.show_verdict(verdict)
        self._show_state()
        if verdict.alarms:
            self.page.reveal(self.verdict)

    def _failed(self, why: str) -> None:
        self.verdict.show_failure(why)
        self._show_state()
        self.page.reveal(self.verdict)

    def _stopped(self, why: str) -> None:
        if self.job.messages.isCanceled():
            self._show_state()
        elif self.job.verdict.wrong:
            self._end({}, stopped=True)
        else:
            self._failed(why)

    def _lacking(self) -> str:
        """Why there can be no run yet."""
        if self._survey is not None:
            refused = self._survey.refused
            if any(seen.asks for seen in refused):
                return tr("Answer the questions to go on.")
            if refused and refused[0] is self._survey.run:
                return self.answers.in_words(refused[0].refusal)
            if refused:
                return tr("Mend what is marked in red to go on.")
        if not (
            (self.cards.radar.paths or self.cards.gauges.paths) and self.cards.catchments.paths
        ):
            return tr("Give catchments, and radar or gauges or both, to go on.")
        return tr("Reading…") if self._survey is None and self.busy else ""

    def _show_state(self) -> None:
        running, lacking, shown = self.job.running, self._lacking(), self.verdict.shown
        checking = tr("Checking the inputs…") if self.busy else ""
        calm = "" if shown is None or shown.alarms else headline(shown)
        self.status.setText("" if running else lacking or checking or calm)
        self.status.setVisible(bool(self.status.text()))
        self._progress.setVisible(running)
        self.answers.other.setVisible(any(card.paths for card in self.cards))
        self.point.setVisible(bool(self.cards.gauges.paths))
        self.page.setEnabled(not running)
        self.run.setEnabled(running or not lacking)
        self.report.setEnabled(not (running or lacking))
        self.run.setText(tr("Cancel") if running else tr("Run"))

    def _run(self) -> None:
        if self.job.running:
            self.job.cancel()
            return
        outputs = output_parameters(self.folder.filePath(), bool(self.cards.gauges.paths))
        self._start(self._tool, {**self.parameters(), **outputs})

    def _make_report(self) -> None:
        """In the shortest periods, unless the user has set others."""
        proposed = {"PERIOD", "OFFSET"} - self.answers.given().keys()
        inputs = {name: one for name, one in self.parameters().items() if name not in proposed}
        own = {**self.report_dialog.parameters(), **report_outputs(self.folder.filePath())}
        self._start(QgsApplication.processingRegistry().createAlgorithmById(REPORT), inputs | own)

    def _start(self, tool: Any, parameters: dict[str, Any]) -> None:
        self._inspection.drop()
        self._notices.clear()
        self._running = tool
        add_to_history(tool, parameters)
        self._progress.setValue(0)
        self.job.start(tool.name(), parameters)
        self._show_state()

    def _succeeded(self, results: dict[str, Any]) -> None:
        load_outputs(self.job.context, self.job.messages)
        self._end({"OUTPUT_REPORT": results.get("OUTPUT"), **results})

    def _end(self, results: dict[str, Any], stopped: bool = False) -> None:
        tool, verdict = self._running, self.job.verdict
        ended = Ended(tool.displayName(), tool.groupId(), verdict, results, stopped=stopped)
        self._notices.ended.emit(ended)
        self._judge(verdict)

    def release(self) -> None:
        QgsProject.instance().layerRemoved.disconnect(self._layer_gone)
        self._settle.stop()
        self._worker.close()
        self.get_data.release()
        self._inspection.abandon()
        self.job.abandon()
