"""Station NetCDF: CF time series in any of their layouts, and OpenSense."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ....support.arrays import Array
from ....support.errors import InputError, NeedsSetting
from ....support.file_errors import parsing
from ....support.text import listing, tr
from ...shared import netcdf3
from ...shared.cf_time import UnrealTimes, bounds_of, is_time, named_zone, seconds
from ...shared.hdf import HdfGroup, Variable
from ..cells.units import parse_unit
from ..cells.vocabulary import Role, names_rain, role_named, role_of
from ..questions import ask
from ..settings import GaugeFileSettings, Unit
from ..sheet import Column, NoGaugeTable, Sheet, check_readings

_RAIN = re.compile(r"(lwe_)?(thickness_of_)?(rainfall|precipitation)_(amount|rate|flux)")
_PLACES = {
    "longitude": Role.LON,
    "latitude": Role.LAT,
    "projection_x_coordinate": Role.X,
    "projection_y_coordinate": Role.Y,
}
_COORDINATES = {(role, 0) for role in _PLACES.values()}
_DEGREES = {(Role.LON, 0), (Role.LAT, 0)}
_DEFAULT_FILLS = (-32767, -2147483647)
_ZONED = re.compile(r"\d:\d\d.*[+-]\d*[1-9]")


def read_netcdf(
    path: Path, settings: GaugeFileSettings, block_rows: int | None = None
) -> Iterator[Sheet]:
    """The file as a long table, with a row for each value of its rain variable."""
    try:
        with parsing(str(path)):
            root = netcdf3.open_whole(str(path))
            rain = _rain(root, path, settings)
        for block, parts in enumerate(_blocks(root, rain, block_rows)):
            with parsing(str(path)):
                sheet = _sheet(root, rain, parts, path, settings)
            yield replace(sheet, block=block)
    except UnrealTimes as error:
        message = tr(
            "{file}: its times cannot be turned into real dates. Write it again in the standard "
            "calendar, with units such as 'minutes since 2021-01-01'."
        )
        raise InputError(message.format(file=path.name)) from error


def _blocks(root: HdfGroup, rain: Variable, rows: int | None) -> list[dict[str, slice]]:
    """Parts along the longest dimension. Ragged series are read whole."""
    size, length = math.prod(rain.shape), max(rain.shape)
    links = ("sample_dimension", "instance_dimension")
    if (
        not rows
        or size <= rows
        or any(a in v.attrs for v in root.variables.values() for a in links)
    ):
        return [{}]
    step, dim = max(rows * length // size, 2), rain.dims[rain.shape.index(length)]
    return [{dim: slice(first, first + step)} for first in range(0, length, step)]


def _sheet(
    root: HdfGroup, rain: Variable, parts: dict[str, slice], path: Path, settings: GaugeFileSettings
) -> Sheet:
    layout = _Layout(root, rain, parts, path.name)
    fitting = [v for v in root.variables.values() if v is not rain and layout.fits(v.dims)]
    times = [v for v in fitting if is_time(v) and set(v.dims) & set(rain.dims)]
    times.sort(key=lambda v: (v.name != settings.time_field, v.name != "time", -math.prod(v.shape)))
    times = times or [v for v in fitting if is_time(v)]
    places = _places(fitting, layout, settings)
    is_grid = len({v.dims for v in fitting if role_of(v.name) in _COORDINATES}) > 1
    if not times or is_grid or sum(size > 1 for size in rain.shape) > 2:
        message = tr(
            "{file}: '{name}' is not a time series of stations. A radar grid goes into Import "
            "radar."
        )
        raise NoGaugeTable(message.format(file=path.name, name=rain.name))
    units = rain.units
    if not (units in ("", "1") or parse_unit(units) or settings.unit.value or settings.tip_mm):
        message = tr("{file}: '{units}' is not a unit of rain. Set {UNIT}.")
        raise settings.refusal(
            message, ask("unit", None, list(Unit)[1:]), file=path.name, units=units
        )
    values = _values(rain, layout.slices(rain.dims)).ravel()
    name = (
        rain.name
        if settings.value_field or role_named(rain.name) is Role.VALUE
        else f"rain ({rain.name})"
    )
    note = units if parse_unit(units) else rain.attrs.text("long_name")
    columns = [Column(name, values, np.arange(len(values), dtype=np.int32), note), *places]
    columns += _times(root, times[0], layout, settings) + _ids(root, layout, settings)
    mapping = root.variables.get(rain.attrs.text("grid_mapping"))
    crs = mapping and (mapping.attrs.text("crs_wkt") or mapping.attrs.text("spatial_ref"))
    titles = [[key, str(root.attrs[key])] for key in root.attrs if role_of(key) in _DEGREES]
    sheet = Sheet(path.name, path.stem, columns, columns[0].codes + 1, None, crs or None, titles)
    # The padding of series of unequal length has neither a time nor a value.
    return sheet.take(columns[len(places) + 1].where(bool) | np.isfinite(values))


def _rain(root: HdfGroup, path: Path, settings: GaugeFileSettings) -> Variable:
    data = [v for v in root.variables.values() if v.numeric and v.dims and not is_time(v)]
    if settings.value_field:
        found = [v for v in data if v.name.lower() == settings.value_field.lower()]
    else:
        found = [v for v in data if _RAIN.fullmatch(v.attrs.text("standard_name"))]
        found = found or [v for v in data if role_named(v.name) is Role.VALUE]
        found = found or [v for v in data if names_rain(v.about) and parse_unit(v.units)]
        found = [v for v in found if v.name == "rainfall_amount"] or found
    if len(found) != 1:
        names = [variable.name for variable in found or data]
        message = tr("{file}: which variable holds the rain? Set {VALUE_FIELD} to one of: {names}.")
        message = settings.worded(message, file=path.name, names=listing(names, 20))
        if not found:
            raise NoGaugeTable(message)
        raise NeedsSetting(message, [ask("value_field", names[0], names)])
    return found[0]


def _values(rain: Variable, parts: Sequence[slice]) -> Array:
    stored, values = rain.read(parts), rain.numbers(parts)
    low, high = rain.attrs.numbers("valid_range") or (
        rain.attrs.get("valid_min", -np.inf),
        rain.attrs.get("valid_max", np.inf),
    )
    values[np.isin(stored, _DEFAULT_FILLS) | (stored < low) | (stored > high)] = np.nan
    # 0.1 as a 32-bit float is 0.100000001.
    digits = 7 - np.ceil(np.log10(np.abs(values), where=values > 0, out=np.zeros_like(values)))
    scale = 10.0 ** np.clip(digits, 0, 20)
    return values if rain.dtype == np.float64 else np.round(values * scale) / scale


class _Layout:
    """For each value of the rain variable, its index along each dimension that describes it."""

    def __init__(
        self, root: HdfGroup, rain: Variable, parts: dict[str, slice], source: str
    ) -> None:
        self._parts = parts
        shape = [len(range(size)[part]) for size, part in zip(rain.shape, self.slices(rain.dims))]
        check_readings(math.prod(shape), source)
        indices = np.indices(shape, np.int32).reshape(len(shape), -1)
        self._along = dict(zip(rain.dims, indices))
        self._rows = indices.shape[1]
        for other in root.variables.values():
            if other.attrs.text("sample_dimension") in rain.dims:
                station = np.repeat(np.arange(other.shape[0]), _counts(other, self._rows))
                self._along[other.dims[0]] = station[self._along[other.attrs["sample_dimension"]]]
            elif other.attrs.text("instance_dimension") and other.dims[0] in rain.dims:
                station = other.read()[self._along[other.dims[0]]].astype(int)
                self._along[other.attrs["instance_dimension"]] = station

    def slices(self, dims: Sequence[str]) -> tuple[slice, ...]:
        return tuple(self._parts.get(dim, slice(None)) for dim in dims)

    def cut(self, cells: Array, dims: Sequence[str]) -> Array:
        """The part of a whole array that belongs to this block."""
        return np.asarray(cells[self.slices(dims)])

    def fits(self, dims: Sequence[str]) -> bool:
        return all(dim in self._along for dim in dims)

    def column(self, name: str, cells: Array, dims: Sequence[str], note: str = "") -> Column:
        """Spread an array over the rows."""
        distinct, codes = np.unique(cells, return_inverse=True)
        spread = codes.reshape(cells.shape)[tuple(self._along[dim] for dim in dims)]
        rows = np.broadcast_to(spread, self._rows).astype(np.int32)
        return Column(name, distinct.tolist(), rows, note)


def _counts(variable: Variable, rows: int) -> Array:
    counts = variable.read().astype(np.int64)
    if counts.sum() != rows:
        raise ValueError(tr("'{name}' does not add up to the readings").format(name=variable.name))
    return counts


def _places(
    fitting: Sequence[Variable], layout: _Layout, settings: GaugeFileSettings
) -> list[Column]:
    columns = []
    for variable in fitting:
        role = _PLACES.get(variable.attrs.text("standard_name"))
        chosen = variable.name in (settings.x_field, settings.y_field)
        if variable.numeric and (role or chosen or role_of(variable.name) in _COORDINATES):
            name = role.name.lower() if role and not chosen else variable.name
            columns.append(
                layout.column(
                    name, layout.cut(np.asarray(variable.numbers()), variable.dims), variable.dims
                )
            )
    return columns


def _times(
    root: HdfGroup, time: Variable, layout: _Layout, settings: GaugeFileSettings
) -> list[Column]:
    """CF times are UTC, unless the units have no offset and the user or an attribute has a zone."""
    stated = named_zone(time)
    zone = "Z" if _ZONED.search(time.units) or not (settings.time_zone or stated) else ""
    edges = {settings.time_field or "time": seconds(time).reshape(time.shape)}
    bounds = bounds_of(root, time)
    if bounds and not settings.time_field:
        axis = next(at for at, dim in enumerate(bounds.dims) if dim not in time.dims)
        both = seconds(bounds, time)
        edges = {"start": both.min(axis), "end": both.max(axis)}
    columns = []
    for name, whole in edges.items():
        values = layout.cut(np.asarray(whole), time.dims)
        known = np.abs(values) < 1e12
        spelled = np.where(known, values, 0).round().astype(np.int64).astype("datetime64[s]")
        texts = np.where(known, np.char.add(spelled.astype("U19"), zone), "")
        columns.append(
            layout.column(name, texts, time.dims, f"{time.attrs.text('long_name')} {stated}")
        )
    return columns


def _ids(root: HdfGroup, layout: _Layout, settings: GaugeFileSettings) -> list[Column]:
    found = []
    for variable in root.variables.values():
        role = role_of(variable.name)
        if variable.name == settings.station_field:
            found.append((-2, variable))
        elif variable.attrs.text("cf_role") == "timeseries_id":
            found.append((-1, variable))
        elif role and role[0] is Role.STATION and "instance_dimension" not in variable.attrs:
            found.append((0 if variable.name == "id" else 1 + role[1], variable))
    for rank, variable in sorted(found, key=lambda pair: pair[0]):
        if not (variable.numeric or variable.dims):
            continue  # GDAL reads a scalar string as stray bytes, so the file's name stands in
        cells, dims = _labels(variable, layout)
        if layout.fits(dims):
            return [
                layout.column(
                    variable.name if rank == -2 else "station", layout.cut(cells, dims), dims
                )
            ]
    return []


def _labels(variable: Variable, layout: _Layout) -> tuple[Array, Sequence[str]]:
    """Ids are numbers, strings, or characters along a last dimension of their own."""
    if not variable.numeric:
        return np.array(variable.strings()).reshape(variable.shape), variable.dims
    stored = variable.read()
    if stored.dtype != np.uint8 or layout.fits(variable.dims):
        return stored, variable.dims
    rows = stored.reshape(-1, stored.shape[-1])
    texts = [row.tobytes().split(b"\0")[0].decode("utf-8", "replace") for row in rows]
    return np.array(texts).reshape(stored.shape[:-1]), variable.dims[:-1]
