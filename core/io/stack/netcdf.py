"""Write the stack as CF NetCDF. `radar.netcdf` reads it back."""

from __future__ import annotations

import json
import math
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...model.field import Stack
from ...model.grid import Grid
from ...model.periods import to_seconds
from ...model.sweep import Sweep
from ...support.arrays import Array
from ...support.file_errors import writing
from . import cf
from .metadata import stack_metadata, step_tags

GRID_KEY = "arealrain_geotransform"
PERIOD_KEY = "arealrain_period_seconds"
"""The length that all periods share, if they do: GDAL's tools drop the time bounds."""

_TIME = {"units": "seconds since 1970-01-01 00:00:00", "calendar": "proleptic_gregorian"}
_CHUNK_CELLS = 2**18


def write_netcdf(path: Path, stack: Stack, metadata: Mapping[str, str]) -> None:
    with writing(path.name):
        dataset = gdal.GetDriverByName("netCDF").CreateMultiDimensional(
            str(path), [], ["FORMAT=NC4", f"CONVENTIONS={cf.CONVENTIONS}"]
        )
        file = _File(dataset.GetRootGroup())
        try:
            describe(file.root, cf.global_attributes(stack.quantity))
            _fill(file, stack)
            describe(file.root, {**metadata, **stack_metadata(stack)})
        finally:
            file.close()
            dataset = None


class _File:
    """Holds every GDAL object of the file, which closes only when the last of them is dropped."""

    def __init__(self, root: gdal.Group) -> None:
        self.root: Any = root
        self.dims: dict[str, gdal.Dimension] = {}
        self.arrays: dict[str, gdal.MDArray] = {}

    def dimension(self, name: str, size: int) -> None:
        self.dims[name] = self.root.CreateDimension(name, None, None, size)

    def array(
        self, name: str, dims: Sequence[str], kind: int | None, options: Sequence[str] = ()
    ) -> None:
        """An array of text if `kind` is None."""
        types = gdal.ExtendedDataType
        stored = types.CreateString() if kind is None else types.Create(kind)
        along = [self.dims[dim] for dim in dims]
        self.arrays[name] = self.root.CreateMDArray(name, along, stored, list(options))

    def axis(self, name: str, values: Array, **attributes: str) -> None:
        self.dimension(name, len(values))
        self.array(name, [name], gdal.GDT_Float64)
        describe(self.arrays[name], attributes)
        self.arrays[name].Write(np.asarray(values, float).tobytes())

    def close(self) -> None:
        self.arrays.clear()
        self.dims.clear()
        self.root = None


def describe(owner: Any, attributes: Mapping[str, Any]) -> None:
    for name, value in attributes.items():
        if isinstance(value, str):
            owner.CreateAttribute(name, [], gdal.ExtendedDataType.CreateString()).Write(value)
        else:
            numbers = [float(number) for number in np.ravel(value)]
            kind = gdal.ExtendedDataType.Create(gdal.GDT_Float64)
            owner.CreateAttribute(name, [len(numbers)], kind).WriteDoubleArray(numbers)


def _fill(file: _File, stack: Stack) -> None:
    bounds = np.array([[to_seconds(p.start), to_seconds(p.end)] for p in stack.periods], float)
    file.axis("time", bounds[:, 1], **cf.TIME, **_TIME)
    file.dimension("bnds", 2)
    file.array("time_bnds", ["time", "bnds"], gdal.GDT_Float64)
    file.arrays["time_bnds"].Write(bounds.tobytes())
    if len(lengths := np.unique(np.diff(bounds))) == 1:
        describe(file.root, {PERIOD_KEY: lengths})
    geometry, name = stack.geometry, stack.quantity.value
    dims = _map_axes(file, geometry) if isinstance(geometry, Grid) else _polar_axes(file, geometry)
    rows, cols = geometry.shape
    chunk = f"BLOCKSIZE=1,{min(rows, max(1, _CHUNK_CELLS // cols))},{cols}"

    def write(name: str, step: int, values: Array, attributes: Mapping[str, str]) -> None:
        if name not in file.arrays:
            options = ["COMPRESS=DEFLATE", "ZLEVEL=1", chunk]
            file.array(name, ["time", *dims], gdal.GDT_Float32, options)
            file.arrays[name].SetNoDataValueDouble(math.nan)
            describe(file.arrays[name], attributes)
        file.arrays[name].Write(
            values.astype("f4", copy=False).tobytes(), [step, 0, 0], [1, rows, cols]
        )

    beside: dict[str, None] = {}
    tags, attributes = [], cf.data_attributes(stack)
    for step, field in enumerate(stack):
        write(name, step, field.values, attributes)
        for companion, read in field.companions.items():
            write(
                companion.name,
                step,
                read(),
                {"units": companion.quantity.units, "long_name": companion.name},
            )
            beside[companion.name] = None
        facts = step_tags(field)
        tags.append(json.dumps(dict(facts)) if facts else "")
    if beside:
        # As coordinates, they leave GDAL and QGIS with one variable, which opens as the raster.
        describe(file.arrays[name], {"coordinates": " ".join(beside)})
    if any(tags):
        file.array("tags", ["time"], None)
        describe(file.arrays["tags"], {"long_name": "facts about each step, as JSON"})
        file.arrays["tags"].Write(tags)


def _map_axes(file: _File, grid: Grid) -> list[str]:
    axes = cf.map_axes(grid)
    for name, (values, attributes) in axes.items():
        file.axis(name, values, **attributes)
    file.array("crs", [], gdal.GDT_Int32)
    describe(file.arrays["crs"], cf.grid_mapping(grid))
    describe(file.root, {GRID_KEY: grid.geotransform})
    return list(axes)


def _polar_axes(file: _File, sweep: Sweep) -> list[str]:
    file.axis("azimuth", sweep.azimuths_deg, long_name="azimuth from true north", units="degrees")
    file.axis("range", sweep.ranges_m, long_name="slant range", units="m")
    return ["azimuth", "range"]
