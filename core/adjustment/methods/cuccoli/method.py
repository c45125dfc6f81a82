"""Rain from log R = A(x, y) + B(x, y) log Z (Eq. 1), and the estimate of its error."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from scipy.optimize import nnls

from ....gauges.observations import Observations
from ....model.field import Field
from ....model.periods import to_seconds
from ....model.quantities import Quantity
from ....support.arrays import Array
from ....support.text import tr
from ... import unused_reasons as why
from ...method import Case, Cells, Fit, Method, Unadjusted
from ...period_result import Adjusted
from ...settings import CuccoliSettings
from .echo import STANDARD_SLOPE, Echo, Mean
from .gauge_law import (
    FAILURES,
    FIXED_SLOPE,
    OUTCOMES,
    REGRESSIONS,
    Law,
    fit_law,
    moving_pairs,
    slot_rates,
)
from .triangles import Triangles

_LAW_COLUMNS = ("a", "b", "rain_time_ratio", "echo_time_ratio", "echo_space_ratio")


@dataclass(frozen=True)
class Cuccoli(Method):
    settings: CuccoliSettings = field(default_factory=CuccoliSettings)

    needs_scans = True
    fitted_columns = ("window_minutes", "mean_a", "mean_b", "error_intercept", "error_slope")
    gauge_columns = {  # noqa: RUF012
        "regression": str,
        "pairs": int,
        **dict.fromkeys(_LAW_COLUMNS, float),
        "variability": float,
        "relative_error": float,
    }

    def compare(self, case: Case) -> Array:
        """Each gauge's `Law`."""
        echo, gauges = Echo(case, self.settings), case.gauges
        laws = np.tile(np.array(Law()), (len(gauges), 1))
        edges = to_seconds(gauges.period.start) + np.arange(echo.slots + 1) * echo.slot_seconds
        near = gauges.source.during(gauges.period)
        near = near.keep((near.depth_mm >= 0) & (near.end > near.start))
        near = near.keep(np.argsort(near.station, kind="stable"))
        first = np.searchsorted(near.station, np.arange(len(near.names) + 1))
        series = {}
        for k in np.flatnonzero(np.isfinite(case.radar_at_gauges)):
            readings = near.keep(np.arange(first[gauges.index[k]], first[gauges.index[k] + 1]))
            step = np.median(readings.end - readings.start)
            window = max(echo.window, math.ceil(2 * step / echo.slot_seconds - 1e-9))
            if echo.slots - window + 1 < self.settings.min_pairs:
                laws[k] = Law(OUTCOMES.index(why.TOO_COARSE))
            else:
                series[k] = slot_rates(readings, edges), window
        if series:
            fine = list(series)
            cell = gauges.row[fine].astype(int), gauges.col[fine].astype(int)
            above = np.array([(z[cell], variance[cell]) for z, variance in echo.by_slot()]).T
            for (k, (rate, window)), (z, variance) in zip(series.items(), above):
                laws[k] = fit_law(moving_pairs(rate, z, variance, window), self.settings)
        return laws

    def fit(self, case: Case, history: Sequence[Observations] = ()) -> Fit:
        laws = dict(zip(Law._fields, case.gauges.pairs.T))
        outcome = np.array(OUTCOMES)[laws["outcome"].astype(int)]
        columns = {
            "reason": np.where(np.isin(outcome, FAILURES), outcome, ""),
            "regression": np.where(np.isin(outcome, REGRESSIONS), outcome, ""),
            "pairs": laws["pairs"].astype(int),
            **{name: laws[name] for name in _LAW_COLUMNS},
        }
        if np.isfinite(laws["a"]).any():
            fit: Fit = CuccoliFit(case, laws, self.settings)
            fit.note = _fallbacks(case, outcome)
        else:
            note = tr("There is no usable gauge: none has enough wet pairs for a Z-R law.")
            fit = Unadjusted(case, note if (outcome != "").any() else "")
        fit.per_gauge = {**columns, **fit.per_gauge}
        return fit


def _fallbacks(case: Case, outcome: Array) -> str:
    notes = []
    if case.scans is not None and case.scans.quantity is not Quantity.REFLECTIVITY:
        notes.append(tr("There is no reflectivity: the rain was turned back by Z = 200 R^1.6."))
    if FIXED_SLOPE in outcome:
        notes.append(tr("Where a gauge gave no physical slope, B is held at 1/1.6."))
    return " ".join(notes)


class CuccoliFit(Fit):
    def __init__(self, case: Case, laws: dict[str, Array], settings: CuccoliSettings) -> None:
        used = np.isfinite(laws["a"])
        super().__init__(case, used)
        self._settings, self._echo = settings, Echo(case, settings)
        gauges = case.gauges[used]
        terms = np.stack([laws[name][used] for name in ("a", "b", "low", "high")], axis=1)
        self._triangles = Triangles(gauges.ground_km, terms)
        own_cells = Cells(case.radar.grid, gauges.row.astype(int), gauges.col.astype(int))
        error = np.full(len(used), np.nan)
        measured = np.where(gauges.depth_mm > 0, gauges.depth_mm, np.nan)
        error[used] = self._depth_mm(own_cells, terms.T[:, None], np.ones(1)) / measured - 1
        variability = (laws["echo_time_ratio"] + laws["echo_space_ratio"]) / 2
        self._error_line = _error_line(variability, error)
        self.per_gauge = {"variability": variability, "relative_error": error}
        minutes = self._echo.window * self._echo.slot_seconds / 60
        numbers = minutes, terms[:, 0].mean(), terms[:, 1].mean(), *self._error_line
        self.fitted = dict(zip(Cuccoli.fitted_columns, numbers))

    def coefficients(self, cells: Cells) -> Array:
        """A and B, along the first axis."""
        return self._triangles.at(cells.ground_km)[:2]

    def relative_error(self, variability: Array) -> Array:
        """Our form of Eq. 16: the expected size of the relative error, as a share."""
        intercept, slope = self._error_line
        return intercept + slope * variability

    def predict(self, cells: Cells) -> Array:
        return self._depth_mm(cells, *self._triangles.corners(cells.ground_km))

    def _depth_mm(self, cells: Cells, laws: Array, weights: Array) -> Array:
        """Mixing the laws' logarithms by `weights` is the same as interpolating A and B."""
        a, b, low, high = laws
        intercept, mean = (weights * a).sum(axis=0), Mean(cells.shape)
        if self._settings.period_mean:
            for block in self._echo.blocks():
                mean.add(cells.take(block.z), block.slots)
            rate = 10**intercept * mean.value() ** (weights * b).sum(axis=0)
        else:
            bend = weights * (b - STANDARD_SLOPE)
            for block in self._echo.blocks():
                z = cells.take(block.z).astype(float)
                # Beyond the Z that its gauge saw, each law goes on with the standard slope.
                seen = np.clip(np.log10(np.where(z > 0, z, 1)), low, high)
                mean.add(z**STANDARD_SLOPE * 10 ** (bend * seen).sum(axis=0), block.slots)
            rate = 10**intercept * mean.value()
        radar = self.case.radar
        return np.where(np.isnan(cells.take(radar.values)), np.nan, rate * radar.period.hours)


def _error_line(variability: Array, error: Array) -> tuple[float, float]:
    """Least squares of |error| on variability, with no negative term; level under three gauges."""
    known = np.isfinite(error)
    size = np.abs(error[known])
    if len(size) < 3:
        return (float(size.mean()) if len(size) else math.nan), 0.0
    intercept, slope = nnls(np.stack([np.ones(len(size)), variability[known]], axis=1), size)[0]
    return float(intercept), float(slope)


def rasters(adjusted: Adjusted, settings: CuccoliSettings) -> list[Field]:
    """A, B, variability and relative error. An unadjusted period has only the variability."""
    variability = Echo(adjusted.case, settings).variability()
    a = b = error = None
    if isinstance(adjusted.fit, CuccoliFit):
        a, b = adjusted.fit.coefficients(Cells(adjusted.field.grid))
        error = adjusted.fit.relative_error(variability)
    return [
        adjusted.companion(a, Quantity.COEFFICIENT),
        adjusted.companion(b, Quantity.COEFFICIENT),
        adjusted.companion(variability, Quantity.VARIABILITY),
        adjusted.companion(error, Quantity.RELATIVE_ERROR),
    ]
