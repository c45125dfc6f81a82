"""The times of a CF NetCDF variable."""

from __future__ import annotations

import re

import numpy as np

from .....model.periods import Period, from_seconds, to_seconds
from .....model.quantities import Quantity
from .....support.arrays import Array
from .....support.findings import doubt
from .....support.limits import check_steps
from .....support.text import tr
from ....shared.cf_time import bounds_of, is_time, named_zone, scale_of, seconds
from ....shared.hdf import HdfGroup, Variable
from ....shared.iso_time import parse_time
from ....stack.metadata import FORMAT_KEY
from ....stack.netcdf import PERIOD_KEY
from ...decoding.file_name_times import period_in_name, tell_of_product, tell_zone
from ...scan import Source

_TIME_NAMES = ("time", "valid_time", "end_time", "t", "times", "datetime")
_HAS_ZONE = re.compile(r":\d\d(\.\d*)? ?[+-](?!0?0(:?00)?$)\d")
_ECMWF_NAMES = ("tp", "total_precipitation", "mtpr", "avg_tprate")
_LONGEST_COVERAGE_H = 3
_ROUND_SECONDS = (3600, 900, 300, 60)


def _sharp_seconds(source: Source, variable: Variable, units_of: Variable | None = None) -> Array:
    """Single precision can be minutes out: take the round times that would be stored just so."""
    times = seconds(variable, units_of)
    if variable.dtype != np.float32:
        return times
    _, unit = scale_of(variable, units_of)
    largest = np.abs(np.nan_to_num(variable.numbers())).max(initial=0)
    blur = float(np.spacing(np.float32(largest))) / 2 * unit
    if blur < 0.5:
        return times
    source.report(
        doubt(
            "radar_times_blurred",
            tr(
                "Its times are in single precision and may be {seconds:.0f} s out; round "
                "times are taken where they fit."
            ).format(seconds=blur),
            tr("If they are wrong, set FIRST_TIME and STEP."),
        )
    )
    candidates = (np.round(times / step) * step for step in _ROUND_SECONDS)
    return next((one for one in candidates if not (np.abs(one - times) > blur).any()), times)


def _is_reference(variable: Variable) -> bool:
    return "reference_time" in variable.about or variable.name in ("reftime", "analysis_time")


def time_coordinate(root: HdfGroup, data: Variable) -> Variable | None:
    found = [
        v
        for v in root.variables.values()
        if (v.shape in ((), (1,)) or (len(v.dims) == 1 and v.dims[0] in data.dims))
        and (is_time(v) or (v.name in _TIME_NAMES and not v.numeric and v.dims))
    ]
    found.sort(key=lambda v: (v.name not in data.dims, _is_reference(v), v.name not in _TIME_NAMES))
    return found[0] if found else None


def time_dim(root: HdfGroup, data: Variable) -> str | None:
    time = time_coordinate(root, data)
    if time and time.dims and time.dims[0] in data.dims:
        return time.dims[0]
    return next((dim for dim in data.dims if dim.lower() in _TIME_NAMES), None)


def time_method(root: HdfGroup, data: Variable) -> str:
    """What `cell_methods` says of time, such as "mean". Of several, the last was done last."""
    time = time_coordinate(root, data)
    names = {"time", time.name.lower() if time else ""}
    text = re.sub(r"\([^)]*\)", "", data.attrs.text("cell_methods").lower())
    entries = re.findall(r"((?:\w+:\s*)+)(\w+)", text)
    methods = [method for axes, method in entries if names & set(re.findall(r"\w+", axes))]
    return methods[-1] if methods else ""


def steps(
    source: Source, root: HdfGroup, data: Variable, quantity: Quantity, dim: str | None
) -> dict[int, Period | None]:
    """The period of each observed step, by its index along `dim`."""
    count = data.shape[data.dims.index(dim)] if dim else 1
    check_steps(count, source.member.name)
    time, method = time_coordinate(root, data), time_method(root, data)
    titles = " ".join(map(root.attrs.text, ("title", "Title", "source")))
    tell_of_product(source, f"{source.file_name} {data.name} {titles}")
    if data.name in _ECMWF_NAMES or data.attrs.text("GRIB_stepType") in ("accum", "avg"):
        source.tell(of_ecmwf=True, mean=True)
    if method:
        source.tell(mean=method == "mean")
    if source.settings.first_time or (time is None and count > 1):
        return dict.fromkeys(range(count))
    is_sum = quantity is Quantity.DEPTH or (quantity is Quantity.RATE and method == "mean")
    if time is None:
        return {0: _period_in_attributes(root, is_sum) or period_in_name(source)}
    if (zone := named_zone(time)) and not _HAS_ZONE.search(time.units):
        tell_zone(source, zone)
    if not time.numeric:
        return {i: Period.at(parse_time(t)) for i, t in enumerate(time.strings())}
    start = end = stamps = _sharp_seconds(source, time)
    spans = quantity is not Quantity.REFLECTIVITY and method != "point"
    bounds = bounds_of(root, time)
    begin = root.variables.get("start_time")
    if bounds and (spans or FORMAT_KEY in root.attrs):
        edges = _sharp_seconds(source, bounds, time)
        edges = edges.T if time.dims and bounds.dims[-1] == time.dims[0] else edges
        start, end = np.sort(edges.reshape(count, 2), axis=1).T
    elif begin and is_sum and is_time(begin) and begin.shape == time.shape:
        start = _sharp_seconds(source, begin)
    elif PERIOD_KEY in root.attrs:
        start = end - float(root.attrs[PERIOD_KEY])
    elif method == "mean" and count == 1 and (covered := _covering(root, stamps)):
        start, end = np.array([[to_seconds(covered.start)], [to_seconds(covered.end)]])
    if len(stamps) != count:
        return dict.fromkeys(range(count))
    known = np.isfinite(start + end)
    if count and not known.any():
        return dict.fromkeys(range(count))
    if not known.all():
        source.report(doubt("radar_steps_without_time", tr("Steps without a time are left out.")))
    forecast = np.zeros(count, bool)
    for issued in root.variables.values():
        if issued is not time and _is_reference(issued) and is_time(issued):
            forecast |= stamps > _sharp_seconds(source, issued) + 1
    source.forecasts += int(forecast.sum())
    kept = np.flatnonzero(known & ~forecast).tolist()
    return {i: Period(from_seconds(start[i]), from_seconds(end[i])) for i in kept}


def _covering(root: HdfGroup, stamps: Array) -> Period | None:
    """The file's coverage, if its one stamp lies in it. A cut may keep that of a longer file."""
    period = _period_in_attributes(root, is_sum=True)
    if period and not period.instant and period.hours <= _LONGEST_COVERAGE_H:
        return period if to_seconds(period.start) <= stamps[0] <= to_seconds(period.end) else None
    return None


def _period_in_attributes(root: HdfGroup, is_sum: bool) -> Period | None:
    """But for a depth or a mean, the coverage is only the time that the scan took."""
    try:
        start, end = (parse_time(root.attrs.text(f"time_coverage_{e}")) for e in ("start", "end"))
        return Period(start if is_sum else end, end)
    except ValueError:
        return None
