"""A column of rain in mm, or in mm/s for rates."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ....support.arrays import Array
from ....support.findings import doubt
from ....support.text import listing, tr
from ..cells.numbers import is_missing_code, read_numbers
from ..cells.units import RainUnit, has_strange_unit, length_in, parse_unit, remarked_unit, unit_in
from ..cells.vocabulary import Role, plain
from ..log import ReadingLog
from ..settings import GaugeFileSettings, Kind
from ..sheet import Column, Sheet, cell_text
from .roles import Fields
from .row_filters import rejected

_COUNTER = re.compile(
    r"(?<![a-z])cum(?![a-z])|cumulative|counter|kumul|zahler|running|compteur|contador|contatore"
)
_RATE = re.compile(r"(?<![a-z])(rate|taux|tasa)|rainrate|regenrate|schlagsrate|intensi")
_TIPS = re.compile(r"(?<![a-z])(tips?|counts?|pulses?|impulse?|clicks?|wippen\w*)(?![a-z])")
_NOAA = re.compile(r"prcp|[hq]pcp|(hourly|daily)precip(itation)?|p01i")
_NO_DATA = re.compile(
    r"(?:missing|no[ _]?data|fill|fehlwerte?|fehlkennung|manquante?s?|mancant[ei])"
    r"(?:[ _]?(?:value|data|code)s?)? ?[:= ] ?(-\d+[.,]?\d*|(\d)\2\2+[.,]?\d*)$"
)


@dataclass(frozen=True, eq=False)
class Values:
    """`amounts` are NaN where missing. `length_s` is a reading's, if the name gives it."""

    amounts: Array
    is_rate: bool
    kind: Kind
    unit: str
    length_s: int | None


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
    flagged, column = rejected(fields, column)[rows], column.take(rows)
    numbers = read_numbers(sheet, column, settings)
    values = np.where(
        is_missing_code(numbers.values, _with_codes(sheet, settings)), np.nan, numbers.values
    )
    finding = doubt(
        "gauge_values_flagged",
        tr("{count} values are flagged as missing or bad, and count as missing: {examples}."),
    )
    log.count(finding, (flagged & np.isfinite(values)).sum(), sheet.source)
    values[flagged] = np.nan
    if numbers.unreadable.any():
        finding = doubt(
            "gauge_values_unreadable",
            tr("{count} values are not numbers and count as missing: {examples}."),
        )
        example = sheet.about(sheet.example(column, numbers.unreadable))
        log.count(finding, numbers.unreadable.sum(), example)
    log.count(tr("{count} traces count as 0 mm."), numbers.traces)
    kind = settings.kind
    if kind is Kind.AUTO and _COUNTER.search(plain(label)):
        kind = Kind.COUNTER
    if settings.tip_mm and (values % 1 > 0).any():
        finding = doubt(
            "gauge_tip_depth_unused",
            tr("{option} is not used for {{examples}}, whose values are no whole tips.").format(
                option=settings.option("tip_mm")
            ),
        )
        log.count(finding, 1, sheet.source)
        settings = replace(settings, tip_mm=None)
    measured = np.flatnonzero(rows)[np.isfinite(values)]
    unit = _unit(fields, column, label, numbers.units, measured, settings)
    if unit is None:
        assumed = tr("mm (else set {option})").format(option=settings.option("unit"))
        finding = doubt(
            "gauge_unit_doubtful",
            tr(
                "'{examples}' has no unit and is taken as mm, but NOAA's files with this name are "
                "often in inches or tenths of mm, and in local standard time."
            ),
            tr("Check {unit} and {zone}.").format(
                unit=settings.option("unit"), zone=settings.option("time_zone")
            ),
        )
        log.count(finding, bool(_NOAA.fullmatch(plain(label))), label)
        return Values(values, False, kind, assumed, length_in(label))
    if unit.per_s and kind in (Kind.COUNTER, Kind.TIPS):
        raise sheet.error(
            tr(
                "A counter or a list of tips cannot be in {unit}. Check {kind} and {option}."
            ).format(unit=unit.name, kind=settings.option("kind"), option=settings.option("unit"))
        )
    amounts, length_s = values * unit.mm / (unit.per_s or 1), length_in(label)
    return Values(amounts, bool(unit.per_s), kind, unit.name, None if unit.per_s else length_s)


def _with_codes(sheet: Sheet, settings: GaugeFileSettings) -> GaugeFileSettings:
    """Add the missing codes that remarks such as 'Missing value: 888' declare."""
    codes = [found[1] for text in sheet.remarks if (found := _NO_DATA.search(plain(text)))]
    return replace(settings, missing=" ".join([settings.missing, *codes])) if codes else settings


def _unit(
    fields: Fields,
    column: Column,
    label: str,
    typed: frozenset[str],
    measured: Array,
    settings: GaugeFileSettings,
) -> RainUnit | None:
    """The user's unit, else that of the cells, a unit column, the header or a remark."""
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
    notes = column.note.splitlines()
    is_clear = units or any(map(parse_unit, notes))
    for text in [] if is_clear else filter(has_strange_unit, [*notes, label]):
        raise sheet.error(
            tr("The unit of '{name}' is not understood. Set {option}, or convert it.").format(
                name=text, option=option
            )
        )
    found = [*units.values(), *map(parse_unit, notes), *map(unit_in, [*notes, label])]
    unit = next(filter(None, [*found, remarked_unit(sheet.remarks, column.name)]), None)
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
