"""Thresholds and durations, and how users spell them."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..support.errors import InputError
from ..support.text import tr

DURATIONS = "1 h, 3 h, 6 h, 24 h"
"""The durations whose greatest totals are listed by default."""

_NUMBER = r"(\d+(?:[.,]\d+)?)"
_DURATION = rf"{_NUMBER}\s*(min|h|d)\b"
_HOURS = {"min": 1 / 60, "h": 1, "d": 24}
_LONGEST_H = 100 * 366 * 24


def _check_duration(hours: float) -> None:
    if not 1 / 3600 <= hours <= _LONGEST_H:
        raise InputError(
            tr("A duration must be from a second to 100 years, not {hours:g} h.").format(
                hours=hours
            )
        )


@dataclass(frozen=True)
class Threshold:
    """A depth within a duration, for one catchment or, with no name, for all.

    A catchment's own thresholds replace the general ones of the same duration. `level` names
    the alarm that it raises in real time.
    """

    depth_mm: float
    duration_h: float
    catchment: str = ""
    level: str = ""

    def __post_init__(self) -> None:
        _check_duration(self.duration_h)
        if not 0 < self.depth_mm < float("inf"):
            raise InputError(
                tr("A threshold must be above 0 mm, not {depth:g}.").format(depth=self.depth_mm)
            )

    @property
    def duration_s(self) -> int:
        return round(self.duration_h * 3600)


def parse_thresholds(text: str) -> list[Threshold]:
    """Read "20 mm in 1 h, 30 mm in 3 h, red: 40 mm in 1 h". A level's name holds until the next."""
    pattern = rf"(?:(\w(?:(?!\d\s*mm)[^,;:\n])*):\s*)?{_NUMBER}\s*mm\s*(?:in|/)\s*{_DURATION}"
    found = _items(pattern, text, "THRESHOLDS", "20 mm in 30 min, 30 mm in 3 h, 90 mm in 2 d")
    thresholds, level = [], ""
    for name, depth, count, unit in found:
        level = name.strip() or level
        thresholds.append(Threshold(_number(depth), _hours(count, unit), level=level))
    return thresholds


def parse_durations(text: str) -> list[float]:
    """Read "30 min, 3 h, 2 d" as hours."""
    return [_hours(*item) for item in _items(_DURATION, text, "DURATIONS", "30 min, 3 h, 2 d")]


def _items(pattern: str, text: str, parameter: str, example: str) -> list[tuple[str, ...]]:
    if re.sub(pattern, "", text, flags=re.IGNORECASE).strip(",; \t\r\n"):
        raise InputError(
            tr("{parameter}: '{text}' cannot be read. Write it like this: {example}").format(
                parameter=parameter, text=text, example=example
            )
        )
    return re.findall(pattern, text, re.IGNORECASE)


def _number(text: str) -> float:
    return float(text.replace(",", "."))


def _hours(count: str, unit: str) -> float:
    hours = _number(count) * _HOURS[unit.lower()]
    _check_duration(hours)
    return hours
