"""A whole tile's correlogram by Fourier transform, which is quick enough for every scan."""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from scipy import fft

from ...support.arrays import Array


def ring_correlogram(
    values: Array, cell_km: tuple[float, float], reach_km: float
) -> tuple[Array, Array]:
    """Distances, and the correlation over all pairs of known cells that far apart.

    Lags of every direction are pooled in rings one cell wide. The values must vary.
    """
    known = np.isfinite(values)
    anomaly = np.where(known, values - values[known].mean(dtype=float), 0).astype(np.float32)
    shape, lags, ring, lag_km = _rings(values.shape, cell_km, reach_km)
    spectra = fft.rfft2(np.stack([anomaly / anomaly[known].std(), known]), shape)
    products, pairs = fft.irfft2(spectra.real**2 + spectra.imag**2, shape).reshape(2, -1)[:, lags]
    pairs = np.rint(pairs)
    count = np.bincount(ring, pairs)
    used = count > 0
    distance, product = (np.bincount(ring, w)[used] for w in (pairs * lag_km, products))
    return distance / count[used], product / count[used]


@lru_cache(maxsize=256)
def _rings(
    shape: tuple[int, int], cell_km: tuple[float, float], reach_km: float
) -> tuple[tuple[int, ...], Array, Array, Array]:
    """A padded shape, and in it the lags within reach: their places, rings and lengths."""
    most = [min(max(int(reach_km / km), 1), side // 2) for side, km in zip(shape, cell_km)]
    padded = tuple(fft.next_fast_len(side + lag, real=True) for side, lag in zip(shape, most))
    down, across = np.mgrid[: most[0] + 1, -most[1] : most[1] + 1]
    km = np.hypot(down * cell_km[0], across * cell_km[1])
    used = (km <= max(reach_km, *cell_km)) & ((down > 0) | (across > 0))
    places = down[used] * padded[1] + across[used] % padded[1]
    return padded, places, np.rint(km[used] / min(cell_km)).astype(int), km[used]
