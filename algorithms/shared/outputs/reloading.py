"""Layers whose file a run has replaced. QGIS would go on showing the old numbers."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache

from qgis.core import QgsDataProvider, QgsMapLayer, QgsProject
from qgis.PyQt.QtCore import QCoreApplication, QObject, pyqtSignal, pyqtSlot

from ..host.sources import layer_file


class Reloader(QObject):
    """Any thread may emit `written` with a run's results. `reloaded` follows for each layer."""

    written = pyqtSignal(list)
    reloaded = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.moveToThread(QCoreApplication.instance().thread())
        self.written.connect(self._reload)

    @pyqtSlot(list)
    def _reload(self, results: list[object]) -> None:
        for layer in QgsProject.instance().mapLayers().values():
            if _is_among(layer, results) and not layer.isEditable():
                layer.reload()  # drops the connections that QGIS shares among layers
                repoint(layer, layer.source())
                self.reloaded.emit(layer)


@cache
def reloader() -> Reloader:
    return Reloader()


def repoint(layer: QgsMapLayer, source: str) -> None:
    """Open the layer's data anew. It keeps its style and its place."""
    options = QgsDataProvider.ProviderOptions()
    layer.setDataSource(source, layer.name(), layer.providerType(), options)
    layer.triggerRepaint()


def _is_among(layer: QgsMapLayer, results: Iterable[object]) -> bool:
    from ....core.io.shared.staging import same_file

    file = layer_file(layer)
    return bool(file) and any(
        one == layer.source() or same_file(one, file) for one in results if isinstance(one, str)
    )
