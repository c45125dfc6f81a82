"""Tables of time spans that the user writes: rain-free times, and manual rain types."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from datetime import datetime, timedelta
from typing import Any, TypeVar

from ..model.periods import Period, parse_iso
from ..support.errors import InputError
from ..support.text import listing, tr
from .settings import RainType, TypeSpan

T = TypeVar("T")
Rows = tuple[Sequence[str], Iterable[Sequence[Any]]]
"""The names of a table's columns, and its rows."""
_Row = dict[str, Any]


def parse_spans(table: Rows, name: str) -> tuple[Period, ...]:
    return _read(table, name, ("start", "end"), _period)


def parse_type_spans(table: Rows, name: str) -> tuple[TypeSpan, ...]:
    return _read(table, name, ("start", "end", "rain_type"), _type_span)


def _read(
    table: Rows, name: str, columns: tuple[str, ...], convert: Callable[[_Row], T]
) -> tuple[T, ...]:
    names = [column.strip().lower() for column in table[0]]
    if not set(columns) <= set(names):
        raise InputError(
            tr("{name} needs the columns {needed}, but has: {found}.").format(
                name=name, needed=listing(columns), found=listing(names) or tr("none")
            )
        )
    spans = []
    for number, cells in enumerate(table[1], 1):
        row = {column: "" if value is None else value for column, value in zip(names, cells)}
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
    if isinstance(value, datetime):
        return value
    text = str(value).strip()
    return parse_iso(text) + timedelta(days=days_on if len(text) <= len("2024-06-01") else 0)


def _type_span(row: _Row) -> TypeSpan:
    kind = RainType(str(row["rain_type"]).strip().lower())
    tile = None if row.get("tile", "") == "" else int(row["tile"])
    return TypeSpan(_period(row), kind is RainType.CONVECTIVE, tile)
