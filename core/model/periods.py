"""Time: aware UTC datetimes, and whole seconds since 1970 where there are arrays of them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta, timezone
from enum import Enum

UTC = timezone.utc
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
FIRST_MONDAY = datetime(1970, 1, 5, tzinfo=UTC)
"""Clock periods are counted from this midnight, so that weeks begin on Mondays."""


class TimeLabel(Enum):
    """Which end of its period a single time stamp marks."""

    FROM_FILE = "from_file"
    START = "start"
    END = "end"


def iso(time: datetime) -> str:
    """Spell a time as 2021-08-23T09:50:00Z."""
    return time.astimezone(UTC).replace(tzinfo=None).isoformat(timespec="seconds") + "Z"


def parse_iso(text: str) -> datetime:
    """Read an ISO 8601 time, as UTC if it has no offset. Raises ValueError."""
    time = datetime.fromisoformat(text.strip().replace("Z", "+00:00"))
    return time.astimezone(UTC) if time.tzinfo else time.replace(tzinfo=UTC)


def to_seconds(time: datetime) -> int:
    return round((time - _EPOCH).total_seconds())


def from_seconds(seconds: float) -> datetime:
    return _EPOCH + timedelta(seconds=round(float(seconds)))


@dataclass(frozen=True, order=True)
class Period:
    """The span (start, end]. The two are equal for an instantaneous scan."""

    start: datetime
    end: datetime

    def __post_init__(self) -> None:
        if self.start.tzinfo is None or self.end.tzinfo is None or self.end < self.start:
            raise ValueError(f"not a period of aware times: {self.start} to {self.end}")

    @classmethod
    def at(cls, time: datetime) -> Period:
        return cls(time, time)

    @classmethod
    def spanning(cls, periods: Iterable[Period]) -> Period:
        every = list(periods)
        return cls(min(p.start for p in every), max(p.end for p in every))

    @property
    def length(self) -> timedelta:
        return self.end - self.start

    @property
    def hours(self) -> float:
        return self.length.total_seconds() / 3600

    @property
    def instant(self) -> bool:
        return self.start == self.end

    def overlap(self, other: Period) -> timedelta:
        """The time that the two have in common."""
        return max(min(self.end, other.end) - max(self.start, other.start), timedelta(0))

    def __str__(self) -> str:
        return iso(self.end) if self.instant else f"{iso(self.start)}/{iso(self.end)}"
