"""What a simulated storm is like, and how its radar and gauges go wrong."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime

from ...model.periods import UTC
from ...support.errors import InputError
from ...support.text import tr

MOST_GAUGES = 5000


@dataclass(frozen=True)
class Errors:
    """The faults of the instruments. None of them is the model of any adjustment method."""

    calibration_db: float = -2.5
    """The radar's constant offset."""
    wander_db: float = 1.0
    """The spread of that offset over hours."""
    drop_size_db: float = 2.0
    """The spread of the Z-R law's factor, in patches that travel with the rain."""
    convective_law: tuple[float, float] = (450.0, 1.46)
    """a and b of Z = a R^b in showers; other rain follows 200 and 1.6."""
    overshoot_db: float = 5.0
    """What the rising beam loses in stratiform rain at 100 km; showers lose a third of it."""
    fall_minutes: float = 2.0
    """How long the rain takes from the beam to the ground, while the wind carries it on."""
    noise_db: float = 1.0
    step_db: float = 0.5
    weakest_dbz: float = 2.0
    gaps: bool = True
    """Lose one scan early on and, in a storm of 3 hours or more, 35 minutes of the last hour."""
    point_spread: float = 0.25
    """The relative spread of the rain rate at a point about the mean of its cell."""
    catch_spread: float = 0.04
    """The relative spread of the gauges' own constant errors."""
    bucket_mm: float = 0.1


PERFECT = Errors(0, 0, 0, (200.0, 1.6), 0, 0, 0, 0, -32, False, 0, 0, 0)
"""Instruments without fault: Z = 200 R^1.6 gives the true rate back."""


@dataclass(frozen=True)
class StormSettings:
    """A front that crosses a square of `size_km` in `hours`, with showers on its leading edge."""

    seed: int = 1
    size_km: float = 100.0
    cell_km: float = 1.0
    start: datetime = datetime(2024, 6, 1, 12, tzinfo=UTC)
    hours: int = 6
    scan_minutes: float = 5.0
    km2_per_gauge: float = 250.0
    gauge_minutes: int = 5
    east_km_h: float = 32.0
    north_km_h: float = 18.0
    stratiform_mm_h: float = 4.0
    """The typical rate in the middle of the rain band; 0 leaves showers only."""
    convective_mm_h: float = 35.0
    """The typical peak of a strong shower; 0 leaves the rain band only."""
    errors: Errors = Errors()

    def __post_init__(self) -> None:
        sizes = self.size_km, self.cell_km, self.hours, self.scan_minutes, self.gauge_minutes
        if min(*sizes, self.km2_per_gauge) <= 0 or self.seed < 0:
            raise InputError(
                tr("A storm needs sizes, times and a gauge density above 0, and a seed from 0 up.")
            )
        if self.gauge_count > MOST_GAUGES:
            raise InputError(
                tr("{count} gauges are too many; the limit is {most}. Raise KM2_PER_GAUGE.").format(
                    count=self.gauge_count, most=MOST_GAUGES
                )
            )

    @property
    def gauge_count(self) -> int:
        return max(round(self.size_km**2 / self.km2_per_gauge), 1)
