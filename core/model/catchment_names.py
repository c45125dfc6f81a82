"""Catchment names: ids as text, and names that must differ from one another."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence

from ..support.feedback import Feedback
from ..support.findings import note
from ..support.text import listing, tr


def id_text(value: object) -> str:
    """An id as text, empty for NULL. A whole number in a field of decimals loses its ".0"."""
    if value is None or value != value:
        return ""
    return str(int(value) if isinstance(value, float) and value.is_integer() else value).strip()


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
        feedback.report(
            note(
                "names_changed",
                tr("Names changed to suit the output ({count}): {changes}.").format(
                    count=len(changes), changes=listing(changes)
                ),
            )
        )
