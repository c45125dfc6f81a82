"""The names of the levels of alarm, and their order."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from ...areal.thresholds import assign_thresholds
from ...model.thresholds import Threshold
from ...support.errors import InputError
from ...support.feedback import Feedback
from ...support.text import listing, tr

_COLOURS = "green", "yellow", "amber", "orange", "red", "purple", "violet"


class Level(NamedTuple):
    """A threshold of one catchment. `rank` counts from 1 for the lowest name."""

    duration_s: int
    threshold_mm: float
    name: str
    rank: int


def catchment_levels(
    thresholds: Sequence[Threshold], names: Sequence[str], feedback: Feedback
) -> dict[str, list[Level]]:
    """Thresholds without a name are level 1, level 2 and so on within their duration."""
    named: dict[str, list[tuple[Threshold, str]]] = {}
    below: dict[str, set[str]] = {one.level: set() for one in thresholds if one.level}
    for catchment, own in assign_thresholds(thresholds, names, feedback).items():
        named[catchment] = []
        for _, same_duration in groupby(own, lambda one: one.duration_s):
            ladder = [(one, one.level or f"level {at}") for at, one in enumerate(same_duration, 1)]
            named[catchment] += ladder
            for at, (_, name) in enumerate(ladder):
                below.setdefault(name, set()).update(lower for _, lower in ladder[:at])
    order = _lowest_first(below)
    return {
        catchment: [Level(t.duration_s, t.depth_mm, name, order.index(name) + 1) for t, name in own]
        for catchment, own in named.items()
    }


def _lowest_first(below: dict[str, set[str]]) -> list[str]:
    """The depths decide, then the usual order of warning colours, then the order of writing."""
    left, order = list(below), list[str]()
    if all(name.casefold() in _COLOURS for name in left):
        left.sort(key=lambda name: _COLOURS.index(name.casefold()))
    while left:
        lowest = next((name for name in left if below[name] <= {name, *order}), None)
        if lowest is None:
            raise InputError(
                tr(
                    "The levels {names} have no order: one needs less rain than another in one "
                    "threshold, and more in a second. Check the thresholds."
                ).format(names=listing(left))
            )
        order.append(lowest)
        left.remove(lowest)
    return order
