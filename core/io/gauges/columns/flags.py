"""What a table's flags say about its values."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from enum import IntEnum

import numpy as np

from ....support.arrays import Array
from ....support.findings import doubt, note
from ....support.text import listing, tr
from ..cells.vocabulary import TIME_ROLES, Role, bad_answers, is_flag_of, plain, role_named
from ..log import ReadingLog
from ..settings import GaugeFileSettings
from ..sheet import Column, Sheet
from .choices import columns_called
from .roles import ColumnRoles

_BAD = re.compile(
    r"((data|value|sensor) )?(miss(ing)?|bad|invalid|rejected|error|faulty?|fail(ed|ure)?|offline"
    r"|no ?data|deleted|gap|fehlt|fehlend|fehler(haft)?|fehlwert|ungultig|ausfall|lucke|manquante?"
    r"|not (available|measured|observed|recorded)|(em )?branco|lacune"
    r"|invalide|invalid[oa]|errone[oa]?|mancante|non valido|sin datos?|faltante|ontbre\w+)"
    r"( (data|value))?"
)
_NO_VALUE_CODE = re.compile(r"99+|255")
_TOTAL = re.compile(r"acc?|a[ck]*um+ul.*|accum|(multi|included in).*|(estimated )?cumul.*")
_REMARKS = re.compile(r"remarks?|comments?|notes?|bemerkung(en)?|remarques?|observaciones")
_LEGEND = re.compile(r"(?<![\w.])(\w{1,2})(?: ?[=:] ?|\. | - )([^\W\d][^,;.=:\d]*)")
_HARMLESS = re.compile(
    r"good|ok|valid\w*|(un)?checked|approved|provisional|estimated|verified|raw|complete|.*trace"
    r"|satisfactory|real|dry|measured|observed|normal|gut|(un)?gepruft|[egtv-]"
)


class RowFlag(IntEnum):
    """What flags say of a row. Those after `TOTAL` have no usable value."""

    PLAIN = 0
    TOTAL = 1
    """It holds the rain of the rows before it too."""
    PENDING = 2
    """Its rain is in a later total."""
    BAD = 3
    OPENS = 4
    """A missing period begins."""
    CLOSES = 5


def read_marks(
    fields: ColumnRoles, rain: Column, rows: Array, values: Array, log: ReadingLog
) -> Array:
    """A `RowFlag` for each of the rows that a mask picks, whose `values` are given."""
    settings = fields.settings
    marks = np.zeros(len(values), np.int8)
    for column in _flag_columns(fields, rain):
        column = column.take(rows)
        is_told = settings.missing_flags or settings.total_flags or fields.sheet.product
        column = column if is_told else _spelled_out(column, fields.sheet)
        own = _marks(column, values, settings)
        if not (is_told or plain(column.name).startswith("ind")):  # that may tell of a trace
            own[_unmeasured(column, np.where(own == 0, values, np.nan), log)] = RowFlag.BAD
        marks = np.maximum(marks, own)
    for column in [] if settings.flag_field else fields.others():
        if _REMARKS.fullmatch(plain(column.name)):
            marks[column.take(rows).where(lambda text: _BAD.fullmatch(plain(text)))] = RowFlag.BAD
    for column in [] if settings.flag_field else fields.sheet.columns:
        if column is not rain and (bad := bad_answers(column.name, rain.name)):
            marks[column.take(rows).respelled(plain).where(bad.__contains__)] = RowFlag.BAD
    return marks


def _flag_columns(fields: ColumnRoles, rain: Column) -> Sequence[Column]:
    settings = fields.settings
    if settings.flag_field:
        return columns_called(fields.sheet, "flag_field", settings)
    is_only = len(fields[Role.VALUE]) == 1
    found = [column for column in fields.others() if is_flag_of(column.name, rain.name, is_only)]
    if len({column.name for column in found}) < len(found):  # each quantity has one of that name
        columns = list(fields.sheet.columns)
        follows_time = role_named(columns[columns.index(found[0]) - 1].name) in TIME_ROLES
        at = [column.name for column in columns].index(rain.name) + (-1 if follows_time else 1)
        found = [column for column in columns[max(at, 0) : at + 1] if column in found]
    if (settings.missing_flags or settings.total_flags) and not found:
        raise fields.lacking(tr("flags"), "flag_field")
    return found


def _listed(flags: str) -> Callable[[str], bool]:
    """Case counts in single letters alone. A cell may hold several flags."""
    known = {_folded(flag) for flag in re.split(r"\s+|(?<=\S)[,;]", flags) if flag}
    return lambda text: any(_folded(one) in known for one in (text, *re.split(r"[ ,;:]", text)))


def _folded(flag: str) -> str:
    return flag if len(flag) < 2 else plain(flag)


def _marks(column: Column, values: Array, settings: GaugeFileSettings) -> Array:
    marks = np.zeros(len(values), np.int8)
    if settings.total_flags:
        summed = column.where(_listed(settings.total_flags))
    else:
        pair = _total_letters(column, values)
        summed = column.where(lambda text: text in pair or _TOTAL.fullmatch(plain(text)))
        summed &= not summed.all()  # then it tells the kind of all values
    marks[summed] = np.where(values[summed] > 0, RowFlag.TOTAL, RowFlag.PENDING)
    if (waiting := column.codes[summed & np.isnan(values)]).size:
        # Where one flag marks the wait with no value, a 0 under another is the total.
        marks[summed & (values == 0) & (column.codes != np.bincount(waiting).argmax())] = (
            RowFlag.TOTAL
        )
    marks[column.where(lambda text: _BAD.fullmatch(plain(text)))] = RowFlag.BAD
    marks[column.where(_listed(settings.missing_flags))] = RowFlag.BAD
    lettered = column.where("M".__eq__)
    if not (settings.missing_flags or (values[lettered] > 0).any()):  # else it is 'manual'
        marks[lettered] = RowFlag.BAD
    marks[column.where(("[", "{").__contains__)] = RowFlag.OPENS
    marks[column.where(("]", "}").__contains__)] = RowFlag.CLOSES
    return marks


def _total_letters(column: Column, values: Array) -> tuple[str, ...]:
    """A may also mean approved. It marks totals if it is rare and always follows a wait.

    Beside a C, with which a day waits, an L waits too and F is an estimated total.
    """
    texts = set(column.texts())
    letters = tuple("aACLF" if "C" in texts else "aAC")
    total = column.where(({"A", "F"} & set(letters)).__contains__)
    waits = np.isnan(values) | (column.where(letters.__contains__) & (values == 0))
    wet = np.flatnonzero(total & (values > 0))
    is_total = len(wet) and wet[0] and waits[wet - 1].all() and "P" not in texts
    return letters if (is_total and total.mean() < 0.8) or {"a", "A"} <= texts else ()


def _spelled_out(column: Column, sheet: Sheet) -> Column:
    """Flags in the words that a legend gives them, as in '4 = accumulated', if those are known."""
    pairs = [
        (flag, plain(text).strip()) for t in sheet.remarks for flag, text in _LEGEND.findall(t)
    ]
    tests = _BAD.fullmatch, _TOTAL.fullmatch, _HARMLESS.fullmatch
    meanings = {flag: text for test in tests[::-1] for flag, text in pairs if test(text)}
    return column.respelled(lambda text: meanings.get(text, text))


def _unmeasured(column: Column, values: Array, log: ReadingLog) -> Array:
    """Zeros under an unknown flag that no rain has. Other unknown flags are only reported.

    The commonest flag of rain is taken for that of good values, and numbers for grades.
    """
    rows, wet = np.isfinite(values), values > 0
    if not rows.any():
        return rows
    usual = np.bincount(column.codes[wet if wet.any() else rows]).argmax()
    odd = rows & (column.codes != usual)
    odd &= column.where(lambda text: text and not _HARMLESS.fullmatch(plain(text)))
    unmeasured = odd & ~np.isin(column.codes, column.codes[wet])
    remedy = tr("List those of missing values in {MISSING_FLAGS}, and of totals in {TOTAL_FLAGS}.")
    for these, message in (
        (unmeasured, tr("{count} zeros count as missing, as no rain has their flags: {examples}.")),
        (odd & wet, tr("{count} depths count, though their flags are not understood: {examples}.")),
    ):
        texts = column.take(these).texts() if these.any() else []
        are_grades = all(text.isdigit() and not _NO_VALUE_CODE.fullmatch(text) for text in texts)
        finding = (note if are_grades and these is not unmeasured else doubt)(
            "gauge_flags_unknown", message, remedy
        )
        example = f"'{column.name}' ({listing(texts, 5)[:100]})"
        log.count(finding, these.sum(), example)
    return unmeasured
