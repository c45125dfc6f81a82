"""Write a stack in the format that its destination's ending names."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from ...model.field import Stack
from ...support.errors import OutputError
from ...support.text import tr
from .geotiff import write_geotiff
from .netcdf import write_netcdf


def check_stack_destination(path: Path) -> None:
    if path.suffix.lower() not in (".tif", ".tiff", ".nc"):
        raise OutputError(
            tr("{file}: a stack is written as .tif or .nc. Choose one of these endings.").format(
                file=path.name
            )
        )


def write_stack_file(path: Path, stack: Stack, metadata: Mapping[str, str]) -> None:
    """Write straight to `path`, which should be a staged one."""
    check_stack_destination(path)
    write = write_netcdf if path.suffix.lower() == ".nc" else write_geotiff
    write(path, stack, metadata)
