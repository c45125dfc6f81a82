"""The tab-separated RDB files of the U.S. Geological Survey, with a block for each site."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import Any

from ....model.periods import TimeLabel
from ....support.text import tr
from ..cells.numbers import NUMBER
from ..settings import Unit
from ..sheet import Sheet
from .declarations import LOCAL, FormatError, Product, TextFormat

_RAIN = re.compile(r"(\d+_)?00045(_00006)?")
_HOURS_WEST = {"UTC": 0, "GMT": 0, "AST": 4, "EDT": 4, "EST": 5, "CDT": 5, "CST": 6, "MDT": 6}
_HOURS_WEST |= {"MST": 7, "PDT": 7, "PST": 8, "AKDT": 8, "AKST": 9, "HST": 10}


def _records(lines: Iterable[str]) -> Iterator[dict[str, str]]:
    """One for each line; empty for comments, names, and the widths under those."""
    names: list[str] = []
    for cells in (line.rstrip("\r\n").split("\t") for line in lines):
        if cells[0] == "agency_cd":
            names = cells
        is_data = cells is not names and not re.fullmatch(r"#.*|\d+s|", cells[0])
        yield dict(zip(names, cells)) if is_data else {}


def _readings(lines: Iterable[str], chosen: str) -> Iterator[Sequence[Any]]:
    for record in _records(lines):
        found = [name for name in chosen.split("+") if name in record]
        found = found or list(filter(_RAIN.fullmatch, record))
        if len(found) > 1:
            raise FormatError(tr("A site has several series of rain."), found)
        if not found:
            yield []
            continue
        [rain] = found
        time, zone = record.get("datetime"), record.get("tz_cd", "")
        offset = f"-{_HOURS_WEST[zone]:02}:00" if zone in _HOURS_WEST else zone
        # In place of a number may stand a reason, such as Eqp or Ice.
        value = record[rain] if NUMBER.fullmatch(record[rain]) else None
        yield [record.get("site_no"), f"{time} {offset}".strip(), value]


def _sites(lines: Iterable[str], _chosen: str) -> Iterator[Sequence[Any]]:
    names = "site_no", "station_nm", "dec_long_va", "dec_lat_va"
    return ([record.get(name) for name in names] for record in _records(lines))


def _is_daily(sheet: Sheet) -> bool:
    return sheet.product == "USGS" and ":" not in sheet.columns[1].text(0)


_HEADER = r"(#.*\n)*agency_cd\tsite_no\t"
TEXTS = (
    TextFormat("USGS", _HEADER + "datetime\t", ("site_no", "datetime", "00045"), _readings),
    TextFormat("USGS", _HEADER + ".*dec_lat_va", ("site_no", "station_name", "lon", "lat"), _sites),
)
_usgs = partial(
    Product,
    "USGS",
    "The comments at the head of its files, and the introduction to the client hydrofunctions",
    "00045",
    "site_no datetime",
    unit=Unit.INCH,
)
PRODUCTS = (
    _usgs(when=_is_daily, minutes=1440, zone=LOCAL, day_end="24:00", label=TimeLabel.START),
    _usgs(zone=""),
)
