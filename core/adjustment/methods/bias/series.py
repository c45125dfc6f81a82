"""The bias factor of a whole series, from the gauges whose daily sums follow the radar's."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ....gauges.observations import Observations
from ....model.periods import to_seconds
from ....support.arrays import Array
from ....support.feedback import Feedback
from ....support.text import tr
from ... import unused_reasons as why
from ...settings import BiasFactor, BiasSettings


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
