"""EPA SWMM's user-prepared rain file: station, year, month, day, hour, minute and value."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from ...model.catchment_names import report_renamed, unique_names
from ...support.errors import Ask, InputError, NeedsSetting
from ...support.feedback import Feedback
from ...support.text import listing, tr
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
    if (missing := np.isnan(timeline.depth_mm)).any():
        message = tr(
            "SWMM has no code for missing rain, and would run it as dry. Depths are missing "
            "({count}) for {names}, first in the period from {time}. Choose with FILL_GAPS a way "
            "that fills them all."
        ).format(
            count=missing.sum(),
            names=listing(np.array(timeline.names)[missing.any(axis=1)]),
            time=timeline.clock()[missing.any(axis=0).argmax()],
        )
        raise NeedsSetting(message, [Ask("FILL_GAPS")])
    # SWMM splits a line at spaces, starts a comment at ";" and ignores letter case.
    stations = unique_names([re.sub(r"[^\w.-]|^-", "_", n) for n in timeline.names], key=str.upper)
    report_renamed(timeline.names, stations, feedback)
    times = [re.sub("[-:]", " ", time[:-3]) for time in timeline.clock()]
    values = timeline.values(settings.unit)
    with path.open("w", encoding="utf-8") as file:
        for station, row in feedback.track(zip(stations, values), len(stations)):
            cells = zip(times, row.tolist())
            file.writelines(f"{station} {time} {spell(value, '')}\n" for time, value in cells)
        file.writelines(_comments(timeline, stations, path.name, step_s, settings.unit))


def _comments(
    timeline: Timeline, stations: Sequence[str], file: str, step_s: int, unit: ExportUnit
) -> Iterator[str]:
    """The lines that the model needs to use this file."""
    form, units = "INTENSITY" if unit.is_rate else "VOLUME", "IN" if unit.in_inches else "MM"
    interval = f"{step_s // 3600}:{step_s // 60 % 60:02}"
    yield f";Times are the starts of periods, in {timeline.zone_name}. For the model:\n"
    yield ";[RAINGAGES]\n"
    for station in stations:
        yield f';{station} {form} {interval} 1.0 FILE "{file}" {station} {units}\n'
