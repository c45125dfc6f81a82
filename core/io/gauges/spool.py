"""Gauge readings of many years, kept on disk and handed out span by span."""

from __future__ import annotations

import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...model.gauges import Gauges
from ...model.periods import Period, to_seconds
from ...support.arrays import Array
from ...support.feedback import LOG, Feedback, Muted, Recorder
from ...support.file_errors import writing
from ...support.text import listing
from ..shared.download_record import report_records
from .assemble import Assembler, sorted_tables, table_of
from .files.finding import TEXT, sheets_in
from .log import ReadingLog
from .read import listed_stations, read_gauges, readings_files
from .readings.rows import RowFile, Rows
from .saved_layout import with_layout
from .settings import GaugeFileSettings

BLOCK_ROWS = 200_000
SMALL_BYTES = 2**25
"""Up to this much text is read whole. Other files count as packed."""

_PACKING, _FIRST_ROWS, _STRIDE = 10, 2000, 1024


class GaugeSpool(NamedTuple):
    """`stations` has all stations and the findings, and no readings. `during` is as in `Gauges`."""

    stations: Gauges
    span: Period
    during: Callable[[Period], Gauges]


class _SortedReadings:
    """Runs of readings in the order of their ends, of which every `_STRIDE`th is remembered."""

    def __init__(self, file: RowFile) -> None:
        self._file = file
        self._runs: list[tuple[int, int, Array, int]] = []

    def add(self, rows: Rows) -> None:
        rows, longest = rows[np.argsort(rows.end, kind="stable")], (rows.end - rows.start).max()
        self._runs.append((self._file.add(rows), len(rows), rows.end[::_STRIDE].copy(), longest))

    def near(self, period: Period) -> Rows:
        parts = []
        for first, count, ends, longest in self._runs:
            edges = to_seconds(period.start), to_seconds(period.end) + longest
            low, high = np.searchsorted(ends, edges, "right") * _STRIDE
            low, high = max(low - _STRIDE, 0), min(high, count)
            some = self._file.read(first + low, first + max(low, high))
            parts.append(some[(some.end > edges[0]) & (some.end <= edges[1])])
        return Rows.joined(parts)


@contextmanager
def spooled_gauges(
    paths: Sequence[str | Path],
    settings: GaugeFileSettings = GaugeFileSettings(),  # noqa: B008
    feedback: Feedback = LOG,
    periods: Sequence[Period] = (),
    folder: Path | None = None,
) -> Iterator[GaugeSpool]:
    """Read as `read_gauges` does. `folder` takes 66 bytes a reading for a while, and then 33."""
    settings = with_layout(settings)
    files = readings_files(paths, settings)
    present = [file for file in files if file.is_file()]
    sizes = (f.stat().st_size * (1 if f.suffix.lower() in TEXT else _PACKING) for f in present)
    if sum(sizes) <= SMALL_BYTES:
        whole = read_gauges(files, settings, feedback, periods)
        yield GaugeSpool(whole.keep(whole.station[:0]), whole.span, whole.during)
        return
    recorder, quiet = Recorder(feedback), ReadingLog(Muted(feedback), settings)
    report_records(files, recorder)
    with ExitStack() as opened:
        with writing(folder or tempfile.gettempdir()):
            raw, clean = (opened.enter_context(tempfile.TemporaryFile(dir=folder)) for _ in "ab")
        kept = _SortedReadings(RowFile(clean))
        with ReadingLog(recorder, settings, listing((file.name for file in files), 3)) as log:
            firsts = (
                table_of(sheet.take(np.arange(len(sheet)) < _FIRST_ROWS), settings, quiet)
                for sheet in sheets_in(files, settings, quiet.feedback, _FIRST_ROWS, 1)
            )
            readings, lists = sorted_tables(list(firsts), log)
            of_readings = {table.sheet.source for table in readings}
            of_lists = {fields.sheet.source for fields in lists}
            holders = [file for file in files if any(s.startswith(file.name) for s in of_lists)]
            sheets = sheets_in(holders, settings, quiet.feedback) if holders else ()
            found = [table_of(s, settings, log) for s in sheets if s.source in of_lists]
            assembler = Assembler(listed_stations(settings, recorder), found, periods, log)
            sheets = sheets_in(files, settings, recorder, BLOCK_ROWS)
            tables = (table_of(s, settings, log) for s in sheets if s.source in of_readings)
            stations, numbers, span = assembler.run(tables, raw, kept.add)
        raw.close()
        log.conclude(stations)
        stations = replace(stations, findings=tuple(recorder.findings))
        yield GaugeSpool(
            stations, span, lambda period: kept.near(period).at(stations, numbers).during(period)
        )
