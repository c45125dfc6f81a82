"""The job's stages from depths to adjusted depths: what they do, and how far in time they look."""

from __future__ import annotations

from bisect import bisect_left
from collections import deque
from collections.abc import Collection, Container, Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from datetime import timedelta

from ..accumulation.settings import AccumulationSettings
from ..adjustment.checked import Checked
from ..adjustment.log import AdjustmentLog
from ..adjustment.method import Method
from ..adjustment.methods.bias import BiasFirst
from ..adjustment.methods.merge.relief import Relief
from ..adjustment.period_result import Adjusted
from ..adjustment.registry import make_method
from ..adjustment.settings import MethodName
from ..adjustment.splitting import PeriodSum, split
from ..adjustment.stage import adjust
from ..adjustment.steps import HOUR, DepthSum, Hours
from ..areal.coverage import Coverage
from ..clutter.log import ClutterLog
from ..clutter.mending import memory as clutter_memory
from ..clutter.mending import mend
from ..gauges.long_readings import tied_span
from ..gauges.observations import Network
from ..gauges.pairing import pair
from ..model.field import Field, Stack
from ..model.gauges import Gauges
from ..model.periods import Period
from ..model.spool import Spool
from ..support.feedback import LOG, Feedback
from .settings import AS_GIVEN, IntakeSettings, JobSettings


def job_method(settings: JobSettings, relief: Relief | None = None, radar: bool = True) -> Method:
    """The chosen method, behind the bias correction and the gauge checks if those are on."""
    method = make_method(settings.method, relief, radar)
    if settings.method is not MethodName.NONE:
        if settings.bias_first and settings.method is not MethodName.BIAS:
            method = BiasFirst(method)
        if settings.check_gauges:
            method = Checked(method)
    return method


@dataclass(frozen=True)
class Stages:
    """join into hours -> mend clutter -> pair with gauges -> adjust -> split or sum into periods

    Without `hours`, each period is adjusted as it is.
    """

    method: Method
    intake: IntakeSettings = AS_GIVEN
    hours: Hours | None = None

    @classmethod
    def of(cls, settings: JobSettings) -> Stages:
        return cls(job_method(settings), settings.intake)

    def fitted_to(
        self, radar: Sequence[Period], gauges: Gauges, clock: AccumulationSettings
    ) -> Stages:
        """With the hours that the data allow, if the method works in hours."""
        return replace(
            self, hours=Hours.fitting(radar, gauges, clock) if self.method.hourly else None
        )

    def slices(self, periods: Sequence[Period]) -> Sequence[Period]:
        """The depths that these periods are made of."""
        hours = self.hours
        return periods if hours is None else [one for each in periods for one in hours.slices(each)]

    def run(
        self,
        depths: Iterable[Field],
        gauges: Gauges,
        feedback: Feedback = LOG,
        scans: Stack | None = None,
        wanted: Collection[Period] | None = None,
        areas: Coverage | None = None,
        whole: bool = True,
    ) -> Iterator[Adjusted]:
        """The `wanted` periods, or each depth's; the other depths only serve those.

        Unless `whole` fields are wanted, they may be missing outside the `areas`. What was mended,
        fell back or went unused is summed up at the end.
        """
        clutter, log = ClutterLog(), AdjustmentLog(gauges, areas)
        box = None if whole or areas is None else areas.bounds

        def adjusted(steps: Iterable[Field], due: Container[Period] | None) -> Iterator[Adjusted]:
            mended = mend(steps) if self.intake.mend_clutter else steps
            pairs = pair(mended, gauges, self.intake.long_readings)
            for one in adjust(pairs, self.method, feedback, scans, due, box):
                clutter.add(one.case.radar)
                log.add(one)
                yield one

        try:
            if self.hours is None:
                yield from adjusted(depths, None if wanted is None else set(wanted))
            else:
                with closing(_ByHours(self.hours, gauges, wanted)) as hours:
                    yield from hours.periods(adjusted(hours.joined(depths), hours.due))
        finally:
            clutter.report(feedback)
            log.report(feedback)

    def needed(self, span: Period, length: timedelta, gauges: Gauges | None = None) -> Period:
        """The results in `span`, periods of `length`, depend on the depths within this time.

        Each stage, from the last to the first, widens it. Without `gauges` it is the widest.
        """
        step = length if self.hours is None else HOUR
        span = self._whole_hours(span)
        span = Period(span.start - self.method.memory(step), span.end)
        if self.intake.long_readings:
            span = tied_span(span, step, gauges)
        if self.intake.mend_clutter:  # one step more, since days and months differ in length
            span = Period(span.start - clutter_memory(step) - step, span.end)
        return self._whole_hours(span)

    def needed_readings(
        self, span: Period, length: timedelta, gauges: Gauges | None = None
    ) -> Period:
        """The same for readings. The checks of a step in the history look back as far again."""
        depths, step = self.needed(span, length, gauges), length if self.hours is None else HOUR
        start = min(depths.start, span.start - 2 * (self.method.memory(step) + step))
        return Period(start, depths.end)

    def _whole_hours(self, span: Period) -> Period:
        return span if self.hours is None else self.hours.around(span)


class _ByHours:
    """The first stage and the last. In between, the slices of the hours that are `due` wait."""

    def __init__(self, hours: Hours, gauges: Gauges, wanted: Collection[Period] | None) -> None:
        self._hours, self._gauges = hours, gauges
        self._wanted = None if wanted is None else sorted(wanted)
        self._ends = [period.end for period in self._wanted or ()]
        self._slices, self._counts = Spool(), deque[int]()
        self.due: set[Period] = set()

    def _period_of(self, part: Period) -> Period | None:
        if self._wanted is None:
            return part
        at = bisect_left(self._ends, part.end)
        return (
            self._wanted[at]
            if at < len(self._ends) and self._wanted[at].start <= part.start
            else None
        )

    def joined(self, slices: Iterable[Field]) -> Iterator[Field]:
        for group in self._hours.grouped(slices):
            hour = group[0] if len(group) == 1 else DepthSum(self._hours.clock, group).total()
            if any(self._period_of(one.period) for one in group):
                self.due.add(hour.period)
                self._counts.append(len(group))
                for one in group if len(group) > 1 else ():
                    self._slices.add(one)
            yield hour

    def periods(self, hours: Iterable[Adjusted]) -> Iterator[Adjusted]:
        network, total = None, PeriodSum(self._hours.clock)
        for hour in hours:
            network = network or Network(self._gauges, hour.field.grid)
            self.due.discard(hour.field.period)
            parts: Iterable[Adjusted] = [hour]
            if (count := self._counts.popleft()) > 1:
                parts = split(hour, [self._slices.take() for _ in range(count)], network)
            for part in parts:
                if (period := self._period_of(part.field.period)) == part.field.period:
                    yield part
                elif period is not None:
                    total.add(part)
                    if part.field.period.end == period.end:
                        yield total.total(network)
                        total = PeriodSum(self._hours.clock)

    def close(self) -> None:
        self._slices.close()
