"""The parts of the grid that the catchments and their gauges need."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..areal.coverage import Coverage
from ..model.grid import Grid
from ..model.periods import Period
from ..pipeline.job import Job
from ..support.arrays import Array
from ..support.text import tr
from .readings import ReadingSource
from .settings import ArchiveSettings

Box = tuple[slice, slice]
Places = tuple[Array, Array]
"""The stations' fractional rows and columns."""

MARGIN_CELLS, MARGIN_KM = 40, 30
"""Room for the motion search, the rain that moves in between two scans, and the merge's shift."""
FEWEST_GAUGES = 30
"""Where the network is sparse, the reach grows to take in this many."""


class Crop(NamedTuple):
    """A chunk processes `box`, with the `stations` of a mask, and its rasters hold `kept`.

    The boxes count in the whole grid. None stands for all.
    """

    box: Box | None = None
    stations: Array | None = None
    kept: Box | None = None


def crops(
    job: Job,
    readings: ReadingSource | None,
    chunks: Sequence[Sequence[Period]],
    settings: ArchiveSettings,
    alike: bool,
) -> list[Crop]:
    """One for the periods of each chunk; with `alike`, the same for all."""
    if settings.whole_rasters:
        return [Crop()] * len(chunks)
    grid, gauges = job.coverage.grid, job.gauges
    places = grid.locate(gauges.x, gauges.y, gauges.crs)
    if readings is not None and settings.gauge_reach_km is None:
        least = job.method.influence(grid, job.coverage.bounds, *places)
        if least is not None and not _stations_in(least, grid, places).all():
            boxes = [_joined([least, *_influence(job, readings, places, one)]) for one in chunks]
            return _local([_joined(boxes)] * len(boxes) if alike else boxes, job, places)
    return [_fixed(job, places, settings.gauge_reach_km)] * len(chunks)


def _influence(
    job: Job, readings: ReadingSource, places: Places, periods: Sequence[Period]
) -> Iterator[Box]:
    """Where the gauges stand that bear on the catchments in each of the periods.

    The fewer of them report, the farther the method reaches.
    """
    job.feedback.check()
    gauges, bounds = readings.during(Period.spanning(periods)), job.coverage.bounds
    reporting = (np.isfinite(gauges.totals(period)[0]) for period in periods)
    any_long = (gauges.end - gauges.start > periods[0].length.total_seconds()).any()
    for mask in {mask.tobytes(): mask for mask in reporting}.values():
        if not (mask.any() or any_long):
            continue  # no gauge counts, not even by a reading that is shared among periods
        box = job.method.influence(job.coverage.grid, bounds, places[0][mask], places[1][mask])
        if box is None:
            yield _around(job.coverage, places, None)
            return
        yield box


def _local(boxes: Sequence[Box], job: Job, places: Places) -> list[Crop]:
    """Only the catchments' own box is sure to have the numbers of the whole grid."""
    grid, bounds = job.coverage.grid, job.coverage.bounds
    found = [Crop(_with_margin(b, grid), _stations_in(b, grid, places), bounds) for b in boxes]
    cells = np.mean([math.prod(grid.window(*c.box).shape if c.box else grid.shape) for c in found])
    job.feedback.info(
        tr(
            "Only the gauges that bear on the catchments are used, and {share:.0%} of the grid is "
            "processed. WHOLE_RASTERS processes all, as a desktop run does."
        ).format(share=cells / math.prod(grid.shape))
    )
    return found


def _fixed(job: Job, places: Places, reach_km: float | None) -> Crop:
    grid = job.coverage.grid
    box = _with_margin(_around(job.coverage, places, reach_km), grid)
    if box is None:
        return Crop()
    stations, (rows, cols) = _stations_in(box, grid, places), grid.window(*box).shape
    job.feedback.info(
        tr(
            "Only the {rows} x {cols} cells around the catchments are processed, with {used} of "
            "{given} gauges. WHOLE_RASTERS processes all, as a desktop run does."
        ).format(rows=rows, cols=cols, used=stations.sum(), given=len(stations))
    )
    if not stations.all():
        message = tr("With fewer gauges (GAUGE_REACH_KM), the depths differ from a desktop run's.")
        job.feedback.note("fewer_gauges_than_desktop", message)
    return Crop(box, stations)


def _around(coverage: Coverage, places: Places, reach_km: float | None) -> Box:
    """The catchments and the gauges within reach of them. It may reach off the grid."""
    grid, (rows, cols), (at_row, at_col) = coverage.grid, coverage.bounds, places
    row, col = np.array([rows.start, rows.stop - 1.0]), np.array([cols.start, cols.stop - 1.0])
    edge = grid.ground_km(np.clip(at_row, *row), np.clip(at_col, *col))
    km = np.linalg.norm(grid.ground_km(at_row, at_col) - edge, axis=-1)
    nearest = np.sort(km[np.isfinite(km)])[:FEWEST_GAUGES]
    near = km <= nearest.max(initial=math.inf if reach_km is None else reach_km)
    row, col = np.append(row, at_row[near]), np.append(col, at_col[near])
    return slice(int(row.min()), int(row.max()) + 1), slice(int(col.min()), int(col.max()) + 1)


def _joined(boxes: Iterable[Box]) -> Box:
    rows, cols = (
        slice(min(span.start for span in spans), max(span.stop for span in spans))
        for spans in zip(*boxes)
    )
    return rows, cols


def _with_margin(box: Box, grid: Grid) -> Box | None:
    """None if that is the whole grid."""
    margin = max(MARGIN_CELLS, math.ceil(MARGIN_KM / min(grid.cell_km())))
    rows, cols = (
        slice(max(span.start - margin, 0), min(span.stop + margin, count))
        for span, count in zip(box, grid.shape)
    )
    return None if grid.window(rows, cols).shape == grid.shape else (rows, cols)


def _stations_in(box: Box, grid: Grid, places: Places) -> Array:
    """A mask without those that are cut off, which would pass for stations with no radar."""
    kept = np.ones(len(places[0]), bool)
    for place, span, count in zip(places, box, grid.shape):
        cell = np.clip(np.floor(place), 0, count - 1)
        kept &= ~((cell < span.start) | (cell >= span.stop))
    return kept
