"""Hourly depths adjusted by wradlib's AdjustAdd and averaged by exactextract, files to table.

Usage: basin_year.py FOLDER TABLE. The folder holds hours.nc, gauges.csv and catchments.gpkg.
"""

import json
import sys
import time
from pathlib import Path

import geopandas
import numpy as np
import pandas as pd
import pyproj
import wradlib
import xarray as xr
from exactextract import exact_extract
from exactextract.raster import NumPyRasterSource


def main():
    folder, output = Path(sys.argv[1]), sys.argv[2]
    began = time.perf_counter()
    depths = xr.open_dataset(folder / "hours.nc")["depth"].sortby("y", ascending=False)
    readings = pd.read_csv(folder / "gauges.csv", parse_dates=["end"])
    catchments = geopandas.read_file(folder / "catchments.gpkg")
    stations = readings.drop_duplicates("station")
    amounts = readings.pivot(index="end", columns="station", values="depth_mm")[stations["station"]]
    own_crs = (folder / "gauges.prj").read_text()
    to_grid = pyproj.Transformer.from_crs(own_crs, catchments.crs, always_xy=True)
    sites = np.column_stack(to_grid.transform(stations["x"], stations["y"]))
    x, y = depths.x.values, depths.y.values
    adjuster = wradlib.adjust.AdjustAdd(sites, np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2))
    half = (x[1] - x[0]) / 2
    extent = x[0] - half, y[-1] - half, x[-1] + half, y[0] + half
    hours = []
    for hour, (seen, depth) in enumerate(zip(amounts.to_numpy(), depths.values)):
        adjusted = adjuster(seen, depth.ravel()).reshape(depth.shape)
        hours.append(NumPyRasterSource(adjusted, *extent, name=f"hour{hour}"))
    table = exact_extract(hours, catchments, "mean", output="pandas")
    table.to_csv(output)
    seconds = time.perf_counter() - began
    print(json.dumps({"seconds": seconds, "mean_mm": float(np.nanmean(table.to_numpy()))}))


if __name__ == "__main__":
    main()
