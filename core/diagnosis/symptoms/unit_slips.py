"""The slips of a unit that would explain a factor between gauges and radar."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ...io.gauges.settings import Unit
from ...io.radar.settings import GivenQuantity
from ...support.text import tr
from ..comparison import HOUR_S, Comparison

_INCH_MM = 25.4
_RADAR_ERROR = 2.5
"""How far a radar may be off by itself, beside the slip."""
_COMMON, _RARE, _VERY_RARE = 0.0, 0.3, 0.7
"""Handicaps, as logarithms of a factor. Radar files state their unit more often than gauges'."""
_TIPS_MM = np.array([0.1, 0.2, 0.254])
_WEIGHED_MM = 0.01
_TIP_CLUE = 0.6
"""Counts against a reading of the gauges under which their steps are no usual bucket's."""
_LEAST_FACTOR, _COARSE_FACTOR = 1.6, 3.5
_LEAST_READINGS, _LEAST_VALUES = 10, 4
_SQUEEZED = 0.62
"""Decibels spread less than this share of what rain does, as logarithms."""
_MOST_SLIPS = 3


class Slip(NamedTuple):
    """`factor` is what it does to gauges over radar; `settings` would undo it."""

    factor: float
    handicap: float
    cause: str
    settings: Mapping[str, object]


def likely_slips(pairs: Comparison, factor: float, radar_step_s: float | None) -> list[Slip]:
    """The likeliest first. Without `radar_step_s`, only the gauges' slips."""
    step_mm, told = _resolution_mm(pairs), tips_betray(pairs, factor)
    clues = [(slip, _is_tip(step_mm / slip.factor)) for slip in _of_gauges(pairs)]
    if radar_step_s is not None:
        in_mm = _is_tip(step_mm) or abs(step_mm / _WEIGHED_MM - 1) < 0.01
        clues += [(slip, in_mm) for slip in _of_radar(radar_step_s)]
    ranked = [
        (off + slip.handicap + (0 if tips else _TIP_CLUE), slip)
        for slip, tips in clues
        if (off := abs(np.log(factor / slip.factor))) < np.log(_RADAR_ERROR) or slip.factor == told
        if slip.factor != 1
    ]
    found = [slip for _, slip in sorted(ranked, key=lambda pair: pair[0])]
    if radar_step_s is not None and factor < 1:
        cause = tr("reflectivity in dBZ taken as rain (QUANTITY)")
        decibels = Slip(factor, _RARE, cause, {"QUANTITY": GivenQuantity.REFLECTIVITY})
        found.insert(0 if _squeezed(pairs) else _MOST_SLIPS - 1, decibels)
    return found[:_MOST_SLIPS]


def _resolution_mm(pairs: Comparison) -> float:
    """The usual step between the values that occur."""
    depth_mm = pairs.readings.depth_mm
    steps = np.diff(np.unique(depth_mm[depth_mm > 0].round(5)), prepend=0)
    return float(np.sort(steps)[len(steps) // 4]) if len(steps) >= _LEAST_VALUES else np.nan


def tips_betray(pairs: Comparison, factor: float) -> float:
    """The multiple of a bucket's tip in which the readings go, if `factor` bears it out; else 0.

    Buckets of 1 mm exist, so steps of that size count for less than those of 2 or 0.4 mm.
    """
    step_mm = _resolution_mm(pairs)
    for multiple in (10, HOUR_S / pairs.step_s):
        least = _COARSE_FACTOR if abs(step_mm - 1) < 0.02 else max(multiple / 5, _LEAST_FACTOR)
        if multiple >= 4 and _is_tip(step_mm / multiple) and least <= factor:
            return multiple
    return 0


def _is_tip(step_mm: float) -> bool:
    return bool((np.abs(step_mm / _TIPS_MM - 1) < 0.01).any())


def _of_gauges(pairs: Comparison) -> Iterator[Slip]:
    per_hour = HOUR_S / pairs.step_s
    rates = tr("gauge rates in mm/h taken as depths (a factor of {factor:.3g})")
    hundredths = tr("gauges in hundredths of an inch (a factor of 3.9)")
    for factor, handicap, cause, unit in (
        (10, _COMMON, tr("gauges in tenths of mm (a factor of 10)"), Unit.TENTH_MM),
        (1 / _INCH_MM, _COMMON, tr("gauges in inches (a factor of 25.4)"), Unit.INCH),
        (per_hour, _COMMON, rates.format(factor=per_hour), Unit.MM_PER_HOUR),
        (100 / _INCH_MM, _RARE, hundredths, Unit.HUNDREDTH_INCH),
        (_INCH_MM, _VERY_RARE, tr("gauges in mm read as inches (a factor of 25.4)"), Unit.MM),
    ):
        if unit is not Unit.MM_PER_HOUR or factor > 1:
            yield Slip(factor, handicap, cause, {"GAUGES_UNIT": unit})
    yield Slip(0.1, _VERY_RARE, tr("gauges in cm, or mm read as tenths (a factor of 10)"), {})


def _of_radar(step_s: float) -> Iterator[Slip]:
    yield Slip(0.1, _RARE, tr("radar in tenths of mm (a factor of 10, VALUE_GAIN)"), {})
    yield Slip(0.01, _RARE, tr("radar in hundredths of mm (a factor of 100, VALUE_GAIN)"), {})
    yield Slip(_INCH_MM, _VERY_RARE, tr("radar in inches (a factor of 25.4, VALUE_GAIN)"), {})
    yield Slip(1000, _RARE, tr("radar in metres (a factor of 1000, VALUE_GAIN)"), {})
    if step_s:
        per_hour = HOUR_S / step_s
        size = max(per_hour, 1 / per_hour)
        cause = tr("radar rates in mm/h taken as depths (a factor of {factor:.3g})")
        yield Slip(1 / per_hour, _RARE, cause.format(factor=size), {"QUANTITY": GivenQuantity.RATE})
        cause = tr("radar depths taken as rates in mm/h (a factor of {factor:.3g})")
        yield Slip(per_hour, _RARE, cause.format(factor=size), {"QUANTITY": GivenQuantity.DEPTH})


def _squeezed(pairs: Comparison) -> bool:
    """Whether the radar's high values stand out far less than the gauges' do."""
    wet = (pairs.gauge > 0) & (pairs.radar > 0)
    if wet.sum() < _LEAST_READINGS:
        return False
    gauge, radar = (
        np.diff(np.log(np.quantile(table[wet], [0.4, 0.95])))
        for table in (pairs.gauge, pairs.radar)
    )
    return bool(radar < _SQUEEZED * gauge)
