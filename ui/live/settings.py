"""The real-time update's parameters: asked for in its own dialog, and kept in the project."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProject, QgsXmlUtils
from qgis.PyQt.QtWidgets import QWidget
from qgis.PyQt.QtXml import QDomDocument

from ...core.support.text import tr

_SCOPE = "arealrain"


def recall(key: str, default: Any) -> Any:
    document = QDomDocument()
    document.setContent(QgsProject.instance().readEntry(_SCOPE, key)[0])
    element = document.documentElement()
    return default if element.isNull() else QgsXmlUtils.readVariant(element)


def keep(key: str, value: Any) -> None:
    document = QDomDocument()
    document.appendChild(QgsXmlUtils.writeVariant(value, document))
    QgsProject.instance().writeEntry(_SCOPE, key, document.toString())


def _processing_dialog() -> tuple[Any, Any]:
    """The class of a tool's dialog, and of its error for an unfilled parameter."""
    try:
        from processing.core.exceptions import InvalidParameterValue
        from processing.gui.algorithm_widget import AlgorithmWidget
    except ImportError:  # before QGIS 4.2
        from processing.gui.AlgorithmDialog import AlgorithmDialog
        from processing.gui.AlgorithmDialogBase import AlgorithmDialogBase

        return AlgorithmDialog, AlgorithmDialogBase.InvalidParameterValue
    return AlgorithmWidget, InvalidParameterValue


def settings_dialog(given: dict[str, Any], chosen: Callable[[dict[str, Any]], None]) -> QWidget:
    """The dialog of 'Update in real time' without its outputs. Its Run button calls `chosen`."""
    dialog_class, unfilled = _processing_dialog()
    tool = QgsApplication.processingRegistry().createAlgorithmById("arealrain:update")
    for name in [output.name() for output in tool.destinationParameterDefinitions()]:
        tool.removeParameter(name)
    dialog = dialog_class(tool)
    dialog.setParameters(given)

    def accept() -> None:
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        try:
            parameters = dialog.mainWidget().createProcessingParameters()
            valid, why = tool.checkParameterValues(parameters, context)
        except unfilled as error:
            valid, why = False, tr("Fill in '{name}'.").format(name=error.parameter.description())
        if valid:
            dialog.close()
            chosen(parameters)
        else:
            dialog.messageBar().pushWarning("", why)

    dialog.runAsBatchButton.hide()
    dialog.runButton().setText(tr("Start"))
    dialog.runButton().clicked.disconnect()
    dialog.runButton().clicked.connect(accept)
    return dialog
