"""Small parts that the panel's tabs share."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtWidgets import QComboBox, QLabel, QLayout

if TYPE_CHECKING:
    from ...core.support.arrays import Array


def note(text: str = "", bold: bool = False) -> QLabel:
    """A label for sentences that may hold names from the user's files."""
    label = QLabel(wordWrap=True)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    label.setMinimumWidth(100)
    label.setText(text)
    if bold:
        label.setStyleSheet("font-weight: bold")
    return label


def faint(label: QLabel) -> QLabel:
    """For what matters less. The grey reads on light and dark themes."""
    label.setStyleSheet("color: #7b8591")
    return label


def narrow(box: QComboBox) -> QComboBox:
    """Keep a long entry from widening the panel."""
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(8)
    return box


def empty(layout: QLayout) -> None:
    """Remove a layout's widgets, even the one whose signal is being handled."""
    while (item := layout.takeAt(0)) is not None:
        if (widget := item.widget()) is not None:
            widget.hide()
            widget.deleteLater()


def as_image(rgba: Array) -> QImage:
    height, width, _ = rgba.shape
    return QImage(rgba.tobytes(), width, height, 4 * width, QImage.Format.Format_RGBA8888).copy()
