"""A hidden folder for a run's unfinished files. A later run removes those of killed runs."""

from __future__ import annotations

import hashlib
import platform
import secrets
import shutil
import sqlite3
import time
from contextlib import suppress
from pathlib import Path

from .file_lock import LOCK_FILE, try_lock

_PREFIX = ".arealrain-"
_ABANDONED_S = 86_400
"""A lock may not show on another machine, so a folder made there must have been idle this long."""


def _mark() -> str:
    return ".held-on-" + hashlib.sha256(platform.node().encode()).hexdigest()[:16]


class WorkFolder:
    """It has the permissions of any new folder in `parent`, which files moved out of it keep."""

    def __init__(self, parent: Path) -> None:
        # Not mkdtemp: on Windows its owner-only rights pass to the files, and move with them.
        self.path = parent / f"{_PREFIX}{secrets.token_hex(6)}"
        self.path.mkdir()
        self._lock = None
        with suppress(sqlite3.Error):  # some network drives have no locks
            self._lock = try_lock(self.path, 1)
        if self._lock:
            (self.path / _mark()).touch()

    def files(self) -> list[Path]:
        return [file for file in self.path.iterdir() if file.name not in (LOCK_FILE, _mark())]

    def close(self) -> None:
        if self._lock:
            self._lock.close()
        shutil.rmtree(self.path, ignore_errors=True)


def remove_abandoned(parent: Path) -> None:
    for folder in parent.glob(f"{_PREFIX}*"):
        with suppress(OSError, sqlite3.Error):
            if folder.is_dir() and _abandoned(folder):
                shutil.rmtree(folder, ignore_errors=True)


def _abandoned(folder: Path) -> bool:
    if not (folder / _mark()).exists():
        changed = max(path.stat().st_mtime for path in (folder, *folder.iterdir()))
        if time.time() - changed < _ABANDONED_S:
            return False
    lock = try_lock(folder)
    if lock:
        lock.close()
    return lock is not None
