"""Cut lines of text into cells: at a separator, at runs of spaces, or at fixed widths."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator
from itertools import accumulate

from ..settings import GaugeFileSettings
from ..sheet import cell_text
from .headers import header_score

_SEPARATORS = "\t;,| "
_BY_RARITY_IN_CELLS = "\t;|, "
_SPACED_CELL = re.compile(r'"[^"]*"|\S+')
_SPACED_STAMP = re.compile(r"(\d[-/.]\d+[-/.]\d+) +(?=\d\d?:\d\d)")


def separator_of(head: list[str], settings: GaugeFileSettings) -> str:
    """Empty for fixed widths."""
    if settings.widths or settings.separator:
        return "" if settings.widths else settings.separator_mark
    fitness = {mark: _fitness(head, mark, settings) for mark in _SEPARATORS}
    best = max(fitness, key=fitness.__getitem__)
    if settings.header_row is None and fitness[best][:2] > (True, 0):
        return best
    lines = [line.strip() for line in head[max((settings.header_row or 0) - 1, 0) :]]
    lines = list(filter(None, lines))
    common = (m for m in _BY_RARITY_IN_CELLS if sum(m in line for line in lines) * 2 > len(lines))
    found = next(common, best)
    is_one_column = found == " " and fitness[best][1] > 0 and " " not in lines[0]
    return best if is_one_column else found


def cut(
    lines: Iterable[str], separator: str, head: list[str], settings: GaugeFileSettings
) -> Iterator[list[str]]:
    if not separator:
        edges = [0, *accumulate(settings.column_widths)]
        return ([line[a:b].strip() for a, b in zip(edges, edges[1:])] for line in lines)
    if separator != " ":
        return csv.reader(lines, delimiter=separator, skipinitialspace=separator != "\t")
    # Where one name stands over "2021-08-23 09:50", the two are one cell.
    widths = [len(_SPACED_CELL.findall(line)) for line in head]
    first = next((at for at, line in enumerate(head) if _SPACED_STAMP.search(line)), 0)
    if first and widths[first] not in widths[:first] and settings.header_row != 0:
        lines = (_SPACED_STAMP.sub(r"\1T", line) for line in lines)
    return ([cell.strip('"') for cell in _SPACED_CELL.findall(line)] for line in lines)


def _fitness(head: list[str], separator: str, settings: GaugeFileSettings) -> tuple[int, ...]:
    """A separator should split the header and the rows under it alike, into known names."""
    try:
        rows = [[cell_text(cell) for cell in row] for row in cut(head, separator, head, settings)]
    except csv.Error:
        return False, -1
    scores = [header_score(row, settings) for row in rows]
    if not scores:
        return False, -1
    known, width = max(scores)
    header, *below = filter(any, rows[scores.index(max(scores)) :]) if width else [[]]
    split = width > 1 and sum(len(row) > 1 for row in below) * 2 >= len(below)
    alike = sum(len(row) >= width for row in below) * 2 >= len(below)
    if separator == " ":
        split = split and alike and known > 1 and ";" not in "".join(header)
    return split, known, separator != " ", alike, separator != ","
