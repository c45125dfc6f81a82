"""The store's GeoPackage: opening it, its format, and the notes that it keeps."""

from __future__ import annotations

import json
import os
import shutil
import sqlite3
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from ...model.table import Table
from ...support.errors import InputError
from ...support.file_errors import writing
from ...support.text import tr
from ..tables.write import write_table_file
from .lock import database_errors

FORMAT = 2
FILE = "store.gpkg"
RAIN = "catchment_rain"

_SCHEMA = """
CREATE TABLE arealrain_notes (name TEXT PRIMARY KEY, value);
CREATE TABLE arealrain_files (name BLOB PRIMARY KEY, stamp TEXT, waiting INTEGER, since INTEGER);
CREATE TABLE arealrain_scans (
    end INTEGER, start INTEGER, file BLOB, digest TEXT, PRIMARY KEY (end, start));
CREATE TABLE arealrain_periods (
    end INTEGER PRIMARY KEY, start INTEGER, radar_key TEXT, key TEXT, raster INTEGER);
CREATE TABLE arealrain_fields (
    kind TEXT, end INTEGER, start INTEGER, tags TEXT, data BLOB, PRIMARY KEY (kind, end, start));
CREATE INDEX arealrain_rasters ON arealrain_periods (end) WHERE raster;
CREATE INDEX arealrain_rain_by_end ON catchment_rain (end);
PRAGMA journal_mode = WAL;
"""
_FROM_FORMAT_1 = """
BEGIN IMMEDIATE;
CREATE TABLE arealrain_alarms (
    catchment TEXT, cause TEXT, level TEXT, rank INTEGER, raised INTEGER, held INTEGER,
    duration_s INTEGER, threshold_mm REAL, peak_mm REAL, peak_time INTEGER, cleared INTEGER,
    episode TEXT, number INTEGER PRIMARY KEY);
CREATE INDEX arealrain_alarms_by_end ON arealrain_alarms (cleared);
CREATE INDEX arealrain_alarms_by_episode ON arealrain_alarms (episode);
CREATE TABLE arealrain_messages (sequence INTEGER PRIMARY KEY, episode TEXT, body TEXT);
CREATE TABLE arealrain_receivers (name TEXT PRIMARY KEY);
CREATE TABLE arealrain_owed (receiver TEXT, sequence INTEGER, PRIMARY KEY (receiver, sequence));
CREATE TABLE arealrain_rates (end INTEGER PRIMARY KEY, start INTEGER, key TEXT, data BLOB);
UPDATE arealrain_notes SET value = '2' WHERE name = 'format';
COMMIT;
"""
"""A new store takes this step too."""
_READER_PATIENCE_S = 30


class Database:
    def __init__(self, connection: sqlite3.Connection) -> None:
        self._connection = connection
        self.many = connection.executemany

    def run(self, statement: str, *values: Any) -> list[Any]:
        return self._connection.execute(statement, values).fetchall()

    def note(self, name: str, default: Any = None) -> Any:
        """What `set_note` was given: bytes, or anything that JSON can spell."""
        for (value,) in self.run("SELECT value FROM arealrain_notes WHERE name = ?", name):
            return value if isinstance(value, bytes) else json.loads(value)
        return default

    def set_note(self, name: str, value: Any) -> None:
        stored = value if isinstance(value, bytes) else json.dumps(value)
        self.run("INSERT OR REPLACE INTO arealrain_notes VALUES (?, ?)", name, stored)

    @contextmanager
    def transaction(self) -> Iterator[None]:
        with self._connection:
            self.run("BEGIN IMMEDIATE")
            yield


@contextmanager
def open_database(folder: Path, columns: Mapping[str, type]) -> Iterator[Database]:
    """Open the store in a locked folder, or make one whose catchment table has these columns."""
    path = folder / FILE
    with database_errors(path):
        if not path.exists():
            _create(path, columns)
        connection = sqlite3.connect(path, timeout=_READER_PATIENCE_S, isolation_level=None)
        with closing(connection):
            database = Database(connection)
            if _format(database, path) == 1:
                connection.executescript(_FROM_FORMAT_1)
            yield database


def _create(path: Path, columns: Mapping[str, type]) -> None:
    draft = path.parent / ".draft" / f"{RAIN}.gpkg"
    with writing(path):
        shutil.rmtree(draft.parent, ignore_errors=True)
        draft.parent.mkdir()
        write_table_file(draft, Table(columns, ()), {})
        with closing(sqlite3.connect(draft, isolation_level=None)) as connection:
            connection.executescript(f"PRAGMA synchronous = OFF; {_SCHEMA}")
            Database(connection).set_note("format", 1)
        flush(draft)
        for journal in ("-wal", "-shm", "-journal"):  # of a store that the user has deleted
            Path(f"{path}{journal}").unlink(missing_ok=True)
        os.replace(draft, path)
        shutil.rmtree(draft.parent, ignore_errors=True)


def flush(path: Path) -> None:
    """See a file on to the disk, so that it outlasts a power cut."""
    with path.open("r+b") as file:
        os.fsync(file.fileno())


def _format(database: Database, path: Path) -> int:
    if not database.run("SELECT 1 FROM sqlite_master WHERE name = 'arealrain_notes'"):
        raise InputError(
            tr("{file} is not a store of Areal Rain. Choose another STORE.").format(file=path)
        )
    if (found := database.note("format")) not in range(1, FORMAT + 1):
        raise InputError(
            tr(
                "{file} is a store of format {found}, and this release reads up to {known}. "
                "Update Areal Rain."
            ).format(file=path, found=found, known=FORMAT)
        )
    return found
