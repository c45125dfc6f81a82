"""A table as a pandas DataFrame."""

from __future__ import annotations

from datetime import datetime
from typing import Any

from ...model.table import Table
from ...support.extras import extra


def as_frame(table: Table) -> Any:
    """Times are aware and in UTC, and a missing number is NaN."""
    pandas = extra("pandas")
    frame = pandas.DataFrame.from_records(list(table.rows), columns=list(table.columns))
    for name, kind in table.columns.items():
        if kind is datetime:
            frame[name] = pandas.to_datetime(frame[name], utc=True)
        elif kind is float:
            frame[name] = frame[name].astype(float)
    return frame
