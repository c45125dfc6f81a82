"""The diagnosis of a run: watch its radar depths go by, and then say what is wrong."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import datetime

import numpy as np

from ..model.field import Field, Stack
from ..model.gauges import Gauges
from ..model.grid import Grid
from ..model.periods import Period, from_seconds
from ..support.arrays import Array
from ..support.feedback import Feedback
from ..support.findings import AGREEMENT, UNTOLD, Finding, Severity, note
from ..support.text import tr
from ..support.verdict import StopAt, Stopped, Verdict
from .comparison import comparisons
from .examination import examine
from .radar_record import RadarRecord, some_stations
from .side_by_side import SideBySide
from .stretches import Stretch, combined
from .symptoms.clock import Clocks

_MOST_STATIONS = 1500
_WET_MM = 0.1
_STRETCH_S, _LEAST_PERIODS, _MOST_DEPTHS = 45 * 86_400, 45, 2_000_000
"""A long run is examined in stretches: that bounds the memory, and shows a passing fault."""
_FIRST_LOOK = 6
"""After this many periods, and each time that their number doubles, a run looks for a fault."""


class Diagnosis:
    """`radar` is the series that the depths are made of. Its steps hint at wrong units."""

    def __init__(self, gauges: Gauges, radar: Stack) -> None:
        self._grid, self._gauges = radar.grid, some_stations(gauges, radar.grid, _MOST_STATIONS)
        self._step_s = _step_s(radar.periods)
        self._record: RadarRecord | None = None
        self.until: datetime | None = None
        self.closed: list[Stretch] = []

    def _open(self) -> RadarRecord:
        self._record = self._record or RadarRecord(self._grid, self._gauges)
        return self._record

    def sees_rain(self, depth: Field) -> bool:
        """Whether any gauge, or the radar at one, has rain in the field's period."""
        readings = self._gauges.during(depth.period).depth_mm
        return bool((readings > 0).any() or (self._open().at_gauges(depth) >= _WET_MM).any())

    def add(self, depth: Field) -> Field:
        """Gives the field back. One that is missing, or starts before `until`, is passed over."""
        period = depth.period
        if period.instant or (self.until is not None and period.start < self.until):
            return depth
        self.until, record = period.end, self._open()
        if np.isnan(record.at_gauges(depth)).all() and np.isnan(depth.values).all():
            return depth
        record.add(depth)
        count = len(record.ends)
        long = record.ends[-1] - record.starts[0] >= _STRETCH_S and count >= _LEAST_PERIODS
        if long or count * len(self._gauges.names) >= _MOST_DEPTHS:
            self.closed += examine(record, self._step_s)
            self._record = None
        return depth

    def stretches(self) -> list[Stretch]:
        """Of the periods so far: those that are `closed`, and the rest."""
        return self.closed + examine(self._open(), self._step_s)

    def findings(self) -> list[Finding]:
        return _summed_up(self.stretches())

    def report(self, feedback: Feedback) -> None:
        for finding in self.findings():
            feedback.report(finding)


def vet(
    depths: Iterable[Field],
    count: int,
    radar: Stack,
    gauges: Gauges,
    stop_at: StopAt,
    feedback: Feedback,
) -> list[Stretch]:
    """Diagnose about `count` depths before anything is made of them, and enforce `stop_at`.

    It reads no further than a whole stretch with a fault, or two early looks that both show one.
    """
    diagnosis, sides = Diagnosis(gauges, radar), SideBySide(radar.grid, gauges, count)
    look, suspected = _FIRST_LOOK if count >= 2 * _FIRST_LOOK else 0, False
    for done, depth in enumerate(depths, 1):
        sides.add(diagnosis.add(depth))
        if stop_at is StopAt.NEVER:
            continue
        if any(one.faults for one in diagnosis.closed):
            break
        if done == look:
            early = Verdict(diagnosis.findings())
            if early.wrong and suspected:
                break
            suspected = early.wrong
            agree = any(one.code == AGREEMENT for one in early.findings)
            look = done + done // 4 if suspected else 0 if agree or 4 * done > count else 2 * done
    for finding in (found := _summed_up(stretches := diagnosis.stretches())):
        feedback.report(finding)
    try:
        Verdict(found).enforce(stop_at)
    except Stopped as stopped:
        stopped.curves = sides.curves()
        raise
    return stretches


def _summed_up(stretches: Sequence[Stretch]) -> list[Finding]:
    nothing = tr("There is no radar to compare the gauges with, so nothing vouches for them.")
    return combined(stretches) or [note(UNTOLD, nothing)]


def clock_offsets(depths: Iterable[Field], grid: Grid, gauges: Gauges, feedback: Feedback) -> Array:
    """How many seconds each station's stamps are ahead of the radar's."""
    record = RadarRecord(grid, gauges, with_maps=False)
    for depth in depths:
        if not record.ends or depth.period.start >= from_seconds(record.ends[-1]):
            record.add(depth)
    offsets = np.zeros(len(gauges.names), np.int64)
    for pairs in comparisons(record):
        clocks = Clocks(pairs)
        offsets[pairs.stations] = clocks.offsets_s
        for finding in clocks.findings():  # to find them is the job here, and no reason to stop
            severity = min(finding.severity, Severity.DOUBT, key=lambda one: one.rank)
            feedback.report(replace(finding, severity=severity))
    return offsets


def _step_s(periods: Sequence[Period]) -> float:
    """The length of the radar's steps, or the time between its scans."""
    some = periods[:50]
    steps = [one.length or after.end - one.end for one, after in zip(some, [*some[1:], some[-1]])]
    return float(np.median([step.total_seconds() for step in steps]))
