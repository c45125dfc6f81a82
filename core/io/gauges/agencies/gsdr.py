"""The Global Sub-Daily Rainfall data set: named titles, then a value a line without times.

The layout is that of `intense/gauge.py` in nclwater/intense-qc, by the data set's makers. That
does not say which end of an hour its time is.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime, timedelta
from typing import Any

from ....model.periods import UTC
from ....support.text import tr
from .declarations import TextFormat


def _rows(lines: Iterable[str], _chosen: str) -> Iterator[Sequence[Any]]:
    titles: dict[str, str] = {}
    about: list[Any] = []
    for line in map(str.strip, lines):
        if not about and (":" in line or not line):
            name, _, text = line.partition(":")
            titles[name.lower()] = text.strip()
            yield []
            continue
        if not about:
            names = "station id", "longitude", "latitude", "time zone", "new units"
            about, (time, step) = [titles.get(name) for name in names], _start_and_step(titles)
        yield [
            *about,
            f"{time:%Y-%m-%d %H:%M}",
            None if line == titles.get("no data value") else line,
        ]
        time += step


def _start_and_step(titles: dict[str, str]) -> tuple[datetime, timedelta]:
    start = re.fullmatch(r"(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)?", titles.get("start datetime", ""))
    step = re.fullmatch(r"([1-9]\d*) ?(h|m)\w*", titles.get("new timestep", ""))
    if not (start and step):
        raise OSError(tr("its titles give no start or no step"))
    year, month, day, hour, minute = (int(part or 0) for part in start.groups())
    first = datetime(year, month, day, tzinfo=UTC) + timedelta(hours=hour, minutes=minute)
    return first, timedelta(minutes=int(step[1]) * (60 if step[2] == "h" else 1))


_COLUMNS = ("station_id", "lon", "lat", "timezone", "unit", "time", "rain")
TEXTS = (TextFormat("GSDR", r"(?s)Station ID:.{0,4000}\nStart datetime:", _COLUMNS, _rows),)
