"""Read heights or mean rain from any raster in any CRS, however large, at the points needed."""

from __future__ import annotations

import hashlib
import math
import os
from pathlib import Path

import numpy as np
from osgeo import gdal
from scipy import ndimage

from ..model.terrain import Heights
from ..support import earth
from ..support.arrays import Array
from ..support.errors import Ask, InputError, NeedsSetting
from ..support.file_errors import reading
from ..support.findings import Finding, note
from ..support.text import tr

_MOST_SIDE = 2048
_ZONES = (0, 1 / 16, 1 / 4, 1)
"""Shares of the lines' length. Each zone is read by itself, so the near ones keep more detail."""
_LOWEST_M, _HIGHEST_M = -500.0, 9000.0
"""Numbers beyond these are the sea's floor, or codes for missing that the file does not name."""
_METRES = {"ft": 0.3048, "foot": 0.3048, "feet": 0.3048, "us survey foot": 0.3048, "cm": 0.01}
_PICTURE = gdal.GCI_RedBand, gdal.GCI_PaletteIndex
_HASHED_BYTES = 2**26
_RASTERS = ".tif", ".tiff", ".bil", ".asc", ".img"


class TerrainFile:
    """The first band of a raster that GDAL reads. `crs` replaces the file's own."""

    _valid = _LOWEST_M, _HIGHEST_M

    def __init__(self, source: str | Path, crs: str | None = None) -> None:
        self._source = os.path.abspath(source) if os.path.exists(source) else str(source)
        self.name = os.path.basename(self._source)
        self.findings: tuple[Finding, ...] = ()
        with reading(source):
            self._print, self._source = _fingerprint(self._source), _unzipped(self._source)
            dataset = self._open()
            self._shape = dataset.RasterYSize, dataset.RasterXSize
            placed = dataset.GetGeoTransform(can_return_null=True)
            self._check(dataset, placed)
            self._to_map, self._to_cells = tuple(placed), tuple(gdal.InvGeoTransform(placed))
            self._crs = crs or dataset.GetProjection() or self._degrees()
        self._geographic = earth.parse_crs(self._crs).is_geographic

    def __str__(self) -> str:
        place = earth.transform(*self._position(0, 0), self._crs, earth.WGS84)
        return "{} ({}, at {:.3f} {:.3f})".format(self.name, self._print, *map(float, place))

    def _open(self) -> gdal.Dataset:
        return gdal.OpenEx(self._source, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR)

    def _check(self, dataset: gdal.Dataset, placed: tuple[float, ...] | None) -> None:
        if not (dataset.RasterCount and placed and gdal.InvGeoTransform(placed)):
            message = tr("{file} is not one raster with a place on the map.")
        elif (band := dataset.GetRasterBand(1)).DataType == gdal.GDT_Byte and (
            band.GetColorInterpretation() in _PICTURE
        ):
            message = tr("{file} is a picture.")
        else:
            return
        raise InputError(f"{message.format(file=self.name)} {self._wanted()}")

    def _wanted(self) -> str:
        return tr("Give a raster of heights above sea level, in metres.")

    def _degrees(self) -> str:
        x, y = self._position(np.array([0, self._shape[0]]), np.array([0, self._shape[1]]))
        if np.abs(y).max() > 91 or np.abs(x).max() > 361:
            message = tr("The DEM {file} states no CRS. Set DEM_CRS.").format(file=self.name)
            raise NeedsSetting(message, [Ask("DEM_CRS")])
        message = tr("The DEM {file} states no CRS, and is taken to be in degrees of WGS 84.")
        remedy = tr("DEM_CRS sets another.")
        self.findings = (note("dem_crs_assumed", message.format(file=self.name), remedy),)
        return earth.WGS84

    def _position(self, row: Array | float, col: Array | float) -> tuple[Array, Array]:
        return _affine(self._to_map, np.asarray(col), np.asarray(row))

    def _cells(self, x: Array, y: Array) -> tuple[Array, Array]:
        if self._geographic:
            middle, _ = self._position(self._shape[0] / 2, self._shape[1] / 2)
            x = x - 360 * np.rint((x - middle) / 360)
        col, row = _affine(self._to_cells, x, y)
        return row, col

    def cell_m(self, lon: float, lat: float) -> float:
        row, col = self._cells(*earth.transform(lon, lat, earth.WGS84, self._crs))
        corners = self._position(row + np.array([0, 1, 0]), col + np.array([0, 0, 1]))
        here, *beside = earth.ground_km(*corners, self._crs)
        return float(np.linalg.norm(beside - here, axis=1).min() * 1000)

    def at(self, lon: Array, lat: Array) -> Array:
        row, col = self._cells(*earth.transform(lon, lat, earth.WGS84, self._crs))
        inside = (row >= 0) & (row <= self._shape[0]) & (col >= 0) & (col <= self._shape[1])
        values = np.full(row.shape, np.nan)
        with reading(self._source):
            dataset = self._open()
            for line in np.flatnonzero(inside.any(axis=1)):
                held = line, inside[line]
                values[held] = _sampled(dataset, row[held], col[held], self._valid)
        return values

    def along(self, lon: Array, lat: Array, at: Array) -> Heights:
        x, y = earth.transform(lon, lat, earth.WGS84, self._crs)
        if self._geographic:
            x = x - 360 * np.rint((x - x[0, 0]) / 360)
        corner = np.minimum(at.astype(int), x.shape[1] - 2)
        row, col = self._cells(
            *(one[:, corner] + np.diff(one)[:, corner] * (at - corner) for one in (x, y))
        )
        inside = (row >= 0) & (row <= self._shape[0]) & (col >= 0) & (col <= self._shape[1])
        metres = np.full(row.shape, np.nan, np.float32)
        edges = [round(share * len(at)) for share in _ZONES]
        with reading(self._source):
            dataset = self._open()
            for zone in (np.s_[:, first:last] for first, last in zip(edges, edges[1:])):
                if (held := inside[zone]).any():
                    places = row[zone][held], col[zone][held]
                    metres[zone][held] = _sampled(dataset, *places, self._valid)
        return Heights(metres, ~inside)


class MeanRainFile(TerrainFile):
    """A map of mean rain, in any unit."""

    _valid = 0.0, 1e9

    def _wanted(self) -> str:
        return tr("Give a raster of mean rain that states its CRS.")

    def _degrees(self) -> str:
        message = tr("{file} states no CRS.").format(file=self.name)
        raise InputError(f"{message} {self._wanted()}")


def _unzipped(source: str) -> str:
    """The one raster in a zip, as PRISM delivers its maps."""
    inner = gdal.ReadDirRecursive(f"/vsizip/{source}") if source.lower().endswith(".zip") else ()
    rasters = [name for name in inner or () if name.lower().endswith(_RASTERS)]
    return f"/vsizip/{source}/{rasters[0]}" if len(rasters) == 1 else source


def _affine(by: tuple[float, ...], u: Array, v: Array) -> tuple[Array, Array]:
    return by[0] + by[1] * u + by[2] * v, by[3] + by[4] * u + by[5] * v


def _sampled(dataset: gdal.Dataset, row: Array, col: Array, valid: tuple[float, float]) -> Array:
    """Bilinear, in a window that is thinned out where it is very large."""
    band = dataset.GetRasterBand(1)
    top, left = (max(math.floor(one.min()) - 1, 0) for one in (row, col))
    rows = min(math.ceil(row.max()) + 1, band.YSize) - top
    cols = min(math.ceil(col.max()) + 1, band.XSize) - left
    down, across = min(rows, _MOST_SIDE), min(cols, _MOST_SIDE)
    stored = band.ReadAsArray(left, top, cols, rows, across, down)
    unit = _METRES.get((band.GetUnitType() or "").lower(), 1.0)
    metres = (stored.astype(float) * (band.GetScale() or 1) + (band.GetOffset() or 0)) * unit
    metres[(stored == band.GetNoDataValue()) | (metres < valid[0]) | (metres > valid[1])] = np.nan
    places = (row - top) * (down / rows) - 0.5, (col - left) * (across / cols) - 0.5
    return ndimage.map_coordinates(metres, places, order=1, mode="nearest")


def _fingerprint(source: str) -> str:
    """Of the content, so that a copy is the same model; a large file goes by its size and time."""
    if not os.path.isfile(source):
        return hashlib.sha256(source.encode()).hexdigest()[:8]
    status = os.stat(source)
    if status.st_size > _HASHED_BYTES:
        return f"{status.st_size}:{int(status.st_mtime)}"
    return hashlib.sha256(Path(source).read_bytes()).hexdigest()[:8]
