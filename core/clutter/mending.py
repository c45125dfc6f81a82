"""Decide which suspects are clutter, and give those the depth of their surroundings."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import timedelta

import numpy as np

from ..model.field import MENDED_CELLS, Field, Mending, Stack
from ..model.periods import Period
from ..support.arrays import Array
from .spikes import spikes
from .spokes import spokes
from .suspects import NO_SUSPECTS, PaddedField, Suspects

_MEMORY_PERIODS, _LEAST_MEMORY = 3, timedelta(hours=3)
"""No core of a storm stays in one cell for hours."""
_PERSISTENT = 0.6
"""The share of the memory for which a cell must have been suspect: two periods of three."""
_FLOOR_MM_H, _MOST_FLOOR_MM = 0.5, 2.0
"""What stands out by less does no harm."""
_COARSEST_KM = 5.0
"""A whole storm fits into a larger cell, and a mountain can hold it there."""
_DRY_RIM = PaddedField.FRAME
"""The search is cut to the rain and this many cells around it."""


def memory(length: timedelta) -> timedelta:
    """How far back the mending of a period of this length looks."""
    return max(_MEMORY_PERIODS * length, _LEAST_MEMORY)


def mend(depths: Iterable[Field]) -> Iterator[Field]:
    """The stage: depths in time order, mended. It remembers suspects only, never a verdict."""
    earlier: list[tuple[Period, Array]] = []
    for raw in depths:
        period = raw.period
        earlier = [one for one in earlier if one[0].start >= period.start - memory(period.length)]
        in_spokes, in_spikes = _search(raw)
        every, field = NO_SUSPECTS, raw
        if len(in_spokes.cells) or len(in_spikes.cells):
            every = Suspects.joined(in_spokes, in_spikes)
            guilty = every.proven | _persistent(every.cells, period, earlier)
            if len(cells := every.cells[guilty]):
                values, tags = raw.values.copy(), {**raw.tags, MENDED_CELLS: str(len(cells))}
                values.flat[cells] = every.mended_mm[guilty]
                mending = Mending(cells, raw.values.flat[cells], np.isin(cells, in_spokes.cells))
                field = replace(raw, values=values, tags=tags, mending=mending)
        earlier.append((period, every.cells))
        yield field


def mended(depths: Stack) -> Stack:
    """The same for a stack that is read from its start."""
    return replace(depths, load=lambda steps: mend(depths.load(steps)))


def _persistent(cells: Array, period: Period, before: list[tuple[Period, Array]]) -> Array:
    """Running windows hold the same rain many times, so only periods back to back count."""
    hours, start = np.zeros(len(cells)), period.start
    for earlier, suspects in reversed(before):
        if earlier.end <= start:
            start = earlier.start
            if len(suspects):
                at = np.minimum(np.searchsorted(suspects, cells), len(suspects) - 1)
                hours += earlier.hours * (suspects[at] == cells)
    return hours >= _PERSISTENT * memory(period.length) / timedelta(hours=1)


def _search(raw: Field) -> tuple[Suspects, Suspects]:
    """The spokes and the spikes."""
    floor_mm = min(_FLOOR_MM_H * raw.period.hours, _MOST_FLOOR_MM)
    if (
        MENDED_CELLS in raw.tags
        or not raw.extremes[1] > floor_mm
        or raw.grid.cell_km()[0] > _COARSEST_KM
    ):
        return NO_SUSPECTS, NO_SUSPECTS
    wet = raw.values > floor_mm
    rows, cols = (
        slice(max(at[0] - _DRY_RIM, 0), at[-1] + 1 + _DRY_RIM)
        for at in (np.flatnonzero(wet.any(axis=axis)) for axis in (1, 0))
    )
    field = PaddedField(np.maximum(raw.values[rows, cols], 0), raw.grid, rows.start, cols.start)
    return spokes(field, floor_mm), spikes(field, floor_mm)
