"""CfRadial 1: the rays of all sweeps in one NetCDF array."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ....model.periods import Period, from_seconds
from ....model.quantities import Quantity
from ....support.arrays import Array
from ....support.limits import check_cells
from ....support.text import tr
from ...shared.cf_time import seconds
from ...shared.hdf import Group, Variable
from ..decoding.rays import Rays, chosen_sweep, site, wavelength_cm
from ..decoding.units import parse_unit, settle_unit
from ..decoding.variables import cf_coding, pick, unsigned
from ..scan import Scan, Source

_PREFERRED = ["DBZH", "corrected_reflectivity", "reflectivity", "DBZ", "reflectivity_horizontal"]
_PREFERRED += ["corrected_reflectivity_horizontal", "DBZHC", "REF", "CZ", "DZ", "DBZV"]
_POINTING_DEG = 0.25
_NOT_ROUND = ("rhi", "vertical_pointing", "elevation_surveillance", "pointing", "sunscan", "idle")


def is_cfradial(source: Source) -> bool:
    return source.may_be_netcdf and "sweep_start_ray_index" in source.netcdf.names


def read_cfradial(source: Source) -> list[Scan]:
    root = source.netcdf
    found = root.variables
    data = _field(source, root)
    firsts, lasts = (found[f"sweep_{end}_ray_index"].numbers() for end in ("start", "end"))
    parts = [slice(int(first), int(last) + 1) for first, last in zip(firsts, lasts)]
    angles = _elevations_deg(root, parts)
    named = "sweep_mode" in found and not found["sweep_mode"].numeric
    modes = found["sweep_mode"].strings() if named else [""] * len(angles)
    level = [i for i, mode in enumerate(modes) if not mode.lower().endswith(_NOT_ROUND)]
    index = level[chosen_sweep(source, angles[level].tolist())]
    part = parts[index]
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

    radar = root.attrs.text("instrument_name")
    product, rays = f"CfRadial {radar} {data.name}", Rays(azimuths)
    sweep = rays.sweep(
        **site(source, product, one("longitude"), one("latitude"), one("altitude")),
        elevation_deg=round(float(angles[index]), 3),
        gates=len(ranges),
        gate_m=gate_m,
        first_gate_m=float(ranges[0]) - gate_m / 2,
        wavelength_cm=wavelength_cm(None, one("frequency")),
        name=radar,
    )
    coding = cf_coding(source, data, *settle_unit(source, data.units, data.about))
    coding = coding.settled(source, polar=True)
    if coding.missing and not coding.undetect:
        source.warn(
            tr(
                "Gates with the fill value {code:g} are read as missing. If the radar writes it "
                "where there is no echo, set UNDETECT to it."
            ).format(code=coding.missing[0])
        )
    time = Period.at(from_seconds(np.nanmin(seconds(found["time"])[part])))
    values = _values(root, data, part, lambda raw: coding.decode(unsigned(data, raw)))
    return [Scan(product, sweep, coding.quantity, time, rays.reader(values))]


def _elevations_deg(root: Group, parts: list[slice]) -> Array:
    """The rays' own angles count if they differ: xradar may list the fixed ones out of order."""
    angles = root.variables["fixed_angle"].numbers()
    if "elevation" in root.names:
        rays = root.variables["elevation"].numbers()
        for index, part in enumerate(parts):
            known = rays[part][np.isfinite(rays[part])]
            if len(known) and not abs(np.median(known) - angles[index]) < _POINTING_DEG:
                angles[index] = round(np.median(known), 1)
    return angles


def _field(source: Source, root: Group) -> Variable:
    found = root.variables
    shapes = (found["azimuth"].dims + found["range"].dims, ("n_points",))
    fields = {name: v for name, v in found.items() if v.dims in shapes}
    units = {name: parse_unit(v.units, v.about) for name, v in fields.items()}
    wanted = source.settings.quantity.value or Quantity.REFLECTIVITY
    fitting = [name for name, unit in units.items() if unit and unit[0] is wanted]
    preferred = _PREFERRED if wanted is Quantity.REFLECTIVITY else ()
    only = fitting if len(fitting) == 1 else []
    return fields[pick(source, list(fields), [*preferred, *only])]


def _values(
    root: Group, data: Variable, part: slice, decode: Callable[[Array], Array]
) -> Callable[[], Array]:
    def ragged() -> Array:
        """Rays of differing lengths lie end to end."""
        starts, counts = (
            root.variables[name].numbers()[part].astype(int)
            for name in ("ray_start_index", "ray_n_gates")
        )
        check_cells(len(starts), counts.max())
        points = decode(data.read([slice(int(starts.min()), int((starts + counts).max()))]))
        gate = np.arange(counts.max())
        index = (starts - starts.min())[:, None] + gate
        return np.where(gate < counts[:, None], points.take(index, mode="clip"), np.nan)

    return ragged if len(data.dims) == 1 else lambda: decode(data.read([part]))
