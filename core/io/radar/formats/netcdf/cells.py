"""Where the cells of a CF NetCDF variable lie, and in which CRS."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

import numpy as np
import pyproj

from .....model.grid import Grid
from .....support import earth
from .....support.arrays import Array
from .....support.errors import Ask
from .....support.findings import doubt
from .....support.text import tr
from ....shared.hdf import HdfGroup, Variable
from ....stack.netcdf import GRID_KEY
from ...decoding import grid_placement
from ...decoding.grid_placement import Placement, in_metres
from ...decoding.known_grids import ask_for_crs
from ...questions import Question
from ...scan import Source

_ROLES = {
    "lon": r"lon|lons|longitudes?|nav_lon|degrees?_?e(ast)?",
    "lat": r"lat|lats|latitudes?|nav_lat|degrees?_?n(orth)?",
    "x": r"n?xc?|x\d|rlon|east(ing)?|col(umn)?s?|projection_x_coordinate|grid_longitude",
    "y": r"n?yc?|y\d|rlat|north(ing)?|rows?|projection_y_coordinate|grid_latitude",
}
_METRES = {r"m|met(er|re)s?": 1.0, r"km|kilomet(er|re)s?": 1000.0}
_METRES |= {r"ft|feet|foot|international_f(ee|oo)t": 0.3048}
_METRES |= {r"us.?(survey.?)?f(ee|oo)?t|ftus|foot_us": 1200 / 3937}
_MISFIT_CELLS = 1.5
_CRS_TEXTS = ["crs_wkt", "spatial_ref", "esri_pe_string", "proj4", "proj4text", "proj4_params"]
_CRS_TEXTS += ["proj4string", "proj_string", "projdef", "epsg_code", "epsg", "crs", "projection"]
_CRS_TEXTS += ["gdal_projection", "proj", "proj4_string", "proj4_definition"]
_FARTHEST_ORIGIN_M = 1e8
_EARTH_KM = 7000


class _Misfit(Question):
    """The axes and the CRS do not give the file's own longitudes and latitudes."""


def role(name: str, variable: Variable | None) -> str | None:
    """Whether a dimension or coordinate is lon, lat, x or y."""
    keys = ("standard_name", "units")
    stated = [variable.attrs.text(key) for key in keys] if variable else []
    for word in [*stated, name, variable.attrs.text("axis") if variable else ""]:
        for found, pattern in _ROLES.items():
            if re.fullmatch(pattern, word.lower()):
                return found
    return None


def map_dims(root: HdfGroup, data: Variable, others: list[str]) -> tuple[str, str]:
    """The y and x dimensions among `others`. Unnamed ones are taken in CF's order."""
    roles = {role(dim, root.variables.get(dim)): dim for dim in others}
    y, x = roles.get("lat") or roles.get("y"), roles.get("lon") or roles.get("x")
    wide = [dim for dim in others if data.shape[data.dims.index(dim)] > 1]
    rest = [dim for dim in (wide if len(wide) > 1 else others) if dim not in (x, y)]
    x = x or rest.pop()
    return y or rest.pop(), x


def place_cells(source: Source, root: HdfGroup, data: Variable, dims: tuple[str, str]) -> Placement:
    y, x = (_axis(root, dim) for dim in dims)
    crs = grid_placement.settle_crs(
        source, stated_crs(source, root, data, (x and _metres(x)) or 1.0)
    )
    lon, lat = (_positions(root, dims, name) for name in ("lon", "lat"))
    in_degrees = x is not None and role(x.name, x) == "lon"
    if in_degrees and not crs:
        source.info(tr("Longitude and latitude are taken to be on WGS84."))
        crs = earth.WGS84
    geographic = bool(crs) and earth.parse_crs(crs).is_geographic
    if x and y and crs and (in_degrees or not geographic or not (lon and lat)):
        crs = earth.WGS84 if in_degrees and not (geographic or source.settings.crs) else crs
        try:
            return grid_placement.announced(
                source, _by_axes(source, root, (x, y), crs, (lon, lat), dims)
            )
        except _Misfit:
            if source.settings.crs:
                raise
            source.report(
                doubt(
                    "radar_crs_misfit",
                    tr("Its CRS does not fit its own longitudes and latitudes, so those are used."),
                )
            )
    if not (lon and lat) and not (x and y):
        raise Question(
            tr("It has no coordinates. Export it with x and y, or with a position a cell.")
        )
    if not (lon and lat) or (x and y and not crs and not _counts(x, y)):
        hint = tr("Or set it to EPSG:4326 to resample by the file's longitudes and latitudes.")
        question = tr("It states no CRS. Set CRS to the one that its x and y are in.")
        raise Question(f"{question} {hint}" if lon and lat else question, asks=_crs_asks(x, y))
    east, north = _oriented(lon, dims), _oriented(lat, dims)
    key = (crs, east.shape, hash(east.tobytes()), hash(north.tobytes()))
    placement = source.remember(key, lambda: grid_placement.on_positions(east, north, crs))
    return grid_placement.announced(source, placement)


def _crs_asks(x: Variable | None, y: Variable | None) -> list[Ask]:
    if not (x and y):
        return [Ask("CRS")]
    metres = _metres(x)
    return [ask_for_crs(x.numbers() * (metres or 1), y.numbers() * (metres or 1), bool(metres))]


def _axis(root: HdfGroup, dim: str) -> Variable | None:
    along = [v for v in root.variables.values() if v.dims == (dim,) and v.numeric]
    named = [v for v in along if v.name == dim or role(v.name, v)]
    return min(named, key=lambda v: (_counts(v) and not _metres(v), v.name != dim), default=None)


def _metres(axis: Variable) -> float | None:
    """The length of the axis's unit, which may have a factor, as in "100 m"."""
    for pattern, size in _METRES.items():
        if match := re.fullmatch(rf"(\d[\d.]*)? ?(?:{pattern})", axis.units.lower()):
            return float(match[1] or 1) * size
    return None


def _counts(*axes: Variable) -> bool:
    """Whether the axes merely number the cells."""
    values = [axis.numbers() for axis in axes]
    return all(v[0] in (0, 1) and (np.diff(v) == 1).all() for v in values)


def _positions(root: HdfGroup, dims: tuple[str, str], name: str) -> Variable | None:
    found = (v for v in root.variables.values() if sorted(v.dims) == sorted(dims))
    return next((v for v in found if role(v.name, v) == name), None)


def _oriented(variable: Variable, dims: tuple[str, str]) -> Array:
    return variable.numbers() if variable.dims == dims else variable.numbers().T


def _by_axes(
    source: Source,
    root: HdfGroup,
    axes: tuple[Variable, Variable],
    crs: str,
    positions: tuple[Variable | None, Variable | None],
    dims: tuple[str, str],
) -> Placement:
    x, y = (_centres(root, axis) for axis in axes)
    if not (np.isfinite(x).all() and np.isfinite(y).all()):
        raise ValueError(tr("some of its coordinates are missing"))
    metres = _metres(axes[0])
    scale = 1.0
    lon, lat = positions
    if earth.parse_crs(crs).is_projected:
        if metres:
            scale = metres / grid_placement.metres_per_unit(crs)
        if lon and lat and min(len(x), len(y)) > 1:
            key = ("scale", crs, scale, x.tobytes(), y.tobytes())
            fitted = source.remember(
                key,
                lambda: _fitted_scale(x, y, crs, scale, _oriented(lon, dims), _oriented(lat, dims)),
            )
            if fitted != scale:
                source.info(
                    tr(
                        "x and y are not in the unit of the CRS. They are multiplied by "
                        "{factor:g}, which fits the file's longitudes and latitudes."
                    ).format(factor=fitted)
                )
            return grid_placement.on_axes(x * fitted, y * fitted, crs)
    if kept := _kept_grid(root, x * scale, y * scale, crs):
        return Placement(kept)
    placement = grid_placement.on_axes(x * scale, y * scale, crs)
    if not metres or earth.parse_crs(crs).is_geographic:
        grid_placement.check_plausible(placement.grid)
    return placement


def _centres(root: HdfGroup, axis: Variable) -> Array:
    """CF lets a coordinate lie anywhere within its bounds, and some files give a cell's edge."""
    numbers, bounds = axis.numbers(), root.variables.get(axis.attrs.text("bounds"))
    if bounds and bounds.shape == (len(numbers), 2):
        low, high = np.sort(bounds.numbers()).T
        if (np.minimum(abs(numbers - low), abs(numbers - high)) < (high - low) / 4).all():
            return (low + high) / 2
    return numbers


def _kept_grid(root: HdfGroup, x: Array, y: Array, crs: str) -> Grid | None:
    """The exact grid that our own stacks record, unless the file has been cut since."""
    numbers = root.attrs.numbers(GRID_KEY)
    if len(numbers) != 6:
        return None
    grid = Grid(crs, numbers[0], numbers[3], numbers[1], -numbers[5], len(y), len(x))
    off = max(np.abs(grid.x - x).max() / grid.dx, np.abs(grid.y - y).max() / grid.dy)
    return grid if off < 1e-6 else None


def _fitted_scale(x: Array, y: Array, crs: str, stated: float, lon: Array, lat: Array) -> float:
    """The factor on x and y with which `crs` gives the file's own longitudes and latitudes."""
    rows, cols = np.ix_(*(np.linspace(0, n - 1, 9).astype(int) for n in lon.shape))
    east, north = earth.transform(lon[rows, cols], lat[rows, cols], earth.WGS84, crs)
    if not np.isfinite(lon[rows, cols] + lat[rows, cols]).any():
        return stated
    unit = grid_placement.metres_per_unit(crs)
    misses = []
    for scale in (stated, 1000 / unit, 1 / unit):
        miss = np.hypot(east - x[cols] * scale, north - y[rows] * scale)
        misses.append(np.max(miss[np.isfinite(miss)], initial=-1) * unit)
        if 0 <= misses[-1] <= max(_MISFIT_CELLS * abs(x[1] - x[0]) * scale * unit, 300):
            return scale
    raise _Misfit(
        tr(
            "With this CRS its x and y lie {km:.1f} km from its own longitudes and latitudes. Set "
            "CRS to the right one, or to EPSG:4326 to resample by the longitudes and latitudes."
        ).format(km=abs(min(misses)) / 1000),
        asks=[Ask("CRS", earth.WGS84)],
    )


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
