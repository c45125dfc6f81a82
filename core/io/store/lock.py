"""One run at a time in a folder.

The lock is SQLite's own, on an empty file. The system lifts it when its process ends, however
that happens, and it also holds between the threads of one process.
"""

from __future__ import annotations

import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from ...support.errors import ArealRainError, OutputError
from ...support.feedback import Feedback
from ...support.text import tr
from ..shared.file_errors import writing

LOCK_FILE = ".lock"


class Busy(ArealRainError):
    """Another run is at work in the same place. Nothing is wrong; try again later."""


@contextmanager
def locked(folder: Path, wait_s: float, feedback: Feedback) -> Iterator[None]:
    """Make the folder if need be, and hold it for the block."""
    with writing(folder):
        folder.mkdir(parents=True, exist_ok=True)
    deadline = time.monotonic() + wait_s
    with database_errors(folder):
        lock = sqlite3.connect(folder / LOCK_FILE, timeout=0.1, isolation_level=None)
    with closing(lock):
        while not _take(lock, folder):
            feedback.check()
            if time.monotonic() >= deadline:
                raise Busy(
                    tr(
                        "Another run is at work in {folder}, so this one did nothing. "
                        "Try again when it has finished."
                    ).format(folder=folder)
                )
        yield


def _take(lock: sqlite3.Connection, folder: Path) -> bool:
    with database_errors(folder):
        try:
            lock.execute("PRAGMA journal_mode = OFF")
            lock.execute("BEGIN IMMEDIATE")
        except sqlite3.OperationalError as error:
            if "locked" not in str(error):
                raise
            return False
    return True


@contextmanager
def database_errors(place: Path) -> Iterator[None]:
    try:
        yield
    except sqlite3.DatabaseError as error:
        raise OutputError(
            tr(
                "Cannot use {file}: {cause}. Check that the disk has room, that you may write "
                "there and that no program is editing it. If it is damaged, restore a backup or "
                "choose a new folder."
            ).format(file=place, cause=error)
        ) from error
