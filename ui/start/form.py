"""Some parameters of a tool as a form, each with the widget that its dialog has."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext
from qgis.gui import QgsGui, QgsProcessingGui
from qgis.PyQt.QtCore import QEvent, QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QAbstractSpinBox,
    QComboBox,
    QDoubleSpinBox,
    QGridLayout,
    QSizePolicy,
    QWidget,
)

from ...algorithms.shared.host.compat import is_null
from ...core.support.text import tr
from ..shared.widgets import narrow, note

_IN_MINUTES = ("STEP", "_MINUTES")


class _Text(QObject):
    """Text with suggestions. It has the calls of QGIS's own wrappers."""

    widgetValueHasChanged = pyqtSignal(object)

    def __init__(self, choices: Sequence[object], free: bool) -> None:
        super().__init__()
        self._box = narrow(QComboBox(editable=free))
        self._box.addItems([str(choice) for choice in choices])
        self._box.activated.connect(self._tell)
        if free:
            self._box.lineEdit().setPlaceholderText(tr("From the file"))
            self._box.lineEdit().editingFinished.connect(self._tell)

    def _tell(self, *_: object) -> None:
        self.widgetValueHasChanged.emit(self)

    def createWrappedWidget(self, context: QgsProcessingContext) -> QWidget:
        return self._box

    def setParameterValue(self, value: object, context: QgsProcessingContext) -> None:
        self._box.setCurrentText(str(value or ""))

    def parameterValue(self) -> str:
        return self._box.currentText()


class Form(QWidget):
    """`edited` names a parameter that the user has changed. Rows come in turn after the `first`."""

    edited = pyqtSignal(str)

    def __init__(self, tool: QgsProcessingAlgorithm, first: Sequence[str] = ()) -> None:
        super().__init__()
        self._rows = list(first)
        self._tool, self._context = tool, QgsProcessingContext()
        self._wrappers: dict[str, Any] = {}
        self._known: dict[str, Any] = {}
        self.widgets: dict[str, tuple[QWidget, QWidget]] = {}
        """The label and the field of each parameter."""
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setColumnStretch(0, 1)
        self._grid.setColumnStretch(1, 1)

    def put(self, name: str, value: object = None, choices: Sequence[object] | None = None) -> None:
        """Set a row, and add it if it is new. `choices` are for text, and make the row anew."""
        if name not in self._wrappers or choices is not None:
            self._add(name, choices or ())
        wrapper = self._wrappers[name]
        wrapper.blockSignals(True)
        default = self._tool.parameterDefinition(name).defaultValue()
        wrapper.setParameterValue(default if value is None else value, self._context)
        wrapper.blockSignals(False)
        self._known[name] = wrapper.parameterValue()

    def values(self) -> dict[str, Any]:
        """Of the rows that are filled in."""
        every = {name: wrapper.parameterValue() for name, wrapper in self._wrappers.items()}
        return filled_in(every)

    def remove(self, *names: str) -> None:
        for name in set(names) & self._wrappers.keys():
            wrapper = self._wrappers.pop(name)
            wrapper.blockSignals(True)
            for widget in self.widgets.pop(name):
                self._grid.removeWidget(widget)
                widget.hide()
                widget.deleteLater()

    def _add(self, name: str, choices: Sequence[object]) -> None:
        self.remove(name)
        if name not in self._rows:
            self._rows.append(name)
        definition = self._tool.parameterDefinition(name)
        if definition.type() in ("string", "field"):
            wrapper = _Text(choices, free=definition.type() == "string")
        else:
            standard = QgsProcessingGui.WidgetType.Standard
            wrapper = QgsGui.processingGuiRegistry().createParameterWidgetWrapper(
                definition, standard
            )
        label, field = note(definition.description()), wrapper.createWrappedWidget(self._context)
        field.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        if isinstance(field, QDoubleSpinBox) and name.endswith(_IN_MINUTES):
            field.setDecimals(2)
        for inner in (field, *field.findChildren((QComboBox, QAbstractSpinBox))):
            inner.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
            inner.installEventFilter(self)
        for column, widget in enumerate((label, field)):
            widget.setToolTip(definition.toolTip())
            self._grid.addWidget(widget, self._rows.index(name), column)
        wrapper.setParent(field)
        wrapper.widgetValueHasChanged.connect(lambda _: self._changed(name))
        self._wrappers[name], self.widgets[name] = wrapper, (label, field)

    def _changed(self, name: str) -> None:
        if (value := self._wrappers[name].parameterValue()) != self._known[name]:
            self._known[name] = value
            self.edited.emit(name)

    def eventFilter(self, watched: Any, event: Any) -> bool:
        """Scrolling the panel must not change the values that pass under the pointer."""
        if event.type() == QEvent.Type.Wheel and not watched.hasFocus():
            event.ignore()
            return True
        return False


def filled_in(values: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in values.items() if not _is_empty(value)}


def _is_empty(value: Any) -> bool:
    return is_null(value) or value == "" or (hasattr(value, "isValid") and not value.isValid())
