"""CfRadial: in version 1 the rays of all sweeps lie in one array, and in 2 in a group each."""

from __future__ import annotations

import math
from collections import ChainMap
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy.ndimage import maximum_filter

from ....model.periods import Period, from_seconds
from ....model.quantities import NO_ECHO_DBZ, Quantity
from ....support.arrays import Array
from ....support.findings import doubt
from ....support.limits import check_cells
from ....support.text import tr
from ...shared.cf_time import seconds
from ...shared.hdf import HdfGroup, Variable
from ..decoding.rays import Rays, beam_width_deg, site, wavelength_cm
from ..decoding.undeclared_codes import dry_is_missing
from ..decoding.units import parse_unit, settle_unit
from ..decoding.variables import cf_coding, unsigned
from ..decoding.volumes import Cut, main_variable, moments_among, volume_scans
from ..scan import Scan, Source

_PREFERRED = ["DBZH", "corrected_reflectivity", "reflectivity", "DBZ", "reflectivity_horizontal"]
_PREFERRED += ["corrected_reflectivity_horizontal", "DBZHC", "REF", "CZ", "DZ", "DBZV"]
_PREFERRED += ["DBTH", "TH"]
_POINTING_DEG = 0.25
_NOT_ROUND = ("rhi", "vertical_pointing", "elevation_surveillance", "pointing", "sunscan", "idle")


def is_cfradial(source: Source) -> bool:
    return source.may_be_netcdf and "sweep_start_ray_index" in source.netcdf.names


class _Turn(NamedTuple):
    """The `rays` of one sweep in `group`. The site is at the `root`."""

    format: str
    root: HdfGroup
    group: HdfGroup
    rays: slice
    elevation_deg: float


def read_cfradial(source: Source) -> list[Scan]:
    root = source.netcdf
    found = root.variables
    firsts, lasts = (found[f"sweep_{end}_ray_index"].numbers() for end in ("start", "end"))
    parts = [slice(int(first), int(last) + 1) for first, last in zip(firsts, lasts)]
    angles = _elevations_deg(root, found["fixed_angle"], parts)
    timed = [math.isfinite(_start_seconds(root, part)) for part in parts]
    if not all(timed):
        source.report(doubt("radar_steps_without_time", tr("Steps without a time are left out.")))
    turns = [
        _Turn("CfRadial", root, root, part, angle)
        for part, angle, *sound in zip(parts, angles.tolist(), _level(root, len(parts)), timed)
        if all(sound)
    ]
    return volume_scans(source, _cuts(source, turns))


def sweep_cuts(source: Source, root: HdfGroup, groups: list[HdfGroup], format: str) -> list[Cut]:
    """Of a volume in the layout of version 2, which xradar gives to every format."""
    turns, whole = [], slice(None)
    for group in groups:
        fixed = group.variables.get("sweep_fixed_angle") or group.variables["fixed_angle"]
        if _level(group, 1)[0]:
            angle = float(_elevations_deg(group, fixed, [whole])[0])
            turns.append(_Turn(format, root, group, whole, angle))
    return _cuts(source, turns)


def _start_seconds(group: HdfGroup, rays: slice) -> float:
    """The time of a sweep's first ray. Météo-France makes up `time`, and has `real_time` too."""
    listed = seconds(group.variables["time"])[rays]
    real = seconds(group.variables["real_time"])[rays] if "real_time" in group.names else listed
    known = np.flatnonzero(np.isfinite(listed + real))
    return float(real[known[listed[known].argmin()]]) if len(known) else math.nan


def _level(group: HdfGroup, count: int) -> list[bool]:
    """Which of its sweeps go round the horizon."""
    mode = group.variables.get("sweep_mode")
    modes = mode.strings() if mode and not mode.numeric else [""] * count
    return [not mode.lower().endswith(_NOT_ROUND) for mode in modes]


def _fields(group: HdfGroup) -> dict[str, Variable]:
    found = group.variables
    shapes = (found["azimuth"].dims + found["range"].dims, ("n_points",))
    return {name: v for name, v in found.items() if v.dims in shapes}


def _cuts(source: Source, turns: list[_Turn]) -> list[Cut]:
    held = [_fields(turn.group) for turn in turns]
    main = _main_name(source, dict(ChainMap(*held))) if turns else None
    cuts = []
    for turn, fields in zip(turns, held):
        standard = ((v.attrs.text("standard_name"), v) for v in fields.values())
        moments = {**moments_among(standard), **moments_among(fields.items())}
        makers = {one: partial(_scan, source, turn, v, one) for one, v in moments.items()}
        make = partial(_scan, source, turn, fields[main], None) if main in fields else None
        cuts.append(Cut(turn.elevation_deg, make, makers))
    return cuts


def _scan(source: Source, turn: _Turn, data: Variable, moment: Quantity | None) -> Scan:
    found, part = {**turn.root.variables, **turn.group.variables}, turn.rays
    azimuths = found["azimuth"].numbers()[part]
    if "antenna_transition" in found:
        azimuths[found["antenna_transition"].numbers()[part] == 1] = np.nan
    ranges = found["range"].numbers()
    ranges *= 1000 if found["range"].units.lower().startswith("k") else 1
    gate_m = float(ranges[-1] - ranges[0]) / (len(ranges) - 1)
    if np.abs(np.diff(ranges) - gate_m).max() > gate_m / 20:
        raise ValueError(tr("its gates are not evenly spaced"))

    def one(name: str) -> float | None:
        return float(found[name].numbers().flat[0]) if name in found else None

    radar = turn.root.attrs.text("instrument_name").removeprefix("None")
    product, rays = f"{turn.format} {radar} {data.name}", Rays(azimuths)
    sweep = rays.sweep(
        **site(source, product, one("longitude"), one("latitude"), one("altitude")),
        elevation_deg=round(turn.elevation_deg, 3),
        gates=len(ranges),
        gate_m=gate_m,
        first_gate_m=float(ranges[0]) - gate_m / 2,
        wavelength_cm=wavelength_cm(None, one("frequency")),
        name=radar,
        beam_width_deg=beam_width_deg(one("radar_beam_width_v"), one("radar_beam_width_h")),
    )
    if moment:
        radians = data.units.lower().startswith("rad")
        coding = cf_coding(source, data, moment, math.degrees(1) if radians else 1.0)
    else:
        coding = cf_coding(source, data, *settle_unit(source, data.units, data.about))
        coding = coding.settled(source, polar=True)
    fills = not (moment or coding.undetect) and source.settings.nodata is None
    if fills and coding.missing:
        message = tr("Where a sweep has no dry gate, its fill value {code:g} is read as no echo.")
        remedy = tr("Set NODATA to it to read it as missing.")
        source.info(f"{message.format(code=coding.missing[0])} {remedy}")

    def decode(raw: Array) -> Array:
        values = coding.decode(unsigned(data, raw))
        return _without_echo(values, coding.quantity) if fills else values

    time = Period.at(from_seconds(_start_seconds(turn.group, part)))
    values = _values(turn.group, data, part, decode)
    return Scan(product, sweep, coding.quantity, time, rays.reader(values))


def _elevations_deg(root: HdfGroup, fixed: Variable, parts: list[slice]) -> Array:
    """The rays' own angles count if they differ: xradar may list the fixed ones out of order."""
    angles = np.atleast_1d(fixed.numbers())
    if "elevation" in root.names:
        rays = root.variables["elevation"].numbers()
        for index, part in enumerate(parts):
            known = rays[part][np.isfinite(rays[part])]
            if len(known) and not abs(np.median(known) - angles[index]) < _POINTING_DEG:
                angles[index] = round(np.median(known), 1)
    return angles


_RAIN_DBZ, _RAIN_MM_H = 15.0, 0.3


def _without_echo(values: Array, quantity: Quantity) -> Array:
    """CfRadial has no code for no echo, so a sweep with no dry gate has its fill value there.

    A ray that has nothing else may have been blanked, and stays missing. So do gates beside rain,
    which never ends that sharply: the radar has censored them.
    """
    if not dry_is_missing(values, quantity):
        return values
    unseen, dry = np.isnan(values), NO_ECHO_DBZ if quantity is Quantity.REFLECTIVITY else 0
    rain = values > (_RAIN_DBZ if quantity is Quantity.REFLECTIVITY else _RAIN_MM_H)
    blanked = unseen.all(axis=1, keepdims=True) | maximum_filter(
        rain, (3, 5), mode=("wrap", "nearest")
    )
    return np.where(unseen & ~blanked, np.float32(dry), values)


def _main_name(source: Source, fields: dict[str, Variable]) -> str | None:
    units = {name: parse_unit(v.units, v.about) for name, v in fields.items()}
    wanted = source.settings.quantity.value or Quantity.REFLECTIVITY
    fitting = [name for name, unit in units.items() if unit and unit[0] is wanted]
    preferred = _PREFERRED if wanted is Quantity.REFLECTIVITY else ()
    only = fitting if len(fitting) == 1 else []
    return main_variable(source, list(fields), [*preferred, *only])


def _values(
    root: HdfGroup, data: Variable, part: slice, decode: Callable[[Array], Array]
) -> Callable[[], Array]:
    def ragged() -> Array:
        """Rays of differing lengths lie end to end."""
        starts, counts = (
            root.variables[name].numbers()[part].astype(int)
            for name in ("ray_start_index", "ray_n_gates")
        )
        check_cells(len(starts), counts.max())
        points = data.read([slice(int(starts.min()), int((starts + counts).max()))])
        gate = np.arange(counts.max())
        index = (starts - starts.min())[:, None] + gate
        return np.where(gate < counts[:, None], decode(points.take(index, mode="clip")), np.nan)

    return ragged if len(data.dims) == 1 else lambda: decode(data.read([part]))
