"""Give each row of readings its station."""

from __future__ import annotations

import numpy as np

from ....support.arrays import Array
from ....support.findings import doubt
from ....support.text import tr
from ...tables.formulas import restored
from ..cells.vocabulary import ROW_NUMBER_RANK, Role, names_no_station
from ..columns.coordinates import Positions, given_position, read_positions
from ..columns.roles import ColumnRoles
from ..log import ReadingLog
from ..questions import ask
from ..sheet import Column, cell_text
from .station_list import Site, StationIndex, Stations

UNPLACED, NO_GAUGE = -1, -2
"""In place of a station's number."""


def station_column(fields: ColumnRoles, directory: StationIndex) -> Column | None:
    """The column that names the stations: for choice, one that the directory knows."""
    found = [column for column in fields[Role.STATION] if any(map(cell_text, column.cells))]
    for column in [] if fields.chosen(Role.STATION) else found:
        if not _numbers_rows(fields, column) and any(
            cell_text(c) in directory for c in column.cells
        ):
            return column
    if not (directory and found):  # with two tables, the name may be that of the other's column
        fields.check_choices(Role.STATION)
    return next((column for column in found if not _numbers_rows(fields, column)), None)


def _numbers_rows(fields: ColumnRoles, column: Column) -> bool:
    """Whether 'id' differs in every row, although the rows are series in time."""
    rows = len(fields.sheet)
    if fields.rank(column) != ROW_NUMBER_RANK or len(np.unique(column.codes)) < rows or rows < 2:
        return False
    places = [fields.sheet.points, *fields[Role.LON], *fields[Role.X]]
    varied = [len(np.unique(place.codes)) for place in places if place]
    if varied:
        return fields.timed and varied[0] * 2 <= rows
    return any(len(np.unique(time.codes)) > 1 for time in fields[Role.TIME] + fields[Role.END])


class StationMatcher:
    """Positions come from the sheet itself, or from the directory if it has none.

    With `listed_only`, they always come from the directory.
    """

    def __init__(self, directory: StationIndex, listed_only: bool, log: ReadingLog) -> None:
        self.directory = directory
        self.stations = Stations(log)
        self._listed_only, self._log = listed_only, log
        self._unnamed: dict[tuple[float, float], str] = {}
        self._homes: dict[str, set[int]] = {}
        self._unplaced: set[str] = set()

    @property
    def is_selection(self) -> bool:
        """Whether the user's list picks some stations, rather than misspells their ids."""
        found = len(self.stations.sites)
        idle = self.directory.count - found
        return self._listed_only and idle < found and 3 * idle < len(self._unplaced)

    def numbers(
        self, fields: ColumnRoles, ids: Column | None, rows: Array, stamps: Array
    ) -> tuple[Array, str]:
        """The station of each row that a mask picks, negative if none; and how it was found."""
        sheet, settings = fields.sheet, fields.settings
        named = tr("stations from '{name}'").format(name=ids.name) if ids and ids.name else ""
        is_given = settings.station_x is not None
        if is_given or (fields.placed and not self._listed_only):
            if is_given:
                at = given_position(sheet, settings, self._log)
            else:
                at = read_positions(fields, self._log)
            how = tr("{stations} at {positions}").format(
                stations=named or tr("stations"), positions=at.how
            )
            return self._own(fields, ids, at, rows), how
        if not (self.directory or self._listed_only):
            message = tr(
                "The readings have no positions. Give a table of stations in {STATIONS}, one "
                "position in {STATION_X} and {STATION_Y}, or name the columns in {X_FIELD} and "
                "{Y_FIELD}."
            )
            raise sheet.error(message, ask("stations"))
        if ids is None:
            name = self.directory.within(sheet.stem, any_word=True)
            ids, named = Column.constant("", name, len(sheet)), tr("station from the file's name")
        return self._listed(ids, rows, stamps), named or tr("stations from the header")

    def _own(self, fields: ColumnRoles, ids: Column | None, at: Positions, rows: Array) -> Array:
        sheet = fields.sheet
        if ids is None and not fields.timed:
            ids = Column("", np.arange(1.0, len(sheet) + 1), np.arange(len(sheet)))
        codes = (ids.codes if ids else np.zeros(len(sheet), int)).astype(np.int64)
        pairs, first, pair_of, counts = np.unique(
            (codes * len(at.x) + at.codes)[rows], True, True, True
        )
        numbers = np.full(len(pairs), UNPLACED, np.int32)
        homes, homeless = self._homes, []
        for n in np.argsort(first).tolist():
            code, place = divmod(int(pairs[n]), len(at.x))
            x, y = float(at.x[place]), float(at.y[place])
            name = restored(cell_text(ids.cells[code])) if ids else ""
            if np.isnan(x):
                homeless.append((n, name))
                continue
            if not name:
                alone = not ids and len(pairs) == 1
                name = self._unnamed.setdefault(
                    (x, y), sheet.stem if alone else f"#{len(self._unnamed) + 1}"
                )
            numbers[n] = self.stations.number(Site(name, x, y, at.crs))
            homes.setdefault(name, set()).add(numbers[n])
        # Some files give a station's position in its first row only.
        for n, name in homeless:
            if len(homes.get(name, ())) == 1:
                [numbers[n]] = homes[name]
            else:
                self._lost(name, counts[n])
        return numbers[pair_of]

    def _listed(self, ids: Column, rows: Array, stamps: Array) -> Array:
        codes = ids.codes[rows]
        numbers = np.full(len(codes), UNPLACED, np.int32)
        order = np.argsort(codes, kind="stable")
        for these in np.split(order, np.flatnonzero(np.diff(codes[order])) + 1):
            name = restored(cell_text(ids.cells[codes[these[0]]]))
            sites = self.directory.find(name)
            if not sites:
                is_header = not ids.name and len(ids.cells) == 1
                if self.directory.measures_no_rain(name) or (is_header and names_no_station(name)):
                    numbers[these] = NO_GAUGE
                self._lost(name, len(these))
                continue
            since = [site.since for site in sites]
            when = np.maximum(np.searchsorted(since, stamps[these], "right") - 1, 0)
            for at in np.unique(when):
                numbers[these[when == at]] = self.stations.number(sites[at])
        return numbers

    def _lost(self, name: str, count: int) -> None:
        self._unplaced.add(name)
        finding = doubt(
            "gauge_no_position",
            tr("{count} readings are dropped, as their stations have no position: {examples}."),
        )
        self._log.count(finding, count, f"'{name[:60]}'")
