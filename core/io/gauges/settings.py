"""What the user may say about a gauge file or layer."""

from __future__ import annotations

import re
from dataclasses import dataclass
from enum import Enum

from ...model.periods import TimeLabel
from ...support.errors import InputError
from ...support.limits import check_range
from ...support.text import tr
from ...support.time_zones import time_zone

MAX_READINGS = 100_000_000
MAX_COLUMNS = 20_000
FIRST_YEAR, LAST_YEAR = 1800, 2099
MAX_STEP_MINUTES = 366 * 1440

LAYER_OPTIONS = (
    "station_field",
    "time_field",
    "value_field",
    "step",
    "time_zone",
    "time_label",
    "unit",
    "crs",
)
"""The settings that every tool with a gauge layer offers. Import gauges offers all."""


class Unit(Enum):
    AUTO = ""
    MM = "mm"
    INCH = "in"
    TENTH_MM = "0.1 mm"
    HUNDREDTH_INCH = "0.01 in"
    MM_PER_HOUR = "mm/h"
    INCH_PER_HOUR = "in/h"


class Kind(Enum):
    AUTO = "auto"
    STEPS = "steps"
    COUNTER = "counter"
    TIPS = "tips"


class DateOrder(Enum):
    AUTO = "auto"
    DAY_FIRST = "dmy"
    MONTH_FIRST = "mdy"
    YEAR_FIRST = "ymd"


class DecimalMark(Enum):
    AUTO = ""
    POINT = "."
    COMMA = ","


@dataclass(frozen=True)
class GaugeFileSettings:
    """Whatever is left empty is found from the file, or asked for. `step` is in minutes.

    `stations` is a file of positions. `keep_impossible` lets depths that no rain can give
    through, for a caller that flags them. `layer_parameter` is set where the gauges are a
    tool's layer, so that messages name that tool's parameters.
    """

    crs: str | None = None
    step: float | None = None
    stations: str = ""
    station_field: str = ""
    time_field: str = ""
    value_field: str = ""
    x_field: str = ""
    y_field: str = ""
    time_zone: str = ""
    time_label: TimeLabel = TimeLabel.FROM_FILE
    date_order: DateOrder = DateOrder.AUTO
    day_end: str = ""
    unit: Unit = Unit.AUTO
    kind: Kind = Kind.AUTO
    tip_mm: float | None = None
    only_rain: bool = False
    missing: str = ""
    decimal: DecimalMark = DecimalMark.AUTO
    encoding: str = ""
    sheet: str = ""
    keep_impossible: bool = False
    layer_parameter: str = ""

    def __post_init__(self) -> None:
        check_range(self, step=(1 / 60, MAX_STEP_MINUTES), tip_mm=(0.001, 10))
        if self.day_end and not re.fullmatch(r"([01]?\d|2[0-3])(:[0-5]\d)?|24(:00)?", self.day_end):
            raise self._refusal("day_end", tr("a time of day such as 07:00"))
        try:
            "a".encode(self.encoding or "ascii")
        except (LookupError, ValueError):
            raise self._refusal("encoding", tr("an encoding such as cp1250")) from None
        time_zone(self.time_zone, self.option("time_zone"))

    def _refusal(self, setting: str, wanted: str) -> InputError:
        return InputError(
            tr("{option} is '{value}', but must be {wanted}.").format(
                option=self.option(setting), value=getattr(self, setting), wanted=wanted
            )
        )

    def option(self, setting: str) -> str:
        """The parameter behind a setting, for a message."""
        if not self.layer_parameter:
            return setting.upper()
        if setting in LAYER_OPTIONS:
            return f"{self.layer_parameter}_{setting.upper()}"
        return tr("{option} of Import gauges").format(option=setting.upper())

    @property
    def step_s(self) -> int | None:
        return None if self.step is None else round(self.step * 60)

    @property
    def day_end_s(self) -> int:
        """Seconds after midnight; 0 for a calendar day."""
        hours, _, minutes = self.day_end.partition(":")
        return int(hours or 0) % 24 * 3600 + int(minutes or 0) * 60
