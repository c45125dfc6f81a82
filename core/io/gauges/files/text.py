"""Text files: tables in whichever encoding and spelling, and the formats that are no tables."""

from __future__ import annotations

import csv
import io
import math
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import IO

import numpy as np
from charset_normalizer import from_bytes

from ....support.errors import InputError
from ....support.feedback import SILENT, Feedback
from ....support.text import listing, tr
from ..agencies.declarations import FormatError, TextFormat
from ..agencies.known import documented_encoding, documented_text
from ..questions import ask
from ..settings import GaugeFileSettings
from ..sheet import NoGaugeTable, Sheet
from .exchange import SERIES_COLUMNS, fews_rows, is_xml, is_zrxp, rain_series, zrxp_rows
from .table import TableSource, cut_lines, find_sheets, named_sheets

_MORE_ROWS = re.compile(r"[\r\n].*\d[-/.:]\d.*[,;\t]|[\r\n].*[,;\t].*\d")
_WORDS = re.compile(r"[^\W\d]")
_NO_NOTE = re.compile(r"[+-]?\d(?!.*[^\W\d]{3})")
_OPENING_CHARACTERS = 2**16
_PIECE_BYTES, _LONGEST_LINE = 2**12, 2**21
_WIDE = ("utf_16_le", "utf_16_be")


def read_text(file: IO[bytes], origin: TableSource, settings: GaugeFileSettings) -> Iterator[Sheet]:
    """The file's table, in as many blocks as `origin` asks for."""
    encoding = _encoding(file, settings)
    text = io.TextIOWrapper(file, "utf-8-sig" if encoding == "utf_8" else encoding, newline="")
    try:
        opening = text.read(_OPENING_CHARACTERS)
        text.seek(0)
        for sheet in _sheets(file, opening, _lines(text, origin.source), origin, settings):
            yield replace(sheet, encoding="" if encoding.startswith("utf") else encoding)
    except UnicodeError as error:
        message = tr(
            "{file} is cut short or is not in the encoding {encoding}. Set {ENCODING}, or save it "
            "as UTF-8."
        )
        raise settings.refusal(
            message, ask("encoding"), file=origin.source, encoding=encoding
        ) from error
    except csv.Error as error:
        message = tr("{file} is not a table of text ({cause}). Look for a stray quote.")
        raise NoGaugeTable(message.format(file=origin.source, cause=error)) from error
    finally:
        text.close()


def _encoding(file: IO[bytes], settings: GaugeFileSettings) -> str:
    """Judged by the first piece that is not ASCII. Unicode is read whatever ENCODING says.

    With more than one code page to choose from, Western names and degree signs get garbled.
    """
    first = sample = file.read(_PIECE_BYTES)
    while sample and sample.isascii():
        sample = file.read(_PIECE_BYTES)
    while sample[-1:] > b"\x7f" and (more := file.read(4)):  # to the end of a character
        sample += more
    file.seek(0)
    named = settings.encoding or documented_encoding(first)
    is_wide = first.count(0) * 4 > len(first)
    allowed = ["utf_16", "utf_32", *(_WIDE if is_wide else ["utf_8", named or "cp1252"])]
    found = from_bytes(sample or first, cp_isolation=allowed, threshold=math.inf)
    # Text in another encoding is next to never valid UTF-8, however the library ranks the two.
    best = next((one for one in found if one.encoding == "utf_8"), found.best())
    return best.encoding if best else allowed[-1]


def _lines(text: IO[str], source: str) -> Iterator[str]:
    while line := text.readline(_LONGEST_LINE):
        if len(line) == _LONGEST_LINE:
            message = tr("{file} is not a table of text: its lines are too long.")
            raise NoGaugeTable(message.format(file=source))
        yield line


def _sheets(
    file: IO[bytes],
    opening: str,
    lines: Iterator[str],
    origin: TableSource,
    settings: GaugeFileSettings,
) -> Iterator[Sheet]:
    if is_xml(opening) or is_zrxp(opening):
        rows = zrxp_rows(lines)
        if is_xml(opening):
            file.seek(0)
            rows = fews_rows(file, opening, origin.source, origin.feedback)
        # Which series are rain shows only in the whole file.
        for sheet in named_sheets(rows, SERIES_COLUMNS, replace(origin, block_rows=None)):
            yield rain_series(sheet, settings)
    elif (text := documented_text(opening)) and not settings.places_table:
        yield from _documented(text, lines, origin, settings)
    else:
        for sheet in find_sheets(cut_lines(lines, settings), origin, settings):
            _check_rows(sheet, origin.feedback)
            yield sheet


def _documented(
    text: TextFormat, lines: Iterator[str], origin: TableSource, settings: GaugeFileSettings
) -> Iterator[Sheet]:
    try:
        for sheet in named_sheets(text.rows(lines, settings.value_field), text.columns, origin):
            yield replace(sheet, product=text.agency)
    except FormatError as refusal:
        remedy = tr("Set {VALUE_FIELD} to one of {names}, with + between those of several sites.")
        asks = [ask("value_field", None, refusal.choices)] * bool(refusal.choices)
        values = {"cause": f"{origin.source}: {refusal}", "names": listing(refusal.choices)}
        raise settings.refusal("{cause}" + f" {remedy}" * len(asks), *asks, **values) from None


def with_heading(sheet: Sheet, file: Path, settings: GaugeFileSettings) -> Sheet:
    """Give a sheet that another program read from `file` the titles and unit rows there."""
    try:
        with file.open("rb") as opened:
            own = next(read_text(opened, TableSource(sheet.source, "", SILENT, 100), settings))
    except (InputError, OSError):
        return sheet
    notes = {column.name: column.note for column in own.columns}
    columns = [replace(column, note=notes.get(column.name, "")) for column in sheet.columns]
    return replace(sheet, columns=columns, titles=own.titles)


def _check_rows(sheet: Sheet, feedback: Feedback) -> None:
    """A row with a cell too many or too few may have its numbers under the wrong names."""
    for column in sheet.columns:
        if (swallowed := column.where(_MORE_ROWS.search)).any():
            message = tr("{example} opens a quote that runs over the next rows. Close it.")
            raise sheet.error(message, example=sheet.example(column, swallowed))
    named = max((at for at, column in enumerate(sheet.columns, 1) if column.name), default=0)
    if not (named and sheet.headed):
        return
    last = sheet.columns[named - 1]
    is_worded = last.where(_WORDS.match).all()  # such as names, which spaces cut apart
    for column in [] if is_worded else sheet.columns[named : named + 1]:
        if (extra := column.where(_NO_NOTE.match)).any():
            message = tr(
                "Row {row} has more cells than the header has names. Name every column; if commas "
                "are both separators and decimal marks, save it with semicolons. If another row is "
                "the header, or none, set {HEADER_ROW}."
            )
            raise sheet.error(message, ask("header_row"), row=sheet.lines[np.argmax(extra)])
    unnamed = [at for at, column in enumerate(sheet.columns[1:named], 1) if not column.name]
    if unnamed and last.name.endswith(":"):  # a legend stands beside the table
        last = sheet.columns[unnamed[0] - 1]
    short = np.array([cell is None for cell in last.cells])[last.codes]
    short &= sheet.columns[min(1, named - 1)].where(re.compile(r"\d").match)
    if short.any():
        message = tr(
            "{count} rows have fewer cells than the header, first row {row}. The cells at their "
            "ends count as missing."
        ).format(count=short.sum(), row=sheet.lines[np.argmax(short)])
        feedback.doubt("gauge_rows_short", sheet.about(message))
