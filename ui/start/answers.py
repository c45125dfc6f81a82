"""The settings of the Start tab: those that are asked for, proposed or given."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QFrame, QMenu, QPushButton, QToolButton, QVBoxLayout

from ...algorithms.shared.host.compat import qgis_crs, to_qt
from ...algorithms.shared.inputs.gauge_options import gauge_options
from ...algorithms.shared.inputs.radar import radar_file_parameters
from ...algorithms.shared.parameters import as_values
from ...core.support.text import tr
from ..shared.theme import tint
from ..shared.widgets import faint, note
from ..shared.zone_box import zone_names
from .form import Form
from .reading import Survey

if TYPE_CHECKING:
    from ...core.pipeline.preview.survey import InputPreview

_ZONE = "GAUGES_TIME_ZONE"
_OF_THE_RUN = ("PERIOD", "OFFSET", "START", "END")
_OF_CATCHMENTS = ("ID_FIELD", "CATCHMENTS_CRS", "DOWNSTREAM_FIELD")


class Answers(QObject):
    """`questions` offers likely answers, which count only once the user has confirmed them.

    `settings` shows all that counts. What is proposed there gives way to what the user sets.
    """

    changed = pyqtSignal()

    def __init__(
        self, tool: QgsProcessingAlgorithm, parent: QObject, only_gauges: bool = False
    ) -> None:
        super().__init__(parent)
        self._tool = tool
        self._given: set[str] = set()
        self._choices: dict[str, Sequence[object]] = {_ZONE: ["", *zone_names()]}
        self.settings = Form(tool, (*_OF_THE_RUN, "ID_FIELD", _ZONE))
        self.questions, self.why = Form(tool), note()
        self.confirm = QPushButton(tr("Use these answers"), clicked=self._confirm)
        self.box = tint(QFrame(), "doubt")
        lines = QVBoxLayout(self.box)
        lines.addWidget(note(tr("What the files do not say"), bold=True))
        lines.addWidget(self.why)
        lines.addWidget(faint(note(tr("Likely answers are filled in. Check them."))))
        lines.addWidget(self.questions)
        lines.addWidget(self.confirm, 0, Qt.AlignmentFlag.AlignRight)
        self.box.hide()
        self.other = QToolButton(text=tr("Read the files otherwise"), autoRaise=True)
        self.other.setMenu(self._menu(only_gauges))
        self.other.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.settings.edited.connect(self._edited)

    def _menu(self, only_gauges: bool) -> QMenu:
        """Every setting of the readers, for what they have understood wrongly without asking."""
        menu = QMenu(self.other)
        for title, parameters in (
            (tr("Radar"), radar_file_parameters()),
            (tr("Rain gauges"), gauge_options("GAUGES_")),
            (tr("Catchments"), map(self._tool.parameterDefinition, _OF_CATCHMENTS[1:])),
            (tr("Terrain model"), [self._tool.parameterDefinition("DEM_CRS")]),
        ):
            if only_gauges and title != tr("Rain gauges"):
                continue
            inner = menu if only_gauges else menu.addMenu(title)
            for parameter in parameters:
                inner.addAction(parameter.description()).setData(parameter.name())
        menu.triggered.connect(lambda action: self.offer(action.data()))
        return menu

    def offer(self, name: str) -> None:
        if name not in self.settings.widgets:
            self.settings.put(name, None, self._choices.get(name))
        self.settings.widgets[name][1].setFocus()

    def given(self) -> dict[str, Any]:
        """What the user has set or confirmed; a text that was emptied is there as ''."""
        values = self.settings.values()
        return {name: values.get(name, "") for name in self._given}

    def takes(self, settings: Mapping[str, object]) -> bool:
        return all(self._tool.parameterDefinition(name) is not None for name in settings)

    def apply(self, settings: Mapping[str, object]) -> None:
        """Take a finding's remedy."""
        self._take({name: self._value(name, value) for name, value in settings.items()})

    def forget(self, kind: str) -> None:
        """What was said about some files does not hold for others."""
        outdated = (kind, "") if kind in ("radar", "gauges") else (kind,)
        names = [name for name in self.settings.widgets if _input_of(name) in outdated]
        self.settings.remove(*names)
        self._given.difference_update(names)
        self.questions.remove(*[n for n in self.questions.widgets if _input_of(n) in outdated])
        self.box.setVisible(bool(self.questions.widgets))

    def follow(self, survey: Survey) -> None:
        """Ask what is open, and propose what the user has not set."""
        self.ask([seen for seen in survey.refused if seen.asks])
        if survey.period is not None:
            proposed = survey.period.period, survey.period.offset, None, None
            for name, value in zip(_OF_THE_RUN, proposed):
                if name not in self._given:
                    self.settings.put(name, value)
        self._choices["DOWNSTREAM_FIELD"] = ["", *survey.fields]
        if survey.fields and "ID_FIELD" not in self.settings.widgets:
            self.settings.put("ID_FIELD", survey.names_field, ["", *survey.fields])
        asked = _ZONE in self.settings.widgets or _ZONE in self.questions.widgets
        if survey.seen.gauges is not None and not asked:
            self.settings.put(_ZONE, "", self._choices[_ZONE])

    def in_words(self, message: str) -> str:
        """With parameters called as the form calls them. CRS is a word too, and so stays."""

        def label(found: re.Match[str]) -> str:
            definition = self._tool.parameterDefinition(found[0])
            named = definition is not None and definition.name() == found[0] != "CRS"
            return f"'{definition.description()}'" if named else found[0]

        return re.sub(r"(?<![\w/\\.-])[A-Z][A-Z0-9_]+(?![\w/\\-]|\.\w)", label, message)

    def ask(self, refused: Sequence[InputPreview[Any]]) -> None:
        asks = {ask.setting: ask for seen in refused for ask in seen.asks}
        self.questions.remove(*(self.questions.widgets.keys() - asks.keys()))
        for name, ask in asks.items():
            if name not in self.questions.widgets:  # or a half-given answer would be lost
                self._choices[name] = ask.choices or self._choices.get(name, ())
                self.questions.put(name, self._value(name, ask.likely), self._choices[name])
        self.why.setText("\n\n".join(self.in_words(seen.refusal) for seen in refused))
        self.box.setVisible(bool(asks))

    def _value(self, name: str, value: Any) -> Any:
        """From what the engine takes to what the parameter does."""
        from ...core.pipeline.preview.survey import named_crs

        if isinstance(value, str) and self._tool.parameterDefinition(name).type() == "crs":
            return qgis_crs(named_crs(value))
        return to_qt(value) if isinstance(value, datetime) else as_values({name: value})[name]

    def _confirm(self) -> None:
        self._take(self.questions.values())

    def _take(self, values: Mapping[str, Any]) -> None:
        for name, value in values.items():
            self.settings.put(name, value, self._choices.get(name))
        self._given.update(values)
        self.changed.emit()

    def _edited(self, name: str) -> None:
        self._given.add(name)
        self.changed.emit()


def _input_of(name: str) -> str:
    """The field of `Chosen` that a parameter is about; empty for those of the whole run."""
    if name.startswith("GAUGES_"):
        return "gauges"
    if name == "DEM_CRS":
        return "terrain"
    return "catchments" if name in _OF_CATCHMENTS else "" if name in _OF_THE_RUN else "radar"
