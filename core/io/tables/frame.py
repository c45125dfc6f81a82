"""A table as a pandas DataFrame."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime
from itertools import islice
from typing import Any

from ...model.table import Table
from ...support.extras import import_extra

_BATCH_ROWS = 50_000
"""Rows take ten times the memory of the columns that are made of them."""


def as_frame(table: Table) -> Any:
    """Times are aware and in UTC, and a missing number is NaN."""
    pandas, rows = import_extra("pandas"), iter(table.rows)

    def framed(batch: Sequence[Sequence[Any]]) -> Any:
        frame = pandas.DataFrame.from_records(batch, columns=list(table.columns))
        for name, kind in table.columns.items():
            if kind is datetime:
                frame[name] = pandas.to_datetime(frame[name], utc=True)
            elif kind is float:
                frame[name] = frame[name].astype(float)
        return frame

    parts = [framed(batch) for batch in iter(lambda: list(islice(rows, _BATCH_ROWS)), [])]
    return pandas.concat(parts, ignore_index=True) if parts else framed([])
