"""The whole job as a script of pysteps, wradlib and exactextract, from files to a table.

Usage: whole_job.py FOLDER CATCHMENTS CRS. The folder holds scans.nc (mm/h) and gauges.csv.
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
from pysteps_advection import mean_rate

SCANS_AN_HOUR = 12


def main():
    folder, shapes, crs = Path(sys.argv[1]), sys.argv[2], sys.argv[3]
    began = time.perf_counter()
    scans = xr.open_dataset(folder / "scans.nc")["rate"].sortby("y", ascending=False)
    readings = pd.read_csv(folder / "gauges.csv", parse_dates=["end"])
    catchments = geopandas.read_file(shapes).to_crs(crs)
    stations = readings.drop_duplicates("station")
    to_grid = pyproj.Transformer.from_crs(4326, crs, always_xy=True)
    sites = np.column_stack(to_grid.transform(stations["x"], stations["y"]))
    x, y = scans.x.values, scans.y.values
    adjuster = wradlib.adjust.AdjustAdd(sites, np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2))
    half = (x[1] - x[0]) / 2
    extent = x[0] - half, y[-1] - half, x[-1] + half, y[0] + half
    hours = []
    for hour, (_, seen) in enumerate(readings.groupby("end")):
        rates = scans[hour * SCANS_AN_HOUR : (hour + 1) * SCANS_AN_HOUR + 1].values.astype(float)
        depth = sum(mean_rate(rates[n : n + 2]) for n in range(SCANS_AN_HOUR)) / SCANS_AN_HOUR
        amounts = seen.set_index("station")["depth_mm"].reindex(stations["station"]).to_numpy()
        adjusted = adjuster(amounts, depth.ravel()).reshape(depth.shape)
        hours.append(NumPyRasterSource(adjusted, *extent, name=f"hour{hour}"))
    table = exact_extract(hours, catchments, "mean", output="pandas")
    table.to_csv(folder / "peer.csv")
    seconds = time.perf_counter() - began
    print(json.dumps({"seconds": seconds, "mean_mm": float(np.nanmean(table.to_numpy()))}))


if __name__ == "__main__":
    main()
