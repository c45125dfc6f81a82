"""Write a stack as a GeoTIFF with one band a time step. `io.radar` reads it back."""

from __future__ import annotations

import math
from collections.abc import Mapping
from pathlib import Path

from osgeo import gdal

from ...model.field import Geometry, Stack
from ...model.periods import iso
from ...model.sweep import Sweep
from ...support.earth import parse_crs
from ...support.limits import check_bands
from ..shared.file_errors import writing
from .metadata import stack_metadata

_OPTIONS = ["INTERLEAVE=BAND", "COMPRESS=DEFLATE", "ZLEVEL=1", "BIGTIFF=IF_SAFER"]
_STRIP_CELLS = 2**16


def write_geotiff(path: Path, stack: Stack, metadata: Mapping[str, str]) -> None:
    check_bands(len(stack), path.name)
    rows, cols = stack.geometry.shape
    options = [*_OPTIONS, f"BLOCKYSIZE={min(rows, max(1, _STRIP_CELLS // cols))}"]
    with writing(path.name):
        driver = gdal.GetDriverByName("GTiff")
        dataset = driver.Create(str(path), cols, rows, len(stack), gdal.GDT_Float32, options)
        try:
            _georeference(dataset, stack.geometry)
            dataset.GetRasterBand(1).SetNoDataValue(math.nan)
            # Whatever GDAL allocates for a band between two bands' values pins a freed block in
            # the heap. So the bands are set up before the values, and described after them.
            for number in range(1, len(stack) + 1):
                dataset.GetRasterBand(number).ReadBlock(0, 0)
            steps = []
            for number, field in enumerate(stack, 1):
                band = dataset.GetRasterBand(number)
                band.WriteRaster(0, 0, cols, rows, field.values.tobytes())
                band.FlushCache()
                steps.append((field.period, field.tags))
            dataset.SetMetadata({**metadata, **stack_metadata(stack)})
            for number, (period, tags) in enumerate(steps, 1):
                band = dataset.GetRasterBand(number)
                band.SetMetadata({**tags, "start": iso(period.start), "end": iso(period.end)})
                band.SetDescription(str(period))
                band.SetUnitType(stack.quantity.units)
        finally:
            dataset = band = None


def _georeference(dataset: gdal.Dataset, geometry: Geometry) -> None:
    if isinstance(geometry, Sweep):
        # No map position: range in km runs across and azimuth in degrees down.
        km, degrees = geometry.gate_m / 1000, 360 / geometry.rays
        dataset.SetGeoTransform((geometry.first_gate_m / 1000, km, 0, 0, 0, -degrees))
    else:
        dataset.SetGeoTransform(geometry.geotransform)
        dataset.SetProjection(parse_crs(geometry.crs).to_wkt())
