"""What our own stacks say about themselves, in whichever file another program has left them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ....model.quantities import Quantity
from ....model.sweep import Sweep
from ....support.text import tr
from ...stack.metadata import check_format, stored_sweep
from ..scan import Source

PRODUCT = "Areal Rain stack"


def own_quantity(source: Source, metadata: Mapping[str, str]) -> Quantity:
    check_format(metadata, source.member.name)
    return Quantity(metadata["quantity"])


def own_sweep(metadata: Mapping[str, str], shape: Sequence[int]) -> Sweep | None:
    sweep = stored_sweep(metadata)
    if sweep and sweep.shape != tuple(shape):
        raise ValueError(tr("its polar sweeps have been cut or resampled by another program"))
    return sweep
