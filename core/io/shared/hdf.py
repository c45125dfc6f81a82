"""Groups, arrays and attributes of HDF5 and NetCDF files, through GDAL's multidimensional API."""

from __future__ import annotations

import base64
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, TypeVar

import numpy as np
from osgeo import gdal

from ...support.arrays import Array
from ...support.limits import check_cells
from ...support.text import tr

T = TypeVar("T")
_EVERYTHING = ["SHOW_ALL=YES"]
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?")
_NO_NUMBER = 9.2e18
"""Beyond this lie NetCDF's default fills, and the "not a time" of numpy."""
_NOT_A_COORDINATE = "_nc4_non_coord_"
"""NetCDF stores a variable under this prefix if a dimension has its name."""
_DTYPES = {"Byte": "uint8", "Int16": "int16", "UInt16": "uint16", "Int32": "int32"}
_DTYPES |= {"UInt32": "uint32", "Float32": "float32"}


def buffer_type(stored: int) -> tuple[int, str]:
    """The GDAL and numpy types in which to read a stored type without loss."""
    name = gdal.GetDataTypeName(stored)
    return (stored, _DTYPES[name]) if name in _DTYPES else (gdal.GDT_Float64, "float64")


def _whole(found: T | None) -> T:
    """GDAL gives None for a part that it cannot read, and often no error with it."""
    if found is None:
        raise ValueError(tr("a part of it is damaged"))
    return found


class Attributes(Mapping[str, Any]):
    """Read when asked for. An array of one item is that item, as writers differ in this."""

    def __init__(self, owner: Any) -> None:
        listed = owner and owner.GetAttributes(_EVERYTHING)
        self._found = {one.GetName(): one for one in listed or ()}

    def _read(self, name: str) -> Any:
        return self._found[name].Read()

    def __getitem__(self, name: str) -> Any:
        value = self._read(name)
        if isinstance(value, (list, tuple)) and len(value) == 1:
            value = value[0]
        if isinstance(value, (bytes, bytearray)):
            value = value.decode("latin-1")
        return value.strip(" \0") if isinstance(value, str) else value

    def __contains__(self, name: object) -> bool:
        return name in self._found

    def __iter__(self) -> Iterator[str]:
        return iter(self._found)

    def __len__(self) -> int:
        return len(self._found)

    def text(self, name: str) -> str:
        value = self.get(name)
        return "" if value is None else str(value)

    def numbers(self, *names: str) -> tuple[float, ...]:
        """All the numbers in those of the named attributes that exist, even if given as text."""
        found = (self[name] for name in names if name in self)
        lists = (_NUMBER.findall(one) if isinstance(one, str) else np.ravel(one) for one in found)
        return tuple(float(number) for numbers in lists for number in numbers)


class Variable:
    """`netcdf4` is the path of the file, if that is HDF5 and was opened as NetCDF."""

    def __init__(self, array: gdal.MDArray, netcdf4: str = "") -> None:
        self._array, self._netcdf4 = array, netcdf4
        self.name: str = array.GetName()
        dimensions = array.GetDimensions() or ()
        self.dims: tuple[str, ...] = tuple(one.GetName() for one in dimensions)
        self.shape: tuple[int, ...] = tuple(one.GetSize() for one in dimensions)

    @cached_property
    def attrs(self) -> Attributes:
        return Attributes(self._array)

    @property
    def numeric(self) -> bool:
        return self._array.GetDataType().GetClass() == gdal.GEDTC_NUMERIC

    @property
    def dtype(self) -> np.dtype[Any]:
        return np.dtype(buffer_type(self._array.GetDataType().GetNumericDataType())[1])

    @property
    def whole(self) -> bool:
        """Whether it is stored as integers, even those too long for `dtype`."""
        name = gdal.GetDataTypeName(self._array.GetDataType().GetNumericDataType())
        return "Float" not in name

    @property
    def units(self) -> str:
        return next(filter(None, map(self.attrs.text, ("units", "unit", "Units"))), "")

    @cached_property
    def chunks(self) -> list[int]:
        return self._array.GetBlockSize()

    @property
    def about(self) -> str:
        """Every name that the variable has."""
        return f"{self.name} {self.attrs.text('standard_name')} {self.attrs.text('long_name')}"

    def read(self, parts: Sequence[slice] = ()) -> Array:
        """The stored numbers; `parts` has a slice for each of the first dimensions."""
        spans = [
            range(n)[parts[i] if i < len(parts) else slice(None)] for i, n in enumerate(self.shape)
        ]
        counts = [len(span) for span in spans]
        check_cells(math.prod(counts[:-1]), math.prod(counts[-1:]), self.name)
        kind, dtype = buffer_type(self._array.GetDataType().GetNumericDataType())
        data = self._array.Read(
            array_start_idx=[span.start for span in spans],
            count=counts,
            buffer_datatype=gdal.ExtendedDataType.Create(kind),
        )
        if data is None:
            raise ValueError(tr("its values are damaged, or compressed in a way that GDAL lacks"))
        return np.frombuffer(data, dtype).reshape(counts)

    def numbers(self, parts: Sequence[slice] = ()) -> Array:
        """A coordinate's values: unpacked, with NaN for its fill value."""
        values = self.read(parts).astype(float)
        values[np.isin(values, self.attrs.numbers("_FillValue", "missing_value"))] = np.nan
        values[np.abs(values) > _NO_NUMBER] = np.nan
        return values * self.attrs.get("scale_factor", 1) + self.attrs.get("add_offset", 0)

    def strings(self) -> list[str]:
        """Strings of free length are never read through the NetCDF library.

        With HDF5 1.14, that leaves a dangling pointer if QGIS holds the file open too, and the
        next to open it crashes. GDAL's HDF5 driver shares nothing with such a handle.
        """
        array = self._array
        if self._netcdf4 and not array.GetDataType().GetMaxStringLength():
            group = HdfGroup.open(self._netcdf4, "HDF5")
            *parents, name = array.GetFullName().split("/")
            for parent in filter(None, parents):
                group = group.group(parent)
            renamed = _NOT_A_COORDINATE + name
            return group.variable(renamed if renamed in group.names else name).strings()
        return [(text or "").strip() for text in _whole(array.Read())]

    def column(self, name: str) -> Array:
        """One member of a table of records."""
        return Variable(self._array.GetView(f"['{name}']")).read()


class HdfGroup:
    """A group that is missing has no attributes and no children."""

    def __init__(self, group: gdal.Group | None, netcdf4: str = "") -> None:
        self._group, self._netcdf4 = group, netcdf4

    @classmethod
    def open(cls, path: str, driver: str, classic: bool = False) -> HdfGroup:
        """The prefix makes GDAL use the driver whatever the file's ending."""
        name = {"netCDF": f'NETCDF:"{path}"', "HDF5": f"HDF5:{path}"}.get(driver, path)
        dataset = gdal.OpenEx(name, gdal.OF_MULTIDIM_RASTER | gdal.OF_VERBOSE_ERROR, [driver])
        kind = _ZarrGroup if driver == "Zarr" else cls
        return kind(
            _whole(dataset.GetRootGroup()), path if driver == "netCDF" and not classic else ""
        )

    @cached_property
    def attrs(self) -> Attributes:
        return Attributes(self._group)

    @cached_property
    def groups(self) -> list[str]:
        return (self._group and self._group.GetGroupNames()) or []

    @cached_property
    def names(self) -> list[str]:
        return (self._group and self._group.GetMDArrayNames(_EVERYTHING)) or []

    @cached_property
    def variables(self) -> dict[str, Variable]:
        return {name: self.variable(name) for name in self.names}

    def group(self, name: str) -> HdfGroup:
        found = _whole(self._group.OpenGroup(name)) if self._group and name in self.groups else None
        return HdfGroup(found, self._netcdf4)

    def numbered(self, prefix: str) -> list[HdfGroup]:
        """The groups dataset1, dataset2 and so on, in the order of their numbers."""
        found = [n for n in self.groups if n.startswith(prefix) and n[len(prefix) :].isdigit()]
        return [self.group(name) for name in sorted(found, key=lambda n: int(n[len(prefix) :]))]

    def variable(self, name: str) -> Variable:
        if self._group is None or name not in self.names:
            raise KeyError(name)
        return Variable(_whole(self._group.OpenMDArray(name)), self._netcdf4)


class HeldAttributes(Attributes):
    def __init__(self, attrs: Mapping[str, Any]) -> None:
        self._found = {str(name): value for name, value in attrs.items() if value is not None}

    def _read(self, name: str) -> Any:
        value = self._found[name]
        value = value.tolist() if isinstance(value, (np.ndarray, np.generic)) else value
        return tuple(value) if isinstance(value, list) else value


class _ZarrGroup(HdfGroup):
    def variable(self, name: str) -> Variable:
        """GDAL takes the CF attributes that it knows off a Zarr array, so they are put back."""
        found = super().variable(name)
        array = found._array
        crs, fill = array.GetSpatialRef(), found.attrs.get("_FillValue")
        if isinstance(fill, str):  # as xarray writes a float in version 3
            fill = float(np.frombuffer(base64.b64decode(fill), "<f8")[0])
        elif fill is None and len(found.shape) > 1 and not name.endswith(("_bnds", "_bounds")):
            fill = array.GetNoDataValueAsDouble() if found.numeric else None
        taken = {"units": array.GetUnit() or None, "crs_wkt": crs and crs.ExportToWkt()}
        taken |= {"scale_factor": array.GetScale(), "add_offset": array.GetOffset()}
        known = {key: value for key, value in taken.items() if value is not None}
        found.attrs = HeldAttributes({**found.attrs, **known, "_FillValue": fill})
        return found
