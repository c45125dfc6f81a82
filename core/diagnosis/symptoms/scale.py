"""Gauges that read a multiple of the radar: all of them, or a part of the network."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...gauges.checks.neighbours import Neighbours
from ...gauges.checks.scale import lone_gauges, sub_network
from ...support.arrays import Array
from ...support.findings import Finding, doubt, fault, note
from ...support.text import listing, tr
from ..agreement import correlation, roots, z_score
from ..comparison import Comparison
from .units import counts_in_mm, likely_unit_errors, resolution_mm, tip_multiple

LEAST_RAINY = 5
_DOUBT_FACTOR = 2.5
_FAULT_FACTOR = 5.0
_MOUNTAIN_FACTOR, _SATELLITE_FACTOR, _ABSURD_FACTOR = 8.0, 12.0, 400.0
"""How far below sound gauges a radar that follows them closely can be, and one that does not; and
how far off either way no weather puts it."""
_COARSE_FACTOR, _COARSE_DAYS, _COARSE_RAINY = 7.0, 5, 40
"""For a satellite. On fewer days or rainy pairs, one can truly be off by a factor of 20."""
_ONE_CELL_CASES, _ONE_CELL_WINDOWS = 16, 3
"""Less rain than this may be one cell, which attenuation can all but hide from a sound radar."""
_CLOSE, _FAIR = 0.7, 0.5
_LEAST_SHARED = 0.67
"""Of the higher side's rain, the share at which the lower side is wet too. A wrong unit leaves
that as it is. Evaporation, snow and a blocked beam bring it down."""
_PAIR_SPREAD = 0.6
"""Of the logarithm of one pair's ratio. A factor must pass a limit by its standard error."""
_LEAST_Z = 2.0
_PASSING_FACTOR, _PASSING_CASES = 4.0, 12
_AGREEING_FACTOR = 2.0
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
        return doubt("no_agreement_in_time", f"{message} {totals}", check)
    size = max(factor, 1 / factor)
    cases = count * pairs.independence
    sure = size / np.exp(_PAIR_SPREAD / np.sqrt(cases))
    multiple = tip_multiple(pairs, factor)
    if not multiple and (sure < _DOUBT_FACTOR * 0.85 or size < _DOUBT_FACTOR):
        return None
    headline = (
        tr("The gauges read {factor:.1f} times the radar.")
        if factor > 1
        else tr("The radar reads {factor:.1f} times the gauges.")
    ).format(factor=size)
    errors = likely_unit_errors(pairs, factor, radar_step_s)
    remedy = [tr("Either side may be the wrong one.")]
    if errors:
        causes = "; ".join(error.cause for error in errors)
        remedy.append(tr("It would be explained by: {causes}.").format(causes=causes))
    settings = errors[0].settings if errors else {}
    remedy.append(tr("Check the units of both (GAUGES_UNIT, QUANTITY)."))
    if multiple or _beyond_weather(pairs, factor, sure, cases):
        found = fault("network_factor", f"{headline} {totals}", " ".join(remedy), **settings)
        return replace(
            found, blames_radar=not multiple and (errors[0].of_radar if errors else True)
        )
    remedy.append(
        tr(
            "It can also be real: radar reads high where rain evaporates or melts, and low far "
            "away, in mountains and in drizzle. Then the adjustment corrects it."
        )
    )
    return doubt("network_factor", f"{headline} {totals}", " ".join(remedy))


def _beyond_weather(pairs: Comparison, factor: float, sure: float, cases: float) -> bool:
    """Whether both show the same rain, so that only a unit explains a factor of at least `sure`."""
    if not _wet_together(pairs, factor):
        return False
    if sure >= _ABSURD_FACTOR:
        return True
    score = _score(pairs)
    if score < _FAIR or z_score(score, 0, cases) < _LEAST_Z or _regional(pairs, factor):
        return False
    if pairs.record.coarse and (factor > 1 or counts_in_mm(pairs)):
        days = len(np.unique(pairs.ends[pairs.rainy.any(axis=1)] // 86_400))
        if days < _COARSE_DAYS or pairs.rainy.sum() < _COARSE_RAINY or sure < _COARSE_FACTOR:
            return False
    wet = (pairs.gauge > 0) & (pairs.radar > 0)
    if np.median(np.log(pairs.gauge[wet] / pairs.radar[wet])) / np.log(factor) < 0.5:
        return False  # the light rain around is right, so one cell is missed or is a false echo
    if factor > 1 and cases < _ONE_CELL_CASES and pairs.rainy.any(axis=1).sum() < _ONE_CELL_WINDOWS:
        return False
    if factor < 1:  # evaporation spares downpours
        return min(sure, _heavy_excess(pairs)) >= _FAULT_FACTOR
    least = _MOUNTAIN_FACTOR if _finer_than_tenths(pairs) else _FAULT_FACTOR
    return sure >= _SATELLITE_FACTOR or (
        score >= _CLOSE and sure >= _FAULT_FACTOR and factor >= least
    )


def _finer_than_tenths(pairs: Comparison) -> bool:
    """Readings in tenths of mm are whole numbers."""
    return bool(resolution_mm(pairs) and pairs.gauge[pairs.gauge > 0].min() < 0.9)


def _regional(pairs: Comparison, factor: float) -> bool:
    """Whether a part of the network agrees with the radar, and the rest counts in mm too.

    A wrong unit of the radar would spare no gauge, but a desert or a mountain's shadow does.
    """
    gauge, radar = pairs.totals()
    telling = pairs.rainy.any(axis=0)
    agree = telling & (gauge < _AGREEING_FACTOR * radar) & (radar < _AGREEING_FACTOR * gauge)
    if agree.sum() < max(2, _FAULT_SHARE * telling.sum()):
        return False
    return (_finer_than_tenths if factor > 1 else counts_in_mm)(pairs.of(telling & ~agree))


def _wet_together(pairs: Comparison, factor: float) -> bool:
    gauge, radar = pairs.gauge[pairs.both], pairs.radar[pairs.both]
    high, low = (gauge, radar) if factor > 1 else (radar, gauge)
    return bool(high[low > 0].sum() >= _LEAST_SHARED * high.sum())


def passing_scale(pairs: Comparison) -> tuple[int, int] | None:
    """The start and end of a time with a large factor, if the rest of the windows have none."""
    weight = np.minimum(pairs.rainy.sum(axis=1) * pairs.independence, _PASSING_CASES)
    gauge, radar = (np.where(pairs.both, mm, 0).sum(axis=1) for mm in (pairs.gauge, pairs.radar))
    logs = np.log((gauge + pairs.wet_mm) / (radar + pairs.wet_mm))
    best, first, last = 0.0, 0, 0
    for side in (logs, -logs):  # the run of windows with the greatest sum of evidence
        sums = np.append(0, np.cumsum(weight * np.clip(side - np.log(_PASSING_FACTOR), -1, 1)))
        rise = sums - np.minimum.accumulate(sums)
        if rise.max() > best:
            best, last = rise.max(), len(rise) - 1 - int(rise[::-1].argmax())
            first = int(sums[:last].argmin())
    inside = (np.arange(len(weight)) >= first) & (np.arange(len(weight)) < last)
    if weight[inside].sum() < _PASSING_CASES / 4 or pairs.rainy[~inside].sum() < LEAST_RAINY:
        return None
    rest = network_factor(replace(pairs, starts=pairs.starts[~inside], ends=pairs.ends[~inside]))
    sound = 1 / _DOUBT_FACTOR < rest < _DOUBT_FACTOR
    return (pairs.starts[first], pairs.ends[last - 1]) if sound else None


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
    factor, usual = network_factor(others), network_factor(rest)
    if not (odd.any() and _score(rest) >= _GROUP_CORRELATION and _in_other_unit(others, rest)):
        return None, np.zeros(len(odd), bool)
    message = tr(
        "{count} of {total} gauges are on another scale: {names}. They read {factor:.3g} times "
        "the radar, and the others {usual:.2f} times."
    ).format(
        count=odd.sum(), total=len(odd), names=listing(pairs.names(odd)), factor=factor, usual=usual
    )
    remedy = [tr("Import them on their own, with their unit, or leave them out.")]
    if causes := [s.cause for s in likely_unit_errors(others, factor / usual, None)]:
        remedy.insert(0, tr("It would be explained by: {causes}.").format(causes="; ".join(causes)))
    share = odd.sum() / np.count_nonzero(odd | (pairs.totals()[0] > 0))
    several = odd.sum() >= _LEAST_GROUP or others.rainy.sum() >= _MANY
    unit = causes and (odd.sum() >= _MANY or (several and _score(others) >= _FAIR))
    if share < _DOUBT_SHARE:
        return note("mixed_scales", message, " ".join(remedy)), odd
    sure = unit and share >= _FAULT_SHARE
    found = (fault if sure else doubt)("mixed_scales", message, " ".join(remedy))
    return found.about(pairs.names(odd)), odd


def _in_other_unit(others: Comparison, rest: Comparison) -> bool:
    """Gauges in a desert or on a mountain differ from the rest too, but count in like steps."""
    if network_factor(others) < network_factor(rest):
        return not counts_in_mm(others) and _wet_together(others, 0)
    step_mm, usual_mm = resolution_mm(others, 0.6), resolution_mm(rest)  # a few may be sound
    if usual_mm and step_mm >= 4 * usual_mm:
        return True
    return (not usual_mm or step_mm >= 1) and _score(others) >= _CLOSE


def _score(pairs: Comparison) -> float:
    return float(correlation(roots(pairs.gauge), roots(pairs.radar)))
