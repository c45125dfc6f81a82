"""Cross-validate wradlib's and mergeplg's adjustments on the arrays that accuracy.py saved.

Both get only the cells around the gauges. That changes no estimate at a gauge, since they read
the radar nowhere else, and it saves interpolating a national grid for every fold.
"""

import json
import sys
import warnings
from functools import partial

import numpy as np
import xarray as xr
from mergeplg import merge
from wradlib import adjust

VARIOGRAM = {"sill": 1.0, "range": 30_000, "nugget": 0.1}


def wradlib_adjuster(kind, cells, gauges, **options):
    adjuster = kind(gauges[:, :2], cells[:, :2], **options)
    return lambda radar, depths: adjuster(depths, radar)


def mergeplg_adjuster(kind, cells, gauges):
    names = ("x_grid", "y_grid", "lon", "lat")
    around = {name: (("y", "x"), cells[None, :, n]) for n, name in enumerate(names)}
    grid = xr.DataArray(np.zeros((1, len(cells))), around, ("y", "x"))
    grid = grid.assign_coords(x=np.arange(len(cells)), y=[0], time=np.datetime64(0, "ns"))
    at = {name: ("id", gauges[:, n]) for n, name in enumerate(("x", "y", "lon", "lat"))}
    points = xr.DataArray(np.zeros(len(gauges)), at, "id")
    points = points.assign_coords(id=np.arange(len(gauges)), time=grid.time)
    # A gauge is a point: cutting it into pieces like a microwave link only costs memory.
    merger = kind(grid, ds_gauges=points, variogram_parameters=VARIOGRAM, discretization=1)

    def merged(radar, depths):
        found = merger(grid.copy(data=radar[None]), da_gauges=points.copy(data=depths))
        return found.rainfall.values[0]

    return merged


ADJUSTERS = {
    "wradlib GageOnly": partial(wradlib_adjuster, adjust.GageOnly),
    "wradlib AdjustAdd": partial(wradlib_adjuster, adjust.AdjustAdd),
    "wradlib AdjustAdd, one cell": partial(wradlib_adjuster, adjust.AdjustAdd, nnear_raws=1),
    "mergeplg external drift": partial(mergeplg_adjuster, merge.MergeKrigingExternalDrift),
    "mergeplg additive kriging": partial(mergeplg_adjuster, merge.MergeDifferenceOrdinaryKriging),
}


def main(path):
    warnings.simplefilter("ignore")
    given = dict(np.load(path))
    estimates = {}
    for name, make in ADJUSTERS.items():
        # mergeplg reads one cell a gauge, so it needs no others.
        keep = np.unique(given["holding"]) if "mergeplg" in name else np.arange(len(given["cells"]))
        holding = np.searchsorted(keep, given["holding"])
        found = np.full((len(given["withheld"]), *given["depths"].shape), np.nan)
        for split, out in enumerate(given["withheld"]):
            adjusted = make(given["cells"][keep], given["gauges"][~out])
            for period, (radar, depths) in enumerate(zip(given["radar"], given["depths"])):
                found[split, period, out] = adjusted(radar[keep], depths[~out])[holding[out]]
        estimates[name] = found.tolist()
    print(json.dumps(estimates))


if __name__ == "__main__":
    main(sys.argv[1])
