"""Readings that are missing just when it rains, or just when it does not."""

from __future__ import annotations

import numpy as np

from ...model.periods import Period, from_seconds
from ...support.arrays import Array
from ...support.findings import Finding, doubt, fault
from ...support.text import tr
from ..comparison import Comparison

_LEAST_EACH = 8
_LEAST_CONTRAST, _LEAST_ERRORS = 0.3, 4.0
"""Between the shares that are missing in rain and in dry weather, and in its standard errors."""
_TOO_DRY = 0.4
"""What is left of the gauges drags the result down if it has less of the radar's rain than this."""
_NEARLY_ALL = 0.8
_LEAST_STATIONS = 15
_SPARSER = 3.0
_MOST_WINDOWS = 24


def selective_gaps(pairs: Comparison) -> Finding | None:
    return _by_radar(pairs) or _by_absence(pairs)


def _lost_rain() -> str:
    return tr("Look for rows that the logger, an export or a filter has lost, and get them back.")


def _lost_zeros(pairs: Comparison, message: str, sure: bool = False) -> Finding:
    """Where the file has zeros, its gaps may be real, and no setting may turn them into more."""
    if not pairs.readings.depth_mm.all():
        remedy = tr(
            "Check whether some of the loggers write only rain, and import those on their own."
        )
        return doubt("readings_missing_when_dry", message, remedy)
    remedy = tr(
        "Without the zeros, the rain is spread too far. If the file lists only rain, set "
        "GAUGES_ONLY_RAIN. Stations that were dry throughout need a row too."
    )
    return (fault if sure else doubt)(
        "readings_missing_when_dry", message, remedy, GAUGES_ONLY_RAIN=True
    )


def _within(pairs: Comparison) -> Array:
    """The windows within the time of the readings: a file may begin late, and a feed may lag."""
    readings, lag_s = pairs.readings, 0 if pairs.own_windows else pairs.lag_s
    first, last = readings.start.min(initial=2**62), readings.end.max(initial=-(2**62))
    return (pairs.starts + lag_s >= first) & (pairs.ends + lag_s <= last)


def _by_radar(pairs: Comparison) -> Finding | None:
    within = _within(pairs)
    missing, radar = np.isnan(pairs.gauge[within]), pairs.radar[within]
    is_wet, is_dry = radar >= 3 * pairs.wet_mm, radar < pairs.wet_mm / 2
    wet, dry = missing[is_wet], missing[is_dry]
    if min(len(wet), len(dry)) < _LEAST_EACH:
        return None
    contrast, share = wet.mean() - dry.mean(), np.append(wet, dry).mean()
    error = np.sqrt(share * (1 - share) * (1 / len(wet) + 1 / len(dry)) / pairs.independence)
    if abs(contrast) < max(_LEAST_CONTRAST, _LEAST_ERRORS * error):
        return None
    message = tr(
        "Readings are missing in {wet:.0%} of the {wet_count} cases in which the radar has rain "
        "at a gauge, and in {dry:.0%} of the {dry_count} in which it has none."
    ).format(wet=wet.mean(), wet_count=len(wet), dry=dry.mean(), dry_count=len(dry))
    if contrast < 0:
        return _lost_zeros(pairs, message, dry.mean() >= _NEARLY_ALL)
    gauge_mm, radar_mm = map(np.sum, pairs.totals())
    # A station that is simply out of order lacks its dry readings too.
    own = missing - missing.mean(axis=0)
    selective = own[is_wet].mean() - own[is_dry].mean() >= _LEAST_CONTRAST
    if selective and gauge_mm < _TOO_DRY * radar_mm:
        return fault("readings_missing_in_rain", message, _lost_rain())
    return doubt("readings_missing_in_rain", message, _lost_rain())


def _by_absence(pairs: Comparison) -> Finding | None:
    """A station whose only rows are lost leaves no gap, but a network that avoids the rain."""
    totals = pairs.gauge[pairs.both]
    if len(totals) and totals.all():
        return _without_zeros(pairs)
    span = Period(from_seconds(pairs.starts[0]), from_seconds(pairs.ends[-1]))
    any_rain = totals.any() or pairs.readings.during(span).depth_mm.any()
    return None if any_rain else _without_rain(pairs)


def _without_rain(pairs: Comparison) -> Finding | None:
    radar = pairs.radar[_within(pairs)]
    rainy = radar >= pairs.rain_mm
    if rainy.sum() * pairs.independence >= _LEAST_EACH:
        message = tr(
            "No gauge shows any rain, though the radar has {least:.1f} to {most:.1f} mm at one "
            "in {count} cases."
        ).format(least=pairs.rain_mm, most=radar[rainy].max(), count=rainy.sum())
        return doubt("readings_missing_in_rain", message, _lost_rain())
    if not pairs.both.any():
        return None
    at, among = (mm >= pairs.rain_mm for mm in _radar_at_and_among(pairs))
    if not _avoided(at, among, pairs.independence):
        return None
    message = tr(
        "None of the {count} readings shows rain. The radar has rain at {here:.0%} of them, "
        "but on {there:.0%} of the land among the gauges."
    ).format(count=pairs.both.sum(), here=at.mean(), there=among.mean())
    return doubt("readings_missing_in_rain", message, _lost_rain())


def _without_zeros(pairs: Comparison) -> Finding | None:
    """Where many gauges have a single tip, and the radar is partly dry, some must have none."""
    readings = pairs.gauge[pairs.both]
    slight = np.count_nonzero(readings <= 2.6 * pairs.wet_mm)
    at, among = (mm < pairs.wet_mm for mm in _radar_at_and_among(pairs))
    piled = min(slight, at.sum()) * pairs.independence >= _LEAST_EACH and among.mean() > at.mean()
    if not (piled or _avoided(at, among, pairs.independence)):
        return None
    message = tr(
        "None of the {count} readings is zero. The radar is dry at {here:.0%} of them, and on "
        "{there:.0%} of the land among the gauges."
    )
    return _lost_zeros(
        pairs, message.format(count=len(readings), here=at.mean(), there=among.mean())
    )


def _avoided(at: Array, among: Array, independence: float) -> bool:
    """Whether something is far rarer at the gauges than on the land among them."""
    if len(at) < _LEAST_STATIONS or among.mean() < _SPARSER * at.mean():
        return False
    return bool((among.mean() - at.mean()) * len(at) * independence >= _LEAST_EACH)


def _radar_at_and_among(pairs: Comparison) -> tuple[Array, Array]:
    """In the wettest windows: at the gauges, and all over the box that holds them."""
    windows, record = pairs.wettest(_MOST_WINDOWS), pairs.record
    stations = pairs.stations[pairs.both.any(axis=0)]
    sides = (
        np.linspace(min(at), max(at), 16) for at in (record.row[stations], record.col[stations])
    )
    row, col = map(np.ravel, np.meshgrid(*sides))
    among = record.sample(pairs.maps(windows), row, col)
    at, among = pairs.radar[windows][pairs.both[windows]], among[np.isfinite(among)]
    return at, among if len(among) else np.full(1, np.nan)
