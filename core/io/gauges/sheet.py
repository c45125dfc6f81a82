"""A table as it was found, whatever its format: named columns of cells that mean nothing yet."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from itertools import compress, count, islice, zip_longest
from typing import Any

import numpy as np

from ...model.catchment_names import id_text
from ...support.arrays import Array
from ...support.errors import Ask, InputError
from ...support.feedback import Feedback
from ...support.findings import Finding, doubt
from ...support.text import listing, tr
from .settings import MAX_COLUMNS, MAX_READINGS, GaugeFileSettings

_BLOCK = 512


class NoGaugeTable(InputError):
    """Neither readings nor stations. Such a file is passed over where it is one of many."""


class NoReadings(NoGaugeTable):
    """The source is sound but holds no usable reading, perhaps only as yet."""


def passed_over(causes: Iterable[object]) -> Finding:
    message = tr("Passed over: {causes}").format(causes=listing(causes, 3))
    return doubt("gauge_files_passed_over", message)


@contextmanager
def understandably(source: str) -> Iterator[None]:
    """The last resort, so that no table ends in a traceback. The cause stays chained."""
    try:
        yield
    except MemoryError:
        message = tr("{file} does not fit into memory. Import a shorter time span.")
        raise InputError(message.format(file=source)) from None
    except (ArithmeticError, LookupError, TypeError, ValueError) as error:
        message = tr(
            "{file} is laid out in a way that is not understood ({cause}). Save it as a table with "
            "a header and a row for each reading."
        )
        raise InputError(message.format(file=source, cause=repr(error)[:200])) from error


def cell_text(cell: Any) -> str:
    """A cell as trimmed text; a whole number has no decimals."""
    if isinstance(cell, float):
        return id_text(cell)
    return "" if cell is None else str(cell).strip(" \t\r\n\u00a0\u3000\u200b\ufeff\x1a")


@dataclass(frozen=True, eq=False)
class Column:
    """Row i holds `cells[codes[i]]`, so that each distinct cell is parsed only once.

    A cell is text, a number or None. `note` is what the rows under the name say, such as a unit.
    """

    name: str
    cells: Sequence[Any] | Array
    codes: Array
    note: str = ""

    @classmethod
    def constant(cls, name: str, cell: Any, rows: int) -> Column:
        return cls(name, [cell], np.zeros(rows, np.int32))

    def text(self, row: int) -> str:
        return cell_text(self.cells[self.codes[row]])

    @classmethod
    def of(cls, name: str, values: Array) -> Column:
        cells, codes = np.unique(values, return_inverse=True)
        return cls(name, cells.tolist(), codes.astype(np.int32))

    def respelled(self, spell: Callable[[str], Any], name: str = "") -> Column:
        cells = [spell(cell_text(cell)) for cell in self.cells]
        return replace(self, name=name or self.name, cells=cells)

    @classmethod
    def joined(cls, columns: Sequence[Column], separator: str) -> Column:
        """Each row's texts as one."""
        both = np.stack([column.codes for column in columns])
        _, first, codes = np.unique(both, axis=1, return_index=True, return_inverse=True)
        cells = [separator.join(column.text(row) for column in columns) for row in first]
        return cls(" / ".join(column.name for column in columns), cells, codes.ravel())

    def texts(self) -> list[str]:
        """Those that some row holds, without the empty one."""
        used = np.flatnonzero(np.bincount(self.codes))
        return list(filter(None, (cell_text(self.cells[code]) for code in used)))

    def where(self, test: Callable[[str], object]) -> Array:
        """A mask of the rows whose text passes a test."""
        return np.array([bool(test(cell_text(cell))) for cell in self.cells], bool)[self.codes]

    def take(self, rows: Array) -> Column:
        """The rows that a mask picks."""
        if rows.all():
            return self
        codes = self.codes[rows]
        used = np.bincount(codes, minlength=len(self.cells)) > 0
        is_array = isinstance(self.cells, np.ndarray)
        cells = np.asarray(self.cells)[used] if is_array else list(compress(self.cells, used))
        return replace(self, cells=cells, codes=(np.cumsum(used, dtype=np.int32) - 1)[codes])


@dataclass(frozen=True)
class LoggerTraits:
    """What is documented about a logger, in seconds, where it is.

    It writes a row every `heartbeat_s`, and more in rain. If it writes only rain, then no gap
    over `longest_dry_s` is a dry spell. A gauge that is `read_by_hand` is emptied each day, at
    whatever time its row gives.
    """

    heartbeat_s: int = 0
    longest_dry_s: int = 0
    read_by_hand: bool = False


@dataclass(frozen=True, eq=False)
class Sheet:
    """`source` names the table in messages; `stem` names its station if nothing else does.

    `lines` holds the number by which a user finds each row. The cells of `points` are (x, y)
    or None. `titles` are the rows above the header, and `footers` the text under the table.
    `serial_shift` is the days to add to a workbook's date serials. `encoding` is set where it
    is not Unicode. Without `headed`, the columns' names are their numbers. `product` names
    the declaration by which the text was read, if any. `block` counts the parts of a long table.
    `parameter` is the settings' `layer_parameter`, for messages.
    """

    source: str
    stem: str
    columns: Sequence[Column]
    lines: Array
    points: Column | None = None
    crs: str | None = None
    titles: Sequence[Sequence[str]] = field(default_factory=list)
    footers: Sequence[Sequence[str]] = field(default_factory=list)
    serial_shift: int = 0
    encoding: str = ""
    headed: bool = True
    product: str = ""
    block: int = 0
    parameter: str = ""
    traits: LoggerTraits = field(default_factory=LoggerTraits)

    def __len__(self) -> int:
        return len(self.lines)

    @property
    def remarks(self) -> list[str]:
        """Each title and footer as one line."""
        return [" ".join(" ".join(row).split())[:500] for row in (*self.titles, *self.footers)]

    def named(self, name: str) -> Column | None:
        return next((c for c in self.columns if c.name.lower() == name.lower()), None)

    def take(self, rows: Array) -> Sheet:
        return replace(
            self,
            columns=[column.take(rows) for column in self.columns],
            lines=self.lines[rows],
            points=self.points and self.points.take(rows),
        )

    def spread(self, rows: Array) -> Sheet:
        """The rows with these numbers, which may repeat."""
        return replace(
            self,
            columns=[replace(column, codes=column.codes[rows]) for column in self.columns],
            lines=self.lines[rows],
            points=self.points and replace(self.points, codes=self.points.codes[rows]),
        )

    def with_columns(self, *added: Column, without: Iterable[Column | None] = ()) -> Sheet:
        """An added column takes the place of one with its name."""
        new, gone = {column.name: column for column in added}, set(without)
        columns = [new.pop(c.name, c) for c in self.columns if c not in gone]
        return replace(self, columns=[*columns, *new.values()])

    def error(self, message: str, *asks: Ask, **values: object) -> InputError:
        """As `GaugeFileSettings.refusal`, after the name of the table."""
        error = GaugeFileSettings(layer_parameter=self.parameter).refusal(message, *asks, **values)
        error.args = (self.about(str(error)),)
        return error

    def about(self, message: str) -> str:
        return f"{self.source}: {message}"

    def example(self, column: Column, rows: Array) -> str:
        """Quote the first of the cells that a mask picks."""
        row = int(np.argmax(rows))
        return tr("'{cell}' in row {row} of '{column}'").format(
            cell=column.text(row)[:60], row=self.lines[row], column=column.name
        )


def check_readings(count: float, source: str) -> None:
    if count > MAX_READINGS:
        message = tr(
            "{file} would give {count:.0f} readings or more; the limit is {most}. Look for a "
            "mistyped year or step, or import a shorter time span."
        )
        raise InputError(message.format(file=source, count=count, most=MAX_READINGS))


def collect(
    rows: Iterable[Sequence[Any]], names: Sequence[str], source: str, feedback: Feedback
) -> list[Column]:
    """Turn rows into columns. Short rows are filled with None; long ones add unnamed columns."""
    numbering: list[defaultdict[Any, int]] = []
    blocks: list[list[Array]] = []
    total, rows = 0, iter(rows)
    while block := list(islice(rows, _BLOCK)):
        feedback.check()
        width = max(len(names), len(blocks), *map(len, block))
        if width > MAX_COLUMNS:
            message = tr(
                "{file} has more than {most} columns. Split it, or save it as a long table."
            )
            raise NoGaugeTable(message.format(file=source, most=MAX_COLUMNS))
        check_readings((total + len(block)) * width / 10, source)
        while len(blocks) < width:
            numbering.append(defaultdict(count(1).__next__, {None: 0}))
            blocks.append([np.zeros(total, np.int32)])
        block[0] = [*block[0], *[None] * (width - len(block[0]))]
        for numbers, parts, cells in zip(numbering, blocks, zip_longest(*block)):
            parts.append(np.fromiter(map(numbers.__getitem__, cells), np.int32, len(block)))
        total += len(block)
    if not total:
        message = tr(
            "{file} has no rows of data. If it is a layer, check its filter and selection."
        )
        raise NoReadings(message.format(file=source))
    return [
        Column(name or "", list(numbers), np.concatenate(parts))
        for name, numbers, parts in zip_longest(names, numbering, blocks)
    ]
