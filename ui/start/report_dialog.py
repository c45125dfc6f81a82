"""What a storm report needs beyond the inputs of the Start tab."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QWidget,
)

from ...core.support.text import tr
from ..shared.zone_box import ZoneBox

REPORT = "arealrain:stormreport"


class ReportDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, windowTitle=tr("Storm report"), minimumWidth=560)
        self.title, self.zone = QLineEdit(placeholderText=tr("Storm report")), ZoneBox()
        self.design, self.reduction = (
            QgsFileWidget(),
            QCheckBox(tr("Reduce point depths to the area")),
        )
        self.design.lineEdit().setPlaceholderText(tr("KOSTRA, Atlas 14, BoM or a plain table"))
        kinds = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(
            kinds.Ok | kinds.Cancel, accepted=self.accept, rejected=self.reject
        )
        form = QFormLayout(self)
        form.addRow(tr("Title"), self.title)
        form.addRow(tr("Time zone of the report"), self.zone)
        form.addRow(tr("Design rainfall"), self.design)
        form.addRow(self.reduction)
        form.addRow(buttons)

    def parameters(self) -> dict[str, Any]:
        """The zone is as it was typed, so that the tool can say what is wrong with it."""
        return {
            "TITLE": self.title.text(),
            "REPORT_TIME_ZONE": self.zone.currentText(),
            "DESIGN": self.design.filePath() or None,
            "AREAL_REDUCTION": self.reduction.isChecked(),
        }
