"""Radar files written to their formats' specifications, by other libraries than read them."""

import io
import tarfile
import zipfile

import h5py
import numpy as np
from osgeo import gdal, osr
from scipy.io import netcdf_file

from arealrain.core.io.radar.read import open_radar
from arealrain.core.io.radar.settings import RadarFileSettings
from support.builders import Notes, at

SITE = {"site_lon": 8.0, "site_lat": 48.0, "site_altitude_m": 1500.0}


def read(*sources, notes=None, **settings):
    return open_radar(sources, RadarFileSettings(**settings), notes or Notes())


def read_bytes(folder, content, name="scan", notes=None, **settings):
    return read(put(folder, {name: content}) / name, notes=notes, **settings)


def values(stack):
    return np.array([field.values for field in stack])


def radolan(minute=0, first=(1,), product="RW", shape=(450, 450), rest="PR E-01INT  60", version=3):
    """A composite at T0 + `minute` that is 0 but for the first cells of its southern row."""
    cells = np.zeros(shape, "u1" if product == "RX" else "<u2")
    cells[0, : len(first)] = first
    grid = f"GP{shape[0]:4d}x{shape[1]:4d}"
    tail = f"VS {version}SW   2.13.1{rest}{grid}MS 10<boo,ros> \x03"
    head = f"{product}{at(minute):%d%H%M}10000{at(minute):%m%y}BY"
    return f"{head}{len(head) + 7 + len(tail) + cells.nbytes:7d}{tail}".encode() + cells.tobytes()


def dx(azimuths=range(360)):
    """Each ray: 10 packed zeros, 17.5 dBZ, a clutter gate, a code of its azimuth, 115 zeros."""
    rays = [[0x2000, a * 10, 5, 0x100A, 100, 0x8064, a % 200, 0x1073] for a in azimuths]
    body = np.array(rays, "<u2").tobytes()
    tail = "VS 2CO0CD2CS0EP0.50.50.50.50.50.50.50.5MS  0\x03\x03"
    return f"DX011200109080624BY{24 + len(tail) + len(body):5d}{tail}".encode() + body


def tar(members, mode="w"):
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode=mode) as archive:
        for name, content in members.items():
            entry = tarfile.TarInfo(name)
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
    return packed.getvalue()


def zipped(members, method=zipfile.ZIP_DEFLATED):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", method) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return packed.getvalue()


def put(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return folder


def hdf5(path, tree):
    """`tree` maps a path to a group's attributes, an array, or an array and its attributes."""
    with h5py.File(path, "w") as file:
        for name, item in tree.items():
            array, attrs = item if isinstance(item, tuple) else (item, {})
            if isinstance(array, dict):
                node, attrs = file.require_group(name), array
            else:
                node = file.create_dataset(name, data=array)
            for key, value in attrs.items():
                node.attrs[key] = np.bytes_(value) if isinstance(value, str) else value
    return path


def netcdf(path, variables, **attrs):
    """`variables` maps a name to its dimensions (spaced), values and attributes."""
    with netcdf_file(path, "w") as file:
        for key, value in attrs.items():
            setattr(file, key, value)
        for name, (dims, data, own) in variables.items():
            data = np.asarray(data)
            data = data.astype("i4") if data.dtype == "i8" else data
            for dim, size in zip(dims.split(), data.shape):
                if dim not in file.dimensions:
                    file.createDimension(dim, size)
            variable = file.createVariable(name, data.dtype, dims.split())
            variable.data[...] = data
            for key, value in own.items():
                setattr(variable, key, np.float64(value) if type(value) is float else value)
    return path


def geotiff(path, bands, crs="EPSG:32632", corner=(5e5, 1e3, 0, 55e5, 0, -1e3), **metadata):
    bands = np.asarray(bands)
    kind, dtype = (gdal.GDT_Byte, "u1") if bands.dtype == "u1" else (gdal.GDT_Float32, "f4")
    count, rows, cols = bands.shape
    options = ["PHOTOMETRIC=MINISBLACK"]
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), cols, rows, count, kind, options)
    dataset.SetGeoTransform(corner)
    if crs:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(crs)
        dataset.SetSpatialRef(reference)
    dataset.SetMetadata(metadata)
    dataset.WriteRaster(0, 0, cols, rows, bands.astype(dtype).tobytes())
    return path
