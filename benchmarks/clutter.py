"""The figures of docs/methods/clutter.md. Prints Markdown."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import timedelta

from harness import DATA, need_data

# isort: split
import numpy as np
from cases import germany, gothenburg, netherlands
from chain import adjust

from arealrain.core.clutter.mending import mend
from arealrain.core.model.field import Field
from arealrain.core.model.grid import Grid
from arealrain.core.model.periods import FIRST_MONDAY, Period
from arealrain.core.model.quantities import Quantity
from arealrain.core.pipeline.settings import IntakeSettings, JobSettings
from arealrain.core.pipeline.stages import Stages
from arealrain.core.support.feedback import SILENT

SCAN = timedelta(minutes=5)
BURSTS, SIDE = 600, 60


def as_depth(scan: Field) -> Field:
    if scan.quantity is Quantity.DEPTH:
        return scan
    period = Period(scan.period.end - SCAN, scan.period.end)
    return replace(scan, values=scan.values * period.hours, quantity=Quantity.DEPTH, period=period)


def bursts() -> Iterator[Field]:
    """Bells of 20 to 300 mm with a standard deviation of 1 to 4 km, on cells of 0.25 to 4 km."""
    random, (row, col) = np.random.default_rng(0), np.indices((SIDE, SIDE))
    for day in range(BURSTS):
        cell_m = random.choice([250, 500, 1000, 2000, 4000])
        width, (down, across) = random.uniform(1000, 4000) / cell_m, random.uniform(0, SIDE, 2)
        bell = np.exp(((row - down) ** 2 + (col - across) ** 2) / (-2 * width**2))
        grid = Grid("EPSG:25832", 400_000, 5_640_000, cell_m, cell_m, SIDE, SIDE)
        start = FIRST_MONDAY + timedelta(days=day)
        values = random.uniform(20, 300) * bell + random.choice([0, 1, 5])
        yield Field(values, grid, Quantity.DEPTH, Period(start, start + timedelta(hours=1)))


def row(name: str, fields: Iterable[Field]) -> None:
    cells, peaks = [], []
    for mended in mend(fields):
        cells.append(len(mended.mending.cells) if mended.mending else 0)
        peaks.append([np.nanmax(one.values, initial=0) for one in (mended.raw, mended)])
    was, now = np.transpose(peaks)
    loss = np.max(1 - now[was > 0] / was[was > 0])
    print(f"| {name} | {len(cells)} | {sum(cells)} | {was.max():.1f} | {loss:.0%} |", flush=True)


def main() -> None:
    need_data()
    print("| Fields | Count | Cells mended | Highest peak (mm) | Greatest loss of a peak |")
    print("|---|---:|---:|---:|---:|")
    for case in (germany(DATA), gothenburg(DATA)):
        row(f"{case.name}, scans", map(as_depth, case.radar))
        row(f"{case.name}, hours", case.depths(advection=True))
    row("Simulated cloudbursts", bursts())
    dutch = netherlands(DATA)
    row("Netherlands, days with clutter", dutch.depths())
    for on in (False, True):
        method = Stages.of(JobSettings(intake=IntakeSettings(mend_clutter=on)))
        days = adjust(dutch.depths(), dutch.gauges, method, SILENT)
        peaks = ", ".join(f"{np.nanmax(day.field.values):.0f}" for day in days)
        sparse = dutch.sparse_scores({"it": method})["it"]
        print(
            f"\nNetherlands, {'mended' if on else 'as given'}: the merged days peak at {peaks} "
            f"mm. With about 15 gauges the RMSE is {sparse.rmse_mm:.2f}."
        )
    print(f"The highest reading is {np.nanmax(dutch.gauges.depth_mm):.0f} mm.")


if __name__ == "__main__":
    main()
