"""A pandas DataFrame as a sheet, through its own methods: pandas is never imported."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....support.text import tr
from ..sheet import Column, NoReadings, Sheet, check_readings


def is_frame(given: object) -> bool:
    """Whether this is a DataFrame or a Series, or a GeoDataFrame."""
    return hasattr(given, "iloc") and hasattr(given, "index")


def frame_sheet(frame: Any, number: int) -> Sheet:
    """The index counts as columns, unless it only numbers the rows. Rows are counted from 1."""
    source = f"DataFrame {number}" if number else "DataFrame"
    if frame.ndim == 1:
        frame = frame.to_frame("value" if frame.name is None else frame.name)
    if not frame.size:
        raise NoReadings(tr("{file} is empty. Choose another file.").format(file=source))
    check_readings(frame.size / 10, source)
    levels = map(frame.index.get_level_values, range(frame.index.nlevels))
    named = [(i.name or "", i) for i in levels if i.name is not None or i.dtype.kind not in "iu"]
    named += [(name, frame.iloc[:, at]) for at, name in enumerate(frame.columns)]
    shapes = next((values for _, values in named if values.dtype.name == "geometry"), None)
    columns = [_column(name, values) for name, values in named if values.dtype.name != "geometry"]
    lines = np.arange(1, len(frame) + 1, dtype=np.int32)
    headed = frame.columns.tolist() != list(range(frame.shape[1]))
    if not headed:
        columns = [Column(str(at), c.cells, c.codes) for at, c in enumerate(columns, 1)]
    if shapes is None:
        return Sheet(source, source, columns, lines, headed=headed)
    return Sheet(
        source, source, columns, lines, _points(shapes), shapes.crs and shapes.crs.to_wkt()
    )


def _column(name: Any, values: Any) -> Column:
    codes, distinct = values.factorize()
    if distinct.dtype.kind == "M":
        # As in a CSV file that pandas writes, a column of bare midnights is one of dates.
        are_dates = distinct.tz is None and (distinct == distinct.normalize()).all()
        cells = [time.isoformat()[: 10 if are_dates else None] for time in distinct]
    elif values.dtype.name.lower() == "float32":
        cells = np.asarray(distinct, np.float32).astype(str).astype(float).tolist()
    else:
        cells = [cell if type(cell) in (int, float) else str(cell) for cell in distinct.tolist()]
    label = " ".join(map(str, name)) if isinstance(name, tuple) else str(name)
    return Column(label.strip(), [None, *cells], (codes + 1).astype(np.int32))


def _points(shapes: Any) -> Column:
    first: dict[tuple[float, float] | None, int] = {}
    numbers = [first.setdefault(_place(shape), len(first)) for shape in shapes]
    return Column("", list(first), np.array(numbers, np.int32))


def _place(shape: Any) -> tuple[float, float] | None:
    is_point = shape is not None and shape.geom_type == "Point" and not shape.is_empty
    return (shape.x, shape.y) if is_point else None
