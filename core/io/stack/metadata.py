"""What a stack file says about itself, in GeoTIFF and NetCDF alike."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import asdict

from ...model.field import Stack
from ...model.sweep import Sweep
from ...support.errors import InputError
from ...support.text import tr
from ...version import VERSION

FORMAT = 1
FORMAT_KEY = "arealrain_format"


def provenance(tool: str, parameters: Mapping[str, object]) -> dict[str, str]:
    """The record of what made an output."""
    return {
        "arealrain_tool": tool,
        "arealrain_version": VERSION,
        "arealrain_parameters": json.dumps(parameters, default=str, sort_keys=True),
    }


def stack_metadata(stack: Stack) -> dict[str, str]:
    metadata = {
        FORMAT_KEY: str(FORMAT),
        "quantity": stack.quantity.value,
        "units": stack.quantity.units,
    }
    if isinstance(stack.geometry, Sweep):
        metadata["sweep"] = json.dumps(asdict(stack.geometry), default=lambda value: value.item())
    return metadata


def stored_sweep(metadata: Mapping[str, str]) -> Sweep | None:
    return Sweep(**json.loads(metadata["sweep"])) if "sweep" in metadata else None


def check_format(metadata: Mapping[str, str], file: object) -> None:
    if metadata.get(FORMAT_KEY) != str(FORMAT):
        raise InputError(
            tr(
                "{file} is a stack of format {found}, and this release reads format {known}. "
                "Update Areal Rain."
            ).format(file=file, found=metadata.get(FORMAT_KEY), known=FORMAT)
        )
