"""Brandes (1975): smoothed radar times a field of calibration factors, completed by the gauges."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ...gauges.observations import Observations
from ...support.arrays import Array
from ...support.text import tr
from .. import unused_reasons as why
from ..method import Case, Cells, Fit, Method
from ..numerics.smoothing import mean_around_gauges, nine_point
from ..settings import BarnesSettings, BrandesSettings
from .barnes import Barnes, BarnesAnalysis
from .bias import plausible


@dataclass(frozen=True)
class Brandes(Method):
    settings: BrandesSettings = field(default_factory=BrandesSettings)

    fitted_columns = ("factors", "mean_factor")
    gauge_columns = {"radar_mean_mm": float, "factor": float}  # noqa: RUF012

    @property
    def reach_km(self) -> float:  # type: ignore[override]
        return self.settings.rain_radius_km if self.settings.combine else 0.0

    def compare(self, case: Case) -> Array:
        return mean_around_gauges(case, self.settings.mean_radius_km)[:, None]

    def fit(self, case: Case, history: Sequence[Observations] = ()) -> BrandesFit:
        return BrandesFit(case, self.settings)


class BrandesFit(Fit):
    """`predict` gives the combined field; the three fields behind it are there as well."""

    def __init__(self, case: Case, settings: BrandesSettings) -> None:
        self._settings = settings
        depth_mm, radar_mm = case.gauges.depth_mm, case.gauges.pairs[:, 0]
        wet = depth_mm >= settings.min_depth_mm
        ratio = depth_mm / np.where(radar_mm > 0, radar_mm, np.nan)
        self._calibrating = wet & plausible(ratio, settings.max_factor)
        self._factors = ratio[self._calibrating]
        # Without a gauge that saw enough rain, the gauges only fill in where the radar is missing.
        self._combining = settings.combine and (wet.any() or not case.has_radar)
        super().__init__(case, self._calibrating)
        if self._combining:
            self.used = self._calibrating | self._gauge_only.used
            self.gauge_count = int(self.used.sum())
        self.note = self._explain(wet)
        mean = float(self._factors.mean()) if len(self._factors) else np.nan
        self.fitted = {"factors": len(self._factors), "mean_factor": mean}
        reason = np.where(wet, why.IMPLAUSIBLE_FACTOR, why.TOO_LITTLE_RAIN)
        self.per_gauge = {
            "radar_mean_mm": radar_mm,
            "factor": np.where(self._calibrating, ratio, np.nan),
            "reason": np.where(np.isnan(radar_mm), "", reason),
        }

    def _explain(self, wet: Array) -> str:
        if not self.case.has_radar:
            gauges_only = tr("There is no radar, so the gauge-only field is used.")
            return gauges_only if self.used.any() else ""
        notes = []
        if (wet & np.isfinite(self.case.gauges.pairs[:, 0]) & ~self._calibrating).any():
            notes.append(tr("A gauge differs from the radar by more than MAX_FACTOR."))
        if not self._calibrating.any():
            notes.append(
                tr(
                    "There is no usable gauge for a factor, which takes MIN_DEPTH_MM ({depth:g} "
                    "mm) under a radar echo, so the radar is neither scaled nor smoothed."
                ).format(depth=self._settings.min_depth_mm)
            )
        return " ".join(notes)

    @cached_property
    def _gauge_only(self) -> Fit:
        settings = BarnesSettings(self._settings.rain_ep_km2, self._settings.rain_radius_km)
        return Barnes(settings).fit(self.case)

    def factor(self, cells: Cells) -> Array:
        """The calibration field; 1 where no gauge gave a factor."""
        if not len(self._factors):
            return np.ones(cells.shape)
        settings = BarnesSettings(self._settings.ep_km2, self._settings.radius_km)
        gauges = self.case.gauges[self._calibrating]
        factor = BarnesAnalysis(cells.grid, gauges, self._factors, settings).at(cells)
        # The second pass can overshoot, and a factor of 0 or less would wipe out real rain.
        most = self._settings.max_factor
        return np.where(np.isnan(factor), self._factors.mean(), np.clip(factor, 1 / most, most))

    def calibrated(self, cells: Cells) -> Array:
        radar, a = self.case.radar, self._settings.smoothing
        if not len(self._factors):
            return cells.take(radar.values)
        smoothed = radar.memo(("nine_point", a), lambda: nine_point(radar.values, a))
        return cells.take(smoothed) * self.factor(cells)

    def gauge_only(self, cells: Cells) -> Array:
        if not self._gauge_only.gauge_count:
            return np.full(cells.shape, np.nan)
        return self._gauge_only.predict(cells)

    def predict(self, cells: Cells) -> Array:
        radar = self.calibrated(cells)
        blind = np.isnan(radar) | (self._combining & (radar == 0))
        if not (self._settings.combine and blind.any()):
            return radar
        return np.where(blind, np.fmax(self.gauge_only(cells), radar), radar)
