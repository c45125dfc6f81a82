"""Tables of durations by return periods: NOAA Atlas 14's, the Bureau of Meteorology's, any plain
one, and those with a row for each depth, as Design rainfall writes them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ...model.design_rain import DesignRain, DesignUnit, MaximaSeries, in_series
from ...support.arrays import Array
from ...support.errors import Ask, InputError, NeedsSetting
from ...support.text import listing, tr
from ..tables.catchment_table import catchment_name, number, read_columns
from . import labels

Rows = Sequence[Sequence[str]]
_LONG = ("duration_h", "return_period_years", "depth_mm")
_MOST_INCHES_IN_AN_HOUR = 6
"""No table has more for its commonest storm. Only a desert's has as few mm."""


class _DepthBlock(NamedTuple):
    """`heading` is all the text above the numbers."""

    heading: str
    hours: list[float]
    periods: list[tuple[float, MaximaSeries]]
    cells: list[list[str]]


def design_table(rows: Rows, source: str, unit: DesignUnit) -> DesignRain:
    for at, row in enumerate(rows[:2]):
        if set(_LONG) <= {cell.strip().casefold() for cell in row}:
            return _checked(_long_table(row, rows[at + 1 :], source))
    block = _block(rows, source) or _turned_block(rows)
    if block is None:
        raise InputError(
            tr(
                "{file} holds no design table. It needs a row of return periods, such as 2, 10, "
                "100, above rows that each begin with a duration, such as 15 min or 24 h."
            ).format(file=source)
        )
    if re.search(r"(upper|lower) (bound|limit)", block.heading, re.I):
        raise InputError(
            tr("{file} holds a confidence limit. Download the estimates themselves.").format(
                file=source
            )
        )
    hours, (years, series) = np.array(block.hours), _years(block)
    depth = _in_mm(_numbers(block.cells, source), hours, block.heading, source, unit)
    down, across = np.argsort(hours), np.argsort(years)
    maker = re.search(r"NOAA Atlas \d+[\w ]*|Bureau of Meteorology", block.heading)
    name = f"{maker[0].strip()} ({source})" if maker else source
    depth = depth[None, down][..., across]
    return _checked(
        DesignRain(name, hours[down], years[across], depth, series, point=_point(block.heading))
    )


def _block(rows: Rows, source: str) -> _DepthBlock | None:
    """The first row of return periods that has durations under it. Later blocks are limits."""
    for at, header in enumerate(rows):
        found = {
            n: one for n, cell in enumerate(header) if n and (one := labels.return_period(cell))
        }
        if len(found) < 2 or labels.duration_h(header[0]) or labels.plain_number(header[0]):
            continue
        body = []
        for row in rows[at + 1 :]:
            if labels.duration_h(row[0]) or labels.plain_number(row[0]):
                body.append([*row, *[""] * len(header)])
            elif all(map(labels.plain_number, row[min(found) :] or [""])):
                raise InputError(
                    tr("{file}: '{label}' is no duration. Write it as 15 min, 3 h or 2 d.").format(
                        file=source, label=row[0]
                    )
                )
            elif body:
                break
        if body:
            _check_header(header, found, all(labels.plain_number(row[0]) for row in body), source)
            heading = "\n".join(",".join(row) for row in rows[: at + 1])
            hours = _hours([row[0] for row in body], header[0], source)
            return _DepthBlock(
                heading, hours, [*found.values()], [[r[n] for n in found] for r in body]
            )
    return None


def _check_header(
    header: Sequence[str], found: dict[int, tuple[float, MaximaSeries]], bare: bool, source: str
) -> None:
    """Rows that begin with `bare` numbers could as well be the return periods."""
    for n, cell in enumerate(header):
        if n and n not in found and re.search(r"\d", cell):
            message = tr("{file}: '{label}' is no return period. Write it as 10, 10 yr or 10%.")
            raise InputError(message.format(file=source, label=cell))
    across = {labels.plain_number(cell) for cell in header}
    if bare and across & {24, 60, 1440} and not across & {50, 100}:
        message = tr(
            "{file} does not show whether its durations run down or across. Write each with its "
            "unit, as 15 min or 3 h."
        )
        raise InputError(message.format(file=source))


def _turned_block(rows: Rows) -> _DepthBlock | None:
    """With the durations across, each with its unit, and the return periods down."""
    for at, (corner, *header) in enumerate(rows):
        hours = [one for cell in header if (one := labels.duration_h(cell))]
        body = [(t, row) for row in rows[at + 1 :] if (t := labels.return_period(row[0]))]
        if hours and len(hours) == len(header) and len(body) > 1:
            heading = "\n".join([*(",".join(row) for row in rows[:at]), corner])
            cells = [[[*row, *[""] * n][n] for _, row in body] for n in range(1, len(hours) + 1)]
            return _DepthBlock(heading, hours, [one for one, _ in body], cells)
    return None


def _hours(cells: Sequence[str], heading: str, source: str) -> list[float]:
    bare = [value for cell in cells if (value := labels.plain_number(cell))]
    unit = labels.heading_hours(heading)
    if bare and unit is None:
        if len(bare) < len(cells) or min(bare) < 5 or not {30, 60, 1440} & {*bare} or 24 in bare:
            raise InputError(
                tr(
                    "{file} does not say the unit of the durations {durations}. Write them as "
                    "15 min or 3 h, or head their column 'Duration (min)' or 'Duration (h)'."
                ).format(file=source, durations=listing(f"{value:g}" for value in bare))
            )
        unit = 1 / 60
    return [labels.duration_h(c) or (labels.plain_number(c) or 0) * (unit or 0) for c in cells]


def _years(block: _DepthBlock) -> tuple[Array, MaximaSeries]:
    """The Bureau's tables mix both series. They are put on that of their probabilities."""
    kinds = [kind for _, kind in block.periods]
    years = np.array([value for value, _ in block.periods])
    if MaximaSeries.ANNUAL in kinds:
        converted = in_series(years, MaximaSeries.PARTIAL, MaximaSeries.ANNUAL)
        return np.where(
            [k is MaximaSeries.PARTIAL for k in kinds], converted, years
        ), MaximaSeries.ANNUAL
    if MaximaSeries.PARTIAL in kinds or years.min() <= 1:
        return years, MaximaSeries.PARTIAL
    return years, labels.stated_series(block.heading)


def _numbers(cells: Rows, source: str) -> Array:
    for cell in (cell for row in cells for cell in row):
        if labels.plain_number(cell) is None and cell.strip().lower() not in ("", "-", "na"):
            raise InputError(
                tr("{file}: '{value}' is no depth. Correct it, or leave it empty.").format(
                    file=source, value=cell
                )
            )
    values = np.array([[labels.plain_number(cell) for cell in row] for row in cells], float)
    return np.where(values > 0, values, np.nan)


def _in_mm(values: Array, hours: Array, heading: str, source: str, given: DesignUnit) -> Array:
    stated, per_hour = labels.stated_unit(heading)
    depth = values * hours[:, None] if per_hour else values
    if stated and given.value not in (None, stated):
        raise InputError(
            tr("{file} states another unit than DESIGN_UNIT. Leave that at its default.").format(
                file=source
            )
        )
    in_an_hour = np.fmin.reduce(depth, axis=1) / hours**0.4
    if not (stated or given.value) and np.fmax.reduce(in_an_hour) < _MOST_INCHES_IN_AN_HOUR:
        raise NeedsSetting(
            tr(
                "{file} states no unit, and its depths are small enough to be inches. Set "
                "DESIGN_UNIT."
            ).format(file=source),
            [Ask("DESIGN_UNIT", DesignUnit.INCH)],
        )
    return depth * (stated or given.value or 1)


def _point(heading: str) -> tuple[float, float] | None:
    lon, lat = (
        re.search(rf"{name}[:, ]+(-?\d+\.\d+)", heading) for name in ("Longitude", "Latitude")
    )
    return (float(lon[1]), float(lat[1])) if lon and lat else None


def _long_table(columns: Sequence[str], rows: Rows, source: str) -> DesignRain:
    more: dict[str, Any] = {"catchment": catchment_name, "series": MaximaSeries, "period_h": number}
    present = {column.strip().casefold() for column in columns}
    readers = {**dict.fromkeys(_LONG, number), **{k: v for k, v in more.items() if k in present}}
    cells = read_columns(columns, ([*row, *[""] * len(columns)] for row in rows), readers, source)
    keys = cells.get("catchment", [""] * len(rows)), cells[_LONG[0]], cells[_LONG[1]]
    axes, places = zip(*(np.unique(key, return_inverse=True) for key in keys))
    if not rows or len({*zip(*keys)}) < len(rows):
        raise InputError(
            tr("{file} needs one row for each catchment, duration and return period.").format(
                file=source
            )
        )
    depth = np.full([len(axis) for axis in axes], np.nan)
    depth[places] = cells["depth_mm"]
    return DesignRain(
        source,
        axes[1],
        axes[2],
        np.where(depth > 0, depth, np.nan),
        cells.get("series", [MaximaSeries.UNSTATED])[0],
        names=tuple(axes[0].tolist()) if "catchment" in cells else (),
        period_h=float(np.nan_to_num(cells.get("period_h", [0])).max()),
    )


def _checked(design: DesignRain) -> DesignRain:
    depth, axes = design.depth_mm, (design.duration_h, design.years)
    rate, problem = depth / np.fmax(design.duration_h, 1e-6)[:, None], ""
    if len(design.years) < 2 or not np.isfinite(depth).any():
        problem = tr("{file} needs depths for two or more return periods.")
    elif not all((np.diff(axis, prepend=0) > 0).all() for axis in axes):
        problem = tr("{file}: each duration and return period must be above 0, and be there once.")
    elif (depth < np.fmax.accumulate(depth, axis=2)).any():
        problem = tr("{file}: a depth is less than that of a shorter return period. Correct it.")
    elif not design.names and (depth < 0.9 * np.fmax.accumulate(depth, axis=1)).any():
        problem = tr(
            "{file}: the values fall as the duration grows. If they are intensities, write mm/h "
            "or in/h in the table's first cell."
        )
    elif not design.names and (rate > 1.1 * np.fmin.accumulate(rate, axis=1)).any():
        problem = tr(
            "{file}: the intensity rises as the duration grows. Check the durations, and write "
            "mm/h or in/h above the table only if its values are intensities."
        )
    if problem:
        raise InputError(problem.format(file=design.source))
    return design
