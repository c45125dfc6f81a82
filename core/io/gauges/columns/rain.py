"""A column of rain in mm, or in mm/s for rates."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ....support.arrays import Array
from ....support.findings import doubt, note
from ....support.text import listing, tr
from ..agencies.known import users_of
from ..cells.numbers import is_missing_code, read_numbers
from ..cells.units import RainUnit, has_strange_unit, length_in, parse_unit, remarked_unit, unit_in
from ..cells.vocabulary import Role, plain, spaced
from ..log import ReadingLog
from ..questions import among, ask
from ..settings import GaugeFileSettings, Kind, Unit
from ..sheet import Column, Sheet, cell_text
from .flags import RowFlag, read_marks
from .roles import ColumnRoles

_COUNTER = re.compile(
    r"(?<![a-z])cum(?![a-z])|cumulative|counter|kumul|zahler|running|compteur|contador|contatore"
)
_RATE = re.compile(r"(?<![a-z])(rate|taux|tasa)|rainrate|regenrate|schlagsrate|intensi")
_TIPS = re.compile(r"(?<![a-z])(tips?|counts?|pulses?|impulse?|clicks?|events?|wippen\w*)(?![a-z])")
_DAY_SO_FAR = re.compile(
    r"daily|today|since(?! ?_?(last|prev))|midnight|tages|heute|aujourd"
    r"|(?<![a-z])(day|seit|hoy|oggi)(?![a-z])"
)
_NO_DATA = re.compile(
    r"(?:missing|no[ _]?data|fill|fehlwerte?|fehlkennung|manquante?s?|mancant[ei])"
    r"(?:[ _]?(?:value|data|code)s?)? ?[:= ] ?(-\d+[.,]?\d*|(\d)\2\2+[.,]?\d*)$"
)


@dataclass(frozen=True, eq=False)
class Values:
    """`amounts` are as the cells give them, flagged ones too, and NaN where missing.

    `scale` is the amount that a cell of 1 stands for. `length_s` is a reading's, if the name gives
    it. With `day_so_far`, the name suggests a total that starts again each day.
    """

    amounts: Array
    marks: Array
    scale: float
    is_rate: bool
    kind: Kind
    unit: str
    length_s: int | None
    day_so_far: bool

    @property
    def flagged(self) -> Array:
        return self.marks > RowFlag.TOTAL


def read_values(
    fields: ColumnRoles, column: Column, label: str, rows: Array, log: ReadingLog
) -> Values:
    """The rows that a mask picks. `label` is the part of the name that may describe them."""
    settings = fields.settings
    sheet = replace(fields.sheet, lines=fields.sheet.lines[rows])
    column = column.take(rows)
    numbers = read_numbers(sheet, column, settings)
    values = np.where(
        is_missing_code(numbers.values, _with_codes(sheet, settings)), np.nan, numbers.values
    )
    marks = read_marks(fields, column, rows, values, log)
    usable = np.isfinite(values) & (marks <= RowFlag.TOTAL)
    finding = (note if sheet.product else doubt)(
        "gauge_values_flagged",
        tr("{count} values are flagged as missing or bad, and count as missing: {examples}."),
    )
    log.count(finding, (np.isfinite(values) & ~usable).sum(), sheet.source)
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
    if kind is Kind.TIPS and usable.any():
        values[~column.where(bool)] = 0  # such a row records something else
    if settings.tip_mm and (values[usable] % 1 > 0).any():
        tips = values[usable] / settings.tip_mm
        if (np.abs(tips - tips.round()) > 0.05).any():
            message = tr(
                "'{name}' holds neither counts of tips nor whole tips of {depth:g} mm. Correct "
                "{TIP_MM}, or leave it empty."
            )
            raise sheet.error(message, ask("tip_mm"), name=column.name, depth=settings.tip_mm)
        settings = replace(settings, tip_mm=None, unit=Unit.MM)
    measured = np.flatnonzero(rows)[usable]
    unit = _unit(fields, column, label, numbers.units, measured, settings)
    unit = unit or _assumed_unit(sheet, label, log)
    if unit.per_s and kind in (Kind.COUNTER, Kind.TIPS, Kind.SINCE_REPORT):
        message = tr("A counter or a list of tips cannot be in {unit}. Check {KIND} and {UNIT}.")
        raise sheet.error(message, among("unit", Unit.MM), unit=unit.name)
    scale, length_s = unit.mm / (unit.per_s or 1), None if unit.per_s else length_in(label)
    so_far = bool(_DAY_SO_FAR.search(plain(spaced(label))))
    amounts = values * unit.mm / (unit.per_s or 1)
    return Values(amounts, marks, scale, bool(unit.per_s), kind, unit.name, length_s, so_far)


def _assumed_unit(sheet: Sheet, label: str, log: ReadingLog) -> RainUnit:
    if agency := users_of(label):
        message = tr(
            "'{name}' has no unit, and {agency}'s files with this name are often in inches or "
            "tenths of mm. Set {UNIT}."
        )
        raise sheet.error(message, ask("unit", None, list(Unit)[1:]), name=label, agency=agency)
    finding = note(
        "gauge_unit_assumed",
        tr("No unit is stated in {examples}, so the rain is taken to be in mm."),
        tr("If it is not, set {UNIT}."),
    )
    log.count(finding, 1, sheet.source)
    return RainUnit(log.settings.worded(tr("mm (else set {UNIT})")), 1.0)


def _with_codes(sheet: Sheet, settings: GaugeFileSettings) -> GaugeFileSettings:
    """Add the missing codes that remarks such as 'Missing value: 888' declare."""
    codes = [found[1] for text in sheet.remarks if (found := _NO_DATA.search(plain(text)))]
    return replace(settings, missing=" ".join([settings.missing, *codes])) if codes else settings


def _unit(
    fields: ColumnRoles,
    column: Column,
    label: str,
    typed: frozenset[str],
    measured: Array,
    settings: GaugeFileSettings,
) -> RainUnit | None:
    """The user's unit, else that of the cells, a unit column, the header or a remark."""
    if settings.tip_mm and settings.unit not in (Unit.AUTO, Unit.MM):
        raise fields.sheet.error(tr("{TIP_MM} and {UNIT} contradict each other. Leave one empty."))
    if settings.tip_mm:
        return RainUnit(tr("tips of {depth:g} mm").format(depth=settings.tip_mm), settings.tip_mm)
    if settings.unit.value:
        return parse_unit(settings.unit.value)
    sheet, stated, which = fields.sheet, set(typed), ask("unit", None, list(Unit)[1:])
    for other in fields[Role.UNIT][:1]:
        stated |= {cell_text(other.cells[code]) for code in np.unique(other.codes[measured])}
    stated -= {"", "-"}
    units = {text: parse_unit(text) for text in sorted(stated)}
    sizes = {unit and (unit.mm, unit.per_s) for unit in units.values()}
    if None in sizes or len(sizes) > 1:
        message = tr("The values are in {units}. Keep only rain in one unit, or set {UNIT}.")
        raise sheet.error(message, which, units=listing(units))
    notes = column.note.splitlines()
    is_clear = units or any(map(parse_unit, notes))
    for text in [] if is_clear else filter(has_strange_unit, [*notes, label]):
        message = tr("The unit of '{name}' is not understood. Set {UNIT}, or convert it.")
        raise sheet.error(message, which, name=text)
    found = [*units.values(), *map(parse_unit, notes), *map(unit_in, [*notes, label])]
    unit = next(filter(None, [*found, remarked_unit(sheet.remarks, column.name)]), None)
    if unit is None and _TIPS.search(plain(f"{label} {column.note}")):
        message = tr("'{name}' counts tips. Give the depth of one in {TIP_MM}.")
        raise sheet.error(message, ask("tip_mm", 0.2), name=column.name)
    if unit is None and _RATE.search(plain(label)):
        message = tr("'{name}' seems to be a rate, but has no unit. Set {UNIT}.")
        raise sheet.error(message, among("unit", Unit.MM_PER_HOUR), name=column.name)
    return unit
