"""The simulated rain, and the echo that it gives, at any place and time.

Places are km east and north of the storm area's centre; times are hours since its start.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike
from scipy import fft, ndimage

from ...support.arrays import Array
from .settings import StormSettings

_SIDE = 256
_SAMPLES_PER_SCALE = 6
_FRONT_HEADING = np.radians(-15)
_DRIZZLE_MM_H = 0.25
_SHOWER_THRESHOLD = 0.9


class Texture:
    """A Gaussian field of mean 0 and variance 1, with patches about `scale_km` in radius.

    It is the real part of a complex tile whose phase turns, so that patches grow and fade: after
    `life_hours` the field is unrelated to what it was. `roughness` from 0 to 1 adds fine detail.
    """

    def __init__(
        self,
        rng: np.random.Generator,
        scale_km: float,
        life_hours: float = np.inf,
        roughness: float = 0.5,
    ) -> None:
        wave = 2 * np.pi * fft.fftfreq(_SIDE) * _SAMPLES_PER_SCALE
        squared = wave[:, None] ** 2 + wave**2
        order = 1 / max(roughness, 0.01) ** 2
        amplitude = (1 + squared / (2 * order)) ** (-(order + 1) / 2)  # a Matern spectrum
        amplitude[0, 0] = 0
        tile = fft.ifft2(amplitude * np.exp(2j * np.pi * rng.random(squared.shape)))
        self._tile = tile / tile.real.std()
        self._step_km = scale_km / _SAMPLES_PER_SCALE
        self._life_hours = life_hours

    def __call__(self, x_km: ArrayLike, y_km: ArrayLike, hours: ArrayLike = 0.0) -> Array:
        x, y = np.broadcast_arrays(x_km, y_km)
        places = np.array([y.ravel(), x.ravel()]) / self._step_km % _SIDE
        found = ndimage.map_coordinates(self._tile, places, order=1, mode="grid-wrap")
        turn = np.exp(0.5j * np.pi * np.asarray(hours) / self._life_hours)
        return (found.reshape(x.shape) * turn).real


class Weather:
    """A front: a line of showers with a wide band of stratiform rain behind it."""

    def __init__(self, settings: StormSettings) -> None:
        rng = np.random.default_rng([settings.seed, 0])
        self._settings = settings
        self._bends = Texture(rng, 30, 6, 0.2)
        self._patches = Texture(rng, 12, 2.5, 0.8)
        self._showers = Texture(rng, 4.5, 0.8, 0.45)
        self._drops = Texture(rng, 18, 3, 0.7)
        self._wander = Texture(rng, 2)
        self.site_km = (-0.2 * settings.size_km, -0.15 * settings.size_km)
        """Where the radar stands."""

    def carried(self, x: ArrayLike, y: ArrayLike, hours: ArrayLike) -> tuple[Array, Array]:
        """Where the air that is now at a place was at the start."""
        time = np.asarray(hours)
        return x - self._settings.east_km_h * time, y - self._settings.north_km_h * time

    def parts(self, x: Array, y: Array, hours: ArrayLike) -> tuple[Array, Array]:
        """The stratiform and the convective rain rate on the ground, in mm/h."""
        storm = self._settings
        air = (*self.carried(x, y, hours), hours)
        along = (x * np.cos(_FRONT_HEADING) + y * np.sin(_FRONT_HEADING)) / storm.size_km
        ahead = along - (np.asarray(hours) / storm.hours - 0.35) + 0.06 * self._bends(*air)
        band = np.exp(-(((ahead + 0.25) / 0.33) ** 2))
        line = np.exp(-(((ahead - 0.05) / 0.22) ** 2))
        widespread = storm.stratiform_mm_h * band * np.exp(0.55 * self._patches(*air))
        lift = self._showers(*air) - _SHOWER_THRESHOLD - 1.3 * (1 - line)
        showers = storm.convective_mm_h * np.maximum(lift / 1.3, 0) ** 1.6
        return np.maximum(widespread - _DRIZZLE_MM_H, 0), showers

    def rate(self, x: Array, y: Array, hours: ArrayLike) -> Array:
        """The rain rate on the ground, in mm/h."""
        stratiform, convective = self.parts(x, y, hours)
        return stratiform + convective

    def echo(self, x: Array, y: Array, hours: float) -> Array:
        """The reflectivity Z in mm^6/m^3 that the radar measures above a place, before noise."""
        errors = self._settings.errors
        fall = errors.fall_minutes / 60
        stratiform, convective = self.parts(*self.carried(x, y, -fall), hours + fall)
        rate = stratiform + convective
        showery = convective / np.maximum(rate, 1e-9)
        a, b = errors.convective_law
        z = (1 - showery) * 200 * rate**1.6 + showery * a * rate**b
        range_km = np.hypot(x - self.site_km[0], y - self.site_km[1])
        offset_db = (
            errors.calibration_db
            + errors.wander_db * self._wander(hours, 0)
            + errors.drop_size_db * self._drops(*self.carried(x, y, hours), hours)
            - errors.overshoot_db * (range_km / 100) ** 2 * (1 - showery * 2 / 3)
        )
        return z * 10 ** (offset_db / 10)
