"""Terrain models around the radar of `sweeps.sweep`, and volumes that they block."""

import numpy as np
from osgeo import gdal, osr

from .builders import LOCAL_CRS
from .sweeps import odim_volume


def raster_file(path, values, placed, crs=LOCAL_CRS, nodata=None):
    rows, cols = values.shape
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), cols, rows, 1, gdal.GDT_Float32)
    dataset.SetGeoTransform(placed)
    if crs:
        system = osr.SpatialReference()
        system.SetFromUserInput(crs)
        dataset.SetSpatialRef(system)
    if nodata is not None:
        dataset.GetRasterBand(1).SetNoDataValue(nodata)
    dataset.GetRasterBand(1).WriteArray(values)
    return path


def dem_file(path, height, reach_km=42, cell_km=0.2, **more):
    """`height` gives metres for km east and north of the radar."""
    x = np.arange(-reach_km + cell_km / 2, reach_km, cell_km)
    east, north = np.meshgrid(x, -x)
    placed = -reach_km * 1e3, cell_km * 1e3, 0, reach_km * 1e3, 0, -cell_km * 1e3
    return raster_file(path, height(east, north) + 0.0 * east, placed, **more)


def ridges(east_m=0, west_m=0):
    """On a plain just below the antenna, quarter circles from 9.6 to 10 km out."""

    def height(x, y):
        ring = (abs(np.hypot(x, y) - 9.8) < 0.4) & (abs(x) > abs(y))
        return np.where(ring, np.where(x > 0, east_m, west_m), -5)

    return height


def storm_volume(minute):
    """Rain of 30 dBZ below and 27 above, with a spike of clutter and a phase that rises."""
    low = np.full((72, 30), 30.0)
    low[0, 5] = 60
    phase = np.tile(np.arange(30.0) * (0.2 + minute / 200) + 20, (72, 1))
    return {
        0.5: {"DBZH": low, "PHIDP": phase, "RHOHV": np.full(low.shape, 0.99)},
        2.5: {"DBZH": np.full(low.shape, 27.0), "PHIDP": phase},
    }


def volume_files(folder, minute, apart=False):
    """One file, or one for each sweep and moment; those of the higher sweep are 40 s later."""
    folder.mkdir(exist_ok=True)
    volume = storm_volume(minute)
    if not apart:
        return [odim_volume(folder / f"{minute:03}.h5", volume, minute)]
    return [
        odim_volume(
            folder / f"{minute:03} {angle} {name}.h5",
            {angle: {name: values}},
            minute,
            40 * (angle > 1),
        )
        for angle, moments in volume.items()
        for name, values in moments.items()
    ]
