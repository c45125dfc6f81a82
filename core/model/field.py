"""One time step of a raster (a field), and a series of them that is read on demand (a stack)."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property
from typing import Any, NamedTuple, TypeVar, Union

import numpy as np

from ..support.arrays import Array
from ..support.errors import InputError
from ..support.findings import Finding
from ..support.text import tr
from .companions import Companions
from .grid import Grid
from .periods import Period
from .quantities import Quantity
from .sweep import Sweep

T = TypeVar("T")
Geometry = Union[Grid, Sweep]

ADJUSTED, UNADJUSTED, GAUGES_ONLY, MISSING = "adjusted", "unadjusted", "gauges_only", "missing"
"""The values of a depth's tag `adjustment`."""
MENDED_CELLS = "clutter_cells"
"""The tag that counts a depth's mended cells. Such a field is not mended again."""
LABEL = "label"
"""The tag that names a band which stands for something else than its period."""


def _as_grid(geometry: Geometry) -> Grid:
    if isinstance(geometry, Sweep):
        raise InputError(tr("This needs a map grid, not polar sweeps. Run 'Polar to grid' first."))
    return geometry


class Mending(NamedTuple):
    """The flat indices of the cells that were mended as clutter, and the depths that they had."""

    cells: Array
    was_mm: Array
    in_spoke: Array


@dataclass(frozen=True, eq=False)
class Field:
    """float32 `values` with NaN where missing. Stages never write into their input's values.

    `tags` are short facts about this step, which are stored as its band's metadata.
    `companions` are the other moments and higher sweeps of a polar scan.
    """

    values: Array
    geometry: Geometry
    quantity: Quantity
    period: Period
    tags: Mapping[str, str] = dataclasses.field(default_factory=dict)
    companions: Companions = dataclasses.field(default_factory=dict, repr=False)
    mending: Mending | None = dataclasses.field(default=None, repr=False)
    _memo: dict[Hashable, Any] = dataclasses.field(default_factory=dict, init=False, repr=False)

    def __post_init__(self) -> None:
        if self.values.shape != self.geometry.shape:
            raise ValueError(f"{self.values.shape} values on {self.geometry.shape} cells")
        object.__setattr__(self, "values", self.values.astype("float32", copy=False))

    @property
    def grid(self) -> Grid:
        return _as_grid(self.geometry)

    @property
    def adjusted(self) -> bool:
        """Whether gauges have shaped the values."""
        return self.tags.get("adjustment") in (ADJUSTED, GAUGES_ONLY)

    @cached_property
    def extremes(self) -> tuple[float, float]:
        """The least value, which is NaN if any is missing, and the greatest known one or NaN."""
        return float(self.values.min()), float(np.fmax.reduce(self.values, axis=None))

    @property
    def raw(self) -> Field:
        """The field as it was before any clutter was mended."""
        if (mending := self.mending) is None:
            return self

        def restored() -> Field:
            values = self.values.copy()
            values.flat[mending.cells] = mending.was_mm
            tags = {name: text for name, text in self.tags.items() if name != MENDED_CELLS}
            return replace(self, values=values, tags=tags, mending=None)

        return self.memo("raw", restored)

    def with_values(self, values: Array, quantity: Quantity | None = None, **tags: str) -> Field:
        """The same place and time with other values, and perhaps more tags.

        Another quantity has no use for the companions.
        """
        quantity = quantity or self.quantity
        companions = self.companions if quantity is self.quantity else {}
        return Field(
            values, self.geometry, quantity, self.period, {**self.tags, **tags}, companions
        )

    def memo(self, key: Hashable, compute: Callable[[], T]) -> T:
        """Compute something from this field once, however many folds or methods ask for it."""
        if key not in self._memo:
            self._memo[key] = compute()
        return self._memo[key]


def _nothing() -> None:
    """Most stacks have nothing to sum up."""


@dataclass(frozen=True, eq=False)
class Stack:
    """Fields in time order whose times are known before any value is read.

    `load` yields one field for each of the step numbers given, and may be called again and again.
    A step that turns out to be unreadable is a field of NaN. `findings` are its reader's, and
    grow as values are read. Whoever has finished reading calls `sum_up`, for its stages to
    report on the steps since the last call.
    """

    geometry: Geometry
    quantity: Quantity
    periods: Sequence[Period]
    load: Callable[[Sequence[int]], Iterator[Field]]
    findings: Sequence[Finding] = ()
    sum_up: Callable[[], None] = dataclasses.field(default=_nothing, repr=False)

    @classmethod
    def of(cls, fields: Iterable[Field]) -> Stack:
        """Hold one or more fields in memory."""
        held = list(fields)
        periods = [field.period for field in held]
        return cls(held[0].geometry, held[0].quantity, periods, lambda at: (held[i] for i in at))

    def __len__(self) -> int:
        return len(self.periods)

    def __iter__(self) -> Iterator[Field]:
        return self.load(range(len(self)))

    @property
    def grid(self) -> Grid:
        return _as_grid(self.geometry)

    @property
    def span(self) -> Period:
        return Period.spanning(self.periods)

    def select(self, steps: Iterable[int]) -> Stack:
        kept = list(steps)
        return replace(
            self,
            periods=[self.periods[i] for i in kept],
            load=lambda at: self.load([kept[i] for i in at]),
        )

    def between(self, start: datetime, end: datetime) -> Stack:
        """The steps that touch the time from `start` to `end`, both included."""
        return self.select(
            i for i, p in enumerate(self.periods) if p.end >= start and p.start <= end
        )

    def map(
        self,
        change: Callable[[Field], Field],
        quantity: Quantity | None = None,
        geometry: Geometry | None = None,
    ) -> Stack:
        """Apply `change` to each field as it is read; name the quantity or geometry it gives."""
        return Stack(
            geometry or self.geometry,
            quantity or self.quantity,
            self.periods,
            lambda at: map(change, self.load(at)),
            self.findings,
            self.sum_up,
        )

    def crop(self, rows: slice, cols: slice) -> Stack:
        part = self.grid.cutout(rows, cols)
        return self.map(
            lambda field: replace(field, values=field.values[rows, cols].copy(), geometry=part),
            geometry=part,
        )
