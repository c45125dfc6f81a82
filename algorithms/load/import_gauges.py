"""Import gauges."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterFile

from ...core.io.gauges.settings import GaugeFileSettings
from ...core.text import tr
from .. import parameters as p
from ..tool import Tool

if TYPE_CHECKING:
    from ..run import Run


class ImportGauges(Tool):
    key = "importgauges"
    title = tr("Import gauges")
    manual = tr("Reads rain gauge files into a gauge layer.")

    def declare(self) -> list[p.Parameter]:
        return [
            QgsProcessingParameterFile("INPUT", tr("Gauge file")),
            QgsProcessingParameterCrs("CRS", tr("CRS of the positions"), None, True),
            p.number("STEP", tr("Length of a reading (minutes)"), None, 0),
            p.table_output("OUTPUT", tr("Gauges"), p.POINTS),
        ]

    def execute(self, run: Run) -> None:
        from ...core.io.gauges.layer import gauge_table
        from ...core.io.gauges.sources import read_gauges

        gauges = read_gauges(run.value("INPUT"), run.settings(GaugeFileSettings), run.feedback)
        run.outputs.table("OUTPUT", gauge_table(gauges))
