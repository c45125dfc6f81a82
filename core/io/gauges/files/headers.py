"""Find the table among the rows of a text file or worksheet: titles, names, units, data."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, islice, takewhile
from typing import Any

import numpy as np

from ....support.errors import NeedsSetting
from ....support.feedback import Feedback
from ....support.text import tr
from ..cells.dates import looks_like_date
from ..cells.numbers import NUMBER
from ..cells.units import parse_unit
from ..cells.vocabulary import TIME_ROLES, Role, role_of
from ..questions import among, ask
from ..settings import Across, GaugeFileSettings
from ..sheet import NoGaugeTable, NoReadings, Sheet, cell_text, collect

HEAD_ROWS = 300
"""How far down a header is looked for."""

_MOST_NOTE_ROWS = 4
_MOST_FOOTER_ROWS = 20
_OF_SENTENCES = frozenset({"the", "is", "are", "der", "die", "ist", "sind", "les", "sont", "los"})
"""A sentence that is cut at its spaces may hold more known names than the header."""

_CELLS_A_ROW = 5
"""A block of a wider table has fewer rows."""


def header_score(row: Sequence[str], settings: GaugeFileSettings) -> tuple[int, int]:
    """How much a row looks like column names: by the names known, then by its width."""
    filled = [cell for cell in row if cell]
    if not filled or any(map(looks_like_date, filled)) or all(map(parse_unit, filled)):
        return -1, 0
    roles = _roles(filled) - {Role.QUANTITY, Role.DURATION}
    timed = bool(roles & TIME_ROLES)
    if not timed and any(map(NUMBER.fullmatch, filled)):
        roles = set()  # "Latitude, 50.1" is a title, and "time, 101, 102" a header
    if _OF_SENTENCES.intersection(filled):
        roles, timed = set(), False
    given = settings.station_field, settings.value_field, *settings.time_field.split("+")
    named = {name for name in given if not name.isdigit()} & set(filled)
    width = max(at for at, cell in enumerate(row, 1) if cell)
    score = len(roles) + timed + 2 * len(named)
    # One known name, as in "Rain report", says less than a second column does.
    return (score if width > 1 or timed else 0), width


@dataclass(frozen=True)
class TableSource:
    """Where rows come from, as a `Sheet` names it. With `block_rows`, a sheet has no more."""

    source: str
    stem: str
    feedback: Feedback
    block_rows: int | None = None


def find_sheets(
    rows: Iterable[Sequence[Any]], origin: TableSource, settings: GaugeFileSettings
) -> Iterator[Sheet]:
    """The table under the header that the user names or that the rows show."""
    rows = iter(rows)
    head = list(islice(rows, HEAD_ROWS + (settings.header_row or 0)))
    texts = [[cell_text(cell) for cell in row] for row in head]
    if not any(map(any, texts)):
        raise NoReadings(tr("{file} is empty. Choose another file.").format(file=origin.source))
    at = _header_row(texts, origin.source, settings)
    if at is None:
        first = next((n for n, row in enumerate(texts) if _is_data(row, texts)), 0)
        names, under = [], []
    else:
        first = at + 1
        while first < min(len(texts), at + 1 + _MOST_NOTE_ROWS) and _is_note(texts[first]):
            first += 1
        names, under = [re.sub(r"^#\s*", "", name) for name in texts[at]], texts[at + 1 : first]
        if stations := _stations_above(names, texts[:at]):
            names, under = (
                stations,
                [["" if n == s else n for n, s in zip(names, stations)], *under],
            )
    titles = [row for row in texts[: first if at is None else at] if any(row)]
    for sheet in named_sheets(chain(head[first:], rows), names, origin, first):
        columns = [
            replace(
                column,
                name=str(c + 1) if at is None else column.name,
                note="\n".join(row[c] for row in under if c < len(row)).strip(),
            )
            for c, column in enumerate(sheet.columns)
        ]
        yield replace(sheet, columns=columns, titles=titles, headed=at is not None)


def named_sheets(
    rows: Iterable[Sequence[Any]], names: Sequence[str], origin: TableSource, skipped: int = 0
) -> Iterator[Sheet]:
    """Empty rows, comments and repeats of the header are left out."""
    rows, block = iter(rows), 0
    size = origin.block_rows and max(origin.block_rows * _CELLS_A_ROW // max(len(names), 5), 2)
    for row in rows:
        some = islice(chain([row], rows), size)
        columns = collect(some, names, origin.source, origin.feedback)
        if not columns:
            break
        lines = np.arange(len(columns[0].codes), dtype=np.int32) + skipped + 1
        sheet = Sheet(origin.source, origin.stem, columns, lines, block=block)
        skipped += len(sheet)
        filled, repeat = np.zeros(len(sheet), bool), np.full(len(sheet), any(names))
        for column in columns:
            filled |= column.where(bool)
            if column.name and repeat.any():
                repeat &= column.where(column.name.__eq__)
        kept = filled & ~columns[0].where(re.compile(r"#( |$)").match) & ~repeat
        if kept.any():
            yield replace(sheet, footers=_footers(sheet)).take(kept)
            block += 1
    if not block:
        kind = NoReadings if len(names) > 1 else NoGaugeTable
        raise kind(tr("{file} has no rows under its header.").format(file=origin.source))


def _header_row(texts: list[list[str]], source: str, settings: GaugeFileSettings) -> int | None:
    if settings.header_row is not None:
        if settings.header_row > len(texts):
            raise NeedsSetting(
                tr("{file} has only {count} rows. Correct {option}.").format(
                    file=source, count=len(texts), option=settings.option("header_row")
                ),
                [ask("header_row")],
            )
        return settings.header_row - 1 if settings.header_row else None
    scores = [header_score(row, settings) for row in texts]
    at = _wide_enough(texts, scores, _last_table(texts, scores, scores.index(max(scores))))
    dated = next((n for n, row in enumerate(texts) if _names_times(row)), None)
    if dated is not None and settings.across is Across.TIMES:
        return dated
    if dated is not None and dated <= at:
        raise NeedsSetting(
            tr(
                "{file} has a column for each time. Transpose it, to a row for each, or say so "
                "in {option}."
            ).format(file=source, option=settings.option("across")),
            [among("across", Across.TIMES)],
        )
    if scores[at][0] > 0:
        return at
    # With no known name, a header is as wide as the rows under it, and unlike them.
    below = [row for row in texts[at + 1 :] if any(row)]
    is_wide = scores[at][1] * 2 > len(below[0]) if below else scores[at][0] == 0
    is_alike = below and not _is_note(texts[at]) and _kinds(texts[at]) == _kinds(below[0])
    return at if is_wide and not is_alike else None


def _last_table(texts: list[list[str]], scores: list[tuple[int, int]], best: int) -> int:
    """A small table about the station may stand above that of the readings."""
    if Role.VALUE in _roles(texts[best]):
        return best
    for at in range(best + 1, min(best + _MOST_FOOTER_ROWS, len(texts) - 1)):
        is_header = scores[at][0] > 1 and scores[at][1] > 1 and texts[at] != texts[best]
        is_timed = is_header and _roles(texts[at]) & TIME_ROLES
        if is_timed and any(map(looks_like_date, chain(*texts[at + 1 : at + 3]))):
            return at
    return best


def _wide_enough(texts: list[list[str]], scores: list[tuple[int, int]], best: int) -> int:
    """A title may hold known words, but has fewer cells than the rows and their own header."""
    later = range(best + 1, min(best + _MOST_FOOTER_ROWS, len(texts)))
    first = next((at for at in later if any(map(looks_like_date, texts[at][:3]))), best)
    width = sum(map(bool, texts[first]))
    fitting = [at for at in range(best, first) if scores[at][0] > 1 and scores[at][1] >= width]
    return fitting[0] if fitting and scores[best][1] < width else best


def _roles(row: Sequence[str]) -> set[Role]:
    return {found[0] for cell in row if (found := role_of(cell))}


def _kinds(row: Sequence[str]) -> list[tuple[bool, bool]]:
    return [(bool(NUMBER.fullmatch(cell)), looks_like_date(cell)) for cell in row]


def _is_data(row: Sequence[str], rows: Sequence[Sequence[str]]) -> bool:
    """Whether a row of a table without a header is past its titles."""
    widths = sorted(sum(map(bool, one)) for one in rows if not _is_note(one))
    if _is_note(row) or row[0].endswith(":") or row[0].startswith("#"):
        return False
    numbered = sum(bool(re.match(r"[+-]?[.,]?\d", cell)) for cell in row)
    is_full = len(row) >= widths[len(widths) // 2]
    return any(map(looks_like_date, row[:1])) or (is_full and numbered >= min(2, len(row)))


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


def _names_times(row: Sequence[str]) -> bool:
    if not (row and _names_station(row[0])):
        return False
    dates = list(filter(looks_like_date, row))
    return len(set(dates)) > 3 and len(dates) * 2 > len(row)


def _is_note(row: Sequence[str]) -> bool:
    return not any(re.match(r"[+-]?[.,]?\d", cell) and not _is_bare_unit(cell) for cell in row)


def _is_bare_unit(cell: str) -> bool:
    return bool(re.match(r"(0[.,]0?1|1/100?) ?[a-z]", cell) and parse_unit(cell))
