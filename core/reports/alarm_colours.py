"""The colours of the levels of alarm, for the map, the list and the plot."""

from __future__ import annotations

_YELLOW, _ORANGE, _RED, _PURPLE = "#f2c500", "#f07c00", "#d7191c", "#8e2bb0"
_BY_NAME = {
    name: colour
    for colour, names in {
        "#2a9d6f": "green grün",
        _YELLOW: "yellow gelb",
        _ORANGE: "amber orange",
        _RED: "red rot",
        _PURPLE: "purple violet lila violett",
    }.items()
    for name in names.split()
}
_BY_RANK = "#45b5d9", _YELLOW, _ORANGE, _RED, _PURPLE


def level_colour(name: str, rank: int) -> str:
    """A level that is named after a colour has it. Rank 0 is the early alarm."""
    return _BY_NAME.get(name.casefold(), _BY_RANK[min(rank, len(_BY_RANK) - 1)])
