"""The whole job from files to table, with the defaults, beside the cost of reading its scans and
beside a script of the peers.

Usage: whole_job.py [--no-peer]
"""

from __future__ import annotations

import csv
import sys
import tempfile
from collections import deque
from dataclasses import replace
from datetime import timedelta
from functools import partial
from pathlib import Path

import harness
import numpy as np
from advection import german_rates
from cases import RADOLAN_CRS, germany

from arealrain import core
from arealrain.core.io.gauges.layer import gauge_table
from arealrain.core.io.stack.write import write_stack_file
from arealrain.core.io.tables.write import write_table_file
from arealrain.core.model.periods import to_seconds
from arealrain.core.support.feedback import SILENT

HOURS = 6
MOST_READINGS = 10
"""The job may cost as much as reading its scans this many times."""
MULDE = harness.DATA / "catchments" / "freiberger_mulde.shp"


def write_inputs(folder: Path) -> None:
    """Germany's hour over and over: 73 scans of 900 x 900 cells, and 6 readings a gauge."""
    scans = german_rates(12 * HOURS + 1)
    write_stack_file(folder / "scans.nc", scans, {})
    hour = germany(harness.DATA).gauges
    gauges = hour.keep(np.tile(np.arange(len(hour.station)), HOURS))
    step = int(timedelta(hours=1).total_seconds())
    start = to_seconds(scans.span.start) + step * np.repeat(np.arange(HOURS), len(hour.station))
    gauges = replace(gauges, start=start, end=start + step)
    write_table_file(folder / "gauges.csv", gauge_table(gauges), {})


def ours(folder: Path, whole: bool = False) -> None:
    job = core.Job(
        core.open_radar([folder / "scans.nc"], feedback=SILENT),
        core.read_gauges(folder / "gauges.csv", feedback=SILENT),
        core.read_catchments(MULDE, "GWKZ", feedback=SILENT),
        feedback=SILENT,
    )
    if whole:
        deque(job, 0)
    else:
        core.write_results(job, folder / "ours.csv")


def read(folder: Path) -> None:
    deque(core.open_radar(folder / "scans.nc", feedback=SILENT), 0)


def beside_reading(folder: Path) -> None:
    """They take turns, so that all meet the same load."""
    works = partial(ours, folder), partial(ours, folder, whole=True), partial(read, folder)
    runs = [[harness.best_of(work, 1) for work in works] for _ in range(3)]
    job_s, whole_s, read_s = np.median(runs, axis=0)
    verdict = "met" if job_s <= MOST_READINGS * read_s else "MISSED"
    print(
        f"The job takes {job_s:.2f} s and reading its scans {read_s:.2f} s: "
        f"{job_s / read_s:.1f} times (at most {MOST_READINGS}, {verdict}). "
        f"With every cell of the grid adjusted: {whole_s:.2f} s, {whole_s / read_s:.1f} times",
        flush=True,
    )


def main() -> None:
    harness.need_data()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_inputs(folder)
        beside_reading(folder)
        if "--no-peer" in sys.argv:
            return
        seconds = harness.best_of(lambda: ours(folder), 2)
        peer = harness.run_peer("whole_job.py", folder, MULDE, RADOLAN_CRS)
        with (folder / "ours.csv").open(encoding="utf-8") as file:
            mean_mm = np.mean([float(row["depth_mm"]) for row in csv.DictReader(file)])
    work = "the whole job, files to table: 6 hours of 900 x 900 scans"
    harness.report_ratio(work, "pysteps, wradlib, exactextract", seconds, peer["seconds"], 5)
    print(f"Mean catchment depth: ours {mean_mm:.3f}, the peers' {peer['mean_mm']:.3f} mm an hour")


if __name__ == "__main__":
    main()
