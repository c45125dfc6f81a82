"""GHCN-Daily: its fixed-width files, its files by year and by station, and its list of stations."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from .....support.arrays import Array
from ...settings import GaugeFileSettings, Unit
from ...sheet import Column, Sheet
from ..declarations import LOCAL, Product, TextFormat

_ID = r"[A-Z]{2}[0-9A-Z]{9}"
_ELEMENTS = ("PRCP", "MDPR", "DAPR")
_COLUMNS = ("station", "date", "GHCN element", "value", "m flag", "q flag", "obs clock")


def _months(lines: Iterable[str], _chosen: str) -> Iterator[Sequence[Any]]:
    """A line has a station, a month and an element, then five digits and three flags a day."""
    for line in lines:
        for day in range(31) if line[17:21] in _ELEMENTS else ():
            cell = line[21 + 8 * day : 29 + 8 * day].ljust(8)
            if cell[:5].strip() not in ("-9999", ""):
                date = f"{line[11:15]}-{line[15:17]}-{day + 1:02}"
                yield [line[:11], date, line[17:21], cell[:5], cell[5], cell[6]]


def _days(lines: Iterable[str], _chosen: str) -> Iterator[Sequence[Any]]:
    for cells in (line.strip().split(",") for line in lines):
        yield [*cells[:6], *cells[7:8]] if cells[2:3] and cells[2] in _ELEMENTS else []


def _stations(lines: Iterable[str], _chosen: str) -> Iterator[Sequence[Any]]:
    return ([line[:11], line[21:30], line[12:20]] for line in lines)


def _is_bad(measurement: str, quality: str) -> str:
    """P is 'missing, presumed zero'. Any quality flag names a failed check."""
    return "bad" * (measurement == "P" or bool(quality.strip()))


def _by_element(sheet: Sheet, _rain: Column, settings: GaugeFileSettings) -> Sheet:
    """MDPR is a total over as many days as DAPR says."""
    station, date, element, value, measurement, quality, clock = sheet.columns[:7]
    counts, totals = element.where("DAPR".__eq__), element.where("MDPR".__eq__)
    lengths = {(station.text(r), date.text(r)): value.text(r) for r in np.flatnonzero(counts)}
    days = np.zeros(len(sheet))
    for row in np.flatnonzero(totals):
        length = lengths.get((station.text(row), date.text(row)), "")
        days[row] = int(length) if length.isdigit() else -1
    flags = Column.joined([measurement, quality, Column.of("", days < 0)], ",")
    added = [flags.respelled(_flag, "flag"), Column.of("days", days.clip(1))]
    if clock.where(bool)[~counts].all() and not settings.day_end:
        added.append(replace(Column.joined([date, clock], " "), name=date.name))
    return sheet.with_columns(*added, without=[element, measurement, quality, clock]).take(~counts)


def _flag(joined: str) -> str:
    measurement, quality, is_open, *_ = [*joined.split(","), "", ""]
    return _is_bad(measurement, quality) or "accumulated" * (is_open == "True")


def _by_column(sheet: Sheet, rain: Column, _settings: GaugeFileSettings) -> Sheet:
    """The attributes are the flags, with commas between them."""
    totals, days = sheet.named("MDPR"), sheet.named("DAPR")
    none = Column.constant("", None, len(sheet))
    flags = sheet.named("PRCP_ATTRIBUTES") or none
    added = [flags.respelled(_flag, "flag"), none.respelled(str, "days")]
    if totals:
        rows, own = totals.where(lambda text: text[:1].isdigit()), sheet.named("MDPR_ATTRIBUTES")
        days, own = days or none, (own or none).respelled(_flag)
        open_ended = _either(days.where(bool), own, Column.constant("", "accumulated", len(sheet)))
        added = [
            replace(_either(rows, totals, rain), name=rain.name),
            replace(_either(rows, open_ended, added[0]), name="flag"),
            replace(_either(rows, days, none), name="days"),
        ]
    return sheet.with_columns(*added, without=[totals, days])


def _either(rows: Array, these: Column, others: Column) -> Column:
    codes = np.where(rows, these.codes, others.codes + len(these.cells))
    return Column("", [*these.cells, *others.cells], codes)


def _has_ids(sheet: Sheet) -> bool:
    station = sheet.named("STATION")
    return bool(station and re.fullmatch(f"(GHCND:)?{_ID}", station.text(0)))


def _decimals(rain: Column) -> int:
    found = (re.match(r"\d*[.,](\d+)", text) for text in rain.texts())
    return max((len(one[1]) for one in found if one), default=0)


def unit_by_digits(rain: Column) -> Unit:
    """Downloads do not state their unit. Inches have two decimals, mm one and tenths none."""
    return (Unit.TENTH_MM, Unit.MM, Unit.INCH)[min(_decimals(rain), 2)]


def hourly_unit(rain: Column) -> Unit:
    """Here mm have two decimals too, but are whole hundredths of an inch."""
    if not _decimals(rain):
        return Unit.HUNDREDTH_INCH
    values = np.array([float(text) for text in rain.texts() if re.fullmatch(r"\d+\.?\d*", text)])
    tips = values[values > 0] / 0.254
    is_metric = len(tips) and (np.abs(tips - tips.round()) < 0.021).all()
    return Unit.MM if is_metric else Unit.INCH


TEXTS = (
    TextFormat("NOAA", _ID + r"\d{6}[A-Z][A-Z0-9*]{3}[- \d]{4}\d", _COLUMNS, _months),
    TextFormat("NOAA", rf"(ID,.*\n)?{_ID},\d{{8}},[A-Z][A-Z0-9*]{{3}},", _COLUMNS, _days),
    TextFormat(
        "NOAA", _ID + r" [ \d-]{3}\.\d{4} [ \d-]{4}\.\d{4} ", ("station", "lon", "lat"), _stations
    ),
)
_ghcn = partial(
    Product,
    "NOAA",
    "GHCN-Daily's readme.txt, and the vignette ncdc_attributes of the client rnoaa",
    minutes=1440,
    zone=LOCAL,
    settings={"duration_field": "days", "flag_field": "flag", "total_flags": "accumulated"},
)
PRODUCTS = (
    _ghcn(
        "value",
        when=lambda sheet: sheet.named("GHCN element"),
        unit=Unit.TENTH_MM,
        mended=_by_element,
    ),
    _ghcn("PRCP", "DATE", _has_ids, unit=unit_by_digits, mended=_by_column, telltale="PRCP"),
)
