"""Read gauges from files, folders, archives and data frames."""

from __future__ import annotations

import io
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ...model.gauges import Gauges
from ...model.periods import Period
from ...support.errors import NeedsSetting
from ...support.feedback import LOG, Feedback, Muted, Recorder
from ...support.text import listing
from ..shared.download_record import report_records
from .account import RainBalance
from .assemble import Assembler, sorted_tables, table_of
from .files.finding import gauge_files, sheets_in
from .files.frames import frame_sheet, is_frame
from .log import ReadingLog, TableFacts
from .questions import with_later_questions
from .readings.rows import Rows
from .saved_layout import with_layout
from .settings import GaugeFileSettings
from .sheet import Sheet, check_readings

Source = Any
"""A file or folder, a pandas DataFrame, or a sequence of those."""


class GaugeImport(NamedTuple):
    """The readings, how each table was read, and where the rain of the rows went."""

    gauges: Gauges
    tables: tuple[TableFacts, ...]
    account: RainBalance

    @property
    def steps_s(self) -> tuple[int, ...]:
        """The lengths of the readings, the commonest first."""
        lengths, counts = np.unique(self.gauges.end - self.gauges.start, return_counts=True)
        return tuple(lengths[np.argsort(-counts, kind="stable")].tolist())

    @property
    def span(self) -> Period:
        return self.gauges.span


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
) -> GaugeImport:
    """Read gauges, and say how. `sheets` and `station_sheets` are tables from a tool's layers."""
    settings, recorder = with_layout(settings), Recorder(feedback)
    given = [path] if isinstance(path, (str, Path)) or is_frame(path) else list(path)
    frames = list(filter(is_frame, given))
    ready = [frame_sheet(one, at * (len(frames) > 1)) for at, one in enumerate(frames, 1)]
    ready = [*sheets, *ready]
    paths = [one for one in given if not is_frame(one)]
    tables: list[Sheet] = []
    report_records(paths, recorder)

    def attempt(own: GaugeFileSettings, told: Feedback) -> GaugeImport:
        stations = [*station_sheets, *listed_stations(own, told)]
        if (paths or not ready) and (not tables or _cuts(own) != _cuts(settings)):
            tables[:] = sheets_in(readings_files(paths, own), own, told)
        return _assembled([*ready, *tables], stations, own, told, periods)

    try:
        found = attempt(settings, recorder)
    except NeedsSetting as first:
        quiet = Muted(feedback)
        raise with_later_questions(first, settings, lambda own: attempt(own, quiet)) from None
    return found._replace(gauges=replace(found.gauges, findings=tuple(recorder.findings)))


def _assembled(
    sheets: Sequence[Sheet],
    station_sheets: Sequence[Sheet],
    settings: GaugeFileSettings,
    feedback: Feedback,
    periods: Sequence[Period],
) -> GaugeImport:
    parts: list[Rows] = []

    def keep(rows: Rows) -> None:
        parts.append(rows)
        check_readings(sum(map(len, parts)), log.source)

    with ReadingLog(feedback, settings, listing((sheet.source for sheet in sheets), 3)) as log:
        tables, lists = sorted_tables([table_of(sheet, settings, log) for sheet in sheets], log)
        assembler = Assembler(station_sheets, lists, periods, log)
        stations, numbers, _ = assembler.run(tables, io.BytesIO(), keep)
    gauges = Rows.joined(parts).at(stations, numbers)
    log.conclude(gauges)
    return GaugeImport(gauges, tuple(log.tables.values()), log.account)


def _cuts(settings: GaugeFileSettings) -> tuple[object, ...]:
    """The settings that are asked for, and after which the files must be read again."""
    return settings.header_row, settings.first_row, settings.encoding, settings.sheet


def listed_stations(settings: GaugeFileSettings, feedback: Feedback) -> list[Sheet]:
    if not settings.stations:
        return []
    return list(sheets_in([Path(settings.stations)], settings.for_stations(), feedback))


def readings_files(paths: Sequence[str | Path], settings: GaugeFileSettings) -> list[Path]:
    """Without the table of stations, which may lie in the folder."""
    files, table = gauge_files(paths), settings.stations and Path(settings.stations).resolve()
    return [file for file in files if file.resolve() != table] or files
