"""A regular series a catchment, for a precipitation gage of HEC-HMS."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ....model.catchment_names import report_renamed, unique_names
from ....support.errors import InputError
from ....support.extras import import_extra
from ....support.feedback import Feedback
from ....support.text import listing, tr
from ..settings import ExportSettings
from ..timeline import Timeline
from .file import VERSION_PART, DssTime, coded, new_file, path_part, zone_id

_INTERVALS = {
    **{60 * n: f"{n}Minute" for n in (1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30)},
    **{3600 * n: f"{n}Hour" for n in (1, 2, 3, 4, 6, 8, 12)},
    86_400: "1Day",
    7 * 86_400: "1Week",
}


def write_dss(path: Path, timeline: Timeline, settings: ExportSettings, feedback: Feedback) -> None:
    """A value's time is the end of its period."""
    if settings.unit.is_rate:
        raise InputError(tr("HEC-HMS takes depths from a DSS file. Set UNIT to mm or in."))
    interval, basin = _interval(timeline), path_part(settings.basin)
    names = unique_names([path_part(name) for name in timeline.names], key=str.upper)
    report_renamed([settings.basin, *timeline.names], [basin, *names], feedback)
    with new_file(path) as put:
        for name, values in feedback.track(zip(names, timeline.values(settings.unit)), len(names)):
            series = import_extra("hecdss").RegularTimeSeries()
            series.id = f"/{basin}/{name}/PRECIP-INC//{interval}/{VERSION_PART}/"
            series.times = [DssTime.at(timeline.edges[1] + timeline.offset_s)]
            series.values, series.data_type = coded(values), "PER-CUM"
            series.units = settings.unit.value.upper()
            series.time_zone_name = zone_id(timeline.offset_s)
            put(series)


def _interval(timeline: Timeline) -> str:
    edges = (timeline.edges + timeline.offset_s).astype("datetime64[s]")
    months = edges[0].astype("datetime64[M]") + np.arange(len(edges))
    if (edges == months).all():
        return "1Month"
    if timeline.step_s not in _INTERVALS:
        raise InputError(
            tr(
                "A DSS series needs calendar months, or periods of one of these lengths in "
                "minutes: {lengths}. Accumulate with such a PERIOD, in the model's TIME_ZONE."
            ).format(lengths=listing((seconds // 60 for seconds in _INTERVALS), len(_INTERVALS)))
        )
    return _INTERVALS[timeline.step_s]
