"""Tables of time spans that the user writes: rain-free times, and manual rain types."""

from __future__ import annotations

from collections.abc import Callable
from datetime import datetime, timedelta
from typing import TYPE_CHECKING, Any, TypeVar

from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from ..core.errors import InputError
from ..core.periods import Period, parse_iso
from ..core.radar.settings import RainType, TypeSpan
from ..core.text import listing, tr
from .compat import from_qt, is_null

if TYPE_CHECKING:
    from .run import Run

T = TypeVar("T")
_Row = dict[str, Any]


def read_spans(run: Run, name: str) -> tuple[Period, ...]:
    return _read(run, name, ("start", "end"), _period)


def read_type_spans(run: Run, name: str) -> tuple[TypeSpan, ...]:
    return _read(run, name, ("start", "end", "rain_type"), _type_span)


def _read(
    run: Run, name: str, columns: tuple[str, ...], convert: Callable[[_Row], T]
) -> tuple[T, ...]:
    if not run.given(name):
        return ()
    source = run.get("Source", name)
    names = [column.strip().lower() for column in source.fields().names()] if source else []
    if not set(columns) <= set(names):
        raise InputError(
            tr("{name} needs the columns {needed}, but has: {found}.").format(
                name=name, needed=listing(columns), found=listing(names) or tr("none")
            )
        )
    spans = []
    for number, feature in enumerate(source.getFeatures(), 1):
        cells = zip(names, feature.attributes())
        row = {column: "" if is_null(value) else value for column, value in cells}
        try:
            if any(row[column] != "" for column in columns):
                spans.append(convert(row))
        except ValueError as error:
            raise InputError(
                tr(
                    "Row {number} of {name} cannot be read ({cause}). Write times as "
                    "2024-06-01T12:00Z with the start first, and types as convective or stratiform."
                ).format(number=number, name=name, cause=error)
            ) from error
    if not spans:
        raise InputError(tr("{name} has no rows. Fill it or leave it out.").format(name=name))
    return tuple(spans)


def _period(row: _Row) -> Period:
    return Period(_time(row["start"], 0), _time(row["end"], 1))


def _time(value: Any, days_on: int) -> datetime:
    """A bare date stands for its whole day, so as an end it is the midnight after it."""
    if isinstance(value, QDateTime):
        return from_qt(value)
    text = value.toString(Qt.DateFormat.ISODate) if isinstance(value, QDate) else str(value).strip()
    return parse_iso(text) + timedelta(days=days_on if len(text) <= len("2024-06-01") else 0)


def _type_span(row: _Row) -> TypeSpan:
    kind = RainType(str(row["rain_type"]).strip().lower())
    tile = None if row.get("tile", "") == "" else int(row["tile"])
    return TypeSpan(_period(row), kind is RainType.CONVECTIVE, tile)
