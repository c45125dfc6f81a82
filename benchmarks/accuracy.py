"""Every method's error at withheld gauges on the two real cases, beside wradlib's and mergeplg's.

Prints Markdown. All methods of a column get the same hourly radar depths and the same folds.
"""

from __future__ import annotations

import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
from harness import DATA, need_data, run_peer

# isort: split
from cases import RealCase, every_method, germany, gothenburg

from arealrain.core.model.field import Stack
from arealrain.core.support import earth
from arealrain.core.validation.scores import Scores, score

AROUND = np.arange(-2, 3)


def ours(case: RealCase, advection: bool) -> dict[str, Scores]:
    pairs = case.pairs(every_method(), advection)
    assert len(pairs) == len(case.depths()) * len(case.gauges.names), "a method left gaps"
    return {name: pairs.scores(name) for name in pairs.methods}


def peer_input(case: RealCase, depths: Stack) -> dict[str, np.ndarray]:
    """Positions are x and y in metres, longitude and latitude."""
    grid, gauges = depths.grid, case.gauges
    metres = earth.parse_crs(grid.crs).axis_info[0].unit_conversion_factor

    def places(row: np.ndarray, col: np.ndarray) -> np.ndarray:
        x, y = grid.position(row, col)
        return np.column_stack(
            [x * metres, y * metres, *earth.transform(x, y, grid.crs, earth.WGS84)]
        )

    row, col = grid.locate(gauges.x, gauges.y, gauges.crs)
    holding = np.ravel_multi_index((row.astype(int), col.astype(int)), grid.shape)
    cells = np.unique(holding[:, None, None] + grid.cols * AROUND[:, None] + AROUND)
    return {
        "cells": places(cells // grid.cols + 0.5, cells % grid.cols + 0.5),
        "gauges": places(row, col),
        "holding": np.searchsorted(cells, holding),
        "fold": np.arange(len(row)) % len(case.plan.splits),
        "radar": np.array([field.values.ravel()[cells] for field in depths], float),
        "depths": np.array([gauges.totals(hour)[0] for hour in depths.periods]),
    }


def peers(given: dict[str, np.ndarray]) -> dict[str, Scores]:
    with tempfile.TemporaryDirectory() as folder:
        np.savez(Path(folder, "case.npz"), **given)
        found = run_peer("adjusters.py", Path(folder, "case.npz"))
    return {name: score(np.ravel(v), given["depths"].ravel()) for name, v in found.items()}


def main() -> None:
    need_data()
    cases = gothenburg(DATA), germany(DATA)
    for advection in (True, False):
        with ThreadPoolExecutor(1) as waiting:  # the peers work in a process of their own
            theirs = [waiting.submit(peers, peer_input(c, c.depths(advection))) for c in cases]
            columns = [ours(case, advection) for case in cases]
        for column, more in zip(columns, theirs):
            column.update(more.result())
        print(f"\n{'With' if advection else 'Without'} advection correction:\n")
        print("| Method |", *(f"{case.name}: RMSE | MAE | Bias ratio |" for case in cases))
        print("|---|" + "---:|" * 3 * len(cases))
        for name in columns[0]:
            rows = (column[name] for column in columns)
            cells = (f"{s.rmse_mm:.3f} | {s.mae_mm:.3f} | {s.bias_ratio:.2f} |" for s in rows)
            print(f"| {name} |", *cells, flush=True)


if __name__ == "__main__":
    main()
