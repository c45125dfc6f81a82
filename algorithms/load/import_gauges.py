"""Import gauges."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
)

from ...core.io.gauges.settings import DateOrder, DecimalMark, GaugeFileSettings, Kind
from ...core.support.errors import InputError
from ...core.support.text import tr
from ..shared import parameters as p
from ..shared.inputs.gauges import shared_options
from ..shared.tool import Tool

if TYPE_CHECKING:
    from ..shared.run import Run


class ImportGauges(Tool):
    key = "importgauges"
    title = tr("Import gauges")
    manual = tr(
        "Reads rain gauge files into a gauge layer: a point for each reading, with its station, "
        "start, end (both UTC) and depth in mm. Give a file, a folder or several files.\n\n"
        "It takes CSV and other text, Excel and OpenDocument workbooks, GeoPackage, station "
        "NetCDF and DWD's station archives. A table may have a row for each reading or a column "
        "for each station, or each station may have its own file. Positions come from the table "
        "or from a table of stations.\n\n"
        "Leave the other settings empty at first. Where a file is ambiguous, the tool stops and "
        "names the setting it needs. Read the log: it says how each file was understood and "
        "what was dropped. Unless the file or you say otherwise, times are UTC and mark the end "
        "of a reading, and values are mm."
    )
    keywords = tr(
        "gauge, gage, station, read, load, CSV, Excel, NetCDF, DWD, logger, tips, counter"
    )

    def declare(self) -> list[p.Parameter]:
        folder = QgsProcessingParameterFile.Behavior.Folder
        files = QgsProcessing.SourceType.TypeFile
        shared = shared_options()
        return [
            QgsProcessingParameterFile("INPUT", tr("Gauge file"), optional=True),
            QgsProcessingParameterFile("FOLDER", tr("Or a folder of them"), folder, optional=True),
            QgsProcessingParameterMultipleLayers(
                "FILES", tr("Or several files"), files, optional=True
            ),
            p.explained(
                QgsProcessingParameterFile("STATIONS", tr("Table of stations"), optional=True),
                tr("Ids and positions, for readings that have none: a table or a point file."),
            ),
            *(shared.pop(name) for name in ("crs", "step", "time_zone")),
            *p.advanced(*shared.values(), *_spelling_options(), *_logger_options()),
            p.table_output("OUTPUT", tr("Gauges"), p.POINTS),
        ]

    def execute(self, run: Run) -> None:
        from ...core.io.gauges.layer import gauge_table
        from ...core.io.gauges.read import gauge_files, read_gauges
        from ...core.io.shared.staging import refuse_overlap

        paths = [run.value(name) for name in ("INPUT", "FOLDER") if run.given(name)]
        if run.given("FILES"):
            paths += run.get("FileList", "FILES")
        if not paths:
            raise InputError(tr("Give a gauge file (INPUT), a folder (FOLDER) or files (FILES)."))
        files = gauge_files(paths)
        refuse_overlap([run.get("OutputLayer", "OUTPUT")], files)
        gauges = read_gauges(files, run.settings(GaugeFileSettings), run.feedback)
        run.outputs.table("OUTPUT", gauge_table(gauges, run.feedback))


def _spelling_options() -> list[p.Parameter]:
    orders = {
        DateOrder.AUTO: tr("From the whole column"),
        DateOrder.DAY_FIRST: tr("Day, month, year"),
        DateOrder.MONTH_FIRST: tr("Month, day, year"),
        DateOrder.YEAR_FIRST: tr("Year, month, day"),
    }
    marks = {
        DecimalMark.AUTO: tr("From the whole column"),
        DecimalMark.POINT: tr("Point"),
        DecimalMark.COMMA: tr("Comma"),
    }
    return [
        p.text("X_FIELD", tr("Column of x or longitude")),
        p.text("Y_FIELD", tr("Column of y or latitude")),
        p.text("SHEET", tr("Only this sheet or layer of the file")),
        p.choice("DATE_ORDER", tr("Order within a date"), orders, GaugeFileSettings.date_order),
        p.choice("DECIMAL", tr("Decimal mark"), marks, GaugeFileSettings.decimal),
        p.explained(
            p.text("MISSING", tr("More missing codes")),
            tr(
                "Separated by spaces. Empty cells, NA, -999, -9999 and the like are always missing."
            ),
        ),
        p.explained(
            p.text("ENCODING", tr("Text encoding")),
            tr("Such as cp1250. Needed only for names that are neither Unicode nor Western."),
        ),
    ]


def _logger_options() -> list[p.Parameter]:
    kinds = {
        Kind.AUTO: tr("Rain per step; ask if they look otherwise"),
        Kind.STEPS: tr("Rain per step: depths or rates"),
        Kind.COUNTER: tr("A running counter"),
        Kind.TIPS: tr("Bucket tips, a row each"),
    }
    return [
        p.explained(
            p.text("DAY_END", tr("Daily readings end at")),
            tr("Such as 07:00, in the readings' time zone, for dates without a time of day."),
        ),
        p.choice("KIND", tr("The values are"), kinds, GaugeFileSettings.kind),
        p.explained(
            p.number("TIP_MM", tr("Depth of one tip (mm)"), None, 0),
            tr("For values that count tips, and for a list of times without values."),
        ),
        p.explained(
            p.flag("ONLY_RAIN", tr("The logger writes only rain"), GaugeFileSettings.only_rain),
            tr("An absent row then counts as dry instead of missing."),
        ),
    ]
