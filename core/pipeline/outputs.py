"""The job's outputs. The tool, the command's chunks, scripts and real time share this one list."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from ..adjustment.tables import FitTable, GaugeTable
from ..areal.rain import ArealRain
from ..areal.series import totals_table, wide_table
from ..model.field import Field
from ..model.periods import Period
from ..model.table import Table
from .job import Job
from .result import Result, member_table
from .settings import EnsembleSettings
from .summariser import Summariser, Summary

RASTER, REMOVED, REPORT = "OUTPUT_RASTER", "OUTPUT_REMOVED", "OUTPUT_REPORT"


class Destination(ABC):
    """Where a run's outputs go, each by the name of its parameter in Radar to catchments."""

    ensemble = EnsembleSettings()
    share = 1.0
    """The part of a whole run that comes here."""

    @abstractmethod
    def wanted(self, name: str) -> bool: ...

    @abstractmethod
    def series(self, rains: Iterator[ArealRain]) -> None:
        """Read the catchments' rain to its end. That drives the run."""

    @abstractmethod
    def add_field(self, name: str, field: Field) -> None: ...

    def table(self, name: str, table: Table) -> None:
        raise NotImplementedError(name)

    def report(self, summary: Summary) -> None:
        raise NotImplementedError(REPORT)


class Collector(NamedTuple):
    add: Callable[[Result], None]
    finish: Callable[[], None] = lambda: None


def collectors(job: Job, periods: Sequence[Period], to: Destination) -> Iterator[Collector]:
    """One for each output that is wanted. It keeps only what that output needs."""
    names, feedback = job.coverage.catchments.names, job.feedback
    long_readings = job.settings.intake.long_readings

    def raster(name: str, field: Callable[[Result], Field]) -> Iterator[Collector]:
        if to.wanted(name):
            yield Collector(lambda result: to.add_field(name, field(result)))

    def table(
        name: str, keep: Callable[[Result], Any], make: Callable[[list[Any]], Table]
    ) -> Iterator[Collector]:
        kept: list[Any] = []
        if to.wanted(name):
            yield Collector(lambda one: kept.append(keep(one)), lambda: to.table(name, make(kept)))

    def fitted(name: str, rows: FitTable | GaugeTable) -> Iterator[Collector]:
        return table(name, lambda result: rows.add(result.adjusted), lambda _: rows.table())

    yield from raster(RASTER, lambda result: result.field)
    yield from raster("OUTPUT_RADAR", lambda result: result.radar)
    yield from raster("OUTPUT_ERROR", lambda result: result.adjusted.error())
    if to.wanted(REMOVED) and (removed := job.removed(periods)).possible:
        yield from raster(REMOVED, lambda result: removed(result.adjusted.case.radar))
    yield from fitted("OUTPUT_FITS", FitTable(job.method, long_readings))
    yield from fitted("OUTPUT_GAUGES", GaugeTable(job.method, job.gauges, long_readings))
    yield from table("OUTPUT_WIDE", _rain, lambda rains: wide_table(names, rains, feedback))
    yield from table(
        "OUTPUT_TOTALS", _rain, lambda rains: totals_table(job.coverage, rains, feedback)
    )
    yield from table(
        "OUTPUT_MEMBERS",
        lambda result: (result.rain.period, result.members(to.ensemble)),
        lambda members: member_table(names, members, feedback),
    )
    if to.wanted(REPORT):
        summariser = Summariser(job, periods, to.share)
        yield Collector(summariser.add, lambda: to.report(summariser.summary()))


def _rain(result: Result) -> ArealRain:
    return result.rain


def collect(
    job: Job, periods: Sequence[Period], results: Iterable[Result], to: Destination
) -> None:
    """Hand the result of each of the `periods` to every output, as it comes."""
    every = list(collectors(job, periods, to))

    def rains() -> Iterator[ArealRain]:
        for result in results:
            for collector in every:
                collector.add(result)
            yield result.rain

    to.series(rains())
    for collector in every:
        collector.finish()
