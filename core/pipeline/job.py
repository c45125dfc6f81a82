"""The main job: radar, gauges and catchments in; adjusted rain and catchment series out.

prepare -> accumulate -> diagnose -> mend clutter -> pair with gauges -> adjust -> average
"""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import asdict, dataclass
from datetime import timedelta
from itertools import chain
from typing import Any

from ..accumulation.accumulate import accumulate
from ..accumulation.windows import windows
from ..adjustment.checked import Checked
from ..adjustment.log import AdjustmentLog
from ..adjustment.method import Method, RadarOnly
from ..adjustment.methods.bias.first import BiasFirst
from ..adjustment.period_result import Adjusted
from ..adjustment.registry import make_method
from ..adjustment.settings import MethodName
from ..adjustment.stage import adjust
from ..areal.coverage import Coverage
from ..clutter.log import ClutterLog
from ..clutter.mending import memory as clutter_memory
from ..clutter.mending import mend
from ..diagnosis.diagnosis import vet
from ..diagnosis.stretches import NOTHING, SetAside
from ..gauges.long_readings import tied_span
from ..gauges.overlap import check_overlap
from ..gauges.pairing import pair
from ..io.stack.metadata import provenance
from ..model.catchments import Catchments
from ..model.field import Field, Stack
from ..model.gauges import NO_GAUGES, Gauges
from ..model.periods import Period
from ..model.spool import Spool
from ..radar.chain import prepare
from ..support.feedback import LOG, SILENT, Feedback, Recorder
from ..support.findings import Finding, note
from ..support.text import tr
from ..support.verdict import FORCED, Verdict, WithVerdict
from .labelled import catchment_frame, dataset
from .removed import Removed, removed_scans
from .result import Result
from .settings import AS_GIVEN, IntakeSettings, JobSettings

_DEFAULTS = JobSettings()


def job_method(settings: JobSettings) -> Method:
    """The chosen method, behind the bias correction and the gauge checks if those are on."""
    method = make_method(settings.method)
    if settings.method is not MethodName.NONE:
        if settings.bias_first and settings.method is not MethodName.BIAS:
            method = BiasFirst(method)
        if settings.check_gauges:
            method = Checked(method)
    return method


@dataclass(frozen=True)
class Stages:
    """The stages from depths to adjusted depths: what they do, and how far in time they look."""

    method: Method
    intake: IntakeSettings = AS_GIVEN

    @classmethod
    def of(cls, settings: JobSettings) -> Stages:
        return cls(job_method(settings), settings.intake)

    def run(
        self,
        depths: Iterable[Field],
        gauges: Gauges,
        feedback: Feedback = LOG,
        scans: Stack | None = None,
        wanted: Container[Period] | None = None,
        box: tuple[slice, slice] | None = None,
    ) -> Iterator[Adjusted]:
        """As `adjust`. What was mended, fell back or went unused is summed up at the end."""
        mended = mend(depths) if self.intake.mend_clutter else depths
        pairs = pair(mended, gauges, self.intake.long_readings)
        clutter, log = ClutterLog(), AdjustmentLog(gauges)
        try:
            for adjusted in adjust(pairs, self.method, feedback, scans, wanted, box):
                clutter.add(adjusted.case.radar)
                log.add(adjusted)
                yield adjusted
        finally:
            clutter.report(feedback)
            log.report(feedback)

    def needed(self, span: Period, length: timedelta, gauges: Gauges | None = None) -> Period:
        """The results in `span`, periods of `length`, depend on the depths within this time.

        Each stage, from the last to the first, widens it. Without `gauges` it is the widest.
        """
        span = Period(span.start - self.method.memory(length), span.end)
        if self.intake.long_readings:
            span = tied_span(span, length, gauges)
        if self.intake.mend_clutter:  # one period more, since days and months differ in length
            span = Period(span.start - clutter_memory(length) - length, span.end)
        return span

    def needed_readings(
        self, span: Period, length: timedelta, gauges: Gauges | None = None
    ) -> Period:
        """The same for readings. The checks of a period in the history look back as far again."""
        depths = self.needed(span, length, gauges)
        return Period(
            min(depths.start, span.start - 2 * (self.method.memory(length) + length)), depths.end
        )


class Job:
    """Sets up what depends on positions only; iterating gives a `Result` for each period.

    `depths` and `results` are the two halves of that, for runs that redo only some periods.
    """

    def __init__(
        self,
        radar: Stack,
        gauges: Gauges | None,
        catchments: Catchments,
        settings: JobSettings = _DEFAULTS,
        feedback: Feedback = LOG,
    ) -> None:
        self.settings = settings
        self.feedback: Feedback
        self.feedback = feedback = Recorder(feedback)
        self._found = (
            radar.findings,
            (gauges or NO_GAUGES).findings,
            catchments.findings,
            feedback.findings,
        )
        prepared = prepare(radar, settings.chain, feedback)
        self.rain = prepared.rain
        self.scans = prepared.rain if prepared.reflectivity is None else prepared.reflectivity
        self._radar = radar
        self._box: tuple[slice, slice] | None = None
        self.coverage = Coverage(catchments, self.rain.grid, feedback)
        self.gauges = NO_GAUGES if gauges is None else gauges
        self.method = RadarOnly() if gauges is None else job_method(settings)
        self.stages = Stages(self.method, settings.intake)
        if gauges is None:
            feedback.report(
                note("no_gauges", tr("No gauges were given, so the result is unadjusted radar."))
            )

    @property
    def findings(self) -> list[Finding]:
        """What the readers and the stages have found so far, the worst first."""
        return Verdict(chain.from_iterable(self._found)).findings

    def periods(self) -> list[Period]:
        """Every period of the radar's series; an error if the gauges belong to none of them."""
        due = windows(self.rain.periods, self.settings.accumulation, self.feedback)
        if not isinstance(self.method, RadarOnly):
            check_overlap(self.rain.grid, Period.spanning(due), self.gauges, self.method.reach_km)
        return due

    def depths(self, periods: Sequence[Period]) -> Iterator[Field]:
        return accumulate(self.rain, periods, self.settings.accumulation, self.feedback)

    def results(
        self,
        depths: Iterable[Field],
        periods: Sequence[Period],
        whole: bool = True,
        aside: SetAside = NOTHING,
    ) -> Iterator[Result]:
        """For the `periods`, from the depths that `stages.needed` asks for, less what is `aside`.

        Unless `whole` fields are wanted, they may be missing outside the catchments' box.
        """
        box = None if whole else self.coverage.bounds
        depths, gauges = map(aside.depth, depths), aside.gauges(self.gauges)
        for one in self.stages.run(depths, gauges, self.feedback, self.scans, set(periods), box):
            result = Result(one, self.coverage, self.settings.areal)
            result.rain = aside.flagged(result.rain).flagged(FORCED, Verdict(self.findings).wrong)
            yield result

    def run(self, periods: Sequence[Period], whole: bool = True) -> Iterator[Result]:
        """Both halves, with progress. The depths wait in between until they are diagnosed."""
        count, track, stop_at = len(periods), self.feedback.track, self.settings.stop_at
        Verdict(self.findings).enforce(stop_at)
        depths: Iterable[Field] = self.depths(periods)
        aside = NOTHING
        with closing(Spool()) as held:
            if self.gauges is not NO_GAUGES:
                passing = track(_copied(depths, held), count, (0, 0.5))
                found = vet(passing, count, self.rain, self.gauges, stop_at, self.feedback)
                run, checked = Period.spanning(periods), self.settings.check_gauges
                depths, aside = held.stack(), SetAside.of(found, run, faults=False, doubts=checked)
            span = (0.5 if len(held) else 0, 1)
            for result in track(self.results(depths, periods, whole, aside), count, span):
                Verdict(self.findings).enforce(stop_at)
                yield result
        Verdict(self.findings).enforce(stop_at)

    def crop(self, rows: slice, cols: slice) -> None:
        """Go on with a part of the prepared rain."""
        self.rain, self.scans = self.rain.crop(rows, cols), self.scans.crop(rows, cols)
        self._box = rows, cols
        self.coverage = Coverage(self.coverage.catchments, self.rain.grid, SILENT)

    def removed(self, periods: Sequence[Period]) -> Removed:
        """What gives the rain that was removed as clutter in each of the periods."""
        scans = removed_scans(self._radar, self.settings.chain)
        if scans is not None and self._box is not None:
            scans = scans.crop(*self._box)
        return Removed(scans, periods, self.settings)

    def __iter__(self) -> Iterator[Result]:
        return self.run(self.periods())

    @property
    def made_by(self) -> Mapping[str, str]:
        """The settings and the verdict, for an output to record. It follows the findings."""
        record = provenance("arealrain.core", asdict(self.settings))
        return WithVerdict(record, lambda: self.findings)

    def to_pandas(self) -> Any:
        """Run the job, and give its catchment table as a DataFrame."""
        results = self.run(self.periods(), whole=False)
        frame = catchment_frame(self.coverage.catchments.names, results, self.feedback)
        frame.attrs.update(self.made_by)
        return frame

    def to_xarray(self, rasters: bool = True) -> Any:
        """Run the job, and give a Dataset of the table's columns by time and catchment.

        With `rasters` it holds every adjusted field too, as `depth`.
        """
        names, periods = self.coverage.catchments.names, self.periods()
        grid = self.rain.grid if rasters else None
        found = dataset(names, periods, grid, self.run(periods, rasters), self.feedback)
        return found.assign_attrs(self.made_by)


def _copied(depths: Iterable[Field], into: Spool) -> Iterator[Field]:
    for depth in depths:
        into.add(depth)
        yield depth
