"""The values of a GDAL band, read so that memory does not grow with the number of bands."""

from __future__ import annotations

import numpy as np
from osgeo import gdal

from ....model.quantities import Quantity
from ....support.arrays import Array
from ...shared.hdf import buffer_type
from .coding import Coding


def band_coding(band: gdal.Band, quantity: Quantity) -> Coding:
    nodata = band.GetNoDataValue()
    missing = () if nodata is None else (nodata,)
    return Coding(quantity, band.GetScale() or 1, band.GetOffset() or 0, missing)


def stored_type(band: gdal.Band) -> str:
    """As numpy names it. Before 3.7, GDAL calls signed bytes bytes, and notes their sign apart."""
    name = gdal.GetDataTypeName(band.DataType).lower()
    if name != "byte":
        return name
    structure = band.GetMetadata("IMAGE_STRUCTURE")
    return "int8" if structure.get("PIXELTYPE") == "SIGNEDBYTE" else "uint8"


def in_colours(dataset: gdal.Dataset) -> bool:
    return dataset.GetRasterBand(1).GetColorInterpretation() == gdal.GCI_RedBand


def alpha_band(dataset: gdal.Dataset) -> gdal.Band | None:
    """GDAL calls any four bands of bytes red, green, blue and alpha, though all may be scans."""
    last = dataset.GetRasterBand(dataset.RasterCount)
    is_alpha = last.GetColorInterpretation() == gdal.GCI_AlphaBand
    return last if is_alpha and not in_colours(dataset) else None


def fetch_band(
    dataset: gdal.Dataset, number: int, coding: Coding, rows: slice, cols: slice
) -> Array:
    band = dataset.GetRasterBand(number)
    down, across = range(band.YSize)[rows], range(band.XSize)[cols]
    by_blocks = dataset.GetDriver().ShortName == "GTiff" and band.DataType == gdal.GDT_Float32
    values = coding.decode((_blocks if by_blocks else _window)(band, down, across))
    flags = band.GetMaskFlags()
    if alpha := alpha_band(dataset):
        values[_window(alpha, down, across) == 0] = np.nan
    elif flags & gdal.GMF_PER_DATASET and not flags & gdal.GMF_ALPHA:
        values[_window(band.GetMaskBand(), down, across) == 0] = np.nan
    band.FlushCache()  # or GDAL's block cache would grow with the series
    return values


def _window(band: gdal.Band, down: range, across: range) -> Array:
    """Values end as float32, so doubles would only take twice the memory."""
    doubles = band.DataType == gdal.GDT_Float64
    kind, dtype = buffer_type(gdal.GDT_Float32 if doubles else band.DataType)
    data = band.ReadRaster(across.start, down.start, len(across), len(down), buf_type=kind)
    dtype = "int8" if dtype == "uint8" and stored_type(band) == "int8" else dtype
    return np.frombuffer(data, dtype).reshape(len(down), len(across))


def _blocks(band: gdal.Band, down: range, across: range) -> Array:
    """Past the block cache, which even when flushed leaves a hole in the heap for every band."""
    width, height = band.GetBlockSize()
    values = np.empty((len(down), len(across)), np.float32)
    for top in range(down.start - down.start % height, down.stop, height):
        for left in range(across.start - across.start % width, across.stop, width):
            block = np.frombuffer(band.ReadBlock(left // width, top // height), np.float32)
            row, col = top - down.start, left - across.start
            part = block.reshape(height, width)[
                max(-row, 0) : len(down) - row, max(-col, 0) : len(across) - col
            ]
            values[max(row, 0) : row + height, max(col, 0) : col + width] = part
    return values
