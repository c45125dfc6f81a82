"""The example models in the toolbox, to be run or opened in Model Designer."""

from __future__ import annotations

from typing import Any

from processing.gui.ContextAction import ContextAction
from processing.gui.ProviderActions import ProviderContextMenuActions
from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ...algorithms.examples import load_model, model_files
from ...core.support.text import tr

PROVIDER = "arealrainexamples"


class _Provider(QgsProcessingProvider):
    """Apart from the tools' provider, as a model can be read only once that one is registered."""

    def id(self) -> str:
        return PROVIDER

    def name(self) -> str:
        return tr("Areal Rain example models")

    def icon(self) -> QIcon:
        return QgsApplication.getThemeIcon("/processingModel.svg")

    def loadAlgorithms(self) -> None:
        for file in model_files():
            self.addAlgorithm(load_model(file))


class _OpenInDesigner(ContextAction):
    def __init__(self) -> None:
        super().__init__()
        self.name = tr("Open in Model Designer…")

    # QGIS calls the first pair up to 4.2, and the second from 4.4 on.

    def isEnabled(self) -> bool:
        return self.itemData.provider().id() == PROVIDER

    def execute(self) -> None:
        _open_in_designer(self.itemData.name())

    def isCompatibleWithAlgorithm(self, provider_id: str, _name: str) -> bool:
        return provider_id == PROVIDER

    def trigger(self, context: Any) -> None:
        _open_in_designer(context.algorithmName())


def _open_in_designer(name: str) -> None:
    from processing.modeler.ModelerDialog import ModelerDialog

    registry = QgsApplication.processingRegistry()
    designer = ModelerDialog.create()
    designer.setModel(registry.providerById(PROVIDER).algorithm(name).create())
    saved = designer.modelUpdated if hasattr(designer, "modelUpdated") else designer.update_model
    saved.connect(registry.providerById("model").refreshAlgorithms)
    designer.show()


class Examples:
    """Only the window lists them, so they cost `qgis_process` nothing; it runs their files."""

    def __init__(self) -> None:
        self._provider, self._actions = _Provider(), [_OpenInDesigner()]
        QgsApplication.processingRegistry().addProvider(self._provider)
        ProviderContextMenuActions.registerProviderContextMenuActions(self._actions)

    def remove(self) -> None:
        ProviderContextMenuActions.deregisterProviderContextMenuActions(self._actions)
        QgsApplication.processingRegistry().removeProvider(self._provider)
