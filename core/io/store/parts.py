"""The finished chunks of an archive run, which a later run can take over."""

from __future__ import annotations

import json
import os
import secrets
import shutil
import tempfile
import zipfile
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ...model.field import Field
from ...model.periods import Period, iso, parse_iso
from ...model.quantities import Quantity
from ...model.table import Table
from ...support.errors import OutputError
from ...support.file_errors import reading, writing
from ...support.findings import Finding
from ...support.text import tr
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

_FORMAT = 5
"""It is in a part's name, so a part of another format is made again."""
_BATCH_PERIODS, _BATCHES = 256, "batches"


class Trailer(NamedTuple):
    """All that a chunk found, its diagnosis as stored stretches, and the arrays for a report."""

    findings: list[Finding]
    diagnosis: list[Any]
    summary: Columns


class PartWriter:
    """`counts` says how many batches of columns, and fields of each raster, it has written."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive, self._batch = archive, list[Columns]()
        self.counts: Counter[str] = Counter()

    def add_columns(self, period: Period, columns: Columns) -> None:
        self._batch.append({**columns, "period": [iso(period.start), iso(period.end)]})
        if len(self._batch) == _BATCH_PERIODS:
            self.flush()

    def flush(self) -> None:
        if batch := self._batch:
            arrays = {name: np.array([one[name] for one in batch]) for name in batch[0]}
            self._archive.writestr(f"{self.counts[_BATCHES]}.npz", pack_arrays(arrays))
            self.counts[_BATCHES] += 1
            batch.clear()

    def add_field(self, name: str, field: Field) -> None:
        period, place = [iso(field.period.start), iso(field.period.end)], self.counts[name]
        about = [pack_geometry(field.geometry), dict(field.tags), period]
        self._archive.writestr(f"{name}/{place}.json", json.dumps(about))
        self._archive.writestr(f"{name}/{place}.f32", pack_values(field.values))
        self.counts[name] += 1


@dataclass(frozen=True)
class Part:
    """A zip with the periods' columns and their fields of the `rasters`. It is whole or absent."""

    folder: Path
    key: str
    rasters: tuple[str, ...]

    @property
    def path(self) -> Path:
        return self.folder / f"{self.key}-{_FORMAT}.part"

    @property
    def done(self) -> bool:
        return self.path.exists()

    @contextmanager
    def writer(self, trailer: Trailer) -> Iterator[PartWriter]:
        """Add the periods in the block. The `trailer` is stored as it is at its end.

        A column has the same shape in every period.
        """
        if not self.folder.is_dir():
            raise OutputError(
                tr(
                    "A worker cannot see {folder}. The radar files and the output's folder must "
                    "have the same path on every machine."
                ).format(folder=self.folder)
            )
        draft = self.folder / f"{secrets.token_hex(8)}.draft"
        try:
            with zipfile.ZipFile(draft, "x") as archive:
                writer = PartWriter(archive)
                yield writer
                writer.flush()
                found = [[one.row for one in trailer.findings], trailer.diagnosis]
                archive.writestr("about.json", json.dumps([writer.counts, found]))
                archive.writestr("summary.npz", pack_arrays(trailer.summary))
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

    def _about(self) -> tuple[dict[str, int], list[list[list[str]]]]:
        [about] = self._read("about.json")
        return json.loads(about)

    def trailer(self) -> Trailer:
        rows, diagnosis = self._about()[1]
        summary = unpack_arrays(*self._read("summary.npz"))
        return Trailer(list(map(Finding.of_row, rows)), diagnosis, summary)

    def columns(self) -> Iterator[tuple[Period, Columns]]:
        batches = range(self._about()[0][_BATCHES])
        for data in self._read(*(f"{number}.npz" for number in batches)):
            arrays = unpack_arrays(data)
            periods = [Period(*map(parse_iso, ends)) for ends in arrays.pop("period").tolist()]
            columns = (a if a.ndim > 1 else a.tolist() for a in arrays.values())
            for period, *values in zip(periods, *columns):
                yield period, dict(zip(arrays, values))

    def fields(self, name: str) -> Iterator[Field]:
        numbers = range(self._about()[0].get(name, 0))
        items = self._read(
            *(f"{name}/{number}.{kind}" for number in numbers for kind in ("json", "f32"))
        )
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
