"""What the user may say about a gauge file or layer."""

from __future__ import annotations

import re
from dataclasses import dataclass, fields
from enum import Enum

from ...model.periods import TimeLabel
from ...support.choices import take_choices_by_name
from ...support.errors import Ask, InputError, NeedsSetting
from ...support.limits import check_range
from ...support.text import tr
from ...support.time_zones import time_zone

MAX_READINGS = 100_000_000
MAX_COLUMNS = 20_000
FIRST_YEAR, LAST_YEAR = 1800, 2099
MAX_STEP_MINUTES = 366 * 1440
_LAST_HEADER_ROW = 10_000

INTERNAL = ("keep_impossible", "layer_parameter")
"""The settings that are the calling tool's, and not the user's."""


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
    SINCE_REPORT = "since_report"


class Across(Enum):
    """What the columns of a wide table stand for."""

    AUTO = "auto"
    STATIONS = "stations"
    HOURS = "hours"
    DAYS = "days"
    TIMES = "times"


class DurationUnit(Enum):
    """The values are seconds."""

    AUTO = 0
    SECONDS = 1
    MINUTES = 60
    HOURS = 3600
    DAYS = 86400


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

    A column is given by its name or its number, and several with '+' between them. A
    `header_row` of 0 means none. `layout` is a file of saved settings, which fill in the rest.
    `first_row` is that of the data, and `year` and `month` are its own, for times without them.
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
    shift_minutes: float = 0.0
    allow_loss: bool = False
    layout: str = ""
    header_row: int | None = None
    separator: str = ""
    widths: str = ""
    across: Across = Across.AUTO
    duration_field: str = ""
    duration_unit: DurationUnit = DurationUnit.AUTO
    flag_field: str = ""
    missing_flags: str = ""
    total_flags: str = ""
    station_x: float | None = None
    station_y: float | None = None
    first_row: int | None = None
    year: int | None = None
    month: int | None = None

    def __post_init__(self) -> None:
        take_choices_by_name(self)
        check_range(self, step=(1 / 60, MAX_STEP_MINUTES), tip_mm=(0.001, 10))
        check_range(self, header_row=(0, _LAST_HEADER_ROW))
        check_range(self, first_row=((self.header_row or 0) + 1, _LAST_HEADER_ROW + 1))
        check_range(self, year=(FIRST_YEAR, LAST_YEAR), month=(1, 12))
        check_range(self, station_x=(-1e9, 1e9), station_y=(-1e9, 1e9))
        check_range(self, shift_minutes=(-MAX_STEP_MINUTES, MAX_STEP_MINUTES))
        if len(self.separator_mark) > 1 or self.separator_mark in ('"', "\n", "\r"):
            raise self._invalid("separator", tr("one character, or the word tab or space"))
        if not re.fullmatch(r"[ ,;]*([1-9]\d{0,3}([ ,;]+|$))*", self.widths, re.A):
            raise self._invalid("widths", tr("numbers of characters, such as 5 8 4 6"))
        if (self.station_x is None) != (self.station_y is None):
            raise self.refusal(tr("A position needs both {STATION_X} and {STATION_Y}."))
        if self.stations and self.station_x is not None:
            message = tr("Give either {STATIONS} or one position in {STATION_X} and {STATION_Y}.")
            raise self.refusal(message)
        if self.day_end and not re.fullmatch(r"([01]?\d|2[0-3])(:[0-5]\d)?|24(:00)?", self.day_end):
            raise self._invalid("day_end", tr("a time of day such as 07:00"))
        try:
            "a".encode(self.encoding or "ascii")
        except (LookupError, ValueError):
            raise self._invalid("encoding", tr("an encoding such as cp1250")) from None
        time_zone(self.time_zone, self.option("time_zone"))

    def _invalid(self, setting: str, wanted: str) -> InputError:
        return InputError(
            tr("{option} is '{value}', but must be {wanted}.").format(
                option=self.option(setting), value=getattr(self, setting), wanted=wanted
            )
        )

    def option(self, setting: str) -> str:
        """The parameter behind a setting, for a message."""
        return "_".join(filter(None, (self.layer_parameter, setting.upper())))

    def worded(self, message: str, **values: object) -> str:
        """Fill in a message's places. One such as {TIME_ZONE} takes that setting's parameter."""
        options = {part.name.upper(): self.option(part.name) for part in fields(self)}
        return message.format(**options, **values)

    def refusal(self, message: str, *asks: Ask, **values: object) -> InputError:
        message = self.worded(message, **values)
        return NeedsSetting(message, asks) if asks else InputError(message)

    def for_stations(self) -> GaugeFileSettings:
        """Without what says how the readings' table is laid out, for a table of stations."""
        return GaugeFileSettings(
            crs=self.crs,
            station_field="" if self.station_field.isdigit() else self.station_field,
            x_field=self.x_field,
            y_field=self.y_field,
            date_order=self.date_order,
            decimal=self.decimal,
            encoding=self.encoding,
            layer_parameter=self.layer_parameter,
        )

    @property
    def places_table(self) -> bool:
        """Whether the user says where a text's table lies, or how it is cut."""
        return bool(self.header_row is not None or self.first_row or self.widths or self.separator)

    @property
    def separator_mark(self) -> str:
        return {"tab": "\t", "\\t": "\t", "space": " "}.get(self.separator.lower(), self.separator)

    @property
    def column_widths(self) -> list[int]:
        return [int(width) for width in re.findall(r"\d+", self.widths)]

    @property
    def step_s(self) -> int | None:
        return None if self.step is None else round(self.step * 60)

    @property
    def day_end_s(self) -> int:
        """Seconds after midnight; 0 for a calendar day."""
        hours, _, minutes = self.day_end.partition(":")
        return int(hours or 0) % 24 * 3600 + int(minutes or 0) * 60
