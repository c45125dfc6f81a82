"""Every method's error at withheld gauges on the five real cases, beside wradlib's and mergeplg's.

Prints Markdown. All methods of a column get the same radar depths and the same folds.
"""

from __future__ import annotations

import tempfile
from pathlib import Path

import numpy as np
from harness import DATA, need_data, run_peer

# isort: split
from cases import EVERY_CASE, RealCase, every_method, germany, gothenburg

from arealrain.core.support import earth
from arealrain.core.validation.scores import Scores, score

AROUND = np.arange(-2, 3)
IN_SPARSE_TABLE = ("Merge as", "Statistical", "Radar", "Kriging", "Gauges alone: ordinary")


def ours(case: RealCase, sparse: bool) -> dict[str, Scores]:
    methods = every_method()
    if sparse:
        chosen = {name: one for name, one in methods.items() if name.startswith(IN_SPARSE_TABLE)}
        found = case.sparse_scores(chosen)
        return {name: found[name] for name in chosen}
    pairs = case.pairs(methods, advection=True)
    return {name: pairs.scores(name) for name in methods}


def peer_input(case: RealCase, sparse: bool) -> dict[str, np.ndarray]:
    """Positions are x and y in metres, longitude and latitude."""
    depths = case.depths(advection=True)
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
        "withheld": np.array([np.isin(range(len(row)), out) for out in case.withheld(sparse)]),
        "radar": np.array([field.values.ravel()[cells] for field in depths], float),
        "depths": np.array([gauges.totals(hour)[0] for hour in depths.periods]),
    }


def peers(given: dict[str, np.ndarray]) -> dict[str, Scores]:
    with tempfile.TemporaryDirectory() as folder:
        np.savez(Path(folder, "case.npz"), **given)
        found = run_peer("adjusters.py", Path(folder, "case.npz"))
    judged = given["withheld"][:, None] & np.isfinite(given["depths"])
    true_mm = np.broadcast_to(given["depths"], judged.shape)[judged]
    # Where a peer gives no value, as with no wet gauge, its user would keep the radar.
    radar_mm = given["radar"][:, given["holding"]]
    return {
        name: score(np.where(np.isfinite(mm), mm, radar_mm)[judged], true_mm)
        for name, mm in found.items()
    }


def table(sparse: bool) -> None:
    cases = [case for load in EVERY_CASE if (case := load(DATA)).thinning or not sparse]
    columns = [ours(case, sparse) | peers(peer_input(case, sparse)) for case in cases]
    assert all(len({one.pairs for one in column.values()}) == 1 for column in columns), "gaps"
    print("\n| Method |", *(f"{case.name} |" for case in cases))
    print("|---|" + "---:|" * len(cases))
    for name in columns[0]:
        cells = (f"{one[name].rmse_mm:#.3g} ({one[name].bias_ratio:.2f}) |" for one in columns)
        print(f"| {name} |", *cells, flush=True)


def steps() -> None:
    """What each step of Gerstner and Heinemann takes off the RMSE of the hourly cases."""
    bias, soa, both = (
        "Bias correction",
        "Statistical objective analysis",
        "Bias correction, then SOA",
    )
    methods = {name: every_method()[name] for name in (bias, soa, both)}
    for case in (gothenburg(DATA), germany(DATA)):
        plain = case.pairs(methods)
        rmse = {name: plain.scores(name).rmse_mm for name in plain.estimates}
        moved = case.pairs({}, advection=True).scores("radar").rmse_mm
        print(
            f"\n{case.name}: advection {1 - moved / rmse['radar']:.0%}, "
            f"SOA {1 - rmse[soa] / rmse['radar']:.0%}, bias {1 - rmse[bias] / rmse['radar']:.0%}, "
            f"bias before SOA {1 - rmse[both] / rmse[soa]:.0%}"
        )


def main() -> None:
    need_data()
    table(sparse=False)
    table(sparse=True)
    steps()


if __name__ == "__main__":
    main()
