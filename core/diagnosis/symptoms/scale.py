"""Gauges that read a multiple of the radar: all of them, or a part of the network."""

from __future__ import annotations

import numpy as np

from ...adjustment.checks.scale import sub_network
from ...support.arrays import Array
from ...support.findings import Finding, doubt, fault
from ...support.text import listing, tr
from ..agreement import correlation, roots
from ..comparison import Comparison
from .unit_slips import likely_slips, whole_numbers

LEAST_RAINY = 5
_DOUBT_FACTOR = 2.5
_LOW_RADAR_FAULT, _HIGH_RADAR_FAULT = 5.0, 5.5
"""No radar is known to be that far off in real rain. Over deserts one reads 3 or 4 times high."""
_TENTHS_FAULT = 4.0
"""Enough where every reading is a whole number."""
_PAIR_SPREAD = 0.6
"""Of the logarithm of one pair's ratio. A factor must pass a limit by its standard error."""
_LEAST_CORRELATION = 0.3


def network_factor(pairs: Comparison) -> float:
    """Gauges over radar: the median of the stations, weighted by the rain that both sides have.

    So dead gauges, clutter and blocked beams have little say. NaN if they share no rain.
    """
    gauge, radar = pairs.totals()
    wet = (gauge > 0) & (radar > 0)
    if not wet.any():
        return np.nan
    ratio, weight = gauge[wet] / radar[wet], np.sqrt(gauge * radar)[wet]
    order = np.argsort(ratio)
    middles = np.cumsum(weight[order]) - weight[order] / 2
    return float(np.exp(np.interp(weight.sum() / 2, middles, np.log(ratio[order]))))


def wrong_scale(pairs: Comparison, radar_step_s: float) -> Finding | None:
    count, factor = pairs.rainy.sum(), network_factor(pairs)
    if count < LEAST_RAINY:
        return None
    means = [total.sum() / pairs.both.any(axis=0).sum() for total in pairs.totals()]
    totals = tr(
        "On average a gauge has {gauge:.2f} mm, and the radar {radar:.2f} mm at its place "
        "(gauges: {stations}, totals with rain: {count})."
    ).format(gauge=means[0], radar=means[1], stations=pairs.both.any(axis=0).sum(), count=count)
    if np.isnan(factor):
        message = tr("Radar and gauges never have rain at the same place.")
        remedy = tr("Check the dates, the positions and the radar's product (VARIABLE, QUANTITY).")
        return doubt("no_rain_in_common", f"{message} {totals}", remedy)
    size = max(factor, 1 / factor)
    sure = size / np.exp(_PAIR_SPREAD / np.sqrt(count))
    if sure < _DOUBT_FACTOR * 0.9 or size < _DOUBT_FACTOR:
        return None
    headline = (
        tr("The gauges read {factor:.1f} times the radar.")
        if factor > 1
        else tr("The radar reads {factor:.1f} times the gauges.")
    ).format(factor=size)
    limit = _HIGH_RADAR_FAULT
    if factor > 1:
        limit = _TENTHS_FAULT if whole_numbers(pairs) else _LOW_RADAR_FAULT
    related = correlation(roots(pairs.gauge), roots(pairs.radar)) >= _LEAST_CORRELATION
    slips = likely_slips(pairs, factor, radar_step_s)
    remedy = [tr("Either side may be the wrong one.")]
    if slips:
        causes = "; ".join(slip.cause for slip in slips)
        remedy.append(tr("It would be explained by: {causes}.").format(causes=causes))
    if sure >= limit and (related or sure >= 2 * limit):
        remedy.append(tr("Check the units of both (GAUGES_UNIT, QUANTITY)."))
        settings = slips[0].settings if slips else {}
        return fault("network_factor", f"{headline} {totals}", " ".join(remedy), **settings)
    remedy.append(
        tr(
            "It can also be real: radar reads high where rain evaporates or melts, and low far "
            "away, in mountains and in drizzle. Then the adjustment corrects it."
        )
    )
    return doubt("network_factor", f"{headline} {totals}", " ".join(remedy))


def mixed_scales(pairs: Comparison) -> tuple[Finding | None, Array]:
    """And which stations are on the other scale."""
    odd = sub_network(pairs.gauge, pairs.radar, pairs.sites_km, pairs.wet_mm)
    none = np.zeros(len(odd), bool)
    if not odd.any():
        return None, none
    others, rest = pairs.of(odd), pairs.of(~odd)
    if correlation(roots(rest.gauge), roots(rest.radar)) < 0.5:
        return None, none
    factor, usual = network_factor(others), network_factor(rest)
    message = tr(
        "{count} of {total} gauges are on another scale: {names}. They read {factor:.3g} times "
        "the radar, and the others {usual:.2f} times."
    ).format(
        count=odd.sum(), total=len(odd), names=listing(pairs.names(odd)), factor=factor, usual=usual
    )
    remedy = [
        tr(
            "The gauge checks (CHECK_GAUGES) leave them out once they have seen rain. Import "
            "them on their own, with their unit."
        )
    ]
    if causes := [s.cause for s in likely_slips(others, factor / usual, None)]:
        remedy.insert(0, tr("It would be explained by: {causes}.").format(causes="; ".join(causes)))
    if correlation(roots(others.gauge), roots(others.radar)) >= 0.5 and causes:
        return fault("mixed_scales", message, " ".join(remedy)), odd
    return doubt("mixed_scales", message, " ".join(remedy)), odd
