"""Read a table's rows from its file, without QGIS."""

from __future__ import annotations

import csv
import re
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing
from itertools import chain, repeat
from operator import itemgetter
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...support.errors import InputError
from ...support.file_errors import reading
from ...support.text import tr
from ..shared.sql import quoted

_CHUNK_BYTES = 2**15
_OGR_OFFSET = re.compile(r"(:[\d.]+[+-]\d\d)(\d\d)?$")


def read_rows(file: str) -> tuple[list[str], list[list[str]]]:
    """The column names and the rows of a file's first layer, as text; NULL is empty."""
    with reading(file):
        dataset = gdal.OpenEx(file, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
        layer = dataset.GetLayer(0)
        columns = [field.GetName() for field in layer.schema]
        return columns, [[_text(row, at) for at in range(len(columns))] for row in layer]


def package_rows(file: Path, table: str | int, columns: Sequence[str]) -> Iterator[Sequence[Any]]:
    """Some columns of a GeoPackage, which SQLite reads many times as fast as OGR or QGIS."""
    with reading(file):
        dataset = gdal.OpenEx(str(file), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
        name = dataset.GetLayer(table).GetName()
    query = " ".join(("SELECT", ",".join(map(quoted, columns)), "FROM", quoted(name)))
    try:
        with closing(sqlite3.connect(file)) as database:
            database.execute("PRAGMA query_only = ON")
            rows = database.execute(query)
            while some := rows.fetchmany(250):
                yield from some
    except sqlite3.Error as error:
        raise _unreadable(file, error) from error


def csv_rows(file: Path, columns: Sequence[int]) -> Iterator[Sequence[str]]:
    """Some columns of a file with commas, its header first. Short rows are filled up, as OGR does.

    Until a line has a quote or is ragged, lines are split, which is twice as fast as parsing them.
    The last cell then keeps its line break.
    """
    pick = itemgetter(*columns)
    try:
        with file.open(newline="", encoding="utf-8-sig", errors="replace") as text:
            header = next(csv.reader(text), [])
            blanks = [""] * (max(columns) + 1)
            yield pick(header + blanks)
            while lines := text.readlines(_CHUNK_BYTES):
                if {*map(str.count, lines, repeat(","))} != {len(header) - 1} or '"' in "".join(
                    lines
                ):
                    break
                yield from map(pick, map(str.split, lines, repeat(",")))
            yield from (pick(row + blanks) for row in csv.reader(chain(lines, text)) if row)
    except (OSError, csv.Error) as error:
        raise _unreadable(file, error) from error


def _unreadable(file: Path, cause: Exception) -> InputError:
    message = tr("Cannot read {file}: {cause}. Check that the file is there and is whole.")
    return InputError(message.format(file=file, cause=cause))


def _text(feature: ogr.Feature, at: int) -> str:
    """Times are spelled as ISO 8601 has them."""
    text = feature.GetFieldAsString(at)
    return iso_text(text) if feature.GetFieldType(at) in (ogr.OFTDate, ogr.OFTDateTime) else text


def iso_text(text: str) -> str:
    """OGR writes 2024/06/01 13:00:00+00."""
    return _OGR_OFFSET.sub(lambda found: f"{found[1]}:{found[2] or '00'}", text.replace("/", "-"))
