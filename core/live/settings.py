"""The settings of a real-time update. Any of them may change from run to run."""

from __future__ import annotations

from dataclasses import dataclass

from ..support.limits import check_range

_CENTURY_DAYS = 36_600


@dataclass(frozen=True)
class LiveSettings:
    """Ages count back from the newest data. With no `keep_days`, rasters are kept for ever."""

    look_back_hours: float = 24.0
    table_days: float = 14.0
    keep_days: float | None = None
    accept_changes: bool = False
    wait_seconds: float = 60.0

    def __post_init__(self) -> None:
        check_range(
            self,
            look_back_hours=(0, 24 * 366),
            table_days=(0, _CENTURY_DAYS),
            keep_days=(0, _CENTURY_DAYS),
            wait_seconds=(0, 86_400),
        )

    @property
    def look_back_s(self) -> int:
        return round(self.look_back_hours * 3600)


@dataclass(frozen=True)
class AlarmSettings:
    """A limit of silence that is empty follows the feed's own step, and 0 turns the watch off."""

    clear_minutes: int = 30
    radar_silent_minutes: float | None = None
    gauges_silent_minutes: float | None = None
    alarm_program: str = ""
    alarm_url: str = ""

    def __post_init__(self) -> None:
        silence = 0, 1440 * _CENTURY_DAYS
        check_range(
            self,
            clear_minutes=(0, 1440),
            radar_silent_minutes=silence,
            gauges_silent_minutes=silence,
        )

    @property
    def clear_s(self) -> int:
        return self.clear_minutes * 60
