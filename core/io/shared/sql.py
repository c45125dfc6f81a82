"""SQL about tables whose columns are known only at run time. Values are always bound."""

from __future__ import annotations

from collections.abc import Collection


def quoted(name: str) -> str:
    """SQL cannot bind a name, so it is quoted: whatever it holds, it stays a name."""
    return '"' + name.replace('"', '""') + '"'


def insertion(table: str, columns: Collection[str]) -> str:
    names, places = ", ".join(map(quoted, columns)), ", ".join("?" * len(columns))
    return " ".join(("INSERT INTO", quoted(table), f"({names})", "VALUES", f"({places})"))
