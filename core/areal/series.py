"""The long, wide and totals tables of a series of catchment rain."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import datetime
from itertools import repeat
from typing import Any

import numpy as np

from ..model.catchment_names import report_renamed, unique_names
from ..model.periods import Period
from ..model.table import Shapes, Table
from ..support.feedback import LOG, Feedback
from ..support.findings import note
from ..support.text import listing, tr
from .coverage import Coverage
from .outlines import as_multipolygon
from .rain import ArealRain

_TIMES = {"start": datetime, "end": datetime}
KEY_COLUMNS: Mapping[str, type] = {"catchment": str, **_TIMES}
TIME_MEASURED: Mapping[str, type] = {"time_measured": float}
_MEASURES = ("depth_mm", "volume_m3", "coverage", "min_mm", "max_mm")


def long_table(
    names: Sequence[str], rains: Iterable[ArealRain], extra: Mapping[str, type] | None = None
) -> Table:
    """A row a period and catchment, made as `rains` is read.

    `extra` names further columns and their types: NULL where a period's `extra` lacks them.
    """
    more = dict(extra or {})

    def rows() -> Iterator[Sequence[Any]]:
        for rain in rains:
            columns = [getattr(rain, name) for name in _MEASURES]
            columns += [rain.extra.get(name) for name in more]
            cells = [_cells(column) for column in columns]
            yield from zip(names, repeat(rain.period.start), repeat(rain.period.end), *cells)

    return Table({**KEY_COLUMNS, **dict.fromkeys(_MEASURES, float), **more}, rows())


def _cells(column: Any) -> Iterable[Any]:
    if isinstance(column, np.ndarray) and column.ndim:
        return column.tolist()
    return column if isinstance(column, (list, tuple)) else repeat(column)


def wide_table(names: Sequence[str], rains: Iterable[ArealRain], feedback: Feedback = LOG) -> Table:
    """A row a period, and a column of depths in mm a catchment."""
    headers = unique_names(names, _TIMES, str.casefold)
    report_renamed(names, headers, feedback)
    rows = ([rain.period.start, rain.period.end, *rain.depth_mm.tolist()] for rain in rains)
    return Table({**_TIMES, **dict.fromkeys(headers, float)}, rows)


def totals_table(coverage: Coverage, rains: Iterable[ArealRain], feedback: Feedback = LOG) -> Table:
    """A polygon a catchment with its total over one or more periods, given in time order.

    The total is NULL if any time is missing, be it a period without a depth or a gap between
    periods. `known_mm` is then the sum of the rest. The polygons' own attributes come last.
    """
    catchments = coverage.catchments
    known_mm, known_s, covered_s, measured_s, alone_mm = np.zeros((5, len(catchments.names)))
    periods = []
    for rain in _without_overlap(rains, feedback):
        seconds, known = rain.period.length.total_seconds(), np.isfinite(rain.depth_mm)
        known_mm += np.where(known, rain.depth_mm, 0)
        known_s += seconds * known
        covered_s += seconds * rain.coverage
        measured_s += np.where(known, seconds * rain.extra.get("time_measured", 1), 0)
        alone_mm += np.where(known, rain.extra.get("gauges_only_mm", 0), 0)
        periods.append(rain.period)
    span = Period.spanning(periods)
    span_s = span.length.total_seconds()
    complete = (known_s == span_s) & (known_s > 0)
    if not complete.all():
        feedback.note(
            "totals_incomplete",
            tr(
                "Catchments with missing time, and so no total ({count}): {names}. "
                "Their known_mm is the sum of the periods that are known."
            ).format(count=(~complete).sum(), names=listing(np.array(catchments.names)[~complete])),
        )
    depth_mm = np.where(complete, known_mm, np.nan)
    measures = {
        "depth_mm": depth_mm,
        "volume_m3": depth_mm / 1000 * coverage.area_m2,
        "coverage": covered_s / max(span_s, 1),
        "known_mm": np.where(known_s > 0, known_mm, np.nan),
        "missing_h": (span_s - known_s) / 3600,
        "area_km2": coverage.area_m2 / 1e6,
        "time_measured": measured_s / max(span_s, 1),
        "gauges_only_share": alone_mm / np.where(known_mm > 0, known_mm, np.nan),
    }
    shapes = map(as_multipolygon, catchments.shapes)
    columns, cells = {**KEY_COLUMNS, **dict.fromkeys(measures, float)}, list(measures.values())
    # A GeoPackage's own numbering is made anew, and it keeps these two names for itself.
    own = {name: values for name, values in catchments.attributes.items() if name != "fid"}
    for name, values in zip(
        unique_names(list(own), [*columns, "fid", "geom"], str.casefold), own.values()
    ):
        columns[name], typed = _typed(values)
        cells.append(typed)
    rows = zip(catchments.names, repeat(span.start), repeat(span.end), *cells, shapes)
    return Table(columns, rows, Shapes("MultiPolygon", catchments.crs))


def _typed(values: Sequence[Any]) -> tuple[type, Any]:
    """The type of a column that holds all these values, and the values as it takes them."""
    known = [value for value in values if value is not None]
    kinds = set(map(type, known))
    for kind, holds in (
        (bool, {bool}),
        (int, {int}),
        (float, {int, float}),
        (datetime, {datetime}),
    ):
        if kinds and kinds <= holds and all(getattr(value, "tzinfo", True) for value in known):
            return kind, values
    return str, [None if value is None else str(value) for value in values]


def _without_overlap(rains: Iterable[ArealRain], feedback: Feedback) -> Iterator[ArealRain]:
    """Running hours would count the same rain many times over."""
    end, skipped = None, 0
    for rain in rains:
        if end is None or rain.period.start >= end:
            end = rain.period.end
            yield rain
        else:
            skipped += 1
    if skipped:
        feedback.note(
            "totals_skip_overlaps",
            tr("Periods left out of the totals as they overlap earlier ones: {count}.").format(
                count=skipped
            ),
        )


def reported(
    names: Sequence[str], rains: Iterable[ArealRain], feedback: Feedback = LOG
) -> Iterator[ArealRain]:
    """Pass `rains` on, then say how many depths are missing or rest on part of an area."""
    missing, partial = np.zeros((2, len(names)), int)
    for rain in rains:
        missing += np.isnan(rain.depth_mm)
        partial += np.isfinite(rain.depth_mm) & (rain.coverage < 1)
        yield rain
    no_depth = tr(
        "Rows with no depth, as too little is known (see MIN_COVERAGE): {count} ({names})."
    )
    in_part = tr(
        "Rows whose depth is the mean of only the known part of the catchment: {count} ({names})."
    )
    for finding, counts in (
        (note("rows_without_depth", no_depth), missing),
        (note("rows_partly_covered", in_part), partial),
    ):
        if counts.any():
            affected = listing(np.array(names)[counts > 0])
            feedback.report(finding.filled(count=counts.sum(), names=affected))
