"""How time and memory grow with an archive's length, and what the crop to one basin does."""

from __future__ import annotations

import csv
import os
import subprocess
import sys
import tempfile
import time
from contextlib import redirect_stderr
from pathlib import Path
from typing import NamedTuple

import harness
import numpy as np
import whole_job
from whole_job import MULDE

from arealrain.cli.main import main as command

SHORT, DAY, LONG = 6, 24, 60
YEARS_HOURS = 20 * 365.25 * 24


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float


def child(*arguments: object) -> Cost:
    """Each run has its own process, and this one stays small, so that the peak is the run's."""
    began = time.perf_counter()
    process = subprocess.Popen([sys.executable, __file__, *map(str, arguments)])
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    unit = 1 if sys.platform == "darwin" else 1024
    seconds = time.perf_counter() - began
    return Cost(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * unit / 1e6)


def run(folder: Path, name: str, *options: object) -> Cost:
    files = [folder / "scans.nc", "--gauges", folder / "gauges.csv", "--catchments", MULDE]
    output = ["--id-field", "GWKZ", "--output-table", folder / f"{name}.csv"]
    return child("run", *files, *output, "--workers", 1, "--quiet", *options)


def depths(path: Path) -> np.ndarray:
    with path.open(encoding="utf-8") as file:
        return np.array([float(row["depth_mm"]) for row in csv.DictReader(file)])


def main() -> None:
    harness.need_data()
    costs = {}
    with tempfile.TemporaryDirectory() as name:
        for hours in (SHORT, DAY, LONG):
            folder = Path(name, str(hours))
            folder.mkdir()
            child("write", folder, hours)
            raster = folder / "whole.tif"
            costs[hours] = run(folder, "whole", "--whole-rasters", "--output-raster", raster)
            sizes = (file.stat().st_size / 1e6 for file in (raster, folder / "whole.csv"))
            print(
                "{} h: {:.1f} s, CPU {:.1f} s, {:.0f} MB; raster {:.0f} MB, table {:.1f} MB".format(
                    hours, *costs[hours], *sizes
                ),
                flush=True,
            )
        folder = Path(name, str(DAY))
        near = run(folder, "crop")
        print("{} h, cropped to the basin: {:.1f} s, CPU {:.1f} s, {:.0f} MB".format(DAY, *near))
        whole, crop = depths(folder / "whole.csv"), depths(folder / "crop.csv")
    print(
        f"That changes catchment hours of {whole.mean():.2f} mm by "
        f"{np.sqrt(np.mean((crop - whole) ** 2)):.3f} mm (rms), at most "
        f"{np.abs(crop - whole).max():.3f} mm, and their sum by {crop.sum() / whole.sum() - 1:+.2%}"
    )
    short, long = costs[SHORT], costs[LONG]
    for what, found, most in (
        ("Ten times the scans, time", long.seconds / short.seconds, 11),
        ("Ten times the scans, peak memory", long.megabytes / short.megabytes, 1.2),
        ("A day's peak memory in GB", costs[DAY].megabytes / 1000, 1),
    ):
        print(f"{what}: {found:.2f} (at most {most}, {'met' if found <= most else 'MISSED'})")
    hourly = (long.cpu_seconds - short.cpu_seconds) / (LONG - SHORT)
    print(
        f"{hourly:.2f} s of CPU an hour; 20 years take {hourly * YEARS_HOURS / 3600:.0f} core hours"
    )


if __name__ == "__main__":
    if not sys.argv[1:]:
        main()
    elif sys.argv[1] == "write":
        whole_job.HOURS = int(sys.argv[3])
        whole_job.write_inputs(Path(sys.argv[2]))
    else:
        with open(os.devnull, "w") as nowhere, redirect_stderr(nowhere):
            raise SystemExit(command(sys.argv[1:]))
