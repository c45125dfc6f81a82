"""The figures of docs/methods/daily-gauges.md. Prints Markdown.

Some of Gothenburg's 11 gauges report by the hour, some are summed to days that end at 06:00 UTC,
and three judge the hours. The choice is drawn at random 20 times.
"""

from __future__ import annotations

from dataclasses import replace

from harness import DATA, need_data

# isort: split
import numpy as np
from cases import gothenburg

from arealrain.core.adjustment.method import Cells
from arealrain.core.adjustment.methods.merge.uncertainty import depth_range
from arealrain.core.adjustment.settings import IntakeSettings
from arealrain.core.adjustment.stage import cases
from arealrain.core.model.field import Stack
from arealrain.core.model.gauges import Gauges
from arealrain.core.model.periods import Period, from_seconds, to_seconds
from arealrain.core.pipeline.job import job_method
from arealrain.core.pipeline.settings import JobSettings
from arealrain.core.support.feedback import SILENT

CHOICES, JUDGES, TARGET = 20, 3, 0.10
DAY_S, DAY_ENDS_S = 86_400, 6 * 3600
WET_MM = 0.1


def summed(gauges: Gauges, stations: np.ndarray, step_s: int, offset_s: int) -> list[np.ndarray]:
    """The columns of these stations' readings, had they been read at that step."""
    span = gauges.span
    first = (to_seconds(span.start) - offset_s) // step_s * step_s + offset_s
    starts = np.arange(first, to_seconds(span.end), step_s)
    periods = (Period(from_seconds(start), from_seconds(start + step_s)) for start in starts)
    depth_mm = np.array([gauges.totals(period)[0] for period in periods])[:, stations]
    step, place = np.nonzero(np.isfinite(depth_mm))
    return [stations[place], starts[step], starts[step] + step_s, depth_mm[step, place]]


def network(gauges: Gauges, hourly: np.ndarray, daily: np.ndarray) -> Gauges:
    parts = summed(gauges, hourly, 3600, 0), summed(gauges, daily, DAY_S, DAY_ENDS_S)
    station, start, end, depth_mm = map(np.concatenate, zip(*parts))
    return replace(gauges, station=station, start=start, end=end, depth_mm=depth_mm)


def at_judges(depths: Stack, given: Gauges, judges: np.ndarray, long_readings: bool) -> np.ndarray:
    """The main job's depth and its standard error, shaped (2, hours, judges)."""
    method = job_method(JobSettings(intake=IntakeSettings(long_readings=long_readings)))
    places = depths.grid.locate(given.x[judges], given.y[judges], given.crs)
    cells, found = Cells(depths.grid, *np.array(places, int)), []
    for case, history in cases(depths, given, method, SILENT):
        fit = method.fit(case, history)
        error = fit.error(cells)
        found.append([fit.predict(cells), np.full(len(judges), np.nan) if error is None else error])
    return np.swapaxes(found, 0, 1)


def row(hourly: int) -> float:
    """Prints a row, and gives the share by which the hourly RMSE falls."""
    case, random = gothenburg(DATA), np.random.default_rng(0)
    depths, gauges = case.depths(advection=True), case.gauges
    measured = np.array([gauges.totals(period)[0] for period in depths.periods])
    true_mm, without, shared = [], [], []
    for _ in range(CHOICES):
        order = random.permutation(len(gauges.names))
        given, judges = network(gauges, order[:hourly], order[hourly:-JUDGES]), order[-JUDGES:]
        true_mm.append(measured[:, judges])
        without.append(at_judges(depths, given, judges, False)[0])
        shared.append(at_judges(depths, given, judges, True))
    true, (depth, error) = np.array(true_mm), np.swapaxes(shared, 0, 1)
    before, after = (np.sqrt(np.nanmean((mm - true) ** 2)) for mm in (np.array(without), depth))
    wet = (true >= WET_MM) & np.isfinite(error)
    low, high = depth_range(depth[wet], error[wet])
    held = np.mean((low <= true[wet]) & (true[wet] <= high))
    print(
        f"| {hourly} | {len(gauges.names) - JUDGES - hourly} | {before:.3f} | {after:.3f} "
        f"| {1 - after / before:.1%} | {held:.0%} |",
        flush=True,
    )
    return 1 - after / before


def main() -> None:
    need_data()
    print("| Hourly gauges | Daily gauges | RMSE without | RMSE with | Gain | In range |")
    print("|---:|---:|---:|---:|---:|---:|")
    gains = {hourly: row(hourly) for hourly in (0, 1, 4)}
    verdict = "met" if gains[1] >= TARGET else "MISSED"
    print(f"\nThe target with one hourly gauge is a gain of {TARGET:.0%}: {verdict}.")


if __name__ == "__main__":
    main()
