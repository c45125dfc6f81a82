"""A grid a period on one of the grids that HEC-HMS knows, for its gridded precipitation."""

from __future__ import annotations

import math
from datetime import tzinfo
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from osgeo import ogr
from scipy import sparse
from scipy.ndimage import map_coordinates

from ....model.catchment_names import report_renamed
from ....model.catchments import Catchments
from ....model.field import Stack
from ....model.grid import Grid
from ....model.periods import UTC, Period, to_seconds
from ....support import earth
from ....support.arrays import Array
from ....support.earth import parse_crs
from ....support.errors import InputError
from ....support.extras import import_extra
from ....support.feedback import LOG, Feedback
from ....support.file_errors import writing
from ....support.text import listing, tr
from ..settings import GridExportSettings, GridSystem
from ..timeline import fixed_offset_s
from .file import MISSING, VERSION_PART, DssTime, coded, new_file, path_part, zone_id

SHG = "SHG"
_SHG_CRS = "EPSG:5070"
_SHG_LON, _SHG_LAT = (-130, -60), (20, 55)
"""The conterminous United States, with the basins that cross its borders."""
_MARGIN_CELLS = 2
_POINTS_A_SIDE = 5
"""Of the smaller of the two kinds of cell. The points stand in for the area that two share."""
_POINTS_AT_ONCE = 2_000_000
_LEAST_KNOWN = 0.5
_ALBERS, _SPECIFIED = 420, 430
"""DSS's kinds of grid that have times."""
_PER_CUM, _AS_WKT = 1, 1


class ModelGrid(NamedTuple):
    """`name` is such as SHG or UTM32N. The cells are counted from the origin of the CRS."""

    name: str
    grid: Grid


def model_grid(
    source: Grid, catchments: Catchments | None, settings: GridExportSettings
) -> ModelGrid:
    """It covers the catchments with a margin, or else the whole raster."""
    if catchments is None:
        (west, east), (north, south) = source.position([0, source.rows], [0, source.cols])
        crs, margin = source.crs, 0
    else:
        shapes = map(ogr.CreateGeometryFromWkb, catchments.shapes)
        boxes = np.array([shape.GetEnvelope() for shape in shapes if not shape.IsEmpty()])
        (west, south), (east, north) = boxes[:, ::2].min(axis=0), boxes[:, 1::2].max(axis=0)
        crs, margin = catchments.crs, _MARGIN_CELLS
    lon, lat = earth.transform((west + east) / 2, (south + north) / 2, crs, earth.WGS84)
    name, target = _system((float(lon) + 180) % 360 - 180, float(lat), settings)
    x, y = np.meshgrid(np.linspace(west, east, 33), np.linspace(south, north, 33))
    size = settings.cell_size_m
    col, row = (np.round(metres / size, 3) for metres in earth.transform(x, y, crs, target))
    if not np.isfinite([col, row]).all():
        raise InputError(
            tr("The area does not fit on the grid {name}. Give CATCHMENTS to cut it.").format(
                name=name
            )
        )
    left, bottom = (math.floor(cells.min()) - margin for cells in (col, row))
    right, top = (math.ceil(cells.max()) + margin for cells in (col, row))
    return ModelGrid(
        name, Grid(target, left * size, top * size, size, size, top - bottom, right - left)
    )


def _system(lon: float, lat: float, settings: GridExportSettings) -> tuple[str, str]:
    if not (math.isfinite(lon) and abs(lat) <= 90):
        raise InputError(tr("The area is not on the map. Check its CRS."))
    in_shg = _SHG_LON[0] < lon < _SHG_LON[1] and _SHG_LAT[0] < lat < _SHG_LAT[1]
    if settings.grid is GridSystem.SHG and not in_shg:
        raise InputError(
            tr(
                "The standard hydrologic grid covers the conterminous United States, and this "
                "area is at longitude {lon:.1f}, latitude {lat:.1f}. Set GRID to UTM."
            ).format(lon=lon, lat=lat)
        )
    if in_shg and settings.grid is not GridSystem.UTM and settings.utm_zone is None:
        return SHG, _SHG_CRS
    zone = settings.utm_zone or int((lon + 180) // 6 + 1) * (1 if lat >= 0 else -1)
    side, first_code = ("N", 32600) if zone > 0 else ("S", 32700)
    return f"UTM{abs(zone)}{side}", f"EPSG:{first_code + abs(zone)}"


class Regridder:
    """A target cell is the area mean of the known cells in it; missing if under half is known."""

    def __init__(self, source: Grid, target: Grid, feedback: Feedback) -> None:
        self._shape = target.shape
        finer = max(target.dx / 1000 / min(source.cell_km()), 1)
        side = round(_POINTS_A_SIDE * finer)
        edges = np.indices((target.rows + 1, target.cols + 1))
        corners = source.locate(*target.position(*edges), target.crs)
        across = (np.arange(target.cols * side) + 0.5) / side
        at_once, blocks = max(_POINTS_AT_ONCE // (len(across) * side), 1), []
        for top in range(0, target.rows, at_once):
            feedback.check()
            rows = min(at_once, target.rows - top)
            down = top + (np.arange(rows * side) + 0.5) / side
            points = np.array(np.meshgrid(down, across, indexing="ij"))
            row, col = (map_coordinates(corner, points, order=1) for corner in corners)
            inside = source.holds(row, col)
            own_row, own_col = points[:, inside].astype(int)
            cell = row[inside].astype(int) * source.cols + col[inside].astype(int)
            where = (own_row - top) * target.cols + own_col, cell
            shape = rows * target.cols, source.rows * source.cols
            blocks.append(sparse.csr_matrix((np.ones(len(cell)), where), shape))
        self._points, self._whole = sparse.vstack(blocks, "csr"), side * side
        if not self._points.nnz:
            raise InputError(
                tr("The catchments are off the raster, which spans {extent}. Check both.").format(
                    extent=source.describe_extent()
                )
            )

    def __call__(self, values: Array) -> Array:
        known = ((values >= 0) & (values < np.inf)).ravel()
        count = self._points @ known.astype(float)
        total = self._points @ np.where(known, values.ravel(), 0.0)
        enough = count >= _LEAST_KNOWN * self._whole
        return (total / np.where(enough, count, np.nan)).reshape(self._shape)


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
