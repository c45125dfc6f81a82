"""The present of a store: its periods brought up to date, the forecast, and the alarms on both."""

from __future__ import annotations

import time
from collections.abc import Iterable
from functools import cached_property
from typing import Any

import numpy as np
from osgeo import ogr
from scipy.spatial.distance import cdist

from ..adjustment.methods.merge.constants import MergeConstants
from ..forecast.nowcast import Forecast, nowcast
from ..forecast.recent import TooFewScans
from ..io.store.fingerprints import fingerprint
from ..io.store.store import Store
from ..model.catchments import Catchments
from ..model.field import Field
from ..model.gauges import NO_GAUGES, Gauges
from ..model.periods import Period, parse_iso, to_seconds
from ..pipeline.job import Job
from ..support import earth
from ..support.arrays import Array
from ..support.feedback import SILENT, Recorder
from ..support.text import tr
from ..support.verdict import Verdict
from .alarms.duty import Duty
from .alarms.fallen import ObservedRain
from .alarms.outlook import Outlook
from .feeds import RADAR, FeedState, feed_states, follow_gauges
from .readings import Readings
from .revision import COLUMNS, Revision
from .setup import Setup
from .timing import Minutes, as_rate, gauge_minutes, scan_minutes
from .watch import Watch


def noted_rows(store: Store, name: str) -> list[dict[str, Any]]:
    """Rows of the job's table that the store keeps in a note."""
    return [
        {key: parse_iso(row[key]) if key in ("start", "end") else row.get(key) for key in COLUMNS}
        for row in store.note(name, {}).get("rows", [])
    ]


class Present:
    """For one update. `advance` after each batch of scans; the rest holds after the last."""

    def __init__(
        self, store: Store, setup: Setup, readings: Readings, watch: Watch, feedback: Recorder
    ) -> None:
        self._store, self._setup, self._readings, self._watch = store, setup, readings, watch
        self._feedback, self._names_key = feedback, fingerprint(setup.catchments.names)
        self.duty = Duty(store, setup, feedback)
        self._without_radar = store.newest is None
        self._revision: Revision | None = None

    def revision(self, feedback: Recorder) -> Revision:
        return Revision(self._store, self._setup, self._readings, self._watch, feedback)

    def advance(self, last: bool) -> list[Period]:
        """Within a transaction. Gives the periods that were made."""
        store, setup, gauges = self._store, self._setup, self._readings.gauges
        if self._without_radar and store.newest is not None:
            self._without_radar = False
            store.set_note("gauge_clock", None)  # beside scans, the gauges may prove an archive
        if last:
            follow_gauges(store, setup, gauges, self._feedback)
        made: list[Period] = []
        if (now := store.present) is not None:
            revision = self._revision = self.revision(self._feedback)
            made = revision.revise(now)
            if last:
                revision.revise_running(now)
            self._judge(revision, now, last)
            revision.settle()
            store.rates.drop(min(store.settled, now - setup.alarms.clear_s) - self.duty.needs_s)
            self._readings.save()
            if setup.live.keep_days is not None:
                store.prune_rasters(min(store.settled, round(now - setup.live.keep_days * 86_400)))
        elif setup.folder is None and gauges is not None and len(gauges.end):
            Job(None, gauges, setup.catchments, setup.job, SILENT).periods()  # says what would fit
        if last:
            self.duty.judge_feeds(self.feeds, self._now)
        return made

    @property
    def _now(self) -> int:
        return self._store.present or round(time.time())

    @cached_property
    def feeds(self) -> list[FeedState]:
        """Once the rates of the last batch are noted."""
        readings = self._readings
        return feed_states(self._store, self._setup, readings.gauges if readings.given else None)

    def _judge(self, revision: Revision, now: int, last: bool) -> None:
        """All the time that is not final is judged, as any of it may have been revised."""
        store, duty = self._store, self.duty
        since = now - self._setup.alarms.clear_s
        if duty.watching:
            since = min(max(store.settled, store.beginning or now), since)
        if duty.watching or last:
            self._note_rates(revision, since - duty.needs_s)
        if duty.watching:
            duty.judge_rain(self._fallen(since, now), since, now, self.forecast if last else None)

    def _note_rates(self, revision: Revision, since: int) -> None:
        known = self._store.rates.known()
        keys = {
            period: self._names_key + fingerprint(revision.made_with, str(period), own)
            for period, own in revision.scan_prints.items()
            if to_seconds(period.end) >= since
        }
        if new := {period for period, key in keys.items() if key not in known}:
            job = revision.job
            for scan in job.rain.load(
                [at for at, one in enumerate(job.rain.periods) if one in new]
            ):
                self._feedback.check()
                means = job.coverage.summarise(scan, job.settings.areal).depth_mm
                self._store.rates.set(scan.period, keys[scan.period], as_rate(means, scan))

    def _fallen(self, since: int, now: int) -> ObservedRain:
        store, setup, watch = self._store, self._setup, self._watch
        start = max(since - self.duty.needs_s, min(store.beginning or now, now)) - setup.period_s
        minutes, names = Minutes.spanning(start, now), setup.catchments.names
        scans = store.rates.after(start, self._names_key) if self._radar_is_sound else ()
        radar = scan_minutes(scans, len(names), minutes, setup.reach_s)
        for span, faults in watch.running_aside.stretches:
            if any(fault.blames_radar for fault in faults):
                radar[:, minutes.of(span)] = np.nan
        gauges = watch.running_aside.gauges(self._readings.gauges or NO_GAUGES)
        fallen = ObservedRain(
            names, minutes, radar, _nearby(gauges, setup.catchments, minutes), self._bias
        )
        fallen.add(dict(zip(COLUMNS, row)) for row in store.rain.after(start))
        running = [row for row in noted_rows(store, "running") if to_seconds(row["end"]) == now]
        fallen.add(running)
        if store.newest is not None and store.newest < now:
            fallen.add(noted_rows(store, "last_with_radar"), spare=True)
        return fallen

    @property
    def _bias(self) -> float:
        return self._store.note("running", {}).get("bias", 1.0)

    @property
    def _radar_is_sound(self) -> bool:
        return not Verdict(self._feedback.findings).wrong

    @cached_property
    def forecast(self) -> Forecast | None:
        return self._nowcast(raster=False)

    def forecast_raster(self) -> Iterable[Field]:
        made = self.forecast and self._nowcast(raster=True)
        return made.raster if made and made.raster else ()

    def _nowcast(self, raster: bool) -> Forecast | None:
        """Its rows have flags, so its notes would only repeat themselves in every update."""
        store, settings = self._store, self._setup.forecast
        if not (settings.lead_minutes and store.newest and self._revision):
            return None
        if store.present != store.newest or any(f.silent and f.name == RADAR for f in self.feeds):
            cause = tr("The scans are too old.")
        elif self._watch.radar_is_faulty or not self._radar_is_sound:
            cause = tr("The radar is at fault.")
        else:
            job = self._revision.job
            try:
                given = self._revision.recent_rain(), job.coverage, settings, SILENT
                return nowcast(*given, raster=raster, bias_factor=self._bias)
            except TooFewScans as error:
                cause = str(error)
        self._feedback.note("no_forecast", tr("There is no forecast. {cause}").format(cause=cause))
        return None

    @cached_property
    def outlook(self) -> Outlook:
        return Outlook(self._fallen(self._now, self._now), self.forecast, self._now)


def _nearby(gauges: Gauges, catchments: Catchments, minutes: Minutes) -> Array:
    """Each catchment's rain by the minute, as the gauges nearest to its middle tell it.

    It is NaN while none within the merge's reach reports.
    """
    if not len(gauges.end):
        return np.full((len(catchments.names), minutes.size), np.nan)
    boxes = np.array(
        [ogr.CreateGeometryFromWkb(shape).GetEnvelope() for shape in catchments.shapes]
    )
    middles = earth.ground_km(boxes[:, :2].mean(axis=1), boxes[:, 2:].mean(axis=1), catchments.crs)
    apart_km = cdist(middles, earth.ground_km(gauges.x, gauges.y, gauges.crs))
    weights, depth = np.nan_to_num((apart_km + 1) ** -3.0), gauge_minutes(gauges, minutes)
    total = weights @ np.isfinite(depth)
    near = (apart_km < MergeConstants().reach_km).astype(float) @ np.isfinite(depth) > 0
    return weights @ np.nan_to_num(depth) / np.where(near, total, np.nan)
