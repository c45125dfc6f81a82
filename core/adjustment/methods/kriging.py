"""Ordinary kriging of the gauges, and kriging with the radar as external drift."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...gauges.observations import Observations
from ...gauges.overlap import GAUGE_REACH_KM, extrapolation_note
from ...support.arrays import Array
from ...support.text import tr
from ..method import Case, Cells, Fit, Method, Unadjusted
from ..numerics.gauge_system import GaugeSystem, check_gauge_count
from ..numerics.kernel_sum import spherical
from ..numerics.variogram import fit_variogram
from ..settings import DriftSettings, VariogramSettings
from .bias.series import plausible

_VARIOGRAM_COLUMNS = ("range_km", "nugget", "sill_mm2")
_FEWEST_DRIFT_GAUGES = 3
_LEAST_RADAR_RANGE_MM = 0.01
_LEAST_STRUCTURE = 1e-6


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
