"""A storm cell by cell: its total, its greatest sliding totals, and depth against area."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import closing
from datetime import datetime
from typing import Any, NamedTuple

import numpy as np

from ..areal.moving_totals import DECIMALS, apart
from ..areal.thresholds import misfits
from ..model.field import LABEL, Field, Stack
from ..model.periods import Period, from_seconds, to_seconds
from ..model.quantities import Quantity
from ..model.spool import Spool
from ..model.table import Table
from ..support.arrays import Array
from ..support.errors import InputError
from ..support.feedback import Feedback
from ..support.text import tr
from .durations import duration_label, durations_for, edges, step_of
from .rarity import DesignCurves

_AREAS_KM2 = np.outer(10.0 ** np.arange(7), [1, 2, 5]).ravel()
_CLASSES = 10_000
"""Cells are ranked by classes of depth, which is many times faster than sorting them."""


class _StormTotal:
    """`add` fields that do not overlap, in time order."""

    def __init__(self) -> None:
        self._last: Field | None = None
        self._known_mm: Any = 0.0
        self._known_s: Any = 0

    def add(self, field: Field) -> None:
        start = (self._last or field).period.start
        known = field.values >= 0
        self._known_mm = self._known_mm + np.where(known, field.values, np.float64(0))
        self._known_s = self._known_s + known * round(field.period.length.total_seconds())
        span = Period(start, field.period.end)
        self._last = Field(field.values, field.geometry, Quantity.DEPTH, span)

    @property
    def missing_percent(self) -> Array:
        return 100 - 100 * self._known_s / self._whole.period.length.total_seconds()

    @property
    def _whole(self) -> Field:
        if self._last is None:
            raise InputError(tr("There is no period to sum."))
        return self._last

    def field(self, max_missing_percent: float) -> Field:
        missing = self.missing_percent
        enough = (missing <= max_missing_percent) & (missing < 100)
        return self._whole.with_values(np.where(enough, self._known_mm, np.nan))

    def report(self, max_missing_percent: float, feedback: Feedback) -> None:
        missing = self.missing_percent
        if (partly := missing[(missing > 0) & (missing < 100)]).size:
            message = tr(
                "{count} cells lack up to {most:.3g}% of the time. The {blank} that lack more than "
                "{limit:g}% (MAX_MISSING_PERCENT) are empty, and the others may be too low."
            ).format(
                count=partly.size,
                most=partly.max(),
                blank=(partly > max_missing_percent).sum(),
                limit=max_missing_percent,
            )
            feedback.note("storm_cells_incomplete", message)


class StormFields(NamedTuple):
    """The lists have a field for each duration, whose period is the whole storm."""

    total: Field
    maxima: list[Field]
    times: list[Field]
    return_periods: list[Field]
    depth_area: Table


def map_storm(
    stack: Stack,
    durations_h: Sequence[float] | None,
    max_missing_percent: float,
    curves: DesignCurves | None,
    feedback: Feedback,
) -> StormFields:
    """Of running totals, only those that do not overlap are used."""
    start, end = edges(stack.periods)
    kept = np.flatnonzero(apart(start, end))
    stack, start, end = stack.select(kept.tolist()), start[kept], end[kept]
    durations_s, step_s = durations_for(durations_h, start, end), step_of(start, end)
    if misfit := misfits(start, end, durations_s):
        raise InputError(misfit)
    with closing(Spool()) as spool:
        summed = _StormTotal()
        for field in feedback.track(stack, len(stack), (0, 0.3)):
            summed.add(field)
            spool.add(field)
        total = summed.field(max_missing_percent)
        if not (counted := np.isfinite(total.values)).any():
            raise InputError(
                tr(
                    "Every cell lacks {least:.3g}% of the time or more. Raise MAX_MISSING_PERCENT, "
                    "or choose another START and END."
                ).format(least=summed.missing_percent.min())
            )
        summed.report(max_missing_percent, feedback)
        tracked = feedback.track(durations_s, len(durations_s), (0.3, 0.95))
        every = [_slide(spool.stack(), duration_s, counted, feedback) for duration_s in tracked]
    maps = StormFields(total, [], [], [], _depth_area_table(every, total.period.start))
    for one in every:
        tags = {"duration_h": f"{one.duration_s / 3600:g}", LABEL: duration_label(one.duration_s)}
        hours = (one.end - start[0]) / 3600
        maps.maxima.append(total.with_values(one.depth_mm, Quantity.GREATEST_DEPTH, **tags))
        maps.times.append(total.with_values(hours, Quantity.HOURS_SINCE_START, **tags))
        if curves is not None:
            depth, whole = one.depth_mm.ravel(), np.zeros(counted.size, bool)
            years = curves.rarity(slice(None), depth, whole, one.duration_s, step_s).least_years
            values = np.where(counted, years.reshape(counted.shape), np.nan)
            maps.return_periods.append(total.with_values(values, Quantity.RETURN_PERIOD, **tags))
    if curves is not None:
        curves.report(durations_s, step_s, feedback)
    return maps


class _Sliding(NamedTuple):
    """For one duration: each cell's greatest total and its end, in seconds; and for each area, the
    greatest mean over the wettest cells of one window, and that window's end."""

    duration_s: int
    depth_mm: Array
    end: Array
    area_km2: Array
    mean_mm: Array
    mean_end: Array


def _slide(stack: Stack, duration_s: int, counted: Array, feedback: Feedback) -> _Sliding:
    """Of fields that do not overlap, and the cells that are `counted`.

    The stack is read at both ends of the window, so that memory does not grow with the duration.
    """
    cells, starts = np.flatnonzero(counted), [to_seconds(p.start) for p in stack.periods]
    row, col = np.divmod(cells, stack.grid.cols)
    cell_km2 = stack.grid.cell_area_m2(row + 0.5, col + 0.5) / 1e6
    least, whole = cell_km2.min(), cell_km2.sum()
    inner = _AREAS_KM2[(1.01 * least < _AREAS_KM2) & (0.99 * whole > _AREAS_KM2)]
    areas = np.unique([least, *inner, whole])
    window, best, ends = np.zeros((3, len(cells)))
    mean_mm, mean_end = np.zeros((2, len(areas)))
    trailing, dropped = iter(stack), 0
    for field in stack:
        feedback.check()
        end, rain = to_seconds(field.period.end), np.fmax(field.values.ravel()[cells], 0)
        window += rain
        while dropped < len(starts) and starts[dropped] < end - duration_s:
            window -= np.fmax(next(trailing).values.ravel()[cells], 0)
            dropped += 1
        if not rain.any():
            continue
        total = np.maximum(np.round(window, DECIMALS), 0)
        ends[total > best] = end
        np.maximum(best, total, out=best)
        if (
            np.minimum(total @ cell_km2 / areas, total.max()) > mean_mm
        ).any():  # else none can rise
            means = np.round(_wettest_means(total, cell_km2, areas), DECIMALS)
            mean_end[means > mean_mm] = end
            np.maximum(mean_mm, means, out=mean_mm)
    maps = np.full((2, counted.size), np.nan)
    maps[:, cells] = best, np.where(best > 0, ends, np.nan)
    depth_mm, ended = maps.reshape(2, *counted.shape)
    return _Sliding(duration_s, depth_mm, ended, areas, mean_mm, mean_end)


def _wettest_means(depth_mm: Array, cell_km2: Array, areas: Array) -> Array:
    rank = ((1 - depth_mm / depth_mm.max()) * _CLASSES).astype(np.intp)
    area, volume = (np.bincount(rank, weights) for weights in (cell_km2, cell_km2 * depth_mm))
    area, volume = (np.append(0, np.cumsum(sums[area > 0])) for sums in (area, volume))
    return np.interp(areas, area, volume) / areas


def _depth_area_table(every: Sequence[_Sliding], first: datetime) -> Table:
    """No window begins before `first`."""

    def rows() -> Iterator[list[Any]]:
        for one in every:
            for area, depth, end in zip(one.area_km2, one.mean_mm, one.mean_end):
                times = max(from_seconds(end - one.duration_s), first), from_seconds(end)
                yield [one.duration_s / 3600, area, depth, *(times if depth else (None, None))]

    columns = dict.fromkeys(("duration_h", "area_km2", "depth_mm"), float)
    return Table({**columns, "start": datetime, "end": datetime}, rows())
