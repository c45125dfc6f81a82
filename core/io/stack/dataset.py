"""A stack as an xarray Dataset, laid out as its NetCDF file is."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...model.field import Stack
from ...model.periods import to_seconds
from ...support.extras import import_extra
from . import cf


def as_dataset(stack: Stack, metadata: Mapping[str, str], tags: Mapping[str, type]) -> Any:
    """Reads the whole stack. Each of `tags` becomes a coordinate along the time."""
    xarray, axes = import_extra("xarray"), cf.map_axes(stack.grid)
    values = np.empty((len(stack), *stack.grid.shape), "float32")
    facts = []
    for step, field in enumerate(stack):
        values[step] = field.values
        facts.append(field.tags)
    seconds = [[to_seconds(period.start), to_seconds(period.end)] for period in stack.periods]
    bounds = np.array(seconds, "datetime64[s]").astype("datetime64[ns]")
    coordinates = {
        "time": ("time", bounds[:, 1], cf.TIME, {"units": "seconds since 1970-01-01"}),
        "time_bnds": (("time", "bnds"), bounds),
        **{name: (name, *axis) for name, axis in axes.items()},
        "crs": ((), 0, cf.grid_mapping(stack.grid)),
        **{name: ("time", [kind(one[name]) for one in facts]) for name, kind in tags.items()},
    }
    about = {"Conventions": cf.CONVENTIONS, **cf.global_attributes(stack.quantity), **metadata}
    rain = ("time", *axes), values, cf.data_attributes(stack)
    return xarray.Dataset({stack.quantity.value: rain}, coordinates, about)
