"""Apply what an agency documents about its files. The agencies are declared in their modules."""

from __future__ import annotations

import re
from dataclasses import replace
from datetime import datetime
from importlib import import_module
from typing import Any

from ....model.periods import UTC
from ....support.findings import doubt
from ....support.text import tr
from ....support.time_zones import time_zone
from ..cells.vocabulary import plain
from ..log import ReadingLog
from ..questions import ask
from ..settings import GaugeFileSettings, Unit
from ..sheet import Column, Sheet
from .declarations import LOCAL, Product, TextFormat

_AGENCIES = (
    "asos bom brazil cocorahs dwd fmi gsdr jma knmi meteofrance meteoswiss noaa.ghcn noaa.hourly "
    "noaa.uscrn smhi uk usgs"
)
_MODULES = [import_module(f".{name}", __package__) for name in _AGENCIES.split()]
PRODUCTS: tuple[Product, ...] = tuple(one for m in _MODULES for one in getattr(m, "PRODUCTS", ()))
TEXTS: tuple[TextFormat, ...] = tuple(one for m in _MODULES for one in getattr(m, "TEXTS", ()))
_UNSET = GaugeFileSettings()
_TELLING = ("kind", "step", "time_label", "day_end", "time_zone", "unit")
_COLUMNS = ("value_field", "station_field", "time_field", "flag_field", "duration_field")


def is_extra(file_name: str) -> bool:
    """Whether a file of an agency's archive is about something other than rain or position."""
    return any(re.match(getattr(module, "EXTRAS", "(?!)"), file_name) for module in _MODULES)


def documented_text(opening: str) -> TextFormat | None:
    return next((text for text in TEXTS if re.match(text.opening, opening)), None)


def documented_encoding(opening: bytes) -> str:
    for text in TEXTS:
        if text.encoding and re.match(text.opening, opening.decode(text.encoding, "replace")):
            return text.encoding
    return ""


def users_of(name: str) -> str:
    """The agency whose files, in a unit that they do not state, have a column of this name."""
    found = (one for one in PRODUCTS if one.telltale and re.fullmatch(one.telltale, name, re.I))
    return next((one.agency for one in found), "")


def as_documented(
    sheet: Sheet, settings: GaugeFileSettings, log: ReadingLog
) -> tuple[Sheet, GaugeFileSettings]:
    """Fill in what the user leaves open about a known product. Other sheets pass unchanged."""
    if sheet.product:  # its columns have names of ours
        unknown: dict[str, Any] = {n: "" for n in _COLUMNS if not sheet.named(getattr(settings, n))}
        settings = replace(settings, **unknown)
    found = ((one, _rain(one, sheet, settings.value_field)) for one in PRODUCTS)
    product, rain = next((pair for pair in found if pair[1]), (None, None))
    if not (product and rain):
        return sheet, settings
    message = tr("{{count}} files are read as {agency} documents them: {{examples}}.")
    log.count(message.format(agency=product.agency), not sheet.block, sheet.source)
    unit = _unit(product, sheet, rain, settings, log)
    if product.zone == LOCAL and not settings.time_zone:
        message = tr(
            "{agency} gives each station's local time, but not its zone. Set {TIME_ZONE} to a zone "
            "with summer time, such as America/Chicago, or to a fixed one for standard time, such "
            "as UTC-6."
        )
        raise sheet.error(message, ask("time_zone", _solar_zone(sheet)), agency=product.agency)
    if product.mended:
        sheet = product.mended(sheet, rain, settings)
    sheet = replace(sheet, product=product.agency, traits=product.traits)
    documented: dict[str, Any] = {
        "kind": product.kind,
        "step": product.minutes,
        "time_label": product.label,
        "day_end": product.day_end,
        "time_zone": "" if product.zone == LOCAL else product.zone,
        **_defaults(product, sheet),
        "unit": unit,
    }
    finding = doubt(
        "gauge_agency_overruled",
        tr(
            "{agency} documents its files otherwise, but these settings count for them too: "
            "{{examples}}."
        ).format(agency=product.agency),
        tr("If the settings are meant for other files, import these by themselves."),
    )
    own = replace(settings, **documented)
    for name, value in documented.items():
        if (given := getattr(settings, name)) != getattr(_UNSET, name):
            differs = _meaning(own, name) != _meaning(settings, name) and name in _TELLING
            log.count(finding, value != getattr(_UNSET, name) and differs, settings.option(name))
            own = replace(own, **{name: given})
    return sheet, replace(own, value_field=rain.name)


def _meaning(settings: GaugeFileSettings, name: str) -> object:
    if name == "time_zone":
        times = (datetime(2020, month, 1, tzinfo=UTC) for month in (1, 7))
        return [time.astimezone(time_zone(settings.time_zone)).utcoffset() for time in times]
    return settings.day_end_s if name == "day_end" else getattr(settings, name)


def _rain(product: Product, sheet: Sheet, chosen: str) -> Column | None:
    columns = product.rain_columns(sheet)
    if not (columns and all(map(sheet.named, product.marks.split())) and product.when(sheet)):
        return None
    named = [c for c in sheet.columns if chosen and plain(c.name) == plain(chosen)]
    own = [column for column in named if product.any_column or column in columns]
    return next(iter(own if chosen else columns), None)


def _defaults(product: Product, sheet: Sheet) -> dict[str, Any]:
    """The product's further settings, with the names that this download has."""
    found = dict(product.settings)
    titles = [row[0].rstrip(":") for row in sheet.titles]
    for name in found.keys() & {"station_field", "time_field", "duration_field"}:
        ways = found[name].split("|")
        present = (way for way in ways if way in titles or all(map(sheet.named, way.split("+"))))
        found[name] = next(present, "")
    if "flag_field" in found and "across" not in found:
        found["flag_field"] = "+".join(filter(sheet.named, found["flag_field"].split("+")))
        if not found["flag_field"]:
            found = {name: value for name, value in found.items() if "flag" not in name}
    return found


def _unit(
    product: Product, sheet: Sheet, rain: Column, settings: GaugeFileSettings, log: ReadingLog
) -> Unit:
    if isinstance(product.unit, Unit):
        return product.unit
    if settings.unit.value:
        return settings.unit
    unit = product.unit(rain)
    finding = doubt(
        "gauge_unit_assumed",
        tr(
            "{agency} gives rain in inches, mm or tenths of mm, and does not say which. By their "
            "digits, the values of {{examples}} are taken to be in '{unit}'."
        ).format(agency=product.agency, unit=unit.value),
        tr("If they are not, set {UNIT}."),
    )
    log.count(finding, 1, sheet.source)
    return unit


def _solar_zone(sheet: Sheet) -> str | None:
    """The whole hours of the first longitude, as a likely answer."""
    column = sheet.named("longitude") or sheet.named("lon")
    found = column and re.fullmatch(r"-?\d{1,3}\.\d+", column.text(0))
    return f"UTC{round(float(found[0]) / 15):+}" if found and abs(float(found[0])) <= 180 else None
