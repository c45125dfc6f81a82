"""The values of a GDAL band, read so that memory does not grow with the number of bands."""

from __future__ import annotations

import numpy as np
from osgeo import gdal

from ....model.quantities import Quantity
from ....support.arrays import Array
from ...shared.hdf import buffer_type
from .coding import Coding
from .slabs import Slabs, cut_at

_CACHED_CELLS = 2**21
"""GDAL's block cache is emptied after about so many."""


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


def interleaved(dataset: gdal.Dataset) -> Slabs | None:
    """For a raster whose blocks each hold all of its bands."""
    layout = dataset.GetMetadataItem("INTERLEAVE", "IMAGE_STRUCTURE")
    if layout != "PIXEL" or dataset.RasterCount < 2:
        return None
    first = dataset.GetRasterBand(1)
    (width, height), (kind, dtype) = first.GetBlockSize(), _buffer(first)

    def read(steps: range, down: range, across: range) -> Array:
        values = np.empty((len(steps), len(down), len(across)), dtype)
        bands = [step + 1 for step in steps]
        tall = height * max(_CACHED_CELLS // (height * len(across) * len(steps)), 1)
        for rows in cut_at(down, tall):
            window = across.start, rows.start, len(across), len(rows)
            data = dataset.ReadRaster(*window, buf_type=kind, band_list=bands)
            part = values[:, rows.start - down.start : rows.stop - down.start]
            part[:] = np.frombuffer(data, dtype).reshape(part.shape)
            dataset.FlushCache()
        return values

    shape = dataset.RasterCount, dataset.RasterYSize, dataset.RasterXSize
    return Slabs(read, shape, (dataset.RasterCount, height, width))


def fetch_band(
    dataset: gdal.Dataset,
    number: int,
    coding: Coding,
    rows: slice,
    cols: slice,
    slabs: Slabs | None = None,
) -> Array:
    band = dataset.GetRasterBand(number)
    down, across = range(band.YSize)[rows], range(band.XSize)[cols]
    if slabs:
        raw = slabs.read(number - 1, rows, cols)
    elif dataset.GetDriver().ShortName == "GTiff" and band.DataType == gdal.GDT_Float32:
        raw = _blocks(band, down, across)
    else:
        raw = _window(band, down, across)
    values = coding.decode(raw)
    flags = band.GetMaskFlags()
    if alpha := alpha_band(dataset):
        values[_window(alpha, down, across) == 0] = np.nan
    elif flags & gdal.GMF_PER_DATASET and not flags & gdal.GMF_ALPHA:
        values[_window(band.GetMaskBand(), down, across) == 0] = np.nan
    band.FlushCache()  # or GDAL's block cache would grow with the series
    return values


def _buffer(band: gdal.Band) -> tuple[int, str]:
    """Values end as float32, so doubles would only take twice the memory."""
    doubles = band.DataType == gdal.GDT_Float64
    kind, dtype = buffer_type(gdal.GDT_Float32 if doubles else band.DataType)
    return kind, "int8" if dtype == "uint8" and stored_type(band) == "int8" else dtype


def _window(band: gdal.Band, down: range, across: range) -> Array:
    kind, dtype = _buffer(band)
    data = band.ReadRaster(across.start, down.start, len(across), len(down), buf_type=kind)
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
