"""The geometry of one turn of a radar antenna: rows are rays, columns are gates."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support.arrays import Array
from ..support.limits import check_cells

SITE_TAG = "radar_sweep"
"""The tag by which a gridded field remembers the sweep that it was made of."""


@dataclass(frozen=True)
class Sweep:
    """Even rays that fill the circle clockwise from true north, at a WGS84 site.

    `first_ray_deg` is where ray 0 begins and `first_gate_m` where gate 0 begins, so their
    centres lie half a step further on. Readers put a file's own rays onto these.
    """

    lon: float
    lat: float
    altitude_m: float
    elevation_deg: float
    rays: int
    gates: int
    gate_m: float
    first_gate_m: float = 0.0
    first_ray_deg: float = 0.0
    wavelength_cm: float | None = None
    name: str = ""
    beam_width_deg: float | None = None

    def __post_init__(self) -> None:
        check_cells(self.rays, self.gates)

    @property
    def shape(self) -> tuple[int, int]:
        return self.rays, self.gates

    @property
    def azimuths_deg(self) -> Array:
        """The rays' centres."""
        return (self.first_ray_deg + (np.arange(self.rays) + 0.5) * 360 / self.rays) % 360

    @property
    def ranges_m(self) -> Array:
        """The slant ranges of the gates' centres."""
        return self.first_gate_m + (np.arange(self.gates) + 0.5) * self.gate_m

    def matches(self, other: object) -> bool:
        """Whether `other` has the same gates, allowing for the jitter of a real antenna."""
        return (
            isinstance(other, Sweep)
            and self.shape == other.shape
            and abs(self.lon - other.lon) + abs(self.lat - other.lat) < 1e-3
            and abs(self.elevation_deg - other.elevation_deg) < 0.15
            and abs(self.first_ray_deg - other.first_ray_deg) < 36 / self.rays
            and np.allclose(self.ranges_m, other.ranges_m, rtol=0, atol=self.gate_m / 10)
        )
