"""The forecast's scores on real sequences, and its time beside pysteps' STEPS.

STEPS is slow, so it is timed on one forecast of each sequence. With --steps it makes them all, and
is scored too. Without, its scores are those of `STEPS_CRPS`, which pysteps 1.21 gave.
"""

from __future__ import annotations

import sys
from collections.abc import Iterator
from datetime import timedelta

import harness
import numpy as np
from osgeo import ogr

from arealrain import core
from arealrain.core.areal.coverage import Coverage
from arealrain.core.forecast.nowcast import nowcast
from arealrain.core.forecast.settings import ForecastSettings
from arealrain.core.model.grid import Grid
from arealrain.core.support.feedback import SILENT

STEPS_CRPS = {"netherlands": 0.244, "brisbane": 2.09, "finland_autumn": 0.289, "alps_may": 0.956}
HALF_HOUR = timedelta(minutes=30)
WET_MM = 0.2


def squares(grid: Grid, top: int = 68, left: int = 68, count: int = 12, side: int = 10) -> Coverage:
    shapes = []
    for row, col in np.ndindex(count, count):
        x, y = grid.position(
            top + side * (row + np.array([0, 0, 1, 1, 0])),
            left + side * (col + np.array([0, 1, 1, 0, 0])),
        )
        ring = ", ".join(f"{east} {north}" for east, north in zip(x, y))
        shapes.append(bytes(ogr.CreateGeometryFromWkt(f"POLYGON(({ring}))").ExportToWkb()))
    names = tuple(map(str, range(len(shapes))))
    return Coverage(core.Catchments(names, tuple(shapes), grid.crs), grid, SILENT)


def cases(stack: core.Stack, on: Coverage, minutes: int) -> Iterator[tuple[core.Stack, np.ndarray]]:
    """Each half hour, the scans until then and the depths that followed."""
    step = stack.periods[1].end - stack.periods[0].end
    apart, ahead = HALF_HOUR // step, timedelta(minutes=minutes) // step
    rates = np.array([on.summarise(scan).depth_mm for scan in stack])
    for at in range(apart, len(stack) - ahead, apart):
        sums = rates[at : at + ahead] + rates[at + 1 : at + ahead + 1]
        yield stack.select(range(at + 1)), sums.sum(axis=0) / 2 * (step / timedelta(hours=1))


def scores(members: np.ndarray, truth: np.ndarray) -> tuple[float, float]:
    """The CRPS of (cases, members), and the share of the wet cases in their 80% range."""
    known = np.isfinite(truth + members[:, 0])
    members, truth = members[known], truth[known]
    apart = abs(members[:, :, None] - members[:, None]).mean()
    low, high = np.quantile(members, [0.1, 0.9], axis=1)
    wet = np.maximum(truth, members.mean(axis=1)) >= WET_MM
    held = (low <= truth) & (truth <= high)
    return float(abs(members - truth[:, None]).mean() - apart / 2), float(held[wet].mean())


def score(stack: core.Stack, on: Coverage, minutes: int = 60) -> tuple[float, float]:
    past, truth = zip(*cases(stack, on, minutes))
    made = (nowcast(one, on, ForecastSettings(minutes), SILENT) for one in past)
    return scores(np.concatenate([one.depth_mm.sum(axis=0) for one in made]), np.concatenate(truth))


def sequence(name: str) -> core.Stack:
    path = harness.DATA / "sequences" / f"{name}.nc"
    return core.Stack.of(core.open_radar([path], feedback=SILENT))


def beside_steps(name: str, every: bool) -> float:
    stack = sequence(name)
    on = squares(stack.grid)
    past, truth = zip(*cases(stack, on, 60))
    minutes = (stack.periods[1].end - stack.periods[0].end) // timedelta(minutes=1)
    with harness.scratch() as folder:
        scans = [[scan.values for scan in one][-3:] for one in (past if every else past[1:2])]
        np.save(folder / "scans.npy", scans)
        peer = harness.run_peer("pysteps_steps.py", folder / "scans.npy", minutes)
    theirs = STEPS_CRPS[name]
    if every:
        theirs = scores(np.concatenate(peer["members"]), np.concatenate(truth))[0]
    table_s, raster_s = (
        harness.cpu_seconds(
            lambda whole=whole: nowcast(past[1], on, ForecastSettings(60), SILENT, raster=whole)
        )
        for whole in (False, True)
    )
    (crps, held), others = score(stack, on), [score(stack, on, lead)[1] for lead in (20, 120)]
    print(
        f"| {name} | {crps:.3f} | {theirs:.3f} | {crps / theirs:.2f} | {held:.0%} | "
        f"{others[0]:.0%}, {others[1]:.0%} | {table_s:.2f} s, {raster_s:.2f} s | "
        f"{peer['seconds']:.1f} s |",
        flush=True,
    )
    return crps / theirs


def main() -> None:
    harness.need_data()
    print(
        "| sequence | CRPS | STEPS | ratio | in range | at 20 and 120 min | "
        "CPU, without and with the raster | STEPS |"
    )
    ratios = [beside_steps(name, "--steps" in sys.argv) for name in STEPS_CRPS]
    print(f"Mean ratio {np.mean(ratios):.2f} (target 0.95), worst {max(ratios):.2f} (target 1.05)")


if __name__ == "__main__":
    main()
