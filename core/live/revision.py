"""Make anew each period whose inputs are not those that it was made of."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from dataclasses import replace
from datetime import datetime, timedelta
from functools import cache
from itertools import chain

import numpy as np

from ..accumulation.settings import Window
from ..accumulation.windows import due_windows
from ..adjustment.gauge_only_grid import blank_stack
from ..adjustment.method import RadarOnly
from ..adjustment.steps import DepthSum
from ..areal.rain import ArealRain
from ..areal.series import long_table, reported
from ..diagnosis.stretches import SetAside, set_aside
from ..gauges.long_readings import LEAST_PERIODS, is_long
from ..gauges.overlap import check_overlap
from ..gauges.settings import LONGEST_READING
from ..io.stack.metadata import provenance
from ..io.store.fingerprints import fingerprint
from ..io.store.store import DEPTH, NEVER, SCAN, PeriodFingerprints, Store
from ..io.tables.write import plain_rows
from ..model.field import ADJUSTED, Field, Stack
from ..model.gauges import NO_GAUGES
from ..model.grid import Grid
from ..model.periods import Period, from_seconds, to_seconds
from ..model.quantities import Quantity
from ..model.table import Table
from ..pipeline.job import Job
from ..pipeline.outputs import RASTER, Destination, collect
from ..pipeline.result import EXTRA_COLUMNS, Result
from ..support.feedback import Recorder
from ..support.verdict import Verdict
from .completion import COMPLETED, completed
from .feeds import LONGEST_LEAP_S
from .readings import Readings
from .settings import LiveSettings
from .setup import Setup
from .watch import Watch

_TICK_S, _HOUR_S = 300, 3600
_FIRST_SCAN_S = 14 * 86_400
_BIAS_S, _BIAS_MM = 6 * 3600, 1.0
_EXTRA = {**EXTRA_COLUMNS, "provisional": bool}
COLUMNS = long_table((), (), _EXTRA).columns


def _rows(names: Sequence[str], rain: ArealRain) -> Table:
    return long_table(names, [rain.with_extra(provisional=True)], _EXTRA)


class _IntoStore(Destination):
    def __init__(
        self,
        store: Store,
        keys: Mapping[Period, PeriodFingerprints],
        job: Job,
        made_by: Mapping[str, str],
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
        self, store: Store, setup: Setup, readings: Readings, watch: Watch, feedback: Recorder
    ) -> None:
        self._store, self._setup, self._readings, self._watch = store, setup, readings, watch
        self._feedback, self._scans = feedback, None
        if (series := store.series()) and store.newest is not None:
            scans = store.fields(SCAN, setup.stored_part(series.geometry), series.quantity)
            self._scans = replace(scans, findings=feedback.findings)
        self._job: Job | None = None
        self.made_with = fingerprint(store.note("setup"))
        steps = self._steps = self._scans.periods if self._scans else ()
        self.scan_prints = store.scan_fingerprints(to_seconds(steps[0].end) - 1) if steps else {}
        self._fingerprints = [(str(period), self.scan_prints[period]) for period in steps]
        self._ends = [to_seconds(period.end) for period in steps]
        self._longest_s = round(max((step.length.total_seconds() for step in steps), default=0))
        self._narrow_readings()
        gauges = readings.gauges or NO_GAUGES
        self._stages = setup.stages.fitted_to(steps, gauges, setup.job.accumulation)
        self._kept_s = setup.kept_s(self._stages)

    @property
    def job(self) -> Job:
        """Set up only when there is work."""
        return self._job or self._set_up()

    def _set_up(self) -> Job:
        setup, gauges = self._setup, self._readings.gauges
        radar, grid = self._scans, self._store.note("grid")
        if radar is None and self._store.note("grid_made_with") == self.made_with:
            radar = blank_stack(Grid(**grid), [])  # a new station must not move the grid
        job = self._job = Job(radar, gauges, setup.catchments, setup.job, self._feedback)
        self._store.set_note("grid_made_with", self.made_with)
        if len(job.gauges.end) and not isinstance(job.method, RadarOnly):
            check_overlap(job.rain.grid, job.gauges.span, job.gauges, job.method.reach_km)
        self._store.set_grid(job.rain.grid)
        return job

    def _timeline(self, present: int) -> list[Period]:
        """The scans' times, and before and after them those that only the gauges cover."""
        store, setup, steps = self._store, self._setup, list(self._steps)
        recent = store.settled - setup.period_s - setup.reach_s
        spans = [(store.note("gauges_from", present), store.oldest or present)]
        if steps:
            first, gauges = to_seconds(steps[0].start), self._readings.gauges or NO_GAUGES
            read = int(setup.timed(gauges).start.min(initial=first))
            if setup.gauges_stand_in and setup.job.accumulation.window is Window.CLOCK:
                spans.append((max(read, first - setup.live.look_back_s), first))
            if setup.gauges_stand_in:
                spans.append((self._ends[-1], present))
        for start, end in ((max(start, recent), end) for start, end in spans):
            if start < end:
                times = start, *range(start - start % _TICK_S + _TICK_S, end, _TICK_S), end
                steps += (Period.at(from_seconds(time)) for time in times)
        stale = self._ends and self._ends[-1] < recent  # the last scans before a long outage
        return steps[len(self._steps) :] if stale else steps

    def revise(self, present: int) -> list[Period]:
        """Gives the periods that were made."""
        store, setup, settled = self._store, self._setup, self._store.settled
        if store.note("grid_made_with") != self.made_with or len(self._steps) == 1:
            self._set_up()  # so that wrong inputs show with the very first scan
        due = due_windows(self._timeline(present), setup.job.accumulation)
        due = [period for period in dict.fromkeys(due) if to_seconds(period.end) > settled]
        stored = store.periods(max(settled - self._kept_s - setup.period_s, NEVER))
        final = {p: keys.radar for p, keys in stored.items() if to_seconds(p.end) <= settled}
        for period in stored.keys() - final.keys() - set(due):
            store.drop_period(period)
        radar_keys = {**final, **{period: self._radar_key(period) for period in due}}

        def outdated() -> dict[Period, PeriodFingerprints]:
            keys = self._keys(due, radar_keys, self._watch.aside)
            return {period: key for period, key in keys.items() if stored.get(period) != key}

        if not (stale := list(keys := outdated())):
            return []
        unsummed = [p for p in stale if p not in stored or stored[p].radar != keys[p].radar]
        for period in unsummed:
            store.drop_depths(period)
        for depth in self.job.depths(unsummed):
            store.set_field(DEPTH, depth)
        before = self._watch.aside
        self._examine(stale)
        if (aside := self._watch.aside) != before and not (stale := list(keys := outdated())):
            return []
        verdict = Verdict([*self.job.findings, *set_aside(self._watch.findings())])
        made_by = {**provenance("arealrain:update", setup.record["settings"]), **verdict.metadata()}

        depths = self._depths(self._needed(stale[0], stale[-1]))
        into = _IntoStore(store, keys, self.job, made_by)
        collect(self.job, stale, self.job.results(depths, stale, aside=aside), into)
        return stale

    def _examine(self, made: Sequence[Period]) -> None:
        """Only the time that the scans have reached can be compared with the gauges."""
        rain = self.job.rain
        if made := [one for one in made if len(rain) and one.start < rain.periods[-1].end]:
            depths = self._store.fields(DEPTH, rain.grid, Quantity.DEPTH)
            last = rain.periods[-1].end
            seen = depths.select(at for at, one in enumerate(depths.periods) if one.start < last)
            self._watch.examine(seen, rain, made)

    def revise_running(self, present: int) -> None:
        """The period up to the present. The clock periods before it are its history.

        When the radar stops, its last running period is kept for the alarms.
        """
        store, setup = self._store, self._setup
        running = replace(setup.job.accumulation, window=Window.RUNNING)
        for period in due_windows(self._timeline(present), running)[-1:]:
            known = store.periods(to_seconds(period.start) - self._kept_s)
            radar_keys = {**{p: k.radar for p, k in known.items()}, period: self._radar_key(period)}
            recent_bias = self.recent_bias()
            key = fingerprint(
                self._keys([period], radar_keys, self._watch.aside)[period], recent_bias
            )
            if key == store.note("running", {}).get("key"):
                return
            result, rain = self._running(period, recent_bias)
            store.set_running(result.field)
            rows = [
                dict(zip(COLUMNS, row)) for row in plain_rows(_rows(setup.catchments.names, rain))
            ]
            bias = float(result.adjusted.fit.fitted.get("bias_factor", recent_bias))
            mending = result.adjusted.case.radar.mending
            clutter = [] if mending is None else mending.cells.tolist()
            store.set_note("running", {"key": key, "rows": rows, "bias": bias, "clutter": clutter})
            if to_seconds(period.end) == store.newest:
                store.set_note("last_with_radar", {"rows": rows})

    def _running(self, period: Period, recent_bias: float) -> tuple[Result, ArealRain]:
        """Its first hour is summed from that hour's start, to be adjusted as the table's is."""
        job, hours = copy(self.job), self._stages.hours
        span = Period(hours.around(period).start, period.end) if hours else period
        before = [Period(span.start, period.start)] if span != period else []
        depths = list(job.depths([*before, period]))
        if len(job.rain):
            whole = DepthSum(self._setup.job.accumulation, depths[len(before) :]).total()
            self._watch.examine_running(whole, job.rain)
        if len(job.rain) and not (isinstance(job.method, RadarOnly) or self._watch.radar_is_faulty):
            for step in self._stages.slices([span]):
                job.gauges = completed(job.gauges, step, job.rain, recent_bias, self._setup.reach_s)
        earlier = self._depths(self._needed(period, period), span.start)
        [result] = job.results(chain(earlier, depths), [period], aside=self._watch.running_aside)
        return result, result.rain.flagged(COMPLETED, job.gauges is not self.job.gauges)

    def recent_bias(self) -> float:
        """The adjusted rain of the last hours over the radar's, and 1 where they had little."""
        since = (self._store.present or NEVER) - max(_BIAS_S, 2 * self._setup.period_s)
        rows = (dict(zip(COLUMNS, row)) for row in self._store.rain.after(since))
        pairs = [(r["depth_mm"], r["radar_mm"]) for r in rows if r["adjustment"] == ADJUSTED]
        sums = np.array([pair for pair in pairs if None not in pair]).reshape(-1, 2).sum(axis=0)
        adjusted, radar = sums / len(self._setup.catchments.names) + _BIAS_MM
        return float(adjusted / radar)

    def recent_rain(self) -> Stack:
        """The scans that a forecast may need, without the cells that were lately clutter."""
        rain, now = self.job.rain, self._steps[-1].end
        recent = rain.between(now - timedelta(hours=1), now)
        if not (cells := self._store.note("running", {}).get("clutter")):
            return recent

        def cleaned(scan: Field) -> Field:
            values = scan.values.copy()
            values.flat[cells] = np.nan
            return scan.with_values(values)

        return recent.map(cleaned)

    def removed(self, periods: Sequence[Period]) -> Iterator[Field]:
        """The rain removed as clutter, in periods whose scans are still kept."""
        job = self.job
        removed = job.removed(periods)
        depths = self._depths(self._needed(periods[0], periods[-1]))
        results = job.results(depths, periods, whole=False) if removed.possible else ()
        return (removed(result.adjusted.case.radar) for result in results)

    def _needed(self, first: Period, last: Period) -> Period:
        span, length = Period.spanning([first, last]), max(first.length, last.length)
        return self._stages.needed(span, length, self._readings.gauges or NO_GAUGES)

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
        spanned = self._ends and (max(start, self._ends[0]), min(end, self._ends[-1]))
        return fingerprint(
            self.made_with, self._stages.slices([period]), spanned, self._fingerprints[first:last]
        )

    def _keys(
        self, periods: Sequence[Period], radar_keys: Mapping[Period, str], aside: SetAside
    ) -> dict[Period, PeriodFingerprints]:
        gauges, hours = self._readings.gauges or NO_GAUGES, self._stages.hours

        @cache
        def inputs(span: Period, length: timedelta) -> str:
            """The periods of one hour share these."""
            needed = self._stages.needed(span, length, gauges)
            radar = [
                k for p, k in radar_keys.items() if needed.start < p.end and p.start < needed.end
            ]
            read = self._stages.needed_readings(span, length, gauges)
            readings = self._readings.key(to_seconds(read.start), to_seconds(read.end))
            return fingerprint(radar, readings, aside.within(read).key(), hours and hours.offset_s)

        keys = {}
        for period in periods:
            shared = inputs(hours.around(period) if hours else period, period.length)
            keys[period] = PeriodFingerprints(
                radar_keys[period], fingerprint(radar_keys[period], shared)
            )
        return keys

    def settle(self) -> None:
        """Make final what has left the look-back, and drop what only that needed."""
        store, setup = self._store, self._setup
        clock = store.clock or NEVER
        if setup.folder is not None:  # the scans of an outage may yet be delivered
            awaited_s = LONGEST_LEAP_S if self._ends else _FIRST_SCAN_S
            clock = max(store.newest or NEVER, clock - awaited_s)
        until = clock - setup.live.look_back_s - self._wait_s() - setup.reach_s
        if hours := self._stages.hours:  # a period changes until its hour is whole
            until -= (until - hours.offset_s) % _HOUR_S
        store.settle(until)
        earliest = store.settled - setup.period_s - _HOUR_S * bool(hours)
        for_method = setup.history_s if setup.stages.method.needs_scans else 0
        store.drop_fields(SCAN, earliest - setup.reach_s - for_method)
        store.drop_fields(DEPTH, earliest - self._kept_s)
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
