"""Translation of what users read, without the engine knowing Qt."""

from __future__ import annotations

from collections.abc import Callable, Iterable

_translate: Callable[[str], str] = str


def tr(text: str) -> str:
    """Translate a literal string. Fill in its {named} places afterwards, with `format`."""
    return _translate(text)


def set_translator(translate: Callable[[str], str] | None) -> None:
    """Send `tr` through `translate`, or back to English with None."""
    global _translate
    _translate = translate or str


def listing(items: Iterable[object], most: int = 8) -> str:
    """Name the first few items, for a message."""
    names = [str(item) for item in items]
    if len(names) <= most:
        return ", ".join(names)
    return tr("{names} and {count} more").format(
        names=", ".join(names[:most]), count=len(names) - most
    )
