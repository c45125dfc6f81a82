"""Grids in CF NetCDF, our own stacks among them."""

from __future__ import annotations

import json
import re
from collections.abc import Callable
from functools import partial

import numpy as np

from .....model.companions import Companion
from .....model.periods import Period
from .....model.sweep import Sweep
from .....support.arrays import Array
from .....support.text import tr
from ....shared.hdf import HdfGroup, Variable
from ....stack.metadata import FORMAT_KEY
from ...decoding.coding import ask_for_gain
from ...decoding.own_stacks import PRODUCT, own_quantity, own_scan, own_sweep
from ...decoding.slabs import Slabs
from ...decoding.units import parse_unit, settle_unit
from ...decoding.variables import cf_coding, pick, unsigned
from ...questions import ASK_TIMES, NotRadar, Question, answers
from ...scan import Scan, Source
from ...settings import AS_FILES_SAY
from .cells import map_dims, place_cells, role
from .steps import steps, time_dim, time_method

_POLAR_DIM = re.compile(
    r"(n_?|num_?)?(azimuth|radial|ray|gate)s?([RVDCP](_HI)?)?|range", re.IGNORECASE
)
_LEAD_TIME = re.compile(r"forecast_period|lead_?time|^step\b")


def is_netcdf(source: Source) -> bool:
    return source.may_be_netcdf


def read_netcdf(source: Source) -> list[Scan]:
    root = source.netcdf
    ours = FORMAT_KEY in root.attrs and root.attrs.text("quantity") in root.names
    data = root.variables[root.attrs["quantity"]] if ours else _choose(source, root)
    if ours:
        source.settings = AS_FILES_SAY
    metadata = {key: root.attrs.text(key) for key in root.attrs} if ours else {}
    step_dim = time_dim(root, data)
    others = [dim for dim in data.dims if dim != step_dim]
    sweep = own_sweep(metadata, data.shape[-2:])
    dims = (others[-2], others[-1]) if sweep else map_dims(root, data, others)
    rest = [dim for dim in others if dim not in dims]
    if step_dim is None and len(rest) == 1 and source.settings.first_time:
        step_dim = rest.pop()
    (quantity, factor), place = answers(
        lambda: (
            (own_quantity(source, metadata), 1.0)
            if ours
            else settle_unit(source, data.units, data.about)
        ),
        lambda: sweep or place_cells(source, root, data, dims),
    )
    coding = cf_coding(source, data, quantity, factor).settled(source)
    bare = data.whole and not data.units and source.settings.value_gain is None
    if bare and (coding.gain, coding.offset) == (1, 0):
        raise ask_for_gain()
    axis = data.dims.index
    fixed = {axis(dim): _only_index(source, root, data, dim) for dim in rest}
    slabs = Slabs.of(
        data, axis(step_dim) if step_dim else None, (axis(dims[0]), axis(dims[1])), fixed
    )
    tags = root.variables["tags"].strings() if ours and "tags" in root.names else []

    def fetch(step: int, rows: slice, cols: slice) -> Array:
        return coding.decode(unsigned(data, slabs.read(step, rows, cols)))

    def reader(step: int) -> Callable[..., Array]:
        if isinstance(place, Sweep):
            return lambda _: fetch(step, slice(None), slice(None))
        return partial(place.read, partial(fetch, step))

    def companion_reader(step: int, companion: Companion) -> Callable[..., Array] | None:
        beside = root.variables.get(companion.name)
        return (lambda _: beside.read([slice(step, step + 1)])[0].copy()) if beside else None

    geometry = place if isinstance(place, Sweep) else place.grid

    def scan(step: int, period: Period | None) -> Scan:
        if not ours:
            return Scan(f"NetCDF {data.name}", geometry, quantity, period, reader(step))
        facts = json.loads(tags[step] or "{}") if tags else {}
        found = Scan(PRODUCT, geometry, quantity, period, reader(step), facts)
        return own_scan(source, found, partial(companion_reader, step))

    return [scan(*step) for step in steps(source, root, data, quantity, step_dim).items()]


def _choose(source: Source, root: HdfGroup) -> Variable:
    found = {
        v.name: v
        for v in root.variables.values()
        if len(set(v.dims) - {time_dim(root, v)}) >= 2
        and v.numeric
        and not role(v.name, v)
        and not re.search(r"_(bnds|bounds)$", v.name)
    }
    polar = [name for name, v in found.items() if any(map(_POLAR_DIM.fullmatch, v.dims))]
    found = {name: v for name, v in found.items() if name not in polar}
    if polar and not found:
        raise NotRadar(
            tr("Its polar sweeps are in a layout that is not read. Convert it to CfRadial or ODIM.")
        )
    if not found and root.groups:
        raise NotRadar(tr("Its data are in groups, which are not read. Export the grid alone."))
    if not found:
        raise NotRadar(tr("It holds no grid."))
    summable = {name: v for name, v in found.items() if not _extreme(root, v)}
    if not summable or any(
        n.lower() == (source.variable or "").lower() for n in found.keys() - summable
    ):
        raise NotRadar(tr("It holds maxima or the like, which cannot be summed to rain."))
    found = summable
    units = {name: parse_unit(v.units, v.about) for name, v in found.items()}
    rain = [name for name, unit in units.items() if unit]
    wanted = [n for n, unit in units.items() if unit and unit[0] is source.settings.quantity.value]
    timed = [name for name, v in found.items() if time_dim(root, v)]
    names = wanted or rain or timed or list(found)
    return found[pick(source, list(found), names if len(names) == 1 else [])]


def _extreme(root: HdfGroup, data: Variable) -> bool:
    return time_method(root, data) not in ("", "point", "mean", "sum", "accumulation")


def _only_index(source: Source, root: HdfGroup, data: Variable, dim: str) -> int:
    """Along a further dimension, the one index there is, or that of lead time 0."""
    size, axis = data.shape[data.dims.index(dim)], root.variables.get(dim)
    if axis and axis.numeric and _LEAD_TIME.search(axis.about):
        now = np.flatnonzero(axis.numbers() == 0)
        source.forecasts += size - len(now)
        if not len(now):
            raise NotRadar(tr("It holds only forecasts."))
        return int(now[0])
    if size > 1:
        raise Question(
            tr(
                "'{name}' has {count} layers along '{dim}'. If they are times, set FIRST_TIME and "
                "STEP; if not, set VARIABLE to another, or export one layer."
            ).format(name=data.name, count=size, dim=dim),
            asks=ASK_TIMES,
        )
    return 0
