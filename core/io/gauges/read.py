"""Read gauges from files, folders, archives and data frames."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from ...model.gauges import Gauges
from ...model.periods import Period
from ...support.errors import NeedsSetting
from ...support.feedback import LOG, Feedback, Recorder
from .assemble import understand
from .files.finding import gauge_files, read_sheets
from .files.frames import frame_sheet, is_frame
from .questions import Quiet, with_later_questions
from .saved_layout import with_layout
from .settings import GaugeFileSettings
from .sheet import Sheet
from .understanding import Understanding

Source = Any
"""A file or folder, a pandas DataFrame, or a sequence of those."""


def read_gauges(
    path: Source,
    settings: GaugeFileSettings = GaugeFileSettings(),  # noqa: B008
    feedback: Feedback = LOG,
    periods: Sequence[Period] = (),
) -> Gauges:
    """Read files, folders or DataFrames. `periods` are the raster's, for readings without times."""
    return describe_gauges(path, settings, feedback, periods).gauges


def describe_gauges(
    path: Source,
    settings: GaugeFileSettings = GaugeFileSettings(),  # noqa: B008
    feedback: Feedback = LOG,
    periods: Sequence[Period] = (),
    sheets: Sequence[Sheet] = (),
    station_sheets: Sequence[Sheet] = (),
) -> Understanding:
    """Read gauges, and say how. `sheets` and `station_sheets` are tables from a tool's layers."""
    settings, recorder = with_layout(settings), Recorder(feedback)
    given = [path] if isinstance(path, (str, Path)) or is_frame(path) else list(path)
    frames = list(filter(is_frame, given))
    ready = [frame_sheet(one, at * (len(frames) > 1)) for at, one in enumerate(frames, 1)]
    ready = [*sheets, *ready]
    paths = [one for one in given if not is_frame(one)]
    tables: list[Sheet] = []

    def attempt(own: GaugeFileSettings, told: Feedback) -> Understanding:
        stations = [*station_sheets, *listed_stations(own, told)]
        if (paths or not ready) and (not tables or _cuts(own) != _cuts(settings)):
            tables[:] = read_sheets(readings_files(paths, own), own, told)
        return understand([*ready, *tables], stations, own, told, periods)

    try:
        found = attempt(settings, recorder)
    except NeedsSetting as first:
        quiet = Quiet(feedback)
        raise with_later_questions(first, settings, lambda own: attempt(own, quiet)) from None
    return replace(found, gauges=replace(found.gauges, findings=tuple(recorder.findings)))


def _cuts(settings: GaugeFileSettings) -> tuple[object, ...]:
    """The settings that are asked for, and after which the files must be read again."""
    return settings.header_row, settings.across, settings.encoding, settings.sheet


def listed_stations(settings: GaugeFileSettings, feedback: Feedback) -> list[Sheet]:
    if not settings.stations:
        return []
    return read_sheets([Path(settings.stations)], settings.for_stations(), feedback)


def readings_files(paths: Sequence[str | Path], settings: GaugeFileSettings) -> list[Path]:
    """Without the table of stations, which may lie in the folder."""
    files, table = gauge_files(paths), settings.stations and Path(settings.stations).resolve()
    return [file for file in files if file.resolve() != table] or files
