"""Time and memory of importing gauge readings, against their number. Both should be linear.

Each size runs in a process of its own, from a long CSV to a GeoPackage gauge layer. Read span
by span, as the command does it, the memory should not grow at all.
"""

from __future__ import annotations

import json
import subprocess
import sys
import tempfile
import time
from datetime import timedelta
from pathlib import Path

import harness  # noqa: F401
import numpy as np

from arealrain.core.io.gauges.layer import gauge_table
from arealrain.core.io.gauges.read import read_gauges
from arealrain.core.io.gauges.spool import spooled_gauges
from arealrain.core.io.tables.write import write_table_file
from arealrain.core.model.periods import Period

SIZES = (500_000, 1_500_000, 5_000_000)
STATIONS = 100
MOST_GROWTH = 1.5
"""How much more a reading may cost at the largest size than at the smallest."""


def write_csv(path: Path, readings: int) -> None:
    random = np.random.default_rng(1)
    steps = readings // STATIONS
    times = (np.datetime64("2021-01-01T00:00") + 5 * np.arange(steps)).astype(str).tolist()
    with path.open("w") as file:
        file.write("station,lon,lat,time,rain_mm\n")
        for n in range(STATIONS):
            depths = (random.exponential(0.5, steps) * (random.random(steps) < 0.1)).round(2)
            place = f"{n:05},{8 + n % 10 / 5:.4f},{50 + n // 10 / 5:.4f}"
            file.writelines(f"{place},{t},{mm}\n" for t, mm in zip(times, depths.tolist()))


def peak_bytes() -> int:
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (
        1 if sys.platform == "darwin" else 1024
    )


def measure(path: Path) -> dict[str, float]:
    before, began = peak_bytes(), time.process_time()
    gauges = read_gauges(path)
    read = time.process_time()
    write_table_file(path.with_suffix(".gpkg"), gauge_table(gauges), {})
    return {
        "readings": len(gauges.station),
        "read_s": read - began,
        "all_s": time.process_time() - began,
        "bytes": peak_bytes() - before,
    }


def measure_by_span(path: Path) -> dict[str, float]:
    before, began, count = peak_bytes(), time.process_time(), 0
    with spooled_gauges([path]) as spool:
        start = spool.span.start
        while start < spool.span.end:
            count += len(spool.during(Period(start, start := start + timedelta(1))).end)
    return {"readings": count, "all_s": time.process_time() - began, "bytes": peak_bytes() - before}


def in_a_process(size: int, *arguments: object) -> dict[str, float]:
    command = [sys.executable, __file__, *map(str, arguments)]
    found = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)
    if found["readings"] != size:
        raise SystemExit(f"{found['readings']} of {size} readings were imported.")
    return found


def main() -> None:
    print(
        "| readings | read (CPU) | read and write (CPU) | a reading | peak memory | a reading | "
        "by span (CPU) | its peak memory |"
    )
    print("|---" * 8 + "|")
    costs = []
    for size in SIZES:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "gauges.csv")
            write_csv(path, size)
            found, by_span = in_a_process(size, path), in_a_process(size, path, "by span")
        costs.append((found["all_s"] / size, found["bytes"] / size))
        seconds, held = costs[-1]
        print(
            f"| {size:,} | {found['read_s']:.1f} s | {found['all_s']:.1f} s | "
            f"{seconds * 1e6:.1f} µs | {found['bytes'] / 2**20:.0f} MB | {held:.0f} B | "
            f"{by_span['all_s']:.1f} s | {by_span['bytes'] / 2**20:.0f} MB |",
            flush=True,
        )
    for name, growth in zip(("Time", "Memory"), np.divide(costs[-1], costs[0])):
        verdict = "met" if growth <= MOST_GROWTH else "MISSED"
        print(f"{name} a reading grows by {growth:.2f} (at most {MOST_GROWTH}, {verdict})")


if __name__ == "__main__":
    if len(sys.argv) > 1:
        print(json.dumps((measure_by_span if sys.argv[2:] else measure)(Path(sys.argv[1]))))
    else:
        main()
