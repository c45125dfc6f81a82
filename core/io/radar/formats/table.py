"""The table of radar formats: how each is recognised by its content, and its reader."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ....support.file_errors import parsing
from ..questions import asking_for_times
from ..scan import Scan, Source
from . import cfradial, gamic, imerg, knmi, nimrod, polar_text, raster, unread, vendors, xmrg
from .dwd import dx, radolan, radolan_ascii
from .grib import fields
from .netcdf import grids
from .nexrad import level2, level3
from .odim import composite, polar


class RadarFormat(NamedTuple):
    recognises: Callable[[Source], object]
    read: Callable[[Source], list[Scan]]


FORMATS = (
    RadarFormat(dx.is_dx, dx.read_dx),
    RadarFormat(radolan.is_radolan, radolan.read_radolan),
    RadarFormat(polar.is_odim_polar, polar.read_odim_polar),
    RadarFormat(composite.is_odim, composite.read_odim_composite),
    RadarFormat(gamic.is_gamic, gamic.read_gamic),
    RadarFormat(knmi.is_knmi_volume, knmi.read_knmi_volume),
    RadarFormat(knmi.is_knmi, knmi.read_knmi),
    RadarFormat(imerg.is_imerg, imerg.read_imerg),
    RadarFormat(cfradial.is_cfradial, cfradial.read_cfradial),
    RadarFormat(vendors.vendor_of, vendors.read_through_xradar),
    RadarFormat(grids.is_netcdf, grids.read_netcdf),
    RadarFormat(fields.is_grib, fields.read_grib),
    RadarFormat(level2.is_level2, level2.read_level2),
    RadarFormat(level3.is_level3, level3.read_level3),
    RadarFormat(nimrod.is_nimrod, nimrod.read_nimrod),
    RadarFormat(xmrg.is_xmrg, xmrg.read_xmrg),
    RadarFormat(radolan_ascii.ascii_grid, radolan_ascii.read_radolan_ascii),
    RadarFormat(polar_text.is_polar_text, polar_text.read_polar_text),
    RadarFormat(unread.why_unread, unread.refuse),
    RadarFormat(lambda _: True, raster.read_raster),
)
"""The first that recognises a file reads it, so the special come before the general."""


def scans_of(source: Source) -> list[Scan]:
    with parsing(source.member.name), asking_for_times():
        return next(one for one in FORMATS if one.recognises(source)).read(source)
