"""ZRXP, the text in which WISKI exchanges time series: blocks of keywords and then values.

The keywords are those of the clients zahnentechnik/zrxp and jackieleng/zrxp.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import Any

_KEYWORD = re.compile(r"(SANR|SNAME|REXCHANGE|TSPATH|CNAME|CUNIT|RINVAL|TZ|LAYOUT)(.*)")
_SEPARATOR = re.compile(r"[|;]\*[|;]")
_USUAL = {"RINVAL": "-777", "LAYOUT": "(timestamp,value)"}


def is_zrxp(head: str) -> bool:
    return bool(re.match(r"(\s*#.*\n)*?\s*#(ZRXP|REXCHANGE|SANR|TSPATH|.*[|;]\*[|;])", head))


def zrxp_rows(lines: Iterable[str]) -> Iterator[list[Any]]:
    """A row a line, with the columns of `exchange.SERIES_COLUMNS`; empty where it has no value."""
    series: list[Any] = []
    keys, zone = dict(_USUAL), ""
    for line in map(str.strip, lines):
        if not line or line.startswith("##"):
            yield []
        elif line.startswith("#"):
            if series:
                keys, series = dict(_USUAL), []
            found = (_KEYWORD.fullmatch(part.strip()) for part in _SEPARATOR.split(line[1:]))
            keys.update((one[1], one[2].strip()) for one in found if one)
            yield []
        else:
            if not series:
                zone = _zone(keys.get("TZ", zone))
                series, layout = _series(keys, zone), re.findall(r"\w+", keys["LAYOUT"].lower())
                missing = _plain_number(keys["RINVAL"])
            cells = dict(zip(layout, line.split()))
            value = cells.get("value", "")
            is_missing = _plain_number(value) == missing
            yield [*series, cells.get("timestamp"), None if is_missing else value, ""]


def _plain_number(text: str) -> str:
    return text.replace(",", ".").rstrip("0").rstrip(".") if re.search("[.,]", text) else text


def _zone(name: str) -> str:
    """In a name such as Etc/GMT-1, the sign is the other way round."""
    return re.sub(r"Etc/GMT([+-])", lambda found: "UTC" + "+-"[found[1] == "+"], name)


def _series(keys: dict[str, str], zone: str) -> list[Any]:
    # A path is /site/station/parameter/series.
    path = [*keys.get("TSPATH", "").strip("/").split("/"), "", ""]
    station = keys.get("SANR") or path[1] or keys.get("REXCHANGE")
    about = station, keys.get("SNAME"), keys.get("CNAME") or path[2], keys.get("CUNIT")
    return [*about, zone, *[None] * 5]
