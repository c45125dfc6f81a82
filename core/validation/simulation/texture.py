"""Smooth random fields that can be read at any place and time."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike
from scipy import fft, ndimage

from ...support.arrays import Array

_SIDE = 256
_SAMPLES_PER_SCALE = 6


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
