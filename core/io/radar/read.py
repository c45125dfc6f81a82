"""Open radar files, folders and archives as one stack."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path
from typing import Any

from ...model.field import Field, Geometry, Stack
from ...model.grid import Grid
from ...model.periods import Period
from ...model.quantities import Quantity
from ...support.earth import WGS84
from ...support.errors import InputError
from ...support.feedback import LOG, SILENT, Feedback, Recorder
from ...support.limits import check_steps
from ...support.text import listing, tr
from ..shared.archive_members import Member, files_of
from ..shared.download_record import report_records
from ..shared.staging import refuse_overlap
from ..shared.xarray_groups import HeldGroup, is_xarray
from .decoding.grid_placement import cropped
from .scan import ReadContext
from .series.catalogue import Catalogue, Series, near_span
from .series.choosing import NothingSelected, choose
from .series.loading import UNREADABLE, Loader
from .series.running_totals import Steps, as_running_totals, single_steps
from .series.scan_periods import settle_periods, stated_periods
from .settings import AS_FILES_SAY, Extent, RadarFileSettings, StepKind

Sources = Any
"""A path or GDAL source string, an xarray object, or a sequence of them."""


class NotReadable(InputError):
    """A file is damaged, or is still being written."""


@dataclass(frozen=True, eq=False)
class RadarIndex:
    """Where the scan of each period lies. It pickles, and holds no file open."""

    series: Series
    steps: Steps
    geometry: Geometry
    settings: RadarFileSettings

    def stack(self, feedback: Feedback = LOG, context: ReadContext | None = None) -> Stack:
        """The `context` that listed the files spares unpacking its open archives again."""
        context = context or ReadContext(self.settings)
        load = Loader(self.series, self.steps, self.geometry, context, feedback)
        return Stack(self.geometry, self.series.quantity, list(self.steps), load)


def open_radar(
    sources: Sources,
    settings: RadarFileSettings = AS_FILES_SAY,
    feedback: Feedback = LOG,
    outputs: Sequence[str | Path] = (),
    span: Period | None = None,
) -> Stack:
    """Headers are read now, and values when the stack is.

    `sources` are one or more files, folders, archives, GDAL source strings or xarray objects.
    `outputs` are files that the run will write; it is refused if one of them is among the scans.
    Files whose names put them far outside `span` are left unopened.
    """
    context, heard = ReadContext(settings), Recorder(feedback)
    stack = index_radar(sources, settings, heard, outputs, context, span).stack(heard, context)
    return replace(stack, findings=heard.findings)


def index_radar(
    sources: Sources,
    settings: RadarFileSettings = AS_FILES_SAY,
    feedback: Feedback = LOG,
    outputs: Sequence[str | Path] = (),
    context: ReadContext | None = None,
    span: Period | None = None,
) -> RadarIndex:
    """The first half of `open_radar`, for reading in another process."""
    single = isinstance(sources, (str, PathLike)) or is_xarray(sources)
    given = [
        _held(one, n) if is_xarray(one) else one
        for n, one in enumerate([sources] if single else sources, 1)
    ]
    files = [
        file for one in given for file in ([one] if isinstance(one, Member) else files_of(one))
    ]
    name = listing([one.name if isinstance(one, Member) else one for one in given], 3)
    context = context or ReadContext(settings)
    near = near_span(files, span, context, feedback) if span and not settings.first_time else files
    catalogue = Catalogue(near, context, feedback)
    series = choose(catalogue, settings, name, feedback)
    if catalogue.damaged and not all(entry.period for entry in series.entries):
        cause = tr("Times cannot be counted from FIRST_TIME past a file that cannot be read.")
        raise InputError(f"{cause} {catalogue.damaged[0].reason}")
    paths = {entry.member.path for entry in series.entries} - {""}
    for output in filter(lambda path: Path(path).exists(), outputs):
        refuse_overlap([output], paths | ({one.path for one in files} - {one.path for one in near}))
    box = report_records(paths, feedback)
    if box and settings.extent is None:  # a download is for its catchments' surroundings
        settings = replace(settings, extent=Extent(*box, WGS84))
    return index_series(series, settings, feedback)


def _held(thing: Any, number: int) -> Member:
    """A DataArray is read whatever other variables its coordinates bring."""
    group = HeldGroup(thing)
    return Member("", f"{type(thing).__name__} {number}", variable=group.own_variable, held=group)


def file_periods(file: str | Path, settings: RadarFileSettings = AS_FILES_SAY) -> list[Period]:
    """The times that one file holds; none for a stray file, a forecast or one not selected.

    Its last scan is read, to see that the file is whole: `NotReadable` if it is not. Any other
    `InputError` asks for a setting.
    """
    context = ReadContext(settings)
    catalogue = Catalogue(files_of(file), context, SILENT)
    if catalogue.damaged:
        raise NotReadable(catalogue.damaged[0].reason)
    if not (catalogue.series or catalogue.questions):
        return []
    try:
        series = choose(catalogue, settings, str(file), SILENT)
    except NothingSelected:
        return []
    stack = index_series(series, settings, SILENT).stack(SILENT, context)
    try:
        [last] = stack.load([len(stack) - 1])
    except InputError as error:
        raise NotReadable(str(error)) from error
    if UNREADABLE in last.tags and not series.ours:
        raise NotReadable(tr("{file} is not whole.").format(file=file))
    return list(stack.periods)


def index_series(series: Series, settings: RadarFileSettings, feedback: Feedback) -> RadarIndex:
    if not series.ours and settings.quantity.value not in (None, series.quantity):
        raise InputError(
            tr("{file} holds {stated}, not {given}. Set QUANTITY to 'From the file'.").format(
                file=series.entries[0].member.name,
                stated=series.quantity.units,
                given=settings.quantity.value.units,
            )
        )
    steps = _steps(series, settings, feedback)
    periods = list(steps)
    check_steps(len(periods), Period.spanning(periods))
    if again := [entry.member.name for entries in steps.values() for entry in entries[1:]]:
        feedback.info(tr("Times that come twice count once: {files}.").format(files=listing(again)))
    own_crs = series.geometry.crs if isinstance(series.geometry, Grid) else None
    if settings.crs and not series.ours and settings.crs != own_crs:
        feedback.info(
            tr("The files give their own positions, so the stack is not in the given CRS.")
        )
    geometry = _wanted_part(series.geometry, settings, feedback)
    feedback.info(
        tr("{product}: {count} steps of {quantity} in {units}, {span}, {rows} x {cols}.").format(
            product=series.product,
            count=len(periods),
            quantity=series.quantity.value,
            units=series.quantity.units,
            span=Period.spanning(periods),
            rows=geometry.shape[0],
            cols=geometry.shape[1],
        )
    )
    return RadarIndex(series, steps, geometry, settings)


def _steps(series: Series, settings: RadarFileSettings, feedback: Feedback) -> Steps:
    """Depths whose periods are in doubt are read until it is clear whether they are totals."""
    times, kind = stated_periods(series, settings, feedback), settings.step_kind
    if series.ours or series.quantity is not Quantity.DEPTH:
        if kind is StepKind.RUNNING_TOTAL and not series.ours:
            raise InputError(tr("Only depths can be running totals. Check STEP_KIND and QUANTITY."))
        return _by_period(settle_periods(times, series, settings, feedback), series)
    if kind is StepKind.INSTANT:
        raise InputError(tr("A depth is not of an instant. Check STEP_KIND and QUANTITY."))
    stated = len({time.start for time in times}) < len({time.end for time in times})
    unsure = kind is StepKind.FROM_FILE and (times[0].instant or series.timing.of_ecmwf)
    steps = None
    if not stated and (unsure or kind is StepKind.RUNNING_TOTAL):
        stamped = RadarIndex(series, _by_period(times, series), series.geometry, settings)
        steps = as_running_totals(stamped.steps, _readable(stamped, feedback), series, settings)
    steps = steps or _by_period(settle_periods(times, series, settings, feedback), series)
    return single_steps(steps, feedback)


def _by_period(periods: list[Period], series: Series) -> Steps:
    steps: Steps = {}
    for period, entry in sorted(zip(periods, series.entries), key=lambda p: (p[0].end, p[0].start)):
        steps.setdefault(period, []).append(entry)
    return steps


def _readable(index: RadarIndex, feedback: Feedback) -> Iterator[Field]:
    """What is wrong with the others is said when the run reads them."""
    with suppress(InputError):
        for field in index.stack(SILENT) if len(index.steps) > 1 else ():
            feedback.check()
            if UNREADABLE not in field.tags:
                yield field


def _wanted_part(geometry: Geometry, settings: RadarFileSettings, feedback: Feedback) -> Geometry:
    if settings.extent is None:
        return geometry
    if isinstance(geometry, Grid):
        return cropped(geometry, settings.extent)
    feedback.note("radar_extent_unused", tr("Polar sweeps are read whole, so EXTENT is not used."))
    return geometry
