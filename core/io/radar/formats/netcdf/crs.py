"""The CRS that a NetCDF file states, in any of the places where writers put it."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

import pyproj

from .....support.text import tr
from ....shared.hdf import HdfGroup, Variable
from ...decoding.grid_placement import in_metres
from ...scan import Source

_CRS_TEXTS = ["crs_wkt", "spatial_ref", "esri_pe_string", "proj4", "proj4text", "proj4_params"]
_CRS_TEXTS += ["proj4string", "proj_string", "projdef", "epsg_code", "epsg", "crs", "projection"]
_CRS_TEXTS += ["gdal_projection", "proj", "proj4_string", "proj4_definition"]
_FARTHEST_ORIGIN_M = 1e8
_EARTH_KM = 7000


def stated_crs(source: Source, root: HdfGroup, data: Variable, axis_m: float) -> str | None:
    """From the variable's grid mapping, else the file's only one, else an attribute."""
    named = root.variables.get(data.attrs.text("grid_mapping").partition(":")[0])
    holders = [named] if named else [v for v in root.variables.values() if v.shape in ((), (1,))]
    found = {crs: v.name for v in holders if (crs := _crs_in(v.attrs, axis_m))}
    if len(found) == 1:
        [(crs, name)] = found.items()
        if not named and not source.settings.crs:
            source.info(tr("The CRS is taken from the variable '{name}'.").format(name=name))
        return crs
    return _crs_in(data.attrs, axis_m) or _crs_in(root.attrs, axis_m)


def _crs_in(attrs: Mapping[str, Any], axis_m: float) -> str | None:
    for key in _CRS_TEXTS:
        if key in attrs and (crs := _valid_crs(str(attrs[key]))):
            return crs
    # CF has no word for the angle of an oblique Mercator grid, so pyproj turns the Swiss one.
    if attrs.get("grid_mapping_name") in (None, "oblique_mercator"):
        return None
    # CF gives the false origin in the unit of the axes, and pyproj takes it in metres.
    # Some writers give it in metres all the same, and some give the earth's size in km.
    origin = {k: float(attrs[k]) for k in ("false_easting", "false_northing") if k in attrs}
    if max(map(abs, origin.values()), default=0) * axis_m < _FARTHEST_ORIGIN_M:
        origin = {key: value * axis_m for key, value in origin.items()}
    radii = (k for k in ("earth_radius", "semi_major_axis", "semi_minor_axis") if k in attrs)
    earth = {k: float(attrs[k]) * 1000 for k in radii if float(attrs[k]) < _EARTH_KM}
    return _from_cf(tuple({**attrs, **origin, **earth}.items()))


@lru_cache(maxsize=16)
def _valid_crs(text: str) -> str | None:
    """PROJ also looks bare words up by likeness, which would be a guess."""
    text = f"EPSG:{text}" if text.isdigit() else in_metres(text) if "proj=" in text[:8] else text
    if not re.search(r"proj=|^\w+\[|epsg:", text, re.IGNORECASE):
        return None
    try:
        pyproj.CRS.from_user_input(text)
    except pyproj.exceptions.CRSError:
        return None
    return text


@lru_cache(maxsize=16)
def _from_cf(attrs: tuple[tuple[str, Any], ...]) -> str | None:
    try:
        return pyproj.CRS.from_cf(dict(attrs)).to_wkt()
    except (pyproj.exceptions.CRSError, KeyError):
        return None
