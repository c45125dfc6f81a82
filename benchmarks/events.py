"""Events with return periods, and design rainfall, from 20 years of hours for 100 catchments.

The table has the main job's columns and order. Its rain is simulated, wet in a tenth of the hours.
Each tool runs in a QGIS of its own, whose start and memory count. No peer does the whole task.
Name `gpkg` or `csv` to run only that format.
"""

from __future__ import annotations

import os
import resource
import sqlite3
import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path

import harness
import numpy as np

from arealrain.core.io.tables.write import write_table_file
from arealrain.core.pipeline.result import catchment_table

HOURS, CATCHMENTS = 175_320, 100
DESIGN = "mm,1,2,10,100\n1 h,8,11,18,30\n24 h,30,38,58,90\n72 h,45,56,85,130\n"


def hours() -> tuple[list[str], list[float]]:
    """The edges of the periods, and a series that each catchment has with a lag of its own."""
    random = np.random.default_rng(1)
    spells = random.geometric(np.tile([1 / 45, 1 / 5], HOURS // 20))
    wet = np.repeat(np.arange(len(spells)) % 2, spells)[:HOURS]
    depth = wet * random.gamma(0.6, 1.6, HOURS)
    edges = np.datetime64("2001-01-01T00:00:00") + np.arange(HOURS + 1) * np.timedelta64(1, "h")
    return edges.astype(str).tolist(), depth.tolist()


def write_table(path: Path) -> None:
    (edges, depth), empty = hours(), catchment_table([], [])
    write_table_file(path, empty, {})
    same = {"coverage": "1.0", "radar_coverage": "1.0", "time_measured": "1.0", "flags": "''"}
    same.update(adjustment="'adjusted'", gauges_used="12", long_readings="0")
    cells = [same.get(name, "mm") for name in list(empty.columns)[3:]]
    if path.suffix == ".csv":
        rest = [",".join(cells).replace("'", "").replace("mm", f"{mm:.7g}") for mm in depth]
        with path.open("a") as file:
            for n in range(HOURS):
                span = f"{edges[n]}Z,{edges[n + 1]}Z"
                file.writelines(f"c{c},{span},{rest[n - 37 * c]}\n" for c in range(CATCHMENTS))
        return
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("CREATE TEMP TABLE hours (n INTEGER PRIMARY KEY, a, b, depth)")
        database.execute("CREATE TEMP TABLE names (c)")
        times = [f"{edge}.000Z" for edge in edges]
        every = zip(range(HOURS), times, times[1:], depth)
        database.executemany("INSERT INTO hours VALUES (?, ?, ?, ?)", every)
        database.executemany("INSERT INTO names VALUES (?)", zip(range(CATCHMENTS)))
        counting = "SELECT name FROM sqlite_master WHERE name LIKE '%feature_count%'"
        for (trigger,) in database.execute(counting).fetchall():
            database.execute(f'DROP TRIGGER "{trigger}"')
        database.execute("UPDATE gpkg_ogr_contents SET feature_count = ?", [HOURS * CATCHMENTS])
        values = ",".join(cells).replace("mm", "r.depth")
        database.execute(
            f"INSERT INTO rain SELECT NULL, 'c' || c, t.a, t.b, {values} FROM hours t "
            f"CROSS JOIN names CROSS JOIN hours r ON r.n = (t.n + {HOURS} - 37 * c) % {HOURS}"
        )


def measure(tool: str, table: str) -> None:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    sys.path.append(str(harness.ROOT / "tests"))
    from qgis.core import QgsVectorLayer

    from support.qgis_session import run_tool, start

    start()
    folder = Path(table).parent
    given = {"OUTPUT": folder / "out.gpkg", "OUTPUT_MAXIMA": folder / "maxima.gpkg"}
    run_tool(
        tool,
        INPUT=table,
        **given,
        **({"DESIGN": folder / "design.csv"} if tool == "events" else {}),
    )
    counts = [QgsVectorLayer(str(file)).featureCount() for file in given.values()]
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    seconds = time.process_time()
    verdict = "met" if seconds < 60 and megabytes < 1024 else "MISSED"
    cells = tool, Path(table).suffix, counts, f"{seconds:.0f} s", f"{megabytes:.0f} MB", verdict
    print("|", " | ".join(map(str, cells)), "|", flush=True)
    os._exit(0)


def main(endings: list[str]) -> None:
    print("| tool | table | rows written | processor time | memory | 60 s and 1 GB |", flush=True)
    for ending in endings or ["gpkg", "csv"]:
        with harness.scratch() as folder:
            (folder / "design.csv").write_text(DESIGN)
            write_table(table := folder / f"rain.{ending}")
            for tool in ("events", "designrainfall"):
                subprocess.run([sys.executable, __file__, "measure", tool, str(table)], check=True)


if __name__ == "__main__":
    measure(*sys.argv[2:]) if sys.argv[1:2] == ["measure"] else main(sys.argv[1:])
