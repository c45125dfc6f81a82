"""The diagnosis in real time. The store keeps it, so that it outlasts the rain that showed it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import timedelta

from ..diagnosis.diagnosis import Diagnosis
from ..diagnosis.stretches import SetAside, Stretch, combined, extended
from ..io.store.store import NEVER, Store
from ..model.field import Field, Stack
from ..model.gauges import Gauges
from ..model.periods import Period, from_seconds, iso, to_seconds
from ..support.findings import AGREEMENT, UNTOLD, Finding, Severity, note
from ..support.text import tr
from ..support.verdict import Verdict
from .setup import Setup

_NOTE, _RUNNING_NOTE = "diagnosis", "running_diagnosis"
_PERIODS = 48
"""How many of the store's latest periods are examined with the new ones."""
_ONWARD = timedelta(days=36_500)


class Watch:
    """For one update. `gauges` are all the readings that it has."""

    def __init__(self, store: Store, setup: Setup, gauges: Gauges | None) -> None:
        self._store, self._setup, self._gauges = store, setup, gauges
        self._diagnosis: Diagnosis | None = None
        kept = store.note(_NOTE, {"until": NEVER, "findings": []})
        self._found = [Finding.of_row(row) for row in kept["findings"]]
        self._until: int = kept["until"]
        self._faulty = [Stretch.restored(one) for one in kept.get("faulty", [])]
        self._running = [Stretch.restored(one) for one in store.note(_RUNNING_NOTE, [])]
        self._accepted: int = kept.get("accepted", 0)
        if setup.live.accept_changes and self._outdated:
            self._accepted = max(self._until, self._accepted)
            self._keep([], NEVER)

    @property
    def _outdated(self) -> bool:
        return bool(self._store.periods(self._until))

    @property
    def aside(self) -> SetAside:
        """A fault that was there at the last look holds until rain shows that it has gone."""
        last = self._faulty[-1] if self._faulty else None
        if last and to_seconds(last.span.end) == self._until and self._standing():
            onward = Stretch(Period(last.span.end, last.span.end + _ONWARD), last.findings)
            return SetAside([*self._faulty, onward])
        return SetAside(self._faulty)

    @property
    def running_aside(self) -> SetAside:
        return SetAside([*self.aside.stretches, *self._running])

    @property
    def radar_is_faulty(self) -> bool:
        """At the newest scan."""
        now = from_seconds(self._store.newest or 0)
        return self.running_aside.blames(Period(now - timedelta(seconds=1), now), radar=True)

    def examine(self, depths: Stack, scans: Stack, made: Sequence[Period]) -> None:
        """`depths` are the store's. The periods just `made` are news only if they have rain."""
        if self._gauges is None:
            return
        diagnosis = self._diagnosis = self._diagnosis or Diagnosis(self._gauges, scans)
        last = depths.periods[-1]
        since = min(made[0].start, last.end - _PERIODS * last.length)
        for span, _ in self._faulty:  # a part of a past fault may be too little to show it
            if span.start < since < span.end and to_seconds(span.end) < self._until:
                since = span.start if made[0].start < span.end else span.end
        if made[0].start >= (accepted := from_seconds(self._accepted)):
            since = max(since, accepted)
        since = max(since, diagnosis.until or since)
        recent = depths.select(at for at, one in enumerate(depths.periods) if one.start >= since)
        fresh = recent.between(made[0].start + timedelta(seconds=1), made[-1].end)
        if self._standing() and not any(map(diagnosis.sees_rain, fresh)):
            return
        for depth in recent:
            diagnosis.add(depth)
        self._judge(diagnosis.stretches(), last)

    def _judge(self, stretches: Sequence[Stretch], last: Period) -> None:
        found = Verdict(combined(stretches))
        told = found.alarms or any(one.code == AGREEMENT for one in found.findings)
        if not stretches or (not told and Verdict(self._standing()).alarms):
            return
        before, first = self.aside, stretches[0].span.start
        # A fault that was known stays where there is now only a doubt of the same kind.
        now = [extended([*before.within(one.span).stretches[-1:], one])[-1] for one in stretches]
        checked = self._setup.job.check_gauges
        kept_since = from_seconds(max(self._store.settled - self._setup.readings_s, 0))
        self._faulty = [
            *before.within(Period(min(kept_since, first), first)).stretches,
            *SetAside.of(now, Period(first, last.end), faults=True, doubts=checked).stretches,
        ]
        self._keep(combined(now), to_seconds(last.end))

    def examine_running(self, depth: Field, scans: Stack) -> None:
        """A fault may begin in the running period, before any clock period shows it."""
        self._running = []
        if self._gauges is not None:
            diagnosis = Diagnosis(self._gauges, scans)
            diagnosis.add(depth)
            self._running = [
                Stretch(depth.period, one.faults) for one in diagnosis.stretches() if one.faults
            ]
        self._store.set_note(_RUNNING_NOTE, [one.stored for one in self._running])

    def _keep(self, found: list[Finding], until: int) -> None:
        self._found, self._until = found, until
        rows, faulty = ([one.stored for one in each] for each in (found, self._faulty))
        kept = {"until": until, "findings": rows, "faulty": faulty, "accepted": self._accepted}
        self._store.set_note(_NOTE, kept)

    def _standing(self) -> list[Finding]:
        """Findings last as long as their periods are in the table."""
        age_s, live = (self._store.clock or NEVER) - self._until, self._setup.live
        kept_s = max(live.table_days * 86_400, live.look_back_s)
        return self._found if age_s <= kept_s or not self._outdated else []

    def findings(self) -> list[Finding]:
        if self._gauges is None:
            return []
        if not Verdict(found := self._standing()).wrong and self._running:
            return combined(self._running)
        if not found:
            return [note(UNTOLD, tr("Radar and gauges will be compared when it next rains."))]
        return list(map(self._dated, found)) if self._outdated else found

    def _dated(self, finding: Finding) -> Finding:
        since = tr("That was up to {time}. There has been too little rain since to tell.")
        message = f"{finding.message} {since.format(time=iso(from_seconds(self._until)))}"
        if finding.severity is Severity.NOTE:
            return finding if finding.code == UNTOLD else replace(finding, message=message)
        mended = tr("If it has been mended, update once with ACCEPT_CHANGES.")
        return replace(finding, message=message, remedy=f"{finding.remedy} {mended}".strip())
