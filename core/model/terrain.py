"""A terrain model, as the stages see it."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple, Protocol

if TYPE_CHECKING:
    from ..support.arrays import Array
    from ..support.findings import Finding


class Heights(NamedTuple):
    """Metres above sea level, NaN where the model has none; and which points lie `beyond` it."""

    metres: Array
    beyond: Array


class Terrain(Protocol):
    """It pickles, and its `str` changes when its content does."""

    name: str
    findings: tuple[Finding, ...]

    def cell_m(self, lon: float, lat: float) -> float:
        """The shorter side of a cell near a place; NaN if its CRS cannot map the place."""

    def at(self, lon: Array, lat: Array) -> Array:
        """The values at some points; NaN where there is none. Each row is read by itself."""

    def along(self, lon: Array, lat: Array, at: Array) -> Heights:
        """On lines that spread from one place, shaped (lines, len(at)).

        A row of `lon` and `lat` has the corners of a line, and `at` counts them in fractions.
        """
