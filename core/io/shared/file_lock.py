"""A lock on an empty file, which is SQLite's own.

The system lifts it when its process ends, however that happens, and it also holds between the
threads of one process.
"""

from __future__ import annotations

import sqlite3
from pathlib import Path

LOCK_FILE = ".lock"


def try_lock(folder: Path, wait_s: float = 0) -> sqlite3.Connection | None:
    """The folder is held until the result is closed. None if another run holds it."""
    lock = sqlite3.connect(
        folder / LOCK_FILE, timeout=wait_s, isolation_level=None, check_same_thread=False
    )
    try:
        lock.execute("PRAGMA journal_mode = OFF")
        lock.execute("BEGIN IMMEDIATE")
    except sqlite3.DatabaseError as error:
        lock.close()
        if "locked" not in str(error):
            raise
        return None
    return lock
