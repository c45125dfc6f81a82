"""A job's results as pandas and xarray hold them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import datetime
from itertools import islice
from typing import Any

import numpy as np

from ..areal.series import KEY_COLUMNS
from ..io.stack import cf
from ..model.field import Stack
from ..model.grid import Grid
from ..model.periods import Period, to_seconds
from ..model.quantities import Quantity
from ..model.table import Table
from ..support.arrays import Array
from ..support.errors import InputError
from ..support.extras import import_extra
from ..support.feedback import Feedback
from ..support.text import tr
from .result import Result, catchment_table

_UNITS = {"mm": "mm", "m3": "m3", "coverage": "1"}
"""By the last word of a column's name."""
_TIME_ENCODING = {"units": "seconds since 1970-01-01 00:00:00", "dtype": "float64"}
_BATCH_ROWS = 50_000
"""Rows take ten times the memory of the columns that are made of them."""


def catchment_frame(names: Sequence[str], results: Iterable[Result], feedback: Feedback) -> Any:
    """The catchment table, with the columns that it has in a file."""
    return _as_frame(catchment_table(names, (result.rain for result in results), feedback))


def dataset(
    names: Sequence[str],
    periods: Sequence[Period],
    grid: Grid | None,
    results: Iterable[Result],
    feedback: Feedback,
) -> Any:
    """The table's columns by time and catchment; with a `grid`, the adjusted rasters too."""
    xarray = import_extra("xarray")
    rasters = None if grid is None else _room_for(len(periods), grid)

    def kept() -> Iterator[Result]:
        for step, result in enumerate(results):
            if rasters is not None:
                rasters[step] = result.field.values
            yield result

    frame = catchment_frame(names, kept(), feedback).drop(columns=list(KEY_COLUMNS))
    variables: dict[Any, Any] = {
        name: (("time", "catchment"), _by_time(column, len(periods)), _unit(name))
        for name, column in frame.items()
    }
    seconds = [(to_seconds(period.start), to_seconds(period.end)) for period in periods]
    bounds = np.array(seconds, "datetime64[s]").astype("datetime64[ns]")
    coordinates: dict[str, Any] = {
        "time": ("time", bounds[:, 1], cf.TIME, _TIME_ENCODING),
        "time_bnds": (("time", "bnds"), bounds),
        "catchment": ("catchment", list(names)),
    }
    if grid is not None:
        axes = cf.map_axes(grid)
        about = cf.data_attributes(Stack(grid, Quantity.DEPTH, periods, lambda _: iter(())))
        variables = {Quantity.DEPTH.value: (("time", *axes), rasters, about), **variables}
        coordinates.update({name: (name, *axis) for name, axis in axes.items()})
        coordinates["crs"] = (), np.int32(0), cf.grid_mapping(grid)
    attributes = {"Conventions": cf.CONVENTIONS, **cf.global_attributes(Quantity.DEPTH)}
    return xarray.Dataset(variables, coordinates, attributes)


def _room_for(count: int, grid: Grid) -> Array:
    try:
        return np.empty((count, *grid.shape), "float32")
    except MemoryError:
        raise InputError(
            tr(
                "The rasters would need {size:.0f} GB of memory. Pass rasters=False, or write "
                "them to a file with write_results."
            ).format(size=count * grid.rows * grid.cols * 4 / 1e9)
        ) from None


def _by_time(column: Any, count: int) -> Array:
    return column.to_numpy(copy=True).reshape(count, -1)


def _unit(column: str) -> Mapping[str, str]:
    unit = _UNITS.get(column.rpartition("_")[2])
    return {"units": unit} if unit else {}


def _as_frame(table: Table) -> Any:
    """Times are aware and in UTC, and a missing number is NaN."""
    pandas, rows = import_extra("pandas"), iter(table.rows)

    def framed(batch: Sequence[Sequence[Any]]) -> Any:
        frame = pandas.DataFrame.from_records(batch, columns=list(table.columns))
        for name, kind in table.columns.items():
            if kind is datetime:
                frame[name] = pandas.to_datetime(frame[name], utc=True)
            elif kind is float:
                frame[name] = frame[name].astype(float)
        return frame

    parts = [framed(batch) for batch in iter(lambda: list(islice(rows, _BATCH_ROWS)), [])]
    return pandas.concat(parts, ignore_index=True) if parts else framed([])
