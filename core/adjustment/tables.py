"""The tables of an adjustment: what was fitted in each period, and what became of each gauge."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from datetime import datetime
from typing import Any

import numpy as np

from ..model.gauges import Gauges
from ..model.periods import Period, from_seconds, to_seconds
from ..model.table import Shapes, Table, point_wkb
from ..support.arrays import Array
from .method import Method
from .period_result import Adjusted

_KINDS = {"b": bool, "i": int, "u": int, "f": float}
_READING = {"reading_mm": float, "reading_start": datetime, "reading_end": datetime}
"""The long reading of which `gauge_mm` is a share."""


class FitTable:
    """A row a period. `add` each result, then take `table`."""

    def __init__(self, method: Method, long_readings: bool) -> None:
        self._fitted = dict.fromkeys(method.fitted_columns, float)
        self._last = {"long_readings": int} if long_readings else {}
        self._rows: list[tuple[tuple[Any, ...], Mapping[str, float]]] = []

    def add(self, adjusted: Adjusted) -> None:
        period, fit = adjusted.field.period, adjusted.fit
        self._fitted.update(dict.fromkeys(fit.fitted, float))
        head = period.start, period.end, adjusted.status, adjusted.gauges_used, fit.note or None
        self._rows.append((head, {**fit.fitted, "long_readings": adjusted.long_readings}))

    def table(self) -> Table:
        head = {"start": datetime, "end": datetime, "status": str, "gauges_used": int, "note": str}
        tail = {**self._fitted, **self._last}
        rows = ((*row, *map(fitted.get, tail)) for row, fitted in self._rows)
        return Table({**head, **tail}, rows)


class GaugeTable:
    """A point for each station and period, used or not. `add` each result, then take `table`."""

    def __init__(self, method: Method, gauges: Gauges, long_readings: bool) -> None:
        self._gauges = gauges
        self._columns: dict[str, type] = {
            "gauge_mm": float,
            "radar_mm": float,
            "adjusted_mm": float,
            "used": bool,
            "reason": str,
            **method.gauge_columns,
            **(_READING if long_readings else {}),
        }
        self._periods: list[tuple[Period, dict[str, tuple[Array, Array]]]] = []

    def add(self, adjusted: Adjusted) -> None:
        """Each column is kept as the numbers of the stations that it is about, and its values."""
        field, seen, fit = adjusted.field, adjusted.case.gauges, adjusted.fit
        columns = {}
        for name, given in fit.per_gauge.items():
            values = np.asarray(given)
            self._columns.setdefault(name, _KINDS.get(values.dtype.kind, str))
            columns[name] = fit.case.gauges.index, values
        everyone = np.arange(len(self._gauges.names))
        columns.update(
            gauge_mm=(seen.index, seen.depth_mm),
            radar_mm=(seen.index, adjusted.case.radar_at_gauges),
            adjusted_mm=(seen.index, field.grid.sample(field.values, seen.row, seen.col)),
            used=(everyone, adjusted.reasons == ""),
            reason=(everyone, adjusted.reasons),
        )
        if seen.shares is not None:
            columns.update(_reading_columns(seen.shares.readings, field.period))
        self._periods.append((field.period, columns))

    def table(self) -> Table:
        columns = {"station": str, "start": datetime, "end": datetime, **self._columns}
        return Table(columns, self._rows(), Shapes("Point", self._gauges.crs))

    def _rows(self) -> Iterator[tuple[Any, ...]]:
        names = self._gauges.names
        points = list(map(point_wkb, self._gauges.x, self._gauges.y))
        for period, columns in self._periods:
            cells = np.full((len(names), len(self._columns)), None, object)
            for place, name in enumerate(self._columns):
                if name in columns:
                    stations, values = columns[name]
                    cells[stations, place] = values
            cells[cells == ""] = None
            for name, row, point in zip(names, cells.tolist(), points):
                yield name, period.start, period.end, *row, point


def _reading_columns(readings: Gauges, period: Period) -> dict[str, tuple[Array, Array]]:
    """Where two readings meet in the period: the one that has more of it."""
    start, end = to_seconds(period.start), to_seconds(period.end)
    order = np.argsort(
        np.maximum(readings.start, start) - np.minimum(readings.end, end), kind="stable"
    )
    chosen = readings.keep(order[np.unique(readings.station[order], return_index=True)[1]])
    times = (np.array([*map(from_seconds, at)], object) for at in (chosen.start, chosen.end))
    columns = zip(_READING, (chosen.depth_mm, *times))
    return {name: (chosen.station, values) for name, values in columns}
