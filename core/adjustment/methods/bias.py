"""Bias correction: one factor for the whole grid (Gerstner and Heinemann 2008, Eq. 1)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...gauges.observations import Observations
from ...model.periods import to_seconds
from ...support.arrays import Array
from ...support.feedback import Feedback
from ...support.text import tr
from .. import unused_reasons as why
from ..method import Case, Cells, Fit, Method, Unadjusted
from ..settings import BiasFactor, BiasSettings
from ..uncertainty import Uncertainty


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


@dataclass(frozen=True, eq=False)
class SeriesBias:
    """The arrays have an entry a station. `factor` is NaN if no station is `used`."""

    factor: float
    used: Array
    ratio: Array
    correlation: Array
    reason: Array


def plausible(factor: Any, most: float) -> Any:
    return (factor <= most) & (factor >= 1 / most)


def series_bias(
    series: Sequence[Observations], settings: BiasSettings, feedback: Feedback
) -> SeriesBias:
    """The factor of a whole series, from the gauges whose daily sums follow the radar's."""
    gauge, radar, known = _daily_sums(series)
    gauge_mm, radar_mm, days = gauge.sum(axis=0), radar.sum(axis=0), known.sum(axis=0)
    ratio = gauge_mm / np.where(radar_mm > 0, radar_mm, np.nan)
    correlation = np.where(days >= settings.min_days, _correlation(gauge, radar, known), np.nan)

    reason = np.full(len(days), "", object)
    reason[correlation < settings.min_correlation] = why.LOW_CORRELATION
    reason[~plausible(ratio, settings.max_factor)] = why.IMPLAUSIBLE_FACTOR
    reason[np.maximum(gauge_mm, radar_mm) == 0] = why.TOO_LITTLE_RAIN
    reason[np.minimum(gauge_mm, radar_mm) < settings.min_depth_mm] = why.TOO_LITTLE_RAIN
    reason[days == 0] = ""
    used = (reason == "") & (days > 0)
    if not used.any():
        return SeriesBias(np.nan, used, ratio, correlation, reason)

    if settings.factor is BiasFactor.MEAN_OF_RATIOS:
        factor = ratio[used].mean()
    else:
        factor = gauge_mm[used].sum() / radar_mm[used].sum()
    feedback.info(
        tr("The bias factor is {factor:.3f}, from {count} gauge(s).").format(
            factor=factor, count=used.sum()
        )
    )
    if unscreened := np.isnan(correlation[used]).sum():
        feedback.note(
            "bias_gauges_unscreened",
            tr(
                "{count} gauge(s) have too few days for a daily correlation with the radar "
                "(MIN_DAYS is {days}), or the same sum every day. They count in the bias "
                "factor without that test."
            ).format(count=unscreened, days=settings.min_days),
        )
    return SeriesBias(float(factor), used, ratio, correlation, reason)


def _daily_sums(series: Sequence[Observations]) -> tuple[Array, Array, Array]:
    """Gauge and radar sums by UTC day and station, over the periods in which both are known."""
    _, day = np.unique(
        [(to_seconds(s.period.end) - 1) // 86400 for s in series], return_inverse=True
    )
    gauge, radar, count = np.zeros((3, day.max() + 1, len(series[0].source.names)))
    for number, seen in zip(day, series):
        both = np.isfinite(seen.pairs[:, 0])
        place = number, seen.index[both]
        gauge[place] += seen.depth_mm[both]
        radar[place] += seen.pairs[both, 0]
        count[place] += 1
    return gauge, radar, count > 0


def _correlation(gauge: Array, radar: Array, known: Array) -> Array:
    days = np.maximum(known.sum(axis=0), 1)
    g, r = (known * (sums - sums.sum(axis=0) / days) for sums in (gauge, radar))
    spread_g, spread_r = (g * g).sum(axis=0), (r * r).sum(axis=0)
    varies = np.minimum(spread_g, spread_r) > 1e-12
    return (g * r).sum(axis=0) / np.sqrt(np.where(varies, spread_g * spread_r, np.nan))


class BiasFirst(Method):
    """Bias correction, then another method on the corrected radar: the paper's order.

    The second method gets no history, since earlier periods were compared with uncorrected radar.
    Gauge checks go around the whole: `Checked(BiasFirst(...))`.
    """

    def __init__(self, then: Method, bias: Bias | None = None) -> None:
        self._then, self._bias = then, bias or Bias()
        self.needs_series, self.needs_scans = self._bias.needs_series, then.needs_scans
        self.reach_km, self.gauge_columns = then.reach_km, then.gauge_columns
        self.fitted_columns = ("bias_factor", *then.fitted_columns)

    def calibrated(self, series: Sequence[Observations], feedback: Feedback) -> Method:
        return BiasFirst(self._then, self._bias.calibrated(series, feedback))

    def fit(self, case: Case, history: Sequence[Observations] = ()) -> Fit:
        first = self._bias.fit(case)
        corrected = case.radar
        if first.gauge_count:
            corrected = corrected.with_values(first.predict(Cells(corrected.grid)))
        second = self._then.fit(self._then.compared(replace(case, radar=corrected)), ())
        return _AfterBias(case, first, second)


class _AfterBias(Fit):
    """It has no closed form: the second method's would keep a withheld gauge in the factor."""

    def __init__(self, case: Case, first: Fit, second: Fit) -> None:
        only_bias = case.has_radar and first.gauge_count and not second.gauge_count
        notes = [tr("Only the bias was corrected.") if only_bias else first.note, second.note]
        super().__init__(case, (first if only_bias else second).used, " ".join(notes).strip())
        self.fitted = {"bias_factor": first.fitted.get("factor", np.nan), **second.fitted}
        self.per_gauge = second.per_gauge
        self.gauge_count = second.gauge_count or first.gauge_count
        self.uses_radar, self._second = second.uses_radar, second

    def predict(self, cells: Cells) -> Array:
        return self._second.predict(cells)

    def error(self, cells: Cells) -> Array | None:
        return self._second.error(cells)

    def uncertainty(self, cells: Cells) -> Uncertainty | None:
        return self._second.uncertainty(cells)
