"""A column of rain in mm, or in mm/s for rates."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...text import listing, tr
from .fields import Fields
from .log import ReadingLog
from .numbers import is_missing_code, read_numbers
from .settings import GaugeFileSettings, Kind
from .sheet import Column, cell_text
from .units import RainUnit, parse_unit, unit_in
from .vocabulary import Role, plain, role_of, words

_COUNTER = re.compile(
    r"(?<![a-z])cum(?![a-z])|cumulative|counter|kumul|zahler|running|compteur|contador|contatore"
)
_RATE = re.compile(r"(?<![a-z])(rate|taux|tasa)|rainrate|regenrate|schlagsrate|intensi")
_HEIGHT = re.compile(r"\b(m|ft)\b")
_TIPS = re.compile(r"(?<![a-z])tips?(?![a-z])")


@dataclass(frozen=True, eq=False)
class Values:
    """`amounts` are NaN where missing."""

    amounts: Array
    is_rate: bool
    kind: Kind
    unit: str


def read_values(
    fields: Fields,
    column: Column,
    label: str,
    rows: Array,
    settings: GaugeFileSettings,
    log: ReadingLog,
) -> Values:
    """The rows that a mask picks. `label` is the part of the name that may describe them."""
    sheet = replace(fields.sheet, lines=fields.sheet.lines[rows])
    column = column.take(rows)
    numbers = read_numbers(sheet, column, settings)
    values = np.where(is_missing_code(numbers.values, settings), np.nan, numbers.values)
    if numbers.unreadable.any():
        message = tr("{count} values are not numbers and count as missing: {examples}.")
        example = sheet.about(sheet.example(column, numbers.unreadable))
        log.count(message, numbers.unreadable.sum(), example)
    log.count(tr("{count} traces count as 0 mm."), numbers.traces, warn=False)
    kind = settings.kind
    if kind is Kind.AUTO and _COUNTER.search(plain(label)):
        kind = Kind.COUNTER
    measured = np.flatnonzero(rows)[np.isfinite(values)]
    unit = _unit(fields, column, label, numbers.units, measured, settings)
    if unit is None:
        assumed = tr("mm (else set {option})").format(option=settings.option("unit"))
        return Values(values, False, kind, assumed)
    if unit.per_s and kind in (Kind.COUNTER, Kind.TIPS):
        raise sheet.error(
            tr(
                "A counter or a list of tips cannot be in {unit}. Check {kind} and {option}."
            ).format(unit=unit.name, kind=settings.option("kind"), option=settings.option("unit"))
        )
    return Values(values * unit.mm / (unit.per_s or 1), bool(unit.per_s), kind, unit.name)


def _unit(
    fields: Fields,
    column: Column,
    label: str,
    typed: frozenset[str],
    measured: Array,
    settings: GaugeFileSettings,
) -> RainUnit | None:
    """The user's unit, else that of the cells, a unit column, the header or a title."""
    if settings.tip_mm:
        return RainUnit(tr("tips of {depth:g} mm").format(depth=settings.tip_mm), settings.tip_mm)
    if settings.unit.value:
        return parse_unit(settings.unit.value)
    sheet, option = fields.sheet, settings.option("unit")
    stated = set(typed)
    for other in fields[Role.UNIT][:1]:
        stated |= {cell_text(other.cells[code]) for code in np.unique(other.codes[measured])}
    stated -= {"", "-"}
    units = {text: parse_unit(text) for text in sorted(stated)}
    if (
        None in units.values()
        or len({unit and (unit.mm, unit.per_s) for unit in units.values()}) > 1
    ):
        raise sheet.error(
            tr(
                "The values are in {units}, which is not one unit of rain. Keep only the rows "
                "of rain in one unit, or set {option}."
            ).format(units=listing(units), option=option)
        )
    titles = [" ".join(row) for row in sheet.titles]
    about_rain = [
        t
        for t in titles
        if not _HEIGHT.search(t) and any(role_of(word) == (Role.VALUE, 1) for word in words(t))
    ]
    found = [*units.values(), parse_unit(column.note), unit_in(column.note), unit_in(label)]
    unit = next(filter(None, [*found, *map(unit_in, about_rain)]), None)
    if unit is None and _TIPS.search(plain(f"{label} {column.note}")):
        raise sheet.error(
            tr("'{name}' counts tips. Give the depth of one in {option}.").format(
                name=column.name, option=settings.option("tip_mm")
            )
        )
    if unit is None and _RATE.search(plain(label)):
        raise sheet.error(
            tr("'{name}' seems to be a rate, but has no unit. Set {option}.").format(
                name=column.name, option=option
            )
        )
    return unit
