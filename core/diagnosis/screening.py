"""Check a whole gauge series against a stack: a table of flags, and the readings that are left."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from typing import Any, NamedTuple

import numpy as np

from ..adjustment.checked import Checked
from ..adjustment.method import RadarOnly
from ..adjustment.stage import Comparer
from ..adjustment.unused_reasons import NEGATIVE
from ..gauges.checks.codes import CLOCK, IMPOSSIBLE, explanation
from ..gauges.checks.settings import CheckSettings
from ..gauges.overlap import check_overlap
from ..gauges.pairing import pair
from ..gauges.recent_periods import back_to_back
from ..model.field import Stack
from ..model.gauges import Gauges
from ..model.impossible_rain import impossible_mm
from ..model.periods import from_seconds, to_seconds
from ..model.table import Shapes, Table, point_wkb
from ..support.arrays import Array
from ..support.feedback import LOG, Feedback
from ..support.text import listing, tr
from .diagnosis import clock_offsets


class Flag(NamedTuple):
    """`start` and `end` are seconds, as the gauge stamps them."""

    station: int
    start: int
    end: int
    reason: str
    depth_mm: float | None = None
    radar_mm: float | None = None
    neighbours_mm: float | None = None
    offset_minutes: int | None = None


class Screening:
    """`sound` holds the readings that pass, and `flags` says what is wrong with the others.

    Clocks come first, so that a gauge that is only late is not also blamed for its values.
    """

    def __init__(
        self, depths: Stack, gauges: Gauges, settings: CheckSettings, feedback: Feedback = LOG
    ) -> None:
        self._gauges, self._feedback = gauges, feedback
        self.flags: list[Flag] = []
        possible = gauges.keep(~self._flag_readings())
        ahead_s = 60 * self._flag_clocks(depths, possible)
        late = ahead_s[possible.station]
        on_time = replace(possible, start=possible.start - late, end=possible.end - late)
        check_overlap(depths.grid, depths.span, on_time)
        faulty = self._flag_totals(depths, on_time, ahead_s, settings)
        self.sound = (on_time if settings.correct_clock else possible).keep(~faulty)
        self.flags.sort(key=lambda flag: flag[:4])
        self._report(settings)

    def _flag_readings(self) -> Array:
        gauges = self._gauges
        negative = gauges.depth_mm < 0
        beyond = gauges.depth_mm > impossible_mm(gauges.end - gauges.start)
        for reason, marked in ((NEGATIVE, negative), (IMPOSSIBLE, beyond)):
            these = gauges.keep(marked)
            for station, start, end, mm in zip(
                these.station, these.start, these.end, these.depth_mm
            ):
                self.flags.append(Flag(station, start, end, reason, mm))
        return negative | beyond

    def _flag_clocks(self, depths: Stack, gauges: Gauges) -> Array:
        tracked = self._feedback.track(depths, len(depths), (0, 0.3))
        offsets = clock_offsets(tracked, depths.grid, gauges, self._feedback) // 60
        first, last = np.full(len(offsets), 2**62), np.full(len(offsets), -(2**62))
        np.minimum.at(first, gauges.station, gauges.start)
        np.maximum.at(last, gauges.station, gauges.end)
        for at in np.flatnonzero((offsets != 0) & (first < last)):
            self.flags.append(Flag(at, first[at], last[at], CLOCK, offset_minutes=offsets[at]))
        return offsets

    def _flag_totals(
        self, depths: Stack, gauges: Gauges, ahead_s: Array, settings: CheckSettings
    ) -> Array:
        checks = Checked(RadarOnly(), settings)
        faulty, judged = np.zeros((2, len(gauges.station)), bool)
        numbered = replace(gauges, depth_mm=np.arange(len(faulty)))
        every = map(Comparer(checks, self._feedback).add, pair(depths, gauges))
        for case, history in self._feedback.track(every, len(depths), (0.3, 0.9)):
            seen = case.gauges
            verdict = checks.verdicts([*back_to_back(seen, history), seen])[-1]
            flagged = np.flatnonzero(verdict.flags != "")
            near = numbered.during(seen.period)
            judged[near.depth_mm[np.isin(near.station, seen.index)]] = True
            faulty[near.depth_mm[np.isin(near.station, seen.index[flagged])]] = True
            edges = np.array([to_seconds(seen.period.start), to_seconds(seen.period.end)])
            for at, station in zip(flagged, seen.index[flagged]):
                start, end = edges + ahead_s[station]
                amounts = seen.depth_mm[at], verdict.radar_mm[at], verdict.neighbours_mm[at]
                self.flags.append(Flag(station, start, end, verdict.flags[at], *amounts))
        if not judged.all():
            self._feedback.note(
                "readings_partly_checked",
                tr(
                    "{count} of {total} readings were checked only for negative and impossible "
                    "values: they lie outside the raster's periods or do not add up to one."
                ).format(count=np.count_nonzero(~judged), total=len(judged)),
            )
        return faulty

    def _report(self, settings: CheckSettings) -> None:
        stations = defaultdict(list)
        for flag in self.flags:
            stations[flag.reason].append(self._gauges.names[flag.station])
        if stations.pop(CLOCK, None) and settings.correct_clock:
            self._feedback.info(tr("The times of the gauges with a clock offset were corrected."))
        for reason, names in sorted(stations.items()):
            self._feedback.note(
                "gauges_flagged",
                tr("Flagged ({reason}) {count} time(s): {names}. {why}").format(
                    reason=reason,
                    count=len(names),
                    names=listing(dict.fromkeys(names)),
                    why=explanation(reason),
                ),
            )
        self._feedback.info(
            tr("{count} of {total} readings are kept.").format(
                count=len(self.sound.station), total=len(self._gauges.station)
            )
        )

    def table(self) -> Table:
        """A point for each flag."""
        head = {"station": str, "start": datetime, "end": datetime, "reason": str}
        depths = dict.fromkeys(("depth_mm", "radar_mm", "neighbours_mm"), float)
        columns = {**head, **depths, "offset_minutes": int}
        return Table(columns, self._rows(), Shapes("Point", self._gauges.crs))

    def _rows(self) -> Iterator[tuple[Any, ...]]:
        gauges = self._gauges
        for flag in self.flags:
            at, times = flag.station, map(from_seconds, (flag.start, flag.end))
            yield gauges.names[at], *times, *flag[3:], point_wkb(gauges.x[at], gauges.y[at])
