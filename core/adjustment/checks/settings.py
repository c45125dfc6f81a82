"""The thresholds of the gauge checks."""

from __future__ import annotations

from dataclasses import dataclass

from ...errors import InputError
from ...text import tr

LEAST = {"missed_mm": 0.1, "spike_factor": 1, "spike_mm": 0, "stuck_readings": 2}


@dataclass(frozen=True)
class CheckSettings:
    """The depths hold for an hour, and go with the square root of the time for other lengths."""

    missed_mm: float = 1.0
    spike_factor: float = 3.0
    spike_mm: float = 2.0
    stuck_readings: int = 6
    correct_clock: bool = False

    def __post_init__(self) -> None:
        for name, low in LEAST.items():
            if not getattr(self, name) >= low:
                raise InputError(
                    tr("{name} must be at least {low}.").format(name=name.upper(), low=low)
                )
