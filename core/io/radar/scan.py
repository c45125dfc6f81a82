"""What a format's reader is given, and what it gives back.

A reader is a function from a `Source` to `Scan`s, and reads headers only. It runs once to list a
file, and again when the file's values are wanted, so nothing of a file is held in between.
"""

from __future__ import annotations

import re
import shutil
import tempfile
import weakref
from collections.abc import Callable, Hashable, Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from datetime import timedelta
from functools import cached_property
from pathlib import Path
from typing import IO, Any, NamedTuple, TypeVar

from ...model.companions import Companion
from ...model.field import Geometry
from ...model.periods import Period, TimeLabel
from ...model.quantities import Quantity
from ...support.arrays import Array
from ...support.findings import Finding
from ...support.text import tr
from ..shared import netcdf3
from ..shared.archive_members import Member, Unpacker, is_zarr
from ..shared.hdf import HdfGroup
from .settings import RadarFileSettings

T = TypeVar("T")
_REMEMBERED = 8
_PIECE_BYTES = 2**23
_HDF5 = b"\x89HDF\r\n\x1a\n"
_HDF5_PLACES = (0, 512, 1024, 2048)


@dataclass(frozen=True, eq=False)
class Scan:
    """One step of a file.

    `product` tells radars and products apart. `period` is an instant if the file has one stamp,
    and None if it has no time. `read` gives the values on a window of `geometry`, or on a sweep
    like it. `tags` is None unless the file is one of our own stacks. `companions` make
    the scans of the other moments and higher sweeps that the file has with this one. `length` is
    given where a product comes as sums of several lengths, which must not be mixed.
    """

    product: str
    geometry: Geometry
    quantity: Quantity
    period: Period | None
    read: Callable[[Any], Array]
    tags: Mapping[str, str] | None = None
    companions: Mapping[Companion, Callable[[], Scan]] = field(default_factory=dict)
    length: timedelta | None = None


class TimeHints(NamedTuple):
    """What a file's unit, attributes or product tell of its time stamps.

    `length` is the time that a depth covers, as in mm/5min. `mean` says whether rates are means
    over their steps, and is None in a general format that does not say.
    """

    length: timedelta | None = None
    label: TimeLabel = TimeLabel.FROM_FILE
    mean: bool | None = False
    per_day: bool = False
    of_ecmwf: bool = False
    from_name: bool = False
    zone: str = ""


@dataclass
class ReadContext:
    """What the files of one series share."""

    settings: RadarFileSettings
    unpacker: Unpacker = field(default_factory=Unpacker)
    memory: dict[Hashable, Any] = field(default_factory=dict)


class Source:
    """One file being read. `notes` has its findings and lines for the log, each once."""

    def __init__(self, member: Member, head: bytes, context: ReadContext) -> None:
        self.member, self.head, self._context = member, head, context
        self.settings = context.settings
        self.variable = context.settings.variable or member.variable
        self.file_name = member.name.rpartition("/")[2]
        self.notes: dict[str | Finding, None] = {}
        self.forecasts = 0
        self.timing = TimeHints()

    def info(self, message: str) -> None:
        self.notes[message] = None

    def report(self, finding: Finding) -> None:
        self.notes[finding] = None

    def tell(self, **timing: Any) -> None:
        self.timing = self.timing._replace(**timing)

    def remember(self, key: Hashable, compute: Callable[[], T]) -> T:
        """Work something out once for all the files that have it in common."""
        memory = self._context.memory
        if key not in memory:
            if len(memory) >= _REMEMBERED:
                del memory[next(iter(memory))]
            memory[key] = compute()
        return memory[key]

    def opened(self) -> AbstractContextManager[IO[bytes]]:
        return self._context.unpacker.open(self.member)

    def content(self, most: int) -> bytes:
        """The whole file, which its format or header holds to `most` bytes."""
        pieces, left = [], most + 1
        with self.opened() as stream:
            while left and (piece := stream.read(min(left, _PIECE_BYTES))):
                pieces.append(piece)
                left -= len(piece)
        if not left:
            raise ValueError(tr("it is longer than its format allows, or than its header says"))
        return b"".join(pieces)

    @cached_property
    def path(self) -> str:
        """A name for GDAL to open: a packed file is copied out for as long as this object lives."""
        return self.copy() if self.member.steps else self.member.path

    def copy(self, ending: str = "") -> str:
        folder = tempfile.mkdtemp(prefix="arealrain-")
        weakref.finalize(self, shutil.rmtree, folder, ignore_errors=True)
        copies = self.member.with_companions(f"scan{ending}")
        for name, member in copies.items():
            with (
                self._context.unpacker.open(member) as stream,
                Path(folder, name).open("wb") as copy,
            ):
                shutil.copyfileobj(stream, copy, 2**20)
        return str(Path(folder, next(iter(copies))))

    @property
    def is_hdf5(self) -> bool:
        return any(self.head.startswith(_HDF5, place) for place in _HDF5_PLACES)

    @property
    def may_be_netcdf(self) -> bool:
        in_file = self.is_hdf5 or self.head.startswith(netcdf3.MARKS)
        return in_file or bool(self.member.held) or is_zarr(self.member.path)

    def has_groups(self, *names: str) -> bool:
        """Whether this is an HDF5 file with all of these groups at its top; # is any number."""
        if not self.is_hdf5:
            return False
        groups = self.hdf5.groups
        return {*groups, *(re.sub(r"\d+$", "#", name) for name in groups)} >= set(names)

    @cached_property
    def hdf5(self) -> HdfGroup:
        return HdfGroup.open(self.path, "HDF5")

    @cached_property
    def netcdf(self) -> HdfGroup:
        vars(self).pop("hdf5", None)  # the HDF5 library will not have a file open in two ways
        if is_zarr(self.member.path):
            return HdfGroup.open(self.path, "Zarr")
        return self.member.held or netcdf3.open_whole(self.path)
