"""Catchment names: ids as text, and names that must differ from one another."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping, Sequence

from ..support.feedback import Feedback
from ..support.text import listing, tr

ROWS_THAT_TELL = 2000
"""The field of names is chosen by so many features."""
_LEAST_DISTINCT = 0.95
"""Official registers repeat an id here and there."""
_NAME = re.compile(r"nam|nom|bezeich|label|catchment|basin|watershed|gebiet", re.I)
_ID = re.compile(r"(?<![a-z])(id|nr|no)(?![a-z])|code|huc|kz$|kennz", re.I)
_DATE = re.compile(r"\d{4}[-/]\d\d[-/]\d\d")


def id_text(value: object) -> str:
    """An id as text, empty for NULL. A whole number in a field of decimals loses its ".0"."""
    if value is None or value != value:
        return ""
    return str(int(value) if isinstance(value, float) and value.is_integer() else value).strip()


def naming_field(columns: Mapping[str, Sequence[object]]) -> str:
    """The field that tells the features apart: a name before other text, and text before an id.

    Empty if there is none. A number counts only if it is whole and its field is named as an id.
    """
    ranks = {}
    for field, column in columns.items():
        values = column[:ROWS_THAT_TELL]
        texts = set(map(id_text, values)) - {""}
        if len(texts) < _LEAST_DISTINCT * len(values) or all(map(_DATE.match, texts)):
            continue
        if any(isinstance(value, str) for value in values):
            ranks[field] = 0 if field.lower() == "name" else 1 if _NAME.search(field) else 2
        elif _ID.search(field) and all(text.isdigit() for text in texts):
            ranks[field] = 3
    return min(ranks, key=ranks.__getitem__, default="")


def feature_names(ids: Sequence[object], numbers: Sequence[int]) -> tuple[str, ...]:
    """Unique names. A feature with no id is named by its number."""
    texts = list(map(id_text, ids))
    distinct = unique_names([text for text in texts if text])
    stand_ins = [f"feature_{number}" for text, number in zip(texts, numbers) if not text]
    with_id, without_id = iter(distinct), iter(unique_names(stand_ins, distinct))
    return tuple(next(with_id if text else without_id) for text in texts)


def unique_names(
    names: Sequence[str], reserved: Iterable[str] = (), key: Callable[[str], str] = str
) -> list[str]:
    """The first of equal names stays; later ones get _2, _3 and so on, avoiding all other names.

    Names are equal if their `key` is: `str.casefold` suits formats that ignore letter case.
    """
    used = set(map(key, reserved))
    taken = used | set(map(key, names))
    numbers: dict[str, int] = {}
    result = []
    for name in names:
        unique = name
        if key(name) in used:
            while key(unique) in taken:
                numbers[name] = numbers.get(name, 1) + 1
                unique = f"{name}_{numbers[name]}"
        used.add(key(unique))
        taken.add(key(unique))
        result.append(unique)
    return result


def report_renamed(names: Sequence[str], written: Sequence[str], feedback: Feedback) -> None:
    changes = [f"'{old}' -> '{new}'" for old, new in zip(names, written) if old != new]
    if changes:
        feedback.note(
            "names_changed",
            tr("Names changed to suit the output ({count}): {changes}.").format(
                count=len(changes), changes=listing(changes)
            ),
        )
