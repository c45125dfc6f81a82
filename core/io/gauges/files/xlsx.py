"""The cells of an Excel workbook.

OGR's driver is not used: it knows only one of the two date systems, and a time of 24:00 is lost
once a serial has become a time of day.
"""

from __future__ import annotations

import posixpath
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from xml.etree.ElementTree import Element, ParseError, iterparse

from ..settings import MAX_COLUMNS

_DAYS_1900_TO_1904 = 1462
_MOST_ROWS = 2**20


@contextmanager
def _whole() -> Iterator[None]:
    """A part, string or number that is not as the format has it means a damaged file."""
    try:
        yield
    except (LookupError, ValueError, ParseError) as error:
        raise OSError(error) from error


class Workbook:
    """`sheets` maps each visible sheet's name to its part. Dates stay serial numbers."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        with _whole():
            self._read_parts()

    def _read_parts(self) -> None:
        links = list(self._elements("xl/_rels/workbook.xml.rels", "Relationship"))
        parts = {
            link.get("Id"): posixpath.normpath(posixpath.join("/xl", link.get("Target", "")))[1:]
            for link in links
        }
        self.sheets = {
            sheet.get("name", ""): parts[key]
            for sheet in self._elements("xl/workbook.xml", "sheet")
            for attribute, key in sheet.items()
            if attribute.endswith("}id") and sheet.get("state", "visible") == "visible"
        }
        is_1904 = any(
            found.get("date1904") in ("1", "true")
            for found in self._elements("xl/workbook.xml", "workbookPr")
        )
        self.serial_shift = _DAYS_1900_TO_1904 * is_1904
        self._strings = [
            _text(item)
            for link in links
            if link.get("Type", "").endswith("sharedStrings")
            for item in self._elements(parts[link.get("Id")], "si")
        ]

    def _elements(self, part: str, tag: str) -> Iterator[Element]:
        with self._archive.open(part) as file:
            for _, element in iterparse(file):
                if element.tag.rpartition("}")[2] == tag:
                    yield element

    def rows(self, sheet: str) -> Iterator[list[Any]]:
        with _whole():
            yield from self._rows(sheet)

    def _rows(self, sheet: str) -> Iterator[list[Any]]:
        done = 0
        for row in self._elements(self.sheets[sheet], "row"):
            number = min(int(row.get("r", done + 1)), _MOST_ROWS)
            yield from ([] for _ in range(done + 1, number))
            done = number
            cells: list[Any] = []
            at = -1
            for cell in row:
                at = _column_number(cell.get("r", "")) if "r" in cell.attrib else at + 1
                value = self._value(cell)
                if value is not None:
                    cells += [None] * (min(at, MAX_COLUMNS) - len(cells)) + [value]
            row.clear()
            yield cells

    def _value(self, cell: Element) -> str | float | None:
        kind, value = cell.get("t", "n"), cell.findtext("{*}v")
        if kind == "inlineStr":
            return "".join(map(_text, cell.iterfind("{*}is")))
        if not value:
            return None
        if kind == "s":
            return self._strings[int(value)]
        if kind == "b":
            return str(value == "1")
        return float(value) if kind == "n" else value


def _text(item: Element) -> str:
    """Plain text, or runs of formatted text; never their phonetic guides."""
    return "".join(t.text or "" for t in (*item.iterfind("{*}t"), *item.iterfind("{*}r/{*}t")))


def _column_number(reference: str) -> int:
    number = 0
    for letter in re.sub(r"\d", "", reference):
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1
