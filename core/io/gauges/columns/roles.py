"""Which of a sheet's columns holds what."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from ....support.errors import InputError
from ....support.text import listing, tr
from ..cells.dates import looks_like_date, split_ranges
from ..cells.vocabulary import TIME_ROLES, Role, plain, role_of, time_role, unbracketed
from ..settings import GaugeFileSettings
from ..sheet import Column, Sheet, cell_text

_CHOICES = {
    Role.STATION: "station_field",
    Role.TIME: "time_field",
    Role.VALUE: "value_field",
    Role.X: "x_field",
    Role.Y: "y_field",
}
_IN_TITLES = (Role.STATION, Role.LON, Role.LAT, Role.X, Role.Y, Role.UNIT, Role.ZONE)
_CHOSEN, _TITLE = -1, 9
_POINT = re.compile(r"point ?z? ?\((-?\d+\.?\d*) (-?\d+\.?\d*)[ )]", re.I | re.A)


def has_numbers(column: Column) -> bool:
    return any(re.match(r"[-+\u2212(]?[.,]?\d", cell_text(cell)) for cell in column.cells)


class Fields:
    """`fields[role]` lists the columns that may play a role, the likeliest first.

    A title such as "Latitude: 50.1" counts as a column where the sheet has none for its role.
    """

    def __init__(self, sheet: Sheet, settings: GaugeFileSettings) -> None:
        self.sheet = sheet = _with_written_points(sheet)
        self._ranks: dict[Column, int] = {}
        self._found: defaultdict[Role, list[Column]] = defaultdict(list)
        wanted = {plain(getattr(settings, name)).strip(): role for role, name in _CHOICES.items()}
        wanted.pop("", None)
        names = {plain(column.name) for column in sheet.columns}
        loosely = {name: role for name, role in wanted.items() if name not in names}
        for last, column in zip([None, *sheet.columns], sheet.columns):
            if role := wanted.get(plain(column.name)) or loosely.get(
                plain(unbracketed(column.name))
            ):
                self._add(column, role, _CHOSEN)
            elif column.name == "mm" and self[Role.MONTH] and last and last.name.lower() == "hh":
                self._add(column, Role.MINUTE, 0)
            elif column.name == "MM" and self[Role.YEAR] and not self[Role.MONTH]:
                self._add(column, Role.MONTH, 0)
            elif found := role_of(column.name):
                self._add(column, *found)
        if not self.timed:
            for column in self.others():
                if sum(looks_like_date(cell_text(cell)) for cell in column.cells[:99]) * 2 > len(
                    column.cells[:99]
                ):
                    self._add(column, time_role(column.name), 0)
        for column in self[Role.TIME]:
            if ranges := split_ranges(column):
                self._add(ranges[0], Role.START, self._ranks[column])
                self.release(column)
                self._add(ranges[1], Role.STEP, 0)
        for name, cell in _titled(sheet):
            found = role_of(name)
            if found and found[0] in _IN_TITLES and all(self.titled(c) for c in self[found[0]]):
                self._add(Column.constant(name, cell, len(sheet)), found[0], _TITLE + found[1])

    def _add(self, column: Column, role: Role, rank: int) -> None:
        self._ranks[column] = rank
        self._found[role] = sorted([*self._found[role], column], key=self._ranks.__getitem__)

    def release(self, column: Column) -> None:
        """Take its role from a column whose name only happens to suggest one."""
        del self._ranks[column]
        for role, columns in self._found.items():
            self._found[role] = [other for other in columns if other is not column]

    def __getitem__(self, role: Role) -> list[Column]:
        return self._found[role]

    def rank(self, column: Column) -> int:
        return self._ranks[column]

    def titled(self, column: Column) -> bool:
        return self._ranks[column] >= _TITLE

    def chosen(self, role: Role) -> Column | None:
        found = self[role] + (self[Role.START] if role is Role.TIME else [])
        return next((column for column in found if self._ranks[column] == _CHOSEN), None)

    def others(self) -> list[Column]:
        return [column for column in self.sheet.columns if column not in self._ranks]

    @property
    def timed(self) -> bool:
        return any(self[role] for role in TIME_ROLES)

    @property
    def placed(self) -> bool:
        pairs = (Role.LON, Role.LAT), (Role.X, Role.Y)
        return self.sheet.points is not None or any(self[x] and self[y] for x, y in pairs)

    def lacking(self, what: str, option: str) -> str:
        names = listing((column.name for column in self.sheet.columns if column.name), 15)
        return self.sheet.about(
            tr("No column with {what} was found among: {names}. Name it in {option}.").format(
                what=what, names=names[:400], option=option
            )
        )

    def check_choices(self, settings: GaugeFileSettings, *roles: Role) -> None:
        """A column that the user named must be there."""
        for role in roles:
            name = getattr(settings, _CHOICES[role])
            if name and not self.chosen(role):
                what = tr("the name '{name}'").format(name=name)
                raise InputError(self.lacking(what, settings.option(_CHOICES[role])))


def _with_written_points(sheet: Sheet) -> Sheet:
    """Take the points of a table without geometry from a column of POINT (x y)."""
    column = sheet.named("wkt") or sheet.named("geometry") or sheet.named("geom")
    if sheet.points or not column:
        return sheet
    found = [_POINT.match(cell_text(cell)) for cell in column.cells]
    points = [one and (float(one[1]), float(one[2])) for one in found]
    return replace(sheet, points=replace(column, cells=points)) if any(points) else sheet


def _titled(sheet: Sheet) -> Iterator[tuple[str, str]]:
    for row in sheet.titles:
        cells = [part.strip("# ") for cell in row for part in re.split("[:=]", cell, maxsplit=1)]
        filled = [cell for cell in cells if cell]
        for name, cell in zip(filled[::2], filled[1::2]):
            if not role_of(cell) or role_of(name) == (Role.UNIT, 0):
                yield name, cell
