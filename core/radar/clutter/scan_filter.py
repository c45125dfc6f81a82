"""Apply the echo filter to the scans of a series, and keep count of what it takes."""

from __future__ import annotations

import math

import numpy as np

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
from .echo_filter import ECHO_DBZ, EchoFilter

_USUAL = ZRSettings()
_LONGEST_SCAN_HOURS = 0.25
"""A longer depth is a sum, whose coarse levels make even rain look rough."""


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
