"""Tell a file's format by its content, and hand it to that format's reader."""

from __future__ import annotations

from .hdf import Group
from .netcdf import read_netcdf
from .problems import parsing
from .raster import read_raster
from .scan import Scan, Source


def scans_of(source: Source) -> list[Scan]:
    with parsing(source.member.name):
        if source.head.startswith((b"\x89HDF", b"CDF")):
            return read_netcdf(source, Group.open(source.path, "netCDF"))
        return read_raster(source)
