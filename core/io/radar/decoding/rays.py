"""Put a file's rays, which may start anywhere, be uneven or be missing, on a regular `Sweep`."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ....model.sweep import Sweep
from ....support.arrays import Array
from ....support.errors import Ask
from ....support.findings import doubt, note
from ....support.text import tr
from ..questions import NotRadar, Question
from ..scan import Source

_USUAL_COUNTS = (180, 360, 400, 450, 600, 720)
LIGHT_CM_S = 2.99792458e10
_REACH_RAYS = 0.75
SAME_ELEVATION_DEG = 0.2


@dataclass(frozen=True, eq=False)
class Rays:
    """The centres of a file's rays, and their widths where it gives them."""

    azimuths_deg: Array
    widths_deg: Array | float = 0.0

    @classmethod
    def between(cls, start_deg: Array, stop_deg: Array) -> Rays:
        """From each ray's edges, whichever way the antenna turns."""
        turn = (np.asarray(stop_deg, float) - start_deg + 180) % 360 - 180
        return cls((start_deg + turn / 2) % 360, np.abs(turn))

    def sweep(self, **facts: Any) -> Sweep:
        """The regular sweep that fits these rays best; `facts` are its other fields."""
        known = np.sort(self.azimuths_deg[np.isfinite(self.azimuths_deg)] % 360)
        gaps = np.diff(known)
        gaps = gaps[gaps > 0.02]
        if not len(gaps):
            raise NotRadar(tr("It holds no sweep round the horizon."))
        typical = np.sort(gaps)[len(gaps) // 2]
        fitted = 360 / gaps[np.abs(gaps - typical) <= 0.6 * typical].mean()
        near = [count for count in _USUAL_COUNTS if abs(fitted / count - 1) < 0.02]
        count = near[0] if near else round(fitted)
        # Where in its ray a centre lies: 0 if rays begin at north, a half if one is centred on it.
        drift = np.exp(2j * np.pi * (known * count / 360 - 0.5)).mean()
        phase = float(np.angle(drift)) / (2 * np.pi) if abs(drift) > 0.5 else 0.0
        phase = 0.0 if abs(phase) < 0.08 else -0.5 if abs(phase) > 0.42 else round(phase, 2)
        sweep = Sweep(rays=count, first_ray_deg=phase * 360 / count, **facts)
        lengths = (sweep.first_gate_m, sweep.altitude_m, sweep.elevation_deg, sweep.gate_m)
        placed = abs(sweep.lat) <= 90 and abs(sweep.lon) <= 360
        if not (placed and sweep.gate_m > 0 and np.isfinite(lengths).all()):
            raise ValueError(tr("its site, elevation or gate length is impossible"))
        return replace(sweep, lon=sweep.lon - 360) if sweep.lon > 180 else sweep

    def reader(self, fetch: Callable[[], Array]) -> Callable[[Sweep], Array]:
        return lambda sweep: self.onto(fetch(), sweep)

    def onto(self, values: Array, sweep: Sweep) -> Array:
        """Each regular ray takes the nearest real one, and is missing if none is near."""
        if len(values) != len(self.azimuths_deg):
            raise ValueError(tr("its rays and their angles differ in number"))
        known = np.flatnonzero(np.isfinite(self.azimuths_deg))
        angles, first = np.unique(self.azimuths_deg[known] % 360, return_index=True)
        wanted = sweep.azimuths_deg
        after = np.searchsorted(angles, wanted)
        sides = np.stack([after - 1, after % len(angles)])
        off = np.abs((angles[sides] - wanted + 180) % 360 - 180)
        widths = np.nan_to_num(np.broadcast_to(self.widths_deg, len(values)))[known[first[sides]]]
        nearest = known[first[np.choose((off - widths / 2).argmin(axis=0), sides)]]
        seen = (off <= np.maximum(_REACH_RAYS * 360 / sweep.rays, widths / 2)).any(axis=0)
        regular = np.full(sweep.shape, np.nan, np.float32)
        gates = min(sweep.gates, values.shape[1])
        regular[seen, :gates] = values[nearest[seen], :gates]
        return regular


def same_site(one: Sweep, other: Sweep) -> bool:
    return abs(one.lon - other.lon) + abs(one.lat - other.lat) < 1e-3


def alike(one: Sweep, other: Sweep) -> bool:
    """Whether two scans can share a sweep: their rays and their reach may differ."""
    return (
        same_site(one, other)
        and abs(one.elevation_deg - other.elevation_deg) < SAME_ELEVATION_DEG - 1e-3
        and abs(one.gate_m - other.gate_m) * one.gates < one.gate_m / 10
        and abs(one.first_gate_m - other.first_gate_m) < one.gate_m / 10
    )


def chosen_sweep(source: Source, elevations_deg: Sequence[float]) -> int:
    """The index of the lowest sweep, or of the one nearest to the user's choice."""
    if not len(elevations_deg):
        raise NotRadar(tr("It holds no sweep round the horizon."))
    wanted = source.settings.elevation_deg
    angles = np.round(elevations_deg, 2)
    index = int(np.nanargmin(angles if wanted is None else np.abs(angles - wanted)))
    if len(angles) > 1:
        source.info(tr("The sweep at {angle:.1f}° is read.").format(angle=angles[index]))
    return index


def wavelength_cm(length: float | None, frequency_hz: float | None = None) -> float | None:
    """Files give a length in cm, m or mm; the bands of weather radars tell which."""
    stated = float(length or 0) or (frequency_hz and LIGHT_CM_S / float(frequency_hz)) or 0
    fitting = [stated * factor for factor in (1, 100, 0.1) if 0.5 <= stated * factor <= 15]
    return round(fitting[0], 3) if fitting else None


def beam_width_deg(*stated: float | None) -> float | None:
    """The first of the stated widths that an antenna can have. Give the vertical one first."""
    return next((round(float(one), 3) for one in stated if one and 0.1 <= float(one) <= 10), None)


def site(source: Source, product: str, *stated: float | None) -> dict[str, Any]:
    """`Sweep`'s lon, lat and altitude: the user's where given, else those that the file states."""
    settings = source.settings
    if stated[:2] == (0, 0):  # what libraries put where a file has no site
        stated = ()
    given = (settings.site_lon, settings.site_lat, settings.site_altitude_m)
    found = [own if mine is None else mine for mine, own in zip(given, stated or (None,) * 3)]
    lon, lat, altitude = (np.nan if value is None else float(value) for value in found)
    if np.isnan(lon + lat):
        raise Question(
            tr("It does not hold the radar's site. Set SITE_LON, SITE_LAT and SITE_ALTITUDE_M."),
            product,
            map(Ask, ("SITE_LON", "SITE_LAT", "SITE_ALTITUDE_M")),
        )
    if np.isnan(altitude):
        source.report(
            doubt(
                "radar_altitude_unknown",
                tr("The radar's altitude is unknown and is taken as 0 m."),
                tr("Set SITE_ALTITUDE_M."),
            )
        )
    if stated and given != (None,) * 3:
        source.report(
            note(
                "radar_site_overridden",
                tr("The site that was given is used in place of the file's."),
            )
        )
    return {"lon": lon, "lat": lat, "altitude_m": float(np.nan_to_num(altitude))}
