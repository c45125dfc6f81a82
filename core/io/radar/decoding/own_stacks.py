"""What our own stacks say about themselves, in whichever file another program has left them."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from ....model.companions import Companion
from ....model.quantities import Quantity
from ....model.sweep import Sweep
from ....support.arrays import Array
from ....support.findings import doubt
from ....support.text import tr
from ....support.verdict import recorded_faults
from ...stack.metadata import COMPANIONS_KEY, check_format, listed_companions, stored_sweep
from ..scan import Scan, Source

PRODUCT = "Areal Rain stack"


def own_quantity(source: Source, metadata: Mapping[str, str]) -> Quantity:
    check_format(metadata, source.member.name)
    for finding in recorded_faults(metadata, source.member.name):
        source.report(finding)
    return Quantity(metadata["quantity"])


def own_sweep(metadata: Mapping[str, str], shape: Sequence[int]) -> Sweep | None:
    sweep = stored_sweep(metadata)
    if sweep and sweep.shape != tuple(shape):
        raise ValueError(tr("its polar sweeps have been cut or resampled by another program"))
    return sweep


def own_scan(
    source: Source,
    scan: Scan,
    readers: Callable[[Companion], Callable[[Any], Array] | None],
) -> Scan:
    """The step with the companions that its tags name. `readers` has None for one that is lost."""
    tags, found = dict(scan.tags or {}), {}
    for companion in listed_companions(tags):
        if read := readers(companion):
            found[companion] = partial(replace, scan, quantity=companion.quantity, read=read)
        else:
            message = tr("Another program has dropped the stack's other moments and higher sweeps.")
            remedy = tr("Give the stack as 'Import radar' wrote it, or the radar's own files.")
            source.report(doubt("stack_companions_lost", message, remedy))
    tags.pop(COMPANIONS_KEY, None)
    return replace(scan, tags=tags, companions=found)
