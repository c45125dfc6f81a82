"""The figures of docs/methods/merge.md and docs/methods/gauge-checks.md. Prints Markdown.

Usage: merge_accuracy.py [PART ...], with the names of the functions in `PARTS`.
"""

from __future__ import annotations

import sys
from dataclasses import replace

from harness import DATA, need_data

# isort: split
import numpy as np
from cases import (
    EVERY_CASE,
    LONG_CASES,
    catalonia,
    germany,
    gothenburg,
    netherlands,
    piedmont_day,
    piedmont_hour,
)
from chain import DEFAULT
from merge_trials import (
    GAUGES_ALONE,
    SPOILERS,
    WET_CATCHMENT_MM,
    Storms,
    coarsened,
    dropped,
    folds,
    like_a_satellite,
    spoiled_rise,
    withhold,
    without_radar,
)

from arealrain.core.adjustment.checked import Checked
from arealrain.core.adjustment.methods.merge.method import Merge
from arealrain.core.adjustment.methods.merge.relief import Relief
from arealrain.core.adjustment.methods.nearest import InverseDistance
from arealrain.core.adjustment.registry import make_method
from arealrain.core.adjustment.settings import IdwSettings, MethodName
from arealrain.core.io.terrain import TerrainFile
from arealrain.core.model.field import Stack
from arealrain.core.pipeline.relief import _cell_means, at_stations

SEEDS = range(20)


BEFORE = {
    "Netherlands": (2.730, 3.753),
    "Piedmont, day": (7.528, 10.818),
    "Piedmont, hour": (2.474, 3.271),
    "Germany": (0.3040, 0.4298),
    "Gothenburg": (0.6369, 0.7157),
    "Catalonia": (3.32, 3.845, 2.824, 3.243),
    "Rimac": (2.571, 3.287, 2.486, 3.151),
    "Rimac, 2019": (2.445, 3.039, 2.439, 3.058),
    "Amsterdam": (2.665, 2.783, 2.715, 2.809),
}
"""The RMSE of release 1.1.0 with all gauges and with few, and on the days not used for tuning."""


def at_gauges() -> None:
    print("\n| Case | RMSE | 1.1.0 | Total | In range | Sparse: RMSE | 1.1.0 | Total | In range |")
    print("|---|" + "---:|" * 8)
    changes, unseen = [], []
    for case in (load(DATA) for load in EVERY_CASE + LONG_CASES):
        case, before, cells = replace(case, thinning=case.thinning or 3), BEFORE[case.name], []
        for sparse in (False, True):
            trial = withhold(case.depths(True), case.gauges, case.withheld(sparse))
            found = trial.scores
            changes.append(found.rmse_mm / before[sparse] - 1)
            if len(before) > 2:
                unseen.append(
                    trial.where(trial.step % 4 != 1).scores.rmse_mm / before[2 + sparse] - 1
                )
            cells += [f"{found.rmse_mm:#.3g}", f"{before[sparse]:#.3g}", f"{found.bias_ratio:.2f}"]
            cells.append(f"{trial.held():.0%}")
        print(f"| {case.name} | {' | '.join(cells)} |", flush=True)
    print(
        f"\nMean change: {np.mean(changes):+.1%} (at most +2%); unseen days: {np.mean(unseen):+.1%}"
    )


def gauges_alone() -> None:
    print("\n| Case | Merge | Total | In range | Inverse distance |\n|---|" + "---:|" * 4)
    plain = InverseDistance(IdwSettings(power=2, neighbours=4))  # as wradlib's defaults
    for case in (load(DATA) for load in EVERY_CASE + LONG_CASES):
        given = without_radar(case.depths()), case.gauges, case.withheld()
        ours, theirs = withhold(*given, GAUGES_ALONE), withhold(*given, plain).scores
        print(
            f"| {case.name} | {ours.scores.rmse_mm:#.3g} | {ours.scores.bias_ratio:.2f} "
            f"| {ours.held():.0%} | {theirs.rmse_mm:#.3g} |",
            flush=True,
        )


def terrain() -> None:
    print("\n| Case | Without a DEM | With it |\n|---|---:|---:|")
    for load, file in (
        (catalonia, "catalonia/dem.tif"),
        (piedmont_day, "terrain/western_alps_dem.tif"),
        (piedmont_hour, "terrain/western_alps_dem.tif"),
    ):
        case = load(DATA)
        dem = TerrainFile(DATA / file)
        relief = Relief(_cell_means(dem, case.radar.grid), at_stations(dem, case.gauges))
        both = DEFAULT, replace(DEFAULT, method=Checked(Merge(relief)))
        given = case.depths(True), case.gauges
        rmse = (withhold(*given, case.withheld(), one).scores.rmse_mm for one in both)
        print(f"| {case.name}, RMSE |", *(f"{mm:#.3g} |" for mm in rmse), flush=True)
        if load is catalonia:
            highest = [
                np.argsort(np.nan_to_num(relief.stations))[-round(len(relief.stations) / 4) :]
            ]
            shares = (withhold(*given, highest, one).scores.bias_ratio for one in both)
            print("| Its highest quarter withheld, total |", *(f"{s:.2f} |" for s in shares))


def spoiled_backgrounds() -> None:
    print("\n| Case | Radar | Gauges | Merge | Total | In range |\n|---|" + "---:|" * 5)
    for case in (netherlands(DATA), piedmont_day(DATA), piedmont_hour(DATA), germany(DATA)):
        depths = case.depths(True)
        for name, spoiled in (
            ("times 3", Stack.of(one.with_values(one.values * 3) for one in depths)),
            ("a third", Stack.of(one.with_values(one.values / 3) for one in depths)),
            ("like a satellite", coarsened(like_a_satellite(depths))),
        ):
            given = spoiled, case.gauges, case.withheld(sparse=True)
            ours, others = withhold(*given), map(make_method, (MethodName.NONE, MethodName.KRIGING))
            rmse = [one.scores.rmse_mm for one in (*(withhold(*given, m) for m in others), ours)]
            print(f"| {case.name}, {name} |", *(f"{mm:#.3g} |" for mm in rmse), end="")
            print(f" {ours.scores.bias_ratio:.2f} | {ours.held():.0%} |", flush=True)


def over_catchments() -> None:
    print("\n| km² a gauge | RMSE | In range | Below | Above | Mean width |")
    print("|---:|---:|---:|---:|---:|---:|")
    storms = Storms(18)
    for density in (100, 300, 900, 3000):
        trial = storms.catchments(density)
        wet = trial.where(trial.true_mm > WET_CATCHMENT_MM)
        print(
            f"| {density} | {wet.scores.rmse_mm:.2f} | {wet.held():.0%} "
            f"| {np.mean(wet.true_mm < wet.low_mm):.0%} | {np.mean(wet.true_mm > wet.high_mm):.0%} "
            f"| {np.mean(wet.high_mm - wet.low_mm):.2f} |"
        )


def checks() -> None:
    for case in (gothenburg(DATA), germany(DATA)):
        wet, dry, every = dropped(case.depths(True), case.gauges)
        print(f"\n{case.name}: {wet} of {every} wet totals are dropped, and {dry} zeros.")
    hour, gauges = germany(DATA).depths(True), germany(DATA).gauges
    clean = withhold(hour, gauges, folds(gauges, 10))
    print(f"\n| Spoiled | Mean rise | Greatest | Over 5%, of {len(SEEDS)} |\n|---|---:|---:|---:|")
    for kind in SPOILERS:
        rises = [spoiled_rise(hour, gauges, clean, kind, seed) for seed in SEEDS]
        over = sum(rise > 0.05 for rise in rises)
        print(f"| {kind} | {np.mean(rises):.1%} | {max(rises):.1%} | {over} |", flush=True)


PARTS = at_gauges, gauges_alone, terrain, spoiled_backgrounds, over_catchments, checks


def main() -> None:
    need_data()
    for part in PARTS:
        if part.__name__ in (sys.argv[1:] or [part.__name__]):
            part()


if __name__ == "__main__":
    main()
