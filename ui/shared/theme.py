"""Colours that follow QGIS's theme."""

from __future__ import annotations

from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QFrame, QWidget

_HUES = {
    "fault": "215, 48, 39",
    "doubt": "230, 159, 0",
    "unchecked": "31, 111, 178",
    "none": "42, 157, 111",
    "plain": "128, 128, 128",
}


def ink(widget: QWidget) -> QColor:
    """That of its window, since QGIS's dark themes leave the widgets in it transparent."""
    return widget.window().palette().windowText().color()


def dark_paper(widget: QWidget) -> str:
    """The window's colour if it is darker than the ink, else empty."""
    colour = widget.window().palette().window().color()
    return colour.name() if colour.lightness() < ink(widget).lightness() else ""


def paper(widget: QWidget) -> QColor:
    """What plots are drawn on."""
    return QColor(dark_paper(widget) or "white")


def tint(frame: QFrame, word: str) -> QFrame:
    """Frame something in the colour of a verdict's word, or as plain or empty, in any theme."""
    hue = _HUES["plain" if word == "empty" else word]
    fill, line = {"plain": (14, "solid"), "empty": (0, "dashed")}.get(word, (30, "solid"))
    frame.setObjectName("tinted")
    frame.setStyleSheet(
        f"#tinted {{ background: rgba({hue}, {fill}); border: 1px {line} rgba({hue}, 160); "
        "border-radius: 4px } #tinted > .QWidget, QLabel { background: transparent }"
    )
    return frame
