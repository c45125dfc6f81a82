"""Processing's own dialog, with a folded box for each stage in place of its one long box."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtWidgets import QGroupBox, QVBoxLayout


def dialog_classes() -> tuple[Any, Any]:
    """The class of a tool's dialog, and of its error for an unfilled parameter."""
    try:
        from processing.core.exceptions import InvalidParameterValue
        from processing.gui.algorithm_widget import AlgorithmWidget
    except ImportError:  # before QGIS 4.2
        from processing.gui.AlgorithmDialog import AlgorithmDialog
        from processing.gui.AlgorithmDialogBase import AlgorithmDialogBase

        return AlgorithmDialog, AlgorithmDialogBase.InvalidParameterValue
    return AlgorithmWidget, InvalidParameterValue


def fold(dialog: Any, stages: Mapping[str, Sequence[str]]) -> None:
    """Move the parameters named under each heading into a box, below all that is in plain view."""
    panel = dialog.mainWidget()
    advanced = panel.findChild(QGroupBox, "grpAdvanced")
    page = advanced.parentWidget().layout()
    for heading, names in stages.items():
        box = QgsCollapsibleGroupBoxBasic(heading, panel)
        lines = QVBoxLayout(box)
        for wrapper in (panel.wrappers[name] for name in names):
            for widget in (wrapper.wrappedLabel(), wrapper.wrappedWidget()):
                if widget is not None:
                    lines.addWidget(widget)
                    widget.show()
        page.insertWidget(page.count() - 1, box)  # before the spacer
        box.setCollapsed(True)
    advanced.hide()
