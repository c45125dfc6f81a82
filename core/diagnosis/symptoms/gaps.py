"""Readings that are missing just when it rains, or just when it does not."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array
from ...support.findings import Finding, doubt, fault
from ...support.text import tr
from ..comparison import Comparison

_LEAST_EACH = 8
_LEAST_CONTRAST, _LEAST_ERRORS = 0.3, 4.0
"""Between the shares that are missing in rain and in dry weather, and in its standard errors."""
_TOO_DRY = 0.4
"""What is left of the gauges drags the result down if it has less of the radar's rain than this."""
_LEAST_STATIONS = 15
_SPARSER = 3.0
_MOST_WINDOWS = 24


def selective_gaps(pairs: Comparison) -> Finding | None:
    return _by_radar(pairs) or _by_absence(pairs)


def _lost_rain() -> str:
    return tr("Look for rows that the logger, an export or a filter has lost, and get them back.")


def _lost_zeros(message: str) -> Finding:
    remedy = tr(
        "If the file lists only rain, say so with ONLY_RAIN of Import gauges. Without the zeros, "
        "the rain is spread too far."
    )
    return doubt("readings_missing_when_dry", message, remedy)


def _by_radar(pairs: Comparison) -> Finding | None:
    """Only within the time of the readings: a file may begin late, and a feed may lag."""
    missing = np.isnan(pairs.gauge)
    reported = np.flatnonzero((~missing).mean(axis=1) > 0)
    if not len(reported):
        return None
    within = slice(reported[0], reported[-1] + 1)
    missing, radar = missing[within], pairs.radar[within]
    wet, dry = missing[radar >= 3 * pairs.wet_mm], missing[radar < pairs.wet_mm / 2]
    if min(len(wet), len(dry)) < _LEAST_EACH:
        return None
    contrast, share = wet.mean() - dry.mean(), np.append(wet, dry).mean()
    error = np.sqrt(share * (1 - share) * (1 / len(wet) + 1 / len(dry)))
    if abs(contrast) < max(_LEAST_CONTRAST, _LEAST_ERRORS * error):
        return None
    message = tr(
        "Readings are missing in {wet:.0%} of the {wet_count} cases in which the radar has rain "
        "at a gauge, and in {dry:.0%} of the {dry_count} in which it has none."
    ).format(wet=wet.mean(), wet_count=len(wet), dry=dry.mean(), dry_count=len(dry))
    if contrast < 0:
        return _lost_zeros(message)
    gauge_mm, radar_mm = map(np.sum, pairs.totals())
    if gauge_mm < _TOO_DRY * radar_mm:
        return fault("readings_missing_in_rain", message, _lost_rain())
    return doubt("readings_missing_in_rain", message, _lost_rain())


def _by_absence(pairs: Comparison) -> Finding | None:
    """A station whose only rows are lost leaves no gap, but a network that avoids the rain."""
    readings = pairs.gauge[pairs.both]
    no_rain, no_zero = not (readings > 0).any(), not (readings == 0).any()
    if not len(readings) or not (no_rain or no_zero):
        return None
    if no_rain and pairs.rainy.sum() >= _LEAST_EACH and pairs.rainy.any(axis=0).sum() > 1:
        message = tr(
            "No gauge shows any rain, though the radar has {least:.1f} to {most:.1f} mm at one "
            "in {count} cases."
        ).format(least=pairs.rain_mm, most=pairs.radar[pairs.both].max(), count=pairs.rainy.sum())
        return doubt("readings_missing_in_rain", message, _lost_rain())
    windows = pairs.wettest(_MOST_WINDOWS)
    if pairs.both.any(axis=0).sum() < _LEAST_STATIONS or not len(windows):
        return None
    at, between = pairs.radar[windows][pairs.both[windows]], _between(pairs, windows)
    if not len(at) or not len(between):
        return None
    here, there = (
        (mm >= pairs.rain_mm if no_rain else mm < pairs.wet_mm / 2).mean() for mm in (at, between)
    )
    if there < _SPARSER * here or (there - here) * len(at) < 2 * _LEAST_EACH:
        return None
    shares = {"count": len(readings), "here": here, "there": there}
    if no_rain:
        message = tr(
            "None of the {count} readings shows rain. The radar has rain at {here:.0%} of them, "
            "but on {there:.0%} of the land between the gauges."
        )
        return doubt("readings_missing_in_rain", message.format(**shares), _lost_rain())
    message = tr(
        "None of the {count} readings is zero. The radar is dry at {here:.0%} of them, but on "
        "{there:.0%} of the land between the gauges."
    )
    return _lost_zeros(message.format(**shares))


def _between(pairs: Comparison, windows: Array) -> Array:
    """The radar half way from each station to a few others, near and far."""
    record, stations = pairs.record, pairs.stations[pairs.both.any(axis=0)]
    others = np.array([np.roll(stations, len(stations) * n // 11) for n in range(1, 6)])
    row, col = ((at[stations] + at[others]) / 2 for at in (record.row, record.col))
    found = record.sample(pairs.maps(windows), row, col)
    return found[np.isfinite(found)]
