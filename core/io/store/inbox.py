"""The folder that scans arrive in."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ...model.companions import Companion
from ...model.field import Field, Stack
from ...model.periods import Period
from ...support.arrays import Array
from ...support.errors import InputError
from ...support.feedback import SILENT, Feedback
from ...support.file_errors import reading, writing
from ...support.findings import Finding
from ...support.text import tr
from ..radar.decoding.volumes import values_on
from ..radar.read import NotReadable, file_periods, index_series
from ..radar.scan import ReadContext, Scan
from ..radar.series.catalogue import Catalogue, Series
from ..radar.series.choosing import choose
from ..radar.series.pairing import as_companion, goes_with
from ..radar.settings import RadarFileSettings
from ..shared.archive_members import Member, files_of
from .fingerprints import file_stamp, fingerprint

_MOST_ATTEMPTS = 2


def inside(path: str | Path, folder: str | Path) -> bool:
    """Whether `path` is the folder or lies in it."""
    return Path(path).resolve().is_relative_to(Path(folder).resolve())


class Inbox:
    """Files are named by their path within the folder. `stamps` change when a file does."""

    def __init__(self, folder: Path | None, settings: RadarFileSettings, store: Path) -> None:
        self.folder, self._settings = (folder or store).resolve(), settings
        self._store, self.stamps = store.resolve(), dict[str, str]()
        if folder is not None and folder.is_dir():
            with reading(folder):
                self.stamps = dict(self._listed(self.folder, ""))

    def _listed(self, folder: Path, prefix: str) -> Iterator[tuple[str, str]]:
        with os.scandir(folder) as entries:
            visible = [entry for entry in entries if not entry.name.startswith(".")]
        for entry in visible:
            with suppress(FileNotFoundError):  # moved away since it was listed
                if entry.is_file():
                    yield prefix + entry.name, file_stamp(entry.stat())
                elif entry.is_dir(follow_symlinks=False) and Path(entry.path) != self._store:
                    yield from self._listed(Path(entry.path), f"{prefix}{entry.name}/")

    @contextmanager
    def attempt(self, name: str, place: object) -> Iterator[None]:
        """For work on a file that may crash or hang a library, and so end every update.

        A tally grows by a byte before the work and is deleted after it. One end may be a kill.
        """
        tally = self._store / ".reading" / fingerprint(name, self.stamps[name], str(place))
        with writing(tally):
            tally.parent.mkdir(exist_ok=True)
            attempts = tally.read_bytes() if tally.exists() else b""
            tally.write_bytes(attempts[:_MOST_ATTEMPTS] + b"x")
        if len(attempts) >= _MOST_ATTEMPTS:
            raise NotReadable(
                tr(
                    "Two updates crashed or hung while they read {file}. Replace it with a whole "
                    "copy, or delete {tally} to try it again."
                ).format(file=name, tally=tally)
            )
        try:
            yield
        finally:
            tally.unlink(missing_ok=True)

    def periods(self, name: str) -> list[Period]:
        with self.attempt(name, "times"):
            return file_periods(self.folder / name, self._settings)

    def series(self, names: Sequence[str], feedback: Feedback) -> Series:
        """The one series in these files, chosen as a desktop run chooses it."""
        files: list[Member] = [file for name in names for file in files_of(self.folder / name)]
        catalogue = Catalogue(files, ReadContext(self._settings), feedback)
        where = names[0] if len(names) == 1 else str(self.folder)
        return choose(catalogue, self._settings, where, feedback)

    def open(
        self, name: str, like: Series, higher: bool, feedback: Feedback
    ) -> Stack | CompanionFile:
        """A file's scans on the geometry of `like`; `OtherSeries` if they do not belong to it.

        A file of moments, or of `higher` sweeps if those are wanted, has what goes with scans.
        """
        found = self.series([name], SILENT)
        if goes_with(like, found) and (
            higher or as_companion(like, found, None).elevation_deg is None
        ):
            return CompanionFile(
                like, found, index_series(found, self._settings, SILENT).stack(SILENT)
            )
        if not like.takes(found):  # type: ignore[arg-type]
            raise OtherSeries(
                tr("{file} holds {found}, but the store is one of {kept}.").format(
                    file=name, found=_label(found), kept=_label(like)
                )
            )
        for said in found.notes:
            if isinstance(said, Finding):
                feedback.report(said)
        found = replace(found, geometry=like.geometry)
        return index_series(found, self._settings, SILENT).stack(feedback)


class CompanionFile(NamedTuple):
    """The `stack` of a file whose series is `own`, and goes with the scans of `main`."""

    main: Series
    own: Series
    stack: Stack

    def companions(self, field: Field) -> dict[Companion, Callable[[], Array]]:
        """What a field of the stack brings, on the gates of the scans."""

        def placed(read: Callable[[], Array]) -> Callable[[], Array]:
            scan = Scan("", field.geometry, field.quantity, field.period, lambda _: read())
            return lambda: values_on(scan, self.main.geometry)

        held = [(None, lambda: field.values), *field.companions.items()]
        return {as_companion(self.main, self.own, key): placed(read) for key, read in held}


class OtherSeries(InputError):
    """A file is of another radar, product, sweep or grid."""


def _label(series: Series) -> str:
    rows, cols = series.geometry.shape
    return f"'{series.product} {series.quantity.value} {rows}x{cols}'"
