"""XMRG: the US River Forecast Centers' depths on the HRAP grid, as Fortran records."""

from __future__ import annotations

import re
import struct
from datetime import datetime, timedelta
from functools import partial

import numpy as np

from ....model.periods import Period
from ....model.quantities import Quantity
from ....support.arrays import Array
from ....support.findings import doubt
from ....support.text import tr
from ...shared.iso_time import moment, parse_time
from ..decoding.coding import Coding
from ..decoding.file_name_times import period_in_name
from ..decoding.grid_placement import Placement
from ..decoding.known_grids import hrap_grid
from ..questions import NotRadar
from ..scan import Scan, Source

_FIRST_BYTES = 24
_SECOND_BYTES = (66, 38, 37)
"""The second record since 1999, and from 1997. Earlier files have none."""
_PARAMETER_BYTES = (8, 12, 16)
_PROCESS, _VALID = slice(30, 38), slice(38, 58)
_HOURS = re.compile(r"[A-Z][A-Z0-9][A-Z](\d\d)")
"""The process flag, such as MPA01: two letters for the program, one for its mode, and the hours."""
_FORECAST = re.compile(r"QP[AMF]|FFG")
_MONTH_FIRST = re.compile(r"(?<!\d)(0\d|1[0-2])(\d\d)((?:19|20)?\d\d)_?(\d\d)[zZ]")
_HOURLY_NAME = re.compile(r"(?i)[a-z_]*(\d{8}|\d{8}_?\d\d)z(_[a-z]+)?(\.[a-z]+2?)*")
_FIRST_YEAR = 1980


def _byte_order(head: bytes) -> str | None:
    marks = {b"\0\0\0\x10": ">", b"\x10\0\0\0": "<"}
    return marks.get(head[:4]) if head[:4] == head[20:24] else None


def is_xmrg(source: Source) -> bool:
    return _byte_order(source.head) is not None


def read_xmrg(source: Source) -> list[Scan]:
    order = _byte_order(source.head)
    west, south, cols, rows, _, second = struct.unpack_from(f"{order}6i", source.head, 4)
    grid = hrap_grid(west, south, rows, cols)
    record = np.dtype([("size", f"{order}i4"), ("row", f"{order}i2", cols), ("end", f"{order}i4")])
    size = _FIRST_BYTES + rows * record.itemsize
    if second in _PARAMETER_BYTES and second != 2 * cols:
        raise NotRadar(tr("It is an XMRG grid of a model's parameter, not of rain."))
    content = source.content(size + max(_SECOND_BYTES) + 8)
    described = second in _SECOND_BYTES and len(content) == size + second + 8
    if not described and (len(content), second) != (size, 2 * cols):
        raise ValueError(tr("its length does not fit its grid"))
    text = content[_FIRST_BYTES + 4 :][: second if described else 0].decode("latin-1")
    if _FORECAST.match(text[_PROCESS]):
        source.forecasts += 1
        return []
    coding = Coding(Quantity.DEPTH, 0.01, valid=(0, np.inf)).settled(source)

    def fetch(down: slice, across: slice) -> Array:
        records = np.frombuffer(content, record, rows, len(content) - rows * record.itemsize)
        if (records["size"] != 2 * cols).any() or (records["end"] != 2 * cols).any():
            raise ValueError(tr("its rows are damaged"))
        return coding.decode(records["row"][down, across])

    period = None if source.settings.first_time else _period(source, text)
    read = partial(Placement(grid, south_first=True).read, fetch)
    length = (period.length or None) if period else None
    return [Scan("XMRG", grid, Quantity.DEPTH, period, read, length=length)]


def _period(source: Source, text: str) -> Period | None:
    """A sum is stamped at its end. Old files have their time only in their name."""
    named = _time_in_name(source.file_name)
    try:
        end = parse_time(text[_VALID].strip(" \0"))
    except ValueError:
        found = Period.at(named) if named else period_in_name(source)
        if found is None:
            return None
        end = found.end
    if named and named != end:
        message = tr("The times in some files' names are not those inside them, which are used.")
        source.report(doubt("radar_name_contradicts_time", message))
    flag = _HOURS.match(text[_PROCESS])
    length = timedelta(hours=int(flag[1])) if flag else None
    length = length or source.settings.step_length
    if not length and _HOURLY_NAME.fullmatch(source.file_name):
        source.info(tr("XMRG is read as hourly sums. Set STEP if they are not."))
        length = timedelta(hours=1)
    return Period(end - (length or timedelta()), end)


def _time_in_name(name: str) -> datetime | None:
    """As in xmrg0506199516z and xmrg05069516z."""
    if not (match := _MONTH_FIRST.search(name)):
        return None
    month, day, year, hour = map(int, match.groups())
    year = year if year > 99 else _FIRST_YEAR + (year - _FIRST_YEAR) % 100
    try:
        return moment(year, month, day, hour)
    except ValueError:
        return None
