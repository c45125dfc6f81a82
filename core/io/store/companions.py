"""The other moments and higher sweeps of a store's polar scans.

Each is kept under its own time and finds its scan when that is read, so files may come in any
order. They are fields of further kinds, which an earlier release passes over.
"""

from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Iterable
from functools import partial
from typing import NamedTuple

from ...model.companions import Companion, Companions
from ...model.field import Geometry
from ...model.periods import Period, from_seconds, to_seconds
from ...support.arrays import Array
from ..radar.series.pairing import SAME_VOLUME, nearest, within_reach
from .database import Database
from .fingerprints import fingerprint
from .packing import pack_values, unpack_values

_FIRST, _PAST_LAST = "with:", "with;"
"""Their kinds sort between these."""


class CompanionRow(NamedTuple):
    end: int
    fingerprint: str


class StoredCompanions:
    def __init__(self, database: Database) -> None:
        self._run = database.run

    def set(self, companion: Companion, period: Period, values: Array, own: bool) -> None:
        """One that is a scan's `own` came in that scan's file, and goes with no other."""
        end, data = to_seconds(period.end), pack_values(values)
        tags = json.dumps({"digest": fingerprint(values), "own": own})
        insert = "INSERT OR REPLACE INTO arealrain_fields VALUES (?, ?, ?, ?, ?)"
        self._run(insert, _FIRST + companion.name, end, end, tags, data)

    def of(self, periods: Iterable[Period]) -> dict[Period, dict[Companion, CompanionRow]]:
        """What goes with each scan, paired as a desktop run pairs the files."""
        select = "SELECT kind, end, tags FROM arealrain_fields WHERE kind > ? AND kind < ?"
        own: dict[int, dict[Companion, CompanionRow]] = defaultdict(dict)
        apart: dict[Companion, list[CompanionRow]] = defaultdict(list)
        for kind, end, tags in sorted(self._run(select, _FIRST, _PAST_LAST)):
            companion, about = Companion.named(kind.removeprefix(_FIRST)), json.loads(tags)
            if about["own"]:
                own[end][companion] = CompanionRow(end, about["digest"])
            else:
                apart[companion].append(CompanionRow(end, about["digest"]))
        times = {key: [from_seconds(one.end) for one in kept] for key, kept in apart.items()}
        paired = {}
        for period in periods if own or apart else ():
            at = {key: nearest(known, period.end, key) for key, known in times.items()}
            found = {key: apart[key][n] for key, n in at.items() if n is not None}
            found.update(own[to_seconds(period.end)])
            paired[period] = {key: found[key] for key in within_reach(found)}
        return paired

    def readers(self, kept: dict[Companion, CompanionRow], geometry: Geometry) -> Companions:
        return {key: partial(self._read, key, one.end, geometry) for key, one in kept.items()}

    def _read(self, companion: Companion, end: int, geometry: Geometry) -> Array:
        select = "SELECT data FROM arealrain_fields WHERE kind = ? AND end = ?"
        [(data,)] = self._run(select, _FIRST + companion.name, end)
        return unpack_values(data, geometry)

    def drop(self, oldest_scan: int) -> None:
        """Those that no scan from then on can take."""
        delete = "DELETE FROM arealrain_fields WHERE kind > ? AND kind < ? AND end < ?"
        self._run(delete, _FIRST, _PAST_LAST, oldest_scan - SAME_VOLUME.total_seconds())
