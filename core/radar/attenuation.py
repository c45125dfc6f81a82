"""Attenuation by rain, corrected gate by gate (Gerstner and Heinemann 2008)."""

from __future__ import annotations

import math
from collections.abc import Iterable
from datetime import datetime
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import LOG, Feedback
from ..field import Field
from ..periods import Period
from ..quantities import NO_ECHO_DBZ, Quantity
from ..sweep import Sweep
from ..table import Table
from ..text import listing, tr
from .beam import as_sweep
from .decibels import NEPER
from .notices import Once
from .settings import AttenuationSettings, Band, PowerLaw, ZRSettings
from .zr import log_rain_rate

SPECIFIC_ATTENUATION = {
    Band.X: PowerLaw(0.0119, 1.063),
    Band.C: PowerLaw(0.00148, 1.276),
    Band.S: PowerLaw(0.00031, 1.04),
}
"""K = a R^b, one-way in dB/km. X is the paper's.

C and S are those of CCIR Recommendation 838 (1992), horizontal, at 5.6 and 2.8 GHz.
"""

_NOTHING = np.float32(-60)
"""The logarithm of a loss too small to count, yet one that float32 holds at full speed."""


def attenuation_law(
    sweep: Sweep, settings: AttenuationSettings, feedback: Feedback = LOG
) -> PowerLaw | None:
    """K(R) for this radar; None if neither the file nor the settings give its band."""
    in_file = Band.of(sweep.wavelength_cm)
    band = in_file if settings.band is Band.FROM_FILE else settings.band
    factor, exponent = settings.attenuation_factor, settings.attenuation_exponent
    if band and in_file and band is not in_file:
        feedback.warn(
            tr("BAND is {band}, but the file's wavelength of {cm:g} cm is {found} band.").format(
                band=band.value, cm=sweep.wavelength_cm, found=in_file.value
            )
        )
    if band:
        preset = SPECIFIC_ATTENUATION[band]
        factor, exponent = factor or preset.a, exponent or preset.b
    if not (factor and exponent):
        return None
    feedback.info(
        tr("Attenuation by K = {a:g} R^{b:g} dB/km one-way (band: {band}).").format(
            a=factor, b=exponent, band=band.value if band else tr("unknown")
        )
    )
    return PowerLaw(factor, exponent)


def required_law(sweep: Sweep, settings: AttenuationSettings, feedback: Feedback) -> PowerLaw:
    law = attenuation_law(sweep, settings, feedback)
    if law is None:
        raise InputError(
            tr("The scans state no wavelength in X, C or S band. Choose the radar's BAND.")
        )
    return law


def path_attenuation_db(
    dbz: Array, gate_km: float, law: PowerLaw, zr: ZRSettings, cap_db: float
) -> Array:
    """The two-way loss in front of each gate: A[i+1] = A[i] + 2 K(R(dBZ[i] + A[i])) gate_km.

    The loop runs on the logarithm of a gate's loss, which is linear in dBZ, with A scaled to
    match. A missing gate adds nothing.
    """
    scale = NEPER * law.b / zr.law.b
    log_step = math.log(2 * gate_km * law.a * scale)
    most = np.float32(log_step + law.b * log_rain_rate(np.array(zr.hail_cap_dbz), zr.law))
    measured = np.ascontiguousarray(dbz.T, np.float32)
    log_loss = np.where(
        measured > NO_ECHO_DBZ, log_step + law.b * log_rain_rate(measured, zr.law), _NOTHING
    )
    path = np.zeros_like(log_loss)
    ceiling = np.full(len(dbz), most)
    for loss, before, after in zip(log_loss, path, path[1:]):
        np.add(loss, before, loss)
        np.minimum(loss, ceiling, out=loss)
        np.add(before, np.exp(loss, loss), after)
    return np.ascontiguousarray(np.minimum(path / scale, cap_db).T)


class Capped(NamedTuple):
    """The rays of a scan that reach the cap, and the gate at which each does."""

    period: Period
    rays: Array
    gates: Array


class Corrected(NamedTuple):
    scan: Field
    path: Field
    capped: Capped


def capped_table(scans: Iterable[Capped], sweep: Sweep) -> Table:
    azimuths, ranges_km = sweep.azimuths_deg, sweep.ranges_m / 1000
    rows = (
        (period.start, period.end, *place)
        for period, rays, gates in scans
        for place in zip(azimuths[rays], ranges_km[gates])
    )
    return Table(
        {"start": datetime, "end": datetime, "azimuth_deg": float, "range_km": float}, rows
    )


class Attenuation:
    """Corrects scans, and says when a ray first reaches the cap."""

    def __init__(self, law: PowerLaw, cap_db: float, feedback: Feedback = LOG) -> None:
        self._law, self._cap_db, self._capped = law, cap_db, Once(feedback)

    def __call__(self, scan: Field, zr: ZRSettings) -> Corrected:
        sweep, dbz = as_sweep(scan.geometry), scan.values
        path = path_attenuation_db(dbz, sweep.gate_m / 1000, self._law, zr, self._cap_db)
        rays = np.flatnonzero(path[:, -1] >= np.float32(self._cap_db))
        if rays.size:
            self._capped.warn(
                tr(
                    "Path attenuation reaches the cap of {cap:g} dB (ATTENUATION_CAP_DB), first at "
                    "{time} on the rays at {azimuths} degrees. Rain behind that is underestimated."
                ).format(
                    cap=self._cap_db,
                    time=scan.period,
                    azimuths=listing(f"{azimuth:g}" for azimuth in sweep.azimuths_deg[rays]),
                )
            )
        corrected = scan.with_values(dbz + path * (dbz > NO_ECHO_DBZ), capped_rays=str(rays.size))
        capped = Capped(scan.period, rays, path[rays].argmax(axis=1))
        path[np.isnan(dbz)] = np.nan
        return Corrected(corrected, corrected.with_values(path, Quantity.ATTENUATION), capped)
