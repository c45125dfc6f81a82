"""Time exactextract on all bands in one call. Arguments: polygons, folder, the grid's corners."""

import json
import sys
import time
from pathlib import Path

import geopandas
import numpy as np
from exactextract import exact_extract
from exactextract.raster import NumPyRasterSource

polygons, folder = geopandas.read_file(sys.argv[1]), Path(sys.argv[2])
corners = [float(number) for number in sys.argv[3:]]
rain = np.load(folder / "rain.npy")

times = []
for _ in range(2):
    began = time.perf_counter()
    bands = [NumPyRasterSource(band, *corners, name=f"b{n}") for n, band in enumerate(rain)]
    found = exact_extract(bands, polygons, ["mean", "min", "max"], output="pandas")
    times.append(time.perf_counter() - began)
np.save(folder / "means.npy", [found[f"b{n}_mean"] for n in range(len(rain))])
print(json.dumps(min(times)))
