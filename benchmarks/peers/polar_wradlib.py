"""wradlib's gate-by-gate attenuation and gridding, on all sweeps at once as it prefers."""

import json
import sys
import time
import warnings
from pathlib import Path

import numpy as np
import pyproj
import wradlib


def work(dbz, task):
    sweep, grid = task["sweep"], task["grid"]
    a, b = task["k_z"]
    coefficients = {"a": a, "b": b, "gate_length": sweep["gate_m"] / 1000}
    path = wradlib.atten.correct_attenuation_hb(
        dbz, coefficients=coefficients, mode="warn", thrs=np.inf
    )
    corrected = (dbz + np.fmin(path, task["cap_db"])).reshape(len(dbz), -1)
    gates = wradlib.georef.spherical_to_proj(
        (np.arange(sweep["gates"]) + 0.5) * sweep["gate_m"],
        (np.arange(sweep["rays"]) + 0.5) * 360 / sweep["rays"],
        sweep["elevation_deg"],
        (sweep["lon"], sweep["lat"], sweep["altitude_m"]),
        crs=pyproj.CRS(grid["crs"]),
    )[..., :2].reshape(-1, 2)
    x, y = np.meshgrid(
        grid["left"] + (np.arange(grid["cols"]) + 0.5) * grid["dx"],
        grid["top"] - (np.arange(grid["rows"]) + 0.5) * grid["dy"],
    )
    interpolate = getattr(wradlib.ipol, task["interpolator"])(gates, np.c_[x.ravel(), y.ravel()])
    if task["interpolator"] == "Nearest":
        grids = interpolate(corrected.T)
    else:
        grids = wradlib.trafo.decibel(interpolate(wradlib.trafo.idecibel(corrected.T)))
    return grids.T.reshape(len(dbz), *x.shape)


def main():
    warnings.simplefilter("ignore")  # rays that run away overflow before they are capped
    folder, task = Path(sys.argv[1]), json.loads(sys.argv[2])
    dbz, seconds = np.load(folder / "dbz.npy"), []
    for _ in range(3):
        began = time.perf_counter()
        grids = work(dbz, task)
        seconds.append(time.perf_counter() - began)
    np.save(folder / "grids.npy", grids)
    print(json.dumps({"seconds": min(seconds), "version": wradlib.__version__}))


if __name__ == "__main__":
    main()
