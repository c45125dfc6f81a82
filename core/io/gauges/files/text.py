"""Delimited text, in whichever encoding and with whichever separator it was saved."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import chain, islice
from pathlib import Path
from typing import IO

import numpy as np

from ....support.errors import InputError
from ....support.feedback import SILENT, Feedback
from ....support.findings import doubt
from ....support.text import tr
from ...shared.file_errors import reading
from ..settings import GaugeFileSettings
from ..sheet import NoGaugeTable, Sheet, cell_text
from .headers import HEAD_ROWS, find_sheet, header_score

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SEPARATORS = "\t;,| "
_LONGEST_LINE = 2**21
_HEADING_BYTES = 2**16
_STRAY = re.compile("[\udc80-\udcff]+")
_OTHER_SCRIPT = re.compile("[\udc80-\udcff]{3}|[\udc81\udc83\udc8d\udc8f\udc90\udc9d]")
"""Western text has few accents in a row, and no use for these bytes."""

_SPACED_CELL = re.compile(r'"[^"]*"|\S+')
_SPACED_STAMP = re.compile(r"(\d[-/.]\d+[-/.]\d+) +(?=\d\d?:\d\d)")


def read_text(
    opened: Callable[[], IO[bytes]],
    source: str,
    stem: str,
    settings: GaugeFileSettings,
    feedback: Feedback,
) -> Sheet:
    encoding, mended = _encoding(opened, settings), set[bool]()
    errors = "strict" if encoding else "surrogateescape"
    try:
        with io.TextIOWrapper(opened(), encoding or "utf-8-sig", errors, newline="") as text:
            lines = _lines(text, source, mended)
            head = list(islice(lines, HEAD_ROWS))
            separator = max(_SEPARATORS, key=lambda mark: _fitness(head, mark, settings))
            rows = _rows(chain(head, lines), separator, head)
            sheet = find_sheet(rows, source, stem, settings, feedback)
    except UnicodeError as error:
        raise InputError(
            tr(
                "{file} is cut short or is not in the encoding {encoding}. Set {option}, or save "
                "it as UTF-8."
            ).format(file=source, encoding=encoding, option=settings.option("encoding"))
        ) from error
    except csv.Error as error:
        raise NoGaugeTable(
            tr("{file} is not a table of text ({cause}). Look for a stray quote.").format(
                file=source, cause=error
            )
        ) from error
    _check_rows(sheet, separator, feedback)
    if any(mended):
        message = sheet.about(tr("The text is neither Unicode nor Western European."))
        remedy = tr("To mend names, set {option}.").format(option=settings.option("encoding"))
        feedback.report(doubt("gauge_encoding_unknown", message, remedy))
    return replace(sheet, encoding="cp1252" if mended else "")


def with_heading(sheet: Sheet, file: Path, settings: GaugeFileSettings) -> Sheet:
    """Give a sheet that another program read from `file` the titles and unit rows there."""
    with reading(file), file.open("rb") as opened:
        head = opened.read(_HEADING_BYTES)
    try:
        own = read_text(lambda: io.BytesIO(head), sheet.source, sheet.stem, settings, SILENT)
    except InputError:
        return sheet
    notes = {column.name: column.note for column in own.columns}
    columns = [replace(column, note=notes.get(column.name, "")) for column in sheet.columns]
    return replace(sheet, columns=columns, titles=own.titles)


def _encoding(opened: Callable[[], IO[bytes]], settings: GaugeFileSettings) -> str:
    """The encoding that the file marks or the user gives; else empty."""
    with opened() as file:
        block = file.read(2**12)
    for mark, encoding in _MARKS:
        if block.startswith(mark):
            return encoding
    for encoding, high in (("utf-16-le", block[1::2]), ("utf-16-be", block[::2])):
        if high.count(0) > len(high) / 2:
            return encoding
    return "" if block.startswith(codecs.BOM_UTF8) else settings.encoding


def mend(text: str) -> str:
    """Read the bytes that were not UTF-8, and were kept as surrogates, as Windows-1252."""
    return _STRAY.sub(
        lambda run: run[0].encode("ascii", "surrogateescape").decode("cp1252", "replace"), text
    )


def _lines(text: IO[str], source: str, mended: set[bool]) -> Iterator[str]:
    """`mended` gains, for each line that is not UTF-8, whether it is in another script."""
    while line := text.readline(_LONGEST_LINE):
        if len(line) == _LONGEST_LINE:
            raise NoGaugeTable(
                tr("{file} is not a table of text: its lines are too long.").format(file=source)
            )
        if not line.isascii() and _STRAY.search(line):
            mended.add(bool(_OTHER_SCRIPT.search(line)))
            line = mend(line)
        yield line


def _rows(lines: Iterable[str], separator: str, head: list[str]) -> Iterator[list[str]]:
    if separator != " ":
        return csv.reader(lines, delimiter=separator, skipinitialspace=separator != "\t")
    # Where one name stands over "2021-08-23 09:50", the two are one cell.
    widths = [len(_SPACED_CELL.findall(line)) for line in head]
    first = next((at for at, line in enumerate(head) if _SPACED_STAMP.search(line)), 0)
    if first and widths[first] not in widths[:first]:
        lines = (_SPACED_STAMP.sub(r"\1T", line) for line in lines)
    return ([cell.strip('"') for cell in _SPACED_CELL.findall(line)] for line in lines)


def _fitness(head: list[str], separator: str, settings: GaugeFileSettings) -> tuple[int, ...]:
    """A separator should split the header and the rows under it alike, into known names."""
    try:
        rows = [[cell_text(cell) for cell in row] for row in _rows(head, separator, head)]
    except csv.Error:
        return (False,)
    scores = [header_score(row, settings) for row in rows]
    if not scores:
        return (False,)
    known, width = max(scores)
    header, *below = filter(any, rows[scores.index(max(scores)) :]) if width else [[]]
    split = width > 1 and sum(len(row) > 1 for row in below) * 2 >= len(below)
    alike = sum(len(row) >= width for row in below) * 2 >= len(below)
    if separator == " ":
        split = split and alike and known > 1 and ";" not in "".join(header)
    return split, known, separator != " ", alike, separator != ","


def _check_rows(sheet: Sheet, separator: str, feedback: Feedback) -> None:
    """A row with a cell too many or too few may have its numbers under the wrong names."""
    named = max((at for at, column in enumerate(sheet.columns, 1) if column.name), default=0)
    for column in sheet.columns:
        swallowed = column.where(
            re.compile(r"[\r\n].*\d[-/.:]\d.*[,;\t]|[\r\n].*[,;\t].*\d").search
        )
        if swallowed.any():
            raise sheet.error(
                tr("{example} opens a quote that runs over the next rows. Close it.").format(
                    example=sheet.example(column, swallowed)
                )
            )
    if separator == " " and any(column.name == "Stationshoehe" for column in sheet.columns):
        return  # DWD's station list: the names at the end of its rows hold spaces
    for column in sheet.columns[named:]:
        extra = column.where(re.compile(r"[+-]?\d").match)
        if named and extra.any():
            raise sheet.error(
                tr(
                    "Row {row} has more cells than the header has names. Name every column; if "
                    "commas are both separators and decimal marks, save it with semicolons."
                ).format(row=sheet.lines[np.argmax(extra)])
            )
    last = sheet.columns[named - 1]
    short = np.array([cell is None for cell in last.cells])[last.codes]
    short &= sheet.columns[min(1, named - 1)].where(re.compile(r"\d").match)
    if short.any():
        message = tr(
            "{count} rows have fewer cells than the header, first row {row}. The cells at their "
            "ends count as missing."
        ).format(count=short.sum(), row=sheet.lines[np.argmax(short)])
        feedback.report(doubt("gauge_rows_short", sheet.about(message)))
