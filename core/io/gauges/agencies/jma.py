"""The past weather data that the Japan Meteorological Agency offers for download."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import Any

from ....model.periods import TimeLabel
from ....support.text import tr
from ..sheet import Sheet
from .declarations import FormatError, Product, TextFormat

_RAIN = re.compile(r"降水量(の合計)?\(mm\)")
_QUALITY, _USABLE = "品質情報", ("8", "5", "")
_SIGNS = {"--": "0", "///": None, "\u00d7": None}
"""Without columns of quality, signs stand for values, and ')', ']' or '#' after them."""


def _rows(lines: Iterable[str], _chosen: str) -> Iterator[Sequence[Any]]:
    """Above the values stand their stations, their items, and which columns are their quality."""
    head: list[list[str]] = []
    series: list[tuple[str, int, int | None]] = []
    for row in csv.reader(lines):
        if not (row and row[0][:1].isdigit()):
            head += [row] if any(row) else []
            continue
        if not series:
            series, dates = _series(head)
        cells = dict(enumerate(row))
        time = row[0] if dates == 1 else "/".join(row[:3]) + f" {cells.get(3)}:00" * (dates > 3)
        for station, value, quality in series:
            text = cells.get(value, "").strip()
            is_usable = quality is None or cells.get(quality, "") in _USABLE
            is_usable &= not text.endswith(("]", "#"))
            text = text.rstrip(" )]#")
            yield [station, time, _SIGNS.get(text, text), "" if is_usable else "bad"]


def _series(head: list[list[str]]) -> tuple[list[tuple[str, int, int | None]], int]:
    """Each station with the columns of its rain and quality; and how many columns the time has."""
    at = next((n for n, row in enumerate(head) if n and row[0].startswith("年")), 0)
    stations, items = head[at - 1], head[at]
    under = ["".join(row[c] for row in head[at + 1 :] if c < len(row)) for c in range(len(items))]
    rain = [c for c, item in enumerate(items[: len(stations)]) if _RAIN.fullmatch(item)]
    quality = {stations[c]: c for c in rain if under[c] == _QUALITY}
    series = [(stations[c], c, quality.get(stations[c])) for c in rain if not under[c]]
    if not (at and series):
        raise OSError(tr("it holds no rain"))
    if any("集計開始" in row for row in head) or not any("日" in item for item in items[:3]):
        raise FormatError(tr("The totals are not those of single hours or days. Download those."))
    return series, sum(item in ("年", "月", "日", "時") for item in items) or 1


def _is_daily(sheet: Sheet) -> bool:
    return sheet.product == "JMA" and ":" not in sheet.columns[1].text(0)


TEXTS = (
    TextFormat("JMA", "ダウンロードした時刻", ("station", "time", "rain", "flag"), _rows, "cp932"),
)
_jma = partial(
    Product,
    "JMA",
    "data.jma.go.jp/gmd/risk/obsdl/top/help3.html; the signs as clients quote its remark.html",
    "rain",
    zone="UTC+9",
)
PRODUCTS = (
    _jma(when=_is_daily, minutes=1440, day_end="24:00", label=TimeLabel.START),
    _jma(when=lambda sheet: sheet.product == "JMA", minutes=60),
)
