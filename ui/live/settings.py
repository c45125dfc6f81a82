"""The real-time update's parameters: asked for in its own dialog, and kept in the project."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProject, QgsSettings, QgsXmlUtils
from qgis.PyQt.QtWidgets import QWidget
from qgis.PyQt.QtXml import QDomDocument

from ...algorithms.shared.host.folded_dialog import dialog_classes
from ...algorithms.shared.host.sources import PRIVATE_PARAMETERS
from ...core.support.text import tr

_SCOPE, _PARAMETERS = "arealrain", "live_parameters"
_OF_ONE_RUN = ("START", "END", "STOP_AT")


def recall(key: str, default: Any) -> Any:
    document = QDomDocument()
    document.setContent(QgsProject.instance().readEntry(_SCOPE, key)[0])
    element = document.documentElement()
    return default if element.isNull() else QgsXmlUtils.readVariant(element)


def keep(key: str, value: Any) -> None:
    document = QDomDocument()
    document.appendChild(QgsXmlUtils.writeVariant(value, document))
    QgsProject.instance().writeEntry(_SCOPE, key, document.toString())


def _private_key(parameters: Mapping[str, Any], name: str) -> str:
    store = hashlib.sha256(str(parameters.get("STORE")).encode()).hexdigest()[:16]
    return f"{_SCOPE}/live/{store}/{name}"


def keep_parameters(parameters: Mapping[str, Any]) -> None:
    """The receivers go to the user's profile: a project is passed on, and must start no program."""
    keep(_PARAMETERS, {k: v for k, v in parameters.items() if k not in PRIVATE_PARAMETERS})
    for name in PRIVATE_PARAMETERS:
        QgsSettings().setValue(_private_key(parameters, name), parameters.get(name) or "")


def recall_parameters() -> dict[str, Any]:
    kept = recall(_PARAMETERS, {})
    own = {name: QgsSettings().value(_private_key(kept, name), "") for name in PRIVATE_PARAMETERS}
    return {**kept, **own} if kept else {}


def from_job(parameters: Mapping[str, Any]) -> dict[str, Any]:
    """The update's parameters from the main job's. Scans will arrive where the given ones lie."""
    found = {name: value for name, value in parameters.items() if name not in _OF_ONE_RUN}
    files = [Path(str(file)) for file in (found.get("RADAR"), *found.get("FILES", ())) if file]
    folders = {file.parent for file in files if file.is_file()}
    if len(folders) == 1 and not found.get("FOLDER"):
        found["FOLDER"] = str(folders.pop())
    return found


def settings_dialog(given: dict[str, Any], chosen: Callable[[dict[str, Any]], None]) -> QWidget:
    """The dialog of 'Update in real time' without its outputs. Its Run button calls `chosen`."""
    _, unfilled = dialog_classes()
    tool = QgsApplication.processingRegistry().createAlgorithmById("arealrain:update")
    for name in [output.name() for output in tool.destinationParameterDefinitions()]:
        tool.removeParameter(name)
    dialog = tool.dialog(None)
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
