"""A night's storm in Gothenburg, scan by scan, with late gauges, outages and 50 kills.

Three stores get the same data. One is left in peace. In the second, updates are killed at random
moments and run again. In the third, those updates are simply missed.
"""

from __future__ import annotations

import csv
import json
import multiprocessing
import time
from contextlib import redirect_stderr
from dataclasses import replace
from datetime import datetime, timedelta
from functools import partial
from pathlib import Path

import harness
import numpy as np
from cases import gothenburg
from real_time import Place, city

from arealrain import core
from arealrain.core.model.periods import UTC, to_seconds

KILLS = 50
THRESHOLDS = "yellow: 3 mm in 1 h, red: 6 mm in 1 h"
RADAR_OUT, GAUGES_OUT = (4.3, 5.3), (1.0, 2.9)
"""Hours of 26 July. The lost scans never come, and the readings come afterwards."""


def at(hours: float) -> datetime:
    return datetime(2015, 7, 26, tzinfo=UTC) + timedelta(hours=hours)


def night(first: float, last: float) -> tuple[core.Stack, core.Gauges]:
    """The scans, and the gauges summed to quarters of an hour."""
    case = gothenburg(harness.DATA)
    gauges, ends = case.gauges, np.arange(first + 0.25, last + 0.01, 0.25)
    depth_mm = [gauges.totals(core.Period(at(end - 0.25), at(end)))[0] for end in ends]
    quarter, station = np.indices(np.shape(depth_mm)).reshape(2, -1)
    end = to_seconds(at(first)) + 900 * (quarter + 1)
    sums = replace(gauges, station=station, start=end - 900, end=end, depth_mm=np.ravel(depth_mm))
    return core.Stack.of(case.radar.between(at(first), at(last))), sums


def update(place: Place, name: str) -> None:
    own = {
        "--store": place.root / name,
        "--output-table": place.root / f"{name}_table.csv",
        "--output-alarms": place.root / f"{name}.csv",
        "--alarm-program": f'tee -a "{place.root / name}.jsonl"',
        "--thresholds": THRESHOLDS,
        "--lead-minutes": 60,
    }
    code = place.update("--no-advection", *(str(word) for pair in own.items() for word in pair))
    assert code in (0, 9), f"an update ended with {code}"


def killed(work: partial[None], after_s: float) -> bool:
    """In a fork, so that the kill falls on work and not on imports."""
    child = multiprocessing.get_context("fork").Process(target=work)
    child.start()
    child.join(after_s)
    child.kill()
    child.join()
    assert child.exitcode <= 0, "an update failed"
    return child.exitcode < 0


def replay(place: Place) -> int:
    """Gives the number of kills."""
    (radar, gauges), rng, kills = night(0.5, 7.5), np.random.default_rng(1), 0
    known_at = gauges.end + rng.integers(0, 2400, len(gauges.names))[gauges.station]
    down, up = (to_seconds(at(hours)) for hours in GAUGES_OUT)
    known_at[(known_at > down) & (known_at < up)] = up
    for step, scan in enumerate(radar):
        if not at(RADAR_OUT[0]) < scan.period.end < at(RADAR_OUT[1]):
            place.deliver([scan])
        place.report(gauges.keep(known_at <= to_seconds(scan.period.end)))
        if step < 6:  # the first update finds half an hour of scans
            continue
        began = time.perf_counter()
        update(place, "calm")
        after_s = rng.uniform(0, time.perf_counter() - began)
        doomed = rng.random() * (len(radar) - step) < 2 * (KILLS - kills) and step < len(radar) - 1
        if doomed and killed(partial(update, place, "killed"), after_s):
            kills += 1
        else:
            update(place, "missed")
        update(place, "killed")
    return kills


def episodes(place: Place, name: str) -> list[dict[str, str]]:
    return list(csv.DictReader((place.root / f"{name}.csv").read_text("utf-8").splitlines()))


def messages(place: Place, name: str) -> list[dict[str, object]]:
    """Each once, as a receiver tells repeats by their id."""
    lines = (place.root / f"{name}.jsonl").read_text("utf-8").splitlines()
    return list({one["id"]: one for one in map(json.loads, lines)}.values())


def main() -> None:
    harness.need_data()
    with harness.scratch() as folder, Path(folder, "log").open("w") as log:
        place = Place(folder / "place", city())
        with redirect_stderr(log):
            kills = replay(place)
        calm, told = episodes(place, "calm"), messages(place, "calm")
        for row in calm:
            print(*(row[key] for key in ("catchment", "cause", "level", "raised", "cleared")))
        reached, after_misses = (
            {(row["catchment"], row["level"]) for row in rows if row["cause"] == "rain"}
            for rows in (calm, episodes(place, "missed"))
        )
        checks = {
            f"{kills} kills": kills >= KILLS,
            f"the same {len(calm)} episodes": episodes(place, "killed") == calm,
            f"the same {len(told)} messages": messages(place, "killed") == told,
            "alarms of rain and of both feeds": {"rain", "radar", "gauges"}
            <= {r["cause"] for r in calm},
            "no level lost by missed updates": reached <= after_misses,
        }
    for check, passed in checks.items():
        print("ok    " if passed else "FAILED", check)
    raise SystemExit(not all(checks.values()))


if __name__ == "__main__":
    main()
