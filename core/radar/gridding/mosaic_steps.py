"""Which steps of several radars belong together."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from datetime import timedelta

from ...model.field import Stack
from ...model.periods import Period
from ...model.quantities import Quantity
from ...support.errors import InputError
from ...support.text import tr

Members = dict[int, int]
"""For each radar that takes part, the number of its step."""


def shared_steps(stacks: Sequence[Stack], tolerance_s: float) -> list[tuple[Period, Members]]:
    """Group the steps in time order. A group has the time of the first radar that is in it.

    Each radar in turn joins the groups so far, the closest pairs first. Depths join only if
    their periods are the same.
    """
    depths = stacks[0].quantity is Quantity.DEPTH
    tolerance = timedelta(seconds=0 if depths else tolerance_s)
    groups: list[tuple[Period, Members]] = []
    for radar, stack in enumerate(stacks):
        ends = [period.end for period, _ in groups]
        pairs = sorted(
            (abs(ends[group] - period.end), group, step)
            for step, period in enumerate(stack.periods)
            for group in range(
                bisect_left(ends, period.end - tolerance),
                bisect_right(ends, period.end + tolerance),
            )
            if abs(groups[group][0].start - period.start) <= tolerance
        )
        alone = set(range(len(stack)))
        for _, group, step in pairs:
            if step in alone and radar not in groups[group][1]:
                groups[group][1][radar] = step
                alone.remove(step)
        groups += [(stack.periods[step], {radar: step}) for step in alone]
        groups.sort(key=lambda group: (group[0].end, group[0].start))
    _refuse_overlaps(groups)
    return groups


def _refuse_overlaps(groups: Sequence[tuple[Period, Members]]) -> None:
    """One radar's running windows may overlap. Those of different radars would count twice."""
    for (before, these), (after, those) in zip(groups, groups[1:]):
        if after.start < before.end and not these.keys() & those.keys():
            raise InputError(
                tr(
                    "The periods {one} and {other} of two radars overlap without being the same. "
                    "Accumulate every radar with the same PERIOD and OFFSET."
                ).format(one=before, other=after)
            )
