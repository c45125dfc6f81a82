"""Hourly and 15-minute precipitation of the cooperative network, and airports' hours (LCD)."""

from __future__ import annotations

import re
from functools import partial

import numpy as np

from .....model.periods import TimeLabel
from ...cells.dates import DAY
from ...settings import Across, GaugeFileSettings, Kind, Unit
from ...sheet import Column, LoggerTraits, Sheet
from ..declarations import LOCAL, Product
from .ghcn import hourly_unit, unit_by_digits

_NO_VALUE = re.compile(r"99999|999\.99|25399\.7\d*")
_FAILED = frozenset("XNYKGOZMDQqR")


def _flagged(sheet: Sheet, rain: Column, _settings: GaugeFileSettings) -> Sheet:
    """A download may lack the flags. Two codes in a row then enclose a missing period, and one
    alone begins a total.
    """
    flags = [
        c for c in sheet.columns if re.match(r"(measurement|quality).flag|.*attrib", c.name, re.I)
    ]
    if flags:
        flag = Column.joined(flags, " ").respelled(_apart, "flags")
    else:
        coded, marks = rain.where(_NO_VALUE.fullmatch), np.zeros(len(sheet), np.int32)
        for row in np.flatnonzero(coded).tolist():
            marks[row] = marks[row] or (1 if coded[row + 1 : row + 2].any() else 3)
            marks[row + 1 : row + 2] = 2 * (marks[row] == 1)
        flag = Column("flags", ["", "[", "]", "a"], marks)
    blanked = rain.respelled(lambda text: None if _NO_VALUE.fullmatch(text) else text)
    return sheet.with_columns(blanked, flag, without=flags)


def _apart(flags: str) -> str:
    """The one flag that counts. A lone comma continues a total from the month before."""
    return next((one for one in "[]{}MQqRaA" if one in flags), "a" * (flags == ","))


def _by_day(sheet: Sheet, _rain: Column, _settings: GaugeFileSettings) -> Sheet:
    """Z is an assumed zero as a measurement flag, and a failed check as a quality flag."""
    checks = [c for c in sheet.columns if c.name.upper().endswith("QF")]
    checks = [c.respelled(lambda text: "bad" * (text in _FAILED)) for c in checks]
    others = [c for c in sheet.columns if re.fullmatch(r".*\d\dS\d|DlySum.*|Element", c.name, re.I)]
    return sheet.with_columns(*checks, without=others)


def _reports(sheet: Sheet, rain: Column, _settings: GaugeFileSettings) -> Sheet:
    """Summaries and synoptic reports stand among the airport's. An 's' marks a suspect value."""
    kind = sheet.named("REPORT_TYPE") or sheet.named("REPORTTPYE")
    flag = rain.respelled(lambda text: "bad" * text.endswith("s"), "flag")
    sheet = sheet.with_columns(rain.respelled(lambda text: text.removesuffix("s")), flag)
    reports = ~kind.where(("SOD", "SOM", "FM-12").__contains__) if kind else None
    return sheet.take(reports) if reports is not None and reports.any() else sheet


def _is_version_2(sheet: Sheet) -> bool:
    station = sheet.named("STATION")
    return bool(station and re.fullmatch(r"[A-Z]{2}\w{9}", station.text(0)))


_WET_STEPS = {
    "only_rain": True,
    "flag_field": "flags",
    "missing_flags": "M Q q R",
    "total_flags": "a A",
}
_wet_steps = partial(
    Product,
    "NOAA",
    "The documentation of DSI-3240 and DSI-3260, as rnoaa's vignette ncdc_attributes quotes it",
    marks="STATION DATE",
    unit=hourly_unit,
    zone=LOCAL,
    settings=_WET_STEPS,
    traits=LoggerTraits(longest_dry_s=31 * DAY),  # each month at work has a row
    mended=_flagged,
    telltale="[HQ]PCP",
)
_lcd = partial(
    Product,
    "NOAA",
    "Users' notes on its Local Climatological Data, and tidyverse/nycflights13's pull request 26. "
    "Its own document was not found",
    "Hourly ?Precip(itation)?",
    "DATE",
    zone=LOCAL,
    kind=Kind.SINCE_REPORT,
    settings={"flag_field": "flag"},
    mended=_reports,
    telltale="(Hourly|Daily)Precip(itation)?",
)
_rows_of_days = partial(
    Product, "NOAA", unit=Unit.HUNDREDTH_INCH, zone=LOCAL, label=TimeLabel.START, mended=_by_day
)
_ACROSS = {"across": Across.HOURS, "total_flags": "a . A"}
PRODUCTS = (
    _wet_steps("HPCP", minutes=60),
    _wet_steps("QPCP", minutes=15),
    _rows_of_days(
        "The readme of Hourly Precipitation Data, version 2",
        "HR00Val",
        "HR00MF HR00QF",
        settings={**_ACROSS, "flag_field": "HRMF+HRQF"},
    ),
    _rows_of_days(
        "Taken to be like the hours. No document was found for the columns of the quarter hours",
        "0000Val",
        "0000MF 0000QF",
        settings={**_ACROSS, "flag_field": "MF+QF"},
    ),
    _lcd(when=_is_version_2),
    _lcd(unit=unit_by_digits),
)
