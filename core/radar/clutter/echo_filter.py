"""Clutter in each scan, with no map: by texture, by the echo's size and by the correlation.

The first two tests are those of Gabella and Notarpietro (2002). Alone they also take the cores
of showers and far showers that are one ray wide, so a strong echo has to be rough as well.
"""

from __future__ import annotations

import math

import numpy as np
from scipy import ndimage

from ...model.companions import CORRELATION
from ...model.field import Field
from ...model.periods import Period
from ...model.quantities import NO_ECHO_DBZ, Quantity
from ...model.sweep import Sweep
from ...support.arrays import Array
from ...support.errors import InputError
from ...support.feedback import Feedback, Recorder
from ...support.findings import doubt, note
from ...support.text import tr
from ..rain.zr import rain_rate
from ..settings import ZRSettings
from ..windows import box_count, box_sum, padded

ECHO_DBZ = 0.0
"""Anything weaker is no rain to speak of, and is left alone."""

_HALF_WINDOW, _ALIKE_DB, _FEWEST_ALIKE = 2, 6.0, 6
_LEAST_AREA_PER_RIM = 1.3
_WEAK_DBZ = 15.0
"""0.3 mm/h. Below it, the paper's tests decide alone."""

_ROUGH_DB_AT_1_KM, _ROUGH_DB_AT_LEAST = 14.0, 7.0
"""Rain changes more between long gates. The floor is well above a receiver's noise."""
_SPIKE = 2.5
"""A gate that bends by so many times the limit is rough by itself."""
_VERY_ROUGH_DB = 4.0
"""So much rougher still, over a wider window, an echo is clutter whatever its shape."""

_RAIN_DBZ, _STORM_ALLOWANCE = 25.0, 0.15
"""Hail and uneven beams lower the correlation, so smooth echo this strong may have so much less."""
_ENOUGH_RAIN_GATES = 500
_USUAL = ZRSettings()
_LONGEST_SCAN_HOURS = 0.25
"""A longer depth is a sum, whose coarse levels make even rain look rough."""


class EchoFilter:
    """The tests on one scan. `dbz` is NaN where it is missing, which speaks against no gate."""

    def __init__(self, dbz: Array, gate_m: float) -> None:
        self._dbz, self._echo = dbz, dbz > ECHO_DBZ
        self._limit_db = max(_ROUGH_DB_AT_1_KM * math.sqrt(gate_m / 1000), _ROUGH_DB_AT_LEAST)
        self._bends = _bends_db(dbz, self._echo)
        self._rough = self._rougher(self._limit_db, 1, 2) | (self._bends > _SPIKE * self._limit_db)

    def _rougher(self, limit_db: float, rays: int, gates: int) -> Array:
        """Whether the echoes around each gate bend by more than the limit, on average."""
        return box_sum(self._bends - np.float32(limit_db) * self._echo, rays, gates) > 0

    def by_reflectivity(self) -> Array:
        suspect = _stands_out(self._dbz) | _small(self._dbz)
        suspect &= self._rough | (self._dbz < _WEAK_DBZ)
        return self._echo & (suspect | self._rougher(self._limit_db + _VERY_ROUGH_DB, 2, 3))

    def by_correlation(self, correlation: Array, least: float) -> Array | None:
        """None if it is low in smooth, strong echo too, and so is no measure of rain."""
        low = (correlation < least) & (correlation > 0) & self._echo
        rain = (self._dbz > _RAIN_DBZ) & ~self._rough
        count = np.count_nonzero(rain)
        if count >= _ENOUGH_RAIN_GATES and np.count_nonzero(low & rain) > 0.9 * count:
            return None
        return low & (~rain | (correlation < least - _STORM_ALLOWANCE))


def _bends_db(dbz: Array, echo: Array) -> Array:
    """The size of the second difference along the ray, at each echo whose neighbours are known."""
    level = np.maximum(dbz, np.float32(ECHO_DBZ))
    bends = np.zeros(dbz.shape, np.float32)
    bends[:, 1:-1] = np.abs(2 * level[:, 1:-1] - level[:, 2:] - level[:, :-2])
    bends[~(echo & (bends == bends))] = 0
    return bends


def _stands_out(dbz: Array) -> Array:
    """Gates with too few others in their window that are nearly as strong."""
    (rays, gates), side = dbz.shape, 2 * _HALF_WINDOW + 1
    wide = padded(dbz, _HALF_WINDOW, _HALF_WINDOW, np.nan)
    floor, weaker = dbz - np.float32(_ALIKE_DB), np.zeros(dbz.shape, np.uint8)
    for ray, gate in np.ndindex(side, side):
        weaker += (wide[ray : ray + rays, gate : gate + gates] <= floor).view(np.uint8)
    return weaker > side**2 - 1 - _FEWEST_ALIKE


def _small(dbz: Array) -> Array:
    """Gates of echoes that are nearly all rim. One that lies across north is one echo."""
    maybe = ~(dbz <= ECHO_DBZ)
    labels, count = ndimage.label(maybe, np.ones((3, 3)))
    echo = _joined_at_north(labels, count)
    members = labels[maybe]
    rim = box_count(maybe, 1, 1)[maybe] < 9
    area, rims = (
        np.bincount(echo, np.bincount(these, minlength=count + 1))
        for these in (members, members[rim])
    )
    small = np.zeros(dbz.shape, bool)
    small[maybe] = (area < _LEAST_AREA_PER_RIM * rims)[echo].take(members)
    return small


def _joined_at_north(labels: Array, count: int) -> Array:
    """For each label, the lowest of those that it touches across north, directly or not."""
    first, last = labels[0], labels[-1]
    one, other = np.r_[first, first[1:], first[:-1]], np.r_[last, last[:-1], last[1:]]
    touch = (one > 0) & (other > 0)
    one, other, echo = one[touch], other[touch], np.arange(count + 1)
    while (echo[one] != echo[other]).any():
        np.minimum.at(echo, np.r_[one, other], np.r_[echo[other], echo[one]])
    return echo


def _is_sum(field: Field) -> bool:
    return field.period.hours > _LONGEST_SCAN_HOURS


def as_dbz(field: Field) -> Array:
    """Rain as the reflectivity that the usual law gives it."""
    if field.quantity is Quantity.REFLECTIVITY:
        return field.values
    if field.quantity not in (Quantity.RATE, Quantity.DEPTH):
        raise InputError(
            tr("FILTER_CLUTTER cannot judge power. Run 'Received power to reflectivity' first.")
        )
    hours = field.period.hours if field.quantity is Quantity.DEPTH else 1
    rate, law = np.maximum(field.values / (hours or 1), 1e-9), _USUAL.law
    return np.maximum(10 * (math.log10(law.a) + law.b * np.log10(rate)), NO_ECHO_DBZ)


class ScanFilter:
    def __init__(self, sweep: Sweep, least_correlation: float, feedback: Feedback) -> None:
        self._sweep, self._least, self._feedback = sweep, least_correlation, feedback
        self._firsts = Recorder(feedback, firsts=True)
        self._tally: dict[Period, tuple[float, ...]] = {}

    def __call__(self, scan: Field) -> Array:
        """Which gates are clutter."""
        if _is_sum(scan):
            message = tr("The clutter filter judges single scans, so sums are left as they are.")
            remedy = tr("A clutter map or a long total removes clutter from sums.")
            self._firsts.report(note("sums_not_filtered", message, remedy))
            return np.zeros(self._sweep.shape, bool)
        tests = EchoFilter(as_dbz(scan), self._sweep.gate_m)
        found = tests.by_reflectivity()
        if not (self._least and CORRELATION in scan.companions):
            return found
        low = tests.by_correlation(scan.companions[CORRELATION](), self._least)
        if low is not None:
            return found | low
        message = tr(
            "At {time} the co-polar correlation is below {least:g} even in what looks like rain. "
            "It is not used in such scans."
        ).format(time=scan.period, least=self._least)
        self._firsts.report(doubt("correlation_implausible", message))
        return found

    def count(self, before: Field, after: Field, found: Array) -> None:
        """Rain is weighted by the gates' areas."""
        if _is_sum(before):
            return
        dbz, areas = as_dbz(before), np.maximum(self._sweep.ranges_m, 0)
        rain = np.fmax(rain_rate(dbz, _USUAL), 0)
        lost = rain[found] - np.fmax(rain_rate(as_dbz(after)[found], _USUAL), 0)
        self._tally[before.period] = (
            lost.size,
            np.count_nonzero(dbz > ECHO_DBZ),
            float(lost @ np.broadcast_to(areas, found.shape)[found]),
            float(rain.sum(axis=0) @ areas),
        )

    def report(self) -> None:
        """On the scans since the last report."""
        if not self._tally:
            return
        gates, echoes, lost, rain = np.sum(list(self._tally.values()), axis=0)
        message = tr(
            "The clutter filter removed {gates:.1%} of the echoes, and with them {rain:.1%} of "
            "what would have counted as rain (scans: {count})."
        ).format(gates=gates / max(echoes, 1), count=len(self._tally), rain=lost / max(rain, 1e-9))
        self._tally.clear()
        remedy = tr("OUTPUT_REMOVED shows where, and FILTER_CLUTTER turns the filter off.")
        self._feedback.note("clutter_removed", message, remedy)
