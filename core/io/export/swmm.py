"""EPA SWMM's user-prepared rain file: station, year, month, day, hour, minute and value."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from ...model.catchment_names import report_renamed, unique_names
from ...support.errors import InputError
from ...support.feedback import Feedback
from ...support.findings import doubt
from ...support.text import tr
from .settings import ExportSettings, ExportUnit
from .timeline import Timeline, spell


def write_swmm(
    path: Path, timeline: Timeline, settings: ExportSettings, feedback: Feedback
) -> None:
    """A line's time is the start of its period.

    Comments come last, because SWMM tells a file's format from its first few lines.
    """
    step_s = timeline.step_s
    if step_s is None or ((timeline.edges + timeline.offset_s) % 60).any():
        raise InputError(
            tr(
                "SWMM needs periods of one length, in whole minutes. Accumulate with one PERIOD, "
                "in UTC or at a fixed offset."
            )
        )
    # SWMM splits a line at spaces, starts a comment at ";" and ignores letter case.
    stations = unique_names([re.sub(r"[^\w.-]|^-", "_", n) for n in timeline.names], key=str.upper)
    report_renamed(timeline.names, stations, feedback)
    times = [re.sub("[-:]", " ", time[:-3]) for time in timeline.clock()]
    values = timeline.values(settings.unit)
    with path.open("w", encoding="utf-8") as file:
        for station, row in feedback.track(zip(stations, values), len(stations)):
            cells = zip(times, (spell(value, "") for value in row.tolist()))
            file.writelines(f"{station} {time} {cell}\n" for time, cell in cells if cell)
        file.writelines(_comments(timeline, stations, path.name, step_s, settings.unit))
    if np.isnan(values).any():
        message = tr(
            "A SWMM rain file has no code for missing rain: those periods have no line, and "
            "SWMM WILL RUN THEM AS DRY. The end of the file lists them."
        )
        remedy = tr("Fill them before you rely on the model.")
        feedback.report(doubt("export_missing_runs_dry", message, remedy))


def _comments(
    timeline: Timeline, stations: Sequence[str], file: str, step_s: int, unit: ExportUnit
) -> Iterator[str]:
    """The lines that the model needs to use this file, and the time that is missing."""
    form, units = "INTENSITY" if unit.is_rate else "VOLUME", "IN" if unit.in_inches else "MM"
    interval = f"{step_s // 3600}:{step_s // 60 % 60:02}"
    yield f";Times are the starts of periods, in {timeline.zone_name}. For the model:\n"
    yield ";[RAINGAGES]\n"
    for station in stations:
        yield f';{station} {form} {interval} 1.0 FILE "{file}" {station} {units}\n'
    clock = timeline.clock()
    for station, missing in zip(stations, np.isnan(timeline.depth_mm)):
        changes = np.flatnonzero(np.diff(missing, prepend=False, append=False))
        for first, last in changes.reshape(-1, 2):
            yield f";Missing for {station} from {clock[first]} to {clock[last]}\n"
