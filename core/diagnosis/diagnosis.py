"""The diagnosis of a run: watch its radar depths go by, and then say what is wrong."""

from __future__ import annotations

from collections import defaultdict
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
from ..support.findings import AGREEMENT, UNTOLD, Finding, Severity
from ..support.text import tr
from ..support.verdict import Verdict
from .comparison import comparisons
from .examination import examine
from .radar_record import RadarRecord
from .symptoms.clock import Clocks

_MOST_STATIONS = 1500
_WET_MM = 0.1
_STRETCH_S, _LEAST_PERIODS, _MOST_DEPTHS = 45 * 86_400, 45, 2_000_000
"""A long run is examined in stretches: that bounds the memory, and shows a passing fault."""


class Diagnosis:
    """`radar` is the series that the depths are made of. Its steps hint at slips of a unit."""

    def __init__(self, gauges: Gauges, radar: Stack) -> None:
        self._grid, self._gauges = radar.grid, _some(gauges, radar.grid)
        self._step_s = _step_s(radar.periods)
        self._record: RadarRecord | None = None
        self.until: datetime | None = None
        self._stretches: list[list[Finding]] = []

    def _open(self) -> RadarRecord:
        self._record = self._record or RadarRecord(self._grid, self._gauges)
        return self._record

    def sees_rain(self, depth: Field) -> bool:
        """Whether any gauge, or the radar at one, has rain in the field's period."""
        readings = self._gauges.during(depth.period).depth_mm
        return bool((readings > 0).any() or (self._open().at_gauges(depth) >= _WET_MM).any())

    def add(self, depth: Field) -> Field:
        """Gives the field back. One that starts before `until` is passed over."""
        period = depth.period
        if period.instant or (self.until is not None and period.start < self.until):
            return depth
        self.until, record = period.end, self._open()
        record.add(depth)
        count = len(record.ends)
        long = record.ends[-1] - record.starts[0] >= _STRETCH_S and count >= _LEAST_PERIODS
        if long or count * len(self._gauges.names) >= _MOST_DEPTHS:
            self._stretches.append(examine(record, self._step_s))
            self._record = None
        return depth

    def findings(self) -> list[Finding]:
        """On the periods so far."""
        record = self._record
        rest = [examine(record, self._step_s)] if record and record.ends else []
        return combined(self._stretches + rest)

    def report(self, feedback: Feedback) -> None:
        for finding in self.findings():
            feedback.report(finding)


def combined(stretches: Sequence[Sequence[Finding]]) -> list[Finding]:
    """One finding of each kind for a whole run.

    A fault in any stretch stands. A doubt in less than a third of them is weather, and a note.
    """
    told = [found for found in stretches if any(one.code != UNTOLD for one in found)]
    kinds: dict[str, list[Finding]] = defaultdict(list)
    for found in told or stretches[:1]:
        for one in {one.code: one for one in reversed(Verdict(found).findings)}.values():
            kinds[one.code].append(one)
    whole = []
    for code, alike in kinds.items():
        worst = Verdict(alike).findings[0]
        if code == UNTOLD and len(alike) < len(told):
            continue
        if len(stretches) > 1:
            spread = tr("(So in {count} of {total} stretches of the run; the figures are of one.)")
            spread = spread.format(
                count=len(alike) if told else len(stretches), total=len(stretches)
            )
            passing = worst.severity is Severity.DOUBT and 3 * len(alike) < len(told)
            severity = Severity.NOTE if passing else worst.severity
            worst = replace(worst, severity=severity, message=f"{worst.message} {spread}")
        whole.append(worst)
    verdict = Verdict(whole)
    return [one for one in verdict.findings if not (verdict.alarms and one.code == AGREEMENT)]


def clock_offsets(depths: Iterable[Field], grid: Grid, gauges: Gauges, feedback: Feedback) -> Array:
    """How many seconds each station's stamps are ahead of the radar's."""
    record = RadarRecord(grid, gauges)
    for depth in depths:
        if not record.ends or depth.period.start >= from_seconds(record.ends[-1]):
            record.add(depth)
    offsets = np.zeros(len(gauges.names), np.int64)
    for pairs in comparisons(record):
        clocks = Clocks(pairs)
        offsets[pairs.stations] = clocks.offsets_s
        for finding in clocks.findings():
            feedback.report(finding)
    return offsets


def _some(gauges: Gauges, grid: Grid) -> Gauges:
    """A sample of a very large network, with the stations on the grid first."""
    if len(gauges.names) <= _MOST_STATIONS:
        return gauges
    # Multiples of the golden ratio spread evenly, and fall in step with no order of the list.
    turn = np.arange(len(gauges.names)) * 0.6180339887 % 1
    turn[~grid.holds(*grid.locate(gauges.x, gauges.y, gauges.crs))] += 1
    return gauges.of_stations(turn <= np.sort(turn)[_MOST_STATIONS - 1])


def _step_s(periods: Sequence[Period]) -> float:
    """The length of the radar's steps, or the time between its scans."""
    some = periods[:50]
    steps = [one.length or after.end - one.end for one, after in zip(some, [*some[1:], some[-1]])]
    return float(np.median([step.total_seconds() for step in steps]))
