"""Cut an archive into chunks."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import replace
from datetime import timedelta
from itertools import groupby
from pathlib import Path

from ..diagnosis.stretches import NOTHING, SetAside
from ..io.store.fingerprints import catchment_prints, fingerprint, reading_prints, stamp_of
from ..io.store.parts import Part
from ..model.gauges import NO_GAUGES, Gauges
from ..model.grid import Grid
from ..model.periods import Period
from ..pipeline.settings import JobSettings
from ..pipeline.span import BY_THE_CLOCK, radar_periods
from ..support.feedback import Feedback
from ..support.text import tr
from ..version import VERSION
from .chunk import ArchiveInputs, Chunk
from .crop import Crop, crops
from .readings import ReadingSource, specimens
from .settings import ArchiveSettings


class ChunkPlan:
    """Whatever is wrong with the inputs shows here, before any chunk runs.

    A chunk is made when it is asked for. Its part is named by the fingerprint of its inputs, so a
    later run takes over just those parts that it would make again.
    """

    def __init__(
        self,
        inputs: ArchiveInputs,
        settings: ArchiveSettings,
        folder: Path,
        rasters: tuple[str, ...],
        say: Feedback,
        reported: bool = False,
    ) -> None:
        self._folder, self._rasters, self.reported = folder, rasters, reported
        self._steps = [] if isinstance(inputs.radar, Grid) else list(inputs.radar.steps)
        self._readings = inputs.readings or inputs.gauges
        if inputs.readings is not None:
            gauges = _for_planning(inputs.readings, self._steps, inputs.settings, settings)
            inputs = inputs._replace(gauges=gauges, readings=None)
        job = inputs.job(say)
        self.periods, self._stages = job.periods(), job.stages
        self._inputs = inputs._replace(gauges=None)
        self._ends = [step.end for step in self._steps]
        self._reach = inputs.settings.accumulation.reach + max(
            (step.length for step in self._steps), default=timedelta()
        )
        self._around = job.around(self.periods)
        self._starts = [period.start for period in self._around]
        self._lead = self._around.index(self.periods[0])
        self.spans = self._chunked(settings, say)
        chunks = [self.periods[span.start : span.stop] for span in self.spans]
        self._crops = dict(zip(self.spans, crops(job, self._readings, chunks, settings, reported)))
        catchments = list(catchment_prints(inputs.catchments).items()), inputs.catchments.crs
        radar = inputs.radar
        reading = radar if isinstance(radar, Grid) else (radar.settings, radar.geometry)
        self._key = fingerprint(
            VERSION, inputs.settings, reading, catchments, rasters, reported, job.stages.hours
        )

    def _chunked(self, settings: ArchiveSettings, feedback: Feedback) -> list[range]:
        if self._stages.method.needs_series:
            feedback.note(
                "run_as_one_chunk",
                tr(
                    "The bias correction finds one factor from the whole series, so that is "
                    "run as one chunk, and an interrupted run starts again."
                ),
            )
            return [range(len(self.periods))]
        return _cut(self.periods, settings)

    def chunk(self, span: range, aside: SetAside = NOTHING) -> Chunk:
        periods, crop = self.periods[span.start : span.stop], self._crops[span]
        length = max(period.length for period in periods)
        own = Period.spanning(periods)
        gauges = self._gauges(self._stages.needed_readings(own, length), crop)
        read = self._stages.needed_readings(own, length, gauges or NO_GAUGES)
        needed = self._stages.needed(own, length, gauges or NO_GAUGES)
        history = self._around[
            self._first(needed, self._lead + span.start) : self._lead + span.start
        ]
        later = self._around[self._lead + span.stop : bisect_left(self._starts, needed.end)]
        future = [one for one in later if one.end <= needed.end or self._stages.hours]
        whole = Period.spanning([Period.at(needed.start), *history[:1], *periods, *future])
        radar, steps, entries = self._inputs.radar, self._steps_for(whole), []
        if not isinstance(radar, Grid):
            entries = [entry for step in steps for entry in radar.steps[step]]
            series = replace(radar.series, entries=entries, notes={})
            radar = replace(radar, steps={step: radar.steps[step] for step in steps}, series=series)
        gauges = gauges and gauges.during(Period.spanning([read, whole]))
        paths = [entry.member.path for entry in entries]
        paths += [link.member.path for entry in entries for link in entry.links.values()]
        files = [stamp_of(path) for path in dict.fromkeys(paths)]
        readings = gauges and int(reading_prints(gauges).sum())
        boxes = crop.box, crop.kept
        key = fingerprint(self._key, boxes, history, periods, future, list(steps), files, readings)
        if (aside := aside.within(whole)).stretches:
            key = fingerprint(key, aside.key())
        inputs = self._inputs._replace(radar=radar, gauges=gauges, box=crop.box)
        share = len(periods) / len(self.periods) if self.reported else 0
        part = Part(self._folder, key, self._rasters)
        return Chunk(
            inputs, history, periods, future, part, share, crop.kept, aside, self._stages.hours
        )

    def _first(self, needed: Period, own: int) -> int:
        """A period that is made of hours is needed as soon as one of those is."""
        first = bisect_left(self._starts, needed.start, hi=own)
        return first - bool(
            self._stages.hours and first and self._around[first - 1].end > needed.start
        )

    def _gauges(self, span: Period, crop: Crop) -> Gauges | None:
        if self._readings is None:
            return None
        gauges = self._readings.during(span)
        return gauges if crop.stations is None else gauges.of_stations(crop.stations)

    def _steps_for(self, span: Period) -> Sequence[Period]:
        """With one more on each side, so that a chunk within a long gap has a stack too."""
        first = bisect_left(self._ends, span.start - self._reach)
        last = bisect_right(self._ends, span.end + self._reach)
        return self._steps[max(first - 1, 0) : last + 1]


def _cut(periods: Sequence[Period], settings: ArchiveSettings) -> list[range]:
    length, first = timedelta(days=settings.chunk_days), periods[0].start
    chunks = groupby(range(len(periods)), lambda at: (periods[at].start - first) // length)
    return [range(group[0], group[-1] + 1) for group in (list(group) for _, group in chunks)]


def _for_planning(
    readings: ReadingSource, radar: Sequence[Period], job: JobSettings, settings: ArchiveSettings
) -> Gauges:
    """Enough of the readings for the job to find its periods."""
    if not radar and job.accumulation.window not in BY_THE_CLOCK:
        return readings.during(readings.span)
    due = radar_periods(radar, job.accumulation)
    cuts = _cut(due, settings) if due else []
    return specimens(readings, [Period.spanning(due[cut.start : cut.stop]) for cut in cuts])
