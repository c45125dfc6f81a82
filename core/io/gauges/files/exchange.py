"""What the exchange formats share: many series in one file, of which some are rain."""

from __future__ import annotations

import re
from dataclasses import replace

from ....support.text import listing, tr
from ..cells.units import parse_unit
from ..cells.vocabulary import names_rain
from ..questions import ask
from ..settings import GaugeFileSettings
from ..sheet import NoGaugeTable, Sheet

SERIES_COLUMNS = (
    *("station_id", "station_name", "parameter", "unit", "timezone", "interval_seconds"),
    *("lon", "lat", "x", "y", "time", "value", "flag"),
)
_RAIN_CODE = re.compile(r"(p|n|ns|nied|rr|neerslag)(?![a-z]).*", re.I)


def rain_series(sheet: Sheet, settings: GaugeFileSettings) -> Sheet:
    """Only the rows of the parameter that VALUE_FIELD names, or else of the one that is rain."""
    kinds, units = sheet.columns[2:4]
    if settings.value_field:
        found = [kind for kind in kinds.texts() if kind.lower() == settings.value_field.lower()]
    else:
        in_depths = units.where(lambda unit: not unit or (unit != "m" and parse_unit(unit)))
        found = kinds.take(in_depths).texts()
        found = [kind for kind in found if _is_rain(kind)] or found
    if kinds.texts() and len(found) != 1:
        message = tr("Which series are rain? Set {option} to one of: {names}.").format(
            option=settings.option("value_field"), names=listing(found or kinds.texts(), 20)
        )
        if not (found or settings.value_field):
            raise NoGaugeTable(sheet.about(message))
        raise sheet.error(message, ask("value_field", None, found or kinds.texts()))
    if found:
        sheet = sheet.take(kinds.where(found[0].__eq__))
    *about, time, value, flag = sheet.columns
    if settings.value_field or all(map(_is_rain, found)):
        del about[2]  # else the reader says that the rows may be something else
    value = replace(value, name=settings.value_field or value.name)
    return replace(sheet, columns=[*(c for c in about if c.texts()), time, value, flag])


def _is_rain(parameter: str) -> bool:
    return bool(names_rain(parameter) or _RAIN_CODE.fullmatch(parameter))
