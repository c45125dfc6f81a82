"""Read a catchment table from its rows, whether they are typed or all text."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from datetime import datetime
from functools import lru_cache
from typing import Any

import numpy as np

from ...model.catchment_names import id_text
from ...model.catchment_series import CatchmentSeries
from ...model.periods import Period, from_seconds, parse_iso, to_seconds
from ...support.arrays import Array
from ...support.errors import InputError
from ...support.feedback import LOG, Feedback
from ...support.findings import note
from ...support.text import listing, tr
from ...support.verdict import FORCED, inherited_fault
from .formulas import restored
from .plain_table import iso_text

_NEEDED = ("catchment", "start", "end", "depth_mm")
_ALWAYS = ("coverage", "time_measured", "provisional")
_WORDS = {"true": 1.0, "false": 0.0, "": math.nan, "null": math.nan, "na": math.nan}


def parse_catchment_table(
    columns: Sequence[str],
    rows: Iterable[Sequence[Any]],
    source: str,
    feedback: Feedback = LOG,
    extra: Sequence[str] = (),
) -> CatchmentSeries:
    """Times are aware datetimes or ISO text, and NULL is None.

    `coverage`, `time_measured`, `provisional` and the numeric columns that `extra` names are kept
    if they are there.
    """
    present = [column.strip().casefold() for column in columns]
    more = [name for name in dict.fromkeys([*_ALWAYS, *extra]) if name in present]
    numbers: dict[str, int] = {}

    def catchment(value: Any) -> int:
        if not (name := catchment_name(value)):
            raise ValueError(value)
        return numbers.setdefault(name, len(numbers))

    seconds = lru_cache(maxsize=4096)(_seconds)
    readers: dict[str, Callable[[Any], Any]] = {
        "catchment": lru_cache(maxsize=None)(catchment),
        "start": seconds,
        "end": seconds,
        **dict.fromkeys(["depth_mm", *more], number),
    }
    if "flags" in present:
        readers["flags"] = lru_cache(maxsize=256)(lambda text: FORCED in str(text).split())
    cells = read_columns(columns, rows, readers, source, feedback)
    if any(cells.pop("flags", ())):
        feedback.report(inherited_fault(source))
    if not numbers:
        raise InputError(
            tr("{source} has no rows. Choose a catchment table.").format(source=source)
        )
    order = np.lexsort((cells["start"], cells["end"], cells["catchment"]))
    arrays = {name: np.array(values)[order] for name, values in cells.items()}
    names = tuple(numbers)
    arrays["depth_mm"] = _possible(arrays["depth_mm"], source, feedback)
    kept = _distinct_rows(arrays, names, source, feedback)
    which, start, end, depth_mm = (arrays[name][kept] for name in _NEEDED)
    return CatchmentSeries(names, which, start, end, depth_mm, {n: arrays[n][kept] for n in more})


def read_columns(
    columns: Sequence[str],
    rows: Iterable[Sequence[Any]],
    readers: Mapping[str, Callable[[Any], Any]],
    source: str,
    feedback: Feedback = LOG,
) -> dict[str, list[Any]]:
    """The columns that `readers` names, in any letter case, each cell passed through its reader."""
    present = [column.strip().casefold() for column in columns]
    if lacking := [name for name in readers if name not in present]:
        raise InputError(
            tr(
                "{source} lacks the columns {lacking}; it has {present}. Rename or add them."
            ).format(source=source, lacking=listing(lacking), present=listing(columns))
        )
    cells: dict[str, list[Any]] = {name: [] for name in readers}
    plan = [(name, present.index(name), read, cells[name].append) for name, read in readers.items()]
    for count, row in enumerate(rows):
        if count % 10_000 == 0:
            feedback.check()
        for name, index, read, append in plan:
            try:
                append(read(row[index]))
            except (ValueError, TypeError, OverflowError) as error:
                raise InputError(
                    tr(
                        "{source}, row {row}: '{value}' cannot be read as {column}. Give every row "
                        "a name, times as 2024-06-01T13:00:00Z and numbers as 1.5."
                    ).format(source=source, row=count + 1, value=row[index], column=name)
                ) from error
    return cells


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


def _possible(depth_mm: Array, source: str, feedback: Feedback) -> Array:
    impossible = (depth_mm < 0) | np.isinf(depth_mm)
    if impossible.any():
        feedback.report(
            note(
                "table_depths_impossible",
                tr("{source}: negative or infinite depths are taken as missing: {count}.").format(
                    source=source, count=impossible.sum()
                ),
            )
        )
    return np.where(impossible, np.nan, depth_mm)


def _distinct_rows(
    arrays: dict[str, Array], names: Sequence[str], source: str, feedback: Feedback
) -> Array:
    """A mask of the sorted rows without their repeats. Rows that make no sense are refused."""
    which, start, end, depth = (arrays[name] for name in _NEEDED)
    again = np.append(False, ~np.diff([which, start, end]).any(axis=0))
    differs = again & ~np.isclose(depth, np.roll(depth, 1), equal_nan=True)
    backwards = tr("{source}: a row of {name} ({period}) does not end after it starts. Correct it.")
    conflict = tr(
        "{source} has two different depths for {name} in {period}. "
        "Remove one, or give the catchments different names."
    )
    for message, bad in ((backwards, end <= start), (conflict, differs)):
        if bad.any():
            row = bad.argmax()
            period = Period(*sorted([from_seconds(start[row]), from_seconds(end[row])]))
            raise InputError(message.format(source=source, name=names[which[row]], period=period))
    if again.any():
        feedback.report(
            note(
                "table_rows_repeated",
                tr("{source}: repeated rows count once: {count}.").format(
                    source=source, count=again.sum()
                ),
            )
        )
    return ~again
