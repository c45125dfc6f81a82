"""A spherical variogram from one period's gauges, binned as in Gerstner and Heinemann (2008)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import pdist

from ...support.arrays import Array
from ...support.text import tr
from ..settings import VariogramSettings
from .kernel_sum import spherical

_FEWEST_PAIRS = 30
_FEWEST_BINS = 3
_FALLBACK_NUGGET = 0.1
_NUGGETS = np.linspace(0, 0.9, 91)


@dataclass(frozen=True)
class Variogram:
    """`sill_mm2` includes the nugget, and `nugget` is a share of it. `note` tells of a fallback."""

    range_km: float
    nugget: float
    sill_mm2: float
    note: str = ""


def fit_variogram(sites_km: Array, values: Array, settings: VariogramSettings) -> Variogram:
    """Weighted least squares over whatever `settings` leave open."""
    km, halved_squares = pdist(sites_km), pdist(values[:, None], "sqeuclidean") / 2
    all_given = settings.range_km is not None and settings.nugget is not None
    widening = 1
    while True:
        bin_km, max_lag_km = settings.bin_km * widening, settings.max_lag_km * widening
        lag, semivariance, pairs = _binned(km, halved_squares, bin_km, max_lag_km)
        enough = pairs.sum() >= _FEWEST_PAIRS and len(pairs) >= _FEWEST_BINS
        if enough or pairs.sum() == len(km):
            break
        widening *= 2

    if not (enough and semivariance.any()):
        note = tr("Too few gauges, or too little variation among near ones, to fit a variogram.")
        return Variogram(
            settings.range_km or max_lag_km,
            _FALLBACK_NUGGET if settings.nugget is None else settings.nugget,
            float(halved_squares.mean()) if len(km) else np.nan,
            note if halved_squares.any() and not all_given else "",
        )
    ranges = [settings.range_km] if settings.range_km else np.geomspace(bin_km, 4 * max_lag_km, 100)
    nuggets = _NUGGETS if settings.nugget is None else np.array([settings.nugget])
    correlation = spherical(1).of(lag / np.reshape(ranges, (-1, 1, 1)))
    shapes = 1 - (1 - nuggets[:, None]) * correlation
    weights = pairs / np.maximum(lag, bin_km / 2) ** 2
    sills = shapes @ (weights * semivariance) / (shapes**2 @ weights)
    misfit = (shapes * sills[..., None] - semivariance) ** 2 @ weights
    r, n = np.unravel_index(misfit.argmin(), misfit.shape)
    note = tr("The gauges are too far apart for the variogram's bins, which were widened.")
    return Variogram(
        float(ranges[r]),
        float(nuggets[n]),
        float(sills[r, n]),
        note if widening > 1 and not all_given else "",
    )


def _binned(
    km: Array, halved_squares: Array, bin_km: float, max_lag_km: float
) -> tuple[Array, Array, Array]:
    """The mean distance, the semivariance and the number of pairs of each bin that has any."""
    near = km < max_lag_km
    bins = (km[near] / bin_km).astype(int)
    pairs = np.bincount(bins)
    filled = pairs > 0
    lag, semivariance = (np.bincount(bins, of[near])[filled] for of in (km, halved_squares))
    return lag / pairs[filled], semivariance / pairs[filled], pairs[filled]
