"""How the merge's time and memory grow from 1,000 to 10,000 and 20,000 gauges.

Each count has a process of its own. It adjusts wet hours on 500 x 500 cells of 1 km as the main job
does, with the gauge checks and with the ranges of 100 catchments.
"""

from __future__ import annotations

import json
import resource
import subprocess
import sys
from datetime import datetime, timedelta

from harness import cpu_seconds

# isort: split
import numpy as np
from chain import adjust
from scipy import sparse
from scipy.ndimage import gaussian_filter

from arealrain.core.model.field import Field
from arealrain.core.model.gauges import Gauges
from arealrain.core.model.grid import Grid
from arealrain.core.model.periods import UTC, Period, to_seconds
from arealrain.core.model.quantities import Quantity
from arealrain.core.pipeline.settings import JobSettings
from arealrain.core.pipeline.stages import Stages
from arealrain.core.support.feedback import SILENT

SIDE, CATCHMENT_SIDE, HOURS = 500, 50, 3
GRID = Grid("EPSG:32632", 250_000, 5_800_000, 1000, 1000, SIDE, SIDE)
START, HOUR = datetime(2024, 6, 1, tzinfo=UTC), timedelta(hours=1)
COUNTS, MOST_TIMES, MOST_MB = (1000, 10_000, 20_000), 12, 1000


def inputs(count: int) -> tuple[list[Field], Gauges, np.ndarray]:
    """A radar that reads low and unevenly, gauges with an error of 20%, and the true rain."""
    random = np.random.default_rng(0)

    def noise(km: float) -> np.ndarray:
        values = gaussian_filter(random.normal(size=(HOURS, SIDE, SIDE)), (0, km, km))
        return values / values.std()

    truth = np.maximum(2 + 3 * noise(6), 0)
    radar = 0.7 * truth * np.exp(0.3 * noise(15))
    periods = [Period(START + hour * HOUR, START + (hour + 1) * HOUR) for hour in range(HOURS)]
    fields = [Field(mm, GRID, Quantity.DEPTH, period) for mm, period in zip(radar, periods)]
    row, col = random.uniform(0, SIDE, (2, count))
    depth_mm = truth[:, row.astype(int), col.astype(int)] * random.lognormal(0, 0.2, (HOURS, count))
    start = np.repeat([to_seconds(period.start) for period in periods], count)
    names, station = tuple(map(str, range(count))), np.tile(np.arange(count), HOURS)
    readings = station, start, start + 3600, depth_mm.round(1).ravel()
    return fields, Gauges(names, *GRID.position(row, col), GRID.crs, *readings), truth


def measure(count: int) -> dict[str, float]:
    fields, gauges, truth = inputs(count)
    row, col = np.indices(GRID.shape).reshape(2, -1) // CATCHMENT_SIDE
    area = row * (SIDE // CATCHMENT_SIDE) + col
    weights = sparse.csr_matrix((np.full(len(area), CATCHMENT_SIDE**-2), (area, range(len(area)))))
    merged = []

    def work() -> None:
        for result in adjust(fields, gauges, Stages.of(JobSettings()), SILENT):
            result.areal(weights).range()
            merged.append(result.field.values)

    seconds = cpu_seconds(work) / HOURS
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return {
        "seconds": seconds,
        "mb": peak / (1e6 if sys.platform == "darwin" else 1e3),
        "rmse": float(np.sqrt(np.mean((np.array(merged) - truth) ** 2))),
    }


def main() -> None:
    print("| Gauges | CPU seconds an hour | Peak MB | RMSE of the cells |\n|---:|---:|---:|---:|")
    found = []
    for count in COUNTS:
        found.append(json.loads(subprocess.check_output([sys.executable, __file__, str(count)])))
        print("| {:,} | {seconds:.2f} | {mb:.0f} | {rmse:.2f} |".format(count, **found[-1]))
    times, mb = found[1]["seconds"] / found[0]["seconds"], found[1]["mb"]
    verdict = "met" if times <= MOST_TIMES and mb <= MOST_MB else "MISSED"
    print(
        f"\nTen times the gauges take {times:.1f} times as long "
        f"(at most {MOST_TIMES}, within {MOST_MB} MB: {verdict})."
    )


if __name__ == "__main__":
    if sys.argv[1:]:
        print(json.dumps(measure(int(sys.argv[1]))))
    else:
        main()
