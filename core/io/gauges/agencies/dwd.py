"""The ways of the station files on DWD's open-data server."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ....support.arrays import Array
from ....support.limits import check_steps
from ..cells.dates import DAY, midnight, read_stamps
from ..cells.numbers import read_numbers
from ..settings import GaugeFileSettings
from ..sheet import Column, Sheet

_UTC_SINCE = midnight(2000, 1, 1)
"""Files with steps under an hour are in MEZ before this."""

_LONGEST_DRY_S = 31 * DAY
"""The 1-minute archive has a file a month. A longer row stays one reading."""


def is_dwd_extra(file_name: str) -> bool:
    """Whether a file of a station's archive is about something other than rain or position."""
    return bool(re.match(r"Metadaten_(?!Geographie)", file_name))


def zoned(sheet: Sheet, rain: Column, settings: GaugeFileSettings) -> Sheet:
    """The files with steps under an hour, with their times as seconds since 1970."""
    times, codes = np.unique(_utc(sheet, "MESS_DATUM", settings), return_inverse=True)
    kept = [column for column in sheet.columns if column.name.upper() != "MESS_DATUM"]
    return replace(sheet, columns=[*kept, Column("MESS_DATUM", times, codes)])


def by_minute(sheet: Sheet, rain: Column, settings: GaugeFileSettings) -> Sheet:
    """The 1-minute archive gives a dry spell as one row, from its first stamp to its last."""
    names = "MESS_DATUM_BEGINN", "MESS_DATUM_ENDE"
    first, last = (_utc(sheet, name, settings) for name in names)
    dry = (read_numbers(sheet, rain, settings).values == 0) & (last > first)
    dry &= last - first <= _LONGEST_DRY_S
    counts = np.where(dry, (last - first) // 60 + 1, 1).astype(np.int64)
    check_steps(counts.sum(), sheet.source)
    row = np.repeat(np.arange(len(sheet)), counts)
    later = 60 * (np.cumsum(counts)[row] - 1 - np.arange(len(row)))
    ends = last[row] - later
    starts = np.where(dry[row], ends, first[row]) - 60
    kept = [column for column in sheet.columns if column.name.upper() not in names]
    columns = [replace(column, codes=column.codes[row]) for column in kept]
    columns += [Column(n, times, np.arange(len(row))) for n, times in zip(names, (starts, ends))]
    points = sheet.points and replace(sheet.points, codes=sheet.points.codes[row])
    return replace(sheet, columns=columns, lines=sheet.lines[row], points=points)


def _utc(sheet: Sheet, name: str, settings: GaugeFileSettings) -> Array:
    column = next(column for column in sheet.columns if column.name.upper() == name)
    stamps = read_stamps(sheet, column, settings)
    usual = 3600 * (stamps.wall < _UTC_SINCE)
    return stamps.wall - np.where(np.isfinite(stamps.offset), stamps.offset, usual)
