"""Cut an archive into chunks."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import replace
from datetime import timedelta
from itertools import groupby
from pathlib import Path

from ..io.store.fingerprints import catchment_prints, digest, reading_prints, stamp_of
from ..io.store.parts import Part
from ..model.gauges import NO_GAUGES
from ..model.periods import Period
from ..pipeline.job import Job
from ..support.feedback import Feedback
from ..support.findings import note
from ..support.text import tr
from ..version import VERSION
from .chunk import Chunk, Inputs
from .crop import gauges_in, needed_box
from .settings import ArchiveSettings


class Plan:
    """Whatever is wrong with the inputs shows here, before any chunk runs.

    A chunk is made when it is asked for. Its part is named by the fingerprint of its inputs, so a
    later run takes over just those parts that it would make again.
    """

    def __init__(
        self, inputs: Inputs, settings: ArchiveSettings, folder: Path, rasters: bool, say: Feedback
    ) -> None:
        self._folder, self._rasters = folder, rasters
        job = inputs.job(say)
        self.periods, self._method = job.periods(), job.method
        self._inputs = inputs if settings.whole_rasters else _cropped(inputs, job, settings, say)
        self._steps = list(inputs.radar.steps)
        self._ends = [step.end for step in self._steps]
        self._reach = inputs.settings.accumulation.reach + max(s.length for s in self._steps)
        self._starts = [period.start for period in self.periods]
        self.spans = self._cut(settings, say)
        catchments = list(catchment_prints(inputs.catchments).items()), inputs.catchments.crs
        reading = inputs.radar.settings, inputs.radar.geometry, self._inputs.box
        self._key = digest(VERSION, inputs.settings, reading, catchments, rasters)

    def _cut(self, settings: ArchiveSettings, feedback: Feedback) -> list[range]:
        every = range(len(self.periods))
        if self._method.needs_series:
            feedback.report(
                note(
                    "run_as_one_chunk",
                    tr(
                        "The bias correction finds one factor from the whole series, so that is "
                        "run as one chunk, and an interrupted run starts again."
                    ),
                )
            )
            return [every]
        length, first = timedelta(days=settings.chunk_days), self._starts[0]
        groups = (
            list(g) for _, g in groupby(every, lambda at: (self._starts[at] - first) // length)
        )
        return [range(group[0], group[-1] + 1) for group in groups]

    def chunk(self, span: range) -> Chunk:
        periods = self.periods[span.start : span.stop]
        oldest = min(period.start - self._method.look_back(period.length) for period in periods)
        history = self.periods[bisect_left(self._starts, oldest) : span.start]
        whole = Period(oldest, periods[-1].end)
        radar, gauges = self._inputs.radar, self._inputs.gauges
        steps = {step: radar.steps[step] for step in self._steps_for(whole)}
        entries = [entry for found in steps.values() for entry in found]
        radar = replace(radar, steps=steps, series=replace(radar.series, entries=entries))
        if gauges is not None:  # the checks of a period in the history look back as far again
            gauges = gauges.during(Period(oldest - (periods[0].start - oldest), whole.end))
        files = [stamp_of(path) for path in dict.fromkeys(entry.member.path for entry in entries)]
        readings = gauges and int(reading_prints(gauges).sum())
        key = digest(self._key, history, periods, list(steps), files, readings)
        inputs = self._inputs._replace(radar=radar, gauges=gauges)
        return Chunk(inputs, history, periods, Part(self._folder, key, self._rasters))

    def _steps_for(self, span: Period) -> Sequence[Period]:
        """With one more on each side, so that a chunk within a long gap has a stack too."""
        first = bisect_left(self._ends, span.start - self._reach)
        last = bisect_right(self._ends, span.end + self._reach)
        return self._steps[max(first - 1, 0) : last + 1]


def _cropped(inputs: Inputs, job: Job, settings: ArchiveSettings, feedback: Feedback) -> Inputs:
    box = needed_box(job.coverage, inputs.gauges, settings.gauge_reach_km)
    if box is None:
        return inputs
    gauges = inputs.gauges and gauges_in(box, job.coverage, inputs.gauges)
    rows, cols = job.rain.grid.window(*box).shape
    feedback.info(
        tr(
            "Only the {rows} x {cols} cells around the catchments are processed, with {used} of "
            "{given} gauges. WHOLE_RASTERS processes all, as a desktop run does."
        ).format(
            rows=rows, cols=cols, used=len((gauges or NO_GAUGES).names), given=len(job.gauges.names)
        )
    )
    if gauges is not None and len(gauges.names) < len(job.gauges.names):
        feedback.report(
            note(
                "fewer_gauges_than_desktop",
                tr("With fewer gauges (GAUGE_REACH_KM), the depths differ from a desktop run's."),
            )
        )
    return inputs._replace(gauges=gauges, box=box)
