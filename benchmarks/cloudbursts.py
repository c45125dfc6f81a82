"""Cloudbursts over a town, with sensors that are perfect or have failed. Prints Markdown.

A Gaussian cell falls after two dry hours on 100 x 100 km. The town is the 5 x 5 km under it, and
the basin the 21 x 21 km. One gauge stands at its centre, and 10 to 100 at random.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from datetime import datetime, timedelta
from typing import NamedTuple

import harness  # noqa: F401

# isort: split
import numpy as np
from chain import DEFAULT
from scipy import sparse

from arealrain.core.model.field import Field
from arealrain.core.model.gauges import Gauges
from arealrain.core.model.grid import Grid
from arealrain.core.model.periods import UTC, Period, to_seconds
from arealrain.core.model.quantities import Quantity
from arealrain.core.support.feedback import SILENT, Recorder

GRID = Grid("+proj=laea +lat_0=50 +lon_0=10 +datum=WGS84", -5e4, 5e4, 1e3, 1e3, 100, 100)
START = datetime(2024, 6, 1, 12, tzinfo=UTC)
HOURS = [Period(START + timedelta(hours=n), START + timedelta(hours=n + 1)) for n in range(3)]


class Failure(NamedTuple):
    """The shares of the cell that fell and that the radar saw, and of the gauges' rain as read."""

    fell: float = 1
    radar: float = 1
    centre: float = 1
    others: float = 1


FAILURES = {
    "perfect sensors": Failure(),
    "the gauge is blocked": Failure(centre=0),
    "all gauges send 0": Failure(centre=0, others=0),
    "the radar sees a quarter": Failure(radar=0.25),
    "the radar sees 5%": Failure(radar=0.05),
    "a tenfold spike": Failure(fell=0, radar=0, centre=10),
    "a false echo": Failure(fell=0),
}


class Outcome(NamedTuple):
    """Each array has the town and the basin."""

    true_mm: np.ndarray
    depth_mm: np.ndarray
    low_mm: np.ndarray
    high_mm: np.ndarray
    doubted: bool


def _means() -> sparse.csr_matrix:
    weights = np.zeros((2, *GRID.shape))
    for layer, half in zip(weights, (2, 10)):
        layer[50 - half : 51 + half, 50 - half : 51 + half] = (2 * half + 1) ** -2
    return sparse.csr_matrix(weights.reshape(2, -1))


def trial(failure: Failure, seed: int, stages=DEFAULT) -> Outcome:
    """Odd seeds have light rain around, as have all in which the cell does not fall."""
    random = np.random.default_rng(seed)
    sigma_km, stretch, turn = random.uniform([1.5, 1, 0], [6, 2.5, np.pi])
    peak_mm, light_mm = random.uniform([40, 0.5], [150, 3]) * [1, seed % 2 or not failure.fell]

    def rain(row: np.ndarray, col: np.ndarray, share: float) -> np.ndarray:
        along = ((row - 50.5) + 1j * (col - 50.5)) * np.exp(1j * turn)
        cell = np.exp(-(along.real**2 + (along.imag / stretch) ** 2) / (2 * sigma_km**2))
        return share * peak_mm * cell + light_mm * (1 + 0.3 * np.sin(row / 15 + col / 25 + turn))

    cells = np.indices(GRID.shape) + 0.5
    sites = np.column_stack([[50.5, 50.5], random.uniform(0, 100, (2, random.integers(10, 101)))])
    read_mm = rain(*sites, failure.fell).round(1) * failure.others
    read_mm[0] = rain(*sites[:, 0], failure.fell).round(1) * failure.centre
    count = len(read_mm)
    hour, station = np.indices((3, count)).reshape(2, -1)
    start = to_seconds(START) + 3600 * hour
    readings = station, start, start + 3600, read_mm[station] * (hour == 2)
    gauges = Gauges(tuple(map(str, range(count))), *GRID.position(*sites), GRID.crs, *readings)
    echo = rain(*cells, failure.radar).round(2)
    radar = [Field(echo * (n == 2), GRID, Quantity.DEPTH, one) for n, one in enumerate(HOURS)]
    heard, weights = Recorder(SILENT), _means()
    *_, result = stages.run(radar, gauges, heard)
    true_mm = weights @ rain(*cells, failure.fell).ravel()
    depth_mm, errors = weights @ result.field.values.ravel(), result.areal(weights)
    doubted = any(one.code == "sensors_contradict" for one in heard.findings)
    return Outcome(true_mm, depth_mm, *(errors.range() if errors else [depth_mm] * 2), doubted)


def trials(name: str, count: int, stages=DEFAULT) -> Iterator[Outcome]:
    return (trial(FAILURES[name], seed, stages) for seed in range(count))


RIGHT: dict[str, Callable[[Outcome], bool]] = {
    "perfect sensors": lambda one: (abs(one.depth_mm / one.true_mm - 1) < 0.1).all(),
    "the gauge is blocked": lambda one: one.depth_mm[0] > 0.7 * one.true_mm[0],
    "all gauges send 0": lambda one: one.depth_mm[0] > 0.7 * one.true_mm[0] and one.doubted,
    "the radar sees a quarter": lambda one: one.depth_mm[0] > 0.6 * one.true_mm[0],
    "the radar sees 5%": lambda one: one.high_mm[0] > one.true_mm[0] or one.doubted,
    "a tenfold spike": lambda one: one.depth_mm[0] < 1.5 * one.true_mm[0],
    "a false echo": lambda one: one.depth_mm[0] < one.true_mm[0] + 10,
}
"""What must hold of each."""


def main() -> None:
    print("| Case | Right, of 200 | The town's depth over the truth, median | Doubts |")
    print("|---|---:|---:|---:|")
    for name, right in RIGHT.items():
        found = list(trials(name, 200))
        share = np.median([one.depth_mm[0] / one.true_mm[0] for one in found])
        doubts = sum(one.doubted for one in found)
        print(f"| {name} | {sum(map(right, found))} | {share:.2f} | {doubts} |", flush=True)


if __name__ == "__main__":
    main()
