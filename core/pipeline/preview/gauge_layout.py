"""A gauge file's first rows, what its columns are taken for, and the readings that result."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import closing, suppress
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import NamedTuple

from ...io.gauges.assemble import sorted_tables, table_of
from ...io.gauges.cells.vocabulary import TIME_ROLES, Role, is_flag_of
from ...io.gauges.columns.choices import column_called, columns_called
from ...io.gauges.columns.roles import ColumnRoles, has_numbers
from ...io.gauges.files.finding import sheets_in
from ...io.gauges.files.table import TableHead
from ...io.gauges.log import ReadingLog, TableFacts
from ...io.gauges.read import GaugeImport, describe_gauges, readings_files
from ...io.gauges.settings import GaugeFileSettings
from ...io.gauges.sheet import Column, Sheet
from ...support.errors import InputError
from ...support.feedback import SILENT, Feedback
from .survey import InputPreview, or_refusal

MARKS = (
    *("station_field", "time_field", "value_field", "x_field", "y_field"),
    *("flag_field", "duration_field"),
)
"""The settings that name columns."""

SEVERAL = ("time_field", "value_field", "flag_field")
MOST_ROWS = 20_000
_MOST_TABLES, _SHOWN_ROWS = 12, 100


class LayoutPreview(NamedTuple):
    """`marks` gives the setting that each column fills, by its place. `names` are for settings.

    `is_fixed` marks a format that says itself where its data begin. Where positions are all that
    is lacking, `is_placed` is false and `seen` has the readings all the same. `is_whole` says that
    those are all of the input's.
    """

    head: TableHead | None
    names: Sequence[str]
    marks: Mapping[int, str]
    seen: InputPreview[GaugeImport]
    is_fixed: bool = False
    is_placed: bool = True
    is_whole: bool = True

    def marked(self, place: int, setting: str) -> dict[str, str]:
        """The settings that change when a column is marked, or with "" unmarked."""
        several = setting in SEVERAL
        marks = {at: one for at, one in self.marks.items() if one != setting or several}
        marks[place] = setting
        changed = {setting, self.marks.get(place, "")} - {""}
        if changed & {"x_field", "y_field"}:  # they count only as a pair
            changed |= {"x_field", "y_field"}
        names = [*self.names, *map(str, range(len(self.names) + 1, max(marks) + 2))]
        return {
            one: "+".join(names[at] for at in sorted(marks) if marks[at] == one) for one in changed
        }


def preview_layout(
    paths: Sequence[str], settings: GaugeFileSettings, feedback: Feedback
) -> LayoutPreview:
    """Of the first table of readings, as far as its first rows go."""
    heads: list[TableHead] = []

    def first_tables() -> InputPreview[list[Sheet]]:
        found = sheets_in(readings_files(paths, settings), settings, SILENT, MOST_ROWS, 1, heads)
        with closing(found):
            return InputPreview(list(islice(found, _MOST_TABLES)))

    opened = or_refusal(first_tables)
    if not opened.value:
        refused: InputPreview[GaugeImport] = InputPreview(refusal=opened.refusal, asks=opened.asks)
        return LayoutPreview(heads[-1] if heads else None, (), {}, refused)
    sheets, lists = opened.value, []
    with suppress(InputError):  # the cause shows again below
        log = ReadingLog(SILENT, settings)
        tables, found = sorted_tables([table_of(one, settings, log) for one in sheets], log)
        of_lists, of_readings = ({one.sheet.source for one in kind} for kind in (found, tables))
        lists = [one for one in sheets if one.source in of_lists]
        sheets = [one for one in sheets if one.source in of_readings]
    sheet = sheets[0]

    def read(own: GaugeFileSettings) -> InputPreview[GaugeImport]:
        return InputPreview(describe_gauges([], own, feedback, (), [sheet, *lists]))

    seen, is_placed = or_refusal(partial(read, settings)), True
    if seen.asks and seen.asks[0].setting == "GAUGES_STATIONS":
        anywhere = or_refusal(partial(read, replace(settings, station_x=1, station_y=1, crs=None)))
        if not any(ask.setting == "GAUGES_VALUE_FIELD" for ask in anywhere.asks):
            seen, is_placed = anywhere, False
    head = next((one for one in heads if one.source == sheet.source), None)
    marks = _marks(sheet, settings, seen.value.tables[0] if seen.value else None)
    is_whole = len(sheets) == 1 and len(sheet) * max(len(sheet.columns), 5) < 4.5 * MOST_ROWS
    shown = head or _head_of(sheet)
    return LayoutPreview(shown, _names(sheet), marks, seen, not head, is_placed, is_whole)


def _head_of(sheet: Sheet) -> TableHead:
    rows = [[c.text(row) for c in sheet.columns] for row in range(min(len(sheet), _SHOWN_ROWS))]
    return TableHead(sheet.source, [[column.name for column in sheet.columns], *rows], 0, 1)


def _names(sheet: Sheet) -> list[str]:
    """A name lasts when a later download has its columns in another order. Else the number."""
    return [
        c.name if "+" not in c.name and column_called(sheet, c.name) is c else str(number)
        for number, c in enumerate(sheet.columns, 1)
    ]


def _marks(sheet: Sheet, settings: GaugeFileSettings, facts: TableFacts | None) -> dict[int, str]:
    """What the user has said, and else what the reader took or would take."""
    roles = ColumnRoles(sheet, settings)
    times = [column for role in TIME_ROLES for column in roles[role]]
    rain = roles[Role.VALUE][:1]
    if facts:
        times = [c for c in sheet.columns if c.name in facts.time_columns and c in times] or times
        times += [
            c for c in sheet.columns if c.name in facts.time_columns and c in roles[Role.MINUTE]
        ]
        rain = [c for c in sheet.columns if c.name in facts.rain_columns and has_numbers(c)]
    plane = not (roles[Role.LON] and roles[Role.LAT])
    guessed: dict[str, Sequence[Column]] = {
        "station_field": roles[Role.STATION][:1],
        "time_field": times,
        "value_field": rain,
        "x_field": roles[Role.X if plane else Role.LON][:1],
        "y_field": roles[Role.Y if plane else Role.LAT][:1],
        "flag_field": [
            c for c in roles.others() if rain and is_flag_of(c.name, rain[0].name, True)
        ],
        "duration_field": roles[Role.STEP][:1],
    }
    marks: dict[int, str] = {}
    for setting in sorted(MARKS, key=lambda one: bool(getattr(settings, one))):
        columns = guessed[setting]
        if getattr(settings, setting):
            with suppress(InputError):
                columns = columns_called(sheet, setting, settings)
        marks |= {at: setting for at, column in enumerate(sheet.columns) if column in columns}
    return marks
