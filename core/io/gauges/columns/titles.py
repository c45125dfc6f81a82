"""What the rows above a header say, as names with their values."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from ..cells.numbers import NUMBER
from ..cells.vocabulary import Role, role_of
from ..sheet import Sheet

_COORDINATE = re.compile(
    r"\b(lat|latitude|lon|long|lng|longitude|breite|länge)\b\.?(?: ?\([^()]*\))?[ :=]*"
    r"([-+]?\d+(?:[.,]\d+|° ?\d[\d.,'\" ]*)°?(?: ?(?-i:[NSEW])\b)?)",
    re.I,
)
_HEMISPHERES = re.compile(r"\b(\d+[.,]\d+ ?°? ?[NS])[ ,;/]+(\d+[.,]\d+ ?°? ?[EW])\b")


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
