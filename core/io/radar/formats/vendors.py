"""Makers' raw formats and CfRadial 2, which the optional library xradar reads."""

from __future__ import annotations

import math
import re
import struct
import weakref
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np

from ....support.errors import InputError
from ....support.extras import import_extra
from ....support.text import tr
from ...shared.hdf import HdfGroup
from ...shared.xarray_groups import HeldGroup
from ..decoding.rays import LIGHT_CM_S, wavelength_cm
from ..decoding.volumes import volume_scans
from ..scan import Scan, Source
from .cfradial import sweep_cuts
from .nexrad.common import BEAM_WIDTH_DEG, WAVELENGTH_CM

_IRIS_WAVELENGTH_AT = 480
_MOST_XML_BYTES = 2**20
_X_BAND_CM = 3.2


class _Antenna(NamedTuple):
    wavelength_cm: float | None = None
    beam_width_deg: float | None = None


def _iris_antenna(source: Source) -> _Antenna:
    return _Antenna(struct.unpack_from("<i", source.head, _IRIS_WAVELENGTH_AT)[0] / 100)


def _rainbow_antenna(source: Source) -> _Antenna:
    with source.opened() as stream:
        header = stream.read(_MOST_XML_BYTES)
    found = (re.search(rb"<%b>([\d.]+)<" % tag, header) for tag in (b"wavelen", b"beamwidth"))
    length, width = (float(match[1]) if match else None for match in found)
    return _Antenna(wavelength_cm(length), width)


class Vendor(NamedTuple):
    """xradar leaves out the `antenna`, and `codes`: the attributes for no echo and no data."""

    name: str
    engine: str
    mark: bytes = b"(?!)"
    codes: Mapping[str, Any] = {}
    antenna: Callable[[Source], _Antenna] = lambda _: _Antenna()


_CFRADIAL_2 = Vendor("CfRadial 2", "cfradial2")
_FURUNO = Vendor(
    "Furuno",
    "furuno",
    rb"[\x40-\xff]\0[\x03\x0a\x67]\0[\xd0-\xff]\x07",
    {"_Undetect": 0},
    lambda _: _Antenna(_X_BAND_CM),
)
OLD_LEVEL_2 = Vendor(
    "NEXRAD Level II",
    "nexradlevel2",
    codes={"_Undetect": 0, "_FillValue": 1},
    antenna=lambda _: _Antenna(WAVELENGTH_CM, BEAM_WIDTH_DEG),
)
_BY_MARK = (
    # xradar decodes IRIS itself: below the threshold is NaN, and the top number is "not scanned".
    Vendor(
        "IRIS RAW",
        "iris",
        rb"\x1b\0.{10}\x1a\0.{10}\x0f\0",
        {"_Undetect": math.nan, "_FillValue": (95.5, 327.67)},
        _iris_antenna,
    ),
    Vendor(
        "Rainbow",
        "rainbow",
        rb"\s*(<\?xml[^>]*>\s*)?<volume\s",
        {"_Undetect": 0},
        _rainbow_antenna,
    ),
    Vendor("Universal Format", "uf", rb"(.{4}|.{2})?UF.{2}(\0[\x2e-\xff]|[\x2e-\xff]\0)"),
    _FURUNO,
)
_SWEEP_GROUP = re.compile(r"sweep_?\d+")


def vendor_of(source: Source) -> Vendor | None:
    if source.may_be_netcdf:
        return _CFRADIAL_2 if _sweep_names(source.netcdf) else None
    return next((one for one in _BY_MARK if re.match(one.mark, source.head, re.DOTALL)), None)


def _sweep_names(root: HdfGroup) -> list[str]:
    return [name for name in root.groups if _SWEEP_GROUP.fullmatch(name)]


def read_through_xradar(source: Source, vendor: Vendor | None = None) -> list[Scan]:
    vendor = vendor or vendor_of(source) or _CFRADIAL_2
    root = source.member.held or HeldGroup(_open(source, vendor))
    groups = [root.group(name) for name in _sweep_names(root)]
    return volume_scans(source, sweep_cuts(source, root, groups, vendor.name))


def _open(source: Source, vendor: Vendor) -> Any:
    try:
        xradar = import_extra("xradar")
    except InputError as error:
        cause = tr("It is in the format {format}.").format(format=vendor.name)
        raise InputError(f"{cause} {error}") from error
    vars(source).pop("netcdf", None)
    # Only its name tells xradar that an old Furuno file is a turn round the horizon.
    upright = ".rhi" in source.file_name.lower()
    path = source.copy(".rhi" if upright else ".scn") if vendor is _FURUNO else source.path
    try:
        if hasattr(xradar, "open_datatree"):
            tree = xradar.open_datatree(path, engine=vendor.engine, mask_and_scale=False)
        else:
            tree = getattr(xradar.io, f"open_{vendor.engine}_datatree")(path, mask_and_scale=False)
    except Exception as error:  # its parsers let through whatever a damaged file makes them raise
        raise ValueError(f"xradar, {vendor.name}: {error!r}") from error
    weakref.finalize(source, tree.close)
    length, width = vendor.antenna(source)
    facts = {"frequency": length and LIGHT_CM_S / length, "radar_beam_width_v": width}
    for name, fact in facts.items():
        if fact and name not in tree.variables:
            tree[name] = np.array(fact)
    for sweep in tree.children.values() if vendor.codes else ():
        for variable in sweep.variables.values():
            if variable.ndim == 2:
                variable.attrs.update({"_FillValue": None, **vendor.codes})
    return tree
