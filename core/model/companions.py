"""What a polar scan brings besides its reflectivity: other moments, and higher sweeps."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import NamedTuple

from ..support.arrays import Array
from .quantities import Quantity

MOMENTS = (Quantity.PHASE, Quantity.CORRELATION)
"""The moments of dual polarisation that are of use."""


class Companion(NamedTuple):
    """A quantity of the scan's own sweep, or of the higher one at `elevation_deg`."""

    quantity: Quantity
    elevation_deg: float | None = None

    @property
    def name(self) -> str:
        """As stacks and stores keep it: `correlation`, or `reflectivity_at_1.5`."""
        above = "" if self.elevation_deg is None else f"_at_{self.elevation_deg:g}"
        return self.quantity.value + above

    @classmethod
    def named(cls, name: str) -> Companion:
        quantity, _, angle = name.partition("_at_")
        return cls(Quantity(quantity), float(angle) if angle else None)


Companions = Mapping[Companion, Callable[[], Array]]
"""Each is read when it is called, and lies on the rays and gates of the scan that it goes with."""

PHASE, CORRELATION = map(Companion, MOMENTS)
