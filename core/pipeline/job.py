"""The main job: radar, gauges and catchments in; adjusted rain and catchment series out."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import asdict
from datetime import datetime
from itertools import chain
from typing import Any

from ..accumulation.accumulate import accumulate
from ..accumulation.windows import windows
from ..adjustment.checks.checked import Checked
from ..adjustment.gauging.overlap import check_overlap
from ..adjustment.method import Method, RadarOnly
from ..adjustment.methods.bias.first import BiasFirst
from ..adjustment.registry import make_method
from ..adjustment.settings import MethodName
from ..adjustment.stage import adjust
from ..areal.coverage import Coverage
from ..diagnosis.diagnosis import Diagnosis
from ..io.stack.metadata import provenance
from ..io.stack.spool import Spool
from ..model.catchments import Catchments
from ..model.field import Field, Stack
from ..model.gauges import NO_GAUGES, Gauges
from ..model.periods import Period
from ..radar.chain import prepare
from ..support.feedback import LOG, Feedback, Recorder
from ..support.findings import Finding, note
from ..support.text import tr
from ..support.verdict import Verdict, WithVerdict
from .labelled import catchment_frame, dataset
from .result import Result
from .settings import JobSettings

_DEFAULTS = JobSettings()


def job_method(settings: JobSettings) -> Method:
    """The chosen method, behind the bias correction and the gauge checks if those are on."""
    method = make_method(settings.method)
    if settings.method is not MethodName.NONE:
        if settings.bias_first and settings.method is not MethodName.BIAS:
            method = BiasFirst(method)
        if settings.check_gauges:
            method = Checked(method)
    return method.taking(settings.intake)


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
        self.diagnosis: list[Finding] = []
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
        self.coverage = Coverage(catchments, self.rain.grid, feedback)
        self.gauges = NO_GAUGES if gauges is None else gauges
        self.method = (
            RadarOnly().taking(settings.intake) if gauges is None else job_method(settings)
        )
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

    def diagnosed(self, depths: Iterable[Field]) -> Iterator[Field]:
        """Pass the depths through, and after the last report how they agree with the gauges."""
        if self.gauges is NO_GAUGES:
            yield from depths
            return
        diagnosis = Diagnosis(self.gauges, self.rain)
        yield from map(diagnosis.add, depths)
        self.diagnosis = diagnosis.report(self.feedback)

    def results(
        self,
        depths: Iterable[Field],
        history_until: datetime | None = None,
        last_end: datetime | None = None,
        whole: bool = True,
    ) -> Iterator[Result]:
        """Depths that end by `history_until` or after `last_end` only serve those in between.

        Unless `whole` fields are wanted, they may be missing outside the catchments' box.
        """
        limits = history_until, last_end, None if whole else self.coverage.bounds
        for one in adjust(depths, self.gauges, self.method, self.feedback, self.scans, *limits):
            yield Result(one, self.coverage, self.settings.areal)

    def run(self, periods: Sequence[Period], whole: bool = True) -> Iterator[Result]:
        """Both halves, with the diagnosis and progress."""
        count, track = len(periods), self.feedback.track
        depths = self.diagnosed(self.depths(periods))
        if not self.method.needs_series:
            yield from track(self.results(depths, whole=whole), count)
            return
        with closing(Spool()) as parked:
            for depth in track(depths, count, (0, 0.6)):
                parked.add(depth)
            yield from track(self.results(parked.stack(), whole=whole), count, (0.6, 1))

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
