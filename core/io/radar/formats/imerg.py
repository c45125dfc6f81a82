"""NASA's IMERG satellite rain, in its own HDF5 layout and as the subsets that GES DISC cuts."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import partial

import numpy as np

from ....model.periods import Period, from_seconds, to_seconds
from ....support import earth
from ....support.arrays import Array
from ....support.findings import note
from ....support.text import tr
from ...shared.cf_time import bounds_of, is_time, time_scale
from ...shared.hdf import HdfGroup, Variable
from ...shared.iso_time import parse_time
from ..decoding.file_name_times import period_in_name
from ..decoding.grid_placement import on_axes
from ..decoding.slabs import Slabs
from ..decoding.units import settle_unit
from ..decoding.variables import cf_coding, pick
from ..scan import Scan, Source

_PREFERRED = ("precipitation", "precipitationCal")
"""The estimate that is calibrated by gauges, in version 7 and before."""
_HALF_HOUR_S = 1800
_GRANULE = re.compile(r"StartGranuleDateTime=([^;]+);.*StopGranuleDateTime=([^;]+);", re.DOTALL)


def _granule(root: HdfGroup) -> re.Match[str] | None:
    headers = (root.attrs.text(name) for name in root.attrs if name.endswith("FileHeader"))
    return next(filter(None, map(_GRANULE.search, headers)), None)


def _holder(root: HdfGroup) -> HdfGroup:
    return root.group("Grid") if "Grid" in root.groups else root


def is_imerg(source: Source) -> bool:
    """A copy of its group alone has lost the file's header."""
    if not source.may_be_netcdf:
        return False
    root, group = source.netcdf, _holder(source.netcdf)
    own_layout = group is not root or "GridHeader" in root.attrs
    known = _granule(root) or (own_layout and set(_PREFERRED) & set(group.names))
    return bool(known) and {"lon", "lat"} <= set(group.names)


def read_imerg(source: Source) -> list[Scan]:
    group = _holder(source.netcdf)
    found = group.variables
    grids = [name for name, v in found.items() if len(v.dims) > 1 and not name.endswith("_bnds")]
    data = found[pick(source, grids, [*_PREFERRED, *grids[: len(grids) == 1]])]
    quantity, factor = settle_unit(source, data.units, data.about)
    coding = cf_coding(source, data, quantity, factor).settled(source)
    lon, lat = (found[name].numbers().round(4) for name in ("lon", "lat"))
    placement = on_axes(lon, lat, earth.WGS84)
    count = (1, *data.shape)[-3]
    periods = [None] * count if source.settings.first_time else _periods(source, group)
    if len(periods) != count or sorted(data.shape[-2:]) != sorted((len(lon), len(lat))):
        raise ValueError(tr("its length does not fit its grid"))
    last = len(data.dims) - 1
    axes = (last, last - 1) if _longitude_first(data, len(lon), len(lat)) else (last - 1, last)
    slabs = Slabs.of(data, 0 if last == 2 else None, axes)
    source.report(
        note(
            "radar_is_satellite",
            tr("IMERG is rain from satellites, in cells of about 11 km."),
            tr("Expect large errors in single hours and small catchments, and adjust by gauges."),
        )
    )

    def fetch(step: int, rows: slice, cols: slice) -> Array:
        return coding.decode(slabs.read(step, rows, cols))

    return [
        Scan(
            "IMERG",
            placement.grid,
            quantity,
            period,
            partial(placement.read, partial(fetch, step)),
            length=period.length if period and 0 < period.hours <= 24 else None,
        )
        for step, period in enumerate(periods)
    ]


def _longitude_first(data: Variable, cols: int, rows: int) -> bool:
    """As IMERG has it, unless another program has turned the array."""
    return data.shape[-2] == cols if cols != rows else data.dims[-1] != "lon"


def _periods(source: Source, group: HdfGroup) -> Sequence[Period | None]:
    """A time is the start of its period. The calendar is called Julian, but is the usual one."""
    granule, time = _granule(source.netcdf), group.variables.get("time")
    stated = Period(*map(parse_time, granule.groups())) if granule else None
    if not (time and is_time(time)):
        stated = stated or period_in_name(source)
        return [stated and _to_minutes(to_seconds(stated.start), to_seconds(stated.end))]
    origin, unit = time_scale(time.units)
    bounds = bounds_of(group, time)
    if bounds and (np.diff(bounds.numbers()) > 0).all():
        return [_to_minutes(*pair) for pair in origin + bounds.numbers().reshape(-1, 2) * unit]
    stated = stated or period_in_name(source)
    length_s = stated.length.total_seconds() if stated else 0
    starts = origin + time.numbers().ravel() * unit
    return [_to_minutes(start, start + (length_s or _HALF_HOUR_S)) for start in starts]


def _to_minutes(*edges_s: float) -> Period:
    """A period is said to end with its last second."""
    return Period(*(from_seconds(round(edge / 60) * 60) for edge in edges_s))
