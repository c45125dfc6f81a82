"""The ways of the station files on DWD's open-data server."""

from __future__ import annotations

from functools import partial

import numpy as np

from ....model.periods import TimeLabel
from ....support.arrays import Array
from ....support.limits import check_steps
from ..cells.dates import DAY, Stamps, midnight, read_stamps, stamp_column
from ..cells.numbers import read_numbers
from ..settings import GaugeFileSettings
from ..sheet import Column, Sheet
from .declarations import Product

_UTC_SINCE = midnight(2000, 1, 1)
"""Files with steps under an hour are in MEZ before this."""

_LONGEST_DRY_S = 31 * DAY
"""The 1-minute archive has a file a month. A longer row stays one reading."""


EXTRAS = r"Metadaten_(?!Geographie)"


def _zoned(sheet: Sheet, rain: Column, settings: GaugeFileSettings) -> Sheet:
    return sheet.with_columns(_times(sheet, "MESS_DATUM", _wall(sheet, "MESS_DATUM", settings)))


def _by_minute(sheet: Sheet, rain: Column, settings: GaugeFileSettings) -> Sheet:
    """The 1-minute archive gives a dry spell as one row, from its first stamp to its last."""
    names = "MESS_DATUM_BEGINN", "MESS_DATUM_ENDE"
    first, last = (_wall(sheet, name, settings) for name in names)
    dry = (read_numbers(sheet, rain, settings).values == 0) & (last > first)
    dry &= last - first <= _LONGEST_DRY_S
    counts = np.where(dry, (last - first) // 60 + 1, 1).astype(np.int64)
    check_steps(counts.sum(), sheet.source)
    row = np.repeat(np.arange(len(sheet)), counts)
    later = 60 * (np.cumsum(counts)[row] - 1 - np.arange(len(row)))
    ends = last[row] - later
    starts = np.where(dry[row], ends, first[row]) - 60
    edges = (_times(sheet, name, wall) for name, wall in zip(names, (starts, ends)))
    return sheet.spread(row).with_columns(*edges)


def _column(sheet: Sheet, name: str) -> Column:
    return next(column for column in sheet.columns if column.name.upper() == name)


def _wall(sheet: Sheet, name: str, settings: GaugeFileSettings) -> Array:
    """In UTC, unless the user gives a zone."""
    stamps = read_stamps(sheet, _column(sheet, name), settings)
    usual = 3600 * (stamps.wall < _UTC_SINCE) * (not settings.time_zone)
    return stamps.wall - np.where(np.isfinite(stamps.offset), stamps.offset, usual)


def _times(sheet: Sheet, name: str, wall: Array) -> Column:
    return stamp_column(_column(sheet, name).name, Stamps(wall, np.nan * wall, True))


_dwd = partial(
    Product,
    "DWD",
    "Its records at gdk.gdi-de.org, for the zone of short steps. They do not give the day's 05:50",
    marks="STATIONS_ID MESS_DATUM",
    any_column=True,
)
PRODUCTS = (
    _dwd(
        "RS_01", marks="STATIONS_ID MESS_DATUM_BEGINN MESS_DATUM_ENDE", minutes=1, mended=_by_minute
    ),
    _dwd("RS_01", minutes=1, mended=_zoned),
    _dwd("RS_05", minutes=5, mended=_zoned),
    _dwd("RWS_10", minutes=10, mended=_zoned),
    _dwd("R1", minutes=60),
    _dwd("RSK?", minutes=1440, day_end="05:50", label=TimeLabel.START),
)
