"""A verdict and its findings in the panel, each with a button for its remedy if it has one."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Protocol

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...core.support.findings import AGREEMENT, Finding
from ...core.support.text import tr
from ...core.support.verdict import Verdict
from ..shared.theme import tint
from ..shared.widgets import empty, note

_ICONS = {
    "fault": "/mIconCritical.svg",
    "doubt": "/mIconWarning.svg",
    "unchecked": "/mIconInfo.svg",
    "none": "/mIconSuccess.svg",
}
_ICON_PIXELS = 20


def standing(verdict: Verdict) -> str:
    """Its word. Green is kept for radar and gauges that were compared, and agree."""
    compared = any(one.code == AGREEMENT for one in verdict.findings)
    return verdict.word if verdict.alarms or compared else "unchecked"


def headline(verdict: Verdict) -> str:
    if standing(verdict) == verdict.word or verdict.gauges_alone:
        return verdict.headline
    return tr("Not checked: the radar was not compared with gauges.")


class Answerable(Protocol):
    def in_words(self, message: str) -> str: ...

    def takes(self, settings: Mapping[str, object]) -> bool: ...

    def apply(self, settings: Mapping[str, object]) -> None: ...


class VerdictView(QWidget):
    """Notes are folded away. Beside a `form`, settings have its labels, and remedies a button."""

    def __init__(self, form: Answerable | None = None) -> None:
        super().__init__()
        self._form = form
        self.shown: Verdict | None = None
        self.remedies: dict[str, QPushButton] = {}
        self._rows = QVBoxLayout(self)
        self._rows.setContentsMargins(0, 0, 0, 0)
        self._unfolded = False
        self.hide()

    def clear(self) -> None:
        empty(self._rows)
        self.shown, self.remedies = None, {}
        self.hide()

    def show_verdict(self, verdict: Verdict) -> None:
        lines = self._box(standing(verdict), headline(verdict))
        self.shown = verdict
        for finding in verdict.alarms:
            self._add(finding, lines)
        if notes := verdict.findings[len(verdict.alarms) :]:
            self._fold(notes, lines)

    def show_failure(self, why: str) -> None:
        self._box("fault", tr("This cannot run as it is.")).addWidget(note(why))

    def _box(self, word: str, title: str) -> QVBoxLayout:
        self.clear()
        box, picture = tint(QFrame(), word), QLabel()
        lines, top = QVBoxLayout(box), QHBoxLayout()
        picture.setPixmap(QgsApplication.getThemeIcon(_ICONS[word]).pixmap(_ICON_PIXELS))
        top.addWidget(picture)
        top.addWidget(note(title, bold=True), 1)
        lines.addLayout(top)
        self._rows.addWidget(box)
        self.show()
        return lines

    def _add(self, finding: Finding, lines: QVBoxLayout) -> None:
        form = self._form
        text = str(finding) if form is None else form.in_words(str(finding))
        lines.addWidget(note(f"{finding.severity.label}: {text}"))
        if form is not None and finding.settings and form.takes(finding.settings):
            button = QPushButton(tr("Apply this remedy"))
            button.clicked.connect(lambda: form.apply(finding.settings))
            lines.addWidget(button, 0, Qt.AlignmentFlag.AlignRight)
            self.remedies[finding.code] = button

    def _fold(self, notes: list[Finding], lines: QVBoxLayout) -> None:
        switch = QToolButton(text=tr("Notes ({count})").format(count=len(notes)), autoRaise=True)
        switch.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        folded = QWidget()
        inner = QVBoxLayout(folded)
        inner.setContentsMargins(0, 0, 0, 0)
        for finding in notes:
            self._add(finding, inner)
        lines.addWidget(switch)
        lines.addWidget(folded)

        def unfold(on: bool) -> None:
            self._unfolded = on
            switch.setArrowType(Qt.ArrowType.DownArrow if on else Qt.ArrowType.RightArrow)
            folded.setVisible(on)

        switch.clicked.connect(lambda: unfold(not self._unfolded))
        unfold(self._unfolded)
