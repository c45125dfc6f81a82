"""From sheets to rows: tell readings from stations, and give each row its station."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...model.periods import Period
from ...support.findings import doubt
from ...support.text import tr
from .account import Fate
from .agencies.known import as_documented
from .cells.vocabulary import Role
from .columns.across import as_long, may_run_across
from .columns.choices import with_names, with_one_time
from .columns.roles import Fields
from .columns.row_filters import rain_rows
from .log import ReadingLog
from .readings.layouts import sheet_rows
from .readings.rows import RowForm, Rows
from .settings import GaugeFileSettings, Kind
from .sheet import Sheet, understandably
from .stations.matching import Placing
from .stations.station_list import Directory


class GaugeSheet(NamedTuple):
    """A sheet with the settings that hold for it."""

    fields: Fields
    settings: GaugeFileSettings


def table_of(sheet: Sheet, settings: GaugeFileSettings, log: ReadingLog) -> GaugeSheet:
    with understandably(sheet.source):
        sheet, own = as_documented(*with_names(sheet, settings), log)
        if "+" in own.time_field and not _lists_stations(Fields(sheet, own.for_stations())):
            sheet, own = with_one_time(sheet, own)
        return GaugeSheet(rain_rows(Fields(sheet, own), own, log), own)


def _lists_stations(fields: Fields) -> bool:
    ids = fields[Role.STATION]
    is_list = fields.placed and ids and len(np.unique(ids[0].codes)) == len(fields.sheet)
    return bool(is_list and not (fields.timed or fields[Role.VALUE]))


def sorted_tables(
    tables: Sequence[GaugeSheet], log: ReadingLog
) -> tuple[list[GaugeSheet], list[Fields]]:
    """Tell the tables of readings from those of stations, and from notes."""
    readings, stations, rest = [], [], []
    for table in tables:
        fields, own = table
        has_rain = fields[Role.VALUE] or (own.kind is Kind.TIPS and fields[Role.TIME])
        is_list = fields.placed and fields[Role.STATION]
        if (fields.timed and (has_rain or not fields.placed)) or may_run_across(fields, own):
            readings.append(table)
        elif is_list and not (fields[Role.TIME] and _repeats(fields)):
            stations.append(fields)
        elif fields.timed:
            readings.append(table)
        else:
            rest.append(fields)
    if not readings:
        return [table for table in tables if table.fields.placed] or list(tables[:1]), []
    finding = doubt(
        "gauge_tables_passed_over",
        tr("{count} tables hold neither readings nor stations, and are passed over: {examples}."),
    )
    for fields in rest:
        log.count(finding, 1, fields.sheet.source)
    return readings, stations


def _repeats(fields: Fields) -> bool:
    return len(np.unique(fields[Role.STATION][0].codes)) < len(fields.sheet)


class Intake:
    """`station_sheets`, if any, overrule all positions, and the tables `found` among the files."""

    def __init__(
        self,
        station_sheets: Sequence[Sheet],
        found: Sequence[Fields],
        settings: GaugeFileSettings,
        periods: Sequence[Period],
        log: ReadingLog,
    ) -> None:
        self._periods, self._log, listed = periods, log, settings.for_stations()
        given = []
        for sheet in station_sheets:
            sheet, own = with_names(sheet, listed)
            given.append(rain_rows(Fields(sheet, own), own, log))
        given = [fields for fields in given if fields.placed] or given
        self.placing = Placing(Directory(given or found, settings, log), bool(given), settings, log)

    @property
    def names(self) -> list[str]:
        return [site.name for site in self.placing.stations.sites]

    def rows(self, table: GaugeSheet) -> Iterator[tuple[RowForm, Rows]]:
        with understandably(table.fields.sheet.source):
            fields, own = as_long(table.fields, self.placing.directory, table.settings, self._log)
            found = sheet_rows(fields, self.placing, own, self._periods, self._log)
            yield from ((form, rows) for form, rows in found if len(rows))

    def finish(self) -> None:
        """After the last table."""
        if self.placing.is_selection:
            self._log.account.recount(Fate.NO_POSITION, Fate.NOT_CHOSEN)
