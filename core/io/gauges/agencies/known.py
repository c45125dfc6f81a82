"""Apply what an agency documents about its files. The agencies are declared in their modules."""

from __future__ import annotations

import re
from dataclasses import replace
from datetime import datetime

from ....model.periods import UTC
from ....support.findings import doubt
from ....support.text import tr
from ....support.time_zones import time_zone
from ..cells.vocabulary import plain
from ..log import ReadingLog
from ..questions import ask
from ..settings import GaugeFileSettings, Kind, Unit
from ..sheet import Column, Sheet
from . import (
    asos,
    bom,
    brazil,
    cocorahs,
    dwd,
    fmi,
    gsdr,
    jma,
    knmi,
    meteofrance,
    meteoswiss,
    smhi,
    uk,
    usgs,
)
from .declarations import LOCAL, Product, Text
from .noaa import ghcn, hourly, uscrn

_MODULES = (
    asos,
    bom,
    brazil,
    cocorahs,
    dwd,
    fmi,
    gsdr,
    jma,
    knmi,
    meteofrance,
    meteoswiss,
    ghcn,
    hourly,
    uscrn,
    smhi,
    uk,
    usgs,
)
PRODUCTS: tuple[Product, ...] = tuple(one for m in _MODULES for one in getattr(m, "PRODUCTS", ()))
TEXTS: tuple[Text, ...] = tuple(one for m in _MODULES for one in getattr(m, "TEXTS", ()))
_COLUMNS = ("station_field", "time_field", "flag_field", "duration_field")


def is_extra(file_name: str) -> bool:
    """Whether a file of an agency's archive is about something other than rain or position."""
    return any(re.match(getattr(module, "EXTRAS", "(?!)"), file_name) for module in _MODULES)


def documented_text(opening: str) -> Text | None:
    return next((text for text in TEXTS if re.match(text.opening, opening)), None)


def documented_encoding(opening: bytes) -> str:
    for text in TEXTS:
        if text.encoding and re.match(text.opening, opening.decode(text.encoding, "replace")):
            return text.encoding
    return ""


def users_of(name: str) -> str:
    """The agency whose files, in a unit that they do not state, have a column of this name."""
    found = (
        one for one in PRODUCTS if one.unit is not Unit.MM and len(name) > 3 and name != "value"
    )
    return next((one.agency for one in found if re.fullmatch(one.rain, name, re.I)), "")


def as_documented(
    sheet: Sheet, settings: GaugeFileSettings, log: ReadingLog
) -> tuple[Sheet, GaugeFileSettings]:
    """Fill in the column, unit, step and zone of a known product. Other sheets pass unchanged."""
    if sheet.product:  # its columns have names of ours
        unknown = [n for n in ("value_field", *_COLUMNS) if not sheet.named(getattr(settings, n))]
        settings = replace(settings, **dict.fromkeys(unknown, ""))  # type: ignore[arg-type]
    found = ((one, _rain(one, sheet, settings.value_field)) for one in PRODUCTS)
    product, rain = next((pair for pair in found if pair[1]), (None, None))
    if not (product and rain):
        return sheet, settings
    message = tr("{{count}} files are read as {agency} documents them: {{examples}}.")
    log.count(message.format(agency=product.agency), not sheet.block, sheet.source)
    unit = _unit(product, sheet, rain, settings, log)
    zone = _zone(product, sheet, settings, log)
    if product.mended:
        sheet = product.mended(sheet, rain, settings)
    sheet = replace(sheet, product=product.agency, habits=product.habits)
    is_firm = product.kind is Kind.STEPS or settings.kind is Kind.AUTO
    return sheet, replace(
        settings,
        **_defaults(product, sheet, settings),
        value_field=rain.name,
        unit=unit,
        kind=product.kind if is_firm else settings.kind,
        step=product.minutes or settings.step,
        time_zone=zone,
        time_label=product.label,
        day_end=settings.day_end
        if settings.day_end and product.minutes == 1440
        else product.day_end,
    )


def _rain(product: Product, sheet: Sheet, chosen: str) -> Column | None:
    columns = product.rain_columns(sheet)
    if not (columns and all(map(sheet.named, product.marks.split())) and product.when(sheet)):
        return None
    named = [c for c in sheet.columns if chosen and plain(c.name) == plain(chosen)]
    own = [column for column in named if product.any_column or column in columns]
    return next(iter(own if chosen else columns), None)


def _defaults(product: Product, sheet: Sheet, settings: GaugeFileSettings) -> dict[str, object]:
    """Of the columns that a product names, those count which this download has."""
    found, plain_settings = {}, GaugeFileSettings()
    for name, value in product.settings.items():
        if name == "flag_field" and "across" not in product.settings:
            value = "+".join(filter(sheet.named, value.split("+")))
        elif name in _COLUMNS and name != "flag_field":
            titled = [row[0].rstrip(":") for row in sheet.titles]
            ways = (
                way
                for way in value.split("|")
                if way in titled or all(map(sheet.named, way.split("+")))
            )
            value = next(ways, "")
        if name == "missing":
            found[name] = f"{settings.missing} {value}"
        elif name == "time_field" or getattr(settings, name) == getattr(plain_settings, name):
            found[name] = value or getattr(settings, name)
    if not found.get("flag_field", True):
        found = {name: value for name, value in found.items() if not name.endswith("_flags")}
    return found


def _unit(
    product: Product, sheet: Sheet, rain: Column, settings: GaugeFileSettings, log: ReadingLog
) -> Unit:
    if settings.unit.value or isinstance(product.unit, Unit):
        return settings.unit if settings.unit.value else product.unit  # type: ignore[return-value]
    unit = product.unit(rain)
    finding = doubt(
        "gauge_unit_doubtful",
        tr(
            "{agency} gives rain in inches, mm or tenths of mm, and does not say which. By their "
            "digits, the values of {{examples}} are taken to be in '{unit}'."
        ).format(agency=product.agency, unit=unit.value),
        tr("If they are not, set {option}.").format(option=settings.option("unit")),
    )
    log.count(finding, 1, sheet.source)
    return unit


def _zone(product: Product, sheet: Sheet, settings: GaugeFileSettings, log: ReadingLog) -> str:
    given, option = settings.time_zone, settings.option("time_zone")
    if product.zone == LOCAL and not given:
        message = tr("{agency} gives each station's local time, but not its zone.").format(
            agency=product.agency
        )
        remedy = tr(
            "Set {option} to a zone with summer time, such as America/Chicago, or to a fixed one "
            "for standard time, such as UTC-6."
        ).format(option=option)
        if product.asks_zone:
            raise sheet.error(f"{message} {remedy}", ask("time_zone", _solar_zone(sheet)))
        taken = tr("The times of {examples} are taken as UTC.")
        likely = {"GAUGES_TIME_ZONE": zone} if (zone := _solar_zone(sheet)) else {}
        log.count(
            doubt("gauge_zone_local", f"{message} {taken}", remedy, **likely), 1, sheet.source
        )
        return "UTC"
    if product.zone in ("", LOCAL):
        return given
    if not given or product.exact_times or (product.day_end and not settings.day_end):
        return product.zone
    finding = doubt(
        "gauge_zone_overruled",
        tr("{agency} gives times in {zone}, but {option} also counts for {{examples}}.").format(
            agency=product.agency, zone=product.zone, option=option
        ),
    )
    log.count(finding, _offsets(given) != _offsets(product.zone), sheet.source)
    return given


def _offsets(zone: str) -> list[object]:
    times = (datetime(2020, month, 1, tzinfo=UTC) for month in (1, 7))
    return [time.astimezone(time_zone(zone)).utcoffset() for time in times]


def _solar_zone(sheet: Sheet) -> str | None:
    """The whole hours of the first longitude, as a likely answer."""
    column = sheet.named("longitude") or sheet.named("lon")
    found = column and re.fullmatch(r"-?\d{1,3}\.\d+", column.text(0))
    return f"UTC{round(float(found[0]) / 15):+}" if found and abs(float(found[0])) <= 180 else None
