"""What a stack file says about itself, in GeoTIFF and NetCDF alike."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import asdict

from ...model.companions import Companion
from ...model.field import Field, Stack
from ...model.sweep import Sweep
from ...support.errors import InputError
from ...support.text import tr
from ...version import VERSION

FORMAT = 1
FORMAT_KEY = "arealrain_format"
COMPANIONS_KEY = "companions"
"""Lists the other moments and higher sweeps of the file, or in its tags those of a step."""
_BEAM_KEY = "beam_width_deg"
"""Apart from `sweep`, in which the first release allows no further key."""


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
        sweep = asdict(stack.geometry)
        if width := sweep.pop(_BEAM_KEY):
            metadata[_BEAM_KEY] = str(width)
        metadata["sweep"] = json.dumps(sweep, default=lambda value: value.item())
    return metadata


def step_tags(field: Field) -> Mapping[str, str]:
    names = " ".join(companion.name for companion in field.companions)
    return {**field.tags, COMPANIONS_KEY: names} if names else field.tags


def listed_companions(facts: Mapping[str, str]) -> list[Companion]:
    return [Companion.named(name) for name in facts.get(COMPANIONS_KEY, "").split()]


def stored_sweep(metadata: Mapping[str, str]) -> Sweep | None:
    if "sweep" not in metadata:
        return None
    width = float(metadata[_BEAM_KEY]) if _BEAM_KEY in metadata else None
    return Sweep(**json.loads(metadata["sweep"]), beam_width_deg=width)


def check_format(metadata: Mapping[str, str], file: object) -> None:
    if metadata.get(FORMAT_KEY) != str(FORMAT):
        raise InputError(
            tr(
                "{file} is a stack of format {found}, and this release reads format {known}. "
                "Update Areal Rain."
            ).format(file=file, found=metadata.get(FORMAT_KEY), known=FORMAT)
        )
