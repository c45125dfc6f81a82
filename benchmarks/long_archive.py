"""The peak memory of `arealrain run` as an archive grows by years.

Usage: long_archive.py [YEARS]. The grid is small and rain is rare, so that what grows with the
years stands out: the readings, and the list of scans.
"""

from __future__ import annotations

import sys
from datetime import datetime, timedelta
from pathlib import Path

import harness
import numpy as np
from osgeo import ogr
from scaling import Cost, child

from arealrain import core
from arealrain.core.io.stack.write import write_stack_file
from arealrain.core.io.tables.write import write_table_file
from arealrain.core.model.periods import UTC, iso
from arealrain.core.model.table import Shapes, Table

GRID = core.Grid("EPSG:25832", 500_000, 5_600_000, 5000, 5000, 24, 24)
GAUGES, FIRST_YEAR, WET_EVERY_HOURS = 200, 2001, 100
HOUR = timedelta(hours=1)


def write_year(folder: Path, year: int) -> None:
    """Hourly depths in NetCDF, and hourly readings in CSV."""
    start, end = (datetime(one, 1, 1, tzinfo=UTC) for one in (year, year + 1))
    edges = [start + n * HOUR for n in range((end - start) // HOUR + 1)]
    periods = [core.Period(*pair) for pair in zip(edges, edges[1:])]
    row, col = np.random.default_rng(1).uniform(0, GRID.rows, (2, GAUGES))
    sites = [f"G{n},{x:.0f},{y:.0f}" for n, (x, y) in enumerate(zip(*GRID.position(row, col)))]

    def depth(step: int) -> core.Field:
        wave = 2 + np.sin(np.indices(GRID.shape).sum(axis=0) / 5 + step)
        values = wave.round(2) * (step % WET_EVERY_HOURS == 0)
        return core.Field(values, GRID, core.Quantity.DEPTH, periods[step])

    stack = core.Stack(GRID, core.Quantity.DEPTH, periods, lambda steps: map(depth, steps))
    write_stack_file(folder / "radar.nc", stack, {})
    with (folder / "gauges.csv").open("w", encoding="utf-8") as file:
        file.write("station,x,y,start,end,depth_mm\n")
        for field in stack:
            times = f"{iso(field.period.start)},{iso(field.period.end)}"
            read = (1.2 * GRID.sample(field.values, row, col)).round(1).tolist()
            file.writelines(f"{site},{times},{mm}\n" for site, mm in zip(sites, read))


def run(years: int, scratch: Path) -> Cost:
    folders = [
        harness.kept_inputs(f"archive-{year}", lambda new, year=year: write_year(new, year))
        for year in range(FIRST_YEAR, FIRST_YEAR + years)
    ]
    area = ogr.CreateGeometryFromWkt("POINT (560000 5540000)").Buffer(30_000)
    basin = Table(
        {}, [[ogr.ForceToMultiPolygon(area).ExportToWkb()]], Shapes("MultiPolygon", GRID.crs)
    )
    write_table_file(scratch / f"basin-{years}.gpkg", basin, {})
    return child(
        "run",
        *(folder / "radar.nc" for folder in folders),
        *("--gauges", *(folder / "gauges.csv" for folder in folders), "--gauges-crs", GRID.crs),
        *("--catchments", scratch / f"basin-{years}.gpkg"),
        *("--output-table", scratch / "rain.csv", "--workers", 1, "--quiet"),
    )


def main() -> None:
    most = int(sys.argv[1]) if sys.argv[1:] else 4
    with harness.scratch() as scratch:
        for years in (1, most):
            cost = run(years, scratch)
            print(
                f"{years} year(s), {years * 8766 * GAUGES / 1e6:.1f} million readings: "
                f"{cost.cpu_seconds:.0f} s of CPU time, {cost.megabytes:.0f} MB at the peak",
                flush=True,
            )


if __name__ == "__main__":
    main()
