"""One small table of the readings in a span, from a service's files of many years."""

from __future__ import annotations

import csv
import math
from collections.abc import Iterable, Iterator
from datetime import datetime, timedelta
from pathlib import Path

from ...model.periods import iso, parse_iso
from ...support.errors import InputError, ServiceError
from ...support.file_errors import parsing, writing
from .client import WebClient
from .declarations import Measurement
from .offers import GaugeOffer

GAUGE_FILE = "gauges.csv"


def offered_readings(client: WebClient, offer: GaugeOffer) -> Iterator[Measurement]:
    """Those in the offer's files that have been fetched."""
    files = [file for one in offer.downloads if (file := client.folder / one.name).is_file()]
    try:
        for reading in offer.product.read(files, offer.places, offer.span):
            client.feedback.check()
            yield reading
    except InputError as error:
        raise ServiceError(str(error)) from error


def write_readings(file: Path, readings: Iterable[Measurement], minutes: int) -> int:
    """The number of stations; with none, there is no file. A gap has rows without a depth."""
    step = timedelta(minutes=minutes)
    stations: dict[str, dict[datetime, float]] = {}
    places = {}
    latest = {(one.station, one.end): one for one in readings}
    for one in (one for one in latest.values() if not math.isnan(one.depth_mm)):
        stations.setdefault(one.station, {})[one.end] = one.depth_mm
        places[one.station] = one.lon, one.lat
    if stations:
        with writing(file), file.open("w", newline="", encoding="ascii") as stream:
            table = csv.writer(stream)
            table.writerow(["station", "lon", "lat", "start", "end", "depth_mm"])
            for name, depths in sorted(stations.items()):
                first = min(depths)
                for end in (first + n * step for n in range((max(depths) - first) // step + 1)):
                    table.writerow(
                        [name, *places[name], iso(end - step), iso(end), depths.get(end)]
                    )
    return len(stations)


def written_readings(file: Path) -> list[Measurement]:
    if not file.is_file():
        return []
    with parsing(str(file)):
        _, *rows = csv.reader(file.read_text("ascii").splitlines())
        return [
            Measurement(name, float(lon), float(lat), parse_iso(end), float(depth))
            for name, lon, lat, _, end, depth in rows
            if depth
        ]
