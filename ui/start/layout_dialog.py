"""The user points at a gauge file's rows and columns, and saves that as a layout."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QHBoxLayout,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.shared.inputs.gauge_options import gauge_options
from ...algorithms.shared.run import Run
from ...core.io.gauges.settings import GaugeFileSettings
from ...core.support.errors import ArealRainError
from ...core.support.text import tr
from ..menu.job_inputs import JOB
from ..shared.background import Worker
from ..shared.page import ScrollPage
from ..shared.widgets import faint, note
from .answers import Answers
from .file_table import FileTable
from .form import filled_in
from .readings_view import ReadingsView

if TYPE_CHECKING:
    from ...core.pipeline.preview.gauge_layout import LayoutPreview

_OFFERED = (
    "UNIT",
    "TIME_ZONE",
    "TIME_LABEL",
    "KIND",
    "ACROSS",
    "STATIONS",
    "STATION_X",
    "STATION_Y",
)
_SETTLE_MS = 150


def _settings(tool: Any, values: Mapping[str, Any], prefix: str) -> GaugeFileSettings:
    from ...core.io.gauges.saved_layout import with_layout

    run = Run(tool, dict(values), QgsProcessingContext(), QgsProcessingFeedback())
    return with_layout(run.settings(GaugeFileSettings, prefix, layer_parameter="GAUGES"))


class LayoutDialog(QDialog):
    """It begins with the parameters that a tool has so far. `saved` gives the layout's path."""

    saved = pyqtSignal(str)

    def __init__(self, parent: QWidget, paths: Sequence[str], settings: GaugeFileSettings) -> None:
        from ...core.io.gauges.saved_layout import given_settings

        super().__init__(parent, windowTitle=tr("Point at the gauge file's columns"))
        self._paths, self._worker = list(paths), Worker(self)
        self._tool = QgsApplication.processingRegistry().createAlgorithmById(JOB)
        for option in gauge_options():  # without "Rain gauges:" before each
            definition = self._tool.parameterDefinition(f"GAUGES_{option.name()}")
            definition.setDescription(option.description())
        self.preview: LayoutPreview | None = None
        self.answers = Answers(self._tool, self, only_gauges=True)
        self.table, self.readings = FileTable(), ReadingsView()
        self._source, self.total, self.remarks = note(bold=True), note(bold=True), note()
        self.save = QPushButton(tr("Save the layout…"), clicked=self._save)
        self._settle = QTimer(self, singleShot=True, interval=_SETTLE_MS, timeout=self._read)
        self._lay_out()
        self.table.row_picked.connect(self._begin_at)
        self.table.marked.connect(self._mark)
        self.answers.changed.connect(self._outdate)
        self._worker.failed.connect(self._failed)
        self.finished.connect(self._release)
        self._begin(given_settings(settings))

    def _lay_out(self) -> None:
        left, right, both = QVBoxLayout(), QWidget(), QHBoxLayout()
        how = tr(
            "Click the first row of data. Click the top of a column to say what it holds. A time "
            "may take several columns, and so may the rain of several stations."
        )
        for widget, share in ((self._source, 0), (faint(note(how)), 0), (self.table, 3)):
            left.addWidget(widget, share)
        for widget, share in ((self.total, 0), (self.readings, 2), (self.remarks, 0)):
            left.addWidget(widget, share)
        side = QVBoxLayout(right)
        side.setContentsMargins(0, 0, 4, 0)
        side.addWidget(self.answers.box)
        side.addWidget(self.answers.settings)
        side.addWidget(self.answers.other, 0, Qt.AlignmentFlag.AlignRight)
        side.addStretch()
        self._page = ScrollPage(right)
        both.addLayout(left, 7)
        both.addWidget(self._page, 3)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, rejected=self.reject)
        again = QPushButton(tr("Start again"), clicked=lambda: self._begin({}))
        buttons.addButton(again, QDialogButtonBox.ButtonRole.ResetRole)
        buttons.addButton(self.save, QDialogButtonBox.ButtonRole.ActionRole)
        whole = QVBoxLayout(self)
        whole.addLayout(both, 1)
        whole.addWidget(buttons)
        for button in self.findChildren(QPushButton):  # Enter ends the typing of a setting
            button.setAutoDefault(False)
        self.resize(1260, 700)

    @property
    def busy(self) -> bool:
        return self._settle.isActive() or self._worker.busy

    def _begin(self, settings: Mapping[str, object]) -> None:
        self.answers.forget("gauges")
        for name in _OFFERED:
            self.answers.offer(f"GAUGES_{name}")
        self.table.setFocus()
        self._set(settings)

    def _set(self, settings: Mapping[str, object]) -> None:
        self.answers.apply({f"GAUGES_{name.upper()}": one for name, one in settings.items()})

    def _begin_at(self, row: int) -> None:
        header = self.answers.given().get("GAUGES_HEADER_ROW")
        self._set({"first_row": row, **({"header_row": None} if (header or 0) >= row else {})})

    def _mark(self, place: int, setting: str) -> None:
        """The marks of a reading that is still under way are kept."""
        if self.preview is not None:
            changes = self.preview.marked(place, setting)
            self.preview = self.preview._replace(marks={**self.preview.marks, place: setting})
            self._set(changes)

    def _outdate(self) -> None:
        self._worker.cancel()
        self.save.setEnabled(False)
        self._settle.start()

    def _read(self) -> None:
        from ...core.pipeline.preview.gauge_layout import preview_layout

        try:
            settings = _settings(self._tool, self.answers.given(), "GAUGES_")
        except ArealRainError as error:
            self._failed(str(error))
        else:
            self._worker.start(partial(preview_layout, self._paths, settings), self._show)

    def _failed(self, why: str) -> None:
        self.readings.show_gauges(None)
        self.total.setText(tr("No readings yet."))
        self.remarks.setText(self.answers.in_words(why))

    def _show(self, preview: LayoutPreview) -> None:
        self.preview, seen = preview, preview.seen
        self._source.setText(preview.head.source if preview.head else "")
        self.table.show_preview(preview)
        self.answers.ask([seen] if seen.asks else [])
        self._page.reveal(self.answers.box)
        self.save.setEnabled(seen.value is not None)
        if seen.value is None:
            self._failed(
                tr("Mark the columns, or answer at the right.") if seen.asks else seen.refusal
            )
            return
        gauges, [facts, *_] = seen.value.gauges, seen.value.tables
        total = tr("{total:.1f} mm in {readings} readings. Stations: {stations}.")
        if not preview.is_whole:
            total += " " + tr("This is only the beginning of the input.")
        counts = {"readings": len(gauges.end), "stations": len(gauges.names)}
        self.total.setText(total.format(total=seen.value.account.kept, **counts))
        self.readings.show_gauges(gauges)
        lines = [tr("Rain in {unit}; times {zone}.").format(unit=facts.unit, zone=facts.zone)]
        if not preview.is_placed:
            lines.append(
                tr("A position is still needed: mark it, type it, or give GAUGES_STATIONS.")
            )
        lines += [str(one) for one in gauges.findings if one.severity.rank][:3]
        self.remarks.setText(self.answers.in_words("\n".join(lines)))

    def _save(self) -> None:
        from ...core.io.gauges.saved_layout import write_layout
        from ...core.io.shared.staging import refuse_overlap

        first = Path(self._paths[0])
        beside = first / "layout.json" if first.is_dir() else first.with_name("layout.json")
        title, kinds = tr("Save the layout"), tr("Layouts (*.json)")
        if chosen := QFileDialog.getSaveFileName(self, title, str(beside), kinds)[0]:
            path = Path(chosen if chosen.lower().endswith(".json") else f"{chosen}.json")
            try:
                refuse_overlap([path], list(map(Path, self._paths)))
                write_layout(path, _settings(self._tool, self.answers.given(), "GAUGES_"))
            except ArealRainError as error:
                self.remarks.setText(str(error))
                return
            self.saved.emit(str(path))
            self.accept()

    def _release(self) -> None:
        self._settle.stop()
        self._worker.close()
        self.deleteLater()


def point_at(
    parent: QWidget, paths: Sequence[str], tool: Any, values: Mapping[str, Any], prefix: str
) -> LayoutDialog:
    """Open the dialog with a tool's settings, or without them if they cannot be used."""
    try:
        settings = _settings(tool, values, prefix)
    except ArealRainError:
        settings = GaugeFileSettings()
    dialog = LayoutDialog(parent, paths, settings)
    dialog.open()
    return dialog


def offer_pointing(importer: Any) -> None:
    """Give the dialog of Import gauges a button. The saved layout takes its settings' place."""
    wrappers = importer.mainWidget().wrappers

    def use(layout: str) -> None:
        context = QgsProcessingContext()
        for option in gauge_options():
            value = layout if option.name() == "LAYOUT" else option.defaultValue()
            wrappers[option.name()].setParameterValue(value, context)

    def point() -> None:
        names = ["INPUT", "FOLDER", "FILES", *(option.name() for option in gauge_options())]
        values = filled_in({name: wrappers[name].parameterValue() for name in names})
        paths = [values[name] for name in ("INPUT", "FOLDER") if name in values]
        if paths := [*paths, *values.get("FILES", [])]:
            point_at(importer, paths, importer.algorithm(), values, "").saved.connect(use)
        else:
            importer.messageBar().pushInfo("", tr("Choose a gauge file first."))

    button = QPushButton(tr("Point at the columns…"), importer, objectName="point", clicked=point)
    importer.buttonBox().addButton(button, QDialogButtonBox.ButtonRole.ResetRole)
