"""A small sample storm as files, made once for all the tests that run whole jobs."""

import atexit
import shutil
import tempfile
from functools import cache
from pathlib import Path

import numpy as np
from osgeo import gdal

from .qgis_session import run_tool, start


@cache
def sample_files():
    """The outputs of Create sample data, by name."""
    start()
    folder = Path(tempfile.mkdtemp(prefix="arealrain-sample-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return run_tool(
        "createsampledata",
        HOURS=4,
        SIZE_KM=60,
        KM2_PER_GAUGE=150,
        OUTPUT_RADAR=folder / "radar.tif",
        OUTPUT_TRUTH=folder / "truth.tif",
        OUTPUT_GAUGES=folder / "gauges.gpkg",
        OUTPUT_CATCHMENTS=folder / "catchments.gpkg",
    )


def sample_inputs():
    """The inputs of Radar to catchments."""
    files = sample_files()
    names = ("RADAR", "GAUGES", "CATCHMENTS")
    return {"ID_FIELD": "name", **{name: files[f"OUTPUT_{name}"] for name in names}}


def bands(path):
    """A raster's values, shaped (bands, rows, cols), as plain GDAL reads them."""
    values = gdal.Open(str(path)).ReadAsArray()
    return values.reshape(-1, *values.shape[-2:])


def column(rows, name="depth_mm"):
    return np.array([row[name] for row in rows], float)
