"""What the station files of DWD's open-data server leave to their documentation."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ..radar.settings import TimeLabel
from .dates import read_stamps
from .settings import GaugeFileSettings, Kind, Unit
from .sheet import Column, Sheet, cell_text

_STEPS = {"RS_01": 1, "RS_05": 5, "RWS_10": 10, "R1": 60, "RS": 1440, "RSK": 1440}
_DAY_BEGINS = "05:50"
_UTC_SINCE = "2000"
"""Files with steps under an hour are in MEZ before this year."""


def is_dwd_extra(file_name: str) -> bool:
    """Whether a file of a station's archive is about something other than rain or position."""
    return bool(re.match(r"Metadaten_(?!Geographie)", file_name))


def as_documented(sheet: Sheet, settings: GaugeFileSettings) -> tuple[Sheet, GaugeFileSettings]:
    """Fill in the column, unit, step and zone of a DWD file. Other sheets pass unchanged."""
    named = {column.name.upper(): column for column in sheet.columns}
    rain = next((name for name in _STEPS if name in named), None)
    stamp = named.get("MESS_DATUM") or named.get("MESS_DATUM_ENDE")
    if not (rain and stamp and "STATIONS_ID" in named):
        return sheet, settings
    step = _STEPS[rain]
    times = [_zoned(stamp) if step < 60 else stamp]
    if begin := named.get("MESS_DATUM_BEGINN"):
        # A row of the 1-minute archive lists the stamps of its first and its last minute.
        begin = _zoned(begin)
        first = read_stamps(sheet, replace(begin, codes=np.arange(len(begin.cells))), settings)
        starts = first.wall - first.offset - 60 * step
        times.append(replace(begin, cells=starts))
    kept = [named["STATIONS_ID"], named[rain], *times]
    others = [c for c in sheet.columns if c.name == settings.value_field and c not in kept]
    daily = step == 1440
    return replace(sheet, columns=kept + others), replace(
        settings,
        value_field=settings.value_field or named[rain].name,
        unit=settings.unit if settings.unit.value else Unit.MM,
        kind=Kind.STEPS,
        step=step,
        time_zone=settings.time_zone if daily and settings.day_end else "UTC",
        time_label=TimeLabel.START if daily else TimeLabel.END,
        day_end=(settings.day_end or _DAY_BEGINS) if daily else "",
    )


def _zoned(column: Column) -> Column:
    texts = map(cell_text, column.cells)
    return replace(column, cells=[t + ("+01:00" if t < _UTC_SINCE else "Z") for t in texts])
