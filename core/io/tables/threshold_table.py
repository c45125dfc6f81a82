"""Read thresholds a catchment and duration from the rows of a table."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from ...model.thresholds import Threshold
from ...support.errors import InputError
from ...support.text import tr
from .catchment_table import catchment_name, number, read_columns


def parse_threshold_table(
    columns: Sequence[str], rows: Iterable[Sequence[Any]], source: str
) -> list[Threshold]:
    """A row with no catchment holds for all of them. The column `level` may be left out."""
    readers = {"threshold_mm": number, "duration_h": number, "catchment": catchment_name}
    if "level" in (column.strip().casefold() for column in columns):
        readers["level"] = catchment_name
    thresholds = []
    for row, cells in enumerate(zip(*read_columns(columns, rows, readers, source).values()), 1):
        try:
            thresholds.append(Threshold(*cells))
        except InputError as error:
            raise InputError(
                tr("{source}, row {row}: {cause}").format(source=source, row=row, cause=error)
            ) from error
    return thresholds
