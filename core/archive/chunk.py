"""A run of periods with all that it needs: the work that is sent to a worker."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, fields, replace
from typing import NamedTuple

from ..areal.rain import ArealRain
from ..io.radar.read import RadarIndex
from ..io.store.parts import Afterword, Part
from ..model.catchments import Catchments
from ..model.field import Field
from ..model.gauges import Gauges
from ..model.grid import Cutout
from ..model.periods import Period
from ..model.sweep import Sweep
from ..pipeline.digest import Digest
from ..pipeline.job import Job
from ..pipeline.result import Result
from ..pipeline.settings import JobSettings
from ..radar.settings import ChainSettings, RainTypeMode
from ..support.errors import InputError
from ..support.feedback import SILENT, Feedback, Recorder
from ..support.text import tr
from ..version import VERSION
from .crop import Box
from .readings import Readings

MEASURES = [field.name for field in fields(ArealRain) if field.name not in ("period", "extra")]


class Inputs(NamedTuple):
    """The job's inputs in a form that can be pickled; `box` is the part of the grid to process.

    With `readings`, `gauges` need only hold the stations. A chunk gets its own readings in them.
    """

    radar: RadarIndex
    gauges: Gauges | None
    catchments: Catchments
    settings: JobSettings
    box: Box | None = None
    readings: Readings | None = None

    def job(self, feedback: Feedback) -> Job:
        radar, box, settings = self.radar, self.box, self.settings
        if box and not isinstance(radar.geometry, Sweep) and _cell_by_cell(settings.chain):
            radar, box = replace(radar, geometry=radar.geometry.cutout(*box)), None
        job = Job(radar.stack(feedback), self.gauges, self.catchments, settings, feedback)
        if box is None:
            return job
        plain = replace(settings, chain=ChainSettings())
        cropped = Job(job.rain.crop(*box), self.gauges, self.catchments, plain, SILENT)
        cropped.scans, cropped.feedback = job.scans.crop(*box), feedback
        return cropped


def _cell_by_cell(chain: ChainSettings) -> bool:
    """Whether a grid may be cropped as it is read."""
    return not chain.clutter.wanted and chain.types.mode(polar=False) is RainTypeMode.OFF


@dataclass(frozen=True, eq=False)
class Chunk:
    """`history` and `future` are accumulated but not fitted, so that the edges leave no trace.

    With a `report_share`, its share of the run's periods, it also sums itself up for a report.
    Its rasters hold all that it processes, or only `kept`: the catchments' box in the whole grid.
    """

    inputs: Inputs
    history: Sequence[Period]
    periods: Sequence[Period]
    future: Sequence[Period]
    part: Part
    report_share: float = 0
    kept: Box | None = None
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
        afterword, job = Afterword(heard.findings, [], {}), self.inputs.job(heard)
        digest = Digest(job, self.periods, self.report_share) if self.report_share else None
        with self.part.writer(afterword) as add:
            for result in self._results(job):
                measures = {name: getattr(result.rain, name) for name in MEASURES}
                add({**measures, **result.rain.extra}, self._raster(result.field))
                if digest is not None:
                    digest.add(result)
                on_period()
            afterword.diagnosis.extend(job.diagnosis)
            afterword.summary.update(digest.summary()._asdict() if digest else {})

    def _raster(self, field: Field) -> Field:
        if self.kept is None or not self.part.rasters:
            return field
        corner = [span.start for span in self.inputs.box] if self.inputs.box else [0, 0]
        rows, cols = (slice(s.start - first, s.stop - first) for s, first in zip(self.kept, corner))
        grid = field.grid.whole if isinstance(field.grid, Cutout) else field.grid
        return replace(field, values=field.values[rows, cols], geometry=grid.window(*self.kept))

    def _results(self, job: Job) -> Iterator[Result]:
        whole = bool(self.report_share) or (self.part.rasters and self.kept is None)
        if not (self.history or self.future):
            return job.run(self.periods, whole)
        depths = job.diagnosed(job.depths([*self.history, *self.periods, *self.future]))
        history_until = self.history[-1].end if self.history else None
        return job.results(depths, history_until, self.periods[-1].end, whole)
