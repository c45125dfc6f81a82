"""Delft-FEWS Published Interface time series, as XML. An event's time ends its reading.

The flags are those of 'Data quality flags' in Deltares' Delft-FEWS documentation.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import IO, Any

from ....support.feedback import Feedback
from ....support.text import tr
from ...shared.safe_xml import Node, elements
from ..sheet import NoGaugeTable

_ROOT = re.compile(r"<(?:[\w.-]+:)?([A-Za-z_][\w.-]*)")
_SECONDS = {"second": 1, "minute": 60, "hour": 3600, "day": 86400, "week": 604800}
_UNUSABLE = ("6", "7", "8", "9", "10")
"""Three kinds of unreliable values, a missing one and a deleted one."""

_ZONES = ("timeZone", "daylightSavingObservingTimeZone")


def is_xml(head: str) -> bool:
    return bool(re.match(r"\s*<(\?xml|!|[\w:.-]+(\s+[\w:.-]+=|>\s*<))", head))


def fews_rows(file: IO[bytes], head: str, source: str, feedback: Feedback) -> Iterator[list[Any]]:
    """A row an event, with the columns of `exchange.SERIES_COLUMNS`."""
    root = _ROOT.search(re.sub(r"(?s)<!--.*?-->", "", head))
    if not root or root[1] != "TimeSeries":
        raise NoGaugeTable(
            tr(
                "{file} is an XML file of an unknown kind (<{root}>). Of XML, only Delft-FEWS PI "
                "time series are read. Export the readings as CSV."
            ).format(file=source, root=root[1][:40] if root else "?")
        )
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
                series, missing = _series(node, zone), node.text_of("missVal").strip()
            else:
                zone = _offset(node.text) if node.tag == _ZONES[0] else node.text.strip()
    except (ValueError, ArithmeticError) as error:
        raise OSError(error) from error


def _is_code(value: str, code: str) -> bool:
    return value.removesuffix(".0") == code.removesuffix(".0")


def _offset(hours: str) -> str:
    minutes = round(float(hours) * 60)
    return "UTC{}{:02}:{:02}".format("-" if minutes < 0 else "+", *divmod(abs(minutes), 60))


def _series(header: Node, zone: str) -> list[Any]:
    step = next((node.attributes for node in header.all("timeStep")), {})
    seconds = _SECONDS.get(step.get("unit", ""), 0) * int(step.get("multiplier", 1))
    about = map(header.text_of, ("locationId", "stationName", "parameterId", "units"))
    length = seconds / int(step.get("divider", 1)) or None
    return [*about, zone, length, *map(header.text_of, ("lon", "lat", "x", "y"))]
