"""CF time series in NetCDF-4, as an orthogonal multidimensional array (CF 1.8, appendix H.2.1)."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from osgeo import gdal

from ...support.arrays import Array
from ...support.feedback import Feedback
from ...support.text import tr
from ...version import VERSION
from ..stack.netcdf import describe
from .settings import ExportSettings
from .timeline import Timeline

_FILL = -9999.0


def write_netcdf(
    path: Path, timeline: Timeline, _settings: ExportSettings, feedback: Feedback
) -> None:
    """Times are the ends of periods, in UTC, with the periods as their bounds."""
    if timeline.lon_lat is None:
        message = tr(
            "The NetCDF file has no longitudes and latitudes, which CF asks for and some "
            "programs need."
        )
        remedy = tr("Give CATCHMENTS and ID_FIELD to add them.")
        feedback.note("export_without_positions", message, remedy)
    driver = gdal.GetDriverByName("netCDF")
    dataset = driver.CreateMultiDimensional(str(path), [], ["CONVENTIONS=CF-1.8"])
    try:
        _fill(dataset.GetRootGroup(), timeline)
    finally:
        del dataset


def _fill(root: gdal.Group, timeline: Timeline) -> None:
    made_by = f"Areal Rain {VERSION}"
    about = {
        "featureType": "timeSeries",
        "title": "Areal precipitation per catchment",
        "source": made_by,
        "history": f"Exported from a catchment table by {made_by}",
    }
    describe(root, about)
    station = root.CreateDimension("station", None, None, len(timeline.names))
    time = root.CreateDimension("time", None, None, len(timeline.edges) - 1)
    sides = root.CreateDimension("nv", None, None, 2)

    names = root.CreateMDArray("station_id", [station], gdal.ExtendedDataType.CreateString())
    describe(names, {"cf_role": "timeseries_id", "long_name": "catchment"})
    names.Write(list(timeline.names))
    _numbers(
        root,
        "time",
        [time],
        timeline.edges[1:],
        standard_name="time",
        long_name="end of the period",
        units="seconds since 1970-01-01 00:00:00",
        calendar="standard",
        axis="T",
        bounds="time_bnds",
    )
    _numbers(root, "time_bnds", [time, sides], np.c_[timeline.edges[:-1], timeline.edges[1:]])
    coordinates = "station_id"
    if timeline.lon_lat is not None:
        lon, lat = timeline.lon_lat.T
        fill = _FILL if np.isnan(lon).any() else None
        _numbers(root, "lon", [station], lon, fill, standard_name="longitude", units="degrees_east")
        _numbers(root, "lat", [station], lat, fill, standard_name="latitude", units="degrees_north")
        coordinates = "lat lon station_id"
    _numbers(
        root,
        "precipitation",
        [station, time],
        timeline.depth_mm,
        fill=_FILL,
        standard_name="lwe_thickness_of_precipitation_amount",
        long_name="mean depth of precipitation on the catchment",
        units="mm",
        cell_methods="area: mean time: sum",
        coordinates=coordinates,
    )


def _numbers(
    root: gdal.Group,
    name: str,
    dimensions: Sequence[gdal.Dimension],
    values: Array,
    fill: float | None = None,
    **attributes: str,
) -> None:
    kind = gdal.ExtendedDataType.Create(gdal.GDT_Float64)
    array = root.CreateMDArray(name, dimensions, kind, ["COMPRESS=DEFLATE"])
    if fill is not None:
        array.SetNoDataValueDouble(fill)
        values = np.where(np.isnan(values), fill, values)
    describe(array, attributes)
    array.Write(values.astype(float).tobytes())
