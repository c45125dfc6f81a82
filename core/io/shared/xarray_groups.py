"""An xarray object seen as the NetCDF file that it would be, so that the same rules read it.

xarray is never imported. It moves the attributes that it has applied into `encoding`; they are put
back here and the values packed again, since other attributes speak of the stored numbers.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...support.arrays import Array
from ...support.limits import check_cells
from .hdf import HdfGroup, HeldAttributes, Variable

_APPLIED = ("scale_factor", "add_offset", "_FillValue", "missing_value", "bounds", "grid_mapping")
_SINCE_1970 = "seconds since 1970-01-01"
_UNPACKING_ERROR = 0.01
"""How far from a whole stored number single precision can leave a value."""


def is_xarray(thing: object) -> bool:
    return any(kind.__module__.startswith("xarray.") for kind in type(thing).__mro__)


class _Variable(Variable):
    def __init__(self, name: str, held: Any) -> None:
        self._held, self.name = held, name
        self.dims, self.shape = tuple(map(str, held.dims)), held.shape
        self._kind = held.dtype.kind
        first = held.values.flat[0] if self._kind == "O" and held.size and held.ndim < 3 else None
        self._calendar = getattr(first, "calendar", None)
        self._applied: dict[str, Any] = {}
        if self._kind == "M" or self._calendar:
            timing = {"units": _SINCE_1970, "calendar": self._calendar}
            self.attrs = HeldAttributes(
                {"bounds": held.encoding.get("bounds"), **held.attrs, **timing}
            )
        else:
            self._applied = {key: held.encoding[key] for key in _APPLIED if key in held.encoding}
            self.attrs = HeldAttributes({**self._applied, **held.attrs})
        self.chunks = [sizes[0] for sizes in held.chunks] if held.chunks else self._file_chunks()

    def _file_chunks(self) -> list[int]:
        preferred = self._held.encoding.get("preferred_chunks", {})
        return [preferred.get(dim, 0) for dim in self.dims]

    @property
    def numeric(self) -> bool:
        return self._kind in "iufbmM" or bool(self._calendar)

    @property
    def dtype(self) -> np.dtype[Any]:
        if self._kind not in "iuf":
            return np.dtype(float)
        return np.dtype(self._held.encoding.get("dtype", self._held.dtype))

    @property
    def whole(self) -> bool:
        return self.dtype.kind in "iu"

    def read(self, parts: Sequence[slice] = ()) -> Array:
        part = self._held[tuple(parts)] if parts else self._held
        check_cells(max(part.size, 1), 1, self.name)
        try:
            values = np.asarray(part.values)
        except Exception as error:  # whatever the reader behind a lazy array raises
            raise ValueError(repr(error)) from error
        if self._calendar:
            origin = values.flat[0].replace(year=1970, month=1, day=1, hour=0, minute=0, second=0)
            return np.vectorize(lambda time: (time - origin).total_seconds())(values)
        if self._kind in "mM":
            spans = values - np.datetime64("1970") if self._kind == "M" else values
            return np.asarray(spans / np.timedelta64(1, "s"))
        gain, offset = self._applied.get("scale_factor", 1), self._applied.get("add_offset", 0)
        if (gain, offset) == (1, 0):
            return values
        raw = (values.astype(float) - offset) / gain
        return np.where(
            self.whole & (np.abs(raw - raw.round()) < _UNPACKING_ERROR), raw.round(), raw
        )

    def strings(self) -> list[str]:
        texts = np.ravel(self._held.values).tolist()
        return [(t.decode("latin-1") if isinstance(t, bytes) else str(t)).strip() for t in texts]


class HeldGroup(HdfGroup):
    """A Dataset, a DataArray, or a DataTree with its children as groups."""

    def __init__(self, held: Any) -> None:
        super().__init__(None)
        self.own_variable = None if hasattr(held, "data_vars") else str(held.name or "rain")
        if self.own_variable:
            held = held.to_dataset(name=self.own_variable)
        self._children = dict(held.children) if hasattr(type(held), "children") else {}
        dataset = held.to_dataset() if hasattr(type(held), "children") else held
        self.attrs, self.groups = HeldAttributes(dataset.attrs), list(self._children)
        self.variables = {str(k): _Variable(str(k), v) for k, v in dataset.variables.items()}
        self.names = list(self.variables)

    def group(self, name: str) -> HdfGroup:
        return HeldGroup(self._children[name]) if name in self._children else HdfGroup(None)

    def variable(self, name: str) -> Variable:
        return self.variables[name]
