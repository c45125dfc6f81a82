"""Make anew each period whose inputs are not those that it was made of."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from itertools import chain

from ..accumulation.settings import Window
from ..accumulation.windows import due_windows
from ..adjustment.method import RadarOnly
from ..areal.rain import ArealRain
from ..areal.series import long_table, reported
from ..clutter.mending import mend
from ..diagnosis.stretches import SetAside, set_aside
from ..gauges.long_readings import LEAST_PERIODS, is_long
from ..gauges.overlap import check_overlap
from ..gauges.settings import LONGEST_READING
from ..io.stack.metadata import provenance
from ..io.store.fingerprints import fingerprint
from ..io.store.packing import pack_geometry
from ..io.store.store import DEPTH, NEVER, RUNNING, SCAN, Keys, Store
from ..io.tables.write import plain_rows
from ..model.field import Field, Stack
from ..model.gauges import NO_GAUGES
from ..model.periods import Period, to_seconds
from ..model.quantities import Quantity
from ..model.table import Table
from ..pipeline.job import Job
from ..pipeline.outputs import RASTER, Destination, collect
from ..pipeline.result import EXTRA_COLUMNS
from ..support.feedback import Feedback
from ..support.verdict import Verdict
from .readings import Readings
from .settings import LiveSettings
from .setup import Setup
from .watch import Watch

_EXTRA = {**EXTRA_COLUMNS, "provisional": bool}
COLUMNS = long_table((), (), _EXTRA).columns


def _rows(names: Sequence[str], rain: ArealRain) -> Table:
    return long_table(names, [rain.with_extra(provisional=True)], _EXTRA)


class _IntoStore(Destination):
    def __init__(
        self, store: Store, keys: Mapping[Period, Keys], job: Job, made_by: Mapping[str, str]
    ) -> None:
        self._store, self._keys, self._job, self._made_by = store, keys, job, made_by

    def wanted(self, name: str) -> bool:
        return name == RASTER

    def series(self, rains: Iterator[ArealRain]) -> None:
        names = self._job.coverage.catchments.names
        for rain in reported(names, rains, self._job.feedback):
            self._store.set_period(rain.period, self._keys[rain.period])
            self._store.rain.add(_rows(names, rain))

    def add_field(self, name: str, field: Field) -> None:
        self._store.rasters.write(field, self._keys[field.period].result, self._made_by)


class Revision:
    """One pass over the periods that are not final, within a transaction of the store.

    It keeps no list of what is to be done. Each period has the fingerprint of its inputs, and is
    made again if theirs is now another. That covers late, replaced and corrected data alike.
    """

    def __init__(
        self,
        store: Store,
        setup: Setup,
        scans: Stack,
        readings: Readings,
        watch: Watch,
        feedback: Feedback,
    ) -> None:
        self._store, self._setup, self._readings, self._watch = store, setup, readings, watch
        self._scans, self._feedback = scans, feedback
        self._job: Job | None = None
        self._made_with = fingerprint(store.note("setup"))
        fingerprints = store.scan_fingerprints(to_seconds(scans.periods[0].end) - 1)
        self._fingerprints = [(str(period), fingerprints[period]) for period in scans.periods]
        self._ends = [to_seconds(period.end) for period in scans.periods]
        self._longest_s = round(max(period.length for period in scans.periods).total_seconds())

    @property
    def job(self) -> Job:
        """Set up only when there is work."""
        return self._job or self._set_up()

    def _set_up(self) -> Job:
        setup, gauges = self._setup, self._readings.gauges
        job = self._job = Job(self._scans, gauges, setup.catchments, setup.job, self._feedback)
        if len(job.gauges.end) and not isinstance(job.method, RadarOnly):
            check_overlap(job.rain.grid, job.gauges.span, job.gauges, job.method.reach_km)
        self._store.set_note("grid", pack_geometry(job.rain.grid))
        return job

    def revise(self) -> list[Period]:
        """Gives the periods that were made."""
        store, setup, settled = self._store, self._setup, self._store.settled
        self._narrow_readings()
        if store.note("grid") is None:  # so that wrong inputs show with the very first scan
            self._set_up()
        due = due_windows(self._scans.periods, setup.job.accumulation)
        due = [period for period in dict.fromkeys(due) if to_seconds(period.end) > settled]
        stored = store.periods(max(settled - setup.kept_s - setup.period_s, NEVER))
        final = {p: keys.radar for p, keys in stored.items() if to_seconds(p.end) <= settled}
        for period in stored.keys() - final.keys() - set(due):
            store.drop_period(period)
        radar_keys = {**final, **{period: self._radar_key(period) for period in due}}

        def outdated() -> dict[Period, Keys]:
            aside = self._watch.aside
            keys = {period: self._keys(period, radar_keys, aside) for period in due}
            return {period: key for period, key in keys.items() if stored.get(period) != key}

        if not (stale := list(keys := outdated())):
            return []
        unsummed = [p for p in stale if p not in stored or stored[p].radar != keys[p].radar]
        for depth in self.job.depths(unsummed):
            store.set_field(DEPTH, depth)
        rain = self.job.rain
        before = self._watch.aside
        self._watch.examine(store.fields(DEPTH, rain.grid, Quantity.DEPTH), rain, stale)
        if (aside := self._watch.aside) != before and not (stale := list(keys := outdated())):
            return []
        verdict = Verdict([*self.job.findings, *set_aside(self._watch.findings())])
        made_by = {**provenance("arealrain:update", setup.record["settings"]), **verdict.metadata()}

        depths = self._depths(self._needed(stale[0], stale[-1]))
        into = _IntoStore(store, keys, self.job, made_by)
        collect(self.job, stale, self.job.results(depths, stale, aside=aside), into)
        return stale

    def revise_running(self) -> None:
        """The period up to the newest scan. The clock periods before it are its history."""
        store, setup = self._store, self._setup
        running = replace(setup.job.accumulation, window=Window.RUNNING)
        for period in due_windows(self._scans.periods, running)[-1:]:
            known = store.periods(to_seconds(period.start) - setup.kept_s)
            radar_keys = {**{p: k.radar for p, k in known.items()}, period: self._radar_key(period)}
            key = self._keys(period, radar_keys, self._watch.aside).result
            if key == store.note("running", {}).get("key"):
                return
            earlier = self._depths(self._needed(period, period), period.start)
            [depth] = self.job.depths([period])
            self._watch.examine_running(depth, self.job.rain)
            aside = self._watch.running_aside
            [result] = self.job.results(chain(earlier, [depth]), [period], aside=aside)
            store.set_field(RUNNING, result.field)
            store.drop_fields(RUNNING, to_seconds(period.end) + 1)
            rows = [
                dict(zip(COLUMNS, row))
                for row in plain_rows(_rows(setup.catchments.names, result.rain))
            ]
            store.set_note("running", {"key": key, "rows": rows})

    def removed(self, periods: Sequence[Period]) -> Iterator[Field]:
        """The rain removed as clutter, in periods whose scans are still kept."""
        job = self.job
        removed = job.removed(periods)
        depths = self._depths(self._needed(periods[0], periods[-1]))
        mended = mend(depths) if job.settings.intake.mend_clutter else depths
        return (removed(one) for one in mended if removed.possible and one.period in periods)

    def _needed(self, first: Period, last: Period) -> Period:
        span, length = Period.spanning([first, last]), max(first.length, last.length)
        return self._setup.stages.needed(span, length, self._readings.gauges or NO_GAUGES)

    def _depths(self, needed: Period, until: datetime | None = None) -> Iterator[Field]:
        """The stored depths within the `needed` span, or from its start `until` then."""
        depths = self._store.fields(DEPTH, self.job.rain.grid, Quantity.DEPTH)
        end = until or needed.end
        steps = [
            at for at, p in enumerate(depths.periods) if needed.start <= p.start and p.end <= end
        ]
        return depths.load(steps)

    def _radar_key(self, period: Period) -> str:
        reach, start, end = self._setup.reach_s, to_seconds(period.start), to_seconds(period.end)
        first, last = (
            bisect_left(self._ends, time) for time in (start - reach, end + reach + self._longest_s)
        )
        spanned = max(start, self._ends[0]), min(end, self._ends[-1])
        return fingerprint(self._made_with, str(period), spanned, self._fingerprints[first:last])

    def _keys(self, period: Period, radar_keys: Mapping[Period, str], aside: SetAside) -> Keys:
        needed = self._needed(period, period)
        others = [
            key for p, key in radar_keys.items() if needed.start <= p.start and p.end <= needed.end
        ]
        read = self._setup.stages.needed_readings(
            period, period.length, self._readings.gauges or NO_GAUGES
        )
        gauges = self._readings.key(to_seconds(read.start), to_seconds(read.end))
        inputs = radar_keys[period], others, gauges, *aside.within(read).key()
        return Keys(radar_keys[period], fingerprint(*inputs))

    def settle(self) -> None:
        """Make final what has left the look-back, and drop what only that needed."""
        store, setup = self._store, self._setup
        store.settle(self._ends[-1] - setup.live.look_back_s - self._wait_s() - setup.reach_s)
        earliest = store.settled - setup.period_s
        for_method = setup.history_s if setup.stages.method.needs_scans else 0
        store.drop_fields(SCAN, earliest - setup.reach_s - for_method)
        store.drop_fields(DEPTH, earliest - setup.kept_s)
        self._narrow_readings()

    def _wait_s(self) -> int:
        """The look-back counts from the end of a long reading, for all the periods under it.

        A new store cannot know that none will come, so it waits once, unless told to be quick.
        """
        setup, gauges = self._setup, self._readings.gauges
        longest_s = round(LONGEST_READING.total_seconds())
        if gauges is None or not setup.job.intake.long_readings:
            return 0
        patient = setup.live.look_back_s >= LiveSettings().look_back_s
        if patient and self._store.settled == NEVER and longest_s > LEAST_PERIODS * setup.period_s:
            return longest_s
        return int((gauges.end - gauges.start)[is_long(gauges, setup.period_s)].max(initial=0))

    def _narrow_readings(self) -> None:
        setup = self._setup
        self._readings.narrow(self._store.settled - setup.period_s - setup.readings_s)
