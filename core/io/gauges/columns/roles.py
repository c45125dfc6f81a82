"""Which of a sheet's columns holds what."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ....support.arrays import Array
from ....support.errors import InputError
from ....support.text import listing, tr
from ..cells.dates import looks_like_date, split_ranges
from ..cells.numbers import BEGINS_AS_NUMBER, NUMBER
from ..cells.vocabulary import (
    ROW_NUMBER_RANK,
    TIME_ROLES,
    Role,
    names_no_station,
    names_observation,
    names_rain,
    plain,
    role_of,
    time_role,
    unbracketed,
)
from ..log import ReadingLog
from ..questions import ask
from ..settings import GaugeFileSettings
from ..sheet import Column, Sheet, cell_text

_COORDINATE = re.compile(
    r"\b(lat|latitude|lon|long|lng|longitude|breite|länge)\b\.?(?: ?\([^()]*\))?[ :=]*"
    r"([-+]?\d+(?:[.,]\d+|° ?\d[\d.,'\" ]*)°?(?: ?(?-i:[NSEW])\b)?)",
    re.I,
)
_HEMISPHERES = re.compile(r"\b(\d+[.,]\d+ ?°? ?[NS])[ ,;/]+(\d+[.,]\d+ ?°? ?[EW])\b")
_CHOICES = {
    Role.STATION: "station_field",
    Role.TIME: "time_field",
    Role.VALUE: "value_field",
    Role.X: "x_field",
    Role.Y: "y_field",
    Role.STEP: "duration_field",
}
_IN_TITLES = (Role.STATION, Role.LON, Role.LAT, Role.X, Role.Y, Role.UNIT, Role.ZONE)
_CHOSEN, _TITLE = -1, 9
_POINT = re.compile(r"point ?z? ?\((-?\d+\.?\d*) (-?\d+\.?\d*)[ )]", re.I | re.A)


def has_numbers(column: Column) -> bool:
    return any(BEGINS_AS_NUMBER.match(cell_text(cell)) for cell in column.cells)


def holds_dates(column: Column) -> bool:
    cells = [text for text in map(cell_text, column.cells[:99]) if text]
    return sum(map(looks_like_date, cells)) * 2 > len(cells)


class ColumnRoles:
    """`fields[role]` lists the columns that may play a role, the likeliest first.

    `settings` are those that hold for this sheet.
    A title such as "Latitude: 50.1" counts as a column where the sheet has none for its role.
    `other_sensors` are the ids that a list of sensors gives to other quantities than rain.
    """

    other_sensors: frozenset[str] = frozenset()

    def __init__(self, sheet: Sheet, settings: GaugeFileSettings) -> None:
        self.sheet = sheet = _with_written_points(sheet)
        self.settings = settings
        self._ranks: dict[Column, int] = {}
        self._found: defaultdict[Role, list[Column]] = defaultdict(list)
        wanted = {plain(getattr(settings, name)).strip(): role for role, name in _CHOICES.items()}
        wanted.pop("", None)
        names = {plain(column.name) for column in sheet.columns}
        loosely = {name: role for name, role in wanted.items() if name not in names}
        for last, column in zip([None, *sheet.columns], sheet.columns):
            bare = plain(unbracketed(column.name))
            is_mm = column.name == "MM" or (column.name == "mm" and last and last.name == "yyyy")
            if role := wanted.get(plain(column.name)) or loosely.get(bare):
                self._add(column, role, _CHOSEN)
            elif column.name == "mm" and self[Role.MONTH] and last and last.name.lower() == "hh":
                self._add(column, Role.MINUTE, 0)
            elif is_mm and self[Role.YEAR] and not self[Role.MONTH]:
                self._add(column, Role.MONTH, 0)
            elif found := role_of(column.name):
                self._add(column, *found)
        is_untimed = not self.timed
        for column in self.others():
            if (is_untimed or names_observation(column.name)) and holds_dates(column):
                self._add(column, time_role(column.name) if is_untimed else Role.TIME, 0)
        for column in self[Role.TIME]:
            if ranges := split_ranges(column):
                self._add(ranges[0], Role.START, self._ranks[column])
                self.release(column)
                self._add(ranges[1], Role.STEP, 0)
        for name, cell in titled(sheet):
            found, column = role_of(name), Column.constant(name, cell, len(sheet))
            if (role := wanted.get(plain(name))) in _IN_TITLES and role and not self.chosen(role):
                self._add(column, role, _CHOSEN)
            elif found and found[0] in _IN_TITLES and all(map(self.titled, self[found[0]])):
                self._add(column, found[0], _TITLE + found[1])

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

    def series(self, ids: Column | None = None) -> Array:
        """A number that the rows of one station share. `ids` is the column that names them."""
        named = [c for c in self[Role.STATION] if self._ranks[c] != ROW_NUMBER_RANK]
        columns = [ids, *named, self.sheet.points, *self[Role.LON], *self[Role.X]]
        return next((c.codes for c in columns if c), np.zeros(len(self.sheet), np.int32))

    @property
    def timed(self) -> bool:
        return any(self[role] for role in TIME_ROLES)

    @property
    def placed(self) -> bool:
        pairs = (Role.LON, Role.LAT), (Role.X, Role.Y)
        return self.sheet.points is not None or any(self[x] and self[y] for x, y in pairs)

    def lacking(
        self, what: str, *wanted: str, likely: str | None = None, hint: str = ""
    ) -> InputError:
        """The refusal that asks for the columns of the `wanted` settings."""
        names = [column.name for column in self.sheet.columns if column.name]
        free = [c.name for c in self.others() if c.name and has_numbers(c)]
        parts = [tr("No column with {what} was found among: {names}. Name it in {option}."), hint]
        if len(names) < 2 or not self.sheet.headed:
            parts.append(tr("If the table was not made out, set {FIRST_ROW} or {SEPARATOR}."))
        asks = (ask(one, likely, dict.fromkeys([*free, *names])) for one in wanted)
        option, listed = ", ".join(map(self.settings.option, wanted)), listing(names, 15)[:400]
        message = " ".join(filter(None, parts))
        return self.sheet.error(message, *asks, what=what, names=listed, option=option)

    def rivals(self, what: str, names: list[str], setting: str) -> InputError:
        """The refusal that asks which of some columns is meant. The first is the likeliest."""
        message = tr("Several columns may hold {what}: {names}. Name the right one in {option}.")
        values = {"what": what, "names": listing(names), "option": self.settings.option(setting)}
        return self.sheet.error(message, ask(setting, names[0], names), **values)

    def check_choices(self, *roles: Role) -> None:
        """A column that the user named must be there."""
        for role in roles:
            name = getattr(self.settings, _CHOICES[role])
            if name and not self.chosen(role):
                what = tr("the name '{name}'").format(name=name)
                raise self.lacking(what, _CHOICES[role])


def _with_written_points(sheet: Sheet) -> Sheet:
    """Take the points of a table without geometry from a column of POINT (x y)."""
    column = sheet.named("wkt") or sheet.named("geometry") or sheet.named("geom")
    if sheet.points or not column:
        return sheet
    found = [_POINT.match(cell_text(cell)) for cell in column.cells]
    points = [one and (float(one[1]), float(one[2])) for one in found]
    return replace(sheet, points=replace(column, cells=points)) if any(points) else sheet


def rain_rows(fields: ColumnRoles, log: ReadingLog) -> ColumnRoles:
    """Where a column says what each row measures, only the rows of rain."""
    sheet = fields.sheet
    column = next(iter(fields[Role.QUANTITY] or filter(_lists_quantities, sheet.columns)), None)
    if not column or any(names_rain(c.name) for c in fields[Role.VALUE]):
        return fields
    lists_sensors = any("sensor" in plain(column.name) for column in fields[Role.STATION])
    if not (fields[Role.VALUE] or lists_sensors):
        return fields
    rain = column.where(names_rain)
    others = sorted(text for text in column.texts() if not names_rain(text))
    kinds = f"'{column.name}' ({listing(others, 5)[:200]})"
    if rain.any() and others:
        message = tr("{count} rows of other quantities than rain are passed over: {examples}.")
        log.count(message, (~rain).sum(), sheet.about(kinds))
        kept = ColumnRoles(sheet.take(rain), fields.settings)
        ids = [one.take(~rain).texts() for one in fields[Role.STATION][:1] if lists_sensors]
        kept.other_sensors = frozenset(*ids)
        return kept
    if others and fields[Role.VALUE] and not fields.settings.value_field:
        message = tr(
            "By {kinds}, the rows may hold something other than rain. If they are rain, name their "
            "column in {VALUE_FIELD}."
        )
        raise sheet.error(
            message, ask("value_field", None, [fields[Role.VALUE][0].name]), kinds=kinds
        )
    return fields


def _lists_quantities(column: Column) -> bool:
    """A column such as 'sensor' may hold ids, or else words such as rain and battery."""
    texts = column.texts() if plain(column.name) in ("sensor", "channel", "type") else ()
    return any(map(names_rain, texts)) and any(map(names_no_station, texts))


def titled(sheet: Sheet) -> Iterator[tuple[str, str]]:
    """From pairs such as 'Station: A12', from small tables, and from positions in a sentence."""
    rows, at = sheet.titles, 0
    pairs: list[tuple[str, str]] = []
    while at < len(rows):
        if body := _table_under(rows, at):
            pairs += [pair for pair in zip(rows[at], body[-1]) if all(pair)]
        else:
            pairs += _pairs(rows[at])
        at += 1 + len(body)
    text = "\n".join(sheet.remarks[: len(rows)])
    places = [(name, cell.strip()) for name, cell in _COORDINATE.findall(text)]
    for north, east in _HEMISPHERES.findall(text):
        places += [("lat", north), ("lon", east)]
    if len({role_of(name) for name, _ in places}) == len(places) == 2:
        yield from places
    yield from (pair for pair in pairs if not _HEMISPHERES.match(pair[1]))


def _pairs(row: Sequence[str]) -> Iterator[tuple[str, str]]:
    cells = [part.strip("# ") for cell in row for part in re.split("[:=]", cell, maxsplit=1)]
    filled = [cell for cell in cells if cell]
    for name, cell in zip(filled[::2], filled[1::2]):
        if not role_of(cell) or role_of(name) == (Role.UNIT, 0):
            yield name, cell


def _is_header(row: Sequence[str]) -> bool:
    is_text = not any(NUMBER.match(cell) or re.search("[:=]", cell) for cell in row)
    named = [at for at, cell in enumerate(row) if role_of(cell)]
    return is_text and len(row) > 1 and any(named)


def _table_under(rows: Sequence[Sequence[str]], at: int) -> Sequence[Sequence[str]]:
    """The rows of values, if row `at` holds their names. Of several, the last is the newest."""
    names = rows[at]
    if not _is_header(names) or sum(bool(role_of(cell)) for cell in names) < 2:
        return []
    end = at + 1
    while end < len(rows) and len(rows[end]) == len(names) and not _is_header(rows[end]):
        end += 1
    body = rows[at + 1 : end]
    return [] if body and role_of(body[0][0]) else body
