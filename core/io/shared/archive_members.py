"""Every file in folders and in gz, bz2, xz, Z, zip and tar, however they are nested.

A member's own path is only ever a label: nothing is written under it.
"""

from __future__ import annotations

import bz2
import gzip
import lzma
import os
import re
import tarfile
import weakref
import zipfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from ...support.errors import InputError
from ...support.file_errors import parsing
from ...support.limits import MAX_STEPS
from ...support.text import tr
from .archive_streams import (
    Z_MARKS,
    ByteRange,
    TooLarge,
    Uncompressed,
    Unpacked,
    check_unpacked,
    unzipped,
)

HEAD_BYTES = 4096
MAX_NESTING = 6
_OPEN_ARCHIVES = 4
_PADDING_BYTES = 2**22
_DECOMPRESSORS: dict[bytes, Any] = {
    b"\x1f\x8b\x08": gzip.open,
    b"BZh": bz2.open,
    b"\xfd7z": lzma.open,
    **dict.fromkeys(Z_MARKS, Uncompressed),
}
_ENDING = re.compile(r"\.[A-Za-z0-9]{1,5}\Z")
_SUBDATASET = re.compile(
    r'(?:NETCDF|HDF5|ZARR):(?:"(.+)"|((?:\w:)?[^:]+))(?::(.*))?', re.IGNORECASE
)
_ZARR_MARKS = (".zgroup", ".zarray", ".zmetadata", "zarr.json")


class Step(NamedTuple):
    """One layer inwards: a decompressor's mark, or the place of a member in a zip or tar."""

    kind: bytes
    place: int = 0
    size: int = 0


class Member(NamedTuple):
    """`path` is a file on disk or a GDAL source; `name` is for messages and for times in it.

    `companions` are the endings and places of the files beside it in an archive that describe it.
    `held` is a NetCDF `Group` in memory, which stands in for a file.
    """

    path: str
    name: str
    steps: tuple[Step, ...] = ()
    variable: str | None = None
    companions: tuple[tuple[str, Step], ...] = ()
    held: Any = None

    def inner(self, step: Step, name: str = "") -> Member:
        label = f"{self.name}/{name}" if name else self.name
        return self._replace(name=label, steps=(*self.steps, step), companions=())

    def with_companions(self, stem: str) -> dict[str, Member]:
        """Itself and then its companions, under names by which GDAL finds them together."""
        ending = _ENDING.search(self.name) if self.companions else None
        beside = {
            stem + other: self._replace(steps=(*self.steps[:-1], step))
            for other, step in self.companions
        }
        return {stem + (ending[0].lower() if ending else ""): self, **beside}


def _accompanied(members: list[Member]) -> list[Member]:
    """Tell the rasters among an archive's members of their world, CRS and header files."""
    places = {member.name.lower(): member.steps[-1] for member in members}

    def told(member: Member) -> Member:
        if not (match := _ENDING.search(member.name.lower())):
            return member
        stem, own = match.string[: match.start()], match[0]
        endings = {".prj", ".hdr", ".wld", f".{own[1]}{own[-1]}w", f"{own}w", f"{own}.aux.xml"}
        found = sorted(ending for ending in endings - {own} if stem + ending in places)
        return member._replace(companions=tuple((one, places[stem + one]) for one in found))

    return [told(member) for member in members]


def _hidden(name: str) -> bool:
    return name.rpartition("/")[2].startswith(".")


def natural_order(name: str) -> list[Any]:
    """A sort key that puts scan_2 before scan_10."""
    return [int(p) if i % 2 else p for i, p in enumerate(re.split(r"([0-9]{1,30})", name))]


def is_zarr(path: str) -> bool:
    """Whether this is the folder of a Zarr store, which counts as one file."""
    return os.path.isdir(path) and any(os.path.exists(Path(path, one)) for one in _ZARR_MARKS)


def files_of(source: str | Path) -> list[Member]:
    """The files that a path or a GDAL source string stands for."""
    text = str(source)
    if os.path.basename(text) in _ZARR_MARKS:  # a dialog for files cannot choose the folder
        text = os.path.dirname(os.path.abspath(text))
    if os.path.isdir(text) and not is_zarr(text):
        names = []
        for folder, folders, files in os.walk(text):
            stores = [name for name in folders if is_zarr(os.path.join(folder, name))]
            folders[:] = [name for name in folders if not (_hidden(name) or name in stores)]
            files[:] = [name for name in files if os.path.isfile(os.path.join(folder, name))]
            names += [Path(folder, name) for name in (*files, *stores) if not _hidden(name)]
        found = [Member(str(p), p.relative_to(text).as_posix()) for p in names]
        return sorted(found, key=lambda member: natural_order(member.name))
    variable = None
    if not os.path.exists(text):
        if match := _SUBDATASET.fullmatch(text):
            text, variable = match[1] or match[2], (match[3] or "").lstrip("/") or None
        text = text.removeprefix("/vsigzip/")
    if not (os.path.exists(text) or re.match(r"/vsi|\w{2,}:|<VRT", text)):
        raise InputError(tr("{file} does not exist. Check the path.").format(file=text))
    return [Member(text, Path(text).name, variable=variable)]


class _Archive(NamedTuple):
    stream: Any
    directory: zipfile.ZipFile | None
    cleanup: ExitStack


def _close_all(archives: dict[Member, _Archive]) -> None:
    while archives:
        archives.popitem()[1].cleanup.close()


class Unpacker:
    """Opens members, keeping the last few archives open so that each is unpacked only once."""

    def __init__(self) -> None:
        self._archives: dict[Member, _Archive] = {}
        self._unpacked = self._count = 0
        weakref.finalize(self, _close_all, self._archives)

    def close(self) -> None:
        _close_all(self._archives)

    @contextmanager
    def open(self, member: Member) -> Iterator[Any]:
        with ExitStack() as cleanup:
            yield self._stream(member, cleanup)

    def _stream(self, member: Member, cleanup: ExitStack) -> Any:
        if not member.steps:
            return cleanup.enter_context(open(member.path, "rb"))
        step, outer = member.steps[-1], member._replace(steps=member.steps[:-1])
        if step.kind == b"tar":
            return ByteRange(self._archive(outer).stream, step.place, step.size)
        if step.kind == b"zip":
            return cleanup.enter_context(unzipped(self._directory(outer), step.place, member.name))
        packed = _DECOMPRESSORS[step.kind](self._stream(outer, cleanup))
        return cleanup.enter_context(Unpacked(packed, member.name))

    def _directory(self, member: Member) -> zipfile.ZipFile:
        if (directory := self._archive(member, zipped=True).directory) is None:
            raise ValueError(tr("it has changed since it was opened"))
        return directory

    def _archive(self, member: Member, zipped: bool = False) -> _Archive:
        key = Member(member.path, "", member.steps)
        if key not in self._archives:
            with ExitStack() as cleanup:
                stream = self._stream(member, cleanup)
                if not member.steps:
                    stream = ByteRange(stream, 0, os.path.getsize(member.path))
                directory = cleanup.enter_context(zipfile.ZipFile(stream)) if zipped else None
                self._archives[key] = _Archive(stream, directory, cleanup.pop_all())
        # An archive counts as used after those inside it, so that it is closed after them.
        chain = [Member(key.path, "", key.steps[:n]) for n in range(len(key.steps), -1, -1)]
        for used in chain:
            if used in self._archives:
                self._archives[used] = self._archives.pop(used)
        for stale in list(self._archives)[:-_OPEN_ARCHIVES]:
            if stale not in chain:
                self._archives.pop(stale).cleanup.close()
        return self._archives[key]

    def walk(
        self, member: Member, damaged: Callable[[Member, InputError], None]
    ) -> Iterator[tuple[Member, bytes]]:
        """Each innermost file with its first bytes. What cannot be opened goes to `damaged`."""
        if not member.steps:
            self._unpacked = self._count = 0
            if os.path.isdir(member.path) or not os.path.exists(member.path):
                yield member, b""
                return
        inside: list[Member] = []
        try:
            with parsing(member.name):
                head = self._look_into(member, inside)
        except TooLarge:
            raise
        except InputError as error:
            damaged(member, error)
        else:
            if head is not None:
                yield member, head
        for inner in sorted(_accompanied(inside), key=lambda one: natural_order(one.name)):
            yield from self.walk(inner, damaged)

    def _look_into(self, member: Member, inside: list[Member]) -> bytes | None:
        """Add an archive's members to `inside`; for any other file, return its first bytes."""
        if len(member.steps) > MAX_NESTING:
            raise ValueError(tr("archives are nested too deeply"))
        with self.open(member) as stream:
            head = stream.read(HEAD_BYTES)
        if head[:3] in _DECOMPRESSORS:
            inside.append(member.inner(Step(head[:3])))
        elif head.startswith(b"PK\x03\x04"):
            for place, entry in enumerate(self._directory(member).infolist()):
                self._count_in(member, entry.file_size)
                if not (entry.is_dir() or _hidden(entry.filename)):
                    inside.append(member.inner(Step(b"zip", place), entry.filename))
        elif _is_tar(head):
            self._list_tar(member, inside)
        else:
            return head
        return None

    def _list_tar(self, member: Member, inside: list[Member]) -> None:
        """Members before a cut are kept. Other damage may have changed any of them, so none is."""
        stream = self._archive(member).stream
        stream.seek(0)
        try:
            with tarfile.open(fileobj=stream, mode="r:") as archive:
                for entry in archive:
                    self._count_in(member, entry.size)
                    if entry.isreg() and not (entry.issparse() or _hidden(entry.name)):
                        step = Step(b"tar", entry.offset_data, entry.size)
                        inside.append(member.inner(step, entry.name))
                stream.seek(archive.offset)
            closing = stream.read(512)
            if any(closing):
                raise ValueError(tr("a member's header is damaged"))
            if len(closing) < 512:
                raise EOFError(tr("the file ends too early"))
            stream.read(_PADDING_BYTES)  # to the end, where a compressor keeps its checksum
        except Exception as error:
            if not (isinstance(error, EOFError) or "unexpected end" in str(error)):
                inside.clear()
            raise

    def _count_in(self, archive: Member, size: int) -> None:
        if size < 0:
            raise ValueError(tr("a member has a negative size"))
        self._unpacked += size
        self._count += 1
        check_unpacked(self._unpacked, archive.name)
        if self._count > MAX_STEPS:
            raise TooLarge(
                tr("{file} holds more than the limit of {most} files. Split it.").format(
                    file=archive.name, most=MAX_STEPS
                )
            )


def _is_tar(head: bytes) -> bool:
    try:
        tarfile.TarInfo.frombuf(head[:512], "utf-8", "replace")
    except tarfile.HeaderError:
        return False
    return True
