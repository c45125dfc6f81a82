"""Catchment means of a month of hours on the Freiberger Mulde, against exactextract and QGIS.

The rain is Germany's hour, shifted a little from band to band. In memory, both sides start from
an array and polygons on the grid's CRS, cut to the basin, and find means, minima and maxima. As
tools, both start from the national GeoTIFF and the shapefile, and end with written tables.
"""

from __future__ import annotations

import os
import sys
import tempfile
from datetime import timedelta
from pathlib import Path

import harness
import numpy as np
from osgeo import gdal

from arealrain.core.areal.coverage import Coverage
from arealrain.core.io.catchments.read import read_catchments
from arealrain.core.io.radar.read import open_radar
from arealrain.core.io.radar.settings import GivenQuantity, RadarFileSettings
from arealrain.core.io.stack.write import write_stack_file
from arealrain.core.model.field import Field, Stack
from arealrain.core.model.periods import Period, TimeLabel

BANDS = 744
RADOLAN = "+proj=stere +lat_0=90 +lat_ts=60 +lon_0=10 +R=6370040 +units=km"
MULDE = harness.DATA / "catchments" / "freiberger_mulde.shp"


def month_of_rain(bands: int) -> Stack:
    settings = RadarFileSettings(
        crs=RADOLAN, quantity=GivenQuantity.DEPTH, time_label=TimeLabel.START
    )
    scans = open_radar([harness.DATA / "germany" / "radolan_ry_data_compressed.nc"], settings)
    hour, start = sum(scan.values for scan in scans), scans.span.start
    periods = [Period(*(start + timedelta(hours=n + k) for k in (0, 1))) for n in range(bands)]

    def load(steps):
        for step in steps:
            shifted = np.roll(hour, (step // 31, step % 31 * 3), axis=(0, 1))
            yield Field(shifted, scans.grid, scans.quantity, periods[step])

    return Stack(scans.grid, scans.quantity, periods, load)


def in_memory(rain: Stack, folder: Path) -> None:
    polygons = folder / "projected.gpkg"
    options = {"dstSRS": RADOLAN, "geometryType": "PROMOTE_TO_MULTI", "selectFields": ["GWKZ"]}
    gdal.VectorTranslate(str(polygons), str(MULDE), **options)
    catchments = read_catchments(polygons, "GWKZ")
    fields = list(rain.crop(*Coverage(catchments, rain.grid).bounds))
    grid = fields[0].grid

    def means() -> np.ndarray:
        coverage = Coverage(catchments, grid)
        return np.array([coverage.summarise(field).depth_mm for field in fields])

    np.save(folder / "rain.npy", [field.values for field in fields])
    corners = *grid.position(grid.rows, 0), *grid.position(0, grid.cols)
    peer_s = harness.run_peer("exactextract_means.py", polygons, folder, *map(float, corners))
    ours, theirs = means(), np.load(folder / "means.npy")
    known = np.isfinite(ours)
    np.testing.assert_allclose(ours[known], theirs[known], rtol=1e-3, atol=1e-6)
    work = f"{len(catchments.names)} catchments x {len(rain)} bands, in memory"
    harness.report_ratio(work, "exactextract", harness.best_of(means), peer_s, 5)


def as_a_tool(rain: Stack, folder: Path) -> None:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    sys.path.append(str(harness.ROOT / "tests"))
    from support.qgis_session import run_tool, start

    start()
    import processing

    raster = folder / "month.tif"
    write_stack_file(raster, rain, {})

    def ours() -> None:
        output = folder / "table.gpkg"
        run_tool("catchmentrain", INPUT=raster, CATCHMENTS=MULDE, ID_FIELD="GWKZ", OUTPUT=output)

    def zonal_statistics() -> None:
        mean, least, most = 2, 5, 6
        given = {
            "INPUT": str(MULDE),
            "INPUT_RASTER": str(raster),
            "STATISTICS": [mean, least, most],
        }
        for band in range(1, len(rain) + 1):
            output = str(folder / f"band{band}.csv")
            processing.run(
                "native:zonalstatisticsfb", {**given, "RASTER_BAND": band, "OUTPUT": output}
            )

    times = harness.best_of(ours), harness.best_of(zonal_statistics, 1)
    work = "the same as a tool, from file to written table"
    harness.report_ratio(work, "QGIS zonal statistics, band by band", *times, 10)


def main(bands: int = BANDS) -> None:
    harness.need_data()
    rain = month_of_rain(bands)
    with tempfile.TemporaryDirectory() as folder:
        in_memory(rain, Path(folder))
        as_a_tool(rain, Path(folder))


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
