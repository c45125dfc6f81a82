"""The blocks of a GeoTIFF that each hold all of its many bands, read a few rows at a time.

GDAL unpacks such a block whole, and then copies every band out of it into its cache. But it streams
a tall image of bytes line by line. So it is shown the block's bytes under the header of one.
"""

from __future__ import annotations

import html
import math
import os
import secrets
import struct
import weakref

import numpy as np
from osgeo import gdal

from ....support.arrays import Array
from ....support.text import tr
from .slabs import cut_at

_CODECS = {"NONE": 1, "LZW": 5, "DEFLATE": 8, "LZMA": 34925, "ZSTD": 50000}
_TALL = 2001
"""GDAL streams an image of so many lines. It does not matter that the block has fewer."""
_HEADER_BYTES = 256
_NAMES_PREDICTOR = 3_060_000
_DIFFERENCES, _BYTE_DIFFERENCES = 2, 3


class TiffBlocks:
    def __init__(self, dataset: gdal.Dataset, dtype: str) -> None:
        self._dataset, self._dtype = dataset, np.dtype(dtype)
        self._width, self._height = dataset.GetRasterBand(1).GetBlockSize()
        structure = dataset.GetMetadata("IMAGE_STRUCTURE")
        self._codec = _CODECS.get(structure.get("COMPRESSION", "NONE"), 0)
        self._predictor = int(structure.get("PREDICTOR", 1))
        self._row_bytes = self._width * dataset.RasterCount * self._dtype.itemsize
        self._open: tuple[tuple[int, int], _Stream] | None = None

    @property
    def readable(self) -> bool:
        """Whether its numbers are whole bytes in the usual order, and every block is stored."""
        dataset, path = self._dataset, self._dataset.GetDescription()
        if dataset.GetDriver().ShortName != "GTiff" or int(gdal.VersionInfo()) < _NAMES_PREDICTOR:
            return False
        odd_bits = dataset.GetRasterBand(1).GetMetadataItem("NBITS", "IMAGE_STRUCTURE")
        unstreamed = gdal.GetConfigOption("GDAL_ENABLE_TIFF_SPLIT")
        if odd_bits or unstreamed or not (self._codec and os.path.isfile(path)):
            return False
        down = math.ceil(dataset.RasterYSize / self._height)
        across = math.ceil(dataset.RasterXSize / self._width)
        with open(path, "rb") as file:
            return file.read(2) == b"II" and all(map(self._extent, np.ndindex(down, across)))

    def _extent(self, block: tuple[int, ...]) -> tuple[int, int] | None:
        band, (row, col) = self._dataset.GetRasterBand(1), block
        start, size = (
            band.GetMetadataItem(f"BLOCK_{fact}_{col}_{row}", "TIFF") for fact in ("OFFSET", "SIZE")
        )
        return (int(start), int(size)) if start and size else None

    def read(self, steps: range, down: range, across: range) -> Array:
        values = np.empty((len(steps), len(down), len(across)), self._dtype)
        for cols in cut_at(across, self._width):
            col, left = divmod(cols.start, self._width)
            target = values[:, :, cols.start - across.start : cols.stop - across.start]
            for index, row in enumerate(down):
                stored = self._row((row // self._height, col), row % self._height)
                pixels = self._numbers(stored)[left : left + len(cols), steps.start : steps.stop]
                target[:, index] = pixels.T
        return values

    def _row(self, block: tuple[int, int], number: int) -> bytes:
        if not (self._open and self._open[0] == block):
            self._open, path = None, self._dataset.GetDescription()
            extent, shape = self._extent(block) or (0, 0), (self._height, self._row_bytes)
            self._open = block, _Stream(path, extent, self._codec, shape)
        content = self._open[1].row(number)
        if content is None or len(content) != self._row_bytes:
            raise ValueError(tr("its values are damaged, or compressed in a way that GDAL lacks"))
        return content

    def _numbers(self, row: bytes) -> Array:
        """By pixel and band. The predictors are those of TIFF 6.0 and its Technical Note 3."""
        size, bands = self._dtype.itemsize, self._dataset.RasterCount
        if self._predictor == _BYTE_DIFFERENCES:
            planes = np.frombuffer(row, "u1").reshape(-1, bands).cumsum(axis=0, dtype="u1")
            numbers = np.stack(list(planes.reshape(size, -1)[::-1]), axis=1)
        else:
            numbers = np.frombuffer(row, f"<u{size}").reshape(-1, bands)
            if self._predictor == _DIFFERENCES:
                numbers = numbers.cumsum(axis=0, dtype=numbers.dtype)
        return numbers.view(self._dtype).reshape(-1, bands)


class _Stream:
    """One block. `extent` is its place and size, and `shape` its rows and their bytes."""

    def __init__(
        self, path: str, extent: tuple[int, int], codec: int, shape: tuple[int, int]
    ) -> None:
        (start, size), height, width = extent, max(shape[0], _TALL), shape[1]
        self._path, self._start, self._width, self._image = path, start, width, None
        if codec == _CODECS["NONE"]:
            return
        tags = {256: width, 257: height, 258: 8, 259: codec, 262: 1, 273: _HEADER_BYTES}
        tags |= {277: 1, 278: height, 279: size}
        header = struct.pack("<2sHHHQQ", b"II", 43, 8, 0, 16, len(tags))
        header += b"".join(struct.pack("<HHQQ", tag, 16, 1, value) for tag, value in tags.items())
        name = f"/vsimem/arealrain-{secrets.token_hex(8)}"
        regions = _region(name, 0, 0, _HEADER_BYTES)
        regions += _region(os.path.abspath(path), _HEADER_BYTES, start, size)
        joined = f"<VSISparseFile><Length>{_HEADER_BYTES + size}</Length>{regions}</VSISparseFile>"
        files = {name: header.ljust(_HEADER_BYTES, b"\0"), f"{name}.xml": joined.encode()}
        for file, content in files.items():
            gdal.FileFromMemBuffer(file, content)
            weakref.finalize(self, gdal.Unlink, file)
        flags = gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR
        self._image = gdal.OpenEx(f"/vsisparse/{name}.xml", flags, ["GTiff"], sibling_files=["-"])
        if self._image is None or self._image.GetRasterBand(1).GetBlockSize()[1] != 1:
            raise ValueError(tr("a part of it is damaged"))

    def row(self, number: int) -> bytes | None:
        if self._image is None:
            with open(self._path, "rb") as file:
                file.seek(self._start + number * self._width)
                return file.read(self._width)
        return self._image.GetRasterBand(1).ReadBlock(0, number)


def _region(file: str, place: int, start: int, size: int) -> str:
    return (
        f"<SubfileRegion><Filename>{html.escape(file, quote=False)}</Filename>"
        f"<DestinationOffset>{place}</DestinationOffset><SourceOffset>{start}</SourceOffset>"
        f"<RegionLength>{size}</RegionLength></SubfileRegion>"
    )
