"""The figures of docs/methods/merge.md and docs/methods/gauge-checks.md. Prints Markdown."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from harness import DATA, need_data

# isort: split
import numpy as np
from cases import EVERY_CASE, germany, gothenburg, netherlands, piedmont_day, piedmont_hour
from merge_trials import (
    SPOILERS,
    WET_CATCHMENT_MM,
    Storms,
    coarsened,
    dropped,
    folds,
    like_a_satellite,
    spoiled_rise,
    withhold,
)

from arealrain.core.adjustment.registry import make_method
from arealrain.core.adjustment.settings import MethodName
from arealrain.core.model.field import Stack
from arealrain.core.model.gauges import Gauges

SEEDS = range(20)


def row(name: str, depths: Stack, gauges: Gauges, groups: Sequence[np.ndarray]) -> None:
    ours = withhold(depths, gauges, groups)
    radar, alone = (
        withhold(depths, gauges, groups, make_method(other)).scores.rmse_mm
        for other in (MethodName.NONE, MethodName.KRIGING)
    )
    found = ours.scores
    print(
        f"| {name} | {radar:#.3g} | {alone:#.3g} | {found.rmse_mm:#.3g} | {found.mae_mm:#.3g} "
        f"| {found.bias_ratio:.2f} | {ours.held():.0%} |",
        flush=True,
    )


def head() -> None:
    print("\n| Case | Radar | Gauges | Merge | MAE | Total | In range |\n|---|" + "---:|" * 6)


def at_gauges() -> None:
    head()
    for case in (load(DATA) for load in EVERY_CASE):
        sparse = case.withheld(True) if case.thinning else replace(case, thinning=3).withheld(True)
        row(case.name, case.depths(True), case.gauges, case.withheld())
        row(f"{case.name}, sparse", case.depths(True), case.gauges, sparse)
    country = germany(DATA)
    blank = Stack.of(replace(one, values=one.values * np.nan) for one in country.depths())
    alone = withhold(blank, country.gauges, country.withheld())
    print(f"\nGermany with no radar: RMSE {alone.scores.rmse_mm:.3f}, in range {alone.held():.0%}")


def spoiled_backgrounds() -> None:
    head()
    for case in (netherlands(DATA), piedmont_day(DATA), piedmont_hour(DATA), germany(DATA)):
        depths = case.depths(True)
        for name, spoiled in (
            ("times 3", Stack.of(one.with_values(one.values * 3) for one in depths)),
            ("a third", Stack.of(one.with_values(one.values / 3) for one in depths)),
            ("blurred", like_a_satellite(depths)),
            ("blurred, 10 km", coarsened(like_a_satellite(depths))),
            ("10 km", coarsened(depths)),
        ):
            row(f"{case.name}, {name}", spoiled, case.gauges, case.withheld(sparse=True))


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


def main() -> None:
    need_data()
    at_gauges()
    spoiled_backgrounds()
    over_catchments()
    checks()


if __name__ == "__main__":
    main()
