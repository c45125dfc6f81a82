"""The slips of a unit that would explain a factor between gauges and radar."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ...io.gauges.settings import Unit
from ...io.radar.settings import GivenQuantity
from ...support.arrays import Array
from ...support.text import tr
from ..comparison import HOUR_S, Comparison

_INCH_MM = 25.4
_RADAR_ERROR = 2.4
"""How far a radar may be off by itself, beside the slip."""
_LEAST_READINGS = 10
_SQUEEZED = 0.62
"""Decibels spread less than this share of what rain does, as logarithms."""
_MOST_SLIPS = 3


class Slip(NamedTuple):
    """`factor` is what it does to gauges over radar; `settings` would undo it."""

    factor: float
    cause: str
    settings: Mapping[str, object]


def likely_slips(pairs: Comparison, factor: float, radar_step_s: float | None) -> list[Slip]:
    """The likeliest first. Without `radar_step_s`, only the gauges' slips."""
    slips = list(_of_gauges(pairs))
    ranked = [(abs(np.log(factor / slip.factor)) - _clue(pairs, slip), slip) for slip in slips]
    if radar_step_s is not None:
        # Radar files state their unit more often than gauge files do.
        ranked += [(abs(np.log(factor / s.factor)) + 0.2, s) for s in _of_radar(radar_step_s)]
    found = [
        slip
        for _, slip in sorted(ranked, key=lambda pair: pair[0])
        if abs(np.log(factor / slip.factor)) < np.log(_RADAR_ERROR) and slip.factor != 1
    ]
    if radar_step_s is not None and factor < 1:
        cause = tr("reflectivity in dBZ taken as rain (QUANTITY)")
        decibels = Slip(factor, cause, {"QUANTITY": GivenQuantity.REFLECTIVITY})
        if _squeezed(pairs):
            found.insert(0, decibels)
        elif factor < 1 / 4:
            found.insert(_MOST_SLIPS - 1, decibels)
    return found[:_MOST_SLIPS]


def whole_numbers(pairs: Comparison) -> bool:
    wet = _wet_readings(pairs)
    return len(wet) >= _LEAST_READINGS and bool((np.abs(wet - np.rint(wet)) < 1e-4).mean() > 0.9)


def _wet_readings(pairs: Comparison) -> Array:
    readings = pairs.gauge_sums.readings
    wet = np.flatnonzero(readings.depth_mm > 0)
    return readings.depth_mm[wet[np.isin(readings.station[wet], pairs.stations)]]


def _clue(pairs: Comparison, slip: Slip) -> float:
    """Counts of tenths and hundredths are whole numbers."""
    if slip.settings.get("GAUGES_UNIT") not in (Unit.TENTH_MM, Unit.HUNDREDTH_INCH):
        return 0
    return 0.3 if whole_numbers(pairs) else -0.1


def _of_gauges(pairs: Comparison) -> Iterator[Slip]:
    per_hour = HOUR_S / pairs.step_s
    for factor, cause, unit in (
        (10, tr("gauges in tenths of mm (a factor of 10, GAUGES_UNIT)"), Unit.TENTH_MM),
        (1 / _INCH_MM, tr("gauges in inches (a factor of 25.4, GAUGES_UNIT)"), Unit.INCH),
        (_INCH_MM, tr("gauges in mm that are read as inches (25.4, GAUGES_UNIT)"), Unit.MM),
        (100 / _INCH_MM, tr("gauges in hundredths of an inch (3.9, GAUGES_UNIT)"), Unit.HUNDREDTH_INCH),
        (
            per_hour,
            tr("gauge rates in mm/h taken as depths ({factor:.3g}, GAUGES_UNIT)").format(factor=per_hour),
            Unit.MM_PER_HOUR,
        ),
    ):
        yield Slip(factor, cause, {"GAUGES_UNIT": unit})
    yield Slip(0.1, tr("gauges in cm (a factor of 10)"), {})


def _of_radar(step_s: float) -> Iterator[Slip]:
    yield Slip(0.1, tr("radar in tenths of mm (a factor of 10, VALUE_GAIN)"), {})
    yield Slip(0.01, tr("radar in hundredths of mm (a factor of 100, VALUE_GAIN)"), {})
    yield Slip(_INCH_MM, tr("radar in inches (a factor of 25.4, VALUE_GAIN)"), {})
    yield Slip(1000, tr("radar in metres (a factor of 1000, VALUE_GAIN)"), {})
    if step_s:
        per_hour = HOUR_S / step_s
        cause = tr("radar rates in mm/h taken as depths ({factor:.3g}, QUANTITY)")
        yield Slip(1 / per_hour, cause.format(factor=per_hour), {"QUANTITY": GivenQuantity.RATE})
        cause = tr("radar depths taken as rates in mm/h ({factor:.3g}, QUANTITY)")
        yield Slip(per_hour, cause.format(factor=per_hour), {"QUANTITY": GivenQuantity.DEPTH})


def _squeezed(pairs: Comparison) -> bool:
    """Whether the radar's high values stand out far less than the gauges' do."""
    wet = (pairs.gauge > 0) & (pairs.radar > 0)
    if wet.sum() < _LEAST_READINGS:
        return False
    gauge, radar = (
        np.diff(np.log(np.quantile(table[wet], [0.4, 0.95]))) for table in (pairs.gauge, pairs.radar)
    )
    return bool(radar < _SQUEEZED * gauge)
