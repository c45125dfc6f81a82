"""Write a stack as a GeoTIFF with one band a time step. `io.radar` reads it back."""

from __future__ import annotations

import math
from collections.abc import Mapping
from contextlib import ExitStack, closing
from pathlib import Path

from osgeo import gdal

from ...model.companions import Companion
from ...model.field import LABEL, Field, Geometry, Stack
from ...model.periods import iso
from ...model.spool import Spool
from ...model.sweep import Sweep
from ...support.earth import parse_crs
from ...support.file_errors import writing
from ...support.limits import check_bands
from .metadata import COMPANIONS_KEY, stack_metadata, step_tags

_OPTIONS = ["INTERLEAVE=BAND", "COMPRESS=DEFLATE", "ZLEVEL=1", "BIGTIFF=IF_SAFER"]
_STRIP_CELLS = 2**16


def write_geotiff(path: Path, stack: Stack, metadata: Mapping[str, str]) -> None:
    """Each companion is a further image in the file, so the first is the stack as ever."""
    check_bands(len(stack), path.name)
    with writing(path.name), ExitStack() as cleanup:
        parked: dict[Companion, tuple[Spool, list[int]]] = {}

        def park(number: int, field: Field) -> None:
            for companion, read in field.companions.items():
                if companion not in parked:
                    parked[companion] = cleanup.enter_context(closing(Spool(path.parent))), []
                parked[companion][0].add(field.with_values(read(), companion.quantity))
                parked[companion][1].append(number)

        dataset = _create(path, stack)
        try:
            # Whatever GDAL allocates for a band between two bands' values pins a freed block in
            # the heap. So the bands are set up before the values, and described after them.
            for number in range(1, len(stack) + 1):
                dataset.GetRasterBand(number).ReadBlock(0, 0)
            steps = []
            for number, field in enumerate(stack, 1):
                _write_band(dataset, number, field)
                park(number, field)
                steps.append((field.period, step_tags(field)))
            names = {COMPANIONS_KEY: " ".join(one.name for one in parked)} if parked else {}
            dataset.SetMetadata({**metadata, **stack_metadata(stack), **names})
            for number, (period, tags) in enumerate(steps, 1):
                band = dataset.GetRasterBand(number)
                band.SetMetadata({**tags, "start": iso(period.start), "end": iso(period.end)})
                band.SetDescription(tags.get(LABEL) or str(period))
                band.SetUnitType(stack.quantity.units)
            for companion, (spool, numbers) in parked.items():
                dataset = band = None
                dataset = _create(path, stack, "APPEND_SUBDATASET=YES", "SPARSE_OK=TRUE")
                dataset.SetMetadata(
                    {"companion": companion.name, "units": companion.quantity.units}
                )
                for number, field in zip(numbers, spool.stack()):
                    _write_band(dataset, number, field)
        finally:
            dataset = band = None


def _create(path: Path, stack: Stack, *more: str) -> gdal.Dataset:
    rows, cols = stack.geometry.shape
    options = [*_OPTIONS, f"BLOCKYSIZE={min(rows, max(1, _STRIP_CELLS // cols))}", *more]
    driver = gdal.GetDriverByName("GTiff")
    dataset = driver.Create(str(path), cols, rows, len(stack), gdal.GDT_Float32, options)
    _georeference(dataset, stack.geometry)
    dataset.GetRasterBand(1).SetNoDataValue(math.nan)
    return dataset


def _write_band(dataset: gdal.Dataset, number: int, field: Field) -> None:
    band = dataset.GetRasterBand(number)
    band.WriteRaster(0, 0, dataset.RasterXSize, dataset.RasterYSize, field.values.tobytes())
    band.FlushCache()


def _georeference(dataset: gdal.Dataset, geometry: Geometry) -> None:
    if isinstance(geometry, Sweep):
        # No map position: range in km runs across and azimuth in degrees down.
        km, degrees = geometry.gate_m / 1000, 360 / geometry.rays
        dataset.SetGeoTransform((geometry.first_gate_m / 1000, km, 0, 0, 0, -degrees))
    else:
        dataset.SetGeoTransform(geometry.geotransform)
        dataset.SetProjection(parse_crs(geometry.crs).to_wkt())
