"""A stack file band by band, as a map shows it: what each band is, and one cell's series."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from osgeo import gdal

from ...model.periods import Period, from_seconds, parse_iso
from ...model.quantities import Quantity
from ...support.arrays import Array
from ...support.errors import InputError
from ...support.feedback import LOG, Feedback
from ...support.file_errors import reading
from ...support.text import tr
from .metadata import FORMAT, FORMAT_KEY


@dataclass(frozen=True, eq=False)
class StackIndex:
    """`periods` are in the order of the bands, and `tags` are the first band's."""

    quantity: Quantity
    periods: Sequence[Period]
    metadata: Mapping[str, str]
    tags: Mapping[str, str]

    @property
    def tool(self) -> str:
        return self.metadata.get("arealrain_tool", "")

    @property
    def parameters(self) -> Mapping[str, Any]:
        return json.loads(self.metadata.get("arealrain_parameters", "{}"))


def read_index(path: str) -> StackIndex | None:
    """None for a raster that is not a stack of ours, or that has lost its times."""
    with reading(path):
        dataset = gdal.Open(path)
        metadata = {k.replace("NC_GLOBAL#", ""): v for k, v in dataset.GetMetadata().items()}
        if metadata.get(FORMAT_KEY) != str(FORMAT):
            return None
        steps = _netcdf_steps if dataset.GetDriver().ShortName == "netCDF" else _band_steps
        try:
            periods, tags = steps(dataset)
            index = StackIndex(Quantity(metadata["quantity"]), periods, metadata, tags)
        except (KeyError, ValueError, IndexError):
            return None
        return index if len(periods) == dataset.RasterCount else None


def _band_steps(dataset: gdal.Dataset) -> tuple[list[Period], dict[str, str]]:
    tags = [dataset.GetRasterBand(n + 1).GetMetadata() for n in range(dataset.RasterCount)]
    return [Period(parse_iso(one["start"]), parse_iso(one["end"])) for one in tags], tags[0]


def _netcdf_steps(dataset: gdal.Dataset) -> tuple[list[Period], dict[str, str]]:
    root = gdal.OpenEx(dataset.GetFileList()[0], gdal.OF_MULTIDIM_RASTER).GetRootGroup()
    names = root.GetMDArrayNames()
    if "time_bnds" not in names:
        raise KeyError("time_bnds")
    bounds = np.frombuffer(root.OpenMDArray("time_bnds").Read(), float).reshape(-1, 2)
    tags = root.OpenMDArray("tags").Read()[0] if "tags" in names else ""
    return [Period(*map(from_seconds, pair)) for pair in bounds], json.loads(tags or "{}")


def read_cell(path: str, x: float, y: float, feedback: Feedback = LOG) -> Array:
    """Each band's value at a position in the file's own coordinates; NaN where missing."""
    with reading(path):
        dataset = gdal.Open(path)
        to_cell = gdal.InvGeoTransform(dataset.GetGeoTransform())
        col, row = gdal.ApplyGeoTransform(to_cell, x, y)
        if not (0 <= col < dataset.RasterXSize and 0 <= row < dataset.RasterYSize):
            raise InputError(tr("This place is outside the raster."))
        values = np.empty(dataset.RasterCount)
        for step in range(len(values)):
            feedback.check()
            band = dataset.GetRasterBand(step + 1)
            data = band.ReadRaster(int(col), int(row), 1, 1, buf_type=gdal.GDT_Float64)
            band.FlushCache()  # or GDAL's block cache would grow with the series
            [value] = np.frombuffer(data)
            scaled = value * (band.GetScale() or 1) + (band.GetOffset() or 0)
            values[step] = np.nan if value == band.GetNoDataValue() else scaled
    return values
