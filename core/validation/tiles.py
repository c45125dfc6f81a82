"""Which short periods add up to a longer one."""

from __future__ import annotations

from collections.abc import Sequence


class Tiles:
    """Spans as (start, end) in seconds. They may overlap, as running hours do."""

    def __init__(self, spans: Sequence[tuple[int, int]]) -> None:
        self._spans = spans
        self._exact = {span: number for number, span in enumerate(spans)}
        self._from = {start: number for number, (start, end) in enumerate(spans) if end > start}

    def filling(self, start: int, end: int) -> list[int]:
        """The spans that lie end to end from `start` to `end`; none if they miss either."""
        if (start, end) in self._exact:
            return [self._exact[start, end]]
        numbers, reached = [], start
        while reached < end and reached in self._from:
            numbers.append(self._from[reached])
            reached = self._spans[numbers[-1]][1]
        return numbers if reached == end else []
