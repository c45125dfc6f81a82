"""The one reader of gauges: from the sheets of files or layers to checked readings."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from ...model.gauges import Gauges
from ...model.periods import Period
from ...support.errors import InputError
from ...support.feedback import Feedback
from ...support.findings import doubt
from ...support.text import listing, tr
from .agencies.known import as_documented
from .cells.vocabulary import Role
from .columns.roles import Fields
from .columns.row_filters import rain_rows
from .log import ReadingLog
from .readings import cleaning
from .readings.depths import depths
from .readings.layouts import sheet_rows
from .readings.rows import Form, Rows
from .readings.steps import spelled
from .settings import GaugeFileSettings, Kind
from .sheet import NoReadings, Sheet, check_readings
from .stations.matching import Placing
from .stations.station_list import Directory, Stations

_Table = tuple[Fields, GaugeFileSettings]


def assemble(
    sheets: Sequence[Sheet],
    station_sheets: Sequence[Sheet],
    settings: GaugeFileSettings,
    feedback: Feedback,
    periods: Sequence[Period] = (),
) -> Gauges:
    """`sheets` may hold tables of stations too; `station_sheets`, if any, overrule all positions.

    `periods` are the raster's. They date a sheet without times and give a step to one with a
    single time.
    """
    log = ReadingLog(feedback)
    try:
        readings, found = _sorted(sheets, settings, log)
        given = [rain_rows(Fields(sheet, settings), settings, log) for sheet in station_sheets]
        given = [fields for fields in given if fields.placed] or given
        placing = Placing(Directory(given or found, settings, log), bool(given), settings, log)
        forms: defaultdict[Form, list[Rows]] = defaultdict(list)
        source, total = listing((sheet.source for sheet in sheets), 3), 0
        for fields, own in readings:
            for form, rows in sheet_rows(fields, placing, own, periods, log):
                check_readings(total := total + len(rows), source)
                forms[form] += [rows] if len(rows) else []
        names = [site.name for site in placing.stations.sites]
        try:
            rows = _cleaned(forms, names, periods, settings, log)
        except InputError as error:
            raise type(error)(f"{source}: {error}") from None
        gauges = _gauges(rows, placing.stations)
    finally:
        log.flush()
    feedback.info(_summary(gauges))
    return gauges


def _sorted(
    sheets: Sequence[Sheet], settings: GaugeFileSettings, log: ReadingLog
) -> tuple[list[_Table], list[Fields]]:
    """Tell the tables of readings from those of stations, and from notes."""
    documented = (as_documented(sheet, settings, log) for sheet in sheets)
    tables = [(rain_rows(Fields(sheet, own), own, log), own) for sheet, own in documented]
    readings, stations, rest = [], [], []
    for fields, own in tables:
        has_rain = fields[Role.VALUE] or (own.kind is Kind.TIPS and fields[Role.TIME])
        if fields.timed and (has_rain or not fields.placed):
            readings.append((fields, own))
        elif (
            fields.placed and fields[Role.STATION] and not (fields[Role.TIME] and _repeats(fields))
        ):
            stations.append(fields)
        elif fields.timed:
            readings.append((fields, own))
        else:
            rest.append(fields)
    if not readings:
        readings = [table for table in tables if table[0].placed] or tables[:1]
        return readings, []
    finding = doubt(
        "gauge_tables_passed_over",
        tr("{count} tables hold neither readings nor stations, and are passed over: {examples}."),
    )
    for fields in rest:
        log.count(finding, 1, fields.sheet.source)
    return readings, stations


def _repeats(fields: Fields) -> bool:
    return len(np.unique(fields[Role.STATION][0].codes)) < len(fields.sheet)


def _cleaned(
    forms: dict[Form, list[Rows]],
    names: Sequence[str],
    periods: Sequence[Period],
    settings: GaugeFileSettings,
    log: ReadingLog,
) -> Rows:
    lengths = sorted(period.length for period in periods)
    hint = lengths[len(lengths) // 2] if lengths else None
    parts = [depths(forms.pop(f), f, names, hint, settings, log) for f in list(forms) if forms[f]]
    if not parts:
        raise InputError(
            tr(
                "No reading belongs to a station with a position. Check that readings and "
                "stations have the same ids, and {option}."
            ).format(option=settings.option("station_field"))
        )
    log.feedback.check()
    rows = cleaning.without_missing(Rows.joined(parts), log)
    del parts
    rows = cleaning.without_repeats(rows, names, settings, log)
    rows = cleaning.without_overlaps(rows, names, log)
    rows = cleaning.without_impossible(rows, names, settings, log)
    if not len(rows):
        raise NoReadings(
            tr("No usable reading is left; the log says why. Check {option}.").format(
                option=settings.option("value_field")
            )
        )
    cleaning.report_strays(rows, names, log)
    return rows


def _gauges(rows: Rows, stations: Stations) -> Gauges:
    used = np.bincount(rows.station) > 0
    names, x, y, crs = stations.listed(np.flatnonzero(used).tolist())
    station = (np.cumsum(used) - 1)[rows.station]
    return Gauges(names, x, y, crs, station, rows.start, rows.end, rows.value)


def _summary(gauges: Gauges) -> str:
    lengths, counts = np.unique(gauges.end - gauges.start, return_counts=True)
    return tr("Gauges: {stations} stations, {readings} readings, {span}, step {steps}.").format(
        stations=len(gauges.names),
        readings=len(gauges.station),
        span=gauges.span,
        steps=listing(map(spelled, lengths[np.argsort(-counts, kind="stable")]), 4),
    )
