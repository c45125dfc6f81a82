"""The options that settle how gauges are read, for Import gauges and every tool with gauges."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterFile

from ....core.io.gauges.settings import (
    Across,
    DateOrder,
    DecimalMark,
    DurationUnit,
    GaugeFileSettings,
    Kind,
    Unit,
)
from ....core.model.periods import TimeLabel
from ....core.support.text import tr
from .. import parameters as p


def gauge_options(prefix: str = "") -> list[p.Parameter]:
    """One for each field of `GaugeFileSettings` that is the user's to set."""
    stations = p.explained(
        QgsProcessingParameterFile(f"{prefix}STATIONS", tr("Table of stations"), optional=True),
        tr("Ids and positions, for readings that have none: a table or a point file."),
    )
    return [
        stations,
        *_common_options(prefix),
        *_spelling_options(prefix),
        *_logger_options(prefix),
        *map(p.added, [*_import_options(prefix), *_table_options(prefix), *_flag_options(prefix)]),
        *map(p.added, _first_row_options(prefix)),
    ]


def _common_options(prefix: str) -> list[p.Parameter]:
    labels = {
        TimeLabel.FROM_FILE: tr("From the column's name, else the end"),
        TimeLabel.START: tr("Start of the reading"),
        TimeLabel.END: tr("End of the reading"),
    }
    units = {unit: unit.value or tr("From the file, else mm") for unit in Unit}
    return [
        p.text(f"{prefix}STATION_FIELD", tr("Column of the station")),
        p.explained(
            p.text(f"{prefix}TIME_FIELD", tr("Column of the time")),
            tr("Any column is given by its name or number. A time may be several: date+time."),
        ),
        p.text(f"{prefix}VALUE_FIELD", tr("Column of the rain")),
        p.explained(
            p.number(f"{prefix}STEP", tr("Length of a reading (minutes)"), None, 0),
            tr("Needed only where the times do not show it, as with one time a station."),
        ),
        p.explained(
            p.text(f"{prefix}TIME_ZONE", tr("Time zone of the readings")),
            tr(
                "Europe/Berlin for a clock with summer time, UTC+1 for one without. Times that "
                "state their own offset keep it. Empty: as the file says, else UTC."
            ),
        ),
        p.choice(
            f"{prefix}TIME_LABEL", tr("A time marks the"), labels, GaugeFileSettings.time_label
        ),
        p.choice(f"{prefix}UNIT", tr("Unit of the rain"), units, GaugeFileSettings.unit),
        QgsProcessingParameterCrs(f"{prefix}CRS", tr("CRS of the positions"), None, True),
    ]


def _spelling_options(prefix: str) -> list[p.Parameter]:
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
        p.text(f"{prefix}X_FIELD", tr("Column of x or longitude")),
        p.text(f"{prefix}Y_FIELD", tr("Column of y or latitude")),
        p.text(f"{prefix}SHEET", tr("Only this sheet or layer of the file")),
        p.choice(
            f"{prefix}DATE_ORDER", tr("Order within a date"), orders, GaugeFileSettings.date_order
        ),
        p.choice(f"{prefix}DECIMAL", tr("Decimal mark"), marks, GaugeFileSettings.decimal),
        p.explained(
            p.text(f"{prefix}MISSING", tr("More missing codes")),
            tr(
                "Separated by spaces. Empty cells, NA, -999, -9999 and the like are always missing."
            ),
        ),
        p.explained(
            p.text(f"{prefix}ENCODING", tr("Text encoding")),
            tr("Such as cp1250. Needed only for names that are neither Unicode nor Western."),
        ),
    ]


def _logger_options(prefix: str) -> list[p.Parameter]:
    kinds = {
        Kind.AUTO: tr("Rain per step; ask if they look otherwise"),
        Kind.STEPS: tr("Rain per step: depths or rates"),
        Kind.COUNTER: tr("A running counter"),
        Kind.TIPS: tr("Bucket tips, a row each"),
        Kind.SINCE_REPORT: tr("Totals since the last routine report, as at airports"),
    }
    return [
        p.explained(
            p.text(f"{prefix}DAY_END", tr("Daily readings end at")),
            tr("Such as 07:00, in the readings' time zone, for dates without a time of day."),
        ),
        p.choice(f"{prefix}KIND", tr("The values are"), kinds, GaugeFileSettings.kind),
        p.explained(
            p.number(f"{prefix}TIP_MM", tr("Depth of one tip (mm)"), None, 0),
            tr("For values that count tips, and for a list of times without values."),
        ),
        p.explained(
            p.flag(
                f"{prefix}ONLY_RAIN", tr("The logger writes only rain"), GaugeFileSettings.only_rain
            ),
            tr("An absent row then counts as dry instead of missing."),
        ),
    ]


def _import_options(prefix: str) -> list[p.Parameter]:
    return [
        p.explained(
            QgsProcessingParameterFile(
                f"{prefix}LAYOUT", tr("Saved layout"), extension="json", optional=True
            ),
            tr("Settings that Import gauges saved. They fill in those that you leave empty."),
        ),
        p.explained(
            p.flag(
                f"{prefix}ALLOW_LOSS", tr("Go on if rain is lost"), GaugeFileSettings.allow_loss
            ),
            tr("Otherwise the run stops if more than 5% of the rain in the rows cannot be used."),
        ),
        p.explained(
            p.number(f"{prefix}SHIFT_MINUTES", tr("Add to the readings' times (minutes)"), None),
            tr("For a clock that is wrong."),
        ),
        p.explained(
            p.number(f"{prefix}STATION_X", tr("One position for all rows: x or longitude"), None),
            tr("In degrees, unless a CRS is given."),
        ),
        p.number(f"{prefix}STATION_Y", tr("One position for all rows: y or latitude"), None),
    ]


def _table_options(prefix: str) -> list[p.Parameter]:
    across = {
        Across.AUTO: tr("From their names"),
        Across.STATIONS: tr("A column a station"),
        Across.HOURS: tr("A column an hour, and a row a day"),
        Across.DAYS: tr("A column a day, and a row a month"),
        Across.TIMES: tr("A column a time, and a row a station"),
    }
    return [
        p.explained(
            p.number(f"{prefix}HEADER_ROW", tr("Row of the header"), None, 0, whole=True),
            tr("Counted from 1; 0 if the table has none. Empty: found above the data."),
        ),
        p.explained(
            p.text(f"{prefix}SEPARATOR", tr("Separator")),
            tr("One character, or the word tab or space."),
        ),
        p.explained(
            p.text(f"{prefix}WIDTHS", tr("Fixed widths of the columns")),
            tr("In characters, such as 5 8 4 6."),
        ),
        p.choice(f"{prefix}ACROSS", tr("Columns of rain"), across, GaugeFileSettings.across),
    ]


def _flag_options(prefix: str) -> list[p.Parameter]:
    units = {
        DurationUnit.AUTO: tr("From the column's name, else the step"),
        DurationUnit.SECONDS: tr("Seconds"),
        DurationUnit.MINUTES: tr("Minutes"),
        DurationUnit.HOURS: tr("Hours"),
        DurationUnit.DAYS: tr("Days"),
    }
    unit = GaugeFileSettings.duration_unit
    return [
        p.text(f"{prefix}DURATION_FIELD", tr("Column of each reading's length")),
        p.choice(f"{prefix}DURATION_UNIT", tr("Unit of that length"), units, unit),
        p.text(f"{prefix}FLAG_FIELD", tr("Column of the flags")),
        p.explained(
            p.text(f"{prefix}MISSING_FLAGS", tr("Flags of missing or bad values")),
            tr("Separated by spaces."),
        ),
        p.explained(
            p.text(f"{prefix}TOTAL_FLAGS", tr("Flags of totals over several steps")),
            tr("Those of the total, and those of the steps that wait for it."),
        ),
    ]


def _first_row_options(prefix: str) -> list[p.Parameter]:
    return [
        p.explained(
            p.number(f"{prefix}FIRST_ROW", tr("First row of data"), None, 0, whole=True),
            tr("Counted from 1. Empty: where the longest run of rows with a time begins."),
        ),
        p.explained(
            p.number(f"{prefix}YEAR", tr("Year of the first row"), None, 0, whole=True),
            tr("For times that have no year, or only its last two digits."),
        ),
        p.explained(
            p.number(f"{prefix}MONTH", tr("Month of the first row"), None, 0, whole=True),
            tr("From 1 to 12, for rows that give only the day of the month."),
        ),
    ]
