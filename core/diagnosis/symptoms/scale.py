"""Gauges that read a multiple of the radar: all of them, or a part of the network."""

from __future__ import annotations

import numpy as np

from ...gauges.checks.neighbours import Neighbours
from ...gauges.checks.scale import lone_gauges, sub_network
from ...support.arrays import Array
from ...support.findings import Finding, doubt, fault, note
from ...support.text import listing, tr
from ..agreement import correlation, lead, roots
from ..comparison import Comparison
from .unit_slips import likely_slips, tips_betray

LEAST_RAINY = 5
_DOUBT_FACTOR = 2.5
_FAULT_FACTOR = 5.0
"""No radar is known to be that far off in real rain. Over deserts one reads 3 or 4 times high."""
_PAIR_SPREAD = 0.6
"""Of the logarithm of one pair's ratio. A factor must pass a limit by its standard error."""
_LEAST_CORRELATION, _LEAST_LEAD = 0.3, 2.0
_MANY_CASES = 12
_GROUP_CORRELATION = 0.4
_LEAST_GROUP, _MANY = 3, 8
_FAULT_SHARE, _DOUBT_SHARE = 0.15, 0.1
"""Of the gauges that had rain. Fewer on another scale are routine for the gauge checks."""
_MOST_WINDOWS = 100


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
        check = tr("Check the dates, the positions and the radar's product (VARIABLE, QUANTITY).")
        return doubt("no_rain_in_common", f"{message} {totals}", check)
    size = max(factor, 1 / factor)
    cases = count * pairs.independence
    sure = size / np.exp(_PAIR_SPREAD / np.sqrt(cases))
    multiple = tips_betray(pairs, factor)
    if not multiple and (sure < _DOUBT_FACTOR * 0.85 or size < _DOUBT_FACTOR):
        return None
    headline = (
        tr("The gauges read {factor:.1f} times the radar.")
        if factor > 1
        else tr("The radar reads {factor:.1f} times the gauges.")
    ).format(factor=size)
    score = correlation(roots(pairs.gauge), roots(pairs.radar))
    related = score >= _LEAST_CORRELATION and lead(score, 0, cases) >= _LEAST_LEAD
    # A blocked beam gives a large factor too, but in few cases; and evaporation spares downpours.
    if factor < 1:
        sure = min(sure, _heavy_excess(pairs))
    beyond = sure >= _FAULT_FACTOR * (1 if related else 2) and (related or cases >= _MANY_CASES)
    slips = likely_slips(pairs, factor, radar_step_s)
    remedy = [tr("Either side may be the wrong one.")]
    if slips:
        causes = "; ".join(slip.cause for slip in slips)
        remedy.append(tr("It would be explained by: {causes}.").format(causes=causes))
    settings = slips[0].settings if slips else {}
    remedy.append(tr("Check the units of both (GAUGES_UNIT, QUANTITY)."))
    if beyond or multiple > _FAULT_FACTOR:
        return fault("network_factor", f"{headline} {totals}", " ".join(remedy), **settings)
    remedy.append(
        tr(
            "It can also be real: radar reads high where rain evaporates or melts, and low far "
            "away, in mountains and in drizzle. Then the adjustment corrects it."
        )
    )
    settings = settings if multiple else {}
    return doubt("network_factor", f"{headline} {totals}", " ".join(remedy), **settings)


def _heavy_excess(pairs: Comparison) -> float:
    """Radar over gauges, in the high depths of each."""
    gauge, radar = (np.quantile(table[pairs.rainy], 0.9) for table in (pairs.gauge, pairs.radar))
    return float(radar / max(gauge, 1e-9))


def mixed_scales(pairs: Comparison) -> tuple[Finding | None, Array]:
    """And which stations are on the other scale."""
    windows = pairs.wettest(_MOST_WINDOWS)
    gauge, radar = pairs.gauge[windows], pairs.radar[windows]
    odd = sub_network(gauge, radar, pairs.sites_km, pairs.wet_mm)
    if not odd.any() and len(windows):
        around = Neighbours(pairs.sites_km, gauge, radar).median_mm
        odd = lone_gauges(gauge, radar, around, pairs.wet_mm)
    others, rest = pairs.of(odd), pairs.of(~odd)
    if not (odd.any() and _follows_radar(rest)):
        return None, np.zeros(len(odd), bool)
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
    share = odd.sum() / np.count_nonzero(odd | (pairs.totals()[0] > 0))
    several = odd.sum() >= _LEAST_GROUP or others.rainy.sum() >= _MANY
    unit = causes and (odd.sum() >= _MANY or (several and _follows_radar(others)))
    if unit and share >= _FAULT_SHARE:
        return fault("mixed_scales", message, " ".join(remedy)), odd
    if share >= _DOUBT_SHARE:
        return doubt("mixed_scales", message, " ".join(remedy)), odd
    return note("mixed_scales", message, " ".join(remedy)), odd


def _follows_radar(pairs: Comparison) -> bool:
    return bool(correlation(roots(pairs.gauge), roots(pairs.radar)) >= _GROUP_CORRELATION)
