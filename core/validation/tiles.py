"""Which short periods add up to a longer one."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence


class Tiles:
    """Spans as (start, end) in seconds. They may overlap, as running hours do."""

    def __init__(self, spans: Sequence[tuple[int, int]]) -> None:
        self._spans = spans
        self._exact = {span: number for number, span in enumerate(spans)}
        self._from = {start: number for number, (start, end) in enumerate(spans) if end > start}
        self._starts = sorted(self._from)

    def filling(self, start: int, end: int) -> list[int]:
        """The spans that lie end to end from `start` to `end`; none if they miss either."""
        if (start, end) in self._exact:
            return [self._exact[start, end]]
        numbers, reached = [], start
        while reached < end and reached in self._from:
            numbers.append(self._from[reached])
            reached = self._spans[numbers[-1]][1]
        return numbers if reached == end else []

    def covering(self, start: int, end: int) -> dict[int, float]:
        """The spans that lie end to end over that time, each with the share of it that is inside.

        There are none if there is a gap.
        """
        at = bisect_right(self._starts, start)
        shares, reached = {}, self._starts[at - 1] if at else end
        while reached < end and reached in self._from:
            first, reached = self._spans[number := self._from[reached]]
            shares[number] = max(min(reached, end) - max(first, start), 0) / (reached - first)
        return shares if reached >= end else {}
