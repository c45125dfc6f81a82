"""An archive from files to files."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from itertools import chain
from pathlib import Path

from ..areal.rain import ArealRain
from ..diagnosis.side_by_side import Curves
from ..diagnosis.stretches import NOTHING, SetAside, Stretch, combined, mostly_faulty, set_aside
from ..io.shared.staging import Staging
from ..io.stack.metadata import provenance
from ..io.stack.write import check_stack_destination, write_stack_file
from ..io.store.fingerprints import named_settings
from ..io.store.lock import locked
from ..io.store.parts import Part, clear_parts, remove_if_empty, try_table
from ..io.tables.write import write_table_file
from ..model.field import Field, Stack
from ..model.gauges import NO_GAUGES
from ..model.grid import Grid
from ..model.periods import Period
from ..model.table import findings_table
from ..pipeline.outputs import RASTER, REMOVED
from ..pipeline.result import catchment_table
from ..pipeline.review import Review
from ..pipeline.settings import JobSettings
from ..pipeline.summariser import Summary, joined
from ..reports.run_record import RunRecord
from ..support.feedback import LOG, SILENT, Feedback, Recorder
from ..support.findings import Repeats
from ..support.limits import check_bands
from ..support.text import tr
from ..support.verdict import FORCED, StopAt, Stopped, Verdict, WithVerdict
from .chunk import MEASURES, ArchiveInputs
from .plan import ChunkPlan
from .settings import ArchiveSettings
from .workers import run_chunks

_DEFAULTS, _UNREVIEWED = ArchiveSettings(), Review()
_SAMPLE = 5
"""So many chunks from all over the archive run first. If most show a fault, the rest is spared."""


def parts_folder(table: Path) -> Path:
    """Hidden, so that a run does not take it for scans."""
    return table.absolute().with_name(f".{table.name}.parts")


def run_archive(
    inputs: ArchiveInputs,
    table: Path,
    raster: Path | None = None,
    settings: ArchiveSettings = _DEFAULTS,
    feedback: Feedback = LOG,
    removed: Path | None = None,
    review: Review = _UNREVIEWED,
) -> None:
    """Write the catchment table, and the adjusted and `removed` rain if wanted: all, or none.

    Finished chunks wait beside the table until then, so the same call resumes a broken run.
    Chunks with a fault are made again without the faulty data, unless most of the run has one.
    """
    read = (inputs.gauges or NO_GAUGES).findings, inputs.catchments.findings
    feedback = kept = (
        feedback if isinstance(feedback, Recorder) else Recorder(feedback, chain(*read))
    )
    record = provenance("arealrain run", _record(inputs, settings))
    folder, made_by = parts_folder(table), WithVerdict(record, lambda: kept.findings)
    rasters = {name: path for name, path in ((RASTER, raster), (REMOVED, removed)) if path}
    plan = ChunkPlan(inputs, settings, folder, tuple(rasters), feedback, review.report is not None)
    stop_at = inputs.settings.stop_at
    with review.also_at_a_stop(kept.findings, made_by), _holding(folder, feedback):
        Verdict(kept.findings).enforce(stop_at)
        _try_destinations(table, rasters.values(), len(plan.periods))
        if review.findings is not None:
            try_table(review.findings, findings_table(()))
        parts = _sound_parts(plan, settings, inputs.settings, kept)
        with Staging() as staging:
            rows = catchment_table(inputs.catchments.names, _rains(parts, kept), feedback)
            write_table_file(staging.path_for(table), rows, made_by)
            Verdict(kept.findings).enforce(stop_at)
            for name, path in rasters.items():
                if stack := _stack(parts, name, plan.periods):
                    write_stack_file(staging.path_for(path), stack, made_by)
                else:
                    message = tr("This run has nothing to write to '{output}'.")
                    feedback.note("output_empty", message.format(output=name))
            review.write(staging, kept.findings, made_by, partial(_page, plan, parts, kept))
    feedback.progress(1)


@contextmanager
def _holding(folder: Path, feedback: Feedback) -> Iterator[None]:
    """The parts are kept only if the run breaks off, and not if it ends or stops at a finding."""
    stopped = None
    with locked(folder, 0, feedback):
        clear_parts(folder, [".draft"])
        try:
            yield
        except Stopped as error:
            stopped = error
        clear_parts(folder)
    remove_if_empty(folder)
    if stopped is not None:
        raise stopped


def _sound_parts(
    plan: ChunkPlan, settings: ArchiveSettings, job: JobSettings, feedback: Recorder
) -> list[Part]:
    """Run the chunks, report what they found, and stop or set aside where that is a fault."""
    spans, stop_at = plan.spans, job.stop_at
    if done := sum(plan.chunk(span).part.done for span in spans):
        message = tr("Resuming: {done} of {count} chunks are there from an earlier run.")
        feedback.info(message.format(done=done, count=len(spans)))
    if stop_at is not StopAt.NEVER and len(spans) > 2 * _SAMPLE:
        sample = spans[len(spans) // (2 * _SAMPLE) :: len(spans) // _SAMPLE][:_SAMPLE]
        found = _stretches(_run(plan, sample, settings, feedback))
        if sum(bool(one.faults) for one in found) > _SAMPLE / 2 and mostly_faulty(found):
            spans = sample
    parts = _run(plan, spans, settings, feedback)
    stretches = _stretches(parts)
    go_on = stop_at is StopAt.FAULT and len(spans) > 1 and not mostly_faulty(stretches)
    diagnosis = set_aside(combined(stretches)) if go_on else combined(stretches)
    run = Period.spanning(plan.periods)
    aside = SetAside.of(stretches, run, faults=go_on, doubts=job.check_gauges)
    if aside.stretches and (stop_at is StopAt.NEVER or not Verdict(diagnosis).wrong):
        parts = _run(plan, spans, settings, feedback, aside)
    repeats = Repeats(letters=40)
    for span, part in zip(spans, parts):
        for finding in part.trailer().findings:
            if finding not in feedback.findings:  # else the plan has found it already
                repeats.add(finding, Period.spanning(plan.periods[span.start : span.stop]))
    for finding in (*repeats.summed(len(parts), tr("chunks")), *diagnosis):
        feedback.report(finding)
    try:
        Verdict(feedback.findings).enforce(stop_at)
    except Stopped as stopped:
        stopped.curves = Curves(*_summary(parts).curves) if plan.reported else None
        raise
    return parts


def _stretches(parts: Sequence[Part]) -> list[Stretch]:
    return [Stretch.restored(one) for part in parts for one in part.trailer().diagnosis]


def _summary(parts: Sequence[Part]) -> Summary:
    return joined(Summary(**part.trailer().summary) for part in parts)


def _page(plan: ChunkPlan, parts: Sequence[Part], feedback: Recorder, record: RunRecord) -> str:
    from ..pipeline.report import job_report  # only a report needs matplotlib

    job = plan.chunk(plan.spans[0]).inputs.job(SILENT)
    return job_report(job, _summary(parts), lambda: _rains(parts, feedback), record)


def _record(inputs: ArchiveInputs, settings: ArchiveSettings) -> dict[str, object]:
    files = [] if isinstance(inputs.radar, Grid) else [inputs.radar.settings]
    every = *files, inputs.settings, replace(settings, scheduler="")
    return {name: value for one in every for name, value in named_settings(one).items()}


def _try_destinations(table: Path, rasters: Iterable[Path], bands: int) -> None:
    """A wrong ending should not show only after days of work."""
    for raster in rasters:
        check_stack_destination(raster)
        if raster.suffix.lower() != ".nc":
            check_bands(bands, raster)
    try_table(table, catchment_table((), ()))


def _run(
    plan: ChunkPlan,
    spans: Sequence[range],
    settings: ArchiveSettings,
    feedback: Feedback,
    aside: SetAside = NOTHING,
) -> list[Part]:
    """Make those parts that are not there yet."""
    parts = [plan.chunk(span, aside).part for span in spans]
    left = [span for span, part in zip(spans, parts) if not part.done]
    done = sum(map(len, spans)) - sum(map(len, left))

    def advance(periods: int) -> None:
        nonlocal done
        done += periods
        feedback.progress(0.99 * done / len(plan.periods))
        feedback.check()

    advance(0)
    run_chunks((plan.chunk(span, aside) for span in left), len(left), settings, advance, feedback)
    return parts


def _rains(parts: Sequence[Part], feedback: Recorder) -> Iterator[ArealRain]:
    forced = Verdict(feedback.findings).wrong
    for part in parts:
        feedback.check()
        for period, columns in part.columns():
            measures = {name: columns.pop(name) for name in MEASURES}
            yield ArealRain(period, **measures, extra=columns).flagged(FORCED, forced)


def _stack(parts: Sequence[Part], name: str, periods: Sequence[Period]) -> Stack | None:
    def load(steps: Sequence[int]) -> Iterator[Field]:
        """In time order, as the writers ask."""
        wanted = set(steps)
        fields = chain.from_iterable(part.fields(name) for part in parts)
        return (field for step, field in enumerate(fields) if step in wanted)

    first = next(parts[0].fields(name), None)
    return None if first is None else Stack(first.geometry, first.quantity, periods, load)
