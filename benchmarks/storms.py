"""Every method's catchment error against the true rain of simulated storms. Prints Markdown.

The set-up follows Brandes (1975): an area of 170 km, a watershed of about 4,000 km², one gauge per
900 and per 1,600 km², and the mean error of storm totals. Each storm has its own radar offset.
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

import harness  # noqa: F401
import numpy as np
from scipy.stats import sem

# isort: split
from cases import every_method
from chain import adjust

from arealrain.core.accumulation.accumulate import accumulate
from arealrain.core.accumulation.settings import AccumulationSettings
from arealrain.core.areal.coverage import Coverage
from arealrain.core.model.field import Stack
from arealrain.core.radar.chain import prepare
from arealrain.core.support.feedback import SILENT
from arealrain.core.validation.scores import areal_error, score
from arealrain.core.validation.simulation.settings import Errors, StormSettings
from arealrain.core.validation.simulation.storm import simulate

STORMS = 36
FIRST_SEED = 500
"""None of these storms was in view while the methods were developed."""
DENSITIES_KM2 = (900, 1600)
OFFSETS_DB = np.linspace(-6, 6, STORMS)
"""Brandes's average calibration factors, 0.54 to 2.99, are offsets of +4.3 to -7.6 dB."""
STRATIFORM_MM_H = (0.5, 2.0, 4.0)
WATERSHED, VALLEYS = 1, slice(2, None)


def storm_settings(number: int) -> StormSettings:
    return StormSettings(
        seed=FIRST_SEED + number,
        size_km=170,
        cell_km=2,
        stratiform_mm_h=STRATIFORM_MM_H[number % len(STRATIFORM_MM_H)],
        errors=Errors(calibration_db=OFFSETS_DB[number], gaps=False),
    )


def measure(settings: StormSettings) -> dict[object, tuple[np.ndarray, np.ndarray]]:
    """The truth's and each method's storm totals: of the catchments, and of the basin's cells."""
    storm = simulate(settings)
    scans = Stack.of(storm.radar)
    rain = prepare(scans, feedback=SILENT).rain
    clock = AccumulationSettings()
    hours = Stack.of(accumulate(rain, storm.hours, clock, SILENT))
    whole = Stack.of(accumulate(rain, [storm.span], clock, SILENT))
    truth = storm.true_depth(storm.span)
    weights = Coverage(storm.catchments, storm.grid, SILENT).mean_weights(truth)
    totals = {"truth": truth.values}
    for density in DENSITIES_KM2:
        gauges = simulate(replace(settings, km2_per_gauge=density)).gauges
        for name, method in every_method().items():
            for hourly, depths in ((False, whole), (True, hours)):
                adjusted = adjust(depths, gauges, method, SILENT, scans)
                totals[name, density, hourly] = sum(one.field.values for one in adjusted)
    inside = weights[WATERSHED].indices
    return {key: (weights @ mm.ravel(), mm.ravel()[inside]) for key, mm in totals.items()}


def main() -> None:
    areal, cells = defaultdict(list), defaultdict(list)
    for number in range(STORMS):
        for key, (means, values) in measure(storm_settings(number)).items():
            areal[key].append(means)
            cells[key].append(values)
    true = np.array(areal["truth"])
    print(f"{STORMS} storms; the watershed's true total is {true[:, WATERSHED].mean():.1f} mm.")

    def columns(key: object) -> str:
        found = np.array(areal[key])
        share, mm = areal_error(found[:, WATERSHED], true[:, WATERSHED], 0)
        doubt = sem(np.abs(found[:, WATERSHED] / true[:, WATERSHED] - 1))
        valleys, _ = areal_error(found[:, VALLEYS], true[:, VALLEYS], 1)
        points = score(np.concatenate(cells[key]), np.concatenate(cells["truth"]))
        return (
            f"{100 * share:.1f} ± {100 * doubt:.1f}% | {mm:.2f} | {valleys:.1%} | "
            f"{points.explained_variance:.0%} |"
        )

    for hourly in (False, True):
        print("\nAdjusted hour by hour, then summed:\n" if hourly else "\nAdjusted as one total:\n")
        print(
            "| Method |", *(f"{d} km²: watershed | mm | Valleys | Cells |" for d in DENSITIES_KM2)
        )
        print("|---|" + "---:|" * 4 * len(DENSITIES_KM2))
        for name in every_method():
            print(f"| {name} |", *(columns((name, d, hourly)) for d in DENSITIES_KM2))


if __name__ == "__main__":
    main()
