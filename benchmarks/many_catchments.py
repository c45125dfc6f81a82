"""How the time and memory of the members grow with the number of catchments.

Each count has a process of its own. It runs the main job on one wet hour of 500 x 500 cells with
300 gauges, and writes 20 members for each of so many squares to a CSV file.
"""

from __future__ import annotations

import math
import resource
import struct
import subprocess
import sys

import harness

# isort: split
import numpy as np
from merge_scaling import GRID, SIDE, inputs

from arealrain import core
from arealrain.core.io.tables.write import write_table_file
from arealrain.core.pipeline.result import member_table
from arealrain.core.pipeline.settings import EnsembleSettings
from arealrain.core.support.feedback import SILENT

COUNTS = 4000, 12_500, 50_000


def squares(count: int) -> core.Catchments:
    across = math.ceil(count**0.5)
    corners = np.array([(0, 0), (0, 1), (1, 1), (1, 0), (0, 0)])
    rings = ((corners + divmod(n, across)).T * SIDE / across for n in range(count))
    head = struct.pack("<BIII", 1, 3, 1, len(corners))
    shapes = tuple(head + np.column_stack(GRID.position(*ring)).tobytes() for ring in rings)
    return core.Catchments(tuple(map(str, range(count))), shapes, GRID.crs)


def measure(count: int) -> None:
    fields, gauges, _ = inputs(300)
    catchments, hour = squares(count), gauges.during(fields[0].period)

    def work() -> None:
        job = core.Job(core.Stack.of(fields[:1]), hour, catchments, feedback=SILENT)
        drawn = [(one.rain.period, one.members(EnsembleSettings())) for one in job]
        with harness.scratch() as folder:
            write_table_file(folder / "members.csv", member_table(catchments.names, drawn), {})

    seconds = harness.cpu_seconds(work)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    print(
        f"| {count:,} | {seconds:.1f} | {peak / (1e6 if sys.platform == 'darwin' else 1e3):.0f} |"
    )


if __name__ == "__main__":
    if sys.argv[1:]:
        measure(int(sys.argv[1]))
    else:
        print("| Catchments | CPU seconds | Peak MB |\n|---:|---:|---:|", flush=True)
        for number in COUNTS:
            subprocess.run([sys.executable, __file__, str(number)], check=True)
