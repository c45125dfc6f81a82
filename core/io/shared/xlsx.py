"""The cells of an Excel workbook.

OGR's driver is not used: it knows only one of the two date systems, and a time of 24:00 is lost
once a serial has become a time of day.
"""

from __future__ import annotations

import posixpath
import re
import zipfile
from collections.abc import Iterator
from typing import Any

from ...support.feedback import Feedback
from ...support.text import tr
from .archive_streams import TooLarge
from .safe_xml import Node, elements

_DAYS_1900_TO_1904 = 1462
_MOST_ROWS, _MOST_COLUMNS = 2**20, 2**14
_FREE_BYTES, _MOST_RATIO = 2**25, 100
_MOST_HELD_BYTES = 2**27
"""Of a part that is held in memory whole. A million dates as text take 40 MB."""


def check_part(part: zipfile.ZipInfo, source: str, streamed: bool) -> None:
    """Refuse a part of a workbook that is too large, before it takes the memory."""
    most = max(_FREE_BYTES, _MOST_RATIO * part.compress_size)
    if part.file_size > (most := most if streamed else min(most, _MOST_HELD_BYTES)):
        raise TooLarge(
            tr(
                "{file} holds {size:.0f} MB of text; the limit for this workbook is {most:.0f} MB. "
                "Save the table as CSV."
            ).format(file=source, size=part.file_size / 2**20, most=most / 2**20)
        )


class Workbook:
    """`sheets` maps each visible sheet's name to its part. Dates stay serial numbers."""

    def __init__(self, archive: zipfile.ZipFile, source: str, feedback: Feedback) -> None:
        self._archive, self._source, self._feedback = archive, source, feedback
        links = [n.attributes for n in self._elements("xl/_rels/workbook.xml.rels", "Relationship")]
        parts = {
            link["Id"]: posixpath.normpath(posixpath.join("/xl", link.get("Target", "")))[1:]
            for link in links
        }
        sheets, properties = (
            [node.attributes for node in self._elements("xl/workbook.xml", tag)]
            for tag in ("sheet", "workbookPr")
        )
        self.sheets = {
            sheet.get("name", ""): parts[sheet["id"]]
            for sheet in sheets
            if "id" in sheet and sheet.get("state", "visible") == "visible"
        }
        is_1904 = any(found.get("date1904") in ("1", "true") for found in properties)
        self.serial_shift = _DAYS_1900_TO_1904 * is_1904
        self._strings = [
            _text(item)
            for link in links
            if link.get("Type", "").endswith("sharedStrings")
            for item in self._elements(parts[link["Id"]], "si")
        ]

    def _elements(self, part: str, tag: str) -> Iterator[Node]:
        check_part(self._archive.getinfo(part), self._source, streamed=tag == "row")
        with self._archive.open(part) as file:
            yield from elements(file, {tag}, self._feedback.check)

    def rows(self, sheet: str) -> Iterator[list[Any]]:
        done = 0
        for row in self._elements(self.sheets[sheet], "row"):
            number = min(int(row.attributes.get("r", done + 1)), _MOST_ROWS)
            yield from ([] for _ in range(done + 1, number))
            done = number
            cells: list[Any] = []
            at = -1
            for cell in row.children:
                at = _column_number(cell.attributes["r"]) if "r" in cell.attributes else at + 1
                value = self._value(cell)
                if value is not None:
                    cells += [None] * (min(at, _MOST_COLUMNS) - len(cells)) + [value]
            yield cells

    def _value(self, cell: Node) -> str | float | None:
        kind, value = cell.attributes.get("t", "n"), cell.text_of("v")
        if kind == "inlineStr":
            return "".join(map(_text, cell.all("is")))
        if not value:
            return None
        if kind == "s":
            return self._strings[int(value)]
        if kind == "b":
            return str(value == "1")
        return float(value) if kind == "n" else value


def _text(item: Node) -> str:
    """Plain text, or runs of formatted text; never their phonetic guides."""
    return "".join(run.text_of("t") for run in (item, *item.all("r")))


def _column_number(reference: str) -> int:
    number = 0
    for letter in re.sub(r"\d", "", reference):
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1
