"""One run at a time in a folder."""

from __future__ import annotations

import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from ...support.errors import ArealRainError, OutputError
from ...support.feedback import Feedback
from ...support.file_errors import writing
from ...support.text import tr
from ..shared.file_lock import try_lock

_POLL_S = 0.1


class Busy(ArealRainError):
    """Another run is at work in the same place. Nothing is wrong; try again later."""


@contextmanager
def locked(folder: Path, wait_s: float, feedback: Feedback) -> Iterator[None]:
    """Make the folder if need be, and hold it for the block."""
    with writing(folder):
        folder.mkdir(parents=True, exist_ok=True)
    deadline = time.monotonic() + wait_s
    while True:
        with database_errors(folder):
            lock = try_lock(folder, _POLL_S)
        if lock:
            break
        feedback.check()
        if time.monotonic() >= deadline:
            raise Busy(
                tr(
                    "Another run is at work in {folder}, so this one did nothing. "
                    "Try again when it has finished."
                ).format(folder=folder)
            )
    with closing(lock):
        yield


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
