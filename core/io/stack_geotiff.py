"""The stack as a GeoTIFF with one band a time step."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import numpy as np
from osgeo import gdal

from ..earth import parse_crs
from ..errors import InputError
from ..field import Field, Geometry, Stack
from ..grid import Grid
from ..limits import check_bands
from ..periods import Period, iso, parse_iso
from ..quantities import Quantity
from ..sweep import Sweep
from ..text import tr
from .gdal_errors import reading, writing
from .stack_metadata import check_format, stack_metadata, stored_sweep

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
            dataset.SetMetadata({**metadata, **stack_metadata(stack)})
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


def open_geotiff(path: str | Path) -> Stack:
    """Open a stack that `write_geotiff` made. The file is open only while fields are read."""
    with reading(path):
        dataset = gdal.Open(str(path))
        metadata = dataset.GetMetadata()
        tags = [dataset.GetRasterBand(n + 1).GetMetadata() for n in range(dataset.RasterCount)]
    check_format(metadata, path)
    try:
        geometry = stored_sweep(metadata) or _stored_grid(dataset)
        quantity = Quantity(metadata["quantity"])
        periods = [Period(parse_iso(t.pop("start")), parse_iso(t.pop("end"))) for t in tags]
    except (KeyError, ValueError, TypeError) as error:
        raise InputError(
            tr(
                "{file} has lost part of what makes it a stack ({cause}). "
                "Make it again from its source."
            ).format(file=path, cause=error)
        ) from error

    def load(steps: Sequence[int]) -> Iterator[Field]:
        with reading(path):
            source = gdal.Open(str(path))
        for step in steps:
            with reading(path):
                values = _read_band(source.GetRasterBand(step + 1))
            kept = {k: v for k, v in tags[step].items() if not k.startswith("STATISTICS_")}
            yield Field(values, geometry, quantity, periods[step], kept)

    order = sorted(range(len(periods)), key=lambda step: periods[step].end)
    return Stack(geometry, quantity, periods, load).select(order)


def _stored_grid(dataset: gdal.Dataset) -> Grid:
    left, dx, skew_x, top, skew_y, dy = dataset.GetGeoTransform()
    if skew_x or skew_y or dy >= 0 or not dataset.GetProjection():
        raise ValueError(tr("a CRS and a north-up grid"))
    crs = dataset.GetSpatialRef().ExportToWkt(["FORMAT=WKT2_2018"])
    return Grid(crs, left, top, dx, -dy, dataset.RasterYSize, dataset.RasterXSize)


def _read_band(band: gdal.Band) -> np.ndarray:
    """Honour a nodata value or scaling that another program has given the file since."""
    data = band.ReadRaster(buf_type=gdal.GDT_Float32)
    band.FlushCache()  # or GDAL's block cache would grow with the series
    values = np.frombuffer(data, np.float32).reshape(band.YSize, band.XSize)
    nodata = band.GetNoDataValue()
    if nodata is not None and not math.isnan(nodata):
        values = np.where(values == np.float32(nodata), np.nan, values)
    scale, offset = band.GetScale() or 1, band.GetOffset() or 0
    return values if (scale, offset) == (1, 0) else values * scale + offset
