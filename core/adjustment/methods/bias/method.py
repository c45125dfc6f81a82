"""Bias correction: one factor for the whole grid (Gerstner and Heinemann 2008, Eq. 1)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ....gauges.observations import Observations
from ....support.arrays import Array
from ....support.feedback import Feedback
from ....support.text import tr
from ...method import Case, Cells, Fit, Method, Unadjusted
from ...settings import BiasFactor, BiasSettings
from .series import SeriesBias, plausible, series_bias


@dataclass(frozen=True)
class Bias(Method):
    """`series` is what `calibrated` found."""

    settings: BiasSettings = field(default_factory=BiasSettings)
    series: SeriesBias | None = None

    fitted_columns = ("factor",)
    gauge_columns = {"ratio": float, "daily_correlation": float}  # noqa: RUF012

    @property
    def needs_series(self) -> bool:  # type: ignore[override]
        return self.settings.factor is not BiasFactor.PER_PERIOD and self.series is None

    def calibrated(self, series: Sequence[Observations], feedback: Feedback) -> Bias:
        if not (self.needs_series and series):
            return self
        return replace(self, series=series_bias(series, self.settings, feedback))

    def fit(self, case: Case, history: Sequence[Observations] = ()) -> Fit:
        if self.settings.factor is BiasFactor.PER_PERIOD:
            return self._fit_period(case)
        if self.series is None:
            raise ValueError("a factor for the series needs `calibrated` first")
        series, index = self.series, case.gauges.index
        fit: Fit = Unadjusted(case)
        if series.used.any():
            used = series.used[index] & np.isfinite(case.radar_at_gauges)
            fit = _Scaled(case, used, series.factor, int(series.used.sum()))
        fit.per_gauge = {
            "ratio": series.ratio[index],
            "daily_correlation": series.correlation[index],
            "reason": series.reason[index],
        }
        return fit

    def _fit_period(self, case: Case) -> Fit:
        radar = case.radar_at_gauges
        used = np.isfinite(radar)
        if not used.any():
            return Unadjusted(case)
        gauge_mm, radar_mm = case.gauges.depth_mm[used].sum(), radar[used].sum()
        if min(gauge_mm, radar_mm) < self.settings.min_depth_mm or radar_mm == 0:
            return Unadjusted(case, tr("The gauges or the radar sum to less than MIN_DEPTH_MM."))
        if not plausible(gauge_mm / radar_mm, self.settings.max_factor):
            return Unadjusted(case, tr("Gauges and radar differ by more than MAX_FACTOR."))
        return _Scaled(case, used, float(gauge_mm / radar_mm), int(used.sum()))


class _Scaled(Fit):
    """A factor from the series rests on `count` gauges, whether or not they report just now."""

    def __init__(self, case: Case, used: Array, factor: float, count: int) -> None:
        super().__init__(case, used)
        self.fitted = {"factor": factor}
        self.gauge_count = count

    def predict(self, cells: Cells) -> Array:
        return cells.take(self.case.radar.values) * self.fitted["factor"]
