"""The observations of the Swedish Meteorological and Hydrological Institute."""

from __future__ import annotations

import re

import numpy as np

from ..cells.dates import midnight, read_stamps
from ..settings import GaugeFileSettings
from ..sheet import Column, Sheet
from .declarations import Product


def _placed(sheet: Sheet, _rain: Column, settings: GaugeFileSettings) -> Sheet:
    """A table above the readings has the station's position in each period."""
    sheet = sheet.with_columns(without=[sheet.named("Representativt dygn")])
    places = [row for row in sheet.titles if len(row) == 5 and re.match(r"\d{4}-", row[0])]
    if len(places) < 2:
        return sheet
    since = np.array([midnight(*map(int, re.findall(r"\d+", row[0])[:3])) for row in places])
    wall = read_stamps(sheet, sheet.columns[0], settings).wall
    codes = (np.searchsorted(since, wall, "right") - 1).clip(0)
    lat, lon = ([row[at] for row in places] for at in (3, 4))
    return sheet.with_columns(Column("lat", lat, codes), Column("lon", lon, codes))


PRODUCTS = (
    Product(
        "SMHI",
        "The tables and the legend in its files. Only a client's tests were found for quality R",
        "Nederbördsmängd",
        "Kvalitet",
        settings={
            "station_field": "Stationsnummer|Klimatnummer",
            "flag_field": "Kvalitet",
            "missing_flags": "R",
        },
        mended=_placed,
    ),
)
