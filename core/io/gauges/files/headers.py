"""Find the table among the rows of a text file or worksheet: titles, names, units, data."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import chain, islice, takewhile
from typing import Any

import numpy as np

from ....support.errors import InputError
from ....support.feedback import Feedback
from ....support.text import tr
from ..cells.dates import looks_like_date
from ..cells.numbers import NUMBER
from ..cells.units import parse_unit
from ..cells.vocabulary import TIME_ROLES, Role, role_of
from ..settings import GaugeFileSettings
from ..sheet import NoReadings, Sheet, cell_text, collect

HEAD_ROWS = 300
"""How far down a header is looked for."""

_MOST_NOTE_ROWS = 4
_MOST_FOOTER_ROWS = 20


def header_score(row: Sequence[str], settings: GaugeFileSettings) -> tuple[int, int]:
    """How much a row looks like column names: by the names known, then by its width."""
    filled = [cell for cell in row if cell]
    if not filled or any(map(looks_like_date, filled)) or all(map(parse_unit, filled)):
        return -1, 0
    roles = {found[0] for cell in filled if (found := role_of(cell))} - {Role.QUANTITY}
    timed = bool(roles & TIME_ROLES)
    if not timed and any(map(NUMBER.fullmatch, filled)):
        roles = set()  # "Latitude, 50.1" is a title, and "time, 101, 102" a header
    named = {settings.station_field, settings.time_field, settings.value_field} & set(filled)
    width = max(at for at, cell in enumerate(row, 1) if cell)
    score = len(roles) + timed + 2 * len(named)
    # One known name, as in "Rain report", says less than a second column does.
    return (score if width > 1 or timed else 0), width


def find_sheet(
    rows: Iterable[Sequence[Any]],
    source: str,
    stem: str,
    settings: GaugeFileSettings,
    feedback: Feedback,
) -> Sheet:
    """Empty rows, comments and repeats of the header are left out."""
    rows = iter(rows)
    head = list(islice(rows, HEAD_ROWS))
    texts = [[cell_text(cell) for cell in row] for row in head]
    if not any(map(any, texts)):
        raise NoReadings(tr("{file} is empty. Choose another file.").format(file=source))
    at = max(range(len(texts)), key=lambda at: header_score(texts[at], settings))
    _refuse_time_columns(texts[: at + 1], source)
    first = at + 1
    while first < min(len(texts), at + 1 + _MOST_NOTE_ROWS) and _is_note(texts[first]):
        first += 1
    names = [re.sub(r"^#\s*", "", name) for name in texts[at]]
    under = texts[at + 1 : first]
    if stations := _stations_above(names, texts[:at]):
        names, under = stations, [["" if n == s else n for n, s in zip(names, stations)], *under]
    columns = collect(chain(head[first:], rows), names, source, feedback)
    notes = [
        "\n".join(row[c] for row in under if c < len(row)).strip() for c in range(len(columns))
    ]
    columns = [replace(column, note=note) for column, note in zip(columns, notes)]
    lines = np.arange(len(columns[0].codes), dtype=np.int32) + first + 1
    sheet = Sheet(source, stem, columns, lines, titles=[row for row in texts[:at] if any(row)])
    filled = np.zeros(len(sheet), bool)
    repeat = np.ones(len(sheet), bool)
    for column in columns:
        filled |= column.where(bool)
        if column.name and repeat.any():
            repeat &= column.where(column.name.__eq__)
    comment = columns[0].where(re.compile(r"#( |$)").match)
    kept = filled & ~comment & ~(repeat & any(names))
    if not kept.any():
        raise NoReadings(tr("{file} has no rows under its header.").format(file=source))
    return replace(sheet, footers=_footers(sheet)).take(kept)


def _names_station(cell: str) -> bool:
    found = role_of(cell)
    return bool(found and found[0] is Role.STATION)


def _stations_above(names: Sequence[str], titles: Sequence[Sequence[str]]) -> list[str]:
    """Under 'Station, A, B', a header 'time, rain, rain' takes its names from there."""
    counts = Counter(names)
    alike = {at for at, name in enumerate(names) if name and counts[name] > 1}
    if len({names[at] for at in alike}) != 1 or 0 in alike:
        return []
    rows = [row for row in titles if len(row) > max(alike) and all(row[at] for at in alike)]
    rows = [row for row in rows if len({row[at] for at in alike}) == len(alike)]
    rows = [row for row in rows if _names_station(row[0])] or [row for row in rows if not row[0]]
    return [rows[0][at] if at in alike else name for at, name in enumerate(names)] if rows else []


def _footers(sheet: Sheet) -> list[list[str]]:
    last = range(len(sheet) - 1, -1, -1)[:_MOST_FOOTER_ROWS]
    rows = ([column.text(row) for column in sheet.columns] for row in last)
    return list(takewhile(_is_note, rows))


def _refuse_time_columns(rows: Sequence[Sequence[str]], source: str) -> None:
    for row in rows:
        dates = list(filter(looks_like_date, row))
        if len(set(dates)) > 3 and len(dates) * 2 > len(row) and _names_station(row[0]):
            raise InputError(
                tr("{file} has a column for each time. Transpose it, to a row for each.").format(
                    file=source
                )
            )


def _is_note(row: Sequence[str]) -> bool:
    return not any(re.match(r"[+-]?[.,]?\d", cell) and not _is_bare_unit(cell) for cell in row)


def _is_bare_unit(cell: str) -> bool:
    return bool(re.match(r"(0[.,]0?1|1/100?) ?[a-z]", cell) and parse_unit(cell))
