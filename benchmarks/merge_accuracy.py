"""The figures of docs/methods/merge.md and docs/methods/gauge-checks.md. Prints Markdown."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from harness import DATA, need_data

# isort: split
import numpy as np
from cases import germany, gothenburg
from merge_trials import SPOILERS, WET_CATCHMENT_MM, Storms, dropped, folds, spoiled_rise, withhold

from arealrain.core.accumulation.accumulate import accumulate
from arealrain.core.accumulation.settings import AccumulationSettings
from arealrain.core.accumulation.windows import windows
from arealrain.core.adjustment.methods.soa import Soa
from arealrain.core.model.field import Stack
from arealrain.core.model.gauges import Gauges
from arealrain.core.support.feedback import SILENT

SEEDS = range(20)


def row(name: str, depths: Stack, gauges: Gauges, groups: Sequence[np.ndarray]) -> None:
    ours, soa = withhold(depths, gauges, groups), withhold(depths, gauges, groups, Soa())
    found, rival = ours.scores, soa.scores
    heavy = f"{ours.heavy_rmse_mm:.2f} ({soa.heavy_rmse_mm:.2f})"
    print(
        f"| {name} | {found.rmse_mm:.3f} ({rival.rmse_mm:.3f}) "
        f"| {found.mae_mm:.3f} ({rival.mae_mm:.3f}) "
        f"| {'none' if np.isnan(ours.heavy_rmse_mm) else heavy} "
        f"| {found.bias_ratio:.3f} | {ours.held():.0%} |",
        flush=True,
    )


def all_but(gauges: Gauges, count: int) -> list[np.ndarray]:
    """Groups that leave every `count`th station in."""
    return [np.setdiff1d(np.arange(len(gauges.names)), kept) for kept in folds(gauges, count)]


def at_gauges() -> None:
    print("| Case | RMSE (SOA) | MAE (SOA) | RMSE from 5 mm (SOA) | Total | In range |")
    print("|---|---:|---:|---:|---:|---:|")
    city, country = gothenburg(DATA), germany(DATA)
    for case, count in ((city, 11), (country, 10)):
        for advection, name in ((True, case.name), (False, f"{case.name}, no advection")):
            row(name, case.depths(advection), case.gauges, folds(case.gauges, count))
    for case, count in ((city, 3), (country, 4), (country, 16), (country, 50)):
        name = f"{case.name}, 1 gauge in {count}"
        row(name, case.depths(True), case.gauges, all_but(case.gauges, count))
    hour, gauges = country.depths(True), country.gauges
    for name, factor in (("a third", 1 / 3), ("three times", 3)):
        biased = Stack.of(one.with_values(one.values * factor) for one in hour)
        row(f"Germany, radar reads {name}", biased, gauges, folds(gauges, 10))
    north = gauges.y > np.median(gauges.y)
    for name, inside in (("north", north), ("south", ~north)):
        half = gauges.keep(inside[gauges.station])
        row(f"Germany, {name}ern half", hour, half, folds(half, 10))
    blank = Stack.of(replace(one, values=one.values * np.nan) for one in hour)
    alone = withhold(blank, gauges, folds(gauges, 10))
    for minutes in (5, 15, 360, 1440):
        clock = AccumulationSettings(period=minutes)
        periods = windows(city.radar.periods, clock, SILENT)
        depths = Stack.of(accumulate(city.radar, periods, clock, SILENT))
        row(f"Gothenburg, {minutes} minutes", depths, city.gauges, folds(city.gauges, 11))
    print(f"\nGermany with no radar: RMSE {alone.scores.rmse_mm:.3f}, in range {alone.held():.0%}")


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
    over_catchments()
    checks()


if __name__ == "__main__":
    main()
