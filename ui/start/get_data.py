"""The Start tab's way in for those who have no files: catchments and two dates."""

from __future__ import annotations

from collections.abc import Callable
from datetime import datetime, timedelta
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsSettings
from qgis.gui import QgsFileWidget, QgsMapCanvas
from qgis.PyQt.QtCore import QStandardPaths, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDateTimeEdit,
    QFormLayout,
    QFrame,
    QMessageBox,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.shared.host.compat import from_qt, to_qt
from ...algorithms.shared.host.proxies import qgis_proxies
from ...core.io.download.settings import DownloadSettings, GaugeSource
from ...core.model.periods import UTC
from ...core.support.errors import InputError
from ...core.support.feedback import Feedback, Recorder
from ...core.support.text import tr
from ...core.support.verdict import Verdict
from ..shared.background import Worker
from ..shared.theme import tint
from ..shared.widgets import faint, narrow, note
from .drawing import CatchmentPen

if TYPE_CHECKING:
    from ...core.io.download.span import SpanDownload
    from ...core.model.catchments import Catchments

_FOLDER = "arealrain/download_folder"


class _Progress(Recorder):
    def __init__(self, feedback: Feedback, show: Callable[[int], None]) -> None:
        super().__init__(feedback)
        self._show = show

    def progress(self, fraction: float) -> None:
        self._show(round(100 * fraction))


class GetData(QWidget):
    """One button asks the services what they have, and then downloads what is chosen.

    `downloaded` gives a `Downloaded`, and `drawn` the id of a layer with a new catchment.
    """

    downloaded = pyqtSignal(object)
    drawn = pyqtSignal(str)
    _progressed = pyqtSignal(int)

    def __init__(self, canvas: QgsMapCanvas | None) -> None:
        super().__init__()
        self._worker, self._settings = Worker(self), DownloadSettings()
        self._catchments: Catchments | None = None
        self._found: SpanDownload | None = None
        self.opener = QPushButton(tr("No files yet? Get data…"), checkable=True)
        self.draw = QPushButton(tr("Draw a catchment on the map"), clicked=self._draw)
        self.pen = None if canvas is None else CatchmentPen(canvas)
        hour = datetime.now(UTC).replace(minute=0, second=0, microsecond=0)
        self.start, self.end = _time_edit(hour - timedelta(days=1)), _time_edit(hour)
        self.gauges, self.radars = narrow(QComboBox()), narrow(QComboBox())
        self.gauges.addItems([one.label for one in GaugeSource])
        self.folder = QgsFileWidget(storageMode=QgsFileWidget.StorageMode.GetDirectory)
        documents = QStandardPaths.writableLocation(
            QStandardPaths.StandardLocation.DocumentsLocation
        )
        self.folder.setFilePath(QgsSettings().value(_FOLDER, str(Path(documents, "Areal Rain"))))
        self.status, self._bar, self._fields = note(), QProgressBar(), QWidget()
        self.go = QPushButton(clicked=self._go)
        self._lay_out()
        self._connect()
        self.use(None)

    def _lay_out(self) -> None:
        box, form = tint(QFrame(visible=False), "plain"), QFormLayout(self._fields)
        form.setContentsMargins(0, 0, 0, 0)
        form.addRow(self.draw)
        form.addRow(tr("From (UTC)"), self.start)
        form.addRow(tr("To (UTC)"), self.end)
        form.addRow(tr("Gauges"), self.gauges)
        form.addRow(tr("Keep in"), self.folder)
        form.addRow(self.radars)
        lines, whole = QVBoxLayout(box), QVBoxLayout(self)
        about = faint(note(tr("Open radar and gauges of Germany and the United States.")))
        for widget in (about, self._fields, self.status, self._bar, self.go):
            lines.addWidget(widget)
        whole.setContentsMargins(0, 0, 0, 0)
        whole.addWidget(self.opener)
        whole.addWidget(box)
        self.draw.setVisible(self.pen is not None)
        self.opener.toggled.connect(box.setVisible)

    def _connect(self) -> None:
        for changed in (
            self.start.dateTimeChanged,
            self.end.dateTimeChanged,
            self.gauges.currentIndexChanged,
            self.folder.fileChanged,
        ):
            changed.connect(self._outdate)
        self.radars.activated.connect(self._describe)
        self._worker.failed.connect(self._show)
        self._progressed.connect(self._bar.setValue)
        if self.pen is not None:
            self.pen.drawn.connect(self.drawn)

    @property
    def busy(self) -> bool:
        return self._worker.busy

    def use(self, catchments: Catchments | None) -> None:
        if catchments is None or catchments is not self._catchments:
            self._catchments = catchments
            self._outdate()

    def _outdate(self, *_: object) -> None:
        self._worker.cancel()
        self._found = None
        self._show("" if self._catchments else tr("Draw a catchment, or give catchments below."))

    def _show(self, status: str) -> None:
        self.status.setText(status)
        self.status.setVisible(bool(status))
        self._fields.setEnabled(not self.busy)
        self._bar.setVisible(self.busy)
        self.radars.setVisible(self._found is not None)
        self.go.setEnabled(self._catchments is not None)
        idle = tr("Find data") if self._found is None else tr("Download")
        self.go.setText(tr("Cancel") if self.busy else idle)

    def _draw(self) -> None:
        if self.pen is not None:
            self.pen.begin()
            self._show(tr("Click the corners on the map, and end with a right click."))

    def _go(self) -> None:
        if self.busy:
            self._worker.cancel()
            self._show(tr("Cancelled. The files that have come are kept."))
        elif self._found is not None:
            self._download(self._found, self.radars.currentIndex())
        elif not Path(self.folder.filePath()).is_absolute():
            self._show(tr("Choose a folder to keep the files in."))
        else:
            try:
                self._find(self._catchments, qgis_proxies(self._settings.mirrors))
            except InputError as error:
                self._show(str(error))

    def _find(self, catchments: Any, proxies: dict[str, str]) -> None:
        from ...core.io.download.span import SpanDownload

        QgsSettings().setValue(_FOLDER, self.folder.filePath())
        times = from_qt(self.start.dateTime()), from_qt(self.end.dateTime())
        gauges = list(GaugeSource)[self.gauges.currentIndex()]
        settings = DownloadSettings(gauge_source=gauges, list_only=True)
        given = catchments, times, Path(self.folder.filePath()), settings
        self._worker.start(lambda feedback: SpanDownload(*given, feedback, proxies), self._offer)
        self._bar.setRange(0, 0)
        self._show(tr("Asking the services what they have…"))

    def _offer(self, found: SpanDownload) -> None:
        self._found = found
        self.radars.clear()
        self.radars.addItems([offer.product.source.label for offer in found.radars])
        self._describe(0)

    def _describe(self, choice: int) -> None:
        if self._found is not None:
            self._show(f"{self._found.radar_lines[choice]}\n{self._found.gauge_line}".strip())

    def _download(self, found: SpanDownload, choice: int) -> None:
        size_mb = found.sizes_mb[choice]
        if size_mb > self._settings.max_mb:
            question = tr("This download is {mb:.0f} MB. Go ahead?").format(mb=size_mb)
            if QMessageBox.question(self, "Areal Rain", question) != QMessageBox.StandardButton.Yes:
                return

        def save(feedback: Feedback) -> tuple[Any, Verdict]:
            told = _Progress(feedback, self._progressed.emit)
            return found.save(choice, told), Verdict(told.findings)

        self._worker.start(save, self._saved)
        self._bar.setRange(0, 100)
        self._bar.setValue(0)
        self._show(tr("Downloading {mb:.1f} MB…").format(mb=size_mb))

    def _saved(self, result: tuple[Any, Verdict]) -> None:
        """The box stays open if it has something to say."""
        downloaded, verdict = result
        self._found = None
        self._show("\n".join(map(str, verdict.alarms)))
        self.opener.setChecked(bool(verdict.alarms))
        self.downloaded.emit(downloaded)

    def release(self) -> None:
        self._worker.close()
        if self.pen is not None:
            self.pen.canvas().unsetMapTool(self.pen)


def _time_edit(time: datetime) -> QDateTimeEdit:
    edit = QDateTimeEdit(calendarPopup=True, displayFormat="yyyy-MM-dd HH:mm")
    edit.setTimeSpec(Qt.TimeSpec.UTC)
    edit.setDateTime(to_qt(time))
    return edit
