"""A grid a period, for the gridded precipitation of HEC-HMS."""

from __future__ import annotations

from datetime import tzinfo
from pathlib import Path
from typing import Any

import numpy as np

from ....model.catchment_names import report_renamed
from ....model.catchments import Catchments
from ....model.field import Stack
from ....model.periods import UTC, Period, to_seconds
from ....support.earth import parse_crs
from ....support.errors import InputError
from ....support.extras import import_extra
from ....support.feedback import LOG, Feedback
from ....support.file_errors import writing
from ....support.text import listing, tr
from ..settings import GridExportSettings
from ..timeline import fixed_offset_s
from .file import MISSING, VERSION_PART, DssTime, coded, new_file, path_part, zone_id
from .model_grid import SHG, ModelGrid, Regridder, model_grid

_ALBERS, _SPECIFIED = 420, 430
"""DSS's kinds of grid that have times."""
_PER_CUM, _AS_WKT = 1, 1


def export_grids(
    path: Path,
    depths: Stack,
    settings: GridExportSettings,
    zone: tzinfo = UTC,
    catchments: Catchments | None = None,
    feedback: Feedback = LOG,
) -> None:
    """Write straight to `path`, which should be a staged one. `catchments` set the extent."""
    import_extra("hecdss")
    from hecdss.gridded_data import GriddedData

    spans = np.array([[to_seconds(p.start), to_seconds(p.end)] for p in depths.periods])
    offset_s = fixed_offset_s(zone, np.unique(spans))
    if (spans[1:, 0] < spans[:-1, 1]).any() or (spans % 60).any():
        raise InputError(
            tr(
                "HEC-HMS needs periods in whole minutes that do not overlap. Accumulate with "
                "WINDOW set to clock periods."
            )
        )
    model, basin = model_grid(depths.grid, catchments, settings), path_part(settings.basin)
    report_renamed([settings.basin], [basin], feedback)
    regridded, header = Regridder(depths.grid, model.grid, feedback), _grid_header(model, offset_s)
    feedback.info(
        tr("Writing {count} grids of {rows} x {cols} cells of {size:g} m on {name}.").format(
            count=len(depths),
            rows=model.grid.rows,
            cols=model.grid.cols,
            size=model.grid.dx,
            name=model.name,
        )
    )
    on_raster = np.isfinite(regridded(np.zeros(depths.grid.shape)))
    holed = []
    with writing(path.name), new_file(path) as put:
        for field, (start, end) in zip(feedback.track(depths, len(depths)), spans + offset_s):
            values = regridded(field.values)
            if np.isnan(values[on_raster]).any():
                holed.append(field.period)
            times = f"{DssTime.at(start).part(ending=False)}/{DssTime.at(end).part(ending=True)}"
            name = f"/{model.name}/{basin}/PRECIPITATION/{times}/{VERSION_PART}/"
            put(GriddedData.create(name, data=coded(values[::-1]), **header))
    _report(depths, holed, catchments is not None and not on_raster.all(), feedback)


def _grid_header(model: ModelGrid, offset_s: int) -> dict[str, Any]:
    """hecdss describes the standard hydrologic grid unless it is told of another."""
    grid = model.grid
    system: dict[str, Any] = {"type": _ALBERS}
    if model.name != SHG:
        system = {"type": _SPECIFIED, "srsDefinition": parse_crs(grid.crs).to_wkt("WKT1_ESRI")}
    return {
        **system,
        "srsName": model.name,
        "srsDefinitionType": _AS_WKT,
        "cellSize": grid.dx,
        "lowerLeftCellX": round(grid.left / grid.dx),
        "lowerLeftCellY": round(grid.top / grid.dy) - grid.rows,
        "dataType": _PER_CUM,
        "dataUnits": "MM",
        "dataSource": "Areal Rain",
        "nullValue": MISSING,
        "isInterval": 1,
        "isTimeStamped": 1,
        "timeZoneID": zone_id(offset_s),
        "timeZoneRawOffset": int(offset_s / 3600),
    }


def _report(depths: Stack, holed: list[Period], cut_off: bool, feedback: Feedback) -> None:
    remedy = tr("See how the meteorologic model in HEC-HMS treats missing data before you run it.")
    pairs = zip(depths.periods, depths.periods[1:])
    if gaps := [Period(one.end, other.start) for one, other in pairs if one.end < other.start]:
        message = tr("The input has no rain for these times, which get no grid: {periods}.")
        feedback.doubt("export_grids_lacking", message.format(periods=listing(gaps, 3)), remedy)
    if holed:
        message = tr("Grids with missing cells ({count}): {periods}.")
        message = message.format(count=len(holed), periods=listing(holed, 3))
        feedback.note("export_cells_missing", message, remedy)
    if cut_off:
        message = tr(
            "The box around the catchments reaches off the raster, where cells are missing."
        )
        feedback.note("export_cells_off_raster", message, remedy)
