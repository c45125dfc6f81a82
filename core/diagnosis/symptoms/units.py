"""The wrong units that would explain a factor between gauges and radar."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ...io.gauges.settings import Unit
from ...io.radar.settings import GivenQuantity
from ...model.periods import Period, from_seconds
from ...support.text import tr
from ..comparison import HOUR_S, Comparison

_INCH_MM = 25.4
_RADAR_ERROR = 2.5
"""How far a radar may be off by itself, beside the wrong unit."""
_COMMON, _RARE, _VERY_RARE = 0.0, 0.3, 0.7
"""Handicaps, as logarithms of a factor. Radar files state their unit more often than gauges'."""
_TIPS_MM = np.array([0.1, 0.2, 0.254])
_WEIGHED_MM = 0.01
_TIP_CLUE = 0.6
"""Counts against a reading of the gauges under which their steps are no usual bucket's."""
_LEAST_FACTOR, _WHOLE_MM_FACTOR = 2.0, 5.0
_LEAST_READINGS, _MANY_READINGS = 10, 30
_SQUEEZED = 0.62
"""Decibels spread less than this share of what rain does, as logarithms."""
_MOST_ERRORS = 3


class UnitError(NamedTuple):
    """`factor` is what it does to gauges over radar; `settings` would undo it."""

    factor: float
    handicap: float
    cause: str
    settings: Mapping[str, object]
    of_radar: bool = False


def likely_unit_errors(
    pairs: Comparison, factor: float, radar_step_s: float | None
) -> list[UnitError]:
    """The likeliest first. Without `radar_step_s`, only the gauges' units."""
    step_mm, told = resolution_mm(pairs), tip_multiple(pairs, factor)
    clues = [(error, _is_tip(step_mm / error.factor)) for error in _of_gauges(pairs)]
    if counts_in_mm(pairs):
        clues = [(error, tips) for error, tips in clues if error.factor > 1]
    if radar_step_s is not None:
        in_mm = _is_tip(step_mm) or abs(step_mm / _WEIGHED_MM - 1) < 0.01
        clues += [(error._replace(of_radar=True), in_mm) for error in _of_radar(radar_step_s)]
    ranked = [
        (off + error.handicap + (0 if tips else _TIP_CLUE), error)
        for error, tips in clues
        if (off := abs(np.log(factor / error.factor))) < np.log(_RADAR_ERROR)
        or error.factor == told
        if error.factor != 1
    ]
    found = [error for _, error in sorted(ranked, key=lambda pair: pair[0])]
    if radar_step_s is not None and factor < 1:
        cause = tr("reflectivity in dBZ taken as rain (QUANTITY)")
        decibels = UnitError(factor, _RARE, cause, {"QUANTITY": GivenQuantity.REFLECTIVITY}, True)
        found.insert(0 if _squeezed(pairs) else _MOST_ERRORS - 1, decibels)
    return found[:_MOST_ERRORS]


def resolution_mm(pairs: Comparison, share: float = 0.9) -> float:
    """The largest usual step of which this share of the wet readings are multiples, or 0."""
    span = Period(from_seconds(pairs.starts[0]), from_seconds(pairs.ends[-1]))
    depth_mm = pairs.readings.during(span).depth_mm
    values, counts = np.unique(depth_mm[depth_mm > 0].round(5), return_counts=True)
    steps = np.append(np.outer([1, *_multiples(pairs)], _TIPS_MM), [0.5, _WEIGHED_MM])
    parts = values / steps[:, None]
    whole = (np.abs(parts - parts.round().clip(1)) < 2e-3) @ counts
    return float(steps[whole >= max(share * counts.sum(), 1)].max(initial=0))


def tip_multiple(pairs: Comparison, factor: float) -> float:
    """The multiple of a bucket's tip in which the readings go, if `factor` bears it out; else 0.

    Many gauges are read to whole mm, so steps of that size count for less than those of 2 or 0.4.
    """
    step_mm = resolution_mm(pairs)
    least = _WHOLE_MM_FACTOR if step_mm == 1 else _LEAST_FACTOR
    for multiple in _multiples(pairs) if factor >= least else ():
        # A few readings may be multiples of two tips by chance, but hardly of ten.
        enough = len(np.unique(pairs.gauge[pairs.both])) > (6 if multiple >= 10 else 10)
        if enough and _is_tip(step_mm / multiple):
            return multiple
    return 0


def _multiples(pairs: Comparison) -> list[float]:
    """Tenths, and rates in mm/h for the readings' own step or for 15 minutes."""
    return [10, max(HOUR_S / pairs.step_s, 4), 4]


def counts_in_mm(pairs: Comparison) -> bool:
    """Whether the readings are too coarse for inches or cm: no gauge counts in tenths of those."""
    wet = pairs.gauge[pairs.gauge > 0]
    return resolution_mm(pairs) >= 0.1 or (len(wet) >= _MANY_READINGS and wet.min() >= 0.09)


def _is_tip(step_mm: float) -> bool:
    return bool((np.abs(step_mm / _TIPS_MM - 1) < 0.01).any())


def _of_gauges(pairs: Comparison) -> Iterator[UnitError]:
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
            yield UnitError(factor, handicap, cause, {"GAUGES_UNIT": unit})
    yield UnitError(0.1, _VERY_RARE, tr("gauges in cm, or mm read as tenths (a factor of 10)"), {})


def _of_radar(step_s: float) -> Iterator[UnitError]:
    yield UnitError(0.1, _RARE, tr("radar in tenths of mm (a factor of 10, VALUE_GAIN)"), {})
    yield UnitError(0.01, _RARE, tr("radar in hundredths of mm (a factor of 100, VALUE_GAIN)"), {})
    yield UnitError(_INCH_MM, _VERY_RARE, tr("radar in inches (a factor of 25.4, VALUE_GAIN)"), {})
    yield UnitError(1000, _RARE, tr("radar in metres (a factor of 1000, VALUE_GAIN)"), {})
    if step_s:
        per_hour = HOUR_S / step_s
        size = max(per_hour, 1 / per_hour)
        cause = tr("radar rates in mm/h taken as depths (a factor of {factor:.3g})")
        yield UnitError(
            1 / per_hour, _RARE, cause.format(factor=size), {"QUANTITY": GivenQuantity.RATE}
        )
        cause = tr("radar depths taken as rates in mm/h (a factor of {factor:.3g})")
        yield UnitError(
            per_hour, _RARE, cause.format(factor=size), {"QUANTITY": GivenQuantity.DEPTH}
        )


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
