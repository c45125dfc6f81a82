"""Tell a file's format by its content, and hand it to that format's reader."""

from __future__ import annotations

from . import dwd, grib, netcdf3, polar_text
from .cfradial import read_cfradial
from .dx import read_dx
from .gamic import read_gamic
from .hdf import Group
from .knmi import read_knmi
from .netcdf import read_netcdf
from .odim_composite import read_odim_composite
from .odim_polar import read_odim_polar
from .problems import parsing
from .radolan import read_radolan
from .radolan_ascii import ascii_grid, read_radolan_ascii
from .raster import read_raster
from .scan import Scan, Source

_HDF5 = b"\x89HDF\r\n\x1a\n"
_HDF5_PLACES = (0, 512, 1024, 2048)


def scans_of(source: Source) -> list[Scan]:
    head = source.head
    with parsing(source.member.name):
        if dwd.MARK.match(head):
            return read_dx(source) if head.startswith(b"DX") else read_radolan(source)
        if any(head.startswith(_HDF5, place) for place in _HDF5_PLACES):
            return _read_hdf5(source)
        if head.startswith(netcdf3.MARKS):
            netcdf3.check_whole(source.path)
            return _read_any_netcdf(source)
        if grib.MARK.match(head):
            return grib.read_grib(source)
        if grid := ascii_grid(head):
            return read_radolan_ascii(source, grid)
        if polar_text.MARK.match(head):
            return polar_text.read_polar_text(source)
        return read_raster(source)


def _read_hdf5(source: Source) -> list[Scan]:
    root = Group.open(source.path, "HDF5")
    if "dataset1" in root.groups and "what" in root.groups:
        polar = root.group("what").attrs.text("object") in ("PVOL", "SCAN", "ELEV")
        return (read_odim_polar if polar else read_odim_composite)(source, root)
    if "scan0" in root.groups:
        return read_gamic(source, root)
    if "image1" in root.groups and "geographic" in root.groups:
        return read_knmi(source, root)
    del root
    return _read_any_netcdf(source)


def _read_any_netcdf(source: Source) -> list[Scan]:
    root = Group.open(source.path, "netCDF")
    return (read_cfradial if "sweep_start_ray_index" in root.names else read_netcdf)(source, root)
