"""Take the scans of a span out of an archive of a day or a month."""

from __future__ import annotations

import gzip
import re
import shutil
import tarfile
from collections.abc import Iterator, Mapping
from datetime import datetime
from pathlib import Path
from typing import IO

from ...support.feedback import Feedback
from ...support.file_errors import parsing, writing
from ..shared.archive_members import MAX_NESTING

_ARCHIVE = re.compile(r"(?:\d\d(\d{6}))?\.t(?:ar|gz)")
"""That of a day is named YYYYMMDD."""
_MOST_SCAN_BYTES = 2**26


def unpack_scans(
    archive: Path, pattern: str, wanted: Mapping[str, datetime], into: Path, feedback: Feedback
) -> set[datetime]:
    """`pattern` finds a key of `wanted` in a member's name. Only what it matches names a file."""
    found = set()
    with parsing(str(archive)), archive.open("rb") as stream:
        for name, member in _members(stream, {key[:6] for key in wanted}, MAX_NESTING):
            feedback.check()
            if (match := re.search(pattern, name)) and match[1] in wanted:
                file = into / f"{match[0]}.gz"
                packed = name.endswith(".gz")
                with writing(file), file.open("wb") if packed else gzip.open(file, "wb", 1) as copy:
                    shutil.copyfileobj(member, copy)
                found.add(wanted[match[1]])
    return found


def _members(stream: IO[bytes], days: set[str], depth: int) -> Iterator[tuple[str, IO[bytes]]]:
    """A month may hold an archive for each day, of which only those of the `days` are opened."""
    with tarfile.open(fileobj=stream) as archive:
        for entry in archive:
            member = archive.extractfile(entry) if entry.isreg() else None
            inner = _ARCHIVE.search(entry.name)
            if member and inner and inner[1] in (None, *days) and depth:
                yield from _members(member, days, depth - 1)
            elif member and not inner and entry.size <= _MOST_SCAN_BYTES:
                yield entry.name, member
