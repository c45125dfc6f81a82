"""KNMI's hourly and daily files."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import partial

from ....model.periods import TimeLabel
from ..settings import GaugeFileSettings, Unit
from ..sheet import Column, Sheet, cell_text
from .declarations import Product

_STATION = re.compile(r"#? ?(\d+):? +(-?\d+\.\d+) +(-?\d+\.\d+) ")


def _mended(sheet: Sheet, rain: Column, settings: GaugeFileSettings) -> Sheet:
    """-1 is a trace, and the comments may list each station's longitude and latitude."""
    traced = replace(rain, cells=["T" if cell_text(c) == "-1" else c for c in rain.cells])
    columns = [traced if column is rain else column for column in sheet.columns]
    columns = [replace(column, name="HH") if column.name == "H" else column for column in columns]
    listed = {found[1]: found for text in sheet.remarks if (found := _STATION.match(text))}
    ids = sheet.named("STN")
    if ids and listed:
        places = [listed.get(cell_text(cell)) for cell in ids.cells]
        for name, group in (("lon", 2), ("lat", 3)):
            columns.append(Column(name, [p and p[group] for p in places], ids.codes))
    return replace(sheet, columns=columns)


_knmi = partial(
    Product,
    "KNMI",
    "The legend at the head of its files; for RD, PhomNL.cgi of its Climate Explorer",
    marks="STN YYYYMMDD",
    unit=Unit.TENTH_MM,
    mended=_mended,
)
PRODUCTS = (
    _knmi("RH", when=lambda sheet: sheet.named("HH") or sheet.named("H"), minutes=60),
    _knmi("RH", minutes=1440, day_end="24:00", label=TimeLabel.START),
    _knmi("RD", minutes=1440, day_end="08:00"),
)
