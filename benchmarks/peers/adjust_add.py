"""wradlib's AdjustAdd with its set-up, on the German hour. Usage: adjust_add.py DATA_FOLDER."""

import json
import sys
import time
from pathlib import Path

import numpy as np
import pandas as pd
import wradlib
import xarray as xr


def main() -> None:
    folder = Path(sys.argv[1]) / "germany"
    scans = xr.open_dataset(folder / "radolan_ry_data_compressed.nc")["RY"]
    depth = scans.sum("time", skipna=False).transpose("y", "x").load()
    gauges = pd.read_csv(folder / "radolan_rain_gauge_data.csv", encoding="latin-1")
    cells = np.stack(np.meshgrid(depth.x, depth.y), axis=-1).reshape(-1, 2)
    sites, amounts = gauges[["x", "y"]].to_numpy(), gauges["rainfall_amount"].to_numpy()
    seconds = []
    for _ in range(3):
        began = time.perf_counter()
        wradlib.adjust.AdjustAdd(sites, cells)(amounts, depth.values.ravel())
        seconds.append(time.perf_counter() - began)
    print(json.dumps({"seconds": min(seconds)}))


if __name__ == "__main__":
    main()
