"""The main job: radar, gauges and catchments in; adjusted rain and catchment series out.

prepare -> accumulate -> diagnose -> the `Stages` up to adjusted depths -> average
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import asdict, replace
from itertools import chain
from typing import Any

from ..accumulation.accumulate import accumulate
from ..adjustment.gauge_only_grid import blank_stack
from ..adjustment.method import RadarOnly
from ..adjustment.registry import make_method
from ..adjustment.settings import MethodName
from ..areal.coverage import Coverage
from ..diagnosis.diagnosis import vet
from ..diagnosis.stretches import NOTHING, SetAside
from ..gauges.overlap import check_overlap, within_reach
from ..io.stack.metadata import provenance
from ..model.catchments import Catchments
from ..model.field import Field, Stack
from ..model.gauges import NO_GAUGES, Gauges
from ..model.periods import Period
from ..model.spool import Spool
from ..model.sweep import Sweep
from ..radar.chain import prepare
from ..radar.settings import ChainSettings
from ..support.errors import InputError
from ..support.feedback import LOG, SILENT, Feedback, Recorder
from ..support.findings import Finding
from ..support.text import tr
from ..support.verdict import FORCED, Verdict, WithVerdict
from .gauge_grid import no_radar
from .labelled import catchment_frame, dataset
from .relief import relief_of
from .removed import RemovedRain, removed_scans
from .result import Result
from .settings import JobSettings
from .span import periods_around, radar_periods, run_periods
from .stages import Stages, job_method

_DEFAULTS = JobSettings()


class Job:
    """Sets up what depends on positions only; iterating gives a `Result` for each period.

    `depths` and `results` are the two halves of that, for runs that redo only some periods.
    Without `radar`, or with a stack that has a grid but no steps, the gauges stand alone.
    """

    def __init__(
        self,
        radar: Stack | None,
        gauges: Gauges | None,
        catchments: Catchments,
        settings: JobSettings = _DEFAULTS,
        feedback: Feedback = LOG,
    ) -> None:
        self.settings, self.gauges = settings, NO_GAUGES if gauges is None else gauges
        self.feedback: Feedback
        self.feedback = feedback = Recorder(feedback)
        if radar is None:
            radar = no_radar(catchments, self.gauges, settings.chain.grid)
        self._found = radar.findings, self.gauges.findings, catchments.findings, feedback.findings
        self._judged = 0, Verdict(())
        self._radar, self._chain = radar, job_chain(settings, radar)
        self._box: tuple[slice, slice] | None = None
        self._fills = (
            gauges is not None and make_method(settings.method).fills and not settings.bias_first
        )
        if not len(radar):
            _check_without_radar(gauges, self._fills, feedback)
        elif gauges is None:
            feedback.note(
                "no_gauges", tr("No gauges were given, so the result is unadjusted radar.")
            )
        prepared = prepare(radar, self._chain, feedback)
        self.rain = prepared.rain
        self.scans = prepared.rain if prepared.reflectivity is None else prepared.reflectivity
        self.coverage = Coverage(catchments, self.rain.grid, feedback)
        self._radar_only = gauges is None
        self._set_stages(feedback)

    def _set_stages(self, feedback: Feedback) -> None:
        settings, gauges, radar = self.settings, self.gauges, self._radar
        terrain = settings.mean_rain or settings.terrain_model
        self.relief = None
        if terrain and settings.method is MethodName.MERGE and not self._radar_only:
            proportional = settings.mean_rain is not None
            polar = isinstance(radar.geometry, Sweep) and not proportional
            self.relief = relief_of(terrain, proportional, self.coverage, gauges, feedback, polar)
        elif settings.mean_rain or (terrain and not isinstance(radar.geometry, Sweep)):
            message = tr("{file} is not used: only the merge with gauges learns from it.")
            feedback.note("terrain_unused", message.format(file=terrain and terrain.name))
        self.method = (
            RadarOnly() if self._radar_only else job_method(settings, self.relief, bool(len(radar)))
        )
        stages = Stages(self.method, settings.intake)
        self.stages = stages.fitted_to(radar.periods, gauges, settings.accumulation)

    @property
    def findings(self) -> list[Finding]:
        """What the readers and the stages have found so far, the worst first."""
        return self._verdict.findings

    @property
    def _verdict(self) -> Verdict:
        """Every period asks, and few add a finding."""
        if self._judged[0] != (count := sum(map(len, self._found))):
            self._judged = count, Verdict(chain.from_iterable(self._found))
        return self._judged[1]

    def periods(self) -> list[Period]:
        """Every period that the data span; an error if the gauges belong to none of them."""
        grid, clock, radar = self.rain.grid, self.settings.accumulation, self.rain.periods
        if not isinstance(self.method, RadarOnly):
            own = radar_periods(radar, clock)
            span = Period.spanning(own) if own else None
            check_overlap(grid, span, self.gauges, self.method.reach_km)
        near = within_reach(grid, self.gauges, self.method.reach_km) if self._fills else NO_GAUGES
        if len(near.end) and not radar:  # a recording gauge times their rain from any distance
            near = self.gauges.during(near.span)
        return run_periods(radar, near, clock, self.feedback)

    def around(self, periods: Sequence[Period]) -> Sequence[Period]:
        """With the periods beyond START and END that these depend on."""
        clock = self.settings.accumulation
        if not (clock.start or clock.end) or self.method.needs_series:
            return periods
        length = max(period.length for period in periods)
        needed = self.stages.needed(Period.spanning(periods), length, self.gauges)
        read = [self.gauges.span] if self._fills and len(self.gauges.end) else []
        return periods_around(periods, needed, Period.spanning([*self.rain.periods, *read]), clock)

    def depths(self, periods: Sequence[Period], whole: bool = False) -> Iterator[Field]:
        """The radar in the slices of these periods, or in each as a `whole`; missing without it."""
        steps = periods if whole else self.stages.slices(periods)
        if len(self.rain):
            return accumulate(self.rain, steps, self.settings.accumulation, self.feedback)
        return iter(blank_stack(self.rain.grid, steps))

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
        depths, gauges = map(aside.depth, depths), aside.gauges(self.gauges)
        for one in self.stages.run(
            depths, gauges, self.feedback, self.scans, periods, self.coverage, whole
        ):
            result = Result(one, self.coverage, self.settings.areal)
            result.rain = aside.flagged(result.rain).flagged(FORCED, self._verdict.wrong)
            yield result

    def run(self, periods: Sequence[Period], whole: bool = True) -> Iterator[Result]:
        """Both halves, with progress. The depths wait in between until they are diagnosed."""
        count, track, stop_at = len(periods), self.feedback.track, self.settings.stop_at
        self._verdict.enforce(stop_at)
        every = self.around(periods)
        steps = len(self.stages.slices(every))
        depths: Iterable[Field] = self.depths(every)
        aside = NOTHING
        with closing(Spool()) as held:
            if self.gauges is not NO_GAUGES and len(self.rain):
                passing = track(_copied(depths, held), steps, (0, 0.5))
                found = vet(passing, steps, self.rain, self.gauges, stop_at, self.feedback)
                run, checked = Period.spanning(periods), self.settings.check_gauges
                depths, aside = held.stack(), SetAside.of(found, run, faults=False, doubts=checked)
            span = (0.5 if len(held) else 0, 1)
            for result in track(self.results(depths, periods, whole, aside), count, span):
                self._verdict.enforce(stop_at)
                yield result
        self._verdict.enforce(stop_at)

    def crop(self, rows: slice, cols: slice) -> None:
        """Go on with a part of the prepared rain."""
        self.rain, self.scans = self.rain.crop(rows, cols), self.scans.crop(rows, cols)
        self._box = rows, cols
        self.coverage = Coverage(self.coverage.catchments, self.rain.grid, SILENT)
        self._set_stages(SILENT)

    def removed(self, periods: Sequence[Period]) -> RemovedRain:
        """What gives the rain that was removed as clutter in each of the periods."""
        scans = removed_scans(self._radar, self._chain)
        if scans is not None and self._box is not None:
            scans = scans.crop(*self._box)
        return RemovedRain(scans, periods, self.settings)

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


def job_chain(settings: JobSettings, radar: Stack) -> ChainSettings:
    """The terrain model blocks beams only where there are beams."""
    chain, clutter = settings.chain, settings.chain.clutter
    dem = (clutter.terrain.dem or settings.dem) if isinstance(radar.geometry, Sweep) else None
    return replace(chain, clutter=replace(clutter, terrain=replace(clutter.terrain, dem=dem)))


def _check_without_radar(gauges: Gauges | None, fills: bool, feedback: Feedback) -> None:
    if gauges is None:
        raise InputError(tr("Give radar, gauges or both."))
    if not fills:
        raise InputError(
            tr(
                "This METHOD, or BIAS_FIRST, needs radar. Without it, choose the merge or one of "
                "the methods for gauges alone."
            )
        )
    feedback.note("no_radar", tr("No radar was given, so the rain is from gauges alone."))


def _copied(depths: Iterable[Field], into: Spool) -> Iterator[Field]:
    for depth in depths:
        into.add(depth)
        yield depth
