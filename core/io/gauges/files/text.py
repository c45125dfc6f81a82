"""Text files: tables in whichever encoding and spelling, and the formats that are no tables."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import chain, islice
from pathlib import Path
from typing import IO

import numpy as np

from ....support.errors import InputError, NeedsSetting
from ....support.feedback import SILENT, Feedback
from ....support.file_errors import reading
from ....support.findings import doubt
from ....support.text import listing, tr
from ..agencies.declarations import Refusal, Text
from ..agencies.known import documented_text
from ..questions import ask
from ..settings import GaugeFileSettings
from ..sheet import NoGaugeTable, Sheet
from .encodings import encoding_of, text_lines
from .exchange import SERIES_COLUMNS, rain_series
from .fews import fews_rows, is_xml
from .headers import HEAD_ROWS, Origin, find_sheets, named_sheets
from .separators import cut, separator_of
from .zrxp import is_zrxp, zrxp_rows

_HEADING_BYTES = 2**16
_OPENING_CHARACTERS = 2**16
_Opener = Callable[[], IO[bytes]]


def read_text(opened: _Opener, origin: Origin, settings: GaugeFileSettings) -> Iterator[Sheet]:
    """The file's table, in as many blocks as `origin` asks for."""
    encoding, mended = encoding_of(opened, settings), set[bool]()
    errors = "strict" if encoding else "surrogateescape"
    try:
        with io.TextIOWrapper(opened(), encoding or "utf-8-sig", errors, newline="") as text:
            opening = text.read(_OPENING_CHARACTERS)
            text.seek(0)
            lines = text_lines(text, origin.source, mended)
            for sheet in _sheets(opened, opening, lines, origin, settings):
                if any(mended) and not sheet.block:
                    _report_encoding(sheet, settings, origin.feedback)
                yield replace(sheet, encoding="cp1252" if mended else "")
    except UnicodeError as error:
        raise NeedsSetting(
            tr(
                "{file} is cut short or is not in the encoding {encoding}. Set {option}, or save "
                "it as UTF-8."
            ).format(file=origin.source, encoding=encoding, option=settings.option("encoding")),
            [ask("encoding")],
        ) from error
    except csv.Error as error:
        raise NoGaugeTable(
            tr("{file} is not a table of text ({cause}). Look for a stray quote.").format(
                file=origin.source, cause=error
            )
        ) from error


def _sheets(
    opened: _Opener, opening: str, lines: Iterator[str], origin: Origin, settings: GaugeFileSettings
) -> Iterator[Sheet]:
    is_told = settings.header_row is not None or settings.widths or settings.separator
    if is_xml(opening) or is_zrxp(opening):
        with opened() as file:
            rows = zrxp_rows(lines)
            if is_xml(opening):
                rows = fews_rows(file, opening, origin.source, origin.feedback)
            # Which series are rain shows only in the whole file.
            for sheet in named_sheets(rows, SERIES_COLUMNS, replace(origin, block_rows=None)):
                yield rain_series(sheet, settings)
    elif (text := documented_text(opening)) and not is_told:
        yield from _documented(text, lines, origin, settings)
    else:
        head = list(islice(lines, HEAD_ROWS + (settings.header_row or 0)))
        separator = separator_of(head, settings)
        rows = cut(chain(head, lines), separator, head, settings)
        for sheet in find_sheets(rows, origin, settings):
            _check_rows(sheet, separator, settings, origin.feedback)
            yield sheet


def _documented(
    text: Text, lines: Iterator[str], origin: Origin, settings: GaugeFileSettings
) -> Iterator[Sheet]:
    try:
        for sheet in named_sheets(text.rows(lines, settings.value_field), text.columns, origin):
            yield replace(sheet, product=text.agency)
    except Refusal as refusal:
        message, names = f"{origin.source}: {refusal}", refusal.choices
        if not names:
            raise InputError(message) from None
        remedy = tr("Set {option} to one of {names}, with + between those of several sites.")
        message += " " + remedy.format(option=settings.option("value_field"), names=listing(names))
        raise NeedsSetting(message, [ask("value_field", None, names)]) from None


def _report_encoding(sheet: Sheet, settings: GaugeFileSettings, feedback: Feedback) -> None:
    message = sheet.about(tr("The text is neither Unicode nor Western European."))
    remedy = tr("To mend names, set {option}.").format(option=settings.option("encoding"))
    feedback.report(doubt("gauge_encoding_unknown", message, remedy))


def with_heading(sheet: Sheet, file: Path, settings: GaugeFileSettings) -> Sheet:
    """Give a sheet that another program read from `file` the titles and unit rows there."""
    with reading(file), file.open("rb") as opened:
        head = opened.read(_HEADING_BYTES)
    try:
        [own] = read_text(lambda: io.BytesIO(head), Origin(sheet.source, "", SILENT), settings)
    except (InputError, OSError):
        return sheet
    notes = {column.name: column.note for column in own.columns}
    columns = [replace(column, note=notes.get(column.name, "")) for column in sheet.columns]
    return replace(sheet, columns=columns, titles=own.titles)


def _check_rows(
    sheet: Sheet, separator: str, settings: GaugeFileSettings, feedback: Feedback
) -> None:
    """A row with a cell too many or too few may have its numbers under the wrong names."""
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
    named = max((at for at, column in enumerate(sheet.columns, 1) if column.name), default=0)
    if not named:
        return
    last, numbered = sheet.columns[named - 1], re.compile(r"[+-]?\d").match
    if separator == " " and named > 3 and last.where(lambda text: text[:1].isalpha()).all():
        return  # the rows end in free text, such as the names of stations
    for column in sheet.columns[named:]:
        if (extra := column.where(numbered)).any():
            raise sheet.error(
                tr(
                    "Row {row} has more cells than the header has names. Name every column; if "
                    "commas are both separators and decimal marks, save it with semicolons. If "
                    "another row is the header, or none, set {option}."
                ).format(row=sheet.lines[np.argmax(extra)], option=settings.option("header_row")),
                ask("header_row"),
            )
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
        feedback.report(doubt("gauge_rows_short", sheet.about(message)))
