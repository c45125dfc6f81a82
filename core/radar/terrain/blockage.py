"""The share of the beam that the terrain has taken, by Bech et al. (2003)."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
import pyproj

from ...model.sweep import Sweep
from ...model.terrain import Heights, Terrain
from ...support.arrays import Array
from ...support.errors import InputError
from ...support.feedback import LOG, Feedback
from ...support.text import tr
from .. import beam

_USUAL_WIDTH_DEG = 1.0
_CORNERS = 25
"""A ray is drawn on the DEM with so many corners, which leaves it a few metres off at most."""
_FINEST_M, _MOST_SAMPLES = 30.0, 4000
_MAST_M, _MOST_SUNK_M = 10.0, 50.0
"""A DEM's cell may stand a little above an antenna, which is then put on a mast above it."""
_NEARLY_ALL = 0.9


def share_below(height: Array) -> Array:
    """Of a circular beam, under level ground that lies `height` of its radii above its axis."""
    y = np.clip(height, -1, 1)
    return np.clip((y * np.sqrt(1 - y * y) + np.arcsin(y)) / math.pi + 0.5, 0, 1)


class Blockage:
    """The terrain under the rays of a sweep. `shares` has what each gate has lost, from 0 to 1.

    Where the DEM is finer than the gates it is sampled between them too, so no ridge is missed.
    """

    def __init__(
        self, sweep: Sweep, dem: Terrain, width_deg: float | None = None, feedback: Feedback = LOG
    ) -> None:
        self._feedback, self._name = feedback, dem.name
        for finding in dem.findings:
            feedback.report(finding)
        self._half_width = math.radians(self._width_deg(width_deg or sweep.beam_width_deg)) / 2
        slant_m, self._gates = _samples(sweep, dem.cell_m(sweep.lon, sweep.lat))
        ground_km = beam.ground_range_km(sweep, slant_m / 1000)
        heights = dem.along(
            *_rays(sweep, ground_km[-1]), ground_km / ground_km[-1] * (_CORNERS - 1)
        )
        if np.isnan(heights.metres).all():
            raise InputError(
                tr(
                    "The DEM {file} has no heights around the radar at longitude {lon:.3f}, "
                    "latitude {lat:.3f}. Check DEM, DEM_CRS and the radar's site."
                ).format(file=dem.name, lon=sweep.lon, lat=sweep.lat)
            )
        self._ground_km, self._metres = np.maximum(ground_km, 1e-3), heights.metres
        self._sweep = self._above_ground(sweep, float(heights.metres[0, 0]))
        self.shares = self.at(sweep.elevation_deg)
        self._check_cover(heights)
        self._check_view()

    def at(self, elevation_deg: float) -> Array:
        """The shares of the beam at another elevation, above the same gates."""
        axis_m, radius_m = self._beam(elevation_deg)
        height = (self._metres - axis_m) / radius_m
        height[:, 0] = -1  # the antenna's own place
        return share_below(np.fmax.accumulate(height, axis=1).take(self._gates, axis=1))

    def _beam(self, elevation_deg: float) -> tuple[Array, Array]:
        sweep = replace(self._sweep, elevation_deg=elevation_deg)
        axis_km = beam.beam_height_km(sweep, self._ground_km)
        radius_km = beam.slant_range_km(sweep, self._ground_km) * self._half_width
        return (axis_km * 1000).astype(np.float32), (radius_km * 1000).astype(np.float32)

    def _width_deg(self, stated: float | None) -> float:
        if stated is None:
            message = tr("The scans state no beam width, so {width:g}° is used.")
            remedy = tr("BEAM_WIDTH_DEG sets it.")
            self._feedback.note(
                "beam_width_assumed", message.format(width=_USUAL_WIDTH_DEG), remedy
            )
        return stated or _USUAL_WIDTH_DEG

    def _above_ground(self, sweep: Sweep, ground_m: float) -> Sweep:
        if not ground_m > sweep.altitude_m:
            return sweep
        message = tr(
            "The antenna is at {antenna:.0f} m, under the ground of {file} at {ground:.0f} m."
        ).format(antenna=sweep.altitude_m, file=self._name, ground=ground_m)
        remedy = tr("Check SITE_ALTITUDE_M, which is above sea level, and that DEM is in metres.")
        if ground_m - sweep.altitude_m > _MOST_SUNK_M:
            self._feedback.fault("antenna_under_ground", message, remedy)
            return sweep
        raised = tr("It is taken to stand {mast:g} m above that.").format(mast=_MAST_M)
        self._feedback.doubt("antenna_raised", f"{message} {raised}", remedy)
        return replace(sweep, altitude_m=ground_m + _MAST_M)

    def _check_cover(self, heights: Heights) -> None:
        """Unknown ground matters where the beam is low enough to meet the highest that is known."""
        unknown = np.isnan(heights.metres)
        if not unknown.any():
            return
        axis_m, radius_m = self._beam(self._sweep.elevation_deg)
        low = axis_m - radius_m < np.nanmax(heights.metres)
        message = tr(
            "The DEM {file} has no height under {share:.1%} of the beam's path. Nothing is taken "
            "to block the beam there."
        ).format(file=self._name, share=unknown.mean())
        if heights.beyond[:, low].any():
            remedy = tr("Give a DEM that reaches {km:.0f} km around the radar.")
            reach_km = math.ceil(self._ground_km[low].max())
            self._feedback.doubt("dem_too_small", message, remedy.format(km=reach_km))
        else:
            self._feedback.note("dem_has_gaps", message)

    def _check_view(self) -> None:
        if (lost := np.mean(self.shares > _NEARLY_ALL)) > _NEARLY_ALL:
            message = tr("By {file}, the terrain takes the beam from {share:.0%} of the gates.")
            remedy = tr(
                "Check SITE_ALTITUDE_M, which is above sea level, and that DEM is in metres."
            )
            self._feedback.fault(
                "beam_blocked_all_round", message.format(file=self._name, share=lost), remedy
            )


def _samples(sweep: Sweep, cell_m: float) -> tuple[Array, Array]:
    """Slant ranges from the antenna on, and which of them is each gate's centre."""
    wanted = math.ceil(2 * sweep.gate_m / np.fmax(cell_m, 2 * _FINEST_M))
    each = max(min(wanted, _MOST_SAMPLES // sweep.gates), 1)
    step_m, centres_m = sweep.gate_m / each, sweep.ranges_m
    count = math.ceil(centres_m[-1] / step_m - 1e-6)
    slant_m = np.maximum(centres_m[-1] - step_m * np.arange(count, -1, -1), 0)
    return slant_m, np.maximum(count - each * np.arange(sweep.gates)[::-1], 0)


def _rays(sweep: Sweep, reach_km: float) -> tuple[Array, Array]:
    """The longitudes and latitudes of the rays' corners."""
    metres, azimuth = np.meshgrid(np.linspace(0, reach_km * 1000, _CORNERS), sweep.azimuths_deg)
    lon, lat = np.full(metres.shape, sweep.lon), np.full(metres.shape, sweep.lat)
    return pyproj.Geod(ellps="WGS84").fwd(lon, lat, azimuth, metres)[:2]
