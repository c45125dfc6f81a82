"""Decide which suspects are clutter, and give those the depth of their surroundings."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import timedelta

import numpy as np

from ...model.field import Field
from ...model.periods import Period
from ...support.arrays import Array
from .spikes import spikes
from .spokes import spokes
from .suspects import NO_SUSPECTS, Framed, Suspects

_MEMORY_PERIODS, _LEAST_MEMORY = 3, timedelta(hours=3)
"""No core of a storm stays in one cell for hours."""
_LASTING = 0.6
"""The share of the memory for which a cell must have been suspect: two periods of three."""
_FLOOR_MM_H, _MOST_FLOOR_MM = 0.5, 2.0
"""What stands out by less does no harm."""
_COARSEST_KM = 5.0
"""A whole storm fits into a larger cell, and a mountain can hold it there."""
_DRY_RIM = Framed.FRAME
"""The search is cut to the rain and this many cells around it."""
_TAG = "clutter_cells"
"""How many cells of a field were mended. Such a field is not mended again."""


def memory(length: timedelta) -> timedelta:
    """How far back the mending of a period of this length looks."""
    return max(_MEMORY_PERIODS * length, _LEAST_MEMORY)


@dataclass(frozen=True, eq=False)
class Mended:
    """`field` is `raw` itself where nothing was mended. `spikes` and `spokes` list the cells."""

    raw: Field
    field: Field
    spikes: Array
    spokes: Array


class Mender:
    """Give it each depth field in time order. It remembers suspects only, never a verdict."""

    def __init__(self) -> None:
        self._earlier: list[tuple[Period, Array]] = []

    def mend(self, raw: Field) -> Mended:
        period = raw.period
        oldest = period.start - memory(period.length)
        self._earlier = [entry for entry in self._earlier if entry[0].start >= oldest]
        found = raw.memo("clutter_suspects", lambda: _search(raw))
        if not any(len(suspects.cells) for suspects in found):
            self._earlier.append((period, NO_SUSPECTS.cells))
            return Mended(raw, raw, NO_SUSPECTS.cells, NO_SUSPECTS.cells)
        every = Suspects.joined(*found)
        guilty = every.proven | self._lasting(every.cells, period)
        self._earlier.append((period, every.cells))
        cells = every.cells[guilty]
        if not len(cells):
            return Mended(raw, raw, cells, cells)

        def mended() -> Field:
            values = raw.values.copy()
            values.flat[cells] = every.mended_mm[guilty]
            return raw.with_values(values, None, **{_TAG: str(len(cells))})

        in_spoke = np.isin(cells, found[0].cells)
        field = raw.memo(("mended", cells.tobytes()), mended)
        return Mended(raw, field, cells[~in_spoke], cells[in_spoke])

    def _lasting(self, cells: Array, period: Period) -> Array:
        """Running windows hold the same rain many times, so only periods back to back count."""
        hours, start = np.zeros(len(cells)), period.start
        for earlier, suspects in reversed(self._earlier if len(cells) else []):
            if earlier.end <= start:
                start = earlier.start
                if len(suspects):
                    at = np.minimum(np.searchsorted(suspects, cells), len(suspects) - 1)
                    hours += earlier.hours * (suspects[at] == cells)
        return hours >= _LASTING * memory(period.length) / timedelta(hours=1)


def _search(raw: Field) -> tuple[Suspects, Suspects]:
    """The spokes and the spikes."""
    floor_mm = min(_FLOOR_MM_H * raw.period.hours, _MOST_FLOOR_MM)
    wet = raw.values > floor_mm
    if _TAG in raw.tags or not wet.any() or raw.grid.cell_km()[0] > _COARSEST_KM:
        return NO_SUSPECTS, NO_SUSPECTS
    rows, cols = (
        slice(max(at[0] - _DRY_RIM, 0), at[-1] + 1 + _DRY_RIM)
        for at in (np.flatnonzero(wet.any(axis=axis)) for axis in (1, 0))
    )
    field = Framed(np.maximum(raw.values[rows, cols], 0), raw.grid, rows.start, cols.start)
    return spokes(field, floor_mm), spikes(field, floor_mm)
