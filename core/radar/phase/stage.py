"""Attenuation and heavy rain from the differential phase, in the scans that have one."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...model.companions import CORRELATION, PHASE
from ...model.field import Field
from ...model.periods import Period
from ...model.quantities import NO_ECHO_DBZ, Quantity
from ...model.sweep import Sweep
from ...support.arrays import Array
from ...support.feedback import LOG, Feedback, Recorder
from ...support.findings import doubt
from ...support.text import tr
from ..rain.attenuation import ask_for_band
from ..settings import AttenuationSettings, PhaseSettings
from .laws import PhaseLaws, phase_laws
from .profile import DeadPhase, Profile, unfolded

_KDP_FROM_DEG_KM = 0.3, 0.6
"""Rain goes over from Z-R to KDP between these."""
_LEAST_USUAL_DEG_KM, _OVER_DB = 0.12, 5.0
"""In echo that usually has less KDP, a steep phase is only noise. At S band that is 38 dBZ."""
_MOST_MM_H = 250.0
"""More than this comes of the phase that hail scatters back."""
_BLINDING_DB = 30.0


class PhaseProducts(NamedTuple):
    """What the phase says of one scan."""

    scan: Field
    profile: Profile
    phase_deg: Array
    laws: PhaseLaws

    def _field(self, values: Array, quantity: Quantity) -> Field:
        measured = ~np.isnan(self.scan.values)
        return self.scan.with_values(np.where(measured, values, np.nan), quantity)

    def phase(self) -> Field:
        return self._field(self.phase_deg, Quantity.PHASE)

    def kdp(self) -> Field:
        return self._field(self.profile.kdp, Quantity.KDP)

    def path(self) -> Field:
        return self._field(self.laws.db_per_degree * self.phase_deg, Quantity.ATTENUATION)

    def corrected(self) -> Field:
        dbz = self.scan.values
        path = np.float32(self.laws.db_per_degree) * self.phase_deg
        values = dbz + path * (dbz > NO_ECHO_DBZ)
        values[(path > _BLINDING_DB) & (dbz <= NO_ECHO_DBZ)] = np.nan
        return self.scan.with_values(values)

    def blended(self, scan: Field, by_zr: Field) -> Field:
        """The rate by KDP in heavy rain, and in light rain `by_zr`, which is that of `scan`."""
        kdp, law, rate = self.profile.kdp, self.laws.rain, by_zr.values.copy()
        least_dbz = self.laws.usual_dbz(_LEAST_USUAL_DEG_KM)
        heavy = np.flatnonzero((kdp > _KDP_FROM_DEG_KM[0]) & (scan.values > least_dbz))
        share = _ramp(kdp.take(heavy), *_KDP_FROM_DEG_KM)
        share *= _ramp(scan.values.take(heavy), least_dbz, least_dbz + _OVER_DB)
        by_kdp = np.minimum(law.a * self.profile.sharp_kdp.take(heavy) ** law.b, _MOST_MM_H)
        light = rate.take(heavy)
        rate.reshape(-1)[heavy] = light + share * (by_kdp - light)
        return by_zr.with_values(rate, kdp_gates=str(by_kdp.size))


def _ramp(values: Array, low: float, high: float) -> Array:
    return np.clip((values - low) / (high - low), 0, 1)


class DualPolarisation:
    """Gives None for a scan that has no phase to go by, and keeps count."""

    def __init__(
        self,
        sweep: Sweep,
        settings: PhaseSettings,
        attenuation: AttenuationSettings,
        feedback: Feedback = LOG,
    ) -> None:
        band = attenuation.band_at(sweep.wavelength_cm)
        self.laws = phase_laws(band, sweep.wavelength_cm, settings) if band else None
        self._gate_km, self._cap_db = sweep.gate_m / 1000, attenuation.attenuation_cap_db
        self._feedback, self._used = feedback, dict[Period, bool]()
        self._firsts = Recorder(feedback, firsts=True)

    def __call__(self, scan: Field) -> PhaseProducts | None:
        found = self._phased(scan) if PHASE in scan.companions else None
        self._used[scan.period] = found is not None
        return found

    def _phased(self, scan: Field) -> PhaseProducts | None:
        if (laws := self.laws) is None:
            raise ask_for_band(tr("Or turn USE_PHASE off."))
        moments = scan.companions
        correlation = moments[CORRELATION]() if CORRELATION in moments else None
        try:
            phase = unfolded(moments[PHASE](), scan.values, correlation, self._gate_km, laws)
        except DeadPhase:
            message = tr(
                "The differential phase does not rise in the heavy echo at {time}, so such scans "
                "go by their reflectivity alone."
            ).format(time=scan.period)
            remedy = tr("Check BAND, and that the phase is in degrees and grows with range.")
            self._firsts.report(doubt("phase_implausible", message, remedy))
            return None
        if np.isnan(phase).all():
            return None
        profile = Profile(phase, scan.values, self._gate_km, laws)
        filtered = profile.filtered(self._cap_db / laws.db_per_degree)
        if (most_db := filtered[:, -1].max() * laws.db_per_degree) > _BLINDING_DB:
            message = tr(
                "Rain takes up to {loss:.0f} dB from the beam at {time}. Behind it, rain may be "
                "too weak to be seen, so gates with no echo are missing there."
            ).format(loss=most_db, time=scan.period)
            self._firsts.report(doubt("beam_extinguished", message))
        return PhaseProducts(scan, profile, filtered, laws)

    def report(self) -> None:
        """On the scans since the last report."""
        used, total = sum(self._used.values()), len(self._used)
        self._used.clear()
        if used and self.laws:
            message = tr(
                "Dual polarisation is used in {used} of {total} scans: the differential phase "
                "gives a loss of {loss:g} dB a degree, and heavy rain is R = {a:.3g} KDP^{b:g}."
            ).format(
                used=used,
                total=total,
                loss=self.laws.db_per_degree,
                a=self.laws.rain.a,
                b=self.laws.rain.b,
            )
            self._feedback.note("phase_used", message, tr("USE_PHASE turns that off."))
