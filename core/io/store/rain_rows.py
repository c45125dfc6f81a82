"""The store's catchment table, which is changed in place, a period at a time."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import datetime
from functools import cache
from typing import Any

from ...model.periods import from_seconds, parse_iso
from ...model.table import Table
from ..tables.write import plain_rows
from .database import RAIN, Database

_TYPES = {str: "TEXT", int: "INTEGER", float: "REAL", bool: "BOOLEAN", datetime: "DATETIME"}


def _spelled(time: datetime) -> str:
    """As a GeoPackage has it; the text sorts by time."""
    return time.replace(tzinfo=None).isoformat(timespec="milliseconds") + "Z"


class RainRows:
    """Columns that a later release brings are added, and are NULL in the earlier rows."""

    def __init__(self, database: Database, columns: Mapping[str, type]) -> None:
        self._database, self._columns = database, columns
        self._names = ", ".join(f'"{name}"' for name in columns)
        present = {row[1] for row in database.run(f"PRAGMA table_info({RAIN})")}
        for name, kind in columns.items():
            if name not in present:
                database.run(f'ALTER TABLE {RAIN} ADD COLUMN "{name}" {_TYPES[kind]}')

    def add(self, table: Table) -> None:
        places = ", ".join("?" * len(self._columns))
        insert = f"INSERT INTO {RAIN} ({self._names}) VALUES ({places})"
        self._database.many(insert, plain_rows(table, _spelled))

    def remove(self, end: int) -> None:
        self._database.run(f"DELETE FROM {RAIN} WHERE end = ?", _spelled(from_seconds(end)))

    def settle(self, end: int) -> None:
        update = f"UPDATE {RAIN} SET provisional = 0 WHERE end = ?"
        self._database.run(update, _spelled(from_seconds(end)))

    def after(self, end: int) -> list[list[Any]]:
        """The rows of the periods that end later, in time order."""
        select = f"SELECT {self._names} FROM {RAIN} WHERE end > ? ORDER BY end, fid"
        rows = [list(row) for row in self._database.run(select, _spelled(from_seconds(end)))]
        parse = cache(parse_iso)
        for at in (at for at, kind in enumerate(self._columns.values()) if kind is datetime):
            for row in rows:
                row[at] = parse(row[at])
        return rows
