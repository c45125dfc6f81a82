"""When each step of a series is on the map. Times are seconds since 1970."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from statistics import median_low

from ...core.model.periods import Period, to_seconds

_LONE_SCAN_S = 300


class FrameTimes:
    """Gives each step a slot [begin, end) that overlaps no other, as the map's frames are.

    A period's slot is the period. Of running totals, each has the time since the one before it
    ended. A scan stays until the next is due, so that a lost scan shows as a gap.
    """

    def __init__(self, periods: Sequence[Period]) -> None:
        self.steps = sorted(range(len(periods)), key=lambda step: periods[step].end)
        starts = [to_seconds(periods[step].start) for step in self.steps]
        ends = [to_seconds(periods[step].end) for step in self.steps]
        if starts == ends:
            apart = [b - a for a, b in zip(ends, ends[1:]) if b > a]
            usual = median_low(apart or [_LONE_SCAN_S])
            self.frame_s = round(usual / 60) * 60 if usual >= 60 else usual
            self.begins = starts
            self.ends = [
                then if then - now < 1.5 * self.frame_s else now + self.frame_s
                for now, then in zip(ends, [*ends[1:], ends[-1] + self.frame_s])
            ]
            self.first = starts[0] - starts[0] % self.frame_s
        else:
            self.begins = list(map(max, starts, [starts[0], *ends]))
            self.ends = ends
            self.frame_s = median_low([b - a for a, b in zip(self.begins, ends) if b > a])
            self.first = starts[0]

    def step_in(self, begin: float, end: float) -> int | None:
        """The latest step whose slot overlaps the frame [begin, end)."""
        at = bisect_left(self.begins, max(end, begin + 1)) - 1
        return self.steps[at] if at >= 0 and self.ends[at] > begin else None
