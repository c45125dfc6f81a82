"""A note of the file being read, so that one which crashes a library is skipped from then on.

A few flipped bits can make the HDF5 library crash or hang, which Python cannot catch. A run that is
killed leaves a note too, though its file is sound. So Python's fault handler marks the note at a
crash. Without that mark, or with several files open, it takes two runs that end at the same step.
Where the host has taken the fault handler, as the QGIS window has, every note counts as a crash.
"""

from __future__ import annotations

import atexit
import faulthandler
import hashlib
import os
import shutil
import sqlite3
import tempfile
import threading
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ...support.errors import InputError
from ...support.text import tr
from ..shared.archive_members import Member
from ..shared.file_lock import try_lock

_NOTE, _RUN = "reading", "run-"
_UNWATCHED = "unwatched"
_LOCK_WAIT_S = 1
_LINE_WIDTH = 80


def notes_folder() -> Path:
    if chosen := os.getenv("AREALRAIN_CRASH_NOTES"):
        return Path(chosen)
    cache = os.getenv("LOCALAPPDATA") or os.getenv("XDG_CACHE_HOME") or Path.home() / ".cache"
    return Path(cache, "arealrain", "crashes")


class _Note:
    """This process's note: a line for each thread that is reading, and then any crash's trace."""

    def __init__(self, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        self._folder = Path(tempfile.mkdtemp(prefix=_RUN, dir=folder))
        self._held = try_lock(self._folder, _LOCK_WAIT_S)
        self._file = (self._folder / _NOTE).open("wb", buffering=0)
        self._marks: list[str] = []
        self._length = 0
        self._lock = threading.Lock()
        self._watching = False
        atexit.register(self._remove, os.getpid())

    @contextmanager
    def naming(self, mark: str) -> Iterator[None]:
        with self._lock:
            if not faulthandler.is_enabled():
                faulthandler.enable(self._file, all_threads=False)
                self._watching = True
            self._marks.append(mark)
            self._write()
        try:
            yield
        finally:
            with self._lock:
                self._marks.remove(mark)
                self._write()
                if self._watching and not self._marks:
                    faulthandler.disable()
                    self._watching = False

    def _write(self) -> None:
        """Padded to one width, since cutting a file short costs more than reading a small scan."""
        line = " ".join(self._marks).ljust(_LINE_WIDTH)
        text = f"{line}\n{'' if self._watching else _UNWATCHED}".encode()
        with suppress(OSError):
            self._file.seek(0)
            self._file.write(text)
            if len(text) < self._length:
                self._file.truncate()
            self._length = len(text)

    def _remove(self, owner: int) -> None:
        if owner == os.getpid():
            self._file.close()
            if self._held:
                self._held.close()
            shutil.rmtree(self._folder, ignore_errors=True)


_NOTES: dict[tuple[int, Path], _Note] = {}


class CrashNotes:
    """An empty file named by a scan file's key bars it; one named key.step counts a first death.

    Where the notes cannot be written, files are read without them.
    """

    def __init__(self) -> None:
        self._note: _Note | None = None
        self._known: set[str] = set()
        with suppress(OSError, RuntimeError, sqlite3.Error):
            self._folder = notes_folder()
            key = os.getpid(), self._folder
            self._note = _NOTES.get(key) or _NOTES.setdefault(key, _Note(self._folder))
            for left in self._folder.glob(f"{_RUN}*/{_NOTE}"):
                with suppress(OSError, sqlite3.Error):
                    self._judge(left)
            self._known = set(os.listdir(self._folder))

    def _judge(self, note: Path) -> None:
        if not (lock := try_lock(note.parent)):
            return
        try:
            marks, _, trace = note.read_text("latin-1").partition("\n")
            note.unlink()
        finally:
            lock.close()
        crashed = trace and len(marks.split()) == 1
        for mark in marks.split():
            again = (self._folder / mark).exists()
            (self._folder / (mark.partition(".")[0] if crashed or again else mark)).touch()
        shutil.rmtree(note.parent, ignore_errors=True)

    @contextmanager
    def reading(self, member: Member, step: int | str) -> Iterator[None]:
        """`step` is a number, or a word for other work. A file that has changed is tried again."""
        if self._note is None:
            yield
            return
        key = _key(member)
        if key in self._known:
            raise InputError(
                tr(
                    "An earlier run crashed or hung while it read {file}. Replace the file with a "
                    "whole copy, or delete {note} to try it again."
                ).format(file=member.name, note=self._folder / key)
            )
        mark = f"{key}.{step}"
        with self._note.naming(mark):
            yield
        if mark in self._known:
            with suppress(OSError):
                (self._folder / mark).unlink()


def release_frames(error: BaseException | None) -> None:
    """An error holds what its frames had open, which would be closed under another file's note."""
    while error:
        traceback.clear_frames(error.__traceback__)
        error = error.__cause__ or error.__context__


def _key(member: Member) -> str:
    stamp = None
    with suppress(OSError):
        found = os.stat(member.path)
        stamp = found.st_size, found.st_mtime_ns
    facts = os.path.abspath(member.path), member.steps, stamp
    return hashlib.sha256(ascii(facts).encode()).hexdigest()[:24]
