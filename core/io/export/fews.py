"""Delft-FEWS Published Interface (PI) time series, as XML."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from html import escape
from pathlib import Path

from ...model.catchment_names import report_renamed, unique_names
from ...support.feedback import Feedback
from .settings import ExportSettings
from .timeline import Timeline, spell

_OPENING = """<?xml version="1.0" encoding="UTF-8"?>
<TimeSeries xmlns="http://www.wldelft.nl/fews/PI" version="1.14">
"""
_NOT_IN_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")
_MISSING = "-999"
_RELIABLE_FLAG, _DOUBTFUL_FLAG, _MISSING_FLAG = 0, 3, 9


def write_fews(
    path: Path, timeline: Timeline, settings: ExportSettings, feedback: Feedback
) -> None:
    """A series a catchment. An event's time is the end of its period."""
    locations = unique_names([_NOT_IN_XML.sub("_", name) for name in timeline.names])
    report_renamed(timeline.names, locations, feedback)
    times = [f'date="{time[:-9]}" time="{time[-8:]}"' for time in timeline.clock()[1:]]
    step_s = timeline.step_s
    step = f'unit="second" multiplier="{step_s}"' if step_s else 'unit="nonequidistant"'
    with path.open("w", encoding="utf-8") as file:
        file.write(f"{_OPENING}  {_element('timeZone', str(timeline.offset_s / 3600))}\n")
        for number, location in feedback.track(enumerate(locations), len(locations)):
            header = [
                _element("type", "accumulative"),
                _element("locationId", location),
                _element("parameterId", _NOT_IN_XML.sub("_", settings.parameter_id)),
                f"<timeStep {step}/>",
                f"<startDate {times[0]}/>",
                f"<endDate {times[-1]}/>",
                _element("missVal", _MISSING),
                _element("stationName", location),
                *_place(timeline, number),
                _element("units", "mm"),
            ]
            file.write("  <series>\n    <header>\n")
            file.writelines(f"      {line}\n" for line in header)
            file.write("    </header>\n")
            file.writelines(_events(timeline, number, times))
            file.write("  </series>\n")
        file.write("</TimeSeries>\n")


def _element(tag: str, text: str) -> str:
    return f"<{tag}>{escape(text, quote=False)}</{tag}>"


def _place(timeline: Timeline, number: int) -> list[str]:
    if timeline.lon_lat is None or math.isnan(timeline.lon_lat[number, 0]):
        return []
    lon, lat = timeline.lon_lat[number]
    return [_element("lat", f"{lat:.6f}"), _element("lon", f"{lon:.6f}")]


def _events(timeline: Timeline, number: int, times: list[str]) -> Iterator[str]:
    depths, doubts = timeline.depth_mm[number].tolist(), timeline.doubtful[number].tolist()
    for time, depth, doubtful in zip(times, depths, doubts):
        flag = (
            _MISSING_FLAG if math.isnan(depth) else _DOUBTFUL_FLAG if doubtful else _RELIABLE_FLAG
        )
        yield f'    <event {time} value="{spell(depth, _MISSING)}" flag="{flag}"/>\n'
