"""A box for each input: it takes files by drop or by button, and says how they were understood."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication, QgsMimeDataUtils, QgsProject, QgsSettings, QgsVectorLayer
from qgis.PyQt.QtCore import QMimeData, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QFileDialog,
    QFormLayout,
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QMenu,
    QToolButton,
    QVBoxLayout,
)

from ...algorithms.shared.host.icons import icon
from ...algorithms.shared.host.sources import layer_file
from ...core.support.text import listing, tr
from ..map.layer_kinds import POLYGON
from ..shared.theme import tint
from ..shared.widgets import empty, faint, note

if TYPE_CHECKING:
    from ...core.pipeline.preview.survey import InputPreview

_LAST_FOLDER = "arealrain/last_folder"
_ICON_PIXELS = 20
_LEAST_NAME_PIXELS = 50


class Card(QFrame):
    """`paths` are the files or folders given. `changed` follows each new choice."""

    changed = pyqtSignal()

    def __init__(self, title: str, picture: str, hint: str) -> None:
        super().__init__(acceptDrops=True)
        self.paths: list[str] = []
        self._title, self._hint = title, hint
        self._names, self.status = faint(note()), note()
        self._facts, self._rows = QFormLayout(), QGridLayout()
        self._facts.setVerticalSpacing(1)
        self._rows.setVerticalSpacing(1)
        self._top, whole, badge = QHBoxLayout(), QVBoxLayout(self), QLabel()
        badge.setPixmap(icon(picture).pixmap(_ICON_PIXELS))
        self._top.addWidget(badge)
        self._top.addWidget(note(title, bold=True), 1)
        self._add_buttons()
        self._remove = self._button("", lambda: self.take([]))
        self._remove.setIcon(QgsApplication.getThemeIcon("/mIconClearText.svg"))
        self._remove.setToolTip(tr("Remove"))
        self._remove.setAutoRaise(True)
        whole.setSpacing(4)
        whole.addLayout(self._top)
        whole.addWidget(self._names)
        whole.addWidget(self.status)
        whole.addLayout(self._facts)
        whole.addLayout(self._rows)
        self.wait()

    def _add_buttons(self) -> None:
        self._button(tr("Files…"), self._ask_files)
        self._button(tr("Folder…"), self._ask_folder)

    def _button(self, text: str, call: Callable[[], object]) -> QToolButton:
        button = QToolButton(text=text)
        button.clicked.connect(lambda: call())
        self._top.addWidget(button)
        return button

    def take(self, paths: Sequence[str]) -> None:
        self.paths = list(paths)
        self.wait()
        self.changed.emit()

    def wait(self) -> None:
        self._show("plain" if self.paths else "empty", tr("Reading…") if self.paths else "")

    def show_seen(self, seen: InputPreview[Any], in_words: Callable[[str], str]) -> None:
        if seen.asks:
            self._show("doubt", tr("The files leave something open. Answer below."))
        elif seen.refusal:
            self._show("fault", in_words(seen.refusal))
        else:
            self._show("plain", "")
        for label, text in seen.facts:
            self._facts.addRow(
                faint(QLabel(label, alignment=Qt.AlignmentFlag.AlignTop)), note(in_words(text))
            )
        for down, row in enumerate(seen.rows):
            for across, cell in enumerate(row):
                text = note(cell)
                text.setWordWrap(False)
                text.setMinimumWidth(0 if across else _LEAST_NAME_PIXELS)
                self._rows.addWidget(text if down else faint(text), down, across)

    def facts(self) -> list[str]:
        return [self._facts.itemAt(at).widget().text() for at in range(self._facts.count())]

    def _show(self, look: str, status: str) -> None:
        tint(self, look)
        while self._facts.rowCount():
            self._facts.removeRow(0)
        empty(self._rows)
        self._names.setText(listing(map(self._name_of, self.paths), 3) or self._hint)
        self._names.setToolTip(listing(self.paths, 10))
        self.status.setText(status)
        self.status.setVisible(bool(status))
        self._remove.setVisible(bool(self.paths))

    def _name_of(self, path: str) -> str:
        return Path(path).name

    def _ask_files(self) -> None:
        paths, _ = QFileDialog.getOpenFileNames(self, self._title, _last_folder())
        self._picked(paths)

    def _ask_folder(self) -> None:
        folder = QFileDialog.getExistingDirectory(self, self._title, _last_folder())
        self._picked([folder] if folder else [])

    def _picked(self, paths: list[str]) -> None:
        if paths:
            QgsSettings().setValue(_LAST_FOLDER, str(Path(paths[0]).parent))
            self.take(paths)

    def _dropped(self, data: QMimeData) -> list[str]:
        """Files from the desktop or QGIS's browser, or those behind layers."""
        paths = [url.toLocalFile() for url in data.urls()]
        for uri in QgsMimeDataUtils.decodeUriList(data):
            layer = uri.mapLayer()
            paths.append(uri.filePath or uri.uri if layer is None else layer_file(layer))
        return [path for path in dict.fromkeys(paths) if os.path.exists(path)]

    def dragEnterEvent(self, event: Any) -> None:
        if self._dropped(event.mimeData()):
            _accept_as_copy(event)

    def dragMoveEvent(self, event: Any) -> None:
        _accept_as_copy(event)

    def dropEvent(self, event: Any) -> None:
        self.take(self._dropped(event.mimeData()))
        _accept_as_copy(event)


class CatchmentCard(Card):
    """Its path may be the id of a layer of the project."""

    def _add_buttons(self) -> None:
        self._button(tr("File…"), self._ask_files)
        menu = QMenu(self)
        menu.aboutToShow.connect(partial(self._list_layers, menu))
        menu.triggered.connect(lambda action: self.take([action.data()]))
        button = self._button(tr("Layer"), lambda: None)
        button.setMenu(menu)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)

    def take(self, paths: Sequence[str]) -> None:
        """A shapefile may come with its companions."""
        stems = tuple(path[:-3] for path in paths if path.lower().endswith(".shp"))
        super().take([x for x in paths if x.lower().endswith(".shp") or not x.startswith(stems)])

    def _list_layers(self, menu: QMenu) -> None:
        menu.clear()
        for layer in QgsProject.instance().layerTreeRoot().layerOrder():
            if isinstance(layer, QgsVectorLayer) and layer.geometryType() == POLYGON:
                action = menu.addAction(layer.name().replace("&", "&&"))
                action.setData(layer.id())
        if menu.isEmpty():
            menu.addAction(tr("The project has no polygon layer")).setEnabled(False)

    def _name_of(self, path: str) -> str:
        layer = QgsProject.instance().mapLayer(path)
        return super()._name_of(path) if layer is None else layer.name()

    def _dropped(self, data: QMimeData) -> list[str]:
        uris = QgsMimeDataUtils.decodeUriList(data)
        vectors = [uri.layerId or uri.uri for uri in uris if uri.layerType == "vector"]
        return vectors or super()._dropped(data)


class TerrainCard(Card):
    def _add_buttons(self) -> None:
        self._button(tr("File…"), self._ask_files)


def _accept_as_copy(event: Any) -> None:
    """After a move, the source of the drag would delete its file or its layer."""
    event.setDropAction(Qt.DropAction.CopyAction)
    event.accept()


def _last_folder() -> str:
    return QgsSettings().value(_LAST_FOLDER, "")
