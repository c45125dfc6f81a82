"""Find the table among the rows of a text file or worksheet, by its data.

The table is the longest run of rows that hold a time in the same column, or for lack of times a
number. That shows the separator and where the titles end. The header, if any, lies just above.
"""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import accumulate, chain, islice, takewhile
from typing import Any, NamedTuple

import numpy as np

from ....support.feedback import Feedback
from ....support.text import listing, tr
from ..cells.dates import looks_like_date
from ..cells.numbers import BEGINS_AS_NUMBER
from ..cells.units import parse_unit
from ..cells.vocabulary import TIME_ROLES, Role, names_sum, role_named
from ..questions import ask
from ..settings import GaugeFileSettings
from ..sheet import NoGaugeTable, NoReadings, Sheet, cell_text, collect, passed_over

_HEAD_ROWS, _HEAD_COLUMNS = 300, 40
"""How far down and across a table is looked for."""

_MOST_HEADER_ROWS, _MOST_NOTE_ROWS, _MOST_FOOTER_ROWS = 8, 4, 20
_CELLS_A_ROW = 5
"""A block of a wider table has fewer rows."""

_TIME_IN_DIGITS = re.compile(
    r"(18|19|20)\d\d([-/]?\d\d|\d{4,10})?|[2-5]\d{4}([.,]\d+)?|1\d{9}(\d{3})?|\d\d?:\d\d[^,]{0,9}"
)
"""A year or more of a date, a spreadsheet's serial, seconds since 1970, or a time of day."""

_COMMENT = re.compile(r"#( |$)")
_SENTENCE = frozenset({"the", "is", "are", "der", "die", "ist", "sind", "les", "sont", "los"})
_SPACED_CELL = re.compile(r'"[^"]*"|\S+(?: [AaPp][Mm]\b)?')
_SPACED_STAMP = re.compile(r"(\d[-/.]\w+[-/.]\d+) +(?=\d\d?:\d\d)")
_BADLY_CUT = re.compile(r"[;|]|,(?!\d+$)|[^\d.+-].*,")
_Texts = Sequence[Sequence[str]]


class TableHead(NamedTuple):
    """A table's first rows as its file has them, and the places of its header and its data."""

    source: str
    rows: _Texts
    header: int | None
    first: int


@dataclass(frozen=True)
class TableSource:
    """Where rows come from, as a `Sheet` names it. With `block_rows`, a sheet has no more.

    `heads` gains each table's first rows, even if it is then refused.
    """

    source: str
    stem: str
    feedback: Feedback
    block_rows: int | None = None
    heads: list[TableHead] | None = None


class _DataRun(NamedTuple):
    weight: int
    rows: list[int]
    column: int


def head_length(settings: GaugeFileSettings) -> int:
    return _HEAD_ROWS + (settings.first_row or settings.header_row or 0)


def _top(settings: GaugeFileSettings) -> int:
    """The place of the first row that may hold data, by what the user says."""
    return settings.first_row - 1 if settings.first_row else settings.header_row or 0


def _shape(row: Sequence[str]) -> str:
    """For each cell T (time), N (number), S (other) or a dot. Empty for blanks and comments."""
    if not any(row) or _COMMENT.match(row[0]):
        return ""
    cells = ["key"] if row[0].endswith(":") else row[:_HEAD_COLUMNS]
    return "".join(map(_kind, cells)).rstrip(".") or "."


def _kind(cell: str) -> str:
    if _TIME_IN_DIGITS.fullmatch(cell) or (len(cell) > 5 and looks_like_date(cell)):
        return "T"
    return "N" if BEGINS_AS_NUMBER.match(cell) else "S" if cell else "."


def _longest_run(shapes: Sequence[str], top: int) -> _DataRun:
    """Rows with a time weigh more than those of a legend. A lone date may be a title's."""
    places = [at for at in range(top, len(shapes)) if shapes[at]]
    best = _DataRun(0, [], 0)
    for column in range(max(map(len, shapes), default=0)):
        kinds = "".join(shapes[at][column : column + 1] or "." for at in places)
        for found in chain(re.finditer("T+", kinds), re.finditer("[TN]+", kinds)):
            rows, weight = places[found.start() : found.end()], len(found[0])
            if "N" not in found[0]:
                weight *= 10 if weight > 1 else 5 if "N" in shapes[rows[0]] else 1
            if (weight, rows[:1]) > (best.weight, best.rows[:1]):
                best = _DataRun(weight, rows, column)
    return best


def cut_lines(lines: Iterator[str], settings: GaugeFileSettings) -> Iterator[list[str]]:
    """At fixed widths, or at the separator that the user gives or the data show."""
    if settings.widths:
        edges = [0, *accumulate(settings.column_widths)]
        return ([line[a:b].strip() for a, b in zip(edges, edges[1:])] for line in lines)
    head = list(islice(lines, head_length(settings)))
    separator = settings.separator_mark or _separator(head, settings)
    return _cut(chain(head, lines), separator, head, settings)


def _cut(
    lines: Iterable[str], separator: str, head: list[str], settings: GaugeFileSettings
) -> Iterator[list[str]]:
    if separator != " ":
        return csv.reader(lines, delimiter=separator, skipinitialspace=separator != "\t")
    # Where one name stands over "2021-08-23 09:50", the two are one cell.
    widths = [len(_SPACED_CELL.findall(line.removeprefix("#"))) for line in head]
    stamped = (at for at, line in enumerate(head) if _SPACED_STAMP.search(line))
    first = next((at for at in stamped if head[at][:1] != "#"), 0)
    if first and widths[first] not in widths[:first] and settings.header_row != 0:
        lines = (_SPACED_STAMP.sub(r"\1T", line) for line in lines)
        head = [_SPACED_STAMP.sub(r"\1T", line) for line in head]
    ends = Counter(tuple(cell.end() for cell in _SPACED_CELL.finditer(line)) for line in head)
    aligned = max((one for one in ends if ends[one] * 4 > len(head)), key=len, default=())
    return (_spaced_cells(line, aligned) for line in lines)


def _spaced_cells(line: str, aligned: tuple[int, ...]) -> list[str]:
    """Where the columns end at `aligned` places, a blank one keeps its place."""
    cells = [cell.strip('"') for cell in _SPACED_CELL.findall(line)]
    if 1 < len(cells) < len(aligned) and "  " in line:
        placed = {found.end(): cell for found, cell in zip(_SPACED_CELL.finditer(line), cells)}
        if placed.keys() <= set(aligned):
            return [placed.get(end, "") for end in aligned if end <= max(placed)]
    return cells


def _separator(head: list[str], settings: GaugeFileSettings) -> str:
    """Of those that give a long run, the one that cuts the most whole times and numbers from it."""
    text, found = "".join(head), {}
    for mark in filter(text.__contains__, "\t;|, "):
        with suppress(csv.Error):
            rows = [list(map(cell_text, row)) for row in _cut(head, mark, head, settings)]
            shapes = list(map(_shape, rows))
            run = _longest_run(shapes, _top(settings))
            if sum(len(rows[at]) > 1 for at in run.rows) * 2 > len(run.rows):
                cells = [pair for at in run.rows for pair in zip(rows[at], shapes[at])]
                bad = _BADLY_CUT.search if mark == " " else re.compile("[;|\t]").search
                whole = sum(-1 if bad(cell) else kind in "TN" for cell, kind in cells)
                found[mark] = run.weight, whole / len(run.rows)
    longest = max(found.values(), default=(0, 0))[0]
    marks = [mark for mark, (weight, _) in found.items() if weight * 2 >= longest]
    if "\t" in marks and " " in marks:
        marks.remove(" ")
    return max(marks, key=lambda mark: found[mark][1]) if marks else max("\t;|,", key=text.count)


def find_sheets(
    rows: Iterable[Sequence[Any]], origin: TableSource, settings: GaugeFileSettings
) -> Iterator[Sheet]:
    rows = iter(rows)
    head = list(islice(rows, head_length(settings)))
    texts = [[cell_text(cell) for cell in row] for row in head]
    if not any(map(any, texts)):
        raise NoReadings(tr("{file} is empty. Choose another file.").format(file=origin.source))
    header, first = _header_and_data(texts, settings)
    if origin.heads is not None:
        origin.heads.append(TableHead(origin.source, texts, header, first))
    for setting in ("header_row", "first_row"):
        if (getattr(settings, setting) or 0) > len(texts):
            raise settings.refusal(
                tr("{file} has only {count} rows. Correct {option}."),
                ask(setting),
                file=origin.source,
                count=len(texts),
                option=settings.option(setting),
            )
    body = [row for row in texts[first:] if any(row)]
    if header is None and not body:
        raise NoGaugeTable(tr("{file} holds no table of numbers.").format(file=origin.source))
    if all(names_sum(next(filter(None, row))) and "T" not in _shape(row) for row in body):
        raise NoReadings(tr("{file} has no rows under its header.").format(file=origin.source))
    titles = [row for row in texts[: first if header is None else header] if any(row)]
    names, under, rows = [], [], chain(head[first:], rows)
    if header is None:
        rows = _of_one_shape(rows, body, origin, settings)
    else:
        if texts[header][:1] == ["#"] and len(texts[header]) > max(map(len, body[:20])):
            del texts[header][0]
        names, under = (
            [re.sub(r"^#\s*(?=.)", "", n) for n in texts[header]],
            texts[header + 1 : first],
        )
        for row in under[:1]:
            names[: len(row)] = [name or below for name, below in zip(names, row)]
        if stations := _stations_above(names, titles):
            under.insert(0, ["" if name == one else name for name, one in zip(names, stations)])
            names = stations
    for sheet in named_sheets(rows, names, origin, first):
        columns = [
            replace(
                column,
                name=str(c + 1) if header is None else column.name,
                note="\n".join(row[c] for row in under if c < len(row)).strip(),
            )
            for c, column in enumerate(sheet.columns)
        ]
        yield replace(
            sheet,
            columns=columns,
            titles=titles,
            headed=header is not None,
            parameter=settings.layer_parameter,
        )


def _header_and_data(texts: _Texts, settings: GaugeFileSettings) -> tuple[int | None, int]:
    """The places of the header, if there is one, and of the first row of data."""
    shapes, top = list(map(_shape, texts)), _top(settings)
    run = _longest_run(shapes, top)
    first = _first_row(texts, shapes, run, top) if run.rows else len(texts)
    first = top if settings.first_row else first
    by_times = (at for at, row in enumerate(texts[: first + 1]) if _names_times(row))
    if settings.header_row is not None:
        header = settings.header_row - 1 if settings.header_row else None
    elif (header := next(by_times, None)) is None:
        header = _header_row(texts, shapes, run, first, settings)
        header = header and (header if settings.first_row else texts.index(texts[header]))
    if header is None or settings.first_row:
        return header, first
    last = first if run.rows and not settings.header_row else header + 1 + _MOST_NOTE_ROWS
    return header, header + 1 + len(list(takewhile(_is_note, texts[header + 1 : last])))


def _first_row(texts: _Texts, shapes: Sequence[str], run: _DataRun, top: int) -> int:
    """A remark or a repeated header breaks a run, but not its table."""

    def spelling(at: int) -> tuple[int, str]:
        cell = "".join(texts[at][run.column : run.column + 1]) if shapes[at] else ""
        return _width(texts[at]), re.sub(r"[^\W\d]+", "a", re.sub(r"\d+", "0", cell))

    def is_header(at: int) -> bool:
        row = texts[at]
        return (
            _known_names(row) > 1 and row not in texts[:at] and not any(map(looks_like_date, row))
        )

    known, first = set(map(spelling, run.rows)), run.rows[0]
    if role_named(texts[first][0]) in TIME_ROLES and is_header(first):  # as in month, 1, 2, 3
        return first + 1
    earlier = [at for at in range(top, first) if spelling(at) in known]
    if len(earlier) > 2 or (earlier and not any(map(is_header, range(earlier[0], first)))):
        first = earlier[0]
    for at in (at for at in reversed(range(top, first)) if shapes[at]):
        if shapes[at][run.column : run.column + 1] not in ("T", "N") or is_header(at):
            break
        first = at
    return first


def _header_row(
    texts: _Texts, shapes: Sequence[str], run: _DataRun, first: int, settings: GaugeFileSettings
) -> int | None:
    """Of the rows just above the data that are about as wide, the one most like names."""
    widths = sorted(_width(texts[at]) for at in run.rows) or [0]
    width, ranks = widths[len(widths) // 2], {}
    given = {settings.station_field, settings.value_field, *settings.time_field.split("+")}
    given = {name for name in given if name and not name.isdigit()}
    above = [at for at in range(first) if re.search(r"\w", "".join(texts[at]))]
    if above and _width(texts[above[-1]]) == 1 and texts[above[-1]][0].endswith(":"):
        above = list(takewhile(lambda at: _is_note(texts[at]), above[::-1]))[::-1]  # a block's end
    for at in above[-_MOST_HEADER_ROWS:] if run.rows else above:
        row = texts[at][1:] if texts[at][0] == "#" else texts[at]
        known = _known_names(row) + 2 * len(given & set(row))
        known *= known > 1
        is_key = texts[at][0].endswith(":") and not all(c.endswith(":") for c in row[1:2])
        is_title = is_key or _SENTENCE.intersection(row) or any(map(looks_like_date, row))
        fits = _width(row) * 2 > width and (_width(row) > 1 or width == 1)
        is_data = not known and shapes[at][run.column : run.column + 1] in ("T", "N")
        if (
            fits
            and not (is_title or is_data)
            and (known or _width(row) == width or (shapes[at] and run.rows))
        ):
            filled = min(sum(map(bool, row)), width)
            is_nearest = known and all(map(_is_note, texts[at + 1 : first]))
            ranks[at] = bool(is_nearest), known, filled, not any(map(parse_unit, row)), at
    return max(ranks, key=ranks.__getitem__, default=None)


def _width(row: Sequence[str]) -> int:
    return next((at + 1 for at in reversed(range(len(row))) if row[at]), 0)


def _known_names(row: Sequence[str]) -> int:
    """How many roles a row's cells name. That of the time counts twice."""
    roles = set(map(role_named, row[:_HEAD_COLUMNS]))
    return len(roles - {None, Role.QUANTITY, Role.DURATION}) + bool(roles & TIME_ROLES)


def _of_one_shape(
    rows: Iterator[Sequence[Any]], head: _Texts, origin: TableSource, settings: GaugeFileSettings
) -> Iterator[Sequence[Any]]:
    """A logger may mix several arrays in one file, each with its number and its own columns."""
    arrays = Counter((row[0], len(row)) for row in head)
    numbers, widths = map(set, zip(*arrays))
    if len(widths) < 2 or len(numbers) < len(arrays) or not all(map(str.isdigit, numbers)):
        return rows
    if len(arrays) * 2 > len(head):  # they number the rows, or are dates
        return rows
    width = len(head[0]) if settings.first_row else arrays.most_common(1)[0][0][1]
    others = [number for number, own in arrays if own != width]
    cause = tr("{file}: the rows that begin with {numbers} have other columns.")
    origin.feedback.report(passed_over([cause.format(file=origin.source, numbers=listing(others))]))
    return ([] if row and cell_text(row[0]) in others else row for row in rows)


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
        kept = filled & ~columns[0].where(_COMMENT.match) & ~repeat
        if kept.any():
            yield replace(sheet, footers=_footers(sheet)).take(kept)
            block += 1
    if not block:
        raise NoReadings(tr("{file} has no rows under its header.").format(file=origin.source))


def _stations_above(names: Sequence[str], titles: Sequence[Sequence[str]]) -> list[str]:
    """Under 'Station, A, B', a header 'time, rain, rain' takes its names from there."""
    counts = Counter(names)
    alike = {at for at, name in enumerate(names) if name and counts[name] > 1}
    if len({names[at] for at in alike}) != 1 or 0 in alike:
        return []
    rows = [row for row in titles if len(row) > max(alike) and all(row[at] for at in alike)]
    rows = [row for row in rows if len({row[at] for at in alike}) == len(alike)]
    rows = [row for row in rows if role_named(row[0]) is Role.STATION] or [
        row for row in rows if not row[0]
    ]
    return [rows[0][at] if at in alike else name for at, name in enumerate(names)] if rows else []


def _footers(sheet: Sheet) -> list[list[str]]:
    last = range(len(sheet) - 1, -1, -1)[:_MOST_FOOTER_ROWS]
    rows = ([column.text(row) for column in sheet.columns] for row in last)
    return list(takewhile(_is_note, rows))


def _names_times(row: Sequence[str]) -> bool:
    """Whether it is a header with a column for each time."""
    if not (row and role_named(row[0]) is Role.STATION):
        return False
    dates = list(filter(looks_like_date, row))
    return len(set(dates)) > 3 and len(dates) * 2 > len(row)


def _is_note(row: Sequence[str]) -> bool:
    return not any(BEGINS_AS_NUMBER.match(cell) and not _is_bare_unit(cell) for cell in row)


def _is_bare_unit(cell: str) -> bool:
    return bool(re.match(r"(0[.,]0?1|1/100?) ?[a-z]", cell) and parse_unit(cell))
