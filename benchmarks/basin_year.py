"""A year of hours for one basin, from files to table, beside wradlib and exactextract.

Usage: basin_year.py [--days N] [--profile FILE]. With --profile only our side runs, under cProfile.
It also gives the cost of a dry hour and of one without radar.
"""

from __future__ import annotations

import argparse
import cProfile
import csv
import shutil
from collections import deque
from dataclasses import replace
from datetime import datetime, timedelta
from pathlib import Path

import harness
import numpy as np
from osgeo import ogr

from arealrain import core
from arealrain.core.io.gauges.layer import gauge_table
from arealrain.core.io.stack.write import write_stack_file
from arealrain.core.io.tables.write import write_table_file
from arealrain.core.model.periods import UTC, to_seconds
from arealrain.core.model.table import Shapes, Table
from arealrain.core.support.feedback import SILENT
from arealrain.core.validation.simulation.settings import Errors, StormSettings

SIDE_KM, GAUGES, STORMS = 120, 30, 8
WET_HOURS, CYCLE_HOURS = 6, 42
START = datetime(2023, 1, 1, tzinfo=UTC)
STORM = StormSettings(
    size_km=SIDE_KM, hours=WET_HOURS, km2_per_gauge=SIDE_KM**2 / GAUGES, errors=Errors(gaps=False)
)


def wet_hours() -> tuple[np.ndarray, np.ndarray, core.Gauges, core.Grid]:
    """The radar's and the gauges' hourly depths in several simulated storms, over one network."""
    radar, readings = [], []
    first = core.simulate(STORM)
    grid, network = first.grid, first.gauges
    random = np.random.default_rng(1)
    for seed in range(1, STORMS + 1):
        storm = core.simulate(replace(STORM, seed=seed))
        job = core.Job(storm.radar, None, storm.catchments, feedback=SILENT)
        for hour, depth in zip(storm.hours, job.depths(storm.hours)):
            truth = storm.true_depth(hour).values
            at_gauges = grid.sample(truth, *grid.locate(network.x, network.y, network.crs))
            radar.append(depth.values.round(2))
            readings.append((at_gauges * random.lognormal(0, 0.1, GAUGES)).round(1))
    return np.array(radar), np.array(readings), network, grid


def catchments(grid: core.Grid) -> Table:
    """The 20 tiles of a 5 x 4 pattern, with winding sides of 50 points each."""
    along = np.linspace(0, 1, 50, endpoint=False)
    across = np.r_[along, np.ones(50), 1 - along, np.zeros(50)]
    down = np.roll(across, 50)
    rows = []
    for number, (i, j) in enumerate(np.ndindex(4, 5), 1):
        row, col = 15 + (i + down) * 22.5, 15 + (j + across) * 18
        x, y = grid.position(row + 2 * np.sin(col / 4), col + 2 * np.sin(row / 5))
        ring = ",".join(f"{a:.1f} {b:.1f}" for a, b in [*zip(x, y), (x[0], y[0])])
        rows.append([f"C{number}", ogr.CreateGeometryFromWkt(f"MULTIPOLYGON((({ring})))")])
    shaped = [[name, shape.ExportToWkb(ogr.wkbNDR)] for name, shape in rows]
    return Table({"name": str}, shaped, Shapes("MultiPolygon", grid.crs))


def write_inputs(folder: Path, hours: int) -> None:
    """Six wet hours in every 42, as hourly depths in NetCDF and hourly readings in CSV."""
    radar, readings, network, grid = wet_hours()
    cycle, within = np.divmod(np.arange(hours), CYCLE_HOURS)
    source = np.where(within < WET_HOURS, cycle % STORMS * WET_HOURS + within, -1)
    radar, readings = (np.append(wet, np.zeros_like(wet[:1]), 0) for wet in (radar, readings))
    edges = [START + timedelta(hours=n) for n in range(hours + 1)]
    periods = [core.Period(*pair) for pair in zip(edges, edges[1:])]
    depth = core.Quantity.DEPTH
    fields = (core.Field(radar[at], grid, depth, period) for at, period in zip(source, periods))
    write_stack_file(folder / "hours.nc", core.Stack.of(fields), {})
    hour, station = np.indices((hours, GAUGES)).reshape(2, -1)
    start = to_seconds(START) + 3600 * hour
    gauges = replace(
        network, station=station, start=start, end=start + 3600, depth_mm=readings[source].ravel()
    )
    write_table_file(folder / "gauges.csv", gauge_table(gauges), {})
    write_table_file(folder / "catchments.gpkg", catchments(grid), {})


def ours(folder: Path, table: Path) -> None:
    job = core.Job(
        core.open_radar([folder / "hours.nc"], feedback=SILENT),
        core.read_gauges(folder / "gauges.csv", feedback=SILENT),
        core.read_catchments(folder / "catchments.gpkg", "name", feedback=SILENT),
        feedback=SILENT,
    )
    core.write_results(job, table)


def idle_ms(radar_mm: float, hours: int, table: Path) -> tuple[float, float]:
    """An hour's cost when the gauges read 0, and that of reading its scan and its readings."""

    def write(folder: Path) -> None:
        gauges = core.read_gauges(usual / "gauges.csv", feedback=SILENT)
        dry = replace(gauges, depth_mm=np.zeros(len(gauges.station)))
        write_table_file(folder / "gauges.csv", gauge_table(dry), {})
        radar = core.open_radar(usual / "hours.nc", feedback=SILENT)
        even = radar.map(lambda field: field.with_values(np.full(radar.grid.shape, radar_mm)))
        write_stack_file(folder / "hours.nc", even, {})
        shutil.copy(usual / "catchments.gpkg", folder)

    def read() -> None:
        core.read_gauges(folder / "gauges.csv", feedback=SILENT)
        deque(core.open_radar(folder / "hours.nc", feedback=SILENT), 0)

    usual = inputs(hours)
    folder = harness.kept_inputs(f"basin-{hours}-{radar_mm}", write)
    seconds = harness.cpu_seconds(lambda: ours(folder, table)), harness.cpu_seconds(read)
    return 1000 * seconds[0] / hours, 1000 * seconds[1] / hours


def inputs(hours: int) -> Path:
    return harness.kept_inputs(f"basin-{hours}", lambda new: write_inputs(new, hours))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--days", type=int, default=365)
    parser.add_argument("--profile", metavar="FILE")
    given = parser.parse_args()
    hours = 24 * given.days
    folder = inputs(hours)
    with harness.scratch() as scratch:
        table = scratch / "ours.csv"
        if given.profile:
            with cProfile.Profile() as profile:
                ours(folder, table)
            profile.dump_stats(given.profile)
            return
        seconds = harness.best_of(lambda: ours(folder, table), 1)
        peer = harness.run_peer("basin_year.py", folder, scratch / "peer.csv")
        with table.open(encoding="utf-8") as file:
            mean_mm = np.mean([float(row["depth_mm"]) for row in csv.DictReader(file)])
        idle = {
            kind: idle_ms(radar_mm, hours, table)
            for kind, radar_mm in (("A dry hour", 0.0), ("An hour without radar", np.nan))
        }
    work = f"one basin, files to table: {hours} hours of 120 x 120 cells"
    harness.report_ratio(work, "wradlib, exactextract", seconds, peer["seconds"], 1)
    print(f"Mean catchment depth: ours {mean_mm:.3f}, the peers' {peer['mean_mm']:.3f} mm an hour")
    for kind, (whole_ms, reading_ms) in idle.items():
        print(f"{kind}: {whole_ms:.2f} ms, of which reading takes {reading_ms:.2f}")


if __name__ == "__main__":
    main()
