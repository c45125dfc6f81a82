"""Positions in any CRS, and the true ground distances between them.

A CRS is a string that PROJ understands: WKT, "EPSG:4326" or a PROJ string.
"""

from __future__ import annotations

import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache

import numpy as np
import pyproj
from numpy.typing import ArrayLike
from osgeo import osr

from .arrays import Array
from .errors import InputError
from .text import tr

WGS84 = "EPSG:4326"
_RADIUS_KM = 6378.137
_ECCENTRICITY_SQUARED = 6.69437999014e-3
_NETWORK_SWITCH = threading.Lock()


def _find_proj_data() -> None:
    """In a venv, a distribution's pyproj can fail to find its database. GDAL knows where it is."""
    try:
        pyproj.datadir.get_data_dir()
    except pyproj.exceptions.DataDirError:
        pyproj.datadir.set_data_dir(os.pathsep.join(osr.GetPROJSearchPaths()))


_find_proj_data()


@lru_cache(maxsize=64)
def parse_crs(crs: str) -> pyproj.CRS:
    try:
        return pyproj.CRS.from_user_input(crs)
    except pyproj.exceptions.CRSError as error:
        raise InputError(
            tr("'{crs}' is not a CRS that PROJ knows. Give one such as EPSG:4326.").format(
                crs=crs[:200]
            )
        ) from error


def same_crs(one: str, other: str) -> bool:
    return one == other or parse_crs(one).equals(parse_crs(other), ignore_axis_order=True)


@contextmanager
def _installed_grids_only() -> Iterator[None]:
    """A run is the same on and off line.

    With PROJ_NETWORK=ON, which conda sets, PROJ plans datum shifts on grids from the internet,
    and gives no position at all if it cannot fetch them. The switch is pyproj's, not QGIS's.
    """
    with _NETWORK_SWITCH:
        was_on = pyproj.network.is_network_enabled()
        pyproj.network.set_network_enabled(False)
        try:
            yield
        finally:
            pyproj.network.set_network_enabled(was_on)


@lru_cache(maxsize=64)
def _transformer(source: str, target: str) -> pyproj.Transformer:
    try:
        return pyproj.Transformer.from_crs(parse_crs(source), parse_crs(target), always_xy=True)
    except pyproj.exceptions.ProjError as error:
        raise InputError(
            tr("There is no way from the CRS '{source}' to '{target}'. Check both.").format(
                source=parse_crs(source).name, target=parse_crs(target).name
            )
        ) from error


def transform(x: ArrayLike, y: ArrayLike, source: str, target: str) -> tuple[Array, Array]:
    """Move positions (easting or longitude first) to another CRS; NaN where there is none."""
    east, north = np.broadcast_arrays(np.asarray(x, float), np.asarray(y, float))
    if same_crs(source, target):
        return east, north
    # A list, since pyproj turns a one-element array into a scalar, which numpy deprecates.
    flat = [a.ravel().tolist() if a.size == 1 else a.flatten() for a in (east, north)]
    with _installed_grids_only():
        moved = np.array(_transformer(source, target).transform(flat[0], flat[1]))
    moved[:, ~np.isfinite(moved).all(axis=0)] = np.nan
    return moved[0].reshape(east.shape), moved[1].reshape(east.shape)


def ground_km(x: ArrayLike, y: ArrayLike, crs: str = WGS84) -> Array:
    """Earth-centred positions on the WGS84 ellipsoid, shaped (..., 3).

    The straight distance between two of them is the ground distance, short by 0.001% at 100 km
    and by 0.1% at 1,000 km, whatever the CRS. They can go straight into a k-d tree.
    """
    lon, lat = np.radians(transform(x, y, crs, WGS84))
    normal = _RADIUS_KM / np.sqrt(1 - _ECCENTRICITY_SQUARED * np.sin(lat) ** 2)
    ring = normal * np.cos(lat)
    height = normal * (1 - _ECCENTRICITY_SQUARED) * np.sin(lat)
    return np.stack([ring * np.cos(lon), ring * np.sin(lon), height], axis=-1)


def describe_extent(x: ArrayLike, y: ArrayLike, crs: str) -> str:
    """The longitudes and latitudes that some positions span, for a message."""
    lon, lat = transform(x, y, crs, WGS84)
    if not np.isfinite(lon).any():
        return tr("no valid position in the CRS '{crs}'").format(crs=parse_crs(crs).name)
    return tr("longitude {west:.3f} to {east:.3f}, latitude {south:.3f} to {north:.3f}").format(
        west=np.nanmin(lon), east=np.nanmax(lon), south=np.nanmin(lat), north=np.nanmax(lat)
    )
