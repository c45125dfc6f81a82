"""All catchments on one unbroken time axis, which is what every model's format needs."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import timedelta, timezone, tzinfo

import numpy as np

from ...model.catchment_series import CatchmentSeries
from ...model.periods import Period, from_seconds
from ...support.arrays import Array
from ...support.errors import InputError
from ...support.feedback import Feedback
from ...support.limits import MAX_CELLS, check_steps
from ...support.text import tr
from .settings import ExportUnit, GapFilling

_MM_PER_INCH = 25.4


@dataclass(frozen=True, eq=False)
class Timeline:
    """Periods from each of `edges` (seconds since 1970, UTC) to the next.

    `depth_mm` and `doubtful` have a row a catchment and a column a period. A doubtful depth is
    provisional, filled, or rests on part of the area or time.
    `offset_s` leads from UTC to the output's clock.
    `lon_lat` has a row a catchment, if their places are known; NaN for one with no area.
    """

    names: tuple[str, ...]
    edges: Array
    depth_mm: Array
    doubtful: Array
    offset_s: int
    lon_lat: Array | None

    @property
    def step_s(self) -> int | None:
        """The length of the periods; None if they differ."""
        lengths = np.unique(np.diff(self.edges))
        return int(lengths[0]) if len(lengths) == 1 else None

    @property
    def zone_name(self) -> str:
        return str(timezone(timedelta(seconds=self.offset_s)))

    def clock(self) -> list[str]:
        """The edges on the output's clock, as 2024-06-01 13:00:00."""
        times = np.datetime_as_string((self.edges + self.offset_s).astype("datetime64[s]"))
        return [time.replace("T", " ") for time in times.tolist()]

    def values(self, unit: ExportUnit) -> Array:
        depth = self.depth_mm / _MM_PER_INCH if unit.in_inches else self.depth_mm
        return depth * 3600 / np.diff(self.edges) if unit.is_rate else depth

    def filled(self, how: GapFilling) -> Timeline:
        """With the missing depths filled as far as there is something to fill them from."""
        missing, seconds = np.isnan(self.depth_mm), np.diff(self.edges)
        filling = np.full(missing.shape, 0 if how is GapFilling.DRY else np.nan)
        if how is GapFilling.OTHER_CATCHMENTS:
            known = (~missing).sum(axis=0)
            filling[:] = np.nansum(self.depth_mm, axis=0) / np.where(known, known, np.nan)
        elif how is GapFilling.INTERPOLATE:
            middles, rates = self.edges[:-1] + seconds / 2, self.depth_mm / seconds
            for row in np.flatnonzero(~missing.all(axis=1)):
                known = ~missing[row]
                filling[row] = np.interp(middles, middles[known], rates[row, known]) * seconds
        depth_mm = np.where(missing, filling, self.depth_mm)
        return replace(self, depth_mm=depth_mm, doubtful=self.doubtful | missing)


def spell(value: float, missing: str) -> str:
    """A plain decimal, since not every model reads exponents."""
    return missing if math.isnan(value) else f"{value:.6f}".rstrip("0").rstrip(".")


def make_timeline(
    series: CatchmentSeries,
    zone: tzinfo,
    places: Mapping[str, tuple[float, float]] | None,
    feedback: Feedback,
) -> Timeline:
    """Time that the table has no row for becomes missing periods."""
    offset_s = fixed_offset_s(zone, np.union1d(series.start, series.end))
    kept = _without_overlap(series, offset_s, feedback)
    start, end = series.start[kept], series.end[kept]
    edges = _edges(start, end, len(series.names))
    shape, at = (len(series.names), len(edges) - 1), np.searchsorted(edges, start)
    depth_mm, doubtful = np.full(shape, np.nan), np.zeros(shape, bool)
    depth_mm[series.catchment[kept], at] = series.depth_mm[kept] + 0.0  # no "-0"
    doubtful[series.catchment[kept], at] = (series.provisional | (series.unmeasured > 0))[kept]
    lon_lat = None if places is None else np.array([places[name] for name in series.names])
    return Timeline(series.names, edges, depth_mm, doubtful, offset_s, lon_lat)


def fixed_offset_s(zone: tzinfo, times: Array) -> int:
    offsets = {from_seconds(time).astimezone(zone).utcoffset() or timedelta() for time in times}
    if len(offsets) > 1:
        raise InputError(
            tr(
                "The clocks of {zone} change within the input's time span, so an hour would be "
                "skipped or repeated. Give TIME_ZONE as a fixed offset, such as {offset}."
            ).format(zone=zone, offset=timezone(min(offsets)))
        )
    return round(offsets.pop().total_seconds())


def _without_overlap(series: CatchmentSeries, offset_s: int, feedback: Feedback) -> Array:
    """A mask of rows. Of running periods, those that follow the clock are kept."""
    start, end = np.unique([series.start, series.end], axis=1)
    if (start[1:] >= end[:-1]).all():
        return np.ones(len(series.end), bool)
    length = end[0] - start[0]
    if (end - start != length).any():
        first = (start[1:] < end[:-1]).argmax()
        one, other = (
            Period(from_seconds(start[i]), from_seconds(end[i])) for i in (first, first + 1)
        )
        raise InputError(
            tr(
                "The table has periods that overlap and differ in length, such as {one} and "
                "{other}. Filter it to periods of one length."
            ).format(one=one, other=other)
        )
    phase = (series.end + offset_s) % length
    kept = phase == (0 if (phase == 0).any() else (end[0] + offset_s) % length)
    message = tr(
        "The table's periods overlap. Only those that follow on from the one ending {end} are "
        "written; rows left out: {count}."
    ).format(end=Period.at(from_seconds(series.end[kept].min())), count=(~kept).sum())
    feedback.note("export_overlap_left_out", message)
    return kept


def _edges(start: Array, end: Array, catchments: int) -> Array:
    """Even steps if the periods lie on them, else the periods and the gaps between them."""
    edges, step = np.union1d(start, end), end[0] - start[0]
    even = (end - start == step).all() and not ((edges - edges[0]) % step).any()
    count = (edges[-1] - edges[0]) // step if even else len(edges) - 1
    span = Period(from_seconds(edges[0]), from_seconds(edges[-1]))
    check_steps(count, span)
    if count * catchments > MAX_CELLS:
        raise InputError(
            tr(
                "The time span {span} would need {count} values; the limit is {most}. Look for a "
                "mistyped year, or export fewer catchments at a time."
            ).format(span=span, count=count * catchments, most=MAX_CELLS)
        )
    return edges[0] + step * np.arange(count + 1) if even else edges
