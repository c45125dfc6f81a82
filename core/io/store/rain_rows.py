"""The store's catchment table, which is changed in place, a period at a time."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import datetime
from functools import cache
from typing import Any

from ...model.periods import from_seconds, parse_iso
from ...model.table import Table
from ..shared.sql import insertion, quoted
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
        present = self._present()
        for name, kind in columns.items():
            if name not in present:
                database.run(f"ALTER TABLE catchment_rain ADD COLUMN {quoted(name)} {_TYPES[kind]}")

    def _present(self) -> list[str]:
        return [row[1] for row in self._database.run("PRAGMA table_info(catchment_rain)")]

    def add(self, table: Table) -> None:
        self._database.many(insertion(RAIN, self._columns), plain_rows(table, _spelled))

    def remove(self, end: int) -> None:
        self._database.run("DELETE FROM catchment_rain WHERE end = ?", _spelled(from_seconds(end)))

    def settle(self, end: int) -> None:
        update = "UPDATE catchment_rain SET provisional = 0 WHERE end = ?"
        self._database.run(update, _spelled(from_seconds(end)))

    def after(self, end: int) -> list[list[Any]]:
        """The rows of the periods that end later, in time order."""
        select = "SELECT * FROM catchment_rain WHERE end > ? ORDER BY end, fid"
        places = list(map(self._present().index, self._columns))
        stored = self._database.run(select, _spelled(from_seconds(end)))
        rows = [[row[at] for at in places] for row in stored]
        parse = cache(parse_iso)
        for at in (at for at, kind in enumerate(self._columns.values()) if kind is datetime):
            for row in rows:
                row[at] = parse(row[at])
        return rows
