"""What the user can say about radar files that do not say it themselves."""

from __future__ import annotations

import math
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import Enum

from ...model.periods import TimeLabel
from ...model.quantities import Quantity
from ...support.choices import take_choices_by_name
from ...support.errors import InputError
from ...support.limits import check_range
from ...support.text import tr
from ...support.time_zones import time_zone

_LONGEST_STEP_MINUTES = 100 * 366 * 1440


class GivenQuantity(Enum):
    FROM_FILE = None
    REFLECTIVITY = Quantity.REFLECTIVITY
    RATE = Quantity.RATE
    DEPTH = Quantity.DEPTH
    POWER = Quantity.POWER


class StepKind(Enum):
    """What a step of rain holds, where the files leave that open."""

    FROM_FILE = "from_file"
    OWN_RAIN = "own_rain"
    """The depth of that step, or the mean rate over it."""
    RUNNING_TOTAL = "running_total"
    INSTANT = "instant"


@dataclass(frozen=True)
class Extent:
    """A box in `crs`, or in the radar's own CRS if that is None."""

    west: float
    south: float
    east: float
    north: float
    crs: str | None = None


@dataclass(frozen=True)
class RadarFileSettings:
    """None means: as the file says. `step` is in minutes; `nodata` and `undetect` are raw codes."""

    variable: str | None = None
    crs: str | None = None
    quantity: GivenQuantity = GivenQuantity.FROM_FILE
    time_label: TimeLabel = TimeLabel.FROM_FILE
    select: str | None = None
    first_time: datetime | None = None
    step: float | None = None
    value_gain: float | None = None
    value_offset: float | None = None
    nodata: float | None = None
    undetect: float | None = None
    elevation_deg: float | None = None
    site_lon: float | None = None
    site_lat: float | None = None
    site_altitude_m: float | None = None
    gate_m: float | None = None
    extent: Extent | None = None
    step_kind: StepKind = StepKind.FROM_FILE
    radar_time_zone: str | None = None

    def __post_init__(self) -> None:
        take_choices_by_name(self)
        time_zone(self.radar_time_zone or "", "RADAR_TIME_ZONE")
        check_range(self, step=(1 / 60, _LONGEST_STEP_MINUTES), gate_m=(1, 10_000))
        check_range(self, site_lon=(-180, 360), site_lat=(-90, 90))
        if self.value_gain is not None and not 0 < abs(self.value_gain) < math.inf:
            raise InputError(tr("VALUE_GAIN cannot be 0. Leave it empty to use the file's."))

    @property
    def step_length(self) -> timedelta | None:
        return None if self.step is None else timedelta(seconds=round(self.step * 60))


AS_FILES_SAY = RadarFileSettings()
