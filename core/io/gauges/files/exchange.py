"""The exchange formats of forecasting systems: many series in one file, of which some are rain.

In Delft-FEWS Published Interface XML, an event's time ends its reading, and the flags are those of
'Data quality flags' in Deltares' documentation. ZRXP, of WISKI, has blocks of keywords and then
values; the keywords are those of the clients zahnentechnik/zrxp and jackieleng/zrxp.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import IO, Any

from ....support.errors import NeedsSetting
from ....support.feedback import Feedback
from ....support.text import listing, tr
from ...shared.safe_xml import Node, elements
from ..cells.units import parse_unit
from ..cells.vocabulary import names_rain
from ..questions import ask
from ..settings import GaugeFileSettings
from ..sheet import NoGaugeTable, Sheet

_KEYWORD = re.compile(r"(SANR|SNAME|REXCHANGE|TSPATH|CNAME|CUNIT|RINVAL|TZ|LAYOUT)(.*)")
_SEPARATOR = re.compile(r"[|;]\*[|;]")
_USUAL = {"RINVAL": "-777", "LAYOUT": "(timestamp,value)"}
_ROOT = re.compile(r"<(?:[\w.-]+:)?([A-Za-z_][\w.-]*)")
_SECONDS = {"second": 1, "minute": 60, "hour": 3600, "day": 86400, "week": 604800}
_UNUSABLE = ("6", "7", "8", "9", "10")
"""Three kinds of unreliable values, a missing one and a deleted one."""

_ZONES = ("timeZone", "daylightSavingObservingTimeZone")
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
    if kinds.texts() and (len(found) != 1 or not (settings.value_field or _is_rain(found[0]))):
        names = found or kinds.texts()
        message = tr("Which series are rain? Set {VALUE_FIELD} to one of: {names}.")
        message = sheet.about(settings.worded(message, names=listing(names, 20)))
        if not (found or settings.value_field):
            raise NoGaugeTable(message)
        raise NeedsSetting(message, [ask("value_field", None, names)])
    if found:
        sheet = sheet.take(kinds.where(found[0].__eq__))
    *about, time, value, flag = sheet.columns
    del about[2]  # the parameter
    value = replace(value, name=settings.value_field or value.name)
    return replace(sheet, columns=[*(c for c in about if c.texts()), time, value, flag])


def _is_rain(parameter: str) -> bool:
    return bool(names_rain(parameter) or _RAIN_CODE.fullmatch(parameter))


def is_xml(head: str) -> bool:
    return bool(re.match(r"\s*<(\?xml|!|[\w:.-]+(\s+[\w:.-]+=|>\s*<))", head))


def fews_rows(file: IO[bytes], head: str, source: str, feedback: Feedback) -> Iterator[list[Any]]:
    """A row an event, with the columns of `SERIES_COLUMNS`."""
    root = _ROOT.search(re.sub(r"(?s)<!--.*?-->", "", head))
    if not root or root[1] != "TimeSeries":
        message = tr(
            "{file} is an XML file of an unknown kind (<{root}>). Of XML, only Delft-FEWS PI time "
            "series are read. Export the readings as CSV."
        )
        raise NoGaugeTable(message.format(file=source, root=root[1][:40] if root else "?"))
    zone, series, missing = "", [""] * 10, ""
    try:
        for node in elements(file, {*_ZONES, "header", "event"}, feedback.check):
            if node.tag == "event":
                event = node.attributes
                value, is_bad = event.get("value", ""), event.get("flag") in _UNUSABLE
                is_missing = _is_code(value, missing)
                time = f"{event.get('date', '')} {event.get('time', '')}"
                yield [*series, time, None if is_missing else value, "bad" * is_bad]
            elif node.tag == "header":
                series, missing = _fews_series(node, zone), node.text_of("missVal").strip()
            else:
                zone = _offset(node.text) if node.tag == _ZONES[0] else node.text.strip()
    except (ValueError, ArithmeticError) as error:
        raise OSError(error) from error


def _is_code(value: str, code: str) -> bool:
    return value.removesuffix(".0") == code.removesuffix(".0")


def _offset(hours: str) -> str:
    minutes = round(float(hours) * 60)
    return "UTC{}{:02}:{:02}".format("-" if minutes < 0 else "+", *divmod(abs(minutes), 60))


def _fews_series(header: Node, zone: str) -> list[Any]:
    step = next((node.attributes for node in header.all("timeStep")), {})
    seconds = _SECONDS.get(step.get("unit", ""), 0) * int(step.get("multiplier", 1))
    about = map(header.text_of, ("locationId", "stationName", "parameterId", "units"))
    length = seconds / int(step.get("divider", 1)) or None
    return [*about, zone, length, *map(header.text_of, ("lon", "lat", "x", "y"))]


def is_zrxp(head: str) -> bool:
    return bool(re.match(r"(\s*#.*\n)*?\s*#(ZRXP|REXCHANGE|SANR|TSPATH|.*[|;]\*[|;])", head))


def zrxp_rows(lines: Iterable[str]) -> Iterator[list[Any]]:
    """A row a line, with the columns of `SERIES_COLUMNS`; empty where it has no value."""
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
                series, layout = (
                    _zrxp_series(keys, zone),
                    re.findall(r"\w+", keys["LAYOUT"].lower()),
                )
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


def _zrxp_series(keys: dict[str, str], zone: str) -> list[Any]:
    # A path is /site/station/parameter/series.
    path = [*keys.get("TSPATH", "").strip("/").split("/"), "", ""]
    station = keys.get("SANR") or path[1] or keys.get("REXCHANGE")
    about = station, keys.get("SNAME"), keys.get("CNAME") or path[2], keys.get("CUNIT")
    return [*about, zone, *[None] * 5]
