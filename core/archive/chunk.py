"""A run of periods with all that it needs: the work that is sent to a worker."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, fields, replace
from typing import NamedTuple

from ..adjustment.gauge_only_grid import blank_stack
from ..adjustment.steps import Hours
from ..areal.rain import ArealRain
from ..diagnosis.diagnosis import Diagnosis
from ..diagnosis.stretches import NOTHING, SetAside
from ..io.radar.read import RadarIndex
from ..io.store.parts import Part, PartWriter, Trailer
from ..model.catchments import Catchments
from ..model.field import Field
from ..model.gauges import Gauges
from ..model.grid import Cutout, Grid
from ..model.periods import Period
from ..model.sweep import Sweep
from ..pipeline.job import Job
from ..pipeline.outputs import REPORT, Destination, collect
from ..pipeline.settings import JobSettings
from ..pipeline.summariser import Summary
from ..radar.settings import ChainSettings, RainTypeMode
from ..support.errors import InputError
from ..support.feedback import SILENT, Feedback, Recorder
from ..support.text import tr
from ..version import VERSION
from .crop import Box
from .readings import ReadingSource

MEASURES = [field.name for field in fields(ArealRain) if field.name not in ("period", "extra")]


class ArchiveInputs(NamedTuple):
    """The job's inputs in a form that can be pickled; `box` is the part of the grid to process.

    A run without radar has only its grid.
    With `readings`, `gauges` need only hold the stations. A chunk gets its own readings in them.
    """

    radar: RadarIndex | Grid
    gauges: Gauges | None
    catchments: Catchments
    settings: JobSettings
    box: Box | None = None
    readings: ReadingSource | None = None

    def job(self, feedback: Feedback) -> Job:
        radar, box, settings = self.radar, self.box, self.settings
        if isinstance(radar, Grid):
            stack = blank_stack(radar, [])
        else:
            if box and not isinstance(radar.geometry, Sweep) and _cell_by_cell(settings.chain):
                radar, box = replace(radar, geometry=radar.geometry.cutout(*box)), None
            stack = radar.stack(feedback)
        job = Job(stack, self.gauges, self.catchments, settings, feedback)
        if box is not None:
            job.crop(*box)
        return job


def _cell_by_cell(chain: ChainSettings) -> bool:
    """Whether a grid may be cropped as it is read."""
    return not chain.clutter.wanted and chain.types.mode(polar=False) is RainTypeMode.OFF


@dataclass(frozen=True, eq=False)
class Chunk:
    """`history` and `future` are accumulated but not fitted, so that the edges leave no trace.

    With a `report_share`, its share of the run's periods, it also sums itself up for a report.
    Its rasters hold all that it processes, or only `kept`: the catchments' box in the whole grid.
    """

    inputs: ArchiveInputs
    history: Sequence[Period]
    periods: Sequence[Period]
    future: Sequence[Period]
    part: Part
    report_share: float = 0
    kept: Box | None = None
    aside: SetAside = NOTHING
    hours: Hours | None = None
    release: str = VERSION

    def run(self, on_period: Callable[[], None] = lambda: None) -> None:
        """Write the part. Running twice, even at once, does no harm."""
        if self.release != VERSION:
            raise InputError(
                tr("A worker has Areal Rain {theirs}, not {ours}. Install the same on all.").format(
                    theirs=VERSION, ours=self.release
                )
            )
        heard = Recorder(SILENT)
        trailer, job = Trailer(heard.findings, [], {}), self.inputs.job(heard)
        job.stages = replace(job.stages, hours=self.hours)  # as all the data have decided
        whole = bool(self.report_share or (self.part.rasters and self.kept is None))
        depths = job.depths([*self.history, *self.periods, *self.future])
        diagnosis = (
            Diagnosis(job.gauges, job.rain) if self.inputs.gauges and len(job.rain) else None
        )
        with self.part.writer(trailer) as writer:
            to = _IntoPart(self, writer, trailer, on_period)
            depths = map(diagnosis.add, depths) if diagnosis else depths
            collect(job, self.periods, job.results(depths, self.periods, whole, self.aside), to)
            own = Period.spanning(self.periods)
            for stretch in diagnosis.stretches() if diagnosis else ():
                trailer.diagnosis.extend(one.stored for one in stretch.within(own))


class _IntoPart(Destination):
    def __init__(
        self, chunk: Chunk, writer: PartWriter, trailer: Trailer, on_period: Callable[[], None]
    ) -> None:
        self._chunk, self._writer, self._trailer = chunk, writer, trailer
        self._on_period, self.share = on_period, chunk.report_share

    def wanted(self, name: str) -> bool:
        return self.share > 0 if name == REPORT else name in self._chunk.part.rasters

    def series(self, rains: Iterator[ArealRain]) -> None:
        for rain in rains:
            measures = {name: getattr(rain, name) for name in MEASURES}
            self._writer.add_columns(rain.period, {**measures, **rain.extra})
            self._on_period()

    def add_field(self, name: str, field: Field) -> None:
        kept, box = self._chunk.kept, self._chunk.inputs.box
        if kept is not None:
            corner = [span.start for span in box] if box else [0, 0]
            rows, cols = (slice(s.start - first, s.stop - first) for s, first in zip(kept, corner))
            grid = field.grid.whole if isinstance(field.grid, Cutout) else field.grid
            field = replace(field, values=field.values[rows, cols], geometry=grid.window(*kept))
        self._writer.add_field(name, field)

    def report(self, summary: Summary) -> None:
        self._trailer.summary.update(summary._asdict())
