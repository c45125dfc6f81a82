"""The United Kingdom's Environment Agency, and the Met Office's archive MIDAS."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import partial

from ....model.periods import TimeLabel
from ..settings import GaugeFileSettings
from ..sheet import Column, Sheet
from .declarations import Product, title_value

_MEASURE = re.compile(r"(?:.*/)?(.+?)-rainfall-.*")


def _has(sheet: Sheet, text: str) -> bool:
    measure = sheet.named("measure")
    return bool(measure and any(text in one and _MEASURE.match(one) for one in measure.texts()))


def _measures(sheet: Sheet, _rain: Column, _settings: GaugeFileSettings) -> Sheet:
    """A measure's address holds its station and quantity. Days give way to quarter hours."""
    measure = sheet.named("measure")
    if not measure:
        return sheet
    station = measure.respelled(
        lambda text: (found := _MEASURE.match(text)) and found[1], "station_id"
    )
    rows = station.where(bool)
    quarters = rows & ~measure.where(lambda text: "-86400-" in text)
    sheet = sheet.with_columns(station, replace(measure, name="sensor"))
    return sheet.take(quarters if quarters.any() else rows)


def _midas(sheet: Sheet, _rain: Column, _settings: GaugeFileSettings) -> Sheet:
    """Version 0 of a reading is the message as it came, and version 1 the best value."""
    version, place = sheet.named("version_num"), title_value(sheet, "location")[1:3]
    added = [Column.constant(name, cell, len(sheet)) for name, cell in zip(("lat", "lon"), place)]
    if version and version.where("1".__eq__).any():
        added.append(version.respelled(lambda text: "bad" * (text == "0"), "flag"))
    return sheet.with_columns(*added)


_FLAGS = {"flag_field": "quality+completeness", "missing_flags": "Missing Incomplete"}
_agency = partial(
    Product,
    "Environment Agency",
    "environment.data.gov.uk/flood-monitoring/doc/rainfall, and Defra's 'What is a water day?'",
    "value",
    "measure dateTime",
    settings={"time_field": "dateTime", **_FLAGS},
    mended=_measures,
)
_met_office = partial(
    Product,
    "MIDAS",
    "RH_Table.html and RD_Table.html at artefacts.ceda.ac.uk/badc_datadocs/ukmo-midas",
    "prcp_amt",
    mended=_midas,
)
PRODUCTS = (
    _agency(when=lambda sheet: _has(sheet, "-900-") or _has(sheet, "-15_min-"), minutes=15),
    _agency(
        when=lambda sheet: _has(sheet, "-86400-"),
        minutes=1440,
        day_end="09:00",
        label=TimeLabel.START,
    ),
    _met_office(
        "ob_end_time ob_hour_count",
        settings={
            "station_field": "src_id",
            "time_field": "ob_end_time",
            "duration_field": "ob_hour_count",
        },
    ),
    _met_office(
        "ob_date ob_end_ctime ob_day_cnt",
        settings={
            "station_field": "src_id",
            "time_field": "ob_date+ob_end_ctime",
            "duration_field": "ob_day_cnt",
        },
    ),
)
