"""The constants of accumulation and motion; the defaults are the papers' where they give one."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import Enum

from ..model.periods import iso, parse_iso
from ..support.choices import take_choices_by_name
from ..support.errors import InputError
from ..support.limits import check_range
from ..support.text import tr
from ..support.time_zones import time_zone

LONGEST_PERIOD = 366 * 1440
LONGEST_GAP = 1440


class Window(Enum):
    """Which periods are summed. Models store the position: add only at the end."""

    CLOCK = "clock"
    RUNNING = "running"
    NEXRAD = "nexrad"
    SCAN_TO_SCAN = "scan_to_scan"
    MONTH = "month"
    STORM_TOTAL = "storm_total"


class MotionKind(Enum):
    """What is made of the block matches. Models store the position: add only at the end."""

    FIELD = "field"
    MEAN = "mean"


@dataclass(frozen=True)
class MotionSettings:
    """Block matching after Gerstner and Heinemann (2008), and the gap that it may span."""

    motion: MotionKind = MotionKind.FIELD
    max_speed_km_h: float = 200.0
    block_cells: int = 10
    min_rate_mm_h: float = 0.1
    min_valid_percent: float = 75.0
    max_gap_minutes: int = 30

    def __post_init__(self) -> None:
        take_choices_by_name(self)
        check_range(
            self,
            max_speed_km_h=(1, 1000),
            block_cells=(4, 64),
            min_rate_mm_h=(0, 1000),
            min_valid_percent=(10, 100),
            max_gap_minutes=(1, LONGEST_GAP),
        )

    @property
    def max_gap_s(self) -> int:
        return round(self.max_gap_minutes * 60)

    @property
    def hold_s(self) -> int:
        """How long a scan holds on each side where the next one is too far away."""
        return self.max_gap_s // 2


@dataclass(frozen=True)
class AccumulationSettings(MotionSettings):
    """`period` and `offset` are minutes; windows end `offset` after midnight in `time_zone`.

    No window begins before `start` or ends after `end`. Both may be ISO 8601 text, and are UTC
    unless they name an offset. `nexrad_rules` keeps to the algorithm as it was published: it
    bridges no lost depth, and keeps outliers that touch.
    """

    period: int = 60
    offset: int = 0
    advection: bool = True
    window: Window = Window.CLOCK
    time_zone: str = "UTC"
    min_covered_percent: float = 90.0
    scale_up: bool = True
    outlier_mm: float = 400.0
    start: datetime | None = None
    end: datetime | None = None
    split_depths: bool = False
    nexrad_rules: bool = False

    def __post_init__(self) -> None:
        super().__post_init__()
        check_range(
            self,
            period=(1, LONGEST_PERIOD),
            offset=(-LONGEST_PERIOD, LONGEST_PERIOD),
            min_covered_percent=(0, 100),
            outlier_mm=(1, 1e9),
        )
        time_zone(self.time_zone)
        for name in ("start", "end"):
            object.__setattr__(self, name, _time(name.upper(), getattr(self, name)))
        if self.start and self.end and self.end <= self.start:
            raise InputError(
                tr("END, {end}, must be later than START, {start}.").format(
                    start=iso(self.start), end=iso(self.end)
                )
            )

    @property
    def reach(self) -> timedelta:
        """A window's result depends on no step that lies further than this from it."""
        return timedelta(seconds=self.max_gap_s)

    def needed_s(self, length_s: float) -> float:
        """A window counts where more seconds than this are covered. A full one always does."""
        return max(min(self.min_covered_percent * length_s / 100, length_s - 0.5), 0)


def _time(name: str, given: object) -> datetime | None:
    try:
        return parse_iso(str(given)) if given else None
    except (ValueError, OverflowError):
        raise InputError(
            tr("{name} cannot be '{value}'. Write a time such as 2021-07-14T06:00.").format(
                name=name, value=given
            )
        ) from None
