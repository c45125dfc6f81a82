"""Outputs that appear whole or not at all."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Iterable
from pathlib import Path

from ...support.errors import OutputError
from ...support.text import tr
from .file_errors import writing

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
    format's companion files come along.
    """

    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}

    def path_for(self, destination: str | Path) -> Path:
        final = Path(destination).absolute()
        if final not in self._folders:
            with writing(final):
                if final.is_dir():
                    raise IsADirectoryError(tr("it is a folder"))
                final.parent.mkdir(parents=True, exist_ok=True)
                folder = tempfile.mkdtemp(prefix=".arealrain-", dir=final.parent)
            self._folders[final] = Path(folder)
        return self._folders[final] / final.name

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, failure: type[BaseException] | None, *_: object) -> None:
        try:
            if failure is None:
                for final, folder in self._folders.items():
                    _publish(folder, final)
        finally:
            for folder in self._folders.values():
                shutil.rmtree(folder, ignore_errors=True)


def _publish(folder: Path, final: Path) -> None:
    with writing(final):
        companions = [file for file in folder.iterdir() if file.name != final.name]
        os.replace(folder / final.name, final)
        # What described the earlier file (statistics, overviews, a journal) would now be wrong.
        for suffix in _SIDECARS:
            Path(f"{final}{suffix}").unlink(missing_ok=True)
        if final.suffix.lower() == ".shp":
            for suffix in _SHAPEFILE_INDEXES:
                final.with_suffix(suffix).unlink(missing_ok=True)
        for file in companions:
            os.replace(file, final.parent / file.name)
