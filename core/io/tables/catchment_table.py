"""Read a catchment table from its rows, whether they are typed or all text."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from datetime import datetime
from itertools import islice
from operator import itemgetter
from typing import Any

import numpy as np

from ...model.catchment_names import id_text
from ...model.catchment_series import FLAGS, CatchmentSeries
from ...model.periods import Period, from_seconds, parse_iso, to_seconds
from ...support.arrays import Array
from ...support.errors import InputError
from ...support.feedback import LOG, Feedback
from ...support.findings import note
from ...support.text import listing, tr
from ...support.verdict import FORCED, inherited_fault
from .formulas import restored
from .plain_table import iso_text

NEEDED = ("catchment", "start", "end", "depth_mm")
ALWAYS = ("coverage", "time_measured", "provisional")
_BATCH_ROWS, _BATCHES_SORTED = 250, 400
"""Few rows at a time stay in the processor's cache, and clear of the garbage collector."""
_WORDS = {"true": 1.0, "false": 0.0, "": math.nan, "null": math.nan, "na": math.nan}


def parse_catchment_table(
    columns: Sequence[str],
    rows: Iterable[Sequence[Any]],
    source: str,
    feedback: Feedback = LOG,
    extra: Sequence[str] = (),
) -> CatchmentSeries:
    """Times are aware datetimes or ISO text, and NULL is None.

    `coverage`, `time_measured`, `provisional`, `flags` and the numeric columns that `extra` names
    are kept if they are there.
    """
    names, each = parse_each_catchment(columns, rows, source, feedback, [*ALWAYS, *extra])
    parts = list(each)
    which = np.repeat(np.arange(len(names)), [len(part.end) for part in parts])
    start, end, depth_mm = (
        np.concatenate([getattr(p, name) for p in parts]) for name in NEEDED[1:]
    )
    more = {name: np.concatenate([p.extra[name] for p in parts]) for name in parts[0].extra}
    return CatchmentSeries(names, which, start, end, depth_mm, more)


def parse_each_catchment(
    columns: Sequence[str],
    rows: Iterable[Sequence[Any]],
    source: str,
    feedback: Feedback = LOG,
    extra: Sequence[str] = (),
) -> tuple[tuple[str, ...], Iterator[CatchmentSeries]]:
    """The names, and a series for each in turn, so that a long table is never held twice."""
    present = [column.strip().casefold() for column in columns]
    more = [name for name in dict.fromkeys(extra) if name in present]
    numbers: dict[str, int] = {}

    def catchment(value: Any) -> int:
        if not (name := catchment_name(value)):
            raise ValueError(value)
        return numbers.setdefault(name, len(numbers))

    seconds = _Remembered(_seconds).__getitem__
    readers: dict[str, Callable[[Any], Any]] = {
        "catchment": _Remembered(catchment).__getitem__,
        "start": seconds,
        "end": seconds,
        **dict.fromkeys(["depth_mm", *more], _Remembered(number, 2**12).__getitem__),
    }
    flags: dict[Any, int] = {}
    if FLAGS in present:
        readers[FLAGS] = _Remembered(lambda text: flags.setdefault(text, len(flags))).__getitem__
    kinds = {"start": "i8", "end": "i8", FLAGS: "u4"}
    record = np.dtype([(name, kinds.get(name, "f8")) for name in list(readers)[1:]])
    held: defaultdict[int, bytearray] = defaultdict(bytearray)
    batches = (
        (np.array(which, np.int32), _records(cells, record))
        for which, *cells in _batches(columns, rows, readers, source, feedback)
    )
    while some := list(islice(batches, _BATCHES_SORTED)):
        owners = np.concatenate([which for which, _ in some])
        records = np.frombuffer(b"".join(part.tobytes() for _, part in some), record)
        order = np.argsort(owners, kind="stable")
        firsts = np.flatnonzero(np.diff(owners[order], prepend=-1))
        for owner, part in zip(
            owners[order][firsts].tolist(), np.split(records.take(order), firsts[1:])
        ):
            held[owner] += part.tobytes()
    if not numbers:
        raise InputError(
            tr("{source} has no rows. Choose a catchment table.").format(source=source)
        )
    texts = np.array([str(text or "").strip() for text in flags], object)
    if any(FORCED in text.split() for text in texts):
        feedback.report(inherited_fault(source))
    parts = ((name, np.frombuffer(held.pop(at), record)) for name, at in numbers.items())
    return tuple(numbers), _in_order(parts, texts, source, feedback)


def _records(cells: Sequence[Sequence[Any]], record: Any) -> Array:
    records = np.empty(len(cells[0]), record)
    for name, column in zip(record.names, cells):
        records[name] = column
    return records


class _Remembered(dict):
    """What a reader makes of each cell. Most repeat: the names, the times, and 0 mm."""

    def __init__(self, read: Callable[[Any], Any], most: int = 2**19) -> None:
        self._read, self._most = read, most

    def __missing__(self, cell: Any) -> Any:
        value = self._read(cell)
        if len(self) < self._most:
            self[cell] = value
        return value


def read_columns(
    columns: Sequence[str],
    rows: Iterable[Sequence[Any]],
    readers: Mapping[str, Callable[[Any], Any]],
    source: str,
) -> dict[str, list[Any]]:
    """The columns that `readers` names, in any letter case, each cell passed through its reader."""
    batches = list(_batches(columns, rows, readers, source, LOG))
    return {name: [c for batch in batches for c in batch[n]] for n, name in enumerate(readers)}


def _batches(
    columns: Sequence[str],
    rows: Iterable[Sequence[Any]],
    readers: Mapping[str, Callable[[Any], Any]],
    source: str,
    feedback: Feedback,
) -> Iterator[list[list[Any]]]:
    """Some rows at a time, as a list for each reader."""
    present = [column.strip().casefold() for column in columns]
    if lacking := [name for name in readers if name not in present]:
        raise InputError(
            tr(
                "{source} lacks the columns {lacking}; it has {present}. Rename or add them."
            ).format(source=source, lacking=listing(lacking), present=listing(columns))
        )
    rest, done = iter(rows), 0
    while batch := list(islice(rest, _BATCH_ROWS)):
        feedback.check()
        cells: list[list[Any]] = []
        for name, read in readers.items():
            at = present.index(name)
            cells.append([])
            try:
                cells[-1].extend(map(read, map(itemgetter(at), batch)))
            except (ValueError, TypeError, OverflowError) as error:
                row = len(cells[-1])
                raise InputError(
                    tr(
                        "{source}, row {row}: '{value}' cannot be read as {column}. Give every row "
                        "a name, times as 2024-06-01T13:00:00Z and numbers as 1.5."
                    ).format(source=source, row=done + row + 1, value=batch[row][at], column=name)
                ) from error
        done += len(batch)
        yield cells


def catchment_name(value: Any) -> str:
    return restored(id_text(value))


def number(value: Any) -> float:
    """A number, a truth value or the text of one; NaN for NULL."""
    if isinstance(value, str):
        text = value.strip().lower()
        return _WORDS[text] if text in _WORDS else float(text.replace(",", "."))
    return math.nan if value is None else float(value)


def _seconds(value: Any) -> int:
    if isinstance(value, datetime):
        return to_seconds(value)
    return to_seconds(parse_iso(iso_text(value or "")))


def _in_order(
    parts: Iterable[tuple[str, Array]], flags: Array, source: str, feedback: Feedback
) -> Iterator[CatchmentSeries]:
    """Each catchment's records by time, without repeats and impossible depths."""
    impossible = repeated = 0
    for name, records in parts:
        records = records.take(np.lexsort((records["start"], records["end"])))
        wrong = (records["depth_mm"] < 0) | np.isinf(records["depth_mm"])
        records["depth_mm"][wrong] = np.nan
        kept = _distinct_rows(records, name, source)
        impossible, repeated = impossible + wrong.sum(), repeated + (~kept).sum()
        start, end, depth_mm = (records[column][kept] for column in NEEDED[1:])
        extra = {column: records[column][kept] for column in records.dtype.names[3:]}
        if FLAGS in extra:
            extra[FLAGS] = flags[extra[FLAGS]]
        yield CatchmentSeries((name,), np.zeros(len(end), int), start, end, depth_mm, extra)
    missing = tr("{source}: negative or infinite depths are taken as missing: {count}.")
    for finding, count in (
        (note("table_depths_impossible", missing), impossible),
        (note("table_rows_repeated", tr("{source}: repeated rows count once: {count}.")), repeated),
    ):
        if count:
            feedback.report(finding.filled(source=source, count=count))


def _distinct_rows(records: Array, name: str, source: str) -> Array:
    """A mask of the sorted rows without their repeats. Rows that make no sense are refused."""
    start, end, depth = (records[column] for column in NEEDED[1:])
    again = np.append(False, (start[1:] == start[:-1]) & (end[1:] == end[:-1]))
    differs = again.copy()
    differs[again] = ~np.isclose(depth[again], depth[np.roll(again, -1)], equal_nan=True)
    backwards = tr("{source}: a row of {name} ({period}) does not end after it starts. Correct it.")
    conflict = tr(
        "{source} has two different depths for {name} in {period}. "
        "Remove one, or give the catchments different names."
    )
    for message, bad in ((backwards, end <= start), (conflict, differs)):
        if bad.any():
            row = bad.argmax()
            period = Period(*sorted([from_seconds(start[row]), from_seconds(end[row])]))
            raise InputError(message.format(source=source, name=name, period=period))
    return ~again
