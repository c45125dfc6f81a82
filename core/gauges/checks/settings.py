"""The thresholds of the gauge checks."""

from __future__ import annotations

from dataclasses import dataclass

from ...support.limits import check_range

RANGES = {
    "missed_mm": (0.1, 1e6),
    "spike_factor": (1, 1e6),
    "spike_mm": (0, 1e6),
    "stuck_readings": (2, 1e6),
}


@dataclass(frozen=True)
class CheckSettings:
    """The depths hold for an hour, and go with the square root of the time for other lengths."""

    missed_mm: float = 0.6
    spike_factor: float = 3.0
    spike_mm: float = 1.5
    stuck_readings: int = 6
    correct_clock: bool = False

    def __post_init__(self) -> None:
        check_range(self, **RANGES)
