"""Reading one series in each layout of GeoTIFF and NetCDF, against the best of its kind.

Compression has its own cost, so packed files are compared with packed ones. Each file is read in a
process of its own, which gives its processor time and the memory that reading adds.
"""

from __future__ import annotations

import json
import resource
import subprocess
import sys
from datetime import datetime, timezone
from pathlib import Path

import h5py
import harness
import numpy as np
from osgeo import gdal

from arealrain.core import RadarFileSettings, open_radar
from arealrain.core.support.feedback import SILENT

SHAPES = ((800, 200, 200), (2400, 200, 200))
MOST_RATIO = 3
TIFFS = {
    "bands in strips": "INTERLEAVE=BAND",
    "bands in tiles": "INTERLEAVE=BAND TILED=YES",
    "pixels in strips": "INTERLEAVE=PIXEL",
    "pixels in tiles of 64": "INTERLEAVE=PIXEL TILED=YES BLOCKXSIZE=64 BLOCKYSIZE=64",
    "pixels in tiles of 256": "INTERLEAVE=PIXEL TILED=YES",
}
CHUNKS = {"a step": (1, 200, 200), "100 steps": (100, 50, 50), "all steps": (None, 10, 10)}


def write_tiff(path: Path, rain: np.ndarray, options: list[str]) -> None:
    steps, rows, cols = rain.shape
    driver = gdal.GetDriverByName("GTiff")
    dataset = driver.Create(str(path), cols, rows, steps, gdal.GDT_Float32, options)
    dataset.SetGeoTransform((5e5, 1e3, 0, 55e5, 0, -1e3))
    dataset.WriteRaster(0, 0, cols, rows, rain.tobytes())


def write_netcdf(path: Path, rain: np.ndarray, chunks: tuple, packed: bool) -> None:
    with h5py.File(path, "w") as file:
        sizes = tuple(size or len(rain) for size in chunks)
        data = file.create_dataset("rain", data=rain, chunks=sizes, compression=packed or None)
        for dim, name, count in zip(data.dims, ("time", "y", "x"), rain.shape):
            file[name] = 5e5 + 1e3 * np.arange(count)
            file[name].make_scale()
            dim.attach_scale(file[name])


def write_all(folder: Path, shape: tuple[int, int, int]) -> None:
    gdal.SetCacheMax(2**31)
    random = np.random.default_rng(1)
    rain = (random.standard_exponential(shape, np.float32) - 2).clip(0).round(1)
    for packed, kind in enumerate(("plain", "packed")):
        for name, options in TIFFS.items():
            packing = ["COMPRESS=DEFLATE", "ZLEVEL=1"] * packed
            write_tiff(folder / f"GeoTIFF, {kind}; {name}.tif", rain, options.split() + packing)
        for name, chunks in CHUNKS.items():
            write_netcdf(folder / f"NetCDF, {kind}; chunks of {name}.nc", rain, chunks, packed)


def peak_mb() -> float:
    unit = 1 if sys.platform == "darwin" else 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 1e6


def measure(path: str) -> list[float]:
    first = datetime(2024, 1, 1, tzinfo=timezone.utc)
    settings = RadarFileSettings(crs="EPSG:32632", quantity="rate", first_time=first, step=5)
    before, sums = peak_mb(), []

    def read() -> None:
        sums.append(sum(float(one.values.sum()) for one in open_radar(path, settings, SILENT)))

    seconds = min(harness.cpu_seconds(read) for _ in range(2))
    return [seconds, peak_mb() - before, sums[0]]


def in_child(*arguments: object) -> str:
    """A child inherits its parent's peak memory, so even the writing is done in one."""
    command = [sys.executable, __file__, *map(str, arguments)]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def main() -> None:
    print("| steps | file | layout | time | times the best | added memory |")
    print("|---|---|---|---|---|---|")
    for shape in SHAPES:
        with harness.scratch() as folder:
            in_child("write", folder, *shape)
            found = {
                tuple(path.stem.split("; ")): json.loads(in_child("read", path))
                for path in sorted(folder.iterdir())
            }
        totals = [total for *_, total in found.values()]
        np.testing.assert_allclose(totals, totals[0], 1e-6)
        for (kind, layout), (seconds, mb, _) in found.items():
            ratio = seconds / min(one[0] for key, one in found.items() if key[0] == kind)
            verdict = "" if ratio <= MOST_RATIO else ", MISSED"
            cells = shape[0], kind, layout, f"{seconds:.2f} s", f"{ratio:.1f}{verdict}"
            print("|", " | ".join(map(str, cells)), f"| {mb:.0f} MB |", flush=True)


if __name__ == "__main__":
    if sys.argv[1:2] == ["write"]:
        write_all(Path(sys.argv[2]), tuple(map(int, sys.argv[3:])))
    elif sys.argv[1:2] == ["read"]:
        print(json.dumps(measure(sys.argv[2])))
    else:
        main()
