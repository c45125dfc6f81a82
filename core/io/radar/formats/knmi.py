"""KNMI's HDF5 composites and polar volumes."""

from __future__ import annotations

import re
from datetime import datetime
from functools import partial

import numpy as np

from ....model.grid import Grid
from ....model.periods import Period
from ....model.quantities import NO_ECHO_DBZ, Quantity
from ....support.text import tr
from ...shared.hdf import HdfGroup, Variable
from ...shared.iso_time import MONTHS, moment
from ..decoding.coding import Coding
from ..decoding.grid_placement import Placement, in_metres, metres_per_unit
from ..decoding.rays import Rays, site
from ..decoding.units import parse_unit, settle_unit
from ..decoding.variables import pick
from ..decoding.volumes import Cut, moments_among, volume_scans
from ..scan import Scan, Source
from .odim.composite import fetch_image

_REFLECTIVITIES = ("Z", "Zv", "uZ", "uZv")
_WAVELENGTH_CM = 5.3
_NUMBER = r"[-+]?\d+\.?\d*(?:[eE][-+]?\d+)?"
_FORMULA = re.compile(rf"GEO=({_NUMBER})\*PV(?:\+?({_NUMBER}))?")


def is_knmi(source: Source) -> bool:
    return source.has_groups("image1", "geographic")


def read_knmi(source: Source) -> list[Scan]:
    root = source.hdf5
    overview = root.group("overview").attrs
    start, end = (knmi_time(overview[f"product_datetime_{edge}"]) for edge in ("start", "end"))
    images: dict[str, HdfGroup] = {}
    for image in root.numbered("image"):
        valid = image.attrs.text("image_datetime_valid")
        if valid and _is_forecast(root, knmi_time(valid), start):
            source.forecasts += 1
        else:
            images.setdefault(image.attrs.text("image_geo_parameter"), image)
    if not images:
        return []
    if source.forecasts:
        end = start
    rain = [name for name in images if parse_unit(_unit(name))]
    name = pick(source, list(images), [*rain, *images])
    image, data = images[name], images[name].variable("image_data")
    coding = _coding(source, image, data, _unit(name)).settled(source)
    period = Period(start, end) if coding.quantity is Quantity.DEPTH else Period.at(end)
    grid = _grid(root.group("geographic"), *data.shape)
    read = partial(Placement(grid).read, partial(fetch_image, data, coding))
    product = f"KNMI {overview.text('product_group_name')}"
    return [Scan(product, grid, coding.quantity, period, read)]


def _is_forecast(root: HdfGroup, valid: datetime, start: datetime) -> bool:
    """A forecast file has an image for each lead time, counted from the product's start."""
    times = {image.attrs.text("image_datetime_valid") for image in root.numbered("image")}
    return len(times - {""}) > 1 and valid > start


def _unit(parameter: str) -> str:
    return parameter.partition("[")[2].rstrip("]")


def _coding(source: Source, image: HdfGroup, data: Variable, unit: str) -> Coding:
    quantity, factor = settle_unit(source, unit)
    calibration = image.group("calibration").attrs
    gain, offset = gain_and_offset(calibration["calibration_formulas"])
    missing = set(calibration.numbers("calibration_missing_data", "calibration_out_of_image"))
    if data.dtype.kind == "u":  # an image that was narrowed to bytes still names 16-bit codes
        missing = {min(code, np.iinfo(data.dtype).max) for code in missing}
    dry = NO_ECHO_DBZ + 1 if quantity is Quantity.REFLECTIVITY else 0
    undetect = (0,) if offset <= dry and data.dtype.kind == "u" else ()
    if undetect and 0 in missing and source.settings.nodata != 0:
        source.info(
            tr(
                "The file calls 0 missing, but KNMI writes it where there is no echo, so it is "
                "read as dry. Set NODATA to 0 to read it as missing."
            )
        )
    return Coding(quantity, gain, offset, tuple(missing - set(undetect)), undetect, factor=factor)


def _grid(geographic: HdfGroup, rows: int, cols: int) -> Grid:
    """The offsets count cells from the projection's origin to the upper left corner."""
    facts = geographic.attrs
    crs = in_metres(geographic.group("map_projection").attrs["projection_proj4_params"])
    unit = facts.text("geo_dim_pixel").upper()
    scale = (
        1.0 if unit.startswith("DEG") else (1 if unit[:1] == "M" else 1000) / metres_per_unit(crs)
    )
    dx, dy = (float(f"{facts[f'geo_pixel_size_{axis}']:.7g}") * scale for axis in "xy")
    left, top = facts["geo_column_offset"] * dx, facts["geo_row_offset"] * dy
    return Grid(crs, left, top, dx, -dy, rows, cols)


def is_knmi_volume(source: Source) -> bool:
    return source.has_groups("overview", "radar1", "scan#")


def read_knmi_volume(source: Source) -> list[Scan]:
    sweeps = source.hdf5.numbered("scan")
    main = pick(
        source, list(dict.fromkeys(n for one in sweeps for n in _names(one))), _REFLECTIVITIES
    )
    cuts = []
    for sweep in sweeps:
        names, make = _names(sweep), partial(_scan, source, sweep)
        moments = {q: partial(make, n, q) for q, n in moments_among(zip(names, names)).items()}
        angle = float(sweep.attrs["scan_elevation"])
        cuts.append(Cut(angle, partial(make, main) if main in names else None, moments))
    return volume_scans(source, cuts)


def _names(sweep: HdfGroup) -> list[str]:
    return [match[1] for name in sweep.names if (match := re.fullmatch(r"scan_(\w+)_data", name))]


def _scan(source: Source, group: HdfGroup, name: str, moment: Quantity | None = None) -> Scan:
    """Rows run clockwise from north, and 0 stands where there is no echo."""
    radar, data = source.hdf5.group("radar1").attrs, group.variable(f"scan_{name}_data")
    product = f"KNMI {radar.text('radar_name')} {name}"
    count, gates = data.shape
    rays = Rays((np.arange(count) + 0.5) * 360 / count)
    sweep = rays.sweep(
        **site(source, product, *radar.numbers("radar_location"), radar.get("radar_height")),
        elevation_deg=round(float(group.attrs["scan_elevation"]), 3),
        gates=gates,
        gate_m=round(float(group.attrs["scan_range_bin"]) * 1000, 3),
        wavelength_cm=_WAVELENGTH_CM,
        name=radar.text("radar_name"),
    )
    quantity = moment or settle_unit(source, "dBZ" if name in _REFLECTIVITIES else "")[0]
    formula = group.group("calibration").attrs[f"calibration_{name}_formulas"]
    coding = Coding(quantity, *gain_and_offset(formula), undetect=(0,)).settled(source)
    time = Period.at(knmi_time(group.attrs["scan_datetime"]))
    return Scan(product, sweep, quantity, time, rays.reader(lambda: coding.decode(data.read())))


def knmi_time(text: str) -> datetime:
    """As in 26-AUG-2010;01:35:00.000, whatever the machine's language."""
    day, month, year, *clock = re.split(r"[-;: ]+", text.upper())
    return moment(year, MONTHS.index(month) + 1, day, *clock)


def gain_and_offset(formula: str) -> tuple[float, float]:
    if not (match := _FORMULA.fullmatch(formula.replace(" ", ""))):
        raise ValueError(tr("its calibration formula is not a straight line"))
    return float(match[1]), float(match[2] or 0)
