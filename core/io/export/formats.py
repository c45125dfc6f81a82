"""Export a catchment table in the format that the settings or the file's ending name."""

from __future__ import annotations

from datetime import tzinfo
from pathlib import Path

import numpy as np

from ...model.catchment_series import CatchmentSeries
from ...model.catchments import Catchments
from ...model.periods import UTC
from ...support.arrays import Array
from ...support.errors import InputError, OutputError
from ...support.feedback import LOG, Feedback
from ...support.file_errors import writing
from ...support.text import listing, tr
from ..catchments.read import centroids
from .dfs0 import write_dfs0
from .dss.series import write_dss
from .fews import write_fews
from .netcdf import write_netcdf
from .settings import ExportSettings, ExportUnit, Format, GapFilling
from .swmm import write_swmm
from .timeline import Timeline, make_timeline
from .wide_csv import write_wide_csv

_WRITERS = {
    Format.CSV: write_wide_csv,
    Format.SWMM: write_swmm,
    Format.FEWS: write_fews,
    Format.NETCDF: write_netcdf,
    Format.DSS: write_dss,
    Format.DFS0: write_dfs0,
}


def export(
    path: Path,
    series: CatchmentSeries,
    settings: ExportSettings,
    zone: tzinfo = UTC,
    catchments: Catchments | None = None,
    feedback: Feedback = LOG,
) -> None:
    """Write straight to `path`, which should be a staged one. `catchments` give the positions."""
    chosen = _format(path, settings.format)
    if chosen in (Format.FEWS, Format.NETCDF) and settings.unit is not ExportUnit.MM:
        raise InputError(tr("Delft-FEWS and NetCDF files are written in mm. Set UNIT to mm."))
    places = None if catchments is None else _places(series, catchments)
    timeline = make_timeline(series, UTC if chosen is Format.NETCDF else zone, places, feedback)
    _report(timeline, settings, feedback)
    timeline = timeline.filled(settings.fill_gaps)
    with writing(path.name):
        _WRITERS[chosen](path, timeline, settings, feedback)


def _format(path: Path, asked: Format) -> Format:
    if asked is not Format.BY_ENDING:
        return asked
    for known in _WRITERS:
        if path.suffix.lower() == known.value:
            return known
    raise OutputError(
        tr("{file}: this ending names no format. Set FORMAT, or use one of: {endings}.").format(
            file=path.name, endings=listing(known.value for known in _WRITERS)
        )
    )


def _places(series: CatchmentSeries, catchments: Catchments) -> dict[str, tuple[float, float]]:
    """A feature with no area has no place, but is no sign of a wrong layer."""
    places = centroids(catchments)
    if places:
        places = {name: places.get(name, (np.nan, np.nan)) for name in catchments.names}
    if lacking := [name for name in series.names if name not in places]:
        raise InputError(
            tr(
                "CATCHMENTS has no polygon on the map for {lacking}; it has {names}. Give the "
                "layer, ID_FIELD and DOWNSTREAM_FIELD that the table was made with, or leave "
                "CATCHMENTS empty."
            ).format(lacking=listing(lacking), names=listing(places))
        )
    return places


def _report(timeline: Timeline, settings: ExportSettings, feedback: Feedback) -> None:
    clock = timeline.clock()
    feedback.info(
        tr(
            "Writing {count} catchments and {steps} periods in {unit}, {start} to {end} {zone}."
        ).format(
            count=len(timeline.names),
            steps=len(clock) - 1,
            unit=settings.unit.value,
            start=clock[0],
            end=clock[-1],
            zone=timeline.zone_name,
        )
    )
    if timeline.step_s is None:
        message = tr("The periods differ in length, so the time step is not regular.")
        feedback.note("export_irregular", message)

    def counted(message: str, which: Array) -> str:
        names = listing(np.array(timeline.names)[which.any(axis=1)])
        return message.format(count=which.sum(), names=names)

    missing = np.isnan(timeline.depth_mm)
    if missing.any():
        message = (
            tr("Missing depths: {count} ({names}).")
            if settings.fill_gaps is GapFilling.NONE
            else tr("Missing depths that FILL_GAPS is applied to: {count} ({names}).")
        )
        feedback.note("export_missing", counted(message, missing))
    if (doubtful := timeline.doubtful & ~missing).any():
        message = tr(
            "Depths that are provisional or rest on part of the area or time: {count} ({names})."
        )
        feedback.note("export_provisional", counted(message, doubtful))
