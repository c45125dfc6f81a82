"""The hourly rain at airports of the United States, from the Iowa Environmental Mesonet.

The facts are from the service's own source, akrherz/iem: pylib/iemweb/request/hourlyprecip.py and
geojson/network.py. Its scripts/summary/hourly_precip.py shows that `valid` is the start of an hour,
and that the depth is the largest which a report in that hour gave. A dry hour has a row with 0, so
an hour without a row is missing.
"""

from __future__ import annotations

import csv
import hashlib
import json
import re
from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from functools import partial
from pathlib import Path
from urllib.parse import urlencode

from ...model.periods import UTC, Period, iso, parse_iso, to_seconds
from ...support.file_errors import parsing
from ...support.text import tr
from ..shared.download_record import LonLatBox
from .area import FAR_KM, Area, Places
from .client import RemoteFile, Service, WebClient
from .declarations import GaugeProduct, Measurement, utc

IEM = Service(
    "Iowa Environmental Mesonet",
    "iem_url",
    "https://mesonet.agron.iastate.edu/",
    lambda: tr("the Iowa Environmental Mesonet of Iowa State University, in the public domain"),
    pause_s=1.1,
)

_STATES = """
AL 89 30 84 36  AR 95 33 89 37  AZ 115 31 109 38  CA 125 32 114 43  CO 110 36 102 42
CT 74 40 71 43  DE 76 38 75 40  FL 88 24 80 32  GA 86 30 80 36  IA 97 40 90 44
ID 118 41 111 50  IL 92 36 87 43  IN 89 37 84 42  KS 103 36 94 41  KY 90 36 81 40
LA 95 28 88 34  MA 74 41 69 43  MD 80 37 75 40  ME 72 42 66 48  MI 91 41 82 49
MN 98 43 89 50  MO 96 35 89 41  MS 92 30 88 36  MT 117 44 104 50  NC 85 33 75 37
ND 105 45 96 50  NE 105 39 95 44  NH 73 42 70 46  NJ 76 38 73 42  NM 110 31 103 38
NV 121 35 114 43  NY 80 40 71 46  OH 85 38 80 43  OK 104 33 94 38  OR 125 41 116 47
PA 81 39 74 43  RI 72 41 71 43  SC 84 32 78 36  SD 105 42 96 46  TN 91 34 81 37
TX 107 25 93 37  UT 115 36 109 43  VA 84 36 75 40  VT 74 42 71 46  WA 125 45 116 50
WI 93 42 86 48  WV 83 37 77 41  WY 112 40 104 46
"""
"""Stations are listed by state. Each has a box around it, in whole degrees west and north."""

_HOUR, _DAY = timedelta(hours=1), timedelta(days=1)
_SETTLED = timedelta(days=3)
"""Until then, the service may still add reports."""
_TRACE_INCH = 0.0001
_ROW_BYTES = 40


def state_boxes() -> dict[str, LonLatBox]:
    rows = re.findall(r"([A-Z]+) (\d+) (\d+) (\d+) (\d+)", _STATES)
    return {state: (-int(w), int(s), -int(e), int(n)) for state, w, s, e, n in rows}


def _find(client: WebClient, area: Area, span: Period) -> tuple[Places, list[RemoteFile]]:
    now, networks = datetime.now(UTC), {}
    for state, box in state_boxes().items():
        if area.distance_km(box) <= FAR_KM:
            networks[f"{state}_ASOS"] = _stations(client, f"{state}_ASOS", span, now)
    near = area.bearing({name: at for own in networks.values() for name, at in own.items()})
    return near, [
        _request(network, stations, part, now)
        for network, own in networks.items()
        if (stations := sorted(near.keys() & own.keys()))
        for part in _parts(span, now)
    ]


def _stations(client: WebClient, network: str, span: Period, now: datetime) -> Places:
    name, today = f"{network}.geojson", to_seconds(now) // 86_400 * 86_400
    parse = partial(_working, span)
    file = RemoteFile(IEM, f"geojson/network/{name}", f"iem/{name}", 100_000, False, today, parse)
    return parse(client.text(file))


def _working(span: Period, text: bytes) -> Places:
    places = {}
    for feature in json.loads(text)["features"]:
        facts, (lon, lat, *_) = feature["properties"], feature["geometry"]["coordinates"]
        first, last = facts.get("archive_begin") or "0", facts.get("archive_end") or "9"
        working = first <= iso(span.end)[:10] and last >= iso(span.start)[:10]
        if working and re.fullmatch(r"[A-Z0-9]{3,8}", facts["sid"]):
            places[facts["sid"]] = float(lon), float(lat)
    return places


def _parts(span: Period, now: datetime) -> Iterator[Period]:
    """Whole months, which serve other spans too. Of a month that may still change, whole days."""
    start = utc(span.start.year, span.start.month, 1)
    first, last = (utc(*time.timetuple()[:3]) for time in (span.start, span.end + _DAY))
    while start < span.end:
        end = (start + 32 * _DAY).replace(day=1)
        yield (
            Period(start, end)
            if now - end > _SETTLED
            else Period(max(start, first), min(end, last))
        )
        start = end


def _request(network: str, stations: list[str], part: Period, now: datetime) -> RemoteFile:
    query = {"network": network, "station": ",".join(stations), "tz": "UTC"}
    query |= {"sts": iso(part.start), "ets": iso(part.end)}
    path = f"cgi-bin/request/hourlyprecip.py?{urlencode(query, safe=',:')}"
    version = None if now - part.end > _SETTLED else to_seconds(now)
    mark = hashlib.sha256(path.encode()).hexdigest()[:12]
    name = f"iem/{network}_{part.start:%Y%m%d}_{mark}{'_early' if version else ''}.csv"
    size = round(_ROW_BYTES * part.hours * len(stations))
    return RemoteFile(IEM, path, name, size, False, version, _hours)


def _hours(text: bytes) -> list[tuple[str, datetime, float]]:
    """Each row's station, end and depth in mm. A failure may come as text that begins ERROR."""
    if not (text.startswith(b"station,") and text.endswith(b"\n")):
        raise ValueError
    hours = []
    for row in csv.DictReader(text.decode("ascii").splitlines()):
        if re.fullmatch(r"[\d.]+(e-\d+)?", row["precip_in"]):
            inches = float(row["precip_in"])
            depth_mm = round(25.4 * inches, 4) if inches > 2 * _TRACE_INCH else 0
            hours.append((row["station"], parse_iso(row["valid"]) + _HOUR, depth_mm))
    return hours


def _read(files: Sequence[Path], places: Places, span: Period) -> Iterator[Measurement]:
    for file in files:
        with parsing(file.name):
            hours = _hours(file.read_bytes())
        for station, end, depth_mm in hours:
            if station in places and span.start < end <= span.end:
                yield Measurement(station, *places[station], end, depth_mm)


AIRPORTS = GaugeProduct(
    IEM,
    lambda: tr("Airport gauges, hours"),
    60,
    _find,
    _read,
    lambda: tr(
        "An airport's hour ends at its report, mostly 4 to 9 minutes before the clock hour."
    ),
)
