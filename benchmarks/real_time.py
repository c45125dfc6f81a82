"""Gothenburg in real time: two days with late gauges and kills, and a store that ages."""

from __future__ import annotations

import csv
import queue
import shutil
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Sequence
from contextlib import redirect_stderr
from dataclasses import replace
from datetime import timedelta
from pathlib import Path

import harness
import numpy as np
from cases import gothenburg
from osgeo import ogr

from arealrain import core
from arealrain.cli.main import main as command
from arealrain.core.io.gauges.layer import gauge_table
from arealrain.core.io.stack.write import write_stack_file
from arealrain.core.io.tables.write import write_table_file
from arealrain.core.model.periods import to_seconds
from arealrain.core.model.table import Shapes, Table
from arealrain.core.support.feedback import SILENT

DAY = timedelta(days=1)
KILLS = 60
AGES = 16, 100
REPLAY = "--no-advection", "--radar-silent-minutes", "0"


class Place:
    """The files of one real-time installation."""

    def __init__(self, root: Path, catchments: core.Catchments | None = None) -> None:
        self.root, self.scans, self.table = root, root / "scans", root / "live.csv"
        self.gauges, self.catchments = root / "gauges.csv", root / "catchments.gpkg"
        if catchments is not None:
            self.scans.mkdir(parents=True)
            rows, shapes = (
                zip(catchments.names, catchments.shapes),
                Shapes("MultiPolygon", catchments.crs),
            )
            write_table_file(self.catchments, Table({"name": str}, rows, shapes), {})

    def deliver(self, scans: Sequence[core.Field]) -> None:
        name = f"{scans[0].period.end:%Y%m%d%H%M}.tif"
        write_stack_file(self.scans / name, core.Stack.of(scans), {})

    def report(self, gauges: core.Gauges) -> None:
        write_table_file(self.gauges, gauge_table(gauges, SILENT), {})

    def update(self, *options: str) -> int:
        given = {
            "--store": self.root / "store",
            "--gauges": self.gauges,
            "--catchments": self.catchments,
            "--id-field": "name",
            "--output-table": self.table,
        }
        words = [str(word) for pair in given.items() for word in pair]
        return command(["update", str(self.scans), "--quiet", *words, *options])


class Updater:
    """A process that runs an update when asked, so that kills fall on work, not on imports."""

    def __init__(self, place: Place, options: Sequence[str]) -> None:
        line = [sys.executable, __file__, str(place.root), *options]
        with (place.root / "log.txt").open("a") as log:
            self._child = subprocess.Popen(
                line, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=log
            )
        self._answers: queue.Queue[bytes] = queue.Queue()
        threading.Thread(target=self._listen, daemon=True).start()
        assert self._answers.get() == b"ready"

    def _listen(self) -> None:
        for line in self._child.stdout:
            self._answers.put(line.strip())
        self._answers.put(b"ended")

    def update(self, patience_s: float | None = None) -> bool:
        """False if it was still at work after that time, and was killed."""
        self._child.stdin.write(b"\n")
        self._child.stdin.flush()
        try:
            assert self._answers.get(timeout=patience_s) == b"0", "an update failed: see log.txt"
        except queue.Empty:
            self.kill()
            return False
        return True

    def kill(self) -> None:
        self._child.kill()
        self._child.wait()


def serve(root: str, *options: str) -> None:
    import arealrain.cli.commands  # noqa: F401

    print("ready", flush=True)
    for _ in sys.stdin:
        print(Place(Path(root)).update(*options), flush=True)


def feed(
    place: Place, radar: core.Stack, gauges: core.Gauges, kills: int, late_s: int, *options: str
) -> int:
    """An update after each scan; each station reports up to `late_s` late. Gives the kills made."""
    rng = np.random.default_rng(1)
    known_at = gauges.end + rng.integers(0, late_s, len(gauges.names))[gauges.station]
    due = np.sort(rng.integers(1, len(radar) * 0.9, kills))
    updater, killed, seconds = Updater(place, options), 0, [0.1]
    try:
        for step, scan in enumerate(radar):
            place.deliver([scan])
            if step % 3 == 0:
                place.report(gauges.keep(known_at <= to_seconds(scan.period.end)))
            doomed, began = killed < (due <= step).sum(), time.perf_counter()
            if updater.update(rng.uniform(0, max(seconds[-12:])) if doomed else None):
                seconds.append(time.perf_counter() - began)
            else:
                killed, updater = killed + 1, Updater(place, options)
        place.report(gauges)
        updater.update()
    finally:
        updater.kill()
    return killed


def beside_desktop(place: Place) -> list[list[list[str]]]:
    """The real-time table without its own column, and that of one run on the same files."""
    job = core.Job(
        core.open_radar([place.scans], feedback=SILENT),
        core.read_gauges(place.gauges, feedback=SILENT),
        core.read_catchments(place.catchments, "name"),
        feedback=SILENT,
    )
    core.write_results(job, place.root / "desktop.csv")
    live, desktop = (
        list(csv.reader(path.read_text().splitlines()))
        for path in (place.table, place.root / "desktop.csv")
    )
    at = live[0].index("provisional")
    return [[row[:at] + row[at + 1 :] for row in live], desktop]


def city() -> core.Catchments:
    boxes = {"west": (11.85, 11.97), "east": (11.97, 12.08)}
    rings = (f"{w} 57.64, {e} 57.64, {e} 57.76, {w} 57.76, {w} 57.64" for w, e in boxes.values())
    shapes = (ogr.CreateGeometryFromWkt(f"MULTIPOLYGON((({ring})))") for ring in rings)
    return core.Catchments(tuple(boxes), tuple(bytes(s.ExportToWkb()) for s in shapes), "EPSG:4326")


def wet_days(count: int) -> tuple[core.Stack, core.Gauges]:
    """The days of the case, one after another, on which the gauges had most rain."""
    case = gothenburg(harness.DATA)
    starts = [case.radar.span.start + day * DAY for day in range(8 - count)]
    spans = [core.Period(start, start + count * DAY) for start in starts]
    span = max(spans, key=lambda span: case.gauges.during(span).depth_mm.sum())
    return case.radar.between(span.start, span.end), case.gauges.during(span)


def kills(root: Path) -> bool:
    (radar, gauges), place = wet_days(2), Place(root, city())
    killed = feed(place, radar, gauges, KILLS, 3 * 3600)
    live, desktop = beside_desktop(place)
    print(
        f"{len(radar)} scans of {radar.span}, gauges up to 3 h late, {killed} kills: "
        f"{len(live) - 1} rows, {'the same as' if live == desktop else 'NOT the same as'} "
        "a desktop run, digit for digit",
        flush=True,
    )
    return live == desktop and killed >= 50


def aged_places(root: Path) -> list[tuple[Place, list[core.Field]]]:
    """A copy of the installation at each age, with the 24 scans that come next.

    One day of 20-minute scans comes over and over. The folder and the gauges keep only that day.
    """
    (radar, gauges), place, copies = wet_days(1), Place(root / "growing", city()), []
    for day in range(max(AGES) + 1):
        shift = round((day * DAY).total_seconds())
        scans = [replace(s, period=core.Period.at(s.period.end + day * DAY)) for s in radar][4::4]
        place.report(replace(gauges, start=gauges.start + shift, end=gauges.end + shift))
        shutil.rmtree(place.scans)
        place.scans.mkdir()
        place.deliver(scans[:-24])
        if day in AGES:
            assert place.update(*REPLAY) == 0
            copies.append((Place(shutil.copytree(place.root, root / str(day))), scans[-24:]))
        place.deliver(scans[-24:])
        assert place.update(*REPLAY) == 0
    return copies


def ageing(root: Path) -> None:
    """The stores take turns, so that the machine's load falls on all alike."""
    copies, seconds = aged_places(root), [[] for _ in AGES]
    for step in range(24):
        for (place, scans), taken in zip(copies, seconds):
            place.deliver([scans[step]])
            began = time.process_time()
            assert place.update(*REPLAY) == 0
            taken.append(time.process_time() - began)
    for day, taken in zip(AGES, seconds):
        print(f"A store of {day} days: {statistics.median(taken):.3f} s of CPU an update")


def main() -> None:
    harness.need_data()
    with tempfile.TemporaryDirectory() as name, Path(name, "log.txt").open("w") as log:
        same = kills(Path(name, "kills"))
        with redirect_stderr(log):
            ageing(Path(name, "ageing"))
    if not same:
        raise SystemExit(1)


if __name__ == "__main__":
    serve(*sys.argv[1:]) if sys.argv[1:] else main()
