"""Numbers as people write them: either decimal mark, grouped digits, missing codes, traces."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass

import numpy as np

from ....support.arrays import Array
from ....support.text import tr
from ..questions import among
from ..settings import DecimalMark, GaugeFileSettings
from ..sheet import Column, Sheet, cell_text
from .units import parse_unit

NUMBER = re.compile(r"[+-]?(?:\d[\d.,]{0,40}|[.,]\d{1,40})(?:e[+-]?\d{1,3})?", re.A | re.I)
BEGINS_AS_NUMBER = re.compile(r"[-+\u2212(]?[.,]?\d")
_GROUPED = {mark: re.compile(rf"[+-]?[1-9]\d{{0,2}}(?:[{mark}]\d{{3}})+") for mark in ".,"}
_OTHER = {".": ",", ",": "."}
_MISSING = re.compile(
    r"[-*/.?x\u2013\u2014]*|n[./]?[ad]\.?|nan|null|none|m|mq|missing|no ?data|k\.? ?a\.?"
    r"|fehlt|l[uü]cke|s/d|#.*"
)
_TRACE = re.compile(r"(nil|t|tr|traces?|spur(en)?|ip|traza|tracce|< ?0[.,]\d+)\.?")
_CODES = (999, 9999, 99999, 999999, 999.9, 999.99, 9999.9, 9999.99, 99999.9, 32767, 65535)
MISSING_CODES = (*_CODES, *(-code for code in _CODES), -99, -99.9, -99.99, -32768, -7999, -6999)
_FILL = 1e19
"""Beyond this lie the fill values of NetCDF and of 32-bit floats."""


@dataclass(frozen=True, eq=False)
class Numbers:
    """A value a row, NaN where missing. `units` are those typed beside the numbers."""

    values: Array
    unreadable: Array
    traces: int
    units: frozenset[str]


def read_numbers(
    sheet: Sheet, column: Column, settings: GaugeFileSettings, grouped: bool = True
) -> Numbers:
    """Without `grouped`, as for degrees, a lone point or comma is always the decimal mark."""
    values = np.full(len(column.cells), np.nan)
    unreadable, trace = np.zeros((2, len(values)), bool)
    spelled: dict[int, str] = {}
    units = set()
    own = _own_codes(settings)
    if isinstance(column.cells, np.ndarray):
        values[:] = column.cells
    else:
        for at, cell in enumerate(column.cells):
            if isinstance(cell, (int, float)):
                values[at] = cell
                continue
            text = _normal(cell_text(cell))
            found = NUMBER.match(text)
            unit = text[found.end() :].strip() if found else ""
            if found and (not unit or parse_unit(unit)):
                spelled[at] = found[0]
                units.add(unit)
            elif _TRACE.fullmatch(text) and text not in own:
                values[at], trace[at] = 0.0, True
            else:
                unreadable[at] = not (_MISSING.fullmatch(text) or text in own)
    decimal = settings.decimal.value or (_decimal_mark(sheet, column, spelled) if grouped else "")
    for at, text in spelled.items():
        values[at] = _value(text, decimal)
        unreadable[at] = np.isnan(values[at])
    values[np.abs(values) > _FILL] = np.nan
    rows = column.codes
    return Numbers(values[rows], unreadable[rows], int(trace[rows].sum()), frozenset(units - {""}))


def is_missing_code(values: Array, settings: GaugeFileSettings) -> Array:
    own = [_value(code, "") for code in _own_codes(settings) if NUMBER.fullmatch(code)]
    # Rounded, since a file of 32-bit floats holds -999.9 as -999.90002.
    return np.isin(values.round(2), MISSING_CODES) | np.isin(values.round(4), own)


def _own_codes(settings: GaugeFileSettings) -> list[str]:
    return [_normal(code) for code in re.split(r"[;\s]+|,(?!\d)", settings.missing) if code]


def _normal(text: str) -> str:
    text = text[:100].lower()
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).replace("\u2212", "-").replace("\u2019", "'")
    if " " in text or "'" in text:
        text = re.sub(r"(?<=\d)[ '](?=\d{3}(?!\d))", "", text)
    if text.endswith((")", "-")):
        text = re.sub(r"^\(([\d.,]+)\)$|^([\d.,]+)-$", r"-\1\2", text)
    return text


def _last_mark(text: str) -> str:
    return "," if text.rfind(",") > text.rfind(".") else "." if "." in text else ""


def _decimal_mark(sheet: Sheet, column: Column, spelled: dict[int, str]) -> str:
    """The column's decimal mark where some cells group their digits; else empty."""
    sure, doubtful = set(), {}
    for at, text in spelled.items():
        mark = _last_mark(text)
        if not mark:
            continue
        if _OTHER[mark] in text:
            return mark
        if not _GROUPED[mark].fullmatch(text):
            sure.add(mark)
        elif text.count(mark) > 1:
            return _OTHER[mark]
        else:
            doubtful[mark] = at
    for mark, at in doubtful.items():
        if mark not in sure and (mark == "," or "," in sure):
            raise sheet.error(
                tr("{example} may have decimals or thousands. Set {DECIMAL} to the decimal mark."),
                among("decimal", DecimalMark(_OTHER[mark] if _OTHER[mark] in sure else mark)),
                example=sheet.example(column, column.codes == at),
            )
    return ""


def _value(text: str, decimal: str) -> float:
    if decimal and _GROUPED[_OTHER[decimal]].fullmatch(text.partition(decimal)[0]):
        text = text.replace(_OTHER[decimal], "")
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return np.nan
