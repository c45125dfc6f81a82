"""Import gauges."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
)

from ...core.io.gauges.settings import GaugeFileSettings
from ...core.support.errors import InputError
from ...core.support.text import tr
from ..shared import parameters as p
from ..shared.inputs.gauge_options import gauge_options
from ..shared.run import Run
from ..shared.tool import Tool


class ImportGauges(Tool):
    key = "importgauges"
    title = tr("Import gauges")
    manual = tr(
        "Reads rain gauge files into a gauge layer: a point for each reading, with its station, "
        "start, end (both UTC) and depth in mm. Give a file, a folder or several files.\n\n"
        "It takes CSV and other text, Excel and OpenDocument workbooks, GeoPackage, station "
        "NetCDF, Delft-FEWS PI XML, ZRXP and the files of many agencies. A table may have a row "
        "for each reading, or a column for each station, hour or day. Positions come from the "
        "table, its titles or a table of stations.\n\n"
        "Leave the other settings empty at first. Where a file is ambiguous, the tool stops and "
        "names the settings it needs. 'Point at the columns' shows the file, lets you mark what "
        "is where, and saves that as a layout for next time. The log says how "
        "each file was understood and where its rain went. Unless the file or you say "
        "otherwise, times are UTC and mark the end of a reading, and values are mm."
    )
    keywords = tr(
        "gauge, gage, station, read, load, CSV, Excel, NetCDF, DWD, logger, tips, counter"
    )

    def declare(self) -> list[p.Parameter]:
        folder = QgsProcessingParameterFile.Behavior.Folder
        files = QgsProcessing.SourceType.TypeFile
        options = {option.name(): option for option in gauge_options()}
        layout = QgsProcessingParameterFileDestination(
            "OUTPUT_LAYOUT", tr("Save the layout"), tr("Layouts (*.json)"), None, True, False
        )
        return [
            QgsProcessingParameterFile("INPUT", tr("Gauge file"), optional=True),
            QgsProcessingParameterFile("FOLDER", tr("Or a folder of them"), folder, optional=True),
            QgsProcessingParameterMultipleLayers(
                "FILES", tr("Or several files"), files, optional=True
            ),
            *(options.pop(name) for name in ("STATIONS", "CRS", "STEP", "TIME_ZONE", "LAYOUT")),
            *p.advanced(*options.values()),
            p.table_output("OUTPUT", tr("Gauges"), p.POINTS),
            p.explained(layout, tr("These settings, to read such files again in any tool.")),
        ]

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        from ..shared.host.folded_dialog import dialog_classes

        dialog = dialog_classes()[0](self.create(), parent=parent)
        self.provider().importer_made.emit(dialog)
        return dialog

    def execute(self, run: Run) -> None:
        from ...core.io.gauges.files.finding import gauge_files
        from ...core.io.gauges.layer import gauge_table
        from ...core.io.gauges.read import read_gauges
        from ...core.io.gauges.saved_layout import write_layout
        from ...core.io.shared.staging import refuse_overlap

        paths = run.paths("INPUT", "FOLDER", several="FILES")
        if not paths:
            raise InputError(tr("Give a gauge file (INPUT), a folder (FOLDER) or files (FILES)."))
        files = gauge_files(paths)
        refuse_overlap(run.outputs.files, files)
        settings = run.settings(GaugeFileSettings)
        gauges = read_gauges(files, settings, run.feedback)
        if run.outputs.wanted("OUTPUT_LAYOUT"):
            staged = run.outputs.file("OUTPUT_LAYOUT")
            write_layout(staged, settings, Path(run.outputs.results["OUTPUT_LAYOUT"]).parent)
        run.outputs.table("OUTPUT", gauge_table(gauges, run.feedback))
