"""The finished chunks of an archive run, which a later run can take over."""

from __future__ import annotations

import json
import os
import secrets
import shutil
import tempfile
import zipfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ...model.field import Field
from ...model.periods import Period, iso, parse_iso
from ...model.quantities import Quantity
from ...model.table import Table
from ...support.errors import OutputError
from ...support.findings import Finding
from ...support.text import tr
from ..shared.file_errors import reading, writing
from ..shared.file_lock import LOCK_FILE
from ..tables.write import write_table_file
from .database import flush
from .packing import (
    pack_arrays,
    pack_geometry,
    pack_values,
    unpack_arrays,
    unpack_geometry,
    unpack_values,
)

Columns = dict[str, Any]

_FORMAT = 3
"""It is in a part's name, so a part of another format is made again."""
_BATCH_PERIODS = 256


class Afterword(NamedTuple):
    """All that a chunk found, which of that is its diagnosis, and the arrays for a report."""

    findings: list[Finding]
    diagnosis: list[Finding]
    summary: Columns


@dataclass(frozen=True)
class Part:
    """A zip with the periods' columns and, with `rasters`, their fields. It is whole or absent."""

    folder: Path
    key: str
    rasters: bool

    @property
    def path(self) -> Path:
        return self.folder / f"{self.key}-{_FORMAT}.part"

    @property
    def done(self) -> bool:
        return self.path.exists()

    @contextmanager
    def writer(self, afterword: Afterword) -> Iterator[Callable[[Columns, Field], None]]:
        """Add the periods in the block. The `afterword` is stored as it is at its end.

        A column has the same shape in every period.
        """
        if not self.folder.is_dir():
            raise OutputError(
                tr(
                    "A worker cannot see {folder}. The radar files and the output's folder must "
                    "have the same path on every machine."
                ).format(folder=self.folder)
            )
        numbers, batch = count(), list[Columns]()

        def store_batch(last: int) -> None:
            arrays = {name: np.array([one[name] for one in batch]) for name in batch[0]}
            archive.writestr(f"{last // _BATCH_PERIODS}.npz", pack_arrays(arrays))
            batch.clear()

        def add(columns: Columns, field: Field) -> None:
            number, period = next(numbers), [iso(field.period.start), iso(field.period.end)]
            batch.append({**columns, "period": period})
            if len(batch) == _BATCH_PERIODS:
                store_batch(number)
            if self.rasters:
                about = [pack_geometry(field.geometry), dict(field.tags), period]
                archive.writestr(f"{number}.json", json.dumps(about))
                archive.writestr(f"{number}.f32", pack_values(field.values))

        draft = self.folder / f"{secrets.token_hex(8)}.draft"
        try:
            with zipfile.ZipFile(draft, "x") as archive:
                yield add
                periods = next(numbers)
                if batch:
                    store_batch(periods - 1)
                found = [[one.row for one in each] for each in afterword[:2]]
                archive.writestr("about.json", json.dumps([periods, found]))
                archive.writestr("summary.npz", pack_arrays(afterword.summary))
            flush(draft)
            os.replace(draft, self.path)
        except OSError:
            with writing(self.path):
                raise

    def _read(self, *names: str) -> Iterator[bytes]:
        try:
            with zipfile.ZipFile(self.path) as archive:
                for name in names:
                    yield archive.read(name)
        except (OSError, zipfile.BadZipFile) as error:
            with suppress(OSError):
                self.path.unlink()  # so that the next run makes it again
            with reading(self.path):
                raise OSError(error) from error

    def _about(self) -> tuple[int, list[list[list[str]]]]:
        [about] = self._read("about.json")
        return json.loads(about)

    def afterword(self) -> Afterword:
        findings, diagnosis = (list(map(Finding.of_row, rows)) for rows in self._about()[1])
        return Afterword(findings, diagnosis, unpack_arrays(*self._read("summary.npz")))

    def columns(self) -> Iterator[tuple[Period, Columns]]:
        batches = range(-(-self._about()[0] // _BATCH_PERIODS))
        for data in self._read(*(f"{number}.npz" for number in batches)):
            arrays = unpack_arrays(data)
            periods = [Period(*map(parse_iso, ends)) for ends in arrays.pop("period").tolist()]
            columns = (a if a.ndim > 1 else a.tolist() for a in arrays.values())
            for period, *values in zip(periods, *columns):
                yield period, dict(zip(arrays, values))

    def fields(self) -> Iterator[Field]:
        numbers = range(self._about()[0])
        items = self._read(*(f"{number}.{kind}" for number in numbers for kind in ("json", "f32")))
        for about, data in zip(items, items):
            stored, tags, period = json.loads(about)
            grid = unpack_geometry(stored)
            values = unpack_values(data, grid)
            yield Field(values, grid, Quantity.DEPTH, Period(*map(parse_iso, period)), tags)


def try_table(destination: Path, empty: Table) -> None:
    """Raise now what writing a table of this kind would raise."""
    with tempfile.TemporaryDirectory(prefix="arealrain-") as folder:
        write_table_file(Path(folder, destination.name), empty, {})


def clear_parts(folder: Path, endings: Sequence[str] = (".part", ".draft")) -> None:
    """Within the folder's lock."""
    for file in folder.iterdir():
        if file.suffix in endings:
            with suppress(OSError):
                file.unlink()


def remove_if_empty(folder: Path) -> None:
    """After the lock has been given up."""
    with suppress(OSError):
        if [file.name for file in folder.iterdir()] == [LOCK_FILE]:
            shutil.rmtree(folder)
