"""What a format's reader is given, and what it gives back.

A reader is a function from a `Source` to `Scan`s, and reads headers only. It runs once to list a
file, and again when the file's values are wanted, so nothing of a file is held in between.
"""

from __future__ import annotations

import shutil
import tempfile
import weakref
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field
from datetime import timedelta
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

from ...model.companions import Companion
from ...model.field import Geometry
from ...model.periods import Period
from ...model.quantities import Quantity
from ...support.arrays import Array
from ...support.findings import Finding, doubt
from ...support.text import tr
from ..shared import netcdf3
from ..shared.archive_members import Member, Unpacker
from ..shared.hdf import Group
from .settings import RadarFileSettings

T = TypeVar("T")
_REMEMBERED = 8
_HDF5 = b"\x89HDF\r\n\x1a\n"
_HDF5_PLACES = (0, 512, 1024, 2048)


@dataclass(frozen=True, eq=False)
class Scan:
    """One step of a file.

    `product` tells radars and products apart. `period` is an instant if the file has one stamp,
    and None if it has no time. `read` gives the values on a window of `geometry`, or on a sweep
    like it. `tags` is None unless the file is one of our own stacks. `companions` make
    the scans of the other moments and higher sweeps that the file has with this one.
    """

    product: str
    geometry: Geometry
    quantity: Quantity
    period: Period | None
    read: Callable[[Any], Array]
    tags: Mapping[str, str] | None = None
    companions: Mapping[Companion, Callable[[], Scan]] = field(default_factory=dict)


@dataclass
class Shelf:
    """What the files of one series share."""

    settings: RadarFileSettings
    unpacker: Unpacker = field(default_factory=Unpacker)
    memory: dict[Hashable, Any] = field(default_factory=dict)


class Source:
    """One file being read. `notes` has its findings and lines for the log, each once.

    `depth_length` is the time that a depth covers, if its unit tells, as mm/5min does.
    """

    def __init__(self, member: Member, head: bytes, shelf: Shelf) -> None:
        self.member, self.head, self._shelf = member, head, shelf
        self.settings = shelf.settings
        self.variable = shelf.settings.variable or member.variable
        self.file_name = member.name.rpartition("/")[2]
        self.notes: dict[str | Finding, None] = {}
        self.forecasts = 0
        self.depth_length: timedelta | None = None

    def info(self, message: str) -> None:
        self.notes[message] = None

    def report(self, finding: Finding) -> None:
        self.notes[finding] = None

    def warn(self, message: str) -> None:
        self.report(doubt("radar_fill_read_as_missing", message))

    def remember(self, key: Hashable, compute: Callable[[], T]) -> T:
        """Work something out once for all the files that have it in common."""
        memory = self._shelf.memory
        if key not in memory:
            if len(memory) >= _REMEMBERED:
                del memory[next(iter(memory))]
            memory[key] = compute()
        return memory[key]

    def content(self, most: int) -> bytes:
        """The whole file, which its format or header holds to `most` bytes."""
        with self._shelf.unpacker.open(self.member) as stream:
            content = stream.read(most + 1)
        if len(content) > most:
            raise ValueError(tr("it is longer than its format allows"))
        return content

    @cached_property
    def path(self) -> str:
        """A name for GDAL to open: a packed file is copied out for as long as this object lives."""
        if not self.member.steps:
            return self.member.path
        folder = tempfile.mkdtemp(prefix="arealrain-")
        weakref.finalize(self, shutil.rmtree, folder, ignore_errors=True)
        copies = self.member.with_companions("scan")
        for name, member in copies.items():
            with self._shelf.unpacker.open(member) as stream, Path(folder, name).open("wb") as copy:
                shutil.copyfileobj(stream, copy, 2**20)
        return str(Path(folder, next(iter(copies))))

    @property
    def is_hdf5(self) -> bool:
        return any(self.head.startswith(_HDF5, place) for place in _HDF5_PLACES)

    @property
    def may_be_netcdf(self) -> bool:
        return self.is_hdf5 or self.head.startswith(netcdf3.MARKS)

    def has_groups(self, *names: str) -> bool:
        """Whether this is an HDF5 file with all of these groups at its top."""
        return self.is_hdf5 and all(name in self.hdf5.groups for name in names)

    @cached_property
    def hdf5(self) -> Group:
        return Group.open(self.path, "HDF5")

    @cached_property
    def netcdf(self) -> Group:
        vars(self).pop("hdf5", None)  # the HDF5 library will not have a file open in two ways
        return netcdf3.open_whole(self.path)
