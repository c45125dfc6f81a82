"""The form in which an agency's files are declared."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ....model.periods import TimeLabel
from ..settings import GaugeFileSettings, Kind, Unit
from ..sheet import Column, LoggerTraits, Sheet

LOCAL = "local"
"""In place of a zone: each station keeps its own time, which the user must name."""

Mend = Callable[[Sheet, Column, GaugeFileSettings], Sheet]


@dataclass(frozen=True)
class Product:
    """A table is known by a column that matches `rain`, the columns in `marks`, and `when`.

    `source` is where the facts come from. `minutes` is a reading's length, if all have one. A day
    ends at `day_end`, and `label` says which end of a reading its time is. A `unit` that differs
    from download to download is a function that guesses it. An empty `zone` is left to the file.
    `settings` are more of `GaugeFileSettings`. In them, '|' stands between the names that a column
    has in different downloads. Whatever the user sets counts before all of this.
    """

    agency: str
    source: str
    rain: str
    marks: str = ""
    when: Callable[[Sheet], object] = lambda _sheet: True
    minutes: int | None = None
    unit: Unit | Callable[[Column], Unit] = Unit.MM
    zone: str = "UTC"
    day_end: str = ""
    label: TimeLabel = TimeLabel.END
    kind: Kind = Kind.STEPS
    settings: Mapping[str, Any] = field(default_factory=dict)
    traits: LoggerTraits = field(default_factory=LoggerTraits)
    mended: Mend | None = None
    any_column: bool = False
    """Whichever column the user names is like the rain, as those of a gauge's two sensors are."""
    telltale: str = ""
    """A pattern for names of the rain under which any table must state its unit."""

    def rain_columns(self, sheet: Sheet) -> list[Column]:
        return [c for c in sheet.columns if re.fullmatch(self.rain, c.name, re.I)]


class FormatError(Exception):
    """Why a whole text cannot be read. With `choices`, the user must say which is the rain."""

    def __init__(self, message: str, choices: Sequence[str] = ()) -> None:
        super().__init__(message)
        self.choices = choices


@dataclass(frozen=True)
class TextFormat:
    """Text that is no plain table, known by a pattern for its `opening`.

    `rows` turns its lines into rows under `columns`. It is told the user's VALUE_FIELD.
    """

    agency: str
    opening: str
    columns: Sequence[str]
    rows: Callable[[Iterable[str], str], Iterator[Sequence[Any]]]
    encoding: str = ""


def fields_at(*places: int) -> Callable[[Iterable[str], str], Iterator[Sequence[Any]]]:
    """The rows of lines whose fields are apart by spaces, counted from 1."""

    def rows(lines: Iterable[str], _chosen: str) -> Iterator[Sequence[Any]]:
        for cells in map(str.split, lines):
            yield [cells[place - 1] for place in places if place <= len(cells)]

    return rows


def title_value(sheet: Sheet, name: str) -> Sequence[str]:
    """The cells after the first, in the title that begins with `name`."""
    return next((row[1:] for row in sheet.titles if row[0] == name), [])
