"""Where a beam is: the 4/3-earth model (Doviak and Zrnić 1993) and the plane around the radar.

A place is given by its azimuth from true north and its distance along the ground, so the
convergence of a map's grid north never enters.
"""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike

from ..model.field import Geometry
from ..model.grid import Grid
from ..model.sweep import Sweep
from ..support import earth
from ..support.arrays import Array
from ..support.errors import InputError
from ..support.text import tr

_EARTH_KM = 6371.0
_EFFECTIVE_KM = 4 / 3 * _EARTH_KM


def as_sweep(geometry: Geometry) -> Sweep:
    if not isinstance(geometry, Sweep):
        raise InputError(
            tr("This needs polar sweeps, not a map grid. Give the scans before 'Polar to grid'.")
        )
    return geometry


def _antenna(sweep: Sweep) -> tuple[float, float]:
    """The antenna's distance from the effective earth's centre in km, and its elevation angle."""
    return _EFFECTIVE_KM + sweep.altitude_m / 1000, math.radians(sweep.elevation_deg)


def ground_range_km(sweep: Sweep, slant_km: ArrayLike) -> Array:
    radius, elevation = _antenna(sweep)
    slant = np.asarray(slant_km, float)
    along, up = slant * math.cos(elevation), radius + slant * math.sin(elevation)
    return _EFFECTIVE_KM * np.arctan2(along, up)


def slant_range_km(sweep: Sweep, ground_km: Array) -> Array:
    radius, elevation = _antenna(sweep)
    angle = ground_km / _EFFECTIVE_KM
    return radius * np.sin(angle) / np.cos(elevation + angle)


def beam_height_km(sweep: Sweep, ground_km: Array) -> Array:
    """The height of the beam's axis above sea level."""
    radius, elevation = _antenna(sweep)
    angle = ground_km / _EFFECTIVE_KM
    return radius * math.cos(elevation) / np.cos(elevation + angle) - _EFFECTIVE_KM


def reach_km(sweep: Sweep) -> float:
    """The ground range of the last gate's far edge."""
    return float(ground_range_km(sweep, (sweep.first_gate_m + sweep.gates * sweep.gate_m) / 1000))


def seen_from(sweep: Sweep, grid: Grid) -> tuple[Array, Array]:
    """The azimuth in degrees and the ground range in km of each cell's centre."""
    lon, lat = math.radians(sweep.lon), math.radians(sweep.lat)
    east = [-math.sin(lon), math.cos(lon), 0]
    north = [-math.sin(lat) * math.cos(lon), -math.sin(lat) * math.sin(lon), math.cos(lat)]
    offset = grid.centres_km() - earth.ground_km(sweep.lon, sweep.lat)
    chord = np.sqrt(np.einsum("...i,...i", offset, offset))
    azimuth = np.degrees(np.arctan2(offset @ east, offset @ north)) % 360
    return azimuth, 2 * _EARTH_KM * np.arcsin(np.minimum(chord / (2 * _EARTH_KM), 1))


def on_plane(azimuth_deg: Array, ground_km: Array) -> Array:
    """Kilometres east and north of the radar, shaped (..., 2)."""
    angle = np.radians(azimuth_deg)
    return np.stack([ground_km * np.sin(angle), ground_km * np.cos(angle)], axis=-1)


def gates_on_plane(sweep: Sweep) -> Array:
    """`on_plane` of every gate's centre, shaped (rays, gates, 2)."""
    return on_plane(sweep.azimuths_deg[:, None], ground_range_km(sweep, sweep.ranges_m / 1000))
