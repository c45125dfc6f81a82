"""The diagnosis in real time. The store keeps it, so that it outlasts the rain that showed it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..diagnosis.diagnosis import Diagnosis
from ..io.store.store import NEVER, Store
from ..model.field import Stack
from ..model.gauges import Gauges
from ..model.periods import Period, from_seconds, iso, to_seconds
from ..support.findings import AGREEMENT, UNTOLD, Finding, Severity, note
from ..support.text import tr
from ..support.verdict import Verdict
from .settings import LiveSettings

_NOTE = "diagnosis"
_PERIODS = 48
"""How many of the store's latest periods are examined with the new ones."""


class Watch:
    """For one update. `gauges` are all the readings that it has."""

    def __init__(self, store: Store, live: LiveSettings, gauges: Gauges | None) -> None:
        self._store, self._live, self._gauges = store, live, gauges
        self._diagnosis: Diagnosis | None = None
        kept = store.note(_NOTE, {"until": NEVER, "findings": []})
        self._found = [Finding.of_row(row) for row in kept["findings"]]
        self._until: int = kept["until"]
        if live.accept_changes and self._outdated:
            self._keep([], NEVER)

    @property
    def _outdated(self) -> bool:
        return bool(self._store.periods(self._until))

    def examine(self, depths: Stack, scans: Stack, made: Sequence[Period]) -> None:
        """`depths` are the store's. The periods just `made` are news only if they have rain."""
        if self._gauges is None:
            return
        diagnosis = self._diagnosis = self._diagnosis or Diagnosis(self._gauges, scans)
        last = depths.periods[-1]
        since = min(made[0].start, last.end - _PERIODS * last.length)
        since = max(since, diagnosis.until or since)
        recent = depths.select(at for at, one in enumerate(depths.periods) if one.start >= since)
        fresh = recent.between(made[0].end, made[-1].end)
        if self._standing() and not any(map(diagnosis.sees_rain, fresh)):
            return
        for depth in recent:
            diagnosis.add(depth)
        found = diagnosis.findings()
        told = Verdict(found).alarms or any(one.code == AGREEMENT for one in found)
        if told or not Verdict(self._standing()).alarms:
            self._keep(found, to_seconds(last.end))

    def _keep(self, found: list[Finding], until: int) -> None:
        self._found, self._until = found, until
        self._store.set_note(_NOTE, {"until": until, "findings": [one.row for one in found]})

    def _standing(self) -> list[Finding]:
        """Findings last as long as their periods are in the table."""
        age_s = (self._store.newest or NEVER) - self._until
        kept_s = max(self._live.table_days * 86_400, self._live.look_back_s)
        return self._found if age_s <= kept_s or not self._outdated else []

    def findings(self) -> list[Finding]:
        if self._gauges is None:
            return []
        if not (found := self._standing()):
            return [note(UNTOLD, tr("Radar and gauges will be compared when it next rains."))]
        return list(map(self._dated, found)) if self._outdated else found

    def _dated(self, finding: Finding) -> Finding:
        since = tr("That was up to {time}. There has been too little rain since to tell.")
        message = f"{finding.message} {since.format(time=iso(from_seconds(self._until)))}"
        if finding.severity is Severity.NOTE:
            return finding if finding.code == UNTOLD else replace(finding, message=message)
        mended = tr("If it has been mended, update once with ACCEPT_CHANGES.")
        return replace(finding, message=message, remedy=f"{finding.remedy} {mended}".strip())
