"""The U.S. Climate Reference Network, whose files have no header."""

from __future__ import annotations

from functools import partial

from .....model.periods import TimeLabel
from ..declarations import LOCAL, Product, TextFormat, fields_at

_PLACE = r" +\S+ +-?\d+\.\d+ +-?\d+\.\d+"
_TIMES = r"\d{5}( \d{8} \d{4}){2}" + _PLACE
_COLUMNS = ("WBANNO", "UTC_DATE", "UTC_TIME", "LONGITUDE", "LATITUDE")
TEXTS = (
    TextFormat(
        "NOAA",
        _TIMES + r"( +\S+){15} *(\r|\n|$)",
        (*_COLUMNS, "PRECIPITATION"),
        fields_at(1, 2, 3, 7, 8, 10),
    ),
    TextFormat(
        "NOAA", _TIMES + r"( +\S+){30}", (*_COLUMNS, "P_CALC"), fields_at(1, 2, 3, 7, 8, 13)
    ),
    TextFormat(
        "NOAA",
        r"\d{5} \d{8}" + _PLACE + r"( +\S+){23}",
        ("WBANNO", "LST_DATE", "LONGITUDE", "LATITUDE", "P_DAILY_CALC"),
        fields_at(1, 2, 4, 5, 10),
    ),
)
_uscrn = partial(
    Product,
    "NOAA",
    "pvlib/iotools/crn.py in pvlib/pvlib-python, and uscrn/attrs.yml in zmoon/uscrn",
    marks="WBANNO UTC_DATE UTC_TIME",
    settings={"station_field": "WBANNO", "time_field": "UTC_DATE+UTC_TIME"},
)
PRODUCTS = (
    _uscrn("PRECIPITATION", minutes=5),
    _uscrn("P_CALC", minutes=60),
    _uscrn(
        "P_DAILY_CALC",
        marks="WBANNO LST_DATE",
        settings={"station_field": "WBANNO"},
        minutes=1440,
        zone=LOCAL,
        day_end="24:00",
        label=TimeLabel.START,
    ),
)
