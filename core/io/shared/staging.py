"""Outputs that appear whole or not at all."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ...support.errors import OutputError
from ...support.file_errors import writing
from ...support.text import tr
from .work_folder import WorkFolder, remove_abandoned

_SIDECARS = (".aux.xml", ".ovr", "-wal", "-shm")
_SHAPEFILE_INDEXES = (".qix", ".sbn", ".sbx")


def same_file(one: str | Path, other: str | Path) -> bool:
    try:
        return os.path.samefile(one, other)
    except OSError:
        return os.path.normcase(os.path.realpath(one)) == os.path.normcase(os.path.realpath(other))


def _with_companions(file: str | Path) -> list[str | Path]:
    """A shapefile's attributes and CRS stand in files of their own."""
    if not str(file).lower().endswith(".shp"):
        return [file]
    return [file, *(Path(file).with_suffix(suffix) for suffix in (".dbf", ".prj"))]


def refuse_overlap(outputs: Iterable[str | Path], inputs: Iterable[str | Path]) -> None:
    """Refuse an output that would replace an input or another output."""
    taken = [part for file in inputs for part in _with_companions(file)]
    for output in outputs:
        if any(same_file(output, other) for other in taken):
            raise OutputError(
                tr(
                    "{file} is also an input or another output of this run, and would be "
                    "overwritten. Choose another name."
                ).format(file=output)
            )
        taken.append(output)


class Staging:
    """Write each output to `path_for(destination)`; all move into place when the block ends well.

    Each is staged in a hidden folder beside its destination, so that the move is a rename and a
    format's companion files come along. With `each_alone`, an output that fails holds up no other:
    the rest move into place, and then an error names those that did not.
    """

    def __init__(self, each_alone: bool = False) -> None:
        self.each_alone = each_alone
        self._folders: dict[Path, WorkFolder] = {}
        self._failed: dict[Path, OutputError] = {}

    def path_for(self, destination: str | Path) -> Path:
        final = Path(destination).absolute()
        if final not in self._folders:
            with writing(final):
                if final.is_dir():
                    raise IsADirectoryError(tr("it is a folder"))
                final.parent.mkdir(parents=True, exist_ok=True)
                remove_abandoned(final.parent)
                self._folders[final] = WorkFolder(final.parent)
        return self._folders[final].path / final.name

    @contextmanager
    def attempt(self, destination: str | Path) -> Iterator[None]:
        """Around the work on one output."""
        try:
            yield
        except OutputError as error:
            if not self.each_alone:
                raise
            self._failed.setdefault(Path(destination).absolute(), error)

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, failure: type[BaseException] | None, *_: object) -> None:
        try:
            if failure is None:
                self._publish_all()
        finally:
            for folder in self._folders.values():
                folder.close()

    def _publish_all(self) -> None:
        for final, folder in self._folders.items():
            if final not in self._failed:
                with self.attempt(final):
                    _publish(folder, final)
        if self._failed:
            summary = tr("Out of date: {files}. Any other output is up to date.")
            names = ", ".join(final.name for final in self._failed)
            causes = " ".join(map(str, self._failed.values()))
            raise OutputError(f"{summary.format(files=names)} {causes}")


def _publish(folder: WorkFolder, final: Path) -> None:
    with writing(final):
        companions = [file for file in folder.files() if file.name != final.name]
        os.replace(folder.path / final.name, final)
        # What described the earlier file (statistics, overviews, a journal) would now be wrong.
        for suffix in _SIDECARS:
            Path(f"{final}{suffix}").unlink(missing_ok=True)
        if final.suffix.lower() == ".shp":
            for suffix in _SHAPEFILE_INDEXES:
                final.with_suffix(suffix).unlink(missing_ok=True)
        for file in companions:
            os.replace(file, final.parent / file.name)
