"""The example models in the toolbox, to be run or opened in Model Designer."""

from __future__ import annotations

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

    def isEnabled(self) -> bool:
        return self.itemData.provider().id() == PROVIDER

    def execute(self) -> None:
        from processing.modeler.ModelerDialog import ModelerDialog

        designer = ModelerDialog.create(self.itemData)
        saved_models = QgsApplication.processingRegistry().providerById("model")
        designer.update_model.connect(saved_models.refreshAlgorithms)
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
