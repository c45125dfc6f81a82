"""The stretches of a long run: their diagnoses summed up, and the faulty ones set aside."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import timedelta
from typing import Any, NamedTuple

import numpy as np

from ..areal.rain import ArealRain
from ..model.field import Field
from ..model.gauges import Gauges
from ..model.periods import Period, from_seconds, to_seconds
from ..support.findings import AGREEMENT, UNTOLD, Finding, Repeats, Severity
from ..support.text import tr
from ..support.verdict import GAUGES_SET_ASIDE, RADAR_SET_ASIDE, Verdict

_PERSISTENT_SHARE = 0.3
"""A doubt in fewer of the conclusive stretches is a note, as the weather may be its cause."""


class Stretch(NamedTuple):
    span: Period
    findings: Sequence[Finding]

    @property
    def faults(self) -> list[Finding]:
        return [one for one in self.findings if one.severity is Severity.FAULT]

    @property
    def conclusive(self) -> bool:
        return any(one.code != UNTOLD for one in self.findings)

    def within(self, span: Period) -> list[Stretch]:
        """The part of it that lies in `span`, if there is one."""
        start, end = max(self.span.start, span.start), min(self.span.end, span.end)
        return [Stretch(Period(start, end), self.findings)] if start < end else []

    @property
    def stored(self) -> list[Any]:
        """For JSON."""
        edges = to_seconds(self.span.start), to_seconds(self.span.end)
        return [*edges, [one.stored for one in self.findings]]

    @classmethod
    def restored(cls, stored: Sequence[Any]) -> Stretch:
        return cls(Period(*map(from_seconds, stored[:2])), list(map(Finding.of_row, stored[2])))


def combined(stretches: Sequence[Stretch]) -> list[Finding]:
    """One finding of each kind, the worst first. Inconclusive stretches have no say."""
    if len(stretches) == 1:
        return Verdict(stretches[0].findings).findings
    told = [one for one in stretches if one.conclusive]
    repeats, total = Repeats(), len(told or stretches)
    for span, findings in told or stretches:
        for found in {one.code: one for one in reversed(Verdict(findings).findings)}.values():
            repeats.add(found, span)
    summed = []
    for one in repeats.summed(total, tr("stretches")):
        if one.severity is Severity.DOUBT and repeats.count(one) < _PERSISTENT_SHARE * total:
            summed.append(replace(one, severity=Severity.NOTE))
        elif one.code != UNTOLD or repeats.count(one) >= len(told):
            summed.append(one)
    verdict = Verdict(summed)
    return [one for one in verdict.findings if not (verdict.alarms and one.code == AGREEMENT)]


def extended(stretches: Sequence[Stretch]) -> list[Stretch]:
    """A fault reaches into the stretches beside it that are inconclusive or doubt the same."""
    found = list(stretches)
    onward = [(at - 1, at) for at in range(1, len(found))]
    for source, at in (*onward, *(pair[::-1] for pair in reversed(onward))):
        faults, other = found[source].faults, found[at]
        doubted = {one.code for one in other.findings if one.severity is Severity.DOUBT}
        if not other.faults:
            reaching = [one for one in faults if one.code in doubted or not other.conclusive]
            found[at] = Stretch(other.span, reaching or other.findings)
    return found


def mostly_faulty(stretches: Sequence[Stretch]) -> bool:
    """Whether the radar or all gauges are at fault for most of the time that can be judged."""
    lead = timedelta()
    for given, one in zip(stretches, extended(stretches)):
        if given.conclusive:
            whole = any(not fault.stations for fault in one.faults)
            lead += one.span.length if whole else -one.span.length
    return lead > timedelta()


@dataclass(frozen=True)
class SetAside:
    """The faulty stretches. In each, the run goes on without the data that its findings blame."""

    stretches: Sequence[Stretch] = ()

    @classmethod
    def of(
        cls, stretches: Sequence[Stretch], run: Period, *, faults: bool, doubts: bool
    ) -> SetAside:
        """What the `faults` blame, and the single gauges that the `doubts` name.

        That also covers the time beside a stretch in which the `run` had no radar to compare.
        """
        wanted = {Severity.FAULT: faults, Severity.DOUBT: doubts, Severity.NOTE: False}
        run = Period.spanning([run, *(one.span for one in stretches)])
        starts = run.start, *(one.span.end for one in stretches)
        ends = *(one.span.start for one in stretches[1:]), run.end
        found = []
        for start, end, one in zip(starts, ends, extended(stretches)):
            blaming = [f for f in one.findings if f.stations or f.severity is Severity.FAULT]
            if blaming := [f for f in blaming if wanted[f.severity]]:
                found.append(Stretch(Period(start, end), blaming))
        return cls(found)

    def within(self, span: Period) -> SetAside:
        return SetAside([part for one in self.stretches for part in one.within(span)])

    def key(self) -> list[tuple[int, int, bool, list[str]]]:
        """What is set aside, whatever the evidence and however the time is divided."""
        runs: list[tuple[int, int, bool, list[str]]] = []
        every = [
            (f.blames_radar, sorted(f.stations), span) for span, fs in self.stretches for f in fs
        ]
        for radar, stations, span in sorted(every, key=lambda one: (*one[:2], one[2].start)):
            start, end = to_seconds(span.start), to_seconds(span.end)
            if runs and runs[-1][2:] == (radar, stations) and start <= runs[-1][1]:
                start = runs.pop()[0]
            runs.append((start, end, radar, stations))
        return runs

    def blames(self, period: Period, *, radar: bool) -> bool:
        return any(run[2] == radar for run in self.within(period).key())

    def gauges(self, gauges: Gauges) -> Gauges:
        """Without the faulty readings."""
        for start, end, radar, stations in self.key():
            if not radar:
                named = np.isin(gauges.names, stations) | (not stations)
                during = (gauges.end > start) & (gauges.start < end)
                gauges = gauges.keep(~(during & named[gauges.station]))
        return gauges

    def depth(self, radar: Field) -> Field:
        """Missing everywhere, if the radar is faulty then."""
        if self.blames(radar.period, radar=True):
            return radar.with_values(np.full_like(radar.values, np.nan))
        return radar

    def flagged(self, rain: ArealRain) -> ArealRain:
        for flag, radar in ((GAUGES_SET_ASIDE, False), (RADAR_SET_ASIDE, True)):
            if self.blames(rain.period, radar=radar):
                rain = rain.flagged(flag)
        return rain


NOTHING = SetAside()


def set_aside(findings: Sequence[Finding]) -> list[Finding]:
    """The findings of a run that has gone on without the faulty data."""
    radar = tr("The radar is set aside for that time, and the gauges are used alone.")
    gauges = tr("Those gauges are set aside for that time.")
    return [
        replace(
            one, message=f"{one.message} {radar if one.blames_radar else gauges}", set_aside=True
        )
        if one.severity is Severity.FAULT
        else one
        for one in findings
    ]
