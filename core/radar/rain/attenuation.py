"""Attenuation by rain, corrected gate by gate (Gerstner and Heinemann 2008)."""

from __future__ import annotations

import math
from collections.abc import Iterable
from datetime import datetime
from typing import NamedTuple

import numpy as np

from ...model.field import Field
from ...model.periods import Period
from ...model.quantities import NO_ECHO_DBZ, Quantity
from ...model.sweep import Sweep
from ...model.table import Table
from ...support.arrays import Array
from ...support.errors import Ask, NeedsSetting
from ...support.feedback import LOG, Feedback, Recorder
from ...support.findings import doubt
from ...support.text import listing, tr
from ..beam import as_sweep
from ..decibels import NEPER
from ..settings import AttenuationSettings, Band, PowerLaw, ZRSettings

SPECIFIC_ATTENUATION = {
    Band.X: PowerLaw(0.0119, 1.063),
    Band.C: PowerLaw(0.00148, 1.276),
    Band.S: PowerLaw(0.00031, 1.04),
}
"""K = a R^b, one-way in dB/km. X is the paper's.

C and S are those of CCIR Recommendation 838 (1992), horizontal, at 5.6 and 2.8 GHz.
"""

_NOTHING_DBZ = -200.0
"""An echo whose loss is too small to count, yet not so small that exp is slowed by underflow."""
_NOTHING_DB = 1e-7


def attenuation_law(
    sweep: Sweep, settings: AttenuationSettings, feedback: Feedback = LOG
) -> PowerLaw:
    """K(R) for this radar."""
    in_file = Band.of(sweep.wavelength_cm)
    band = settings.band_at(sweep.wavelength_cm)
    factor, exponent = settings.attenuation_a, settings.attenuation_b
    if band and in_file and band is not in_file:
        feedback.doubt(
            "radar_band_differs",
            tr("BAND is {band}, but the file's wavelength of {cm:g} cm is {found} band.").format(
                band=band.value, cm=sweep.wavelength_cm, found=in_file.value
            ),
            tr("Leave BAND to the file, unless its wavelength is wrong."),
            BAND=Band.FROM_FILE,
        )
    if band:
        preset = SPECIFIC_ATTENUATION[band]
        factor, exponent = factor or preset.a, exponent or preset.b
    if not (factor and exponent):
        raise ask_for_band(tr("Or leave the correction for attenuation out."))
    feedback.info(
        tr("Attenuation by K = {a:g} R^{b:g} dB/km one-way (band: {band}).").format(
            a=factor, b=exponent, band=band.value if band else tr("unknown")
        )
    )
    return PowerLaw(factor, exponent)


def ask_for_band(other_way: str = "") -> NeedsSetting:
    message = tr("The scans state no wavelength in X, C or S band. Choose the radar's BAND.")
    ask = Ask("BAND", choices=(Band.X, Band.C, Band.S))
    return NeedsSetting(f"{message} {other_way}".rstrip(), [ask])


def path_attenuation_db(
    dbz: Array, gate_km: float, law: PowerLaw, zr: ZRSettings, cap_db: float
) -> Array:
    """The two-way loss in front of each gate: A[i+1] = A[i] + 2 K(R(dBZ[i] + A[i])) gate_km.

    The loop runs on the logarithm of a gate's loss, which is linear in dBZ, with A scaled to
    match. A missing gate adds nothing.
    """
    scale = NEPER * law.b / zr.law.b
    at_0_dbz = math.log(2 * gate_km * law.a * scale) - law.b / zr.law.b * math.log(zr.law.a)
    log_loss = np.array(dbz.T, np.float32, order="C")
    np.putmask(log_loss, ~(log_loss > NO_ECHO_DBZ), _NOTHING_DBZ)
    may_be_hail = log_loss.max(axis=1) > zr.hail_cap_dbz - cap_db
    log_loss *= scale
    log_loss += at_0_dbz
    ceiling = np.full(len(dbz), at_0_dbz + scale * zr.hail_cap_dbz, np.float32)
    path = np.zeros_like(log_loss)
    add, exp = np.add, np.exp
    with np.errstate(over="ignore"):  # a ray that runs away is past the cap already
        for loss, before, after, hail in zip(log_loss, path, path[1:], may_be_hail.tolist()):
            add(loss, before, loss)
            if hail:
                np.minimum(loss, ceiling, out=loss)
            add(before, exp(loss, loss), after)
        path /= scale
    path *= path > _NOTHING_DB
    return np.minimum(path.T, cap_db, out=log_loss.reshape(dbz.shape))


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
        self._law, self._cap_db, self._capped = law, cap_db, Recorder(feedback, firsts=True)

    def __call__(self, scan: Field, zr: ZRSettings) -> Corrected:
        sweep, dbz = as_sweep(scan.geometry), scan.values
        path = path_attenuation_db(dbz, sweep.gate_m / 1000, self._law, zr, self._cap_db)
        rays = np.flatnonzero(path[:, -1] >= np.float32(self._cap_db))
        if rays.size and not self._capped.findings:
            self._capped.report(
                doubt(
                    "attenuation_capped",
                    tr(
                        "Path attenuation reaches the cap of {cap:g} dB (ATTENUATION_CAP_DB), "
                        "first at {time} on the rays at {azimuths} degrees. Rain behind that is "
                        "underestimated."
                    ).format(
                        cap=self._cap_db,
                        time=scan.period,
                        azimuths=listing(f"{azimuth:g}" for azimuth in sweep.azimuths_deg[rays]),
                    ),
                )
            )
        values = path * (dbz > NO_ECHO_DBZ)
        values += dbz
        corrected = scan.with_values(values, capped_rays=str(rays.size))
        capped = Capped(scan.period, rays, path[rays].argmax(axis=1))
        path[np.isnan(dbz)] = np.nan
        return Corrected(corrected, corrected.with_values(path, Quantity.ATTENUATION), capped)
