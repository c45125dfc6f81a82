"""The store's rasters: a GeoTIFF a period, under a name that stays.

A raster is written aside, and takes its place once the database has committed its key. So it never
gets ahead of the table, and if a program holds the earlier file open, the move waits for a later
run.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path

from ...model.field import Field, Stack
from ...model.periods import from_seconds, to_seconds
from ...support.feedback import SILENT
from ...support.file_errors import writing
from ..radar.read import open_radar
from ..stack.write import write_stack_file
from .database import flush


class Rasters:
    """A period is known by its end, in seconds."""

    def __init__(self, folder: Path) -> None:
        self._root, self._aside = folder / "rasters", folder / ".pending"

    def path(self, end: int) -> Path:
        time = from_seconds(end)
        return self._root / f"{time:%Y-%m-%d}" / f"{time:%Y%m%dT%H%M%SZ}.tif"

    def _pending(self, end: int, key: str) -> Path:
        return self._aside / f"{end}_{key}.tif"

    def write(self, field: Field, key: str, metadata: Mapping[str, str]) -> None:
        path = self._pending(to_seconds(field.period.end), key)
        with writing(path):
            self._aside.mkdir(exist_ok=True)
            path.unlink(missing_ok=True)
            write_stack_file(path, Stack.of([field]), metadata)
            flush(path)

    def publish(self, key_of: Callable[[int], str | None]) -> list[Path]:
        """Move the committed rasters into place and drop the others. Gives those that are held."""
        held = []
        for file in sorted(self._aside.glob("*_*.tif")):
            end, key = file.stem.split("_")
            target = self.path(int(end))
            if key_of(int(end)) != key:
                with suppress(OSError):
                    file.unlink()
                continue
            try:
                target.parent.mkdir(parents=True, exist_ok=True)
                _remove_sidecars(target)
                os.replace(file, target)
            except OSError:
                held.append(target)
        return held

    def read(self, end: int, key: str) -> Field | None:
        """The committed raster, wherever it is; None if the user has deleted it."""
        for path in (self._pending(end, key), self.path(end)):
            if path.exists():
                [field] = open_radar([path], feedback=SILENT)
                return field
        return None

    def remove(self, end: int) -> bool:
        """False if a program holds the file."""
        path = self.path(end)
        try:
            _remove_sidecars(path)
            path.unlink(missing_ok=True)
        except OSError:
            return False
        with suppress(OSError):
            path.parent.rmdir()
        return True


def _remove_sidecars(path: Path) -> None:
    for suffix in (".aux.xml", ".ovr"):
        Path(f"{path}{suffix}").unlink(missing_ok=True)
