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


def is_dark(widget: QWidget) -> bool:
    palette = widget.palette()
    return palette.windowText().color().lightness() > palette.window().color().lightness()


def paper(widget: QWidget) -> QColor:
    """What plots are drawn on."""
    return widget.palette().window().color() if is_dark(widget) else QColor("white")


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
