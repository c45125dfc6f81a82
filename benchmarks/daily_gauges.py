"""The figures of docs/methods/daily-gauges.md. Prints Markdown.

Some of Gothenburg's 11 gauges report by the hour, some are summed to days, and three judge
the hours. The choice is drawn at random 20 times. Days end at midnight UTC, as the record does.
Give numbers of hourly gauges as arguments for only those rows.
"""

from __future__ import annotations

import sys
from dataclasses import replace
from functools import cache

from harness import DATA, need_data

# isort: split
import numpy as np
from cases import gothenburg
from chain import cases

from arealrain.core.adjustment.method import Cells
from arealrain.core.adjustment.uncertainty import depth_range
from arealrain.core.model.field import Stack
from arealrain.core.model.gauges import Gauges
from arealrain.core.model.periods import Period, from_seconds, to_seconds
from arealrain.core.pipeline.settings import JobSettings
from arealrain.core.pipeline.stages import Stages
from arealrain.core.support.feedback import SILENT

CHOICES, GIVEN, TARGET = 20, 8, 0.10
HOUR_S, DAY_S = 3600, 86_400
WET_MM = 0.1


def summed(gauges: Gauges, stations: np.ndarray, step_s: int) -> list[np.ndarray]:
    """The columns of these stations' readings, had they been read at that step."""
    span = gauges.span
    first = to_seconds(span.start) // step_s * step_s
    starts = np.arange(first, to_seconds(span.end), step_s)
    periods = (Period(from_seconds(start), from_seconds(start + step_s)) for start in starts)
    depth_mm = np.array([gauges.totals(period)[0] for period in periods])[:, stations]
    step, place = np.nonzero(np.isfinite(depth_mm))
    return [stations[place], starts[step], starts[step] + step_s, depth_mm[step, place]]


def network(gauges: Gauges, hourly: np.ndarray, daily: np.ndarray) -> Gauges:
    parts = summed(gauges, hourly, HOUR_S), summed(gauges, daily, DAY_S)
    station, start, end, depth_mm = map(np.concatenate, zip(*parts))
    return replace(gauges, station=station, start=start, end=end, depth_mm=depth_mm)


def at_judges(depths: Stack, given: Gauges, judges: np.ndarray, ranged: np.ndarray) -> np.ndarray:
    """The main job's depth and, in the `ranged` hours, its error. Shaped (2, hours, judges)."""
    method = Stages.of(JobSettings())
    places = depths.grid.locate(given.x[judges], given.y[judges], given.crs)
    cells, found = Cells(depths.grid, *np.array(places, int)), []
    for (case, history), wanted in zip(cases(depths, given, method, SILENT), ranged):
        fit = method.method.fit(case, history)
        error = fit.error(cells) if wanted else None
        found.append([fit.predict(cells), np.full(len(judges), np.nan) if error is None else error])
    return np.swapaxes(found, 0, 1)


@cache
def trial(hourly: int, daily: int) -> tuple[float, float]:
    """The hourly RMSE at the judges, and the share of their wet hours that the range holds."""
    case, random = gothenburg(DATA), np.random.default_rng(0)
    depths, gauges = case.depths(advection=True), case.gauges
    measured = np.array([gauges.totals(period)[0] for period in depths.periods])
    found = []
    for _ in range(CHOICES):
        order = random.permutation(len(gauges.names))
        given = network(gauges, order[:hourly], order[hourly : hourly + daily])
        true = measured[:, order[GIVEN:]]
        ranged = (true >= WET_MM).any(axis=1) & (daily > 0)
        found.append([true, *at_judges(depths, given, order[GIVEN:], ranged)])
    true, depth, error = np.swapaxes(found, 0, 1)
    wet = (true >= WET_MM) & np.isfinite(error)
    low, high = depth_range(depth[wet], error[wet])
    held = np.count_nonzero((low <= true[wet]) & (true[wet] <= high)) / max(wet.sum(), 1)
    return float(np.sqrt(np.nanmean((depth - true) ** 2))), held


def main() -> None:
    need_data()
    print("| Hourly gauges | Daily gauges | RMSE without | RMSE with | Gain | In range |")
    print("|---:|---:|---:|---:|---:|---:|")
    for hourly in map(int, sys.argv[1:] or (0, 1, 4)):
        (before, _), (after, held) = trial(hourly, 0), trial(hourly, GIVEN - hourly)
        print(
            f"| {hourly} | {GIVEN - hourly} | {before:.3f} | {after:.3f} "
            f"| {1 - after / before:.1%} | {held:.0%} |",
            flush=True,
        )
    alone, best = trial(1, 0)[0], trial(GIVEN, 0)[0]
    verdict = "met" if trial(1, GIVEN - 1)[0] <= (1 - TARGET) * alone else "MISSED"
    print(f"\nThe target with one hourly gauge is a gain of {TARGET:.0%}: {verdict}.")
    print(f"With all {GIVEN} read by the hour: RMSE {best:.3f}, a gain of {1 - best / alone:.1%}.")


if __name__ == "__main__":
    main()
