"""Ordinary kriging of the gauges, and kriging with the radar as external drift."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from scipy.spatial.distance import pdist

from ...gauges.observations import Observations
from ...gauges.overlap import GAUGE_REACH_KM, extrapolation_note
from ...support.arrays import Array
from ...support.text import tr
from ..method import Case, Cells, Fit, Method, Unadjusted
from ..numerics.gauge_system import GaugeSystem, check_gauge_count
from ..numerics.kernel_sum import spherical
from ..settings import DriftSettings, VariogramSettings
from .bias import plausible

_FEWEST_PAIRS = 30
_FEWEST_BINS = 3
_FALLBACK_NUGGET = 0.1
_NUGGETS = np.linspace(0, 0.9, 91)
_VARIOGRAM_COLUMNS = ("range_km", "nugget", "sill_mm2")
_FEWEST_DRIFT_GAUGES = 3
_LEAST_RADAR_RANGE_MM = 0.01
_LEAST_STRUCTURE = 1e-6


@dataclass(frozen=True)
class Variogram:
    """`sill_mm2` includes the nugget, and `nugget` is a share of it. `note` tells of a fallback."""

    range_km: float
    nugget: float
    sill_mm2: float
    note: str = ""


def fit_variogram(sites_km: Array, values: Array, settings: VariogramSettings) -> Variogram:
    """A spherical variogram from one period's gauges, binned as in Gerstner and Heinemann (2008).

    It is fitted by weighted least squares over whatever `settings` leave open.
    """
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


@dataclass(frozen=True)
class Kriging(Method):
    settings: VariogramSettings = field(default_factory=VariogramSettings)

    reach_km = GAUGE_REACH_KM
    fills = True
    fitted_columns = _VARIOGRAM_COLUMNS

    def fit(self, case: Case, history: Sequence[Observations] = ()) -> Fit:
        if not len(case.gauges):
            return Unadjusted(case)
        fit = _OrdinaryFit(case, np.ones(len(case.gauges), bool), self.settings)
        fit.note = (
            f"{fit.note} {extrapolation_note(case.radar.grid, case.gauges.ground_km)}".strip()
        )
        return fit


@dataclass(frozen=True)
class ExternalDrift(Method):
    settings: DriftSettings = field(default_factory=DriftSettings)

    fitted_columns = (*_VARIOGRAM_COLUMNS, "intercept_mm", "slope")

    def fit(self, case: Case, history: Sequence[Observations] = ()) -> Fit:
        radar = case.radar_at_gauges
        used = np.isfinite(radar)
        if not used.any():
            return Unadjusted(case)
        if used.sum() >= _FEWEST_DRIFT_GAUGES and np.ptp(radar[used]) >= _LEAST_RADAR_RANGE_MM:
            fit = _DriftFit(case, used, self.settings)
            if plausible(fit.fitted["slope"], self.settings.max_factor):
                return fit
        return _DifferenceFit(case, used, self.settings)


class _KrigingFit(Fit):
    """Depth = `_known` + a linear combination of the terms in `_drift` + a correlated rest."""

    def __init__(self, case: Case, used: Array, settings: VariogramSettings) -> None:
        super().__init__(case, used)
        check_gauge_count(self.gauge_count)
        self._settings = settings
        sites, radar = case.gauges.ground_km[used], case.radar_at_gauges[used]
        values, drift = case.gauges.depth_mm[used] - self._known(radar), self._drift(radar)
        rest = values
        if drift.shape[1] > 1:
            rest = values - drift @ np.linalg.lstsq(drift, values, rcond=None)[0]
        self._variogram = model = fit_variogram(sites, rest, settings)
        self._structure = max(1 - model.nugget, _LEAST_STRUCTURE)
        noise = model.nugget / self._structure
        self._system = GaugeSystem(sites, values, spherical(model.range_km), noise, drift)
        self.note = model.note
        self.fitted = {name: getattr(model, name) for name in _VARIOGRAM_COLUMNS}

    def _known(self, radar: Array) -> Array | float:
        return 0.0

    def _drift(self, radar: Array) -> Array:
        return np.ones((*radar.shape, 1))

    def predict(self, cells: Cells) -> Array:
        radar = cells.take(self.case.radar.values)
        return np.maximum(self._known(radar) + self._system.estimate(cells, self._drift(radar)), 0)

    def error(self, cells: Cells) -> Array:
        radar, model = cells.take(self.case.radar.values), self._variogram
        share = self._structure * self._system.variance(cells, self._drift(radar)) + model.nugget
        return np.where(np.isnan(self._known(radar)), np.nan, np.sqrt(model.sill_mm2 * share))


class _OrdinaryFit(_KrigingFit):
    uses_radar = False

    def leave_one_out(self) -> Array | None:
        """A fitted variogram depends on the withheld gauge, so only a given one has this."""
        if None in (self._settings.range_km, self._settings.nugget) or len(self.used) < 2:
            return None
        inside, cells = self.case.gauge_cells()
        estimate = np.full(len(inside), np.nan)
        drift = self._drift(estimate[inside])
        estimate[inside] = self._system.without_each(np.flatnonzero(inside), cells, drift)
        return np.maximum(estimate, 0)


class _DriftFit(_KrigingFit):
    def __init__(self, case: Case, used: Array, settings: VariogramSettings) -> None:
        super().__init__(case, used, settings)
        intercept, slope = self._system.trend
        self.fitted = {**self.fitted, "intercept_mm": intercept, "slope": slope}

    def _drift(self, radar: Array) -> Array:
        return np.stack([np.ones(radar.shape), radar], axis=-1)


class _DifferenceFit(_KrigingFit):
    """The drift with its slope held at 1, where the gauges cannot tell the slope."""

    def __init__(self, case: Case, used: Array, settings: VariogramSettings) -> None:
        super().__init__(case, used, settings)
        self.fitted = {**self.fitted, "intercept_mm": self._system.trend[0], "slope": 1.0}
        if self._system.coefficients.any() or self._system.trend.any():
            held = tr("The gauges give no plausible slope against the radar, so it is held at 1.")
            self.note = f"{held} {self.note}".strip()

    def _known(self, radar: Array) -> Array:
        return radar
