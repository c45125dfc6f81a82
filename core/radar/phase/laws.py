"""How the differential phase goes with rain and attenuation in each band."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...model.quantities import NO_ECHO_DBZ
from ...support.arrays import Array
from ..decibels import NEPER
from ..settings import Band, PhaseSettings, PowerLaw, ZRLaw

_DB_PER_DEGREE = {Band.X: 0.28, Band.C: 0.08, Band.S: 0.02}
"""The two-way loss for each degree of phase."""
_USUAL_GHZ = {Band.X: 9.4, Band.C: 5.6, Band.S: 2.8}
_LIGHT_CM_GHZ = 29.979
_RAIN_PER_GHZ = PowerLaw(129, 0.85)
"""R = a (KDP / f)^b, with the frequency f in GHz (Bringi and Chandrasekar 2001)."""

_USUAL_ZR = ZRLaw.MARSHALL_PALMER.value
KDP_PER_DB = NEPER / (_USUAL_ZR.b * _RAIN_PER_GHZ.b)
"""How the logarithm of KDP grows with dBZ in usual rain."""


class PhaseLaws(NamedTuple):
    """`rain` is R = a KDP^b, in mm/h and degrees/km."""

    db_per_degree: float
    rain: PowerLaw
    ghz: float

    def usual_dbz(self, kdp: float) -> float:
        """The reflectivity of usual rain that has this KDP."""
        rate = _RAIN_PER_GHZ.a * (kdp / self.ghz) ** _RAIN_PER_GHZ.b
        return 10 * math.log10(_USUAL_ZR.a * rate**_USUAL_ZR.b)

    def usual_kdp(self, dbz: Array) -> Array:
        """What usual rain of this reflectivity would show; 0 where there is no echo or no value."""
        known = np.fmax(dbz, np.float32(NO_ECHO_DBZ))
        return np.exp(KDP_PER_DB * (known - self.usual_dbz(1))) * (known > NO_ECHO_DBZ)


def phase_laws(band: Band, wavelength_cm: float | None, settings: PhaseSettings) -> PhaseLaws:
    ghz = _USUAL_GHZ[band]
    if wavelength_cm and Band.of(wavelength_cm) is band:
        ghz = _LIGHT_CM_GHZ / wavelength_cm
    factor = settings.kdp_a or _RAIN_PER_GHZ.a / ghz**_RAIN_PER_GHZ.b
    rain = PowerLaw(factor, settings.kdp_b or _RAIN_PER_GHZ.b)
    return PhaseLaws(settings.db_per_degree or _DB_PER_DEGREE[band], rain, ghz)
