"""How the CF conventions describe a stack, in a file and in xarray alike."""

from __future__ import annotations

import math
from typing import Any

import pyproj

from ...model.field import Stack
from ...model.grid import Grid
from ...model.quantities import Quantity
from ...support.arrays import Array
from ...support.earth import parse_crs
from ...version import VERSION

CONVENTIONS = "CF-1.8"
TIME = {"standard_name": "time", "axis": "T", "bounds": "time_bnds"}
_STANDARD_NAMES = {
    Quantity.DEPTH: "lwe_thickness_of_precipitation_amount",
    Quantity.RATE: "lwe_precipitation_rate",
    Quantity.REFLECTIVITY: "equivalent_reflectivity_factor",
}
_STEREOGRAPHIC = {
    "8801": "latitude_of_projection_origin",
    "8802": "longitude_of_projection_origin",
    "8805": "scale_factor_at_projection_origin",
    "8806": "false_easting",
    "8807": "false_northing",
}
"""By EPSG's code for the parameter."""


def global_attributes(quantity: Quantity) -> dict[str, str]:
    title = f"Areal Rain: {quantity.value.replace('_', ' ')}"
    return {"title": title, "history": f"Made by Areal Rain {VERSION}"}


def data_attributes(stack: Stack) -> dict[str, str]:
    quantity = stack.quantity
    attributes = {"units": quantity.units, "long_name": quantity.value.replace("_", " ")}
    if quantity in _STANDARD_NAMES:
        attributes["standard_name"] = _STANDARD_NAMES[quantity]
        over_time = "sum" if quantity is Quantity.DEPTH else "mean"
        attributes["cell_methods"] = f"time: {'point' if stack.periods[0].instant else over_time}"
    if isinstance(stack.geometry, Grid):
        attributes["grid_mapping"] = "crs"
    return attributes


def map_axes(grid: Grid) -> dict[str, tuple[Array, dict[str, str]]]:
    """The values and attributes of the rows' axis and the columns', by name."""
    crs = parse_crs(grid.crs)
    if crs.is_geographic:
        axes = {"lat": ("latitude", "degrees_north"), "lon": ("longitude", "degrees_east")}
    else:
        metres = crs.axis_info[0].unit_conversion_factor
        unit = {1.0: "m", 1000.0: "km"}.get(metres, f"{metres!r} m")
        axes = {name: (f"projection_{name}_coordinate", unit) for name in "yx"}
    return {
        name: (values, {"standard_name": standard_name, "units": units, "axis": axis})
        for (name, (standard_name, units)), values, axis in zip(
            axes.items(), (grid.y, grid.x), "YX"
        )
    }


def grid_mapping(grid: Grid) -> dict[str, Any]:
    """The attributes of the variable `crs`. Its WKT is exact where CF's own terms are not."""
    crs = parse_crs(grid.crs)
    mapping = {key: value for key, value in crs.to_cf().items() if value is not None}
    corner = " ".join(repr(float(number)) for number in grid.geotransform)
    return {
        **_left_out(crs, mapping),
        **mapping,
        "spatial_ref": crs.to_wkt(),
        "GeoTransform": corner,
    }


def _left_out(crs: pyproj.CRS, mapping: dict[str, Any]) -> dict[str, Any]:
    """What CF demands and pyproj does not give."""
    name, parallel = mapping.get("grid_mapping_name"), mapping.get("standard_parallel")
    if name == "polar_stereographic" and parallel is not None:
        return {"latitude_of_projection_origin": math.copysign(90, parallel)}
    if name == "lambert_conformal_conic" and isinstance(parallel, float):
        return {"latitude_of_projection_origin": parallel}
    projection: Any = (crs.source_crs or crs if crs.is_bound else crs).coordinate_operation
    oblique = projection and projection.method_name == "Oblique Stereographic"
    if oblique and name is None and crs.geodetic_crs:
        numbers = {_STEREOGRAPHIC[one.code]: one.value for one in projection.params}
        return {**crs.geodetic_crs.to_cf(), **numbers, "grid_mapping_name": "stereographic"}
    return {}
