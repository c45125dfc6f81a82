"""Gauges whose scale is far from their neighbours' and the radar's, as from another unit.

The tables have a row a period and a column a station. `wet_mm` is the least depth of a period
that counts as rain.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...support.arrays import Array
from .neighbours import COUNT, median

_TELLING_TIMES = 3.0
"""A ratio says something once the radar has this many times `wet_mm`."""
_SLIPS = np.log([10, 25.4])
_SPREADS = np.array([0.3, 0.45, 0.65, 0.95, 1.4])
"""Of the logarithms of sound gauges' ratios to the radar, from even rain to showers."""
_SHARES = np.array([0.05, 0.15, 0.33, 0.5, 0.67, 0.85, 0.95])
_FREEDOM = 4
"""The degrees of freedom of Student's distribution, whose long tails hold the odd gauge."""
_MOST_RATIOS, _CENTRES = 100, 24
_LEAST_EVIDENCE, _LONE_EVIDENCE = 1.5, 7.0
"""The logarithm of how much likelier two scales must be than one: where the groups' values go in
different steps, and where they do not."""
_STEPS_MM, _MOST = (0.254, 0.2, 0.1, 0.01), 0.8
_LEAST_SHARE, _LEAST_COUNT = 0.05, 2
_MAJORITY_LEAD = np.log(2.5)
"""The smaller group counts as the sound one only if it is this much nearer to the radar."""
_APART, _LONE_FACTOR = 3.5, 6.0
_LONE_TIMES, _LONE_PERIODS, _LONE_SHARE = 20.0, 3, 0.75


def sub_network(depth_mm: Array, radar_mm: Array, sites_km: Array, wet_mm: float) -> Array:
    """Marks a group whose ratios to the radar are 10 or 25.4 times the others', or that part.

    Its members may be each other's neighbours, so the proof is a second cluster of ratios.
    """
    both = np.isfinite(depth_mm + radar_mm)
    gauge, radar = (np.where(both, table, 0).sum(axis=0) for table in (depth_mm, radar_mm))
    telling, none = (gauge > 0) & (radar >= _TELLING_TIMES * wet_mm), np.zeros(len(gauge), bool)
    logs = np.log(np.where(telling, gauge, np.nan) / np.where(telling, radar, np.nan))
    if (scales := _two_scales(logs[telling])) is None:
        return none
    usual, slip, evidence = scales
    members = (logs - usual) / slip > 0.5
    others = np.flatnonzero(telling & ~members)
    if members.sum() < max(_LEAST_COUNT, _LEAST_SHARE * telling.sum()) or not len(others):
        return none
    spelled = _spelled_like(depth_mm, members, others, slip)
    if spelled is None and evidence < _LONE_EVIDENCE:
        return none
    ranks = np.arange(min(COUNT, len(others))) + 1
    near = others[cKDTree(sites_km[others]).query(sites_km, ranks)[1]]
    # Under a blocked beam or clutter it is the radar that is off, and the gauges agree.
    rate = gauge / np.maximum(both.sum(axis=0), 1)
    if np.median(np.log(rate[members] / median(rate[near[members]]))) / slip < 0.5:
        return none
    expected = radar * np.exp((usual + median(logs[near])) / 2)
    part = np.log(np.maximum(gauge, 1e-9) / np.maximum(expected, wet_mm)) / slip
    odd = (part > 0.5) & (gauge > 0) & (radar >= wet_mm)
    off, fits = _periods_off(depth_mm, radar_mm * np.exp(usual), np.sign(slip), wet_mm)
    if spelled is None:
        # In one period, high gauges that stand together may be in a storm that the radar missed.
        apart_km = [sites_km[group].std(axis=0).sum() for group in (members, telling)]
        storm = (slip > 0) & (off <= 1) & (apart_km[0] < apart_km[1] / 2)
        return odd & (off >= fits) & ~storm
    sure = spelled & ((part > 0.25) | (~telling & (slip < 0)))
    return (sure | (odd & (part > 0.8))) & (off + 1 >= fits)


def by_their_digits(depth_mm: Array, radar_mm: Array, odd: Array) -> Array:
    """Those of the `odd` stations whose digits show another unit.

    A satellite can be tenfold off over a desert or a mountain, so its word alone is not enough.
    """
    others = np.flatnonzero(~odd & (depth_mm > 0).any(axis=0))
    if not (odd.any() and len(others)):
        return odd & False
    excess = np.nansum(depth_mm[:, odd] - radar_mm[:, odd])
    spelled = _spelled_like(depth_mm, odd, others, excess)
    return odd & (False if spelled is None else spelled)


def _spelled_like(depth_mm: Array, members: Array, others: Array, slip: float) -> Array | None:
    """Which stations' values go in the members' steps, if those are not the others' steps.

    Inches are no multiples of a bucket in mm, and tenths are all multiples of ten buckets. That
    tells a member even where the radar is blind.
    """
    wet = depth_mm > 0

    def in_steps(step_mm: float, table: Array) -> Array:
        return ~(np.abs(table / step_mm - np.rint(table / step_mm)) > 1e-3).any(axis=0)

    theirs = depth_mm[:, others]
    for step_mm in _STEPS_MM:
        if in_steps(step_mm, theirs).mean() >= _MOST:
            alike = in_steps(10 * step_mm, depth_mm) if slip > 0 else ~in_steps(step_mm, depth_mm)
            apart = alike[members].mean() >= 0.7 and alike[others].mean() <= 0.3
            return alike & wet.any(axis=0) if apart else None
    return None


def _two_scales(logs: Array) -> tuple[float, float, float] | None:
    """If two clusters fit better than one: the sound one, the slip from it, and the evidence."""
    if len(logs) <= _LEAST_COUNT:
        return None
    ordered, count = np.sort(logs), min(len(logs), _MOST_RATIOS)
    logs = ordered[((np.arange(count) + 0.5) * len(logs) / count).astype(int)]
    far = np.abs(logs - logs[count // 2]) > 0.7 * _SLIPS[0]
    if far.sum() < max(_LEAST_COUNT, _LEAST_SHARE * count):
        return None
    centres = np.linspace(logs[count // 20], logs[-1 - count // 20], _CENTRES)

    def density(at: Array) -> Array:
        """By centre, spread and ratio."""
        scaled = (logs - at[:, None, None]) / _SPREADS[:, None]
        return (1 + scaled**2 / _FREEDOM) ** (-(_FREEDOM + 1) / 2) / _SPREADS[:, None]

    low, share = density(centres), _SHARES[:, None, None, None]
    two = np.array(
        [np.log((1 - share) * low + share * density(centres + s)).sum(axis=-1) for s in _SLIPS]
    )
    if (evidence := two.max() - np.log(low).sum(axis=-1).max()) < _LEAST_EVIDENCE:
        return None
    slip, upper, centre, _ = np.unravel_index(two.argmax(), two.shape)
    lower, step = float(centres[centre]), float(_SLIPS[slip])
    lead = _MAJORITY_LEAD * np.sign(_SHARES[upper] - 0.5)
    upper_is_sound = abs(lower + step) - lead < abs(lower)
    return (lower + step, -step, evidence) if upper_is_sound else (lower, step, evidence)


def _periods_off(
    depth_mm: Array, expected_mm: Array, side: Array | float, wet_mm: float
) -> tuple[Array, Array]:
    """In how many wet periods each gauge is far off to that side, and in how many it is not."""
    wet = (depth_mm > 0) & (expected_mm >= _TELLING_TIMES * wet_mm)
    logs = np.log(np.where(wet, depth_mm, 1) / np.where(wet, expected_mm, 1))
    off = (side * logs > np.log(_APART)).sum(axis=0)
    return off, wet.sum(axis=0) - off


def lone_gauges(depth_mm: Array, radar_mm: Array, neighbours_mm: Array, wet_mm: float) -> Array:
    """Marks those that are off to one side, period after period, from radar and neighbours."""
    known = np.isfinite(depth_mm + radar_mm + neighbours_mm)
    gauge, radar, around = (
        np.where(known, table, 0).sum(axis=0) for table in (depth_mm, radar_mm, neighbours_mm)
    )
    telling = (gauge > 0) & (np.minimum(radar, around) >= _LONE_TIMES * wet_mm)
    if not telling.any():
        return telling
    usual = np.median(gauge[telling] / radar[telling])
    low = gauge * _LONE_FACTOR < np.minimum(radar * usual, around)
    high = gauge > _LONE_FACTOR * np.maximum(radar * usual, around)
    # A gauge in another unit is wet whenever its neighbours are, and one in a dry climate is not.
    rainy = known & (np.minimum(radar_mm, neighbours_mm) >= _TELLING_TIMES * wet_mm)
    low &= (rainy & (depth_mm > 0)).sum(axis=0) >= _LONE_SHARE * rainy.sum(axis=0)
    if not (odd := telling & (low | high)).any():
        return odd
    off, fits = _periods_off(depth_mm, radar_mm * usual, np.where(low, -1, 1), wet_mm)
    return odd & (off >= np.maximum(_LONE_PERIODS, _LONE_SHARE * (off + fits)))
