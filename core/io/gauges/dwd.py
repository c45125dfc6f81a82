"""What the station files of DWD's open-data server leave to their documentation."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...limits import check_steps
from ..radar.settings import TimeLabel
from .dates import read_stamps
from .numbers import read_numbers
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
    kept = [named["STATIONS_ID"], named[rain], _zoned(stamp) if step < 60 else stamp]
    kept += [c for c in sheet.columns if c.name == settings.value_field and c not in kept]
    sheet = replace(sheet, columns=kept)
    if "MESS_DATUM_BEGINN" in named:
        sheet = _by_minute(sheet, _zoned(named["MESS_DATUM_BEGINN"]), settings)
    daily = step == 1440
    return sheet, replace(
        settings,
        value_field=settings.value_field or named[rain].name,
        unit=settings.unit if settings.unit.value else Unit.MM,
        kind=Kind.STEPS,
        step=step,
        time_zone=(settings.time_zone if settings.day_end or not daily else "") or "UTC",
        time_label=TimeLabel.START if daily else TimeLabel.END,
        day_end=(settings.day_end or _DAY_BEGINS) if daily else "",
    )


def _by_minute(sheet: Sheet, begin: Column, settings: GaugeFileSettings) -> Sheet:
    """The 1-minute archive gives a dry spell as one row, from its first stamp to its last."""
    _, rain, end, *_ = sheet.columns
    first, last = (
        s.wall - s.offset for s in (read_stamps(sheet, c, settings) for c in (begin, end))
    )
    dry = (read_numbers(sheet, rain, settings).values == 0) & (last > first)
    counts = np.where(dry, (last - first) // 60 + 1, 1).astype(np.int64)
    check_steps(counts.sum(), sheet.source)
    row = np.repeat(np.arange(len(sheet)), counts)
    later = 60 * (np.cumsum(counts)[row] - 1 - np.arange(len(row)))
    ends = last[row] - later
    starts = np.where(dry[row], ends, first[row]) - 60
    each = np.arange(len(row))
    columns = [replace(c, codes=c.codes[row]) for c in sheet.columns if c is not end]
    columns += [Column(begin.name, starts, each), Column(end.name, ends, each)]
    return replace(sheet, columns=columns, lines=sheet.lines[row])


def _zoned(column: Column) -> Column:
    texts = map(cell_text, column.cells)
    return replace(column, cells=[t + ("+01:00" if t < _UTC_SINCE else "Z") for t in texts])
