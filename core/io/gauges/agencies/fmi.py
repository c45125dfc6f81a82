"""The observations that the Finnish Meteorological Institute offers for download."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import partial

from ....model.periods import TimeLabel
from ..settings import GaugeFileSettings
from ..sheet import Column, Sheet
from .declarations import Product

_DATES = ("Vuosi+Kuukausi+Päivä", "Vuosi+Kk+Pv", "Year+Month+Day", "Year+m+d")
_CLOCK = re.compile(r"klo|(aika|time)( \[.*\])?", re.I)
_RAIN = r"(tunnin )?sademäärä [(\[]mm[)\]]|precipitation( amount)? [(\[]mm[)\]]"


def _date(sheet: Sheet) -> list[Column]:
    """Other English tables have a year, a month and a day too."""
    is_fmi = any(map(sheet.named, ("Vuosi", "Observation station"))) or all(
        map(sheet.named, ("m", "Time zone"))
    )
    found = ([c for name in date.split("+") if (c := sheet.named(name))] for date in _DATES)
    return next((columns for columns in found if len(columns) == 3 and is_fmi), [])


def _clock(sheet: Sheet) -> Column | None:
    return next((column for column in sheet.columns if _CLOCK.fullmatch(column.name)), None)


def _is_daily(sheet: Sheet) -> bool:
    """Days are stamped with midnight UTC, and other values of the day with 06:00."""
    clock, is_hourly = _clock(sheet), any(c.name.startswith("Tunnin") for c in sheet.columns)
    clocks = {text[:5] for text in clock.texts()} if clock else set()
    is_once = clocks <= {"00:00", "06:00"} or clocks <= {"02:00", "03:00"}
    is_long = len(clocks) < 2 or len(sheet) > 2
    return bool(_date(sheet) and clocks) and is_once and is_long and not is_hourly


def _is_local(sheet: Sheet) -> bool:
    clock = _clock(sheet)
    return bool(_date(sheet) and clock and re.search("Paikallinen|Local", clock.name))


def _mended(sheet: Sheet, rain: Column, settings: GaugeFileSettings) -> Sheet:
    """-1 is no rain at all, and 0 less than 0.1 mm."""
    clock, daily = _clock(sheet), _is_daily(sheet)
    dry = rain.respelled(lambda text: "0" if text in ("-1", "-1.0") else text)
    if "+" in settings.time_field:
        return sheet.with_columns(dry)
    date = replace(Column.joined(_date(sheet), "-"), name="date")
    if daily:
        return sheet.with_columns(dry, date, without=[*_date(sheet), clock])
    return sheet.with_columns(dry, date, without=_date(sheet))


_fmi = partial(
    Product, "FMI", "ilmatieteenlaitos.fi/neuvoja-havaintosuureisiin", _RAIN, mended=_mended
)
PRODUCTS = (
    _fmi(when=_is_daily, minutes=1440, day_end="06:00", label=TimeLabel.START),
    _fmi(when=_is_local, zone="Europe/Helsinki"),
    _fmi(when=_date, zone=""),
)
