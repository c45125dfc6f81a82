"""Use what the gauges have reported so far of a period that they have yet to finish."""

from __future__ import annotations

from dataclasses import replace
from datetime import timedelta
from typing import Any

import numpy as np

from ..model.field import Stack
from ..model.gauges import Gauges
from ..model.periods import Period, to_seconds
from ..support.arrays import Array
from .timing import Minutes, as_rate, gauge_minutes, scan_minutes

COMPLETED = "gauges_completed"
"""The flag of a running period whose gauges' last minutes are the radar's, times their bias."""
_TRUST_MM = 1.0
"""A gauge's own ratio to the radar counts for half once the radar has shown this much there."""


def completed(gauges: Gauges, period: Period, rain: Stack, bias: float, max_gap_s: int) -> Gauges:
    """With readings up to the period's end, at each gauge that has reported a part of it.

    The added minutes are the radar's at the gauge, times the ratio that the reported ones show. A
    reading that is too long to be cut evenly at an edge is cut as the radar timed its rain.
    """
    start, end = to_seconds(period.start), to_seconds(period.end)
    length, whole = gauges.end - gauges.start, np.isfinite(gauges.totals(period)[0])
    own = (gauges.end > start) & (gauges.start < end) & (length <= max(end - start, 3600))
    own &= ~whole[gauges.station] & (gauges.depth_mm >= 0)
    if not own.any():
        return gauges
    part = gauges.keep(own)
    span = Period.spanning([part.span, period])
    minutes = Minutes.spanning(to_seconds(span.start), to_seconds(span.end))
    row, col = rain.grid.locate(gauges.x, gauges.y, gauges.crs)
    scans = (
        (scan.period, as_rate(rain.grid.sample(scan.values, row, col), scan))
        for scan in rain.between(span.start - timedelta(seconds=max_gap_s), span.end)
    )
    radar = scan_minutes(scans, len(row), minutes, max_gap_s)
    measured, inside = gauge_minutes(part, minutes), minutes.of(period)
    both = np.isfinite(radar + measured)
    gauge_mm, radar_mm = (np.where(both, one, 0).sum(axis=1) for one in (measured, radar))
    pooled = (gauge_mm.sum() + _TRUST_MM * bias) / (radar_mm.sum() + _TRUST_MM)
    # A ratio of some minutes lasts only in part, so it is taken halfway to the recent bias.
    ratio = np.sqrt(bias * (gauge_mm + _TRUST_MM * pooled) / (radar_mm + _TRUST_MM))

    timing = np.nan_to_num(radar) + 1e-6
    for at in np.flatnonzero((part.start < start) | (part.end > end)):
        cells = part.station[at], slice(minutes.at(part.start[at]), minutes.at(part.end[at]))
        measured[cells] = part.depth_mm[at] * timing[cells] / (timing[cells].sum() or 1)
    filled = np.where(np.isnan(measured), ratio[:, None] * radar, measured)
    filled[:, inside.stop :] = np.nan
    filled[:, : inside.start] = measured[:, : inside.start]
    fit = np.isfinite(filled[:, inside]).all(axis=1) & np.isfinite(measured[:, inside]).any(axis=1)
    if not fit.any():
        return gauges

    # Readings keep their own edges, so that the checks see them as they are.
    cuts = np.zeros((len(row), minutes.size + 1), bool)
    cuts[:, [0, inside.start, inside.stop]] = True
    for edge in (part.start, part.end):
        cuts[part.station, (edge - minutes.start) // 60] = True
    kept = gauges.keep(~((gauges.end > start) & (gauges.start < end) & fit[gauges.station]))
    return _with_readings(kept, np.where(fit[:, None], filled, np.nan), cuts, minutes)


def _with_readings(gauges: Gauges, depth_mm: Array, cuts: Array, minutes: Minutes) -> Gauges:
    """With a reading more from each of a station's `cuts` to the next, if its minutes are known."""
    places = np.flatnonzero(cuts)
    sums = np.add.reduceat(
        np.pad(depth_mm, [(0, 0), (0, 1)], constant_values=np.nan).ravel(), places
    )
    station, minute = np.divmod(places, cuts.shape[1])
    known, time = np.flatnonzero(np.isfinite(sums)), minutes.start + 60 * minute
    added: dict[str, Any] = {
        "station": station[known],
        "start": time[known],
        "end": time[known + 1],
        "depth_mm": sums[known].round(6),
    }
    for name, new in added.items():
        added[name] = np.append(getattr(gauges, name), new)
    return replace(gauges, **added)
