"""Tell the kind of a design table by its content, and read it."""

from __future__ import annotations

import csv
import math
from collections.abc import Sequence
from pathlib import Path

from charset_normalizer import from_bytes
from osgeo import gdal

from ...model.design_rain import DesignRain, DesignUnit
from ...support.arrays import Array
from ...support.errors import Ask, InputError, NeedsSetting
from ...support.feedback import LOG, Feedback
from ...support.file_errors import parsing, reading
from ...support.text import tr
from ..tables.plain_table import read_rows
from . import kostra
from .tables import design_table

_TEXT = (".csv", ".txt", ".tsv", "")
_ENCODINGS = ["utf_8", "utf_16", "cp1252"]
_MOST_BYTES = 2**26


def read_design(
    paths: Sequence[str | Path],
    unit: DesignUnit = DesignUnit.FROM_FILE,
    near: tuple[Array, Array] | None = None,
    feedback: Feedback = LOG,
) -> DesignRain:
    """One table, or KOSTRA's files or folder, of which only the cells `near` some places are read.

    One of KOSTRA's files stands for those of the other durations beside it too.
    """
    files = [one for p in map(Path, paths) for one in (kostra.in_folder(p) if p.is_dir() else [p])]
    if files and kostra.is_kostra(_columns(files[0])):
        if near is None:
            raise NeedsSetting(
                tr("KOSTRA's depths vary from place to place. Give the CATCHMENTS too."),
                [Ask("CATCHMENTS")],
            )
        every = kostra.with_other_durations(files[0]) if len(files) == 1 else files
        return kostra.read_kostra(every, near, feedback)
    if len(files) != 1:
        raise InputError(tr("Give one design table as DESIGN, or KOSTRA's files or their folder."))
    return design_table(_rows(files[0]), files[0].name, unit)


def _columns(file: Path) -> list[str]:
    if file.suffix.lower() in _TEXT:
        with reading(file), file.open(encoding="latin-1") as text:
            return text.readline(2**12).strip().replace(",", ";").split(";")
    with reading(file):
        dataset = gdal.OpenEx(kostra.gdal_path(file), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
        return [field.GetName() for field in dataset.GetLayer(0).schema]


def _rows(file: Path) -> list[list[str]]:
    """Without empty rows, and without empty cells at a row's end."""
    if file.stat().st_size > _MOST_BYTES:
        raise InputError(tr("{file} is too large to be a design table.").format(file=file.name))
    if file.suffix.lower() in _TEXT:
        with parsing(str(file)):
            found = from_bytes(file.read_bytes(), cp_isolation=_ENCODINGS, threshold=math.inf)
        lines = str(found.best()).lstrip("\ufeff").splitlines()
        separator = next((s for s in "\t;" if sum(s in line for line in lines) > 1), ",")
        rows = [next(csv.reader([line[:100_000]], delimiter=separator), []) for line in lines]
    else:
        columns, rows = read_rows(str(file))
        rows.insert(0, [name if not name.startswith("Field") else "" for name in columns])
    filled = ([n for n, cell in enumerate(row, 1) if cell.strip()] for row in rows)
    return [row[: places[-1]] for row, places in zip(rows, filled) if places]
