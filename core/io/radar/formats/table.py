"""The table of radar formats: how each is recognised by its content, and its reader."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ...shared.file_errors import parsing
from ..questions import asking_for_times
from ..scan import Scan, Source
from . import cfradial, gamic, grib, knmi, polar_text, raster
from .dwd import dx, radolan, radolan_ascii
from .netcdf import grids
from .odim import composite, polar


class Format(NamedTuple):
    recognises: Callable[[Source], object]
    read: Callable[[Source], list[Scan]]


FORMATS = (
    Format(dx.is_dx, dx.read_dx),
    Format(radolan.is_radolan, radolan.read_radolan),
    Format(polar.is_odim_polar, polar.read_odim_polar),
    Format(composite.is_odim, composite.read_odim_composite),
    Format(gamic.is_gamic, gamic.read_gamic),
    Format(knmi.is_knmi, knmi.read_knmi),
    Format(cfradial.is_cfradial, cfradial.read_cfradial),
    Format(grids.is_netcdf, grids.read_netcdf),
    Format(grib.is_grib, grib.read_grib),
    Format(radolan_ascii.ascii_grid, radolan_ascii.read_radolan_ascii),
    Format(polar_text.is_polar_text, polar_text.read_polar_text),
    Format(lambda _: True, raster.read_raster),
)
"""The first that recognises a file reads it, so the special come before the general."""


def scans_of(source: Source) -> list[Scan]:
    with parsing(source.member.name), asking_for_times():
        return next(one for one in FORMATS if one.recognises(source)).read(source)
