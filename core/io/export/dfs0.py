"""DHI's dfs0 time series for MIKE, written by mikeio."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...model.catchment_names import report_renamed, unique_names
from ...support.extras import import_extra
from ...support.feedback import Feedback
from .plain_names import plain_path, spelled_in
from .settings import ExportSettings, ExportUnit
from .timeline import Timeline

_UNITS = {
    ExportUnit.MM: "millimeter",
    ExportUnit.INCH: "inch",
    ExportUnit.MM_PER_HOUR: "mm_per_hour",
    ExportUnit.INCH_PER_HOUR: "inch_per_hour",
}


def write_dfs0(
    path: Path, timeline: Timeline, settings: ExportSettings, feedback: Feedback
) -> None:
    """An item a catchment. A value is the rain since the step before it.

    So the first step only marks where the first period starts, and holds 0.
    """
    mikeio, pandas = import_extra("mikeio"), import_extra("pandas")
    names = unique_names([spelled_in("cp1252", name) for name in timeline.names])
    report_renamed(timeline.names, names, feedback)
    if settings.unit.is_rate:
        kind, over_time = mikeio.EUMType.Rainfall_Intensity, "MeanStepBackward"
    else:
        kind, over_time = mikeio.EUMType.Rainfall, "StepAccumulated"
    unit, times = mikeio.EUMUnit[_UNITS[settings.unit]], pandas.DatetimeIndex(timeline.clock())
    items = [
        mikeio.DataArray(
            np.append(0.0, values), time=times, item=mikeio.ItemInfo(name, kind, unit, over_time)
        )
        for name, values in feedback.track(zip(names, timeline.values(settings.unit)), len(names))
    ]
    dataset = mikeio.Dataset(items)
    dataset.title = f"Areal Rain, times in {timeline.zone_name}"
    with plain_path(path, ".dfs0") as draft:
        dataset.to_dfs(draft)
